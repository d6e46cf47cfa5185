#pragma once

#include <QWidget>
#include <array>

#include "nipwave/migration/shots/inspection.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {

/// One shot's gather and attributes with one zoom and one cursor, over its migrated gather and the cursor's ray.
class GatherPanes : public QWidget {
 public:
  GatherPanes();

  /// Null clears the panes.
  void setPanels(std::shared_ptr<const ShotPanels> panels);

  /// The gather and its attributes.
  [[nodiscard]] const std::array<SectionPlot*, 6>& attributePlots() const { return attributes_; }
  [[nodiscard]] SectionPlot* migratedPlot() const { return migrated_; }
  /// The attributes, image point and image source of the sample at a point of the gather.
  [[nodiscard]] QString readout(QPointF at) const;

 private:
  void showAttributes();
  void fitRayPlot();
  void showRay(std::optional<QPointF> at);

  std::array<SectionPlot*, 6> attributes_{};
  SectionPlot* migrated_ = new SectionPlot;
  Plot* rays_ = new Plot(Plot::Vertical::Down);
  std::shared_ptr<const ShotPanels> panels_;
};

}  // namespace nipwave::gui
