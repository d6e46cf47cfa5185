#include "app/gui/landmarks.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/wells/time_depth.hpp"
#include "nipwave/workflow/wells.hpp"
#include "widgets/labels.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

constexpr QColor wellColour(90, 235, 225);
constexpr QColor logColour(255, 225, 120);
constexpr double logWidth = 44;  // pixels
constexpr double diamondSize = 6;

/// The log's velocities, each the mean of a stretch, so that there are few enough to draw at every frame.
std::vector<LogSample> thinnedLog(const Well& well) {
  constexpr size_t mostSamples = 500;
  const size_t stride = 1 + well.log.size() / mostSamples;
  std::vector<LogSample> thinned;
  for (size_t first = 0; first < well.log.size(); first += stride) {
    double slowness = 0, count = 0;
    const auto stretch = std::span(well.log).subspan(first, std::min(stride, well.log.size() - first));
    for (const LogSample& sample : stretch) {
      if (!(sample.velocity > 0)) continue;
      slowness += 1 / sample.velocity;
      ++count;
    }
    if (count > 0) thinned.push_back({stretch[stretch.size() / 2].depth, count / slowness});
  }
  return thinned;
}

}  // namespace

Landmarks::Landmarks(Document& document) : document_(document) {
  connect(&document, &Document::changed, this, [this](Changes changes) {
    if (!(changes &
          (Change::Wells | Change::Lines | Change::Line | Change::Models | Change::Stacks | Change::Horizons)))
      return;
    const bool hadAny = marks_ && !(marks_->wells.empty() && marks_->crossings.empty());
    marks_.reset();
    if (hadAny || (changes & (Change::Wells | Change::Lines))) redraw();
  });
}

void Landmarks::showOn(SectionPlot* plot, std::function<const PickSpace&()> space) {
  std::erase_if(surfaces_, [](const Surface& surface) { return surface.plot.isNull(); });
  constexpr double abovePicks = 35;
  const auto paint = [this, surface = surfaces_.emplace_back(Surface{plot, std::move(space)})](QPainter& painter,
                                                                                               const Viewport& view) {
    if (!shown_ || !surface.plot->section()) return;
    painter.setFont(surface.plot->axisFont(QwtAxis::XBottom));
    for (const Crossing& crossing : marks().crossings) paintCrossing(painter, view, surface, crossing);
    for (const DrawnWell& well : marks().wells) paintWell(painter, view, surface, well);
  };
  plot->addOverlay(paint, abovePicks);
}

void Landmarks::setShown(bool shown) {
  shown_ = shown;
  redraw();
}

void Landmarks::redraw() {
  for (const Surface& surface : surfaces_) {
    if (surface.plot) surface.plot->redraw();
  }
}

const Landmarks::Marks& Landmarks::marks() const {
  if (marks_) return *marks_;
  marks_ = {.crossings = crossingsOf(document_.project())};
  try {
    for (const PlacedWell& placed : placedWells(document_.project())) marks_->wells.push_back(drawn(placed));
  } catch (const Error&) {
    marks_->wells.clear();  // the Wells view says why
  }
  return *marks_;
}

Landmarks::DrawnWell Landmarks::drawn(const PlacedWell& placed) const {
  const TimeDepth times(placed, document_.model().get());
  const auto spotAt = [&](double depth) {
    return Spot{placed.pointAt(depth), times.empty() ? absent : times.timeAt(depth)};
  };
  DrawnWell well{qt(placed.well.name)};
  if (placed.distance >= 1)
    well.label =
        gui::tr("%1, %2 off").arg(well.label, quantityText(placed.distance, Quantity::Length, placed.well.unit));
  std::ranges::transform(depthsAlong(placed.well), std::back_inserter(well.track), spotAt);
  for (const auto& [name, depth] : placed.well.tops) well.tops.emplace_back(qt(name), spotAt(depth));
  const std::vector<LogSample> log = thinnedLog(placed.well);
  Interval velocities = Interval::none();
  for (const LogSample& sample : log) velocities.include(sample.velocity);
  for (const LogSample& sample : log)
    well.log.emplace_back(spotAt(sample.depth)).log =
        (sample.velocity - velocities.low) / std::max(velocities.length(), 1.0);
  return well;
}

Point Landmarks::placeOn(const Surface& surface, const Spot& spot) const {
  const Section& section = *surface.plot->section();
  if (section.domain() == Domain::Depth) return spot.place;
  const double ground = section.stations()[section.nearestTrace(spot.place.x)].z;
  const double v0 = document_.stack() ? document_.stack()->v0 : absent;
  const Point inTime{spot.place.x, spot.time - (v0 > 0 ? 2 * ground / v0 : 0)};
  return surface.space ? surface.space().placeOfFaultPoint(inTime) : inTime;
}

// A pick has no dip on this line, so it is taken to an image vertically.
Point Landmarks::placeOn(const Surface& surface, double x, const CrossingPick& pick) const {
  if (surface.space) return surface.space().placeOfFaultPoint({x, pick.t0});
  if (surface.plot->section()->domain() == Domain::Depth)
    return {x, document_.model() ? VerticalProfile(*document_.model(), x).depthAt(pick.t0) : absent};
  const double v0 = document_.stack() ? document_.stack()->v0 : absent;
  const double toGround = v0 > 0 ? 2 * stationAt(document_.project().course, x).z / v0 : 0;
  return placeOn(surface, {{x}, pick.t0 + toGround});
}

void Landmarks::paintWell(QPainter& painter, const Viewport& view, const Surface& surface,
                          const DrawnWell& well) const {
  const auto pixelOf = [&](const Spot& spot) {
    const Point place = placeOn(surface, spot);
    return view.toPixel(place.x, place.z) + QPointF(std::isnan(spot.log) ? 0 : 4 + logWidth * spot.log, 0);
  };
  const auto lineOf = [&](const std::vector<Spot>& spots) {
    QPolygonF line;
    for (const Spot& spot : spots) {
      if (const QPointF pixel = pixelOf(spot); std::isfinite(pixel.y())) line << pixel;
    }
    return line;
  };
  drawHaloed(painter, lineOf(well.log), logColour, 1.4);
  drawHaloed(painter, lineOf(well.track), wellColour, 1.6);
  double taken = -Interval::infinity;  // the bottom of the last name
  for (const auto& [name, spot] : well.tops) {
    const QPointF at = pixelOf(spot);
    if (!std::isfinite(at.y())) continue;
    drawHaloed(painter, QPolygonF({at - QPointF(7, 0), at + QPointF(7, 0)}), wellColour, 2);
    if (at.y() < taken) continue;
    drawPlate(painter, at - QPointF(5, 5), Qt::AlignLeft | Qt::AlignTop, name, wellColour);
    taken = at.y() + painter.fontMetrics().height();
  }
  const double head = view.xMap.transform(well.track.front().place.x);
  drawPlate(painter, {head, view.area.top() + 2}, Qt::AlignBottom, well.label, wellColour);
}

void Landmarks::paintCrossing(QPainter& painter, const Viewport& view, const Surface& surface,
                              const Crossing& crossing) const {
  const double x = view.xMap.transform(crossing.where.x);
  drawHaloed(painter, QPolygonF{QPointF(x, view.area.top()), QPointF(x, view.area.bottom())}, Qt::white, 1,
             Qt::DashLine);
  drawPlate(painter, {x, view.area.bottom() - 2}, Qt::AlignTop, qt(crossing.line), Qt::white);
  for (const CrossingPick& pick : crossing.picks) {
    const Point place = placeOn(surface, crossing.where.x, pick);
    if (std::isnan(place.z)) continue;
    painter.setPen(QPen(Qt::black, 1.2));
    painter.setBrush(pick.colour != 0 ? QColor(pick.colour) : QColor(Qt::white));
    const QPolygonF diamond({{-diamondSize, 0}, {0, -diamondSize}, {diamondSize, 0}, {0, diamondSize}});
    painter.drawPolygon(diamond.translated(view.toPixel(place.x, place.z)));
  }
}

std::optional<std::pair<CrossingPick, double>> Landmarks::pickAt(const Plot* plot, QPointF pixel) const {
  const auto surface = std::ranges::find_if(surfaces_, [=](const Surface& one) { return one.plot == plot; });
  if (!shown_ || surface == surfaces_.end() || !surface->plot->section()) return std::nullopt;
  for (const Crossing& crossing : marks().crossings) {
    for (const CrossingPick& pick : crossing.picks) {
      const Point place = placeOn(*surface, crossing.where.x, pick);
      if ((plot->toPixel({place.x, place.z}) - pixel).manhattanLength() <= diamondSize + 2)
        return std::pair(pick, crossing.where.x);
    }
  }
  return std::nullopt;
}

}  // namespace nipwave::gui
