#pragma once

#include <QSplitter>
#include <optional>

#include "app/gui/views/data/gather.hpp"
#include "widgets/plot.hpp"

class QComboBox;

namespace nipwave::gui {

/// A line's geometry, as a stacking chart, a map or a profile, over its fold.
class GeometryPanes : public QSplitter {
  Q_OBJECT

 public:
  GeometryPanes();

  /// Null clears the plots.
  void setLine(const Survey* line);
  /// Highlights some of the line's traces.
  void mark(std::vector<int> traces);
  [[nodiscard]] Plot* foldPlot() const { return fold_; }

 signals:
  /// The user has clicked where a shot and a CMP have these x.
  void chosen(double sourceX, double midpointX);

 private:
  enum class Chart { Stacking, Map, Profile };

  [[nodiscard]] Chart chart() const;
  /// The points that stand for one trace: its receiver or midpoint, and its source.
  [[nodiscard]] std::pair<QPointF, QPointF> pointsOf(const TraceGeometry& trace, Chart shown) const;
  void showChart();
  void showFold();
  void drawTraces(QPainter& painter, const Viewport& viewport) const;

  std::optional<Survey> line_;
  std::vector<int> marked_;
  QComboBox* chooser_;
  Plot* chart_ = new Plot;
  Plot* fold_ = new Plot;
};

}  // namespace nipwave::gui
