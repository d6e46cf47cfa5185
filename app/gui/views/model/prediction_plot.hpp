#pragma once

#include "app/gui/views/model/model_scene.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {

/// The model's zero-offset times over the picks, on the stack or on one of its attributes. On an attribute, discs show
/// the predicted value in the section's own colours, so they blend in where the model is right.
class PredictionPlot : public SectionPlot {
 public:
  PredictionPlot();

  /// `key` names a StackLayer. The stack may be null.
  void setScene(const ModelScene& scene, const std::shared_ptr<const StackedLine>& stack, const QString& key);
  void setSelection(const std::vector<PickId>& selection);
  [[nodiscard]] std::optional<PickId> pickAt(QPointF data) const { return markNear(marks_, viewport(), data); }

 private:
  void drawDiscs(QPainter& painter, const Viewport& viewport) const;

  std::vector<Pick> predicted_;
  double Pick::* attribute_ = nullptr;
  std::optional<ColourMap> colours_;
  std::vector<PickMark> marks_;
  std::vector<PickId> selection_;
};

}  // namespace nipwave::gui
