#include "app/gui/views/data/geometry_panes.hpp"

#include <qwt_scale_draw.h>
#include <qwt_scale_widget.h>

#include <QBoxLayout>
#include <QComboBox>
#include <QPainter>

#include "widgets/colour_map.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

constexpr int mostDots = 30000;

/// With room round it, and at least `least` long.
Interval padded(Interval range, double least) {
  const double half = 0.55 * std::max(range.length(), least);
  return {range.centre() - half, range.centre() + half};
}

void drawDots(QPainter& painter, const QPolygonF& dots, const QColor& colour, double size) {
  painter.setPen(QPen(colour, size, Qt::SolidLine, Qt::SquareCap));
  painter.drawPoints(dots);
}

}  // namespace

GeometryPanes::GeometryPanes() : QSplitter(Qt::Vertical), chooser_(new QComboBox) {
  chooser_->setObjectName("chart");
  chooser_->addItems({tr("Stacking chart"), tr("Plan view"), tr("Elevations")});
  chart_->setObjectName("geometryPlot");
  fold_->setObjectName("foldPlot");
  auto* upper = new QWidget;
  auto* column = new QVBoxLayout(upper);
  column->setContentsMargins(0, 2, 0, 0);
  column->setSpacing(0);
  column->addWidget(chooser_, 0, Qt::AlignHCenter);
  column->addWidget(chart_, 1);
  addWidget(upper);
  addWidget(fold_);
  setSizes({6000, 4000});
  linkPlots({chart_, fold_}, Qt::Horizontal);
  for (Plot* plot : {chart_, fold_}) {
    plot->axisWidget(QwtAxis::YLeft)->scaleDraw()->setMinimumExtent(fontMetrics().horizontalAdvance("00000000"));
  }

  chart_->addOverlay([this](QPainter& painter, const Viewport& viewport) { drawTraces(painter, viewport); });
  connect(chooser_, &QComboBox::currentIndexChanged, this, &GeometryPanes::showChart);
  connect(chart_, &Plot::clicked, this,
          [this](QPointF at) { emit chosen(chart() == Chart::Stacking ? at.y() : at.x(), at.x()); });
  connect(fold_, &Plot::clicked, this, [this](QPointF at) { emit chosen(at.x(), at.x()); });
}

GeometryPanes::Chart GeometryPanes::chart() const { return static_cast<Chart>(chooser_->currentIndex()); }

void GeometryPanes::setLine(const Survey* line) {
  line_ = line ? std::optional(*line) : std::nullopt;
  marked_.clear();
  showChart();
  showFold();
  chart_->showAll();
}

void GeometryPanes::mark(std::vector<int> traces) {
  marked_ = std::move(traces);
  chart_->redraw();
  showFold();
}

std::pair<QPointF, QPointF> GeometryPanes::pointsOf(const TraceGeometry& trace, Chart shown) const {
  const auto& [source, receiver] = std::pair(trace.source, trace.receiver);
  if (shown == Chart::Map) return {{receiver.x, receiver.y}, {source.x, source.y}};
  if (shown == Chart::Profile) return {{receiver.x, -receiver.z}, {source.x, -source.z}};
  return {{trace.midpoint(), source.x}, {source.x, source.x}};
}

void GeometryPanes::showChart() {
  chart_->redraw();
  chart_->setCaption({});
  if (!line_) return;
  const Chart shown = chart();
  Interval x = Interval::none();
  Interval y = Interval::none();
  for (const TraceGeometry& trace : line_->traces()) {
    const auto [dot, source] = pointsOf(trace, shown);
    for (const QPointF point : {dot, source}) {
      x.include(point.x());
      y.include(point.y());
    }
  }
  const QStringList titles{tr("Source x"), tr("Across the line"), tr("Above the datum")};
  const auto length = [&](const QString& name) { return withUnit(name, Quantity::Length, line_->unit()); };
  chart_->setAxisTitles(length(shown == Chart::Stacking ? tr("Midpoint x") : "x"),
                        length(titles[chooser_->currentIndex()]));
  chart_->setExtent(padded(x, 1), padded(y, x.length() / 100));
  chart_->zoomTo(chart_->range(Qt::Horizontal), chart_->extent(Qt::Vertical));
}

void GeometryPanes::showFold() {
  if (!line_) {
    fold_->setSeries({});
    return;
  }
  const std::vector<Station>& stations = line_->stations();
  const double spacing = stationSpacing(stations);
  const auto foldAt = [&](int cmp) {
    return QPointF(stations[cmp].x, static_cast<double>(line_->cmpTraces(cmp).size()));
  };
  Series fold{.colour = seriesColour(0), .width = 1};
  for (int cmp = 0; cmp < line_->cmpCount(); ++cmp) {
    if (cmp == 0 || stations[cmp].x - stations[cmp - 1].x > 1.5 * spacing) {
      if (cmp > 0) fold.points << QPointF(stations[cmp - 1].x + spacing / 2, 0);
      fold.points << QPointF(stations[cmp].x - spacing / 2, 0);
    }
    fold.points << foldAt(cmp);
  }
  fold.points << QPointF(stations.back().x + spacing / 2, 0);
  Series marked{.colour = seriesColour(1), .style = Series::Style::Dots};
  if (std::ssize(marked_) < line_->cmpCount() || line_->cmpCount() == 1) {
    for (const int trace : marked_) marked.points << foldAt(line_->traces()[trace].cmp);
  }
  fold_->setSeries({fold, marked});
  fold_->setAxisTitles(withUnit("x", Quantity::Length, line_->unit()), tr("Fold"));
  fold_->setExtent(chart_->extent(Qt::Horizontal), {0, 1.1 * line_->maxFold()});
}

// A long line has millions of traces, so those in view are thinned evenly. Zooming in brings the rest back.
void GeometryPanes::drawTraces(QPainter& painter, const Viewport& viewport) const {
  if (!line_) return;
  const Chart shown = chart();
  const Interval x = viewport.xRange();
  const Interval y = viewport.yRange();
  const auto inView = [&](const TraceGeometry& trace) {
    const QPointF dot = pointsOf(trace, shown).first;
    return x.contains(dot.x()) && y.contains(dot.y());
  };
  const auto pixel = [&](QPointF point) { return viewport.toPixel(point.x(), point.y()); };
  const auto stride = 1 + std::ranges::count_if(line_->traces(), inView) / mostDots;
  QPolygonF dots;
  for (std::ptrdiff_t seen = 0; const TraceGeometry& trace : line_->traces()) {
    if (inView(trace) && seen++ % stride == 0) dots << pixel(pointsOf(trace, shown).first);
  }
  QPolygonF sources;
  for (const Shot& shot : line_->shots())
    sources << pixel(pointsOf(line_->traces()[shot.traces.front()], shown).second);
  QPolygonF marked;
  for (const int trace : marked_) marked << pixel(pointsOf(line_->traces()[trace], shown).first);

  painter.save();
  painter.setRenderHint(QPainter::Antialiasing, false);
  drawDots(painter, dots, seriesColour(0), dots.size() > 2000 ? 1 : 2);
  drawDots(painter, sources, palette().text().color(), sources.size() > 100 ? 1 : 3);
  drawDots(painter, marked, seriesColour(1), 3);
  painter.restore();
}

}  // namespace nipwave::gui
