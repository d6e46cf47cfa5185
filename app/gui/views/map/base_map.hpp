#pragma once

#include <QImage>

#include "nipwave/maps/gridding.hpp"
#include "widgets/map_plot.hpp"

namespace nipwave::gui {

/// What the base map shows. It is made in the background.
struct MapScene {
  std::shared_ptr<const Atlas> atlas;
  std::string horizon;  ///< empty for none
  Domain domain = Domain::Time;
  std::vector<MapSample> samples;
  MapGrid grid;     ///< it has no values if the samples do not allow one
  QString problem;  ///< why there are no samples, or no grid
};

/// Lines, wells, faults and a horizon in colour, with its contours.
class BaseMap : public MapPlot {
 public:
  BaseMap();

  void setScene(std::shared_ptr<const MapScene> scene, std::string openLine);
  /// The line that is drawn at this place, and its x there.
  [[nodiscard]] std::optional<std::pair<std::string, double>> lineAt(QPointF place) const;

 private:
  [[nodiscard]] QColor colourOf(double value) const;
  void prepareSurface();
  void paintSurface(QPainter& painter, const Viewport& view) const;
  void paintLines(QPainter& painter, const Viewport& view) const;
  void paintContours(QPainter& painter, const Viewport& view) const;
  void paintFaults(QPainter& painter, const Viewport& view) const;
  void paintWells(QPainter& painter, const Viewport& view) const;

  std::shared_ptr<const MapScene> scene_;
  std::string openLine_;
  Interval range_;
  QImage surface_;
  std::map<double, QPolygonF> contours_;  ///< by level, as pairs of ends
};

}  // namespace nipwave::gui
