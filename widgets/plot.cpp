#include "widgets/plot.hpp"

#include <qwt_color_map.h>
#include <qwt_interval.h>
#include <qwt_plot_canvas.h>
#include <qwt_plot_grid.h>
#include <qwt_plot_layout.h>
#include <qwt_plot_legenditem.h>
#include <qwt_scale_draw.h>
#include <qwt_scale_widget.h>

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

#include "nipwave/base/units.hpp"
#include "widgets/crosshair.hpp"
#include "widgets/navigator.hpp"
#include "widgets/plot_export.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

class OverlayItem : public QwtPlotItem {
 public:
  explicit OverlayItem(Plot::Painter painter) : painter_(std::move(painter)) { setRenderHint(RenderAntialiased); }

  void draw(QPainter* painter, const QwtScaleMap& xMap, const QwtScaleMap& yMap, const QRectF& area) const override {
    painter_(*painter, {xMap, yMap, area});
  }

 private:
  Plot::Painter painter_;
};

/// Labels in full: map coordinates must not turn into 6.08e+06. A colour bar's amplitudes, of any size, may.
class PlainScale : public QwtScaleDraw {
 public:
  explicit PlainScale(bool ofColours) : ofColours_(ofColours) {
    enableComponent(Backbone, false);
    setTickLength(QwtScaleDiv::MajorTick, 5);
    setTickLength(QwtScaleDiv::MediumTick, 3);
    setTickLength(QwtScaleDiv::MinorTick, 2);
    setSpacing(2);
  }

  [[nodiscard]] QwtText label(double value) const override {
    const bool lengthy = std::abs(value) >= 1e5 || (value != 0 && std::abs(value) < 1e-4);
    if (!ofColours_ || !lengthy) return significantText(value, 9);
    const int exponent = static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-9));
    return significantText(value / std::pow(10, exponent), 3) + 'e' + QString::number(exponent);
  }

 private:
  bool ofColours_;
};

class ColourBar : public QwtColorMap {
 public:
  explicit ColourBar(ColourMap map) : map_(map) {}

  [[nodiscard]] QRgb rgb(const QwtInterval& interval, double value) const override {
    return colourAt(map_, (value - interval.minValue()) / interval.width()).rgb();
  }

 private:
  ColourMap map_;
};

/// Something to look at, even where the data has one value or none.
Interval viewable(Interval range) {
  if (!std::isfinite(range.length()) || range.empty()) return {0, 1};
  const double margin = range.length() > 0 ? 0 : (range.low == 0 ? 1 : 0.01 * std::abs(range.low));
  return {range.low - margin, range.high + margin};
}

/// As many labels as there is room for.
void fitTicksToCanvas(Plot& plot) {
  const int line = QFontMetrics(plot.axisFont(QwtAxis::XBottom)).height();
  plot.setAxisMaxMajor(QwtAxis::XBottom, std::clamp(plot.canvas()->width() / (4 * line), 3, 10));
  for (const int axis : {QwtAxis::YLeft, QwtAxis::YRight}) {
    plot.setAxisMaxMajor(axis, std::clamp(plot.canvas()->height() / (2 * line), 3, 8));
  }
  plot.redraw();
}

QColor translucent(QColor colour, int alpha) {
  colour.setAlpha(alpha);
  return colour;
}

}  // namespace

Plot::Plot(Vertical vertical, QWidget* parent)
    : QwtPlot(parent), vertical_(vertical), grid_(new QwtPlotGrid), legend_(new QwtPlotLegendItem) {
  auto* surface = static_cast<QwtPlotCanvas*>(canvas());
  surface->setFrameStyle(QFrame::NoFrame);
  surface->setMouseTracking(true);
  surface->setFocusPolicy(Qt::WheelFocus);
  plotLayout()->setAlignCanvasToScales(true);
  plotLayout()->setCanvasMargin(0);
  setContentsMargins(2, 0, 2, 2);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);  // Qwt's own never lets it shrink below its hint

  // Fixed room for labels keeps canvases in line with each other, and still while the labels change.
  QFont small = font();
  small.setPointSizeF(small.pointSizeF() * 0.9);
  const QFontMetrics metrics(small);
  const int labelWidth = metrics.horizontalAdvance("0.0000");
  for (const int axis : {QwtAxis::XBottom, QwtAxis::YLeft, QwtAxis::YRight}) {
    setAxisScaleDraw(axis, new PlainScale(axis == QwtAxis::YRight));
    setAxisFont(axis, small);
    setAxisMaxMinor(axis, 4);
    axisWidget(axis)->setMargin(0);
    const int overhang = axis == QwtAxis::XBottom ? labelWidth / 2 : metrics.height() / 2 + 1;
    axisWidget(axis)->setMinBorderDist(overhang, overhang);
    if (axis != QwtAxis::XBottom) axisScaleDraw(axis)->setMinimumExtent(labelWidth + 7);
  }
  axisWidget(QwtAxis::YRight)->setColorBarWidth(12);
  axisWidget(QwtAxis::YRight)->setMargin(6);

  grid_->attach(this);
  legend_->setMaxColumns(1);
  legend_->setFont(small);
  legend_->setBorderRadius(3);
  legend_->setBorderPen(Qt::NoPen);
  legend_->setMargin(4);
  legend_->setSpacing(1);
  legend_->setItemMargin(0);
  legend_->setAlignmentInCanvas(Qt::AlignRight | Qt::AlignTop);
  legend_->attach(this);
  addOverlay([this](QPainter& painter, const Viewport& view) { drawCaption(painter, view); }, 90);
  crosshair_ = new Crosshair(canvas());
  new Navigator(this);

  redrawTimer_.setSingleShot(true);
  connect(&redrawTimer_, &QTimer::timeout, this, &Plot::replot);
  applyPalette();
  applyRanges();
}

void Plot::setAxisTitles(const QString& x, const QString& y) {
  setAxisTitle(QwtAxis::XBottom, axisText(*this, x));
  setAxisTitle(QwtAxis::YLeft, axisText(*this, y));
}

void Plot::setCaption(const QString& caption) {
  caption_ = caption;
  redraw();
}

void Plot::alignWithSections() {
  setAxisVisible(QwtAxis::YRight);
  setAxisTitle(QwtAxis::YRight, axisText(*this, " "));
  axisScaleDraw(QwtAxis::YRight)->enableComponent(QwtScaleDraw::Ticks, false);
  axisScaleDraw(QwtAxis::YRight)->enableComponent(QwtScaleDraw::Labels, false);
  QwtScaleWidget* right = axisWidget(QwtAxis::YRight);
  right->setMargin(6 + right->colorBarWidth() + right->spacing());
}

void Plot::setColourBar(ColourMap colours, Interval range, const QString& title) {
  axisWidget(QwtAxis::YRight)->setColorBarEnabled(true);
  setAxisTitle(QwtAxis::YRight, axisText(*this, title));
  setAxisScale(QwtAxis::YRight, range.low, range.high);
  axisWidget(QwtAxis::YRight)->setColorMap({range.low, range.high}, new ColourBar(colours));
}

Plot::AxisState Plot::AxisState::extended(Interval whole) const {
  whole = viewable(whole);
  const bool staysZoomed = zoomed && range.low < whole.high && range.high > whole.low;
  return {whole, staysZoomed ? range : whole, staysZoomed};
}

void Plot::setExtent(Interval x, Interval y) { setStates(x_.extended(x), y_.extended(y)); }

void Plot::zoomTo(Interval x, Interval y) {
  const auto zoomed = [](const AxisState& axis, Interval range) {
    return AxisState{axis.extent, viewable(range), range.low > axis.extent.low || range.high < axis.extent.high};
  };
  setStates(zoomed(x_, x), zoomed(y_, y));
}

void Plot::showAll() { zoomTo(x_.extent, y_.extent); }

void Plot::follow(const Plot& leader, Qt::Orientations axes) {
  setStates(axes.testFlag(Qt::Horizontal) ? leader.x_ : x_, axes.testFlag(Qt::Vertical) ? leader.y_ : y_);
}

void Plot::setStates(const AxisState& x, const AxisState& y) {
  const bool moved = x != x_ || y != y_;
  x_ = x;
  y_ = y;
  if (!moved) return;
  applyRanges();
  emit rangesChanged();
}

void Plot::applyRanges() {
  const bool down = vertical_ == Vertical::Down;
  setAxisScale(QwtAxis::XBottom, x_.range.low, x_.range.high);
  setAxisScale(QwtAxis::YLeft, down ? y_.range.high : y_.range.low, down ? y_.range.low : y_.range.high);
  updateAxes();
  redraw();
}

void Plot::setSeries(std::vector<Series> series) {
  series_ = std::move(series);
  detachItems(QwtPlotItem::Rtti_PlotCurve);
  for (const Series& one : series_) (new SeriesCurve(one, palette().text().color()))->attach(this);
  redraw();
}

void Plot::fitToSeries(Qt::Orientations axes) {
  Interval x = Interval::none();
  Interval y = Interval::none();
  for (const Series& one : series_) {
    for (const QPointF point : one.points) {
      x.include(point.x());
      y.include(point.y());
    }
  }
  const auto padded = [](Interval range, double share) {
    return Interval{range.low - share * range.length(), range.high + share * range.length()};
  };
  setStates(axes.testFlag(Qt::Horizontal) ? x_.extended(padded(x, 0.02)) : x_,
            axes.testFlag(Qt::Vertical) ? y_.extended(padded(y, 0.08)) : y_);
}

void Plot::setLegendCorner(Qt::Alignment corner) { legend_->setAlignmentInCanvas(corner); }

void Plot::addOverlay(Painter painter, double z) {
  auto* item = new OverlayItem(std::move(painter));
  item->setZ(z);
  item->attach(this);
}

void Plot::redraw() {
  if (!redrawTimer_.isActive()) redrawTimer_.start(0);
}

Viewport Plot::viewport() const {
  return {canvasMap(QwtAxis::XBottom), canvasMap(QwtAxis::YLeft), canvas()->contentsRect()};
}

QPointF Plot::toData(QPointF pixel) const {
  return {invTransform(QwtAxis::XBottom, pixel.x()), invTransform(QwtAxis::YLeft, pixel.y())};
}

void Plot::setCrosshair(std::optional<QPointF> data) {
  crosshair_->moveTo(data ? std::optional(toPixel(*data)) : std::nullopt);
}

void Plot::showGrid(bool shown) { grid_->setVisible(shown); }

bool Plot::eventFilter(QObject* watched, QEvent* event) {
  if (watched == canvas() && event->type() == QEvent::Resize) fitTicksToCanvas(*this);
  if (watched == canvas() && event->type() == QEvent::Leave) emit hovered(std::nullopt);
  if (watched == canvas() && event->type() == QEvent::MouseMove) {
    emit hovered(toData(static_cast<QMouseEvent*>(event)->position()));
  }
  return QwtPlot::eventFilter(watched, event);
}

void Plot::changeEvent(QEvent* event) {
  QwtPlot::changeEvent(event);
  if (event->type() == QEvent::PaletteChange && crosshair_) applyPalette();
}

void Plot::contextMenuEvent(QContextMenuEvent* event) {
  QMenu menu(this);
  menu.addActions(actions());
  menu.addSeparator();
  menu.addAction(tr("Show all") + "\tHome", this, &Plot::showAll);
  addExportActions(menu, *this);
  menu.exec(event->globalPos());
}

void Plot::applyPalette() {
  setCanvasBackground(palette().base());
  grid_->setPen(translucent(palette().text().color(), 28), 0);
  legend_->setTextPen(palette().text().color());
  legend_->setBackgroundBrush(translucent(palette().base().color(), 215));
  setSeries(series_);
}

void Plot::drawCaption(QPainter& painter, const Viewport& viewport) const {
  if (caption_.isEmpty()) return;
  painter.setFont(axisFont(QwtAxis::XBottom));
  const QRectF room = viewport.area.adjusted(11, 7, -11, 0);
  const QString text = painter.fontMetrics().elidedText(caption_, Qt::ElideRight, static_cast<int>(room.width()));
  painter.setPen(Qt::NoPen);
  painter.setBrush(translucent(palette().base().color(), 215));
  const QRectF taken(room.topLeft(), painter.fontMetrics().size(0, text));
  painter.drawRoundedRect(taken.adjusted(-5, -2, 5, 2), 3, 3);
  painter.setPen(palette().text().color());
  painter.drawText(room, Qt::AlignLeft, text);
}

QwtText axisText(const QwtPlot& plot, const QString& title) {
  QwtText text(title, QwtText::PlainText);
  text.setFont(plot.axisFont(QwtAxis::XBottom));
  return text;
}

void linkPlots(const std::vector<Plot*>& plots, Qt::Orientations axes) {
  for (Plot* leader : plots) {
    for (Plot* follower : plots) {
      if (leader == follower) continue;
      QObject::connect(leader, &Plot::rangesChanged, follower, [=] { follower->follow(*leader, axes); });
      QObject::connect(leader, &Plot::hovered, follower, [=](std::optional<QPointF> data) {
        if (data && !axes.testFlag(Qt::Horizontal)) data->setX(absent);
        if (data && !axes.testFlag(Qt::Vertical)) data->setY(absent);
        follower->setCrosshair(data);
      });
    }
  }
}

}  // namespace nipwave::gui
