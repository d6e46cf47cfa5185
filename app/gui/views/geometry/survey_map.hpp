#pragma once

#include "app/gui/views/geometry/geometry_trial.hpp"
#include "widgets/map_plot.hpp"

namespace nipwave::gui {

/// Sources, receivers, midpoints and the line that they are binned along.
class SurveyMap : public MapPlot {
 public:
  SurveyMap();

  /// Null clears the map.
  void setTrial(std::shared_ptr<const GeometryTrial> trial);
  /// Highlights a shot and its spread.
  void mark(int shot);
  /// Of the centre line that the user is drawing.
  void setCorners(std::vector<MapPoint> corners);
  /// Among the line's shots, of which there is at least one.
  [[nodiscard]] int shotNear(QPointF place) const;

 private:
  [[nodiscard]] MapPoint sourceOf(int shot) const;
  void showSeries();

  std::shared_ptr<const GeometryTrial> trial_;
  std::vector<Series> layers_;
  std::vector<MapPoint> corners_;
  int shot_ = 0;
};

}  // namespace nipwave::gui
