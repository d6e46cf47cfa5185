#pragma once

#include <QSplitter>

#include "app/gui/views/pick/pick_desk.hpp"
#include "widgets/stack_layers.hpp"

namespace nipwave::gui {

/// The stack, the time image and the depth image, singly or side by side. A horizon is one object in all of them, and
/// the cursor in one marks the same reflection point in the others.
class PickSections : public QSplitter {
 public:
  enum Shown { Stack, TimeImage, DepthImage, AllThree };

  /// `attribute` is a further plot of the stack's layers, which is flattened with it.
  PickSections(PickDesk& desk, SectionPlot* attribute, LayerChooser* attributeLayer);

  [[nodiscard]] const std::array<SectionPlot*, 3>& plots() const { return plots_; }
  [[nodiscard]] QComboBox* chooser() const { return chooser_; }
  [[nodiscard]] LayerChooser* stackLayer() const { return stackLayer_; }
  /// Null without a depth image.
  [[nodiscard]] const PickSpace* depthSpace() const;

  void refresh(Changes changes);
  void showDepthImage();
  /// On the active horizon as it is now.
  void setFlattened(bool flattened);
  /// Why an image that is showing is out of date, and its step; empty if none is.
  [[nodiscard]] std::pair<QString, std::string> staleness() const;

 private:
  [[nodiscard]] bool shows(Shown section) const;
  void showTimeImage();
  void linkCursor(SectionPlot* from, std::optional<QPointF> at) const;

  PickDesk& desk_;
  std::array<SectionPlot*, 3> plots_{new SectionPlot, new SectionPlot, new SectionPlot};
  LayerChooser* stackLayer_ = new LayerChooser(plots_[Stack], "stack");
  SectionPlot* attribute_;
  LayerChooser* attributeLayer_;
  QComboBox* chooser_ = new QComboBox;
  /// What the images' spaces were made from.
  SharedValue timeImage_;
  SharedValue depthImage_;
  bool migrationTried_ = false;
};

}  // namespace nipwave::gui
