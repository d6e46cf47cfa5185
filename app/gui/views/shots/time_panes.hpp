#pragma once

#include <QWidget>

#include "nipwave/migration/shots/time_image.hpp"
#include "nipwave/model/velocity_model.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {

/// A time image over its migration velocity, beside the velocity at the cursor. A line shows the model for comparison,
/// and a volume shows an inline and a crossline, each chosen by a click on the other.
class TimePanes : public QWidget {
 public:
  TimePanes();

  /// Null clears the panes.
  void setImage(std::shared_ptr<const TimeImage> result);
  /// Null for none. `colours` are the interfaces'.
  void setModel(std::shared_ptr<const VelocityModel> model, std::vector<QColor> colours);

  [[nodiscard]] SectionPlot* imagePlot() const { return image_; }
  [[nodiscard]] SectionPlot* velocityPlot() const { return velocity_; }
  [[nodiscard]] SectionPlot* crosslinePlot() const { return crossline_; }
  [[nodiscard]] QString readout(QPointF at) const;
  [[nodiscard]] QString crosslineReadout(QPointF at) const;
  /// For each interface, how far the migration velocity is from the model's RMS velocity. Empty without both.
  [[nodiscard]] QString comparison() const;

 private:
  [[nodiscard]] const VelocityModel* comparedModel() const;
  [[nodiscard]] QString readoutAt(int row, int trace, double time) const;
  [[nodiscard]] QString interfaceName(int layer) const;
  void showInline();
  void showCrossline();
  void drawMarks();
  void showProfile(double x);

  SectionPlot* image_ = new SectionPlot;
  SectionPlot* velocity_ = new SectionPlot;
  SectionPlot* crossline_ = new SectionPlot;
  Plot* profile_ = new Plot(Plot::Vertical::Down);
  std::shared_ptr<const TimeImage> result_;
  std::shared_ptr<const VelocityModel> model_;
  std::vector<QColor> colours_;
  // Places rather than indices, as the grid of a watched folder grows. Absent until the user chooses.
  double chosenX_ = absent;
  double chosenY_ = absent;
  int row_ = 0;
  int column_ = 0;
};

}  // namespace nipwave::gui
