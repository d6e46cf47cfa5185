#include "widgets/series.hpp"

#include <qwt_symbol.h>
#include <qwt_text.h>

#include <QPainter>

namespace nipwave::gui {
namespace {

void dress(QwtPlotCurve& curve, const Series& series, const QColor& colour, double outline) {
  using Style = Series::Style;
  curve.setSamples(series.points);
  curve.setRenderHint(QwtPlotItem::RenderAntialiased);
  if (series.style == Style::Line || series.style == Style::Dashed) {
    QPen pen(colour, series.width + outline, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    // A pattern counts in pen widths, and the halo's dashes must lie under the curve's.
    if (series.style == Style::Dashed) pen.setDashPattern({7 / pen.widthF(), 5 / pen.widthF()});
    curve.setPen(pen);
    curve.setLegendAttribute(QwtPlotCurve::LegendShowLine);
    return;
  }
  const int size = qRound(series.width * (series.style == Style::Dots ? 2 : 5));
  curve.setStyle(QwtPlotCurve::NoCurve);
  curve.setSymbol(new QwtSymbol(series.style == Style::Crosses ? QwtSymbol::XCross : QwtSymbol::Ellipse,
                                series.style == Style::Dots ? QBrush(colour) : QBrush(),
                                QPen(colour, (series.style == Style::Dots ? 0.5 : 1.4) + outline), {size, size}));
  curve.setLegendAttribute(QwtPlotCurve::LegendShowSymbol);
}

}  // namespace

SeriesCurve::SeriesCurve(const Series& series, const QColor& textColour)
    : QwtPlotCurve(QwtText(series.name, QwtText::PlainText)) {
  dress(*this, series, series.colour.isValid() ? series.colour : textColour, 0);
  setItemAttribute(Legend, !series.name.isEmpty());
  setItemAttribute(AutoScale, false);
  setLegendIconSize({22, 10});
  if (series.halo) {
    halo_ = std::make_unique<QwtPlotCurve>();
    dress(*halo_, series, QColor(0, 0, 0, 170), 2);
  }
}

void SeriesCurve::drawSeries(QPainter* painter, const QwtScaleMap& xMap, const QwtScaleMap& yMap, const QRectF& area,
                             int /*from*/, int /*to*/) const {
  const int count = static_cast<int>(dataSize());
  for (int first = 0, end = 0; first < count; first = ++end) {
    while (end < count && std::isfinite(sample(end).x() + sample(end).y())) ++end;
    if (end == first) continue;
    if (halo_) halo_->drawSeries(painter, xMap, yMap, area, first, end - 1);
    QwtPlotCurve::drawSeries(painter, xMap, yMap, area, first, end - 1);
  }
}

}  // namespace nipwave::gui
