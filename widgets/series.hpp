#pragma once

#include <qwt_plot_curve.h>

#include <QColor>
#include <QPolygonF>

namespace nipwave::gui {

/// A curve or a cloud of points on a plot.
struct Series {
  enum class Style { Line, Dashed, Dots, Circles, Crosses };

  QString name;      ///< listed in the legend unless empty
  QPolygonF points;  ///< in data coordinates; a point with NaN breaks the line
  QColor colour;     ///< the text colour if not given
  Style style = Style::Line;
  double width = 1.5;  ///< of the line; symbols grow with it
  bool halo = false;   ///< a dark outline, which keeps it visible on any colour map
};

/// A series as a Qwt item.
class SeriesCurve : public QwtPlotCurve {
 public:
  SeriesCurve(const Series& series, const QColor& textColour);

  void drawSeries(QPainter* painter, const QwtScaleMap& xMap, const QwtScaleMap& yMap, const QRectF& area, int from,
                  int to) const override;

 private:
  std::unique_ptr<QwtPlotCurve> halo_;
};

}  // namespace nipwave::gui
