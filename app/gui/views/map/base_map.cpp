#include "app/gui/views/map/base_map.hpp"

#include <qwt_interval.h>
#include <qwt_matrix_raster_data.h>
#include <qwt_scale_engine.h>

#include "widgets/labels.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

QPointF pixelAt(const Viewport& view, MapPoint place) { return view.toPixel(place.x, place.y); }

QRectF boundsOf(const Atlas& atlas) {
  QPolygonF all;
  for (const AtlasLine& line : atlas.lines) {
    for (const Station& station : line.course) all << QPointF(station.easting, station.northing);
  }
  for (const MappedWell& well : atlas.wells) all << QPointF(well.track.front().x, well.track.front().y);
  return all.boundingRect();
}

/// To the outer edges of its cells.
QRectF areaOf(const MapGrid& grid) {
  return {QPointF(grid.east.at(-0.5), grid.north.at(-0.5)),
          QPointF(grid.east.at(grid.east.count() - 0.5), grid.north.at(grid.north.count() - 0.5))};
}

std::map<double, QPolygonF> contoursOf(const MapGrid& grid, Interval range) {
  const QRectF area = areaOf(grid);
  QwtMatrixRasterData raster;
  raster.setValueMatrix({grid.values.begin(), grid.values.end()}, grid.east.count());
  raster.setInterval(Qt::XAxis, {area.left(), area.right()});
  raster.setInterval(Qt::YAxis, {area.top(), area.bottom()});
  constexpr int mostLevels = 14;
  const QList<double> levels =
      QwtLinearScaleEngine().divideScale(range.low, range.high, mostLevels, 0).ticks(QwtScaleDiv::MajorTick);
  // It samples from the rectangle's corner in steps of one cell, which then meets the nodes.
  const QRectF nodes = area.translated(grid.east.step() / 2, grid.north.step() / 2);
  return raster
      .contourLines(nodes, {grid.east.count(), grid.north.count()}, levels, QwtRasterData::IgnoreAllVerticesOnLevel)
      .toStdMap();
}

}  // namespace

BaseMap::BaseMap() {
  setObjectName("baseMap");
  addOverlay([this](QPainter& painter, const Viewport& view) {
    if (!scene_) return;
    painter.setFont(axisFont(QwtAxis::XBottom));
    paintSurface(painter, view);
    paintLines(painter, view);
    paintContours(painter, view);
    paintFaults(painter, view);
    paintWells(painter, view);
  });
  connect(this, &Plot::hovered, this, [this](std::optional<QPointF> at) {
    canvas()->setCursor(at && lineAt(*at) ? Qt::PointingHandCursor : Qt::CrossCursor);
  });
}

void BaseMap::setScene(std::shared_ptr<const MapScene> scene, std::string openLine) {
  scene_ = std::move(scene);
  openLine_ = std::move(openLine);
  setAxisVisible(QwtAxis::YRight, scene_ && !scene_->samples.empty());
  setCaption(scene_ ? qt(scene_->horizon) : QString());
  if (!scene_) return;
  setBounds(boundsOf(*scene_->atlas), scene_->atlas->unit);
  prepareSurface();
}

void BaseMap::prepareSurface() {
  const MapGrid& grid = scene_->grid;
  range_ = Interval::none();
  for (const MapSample& sample : scene_->samples) range_.include(sample.value);
  for (const double value : grid.values) range_.include(value);
  surface_ = {};
  contours_.clear();
  if (range_.empty()) return;
  range_.high = std::max(range_.high, range_.low + 1e-3);
  const bool inTime = scene_->domain == Domain::Time;
  setColourBar(
      ColourMap::Viridis, range_,
      withUnit(inTime ? tr("Time") : tr("Depth"), inTime ? Quantity::Time : Quantity::Length, scene_->atlas->unit));
  if (grid.values.empty()) return;
  surface_ = QImage(grid.east.count(), grid.north.count(), QImage::Format_ARGB32);
  for (int row = 0; row < grid.north.count(); ++row) {
    for (int column = 0; column < grid.east.count(); ++column)
      surface_.setPixelColor(column, grid.north.count() - 1 - row, colourOf(grid.at(column, row)));
  }
  contours_ = contoursOf(grid, range_);
}

QColor BaseMap::colourOf(double value) const {
  return std::isnan(value) ? Qt::transparent : colourAt(ColourMap::Viridis, (value - range_.low) / range_.length());
}

void BaseMap::paintSurface(QPainter& painter, const Viewport& view) const {
  if (surface_.isNull()) return;
  const QRectF area = areaOf(scene_->grid);
  painter.setRenderHint(QPainter::SmoothPixmapTransform);
  painter.drawImage(QRectF(view.toPixel(area.left(), area.bottom()), view.toPixel(area.right(), area.top())), surface_);
}

void BaseMap::paintContours(QPainter& painter, const Viewport& view) const {
  bool labelled = false;
  for (auto [level, ends] : contours_) {
    labelled = !labelled;
    for (QPointF& end : ends) end = view.toPixel(end.x(), end.y());
    painter.setPen(QPen(QColor(0, 0, 0, labelled ? 170 : 80), 1));
    painter.drawLines(ends);
    // Where it passes nearest to a diagonal of the view, so that the labels form a row.
    const auto offDiagonal = [centre = view.area.center()](QPointF at) {
      return std::abs(at.x() - centre.x() + at.y() - centre.y()) + (at.y() < centre.y() ? 40 : 0);
    };
    if (labelled && !ends.empty())
      drawPlate(painter, std::ranges::min(ends, {}, offDiagonal), {}, significantText(level, 6), Qt::white);
  }
}

void BaseMap::paintLines(QPainter& painter, const Viewport& view) const {
  const auto lineOf = [&](const AtlasLine& line) {
    QPolygonF points;
    for (const Station& station : line.course) points << pixelAt(view, placeOf(station));
    return points;
  };
  for (const AtlasLine& line : scene_->atlas->lines) {
    const bool open = line.name == openLine_;
    painter.setPen(QPen(open ? palette().highlight() : palette().text(),
                        scene_->samples.empty() ? (open ? 3.5 : 1.5) : (open ? 10 : 7)));
    painter.drawPolyline(lineOf(line));
  }
  // One dot for every pixel or two is all that can be seen.
  QPointF last;
  for (const auto& [place, value] : scene_->samples) {
    const QPointF pixel = pixelAt(view, place);
    const double step = (pixel - last).manhattanLength();
    if (step < 2) continue;
    constexpr double longestStep = 25;
    painter.setPen(QPen(colourOf(value), 5, Qt::SolidLine, Qt::RoundCap));
    step < longestStep ? painter.drawLine(last, pixel) : painter.drawPoint(pixel);
    last = pixel;
  }
  for (const AtlasLine& line : scene_->atlas->lines)
    drawPlate(painter, lineOf(line).front() - QPointF(6, 0), Qt::AlignLeft, qt(line.name), Qt::white);
}

void BaseMap::paintFaults(QPainter& painter, const Viewport& view) const {
  std::map<std::string, std::pair<QColor, QPolygonF>> traces;
  for (const AtlasLine& line : scene_->atlas->lines) {
    for (const FaultCut& cut : line.cuts) {
      if (cut.horizon != scene_->horizon) continue;
      traces[cut.fault].first = cut.colour != 0 ? QColor(cut.colour) : QColor(Qt::red);
      traces[cut.fault].second << pixelAt(view, cut.place);
    }
  }
  for (auto& [name, trace] : traces) {
    auto& [colour, cuts] = trace;
    const bool wide = cuts.boundingRect().width() > cuts.boundingRect().height();
    std::ranges::sort(cuts, {}, [wide](QPointF cut) { return wide ? cut.x() : cut.y(); });
    drawHaloed(painter, cuts, colour, 2);
    painter.setBrush(colour);
    for (const QPointF cut : cuts) painter.drawEllipse(cut, 3, 3);
    drawPlate(painter, cuts.front() + QPointF(7, 0), Qt::AlignRight, qt(name), colour);
  }
}

void BaseMap::paintWells(QPainter& painter, const Viewport& view) const {
  for (const auto& [name, track] : scene_->atlas->wells) {
    QPolygonF points;
    for (const MapPoint place : track) points << pixelAt(view, place);
    drawHaloed(painter, points, Qt::white, 1.5);
    painter.setPen(QPen(Qt::black, 1.5));
    painter.setBrush(Qt::white);
    painter.drawEllipse(points.front(), 5, 5);
    drawPlate(painter, points.front() + QPointF(6, -6), Qt::AlignRight | Qt::AlignTop, qt(name), Qt::white);
  }
}

std::optional<std::pair<std::string, double>> BaseMap::lineAt(QPointF place) const {
  if (!scene_) return std::nullopt;
  constexpr double reach = 10;  // pixels
  double nearest = reach * range(Qt::Horizontal).length() / canvas()->width();
  std::optional<std::pair<std::string, double>> found;
  for (const AtlasLine& line : scene_->atlas->lines) {
    const auto [x, distance] = nearestApproach(line.course, {place.x(), place.y()});
    if (distance > nearest) continue;
    nearest = distance;
    found = {line.name, x};
  }
  return found;
}

}  // namespace nipwave::gui
