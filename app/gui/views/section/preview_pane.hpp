#pragma once

#include "widgets/stack_layers.hpp"

namespace nipwave::gui {

/// Shows one layer of a stack and, in a frame on top, the same layer of a trial with other parameters.
class PreviewPane : public SectionPlot {
 public:
  explicit PreviewPane(const QString& layerKey);

  /// The caller places it.
  [[nodiscard]] LayerChooser* chooser() const { return chooser_; }
  /// The trial holds only `times`. Null removes it.
  void setPreview(std::shared_ptr<const StackedLine> trial, Interval times);

 private:
  void showTrialLayer();
  void drawTrial(QPainter& painter, const Viewport& viewport) const;

  LayerChooser* chooser_;
  SectionPlot* trialPlot_;  ///< never shown itself
  std::shared_ptr<const StackedLine> trial_;
  Interval times_;
};

}  // namespace nipwave::gui
