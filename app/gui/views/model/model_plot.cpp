#include "app/gui/views/model/model_plot.hpp"

#include <QPainter>

#include "nipwave/base/statistics.hpp"
#include "nipwave/inversion/coverage.hpp"
#include "nipwave/model/comparison.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

constexpr double interfaceWidth = 3;

Sampling spanning(Interval range, int count) { return {count, range.length() / (count - 1), range.low}; }

/// Nothing is known below the last base, so no colour suggests it. Returns the range of what is left.
Interval blankBelowBase(Section& grid, const LayeredModel& model) {
  Interval range = Interval::none();
  for (int trace = 0; trace < grid.traceCount(); ++trace) {
    const int known = grid.vertical().within({0, model.layers.back().base.depthAt(grid.x(trace))}).end;
    for (const float value : grid.trace(trace).first(known)) range.include(value);
    std::ranges::fill(grid.trace(trace).subspan(known), static_cast<float>(absent));
  }
  return range;
}

/// Slivers between two versions of an interface differ by the whole contrast, and must not set the scale.
Interval differenceScale(const Section& difference) {
  constexpr size_t stride = 53;
  std::vector<double> sizes;
  for (size_t i = 0; i < difference.values().size(); i += stride) sizes.push_back(std::abs(difference.values()[i]));
  const double reach = std::fmax(std::ceil(2.5 * quantile(std::move(sizes), 0.9)) / 2, 0.5);
  return {-reach, reach};
}

QPolygonF rayPixels(const std::vector<Point>& ray, const Viewport& viewport) {
  QPolygonF pixels;
  pixels.reserve(std::ssize(ray));
  for (const Point point : ray) pixels << viewport.toPixel(point.x, point.z);
  return pixels;
}

double distanceToPolyline(QPointF point, const QPolygonF& line) {
  double least = Interval::infinity;
  for (qsizetype i = 1; i < line.size(); ++i) {
    const QPointF along = line[i] - line[i - 1];
    const double share = QPointF::dotProduct(point - line[i - 1], along) / QPointF::dotProduct(along, along);
    least = std::fmin(least, QLineF(point, line[i - 1] + std::clamp(share, 0.0, 1.0) * along).length());
  }
  return least;
}

}  // namespace

ModelPlot::ModelPlot() {
  setLegendCorner(Qt::AlignLeft | Qt::AlignBottom);
  addOverlay([this](QPainter& painter, const Viewport& view) { drawRays(painter, view); }, 10);
  addOverlay([this](QPainter& painter, const Viewport& view) { drawBands(painter, view); }, 15);
  addOverlay([this](QPainter& painter, const Viewport& view) { drawCasings(painter, view); }, 16);
  addOverlay([this](QPainter& painter, const Viewport& view) { drawNips(painter, view); }, 25);
  addOverlay([this](QPainter& painter, const Viewport& view) { ringSelected(painter, view, nips_, selection_); });
}

void ModelPlot::setScene(const ModelScene& scene, Look look) {
  if ((look.field == Field::Difference && !scene.reference) || (look.field == Field::Coverage && !scene.details)) {
    look.field = Field::Velocity;
  }
  const bool sameField =
      scene.model == scene_.model && scene.reference == scene_.reference && look.field == look_.field;
  scene_ = scene;
  look_ = look;
  if (!sameField) showField();
  showCurves();
}

void ModelPlot::setSelection(const std::vector<PickId>& selection) {
  selection_ = selection;
  redraw();
}

void ModelPlot::showField() {
  if (!scene_.model) {
    setSection(nullptr);
    return;
  }
  const bool counting = look_.field == Field::Coverage;
  const Sampling x = spanning(scene_.xExtent(), counting ? 101 : 1001);
  const Sampling z = spanning(scene_.depthExtent(), counting ? 61 : 701);
  const auto grid = std::make_shared<Section>(counting ? rayCoverage(*scene_.details, x, z)
                                              : look_.field == Field::Difference
                                                  ? velocityDifference(scene_.velocityModel(), *scene_.reference, x, z)
                                                  : velocityGrid(scene_.velocityModel(), x, z));
  const Interval range = blankBelowBase(*grid, *scene_.model);
  if (counting) {
    setSection(grid, {tr("Rays in a cell"), ColourMap::Magma, Interval{0, std::max(range.high, 1.0)}});
  } else if (look_.field == Field::Difference) {
    setSection(grid, {tr("Velocity difference (%)"), ColourMap::Diverging, differenceScale(*grid)});
  } else {
    // The margin keeps a single velocity, and the slowest layer, off the very end of the scale.
    const double margin = range.empty() ? 0 : 0.08 * range.length() + 0.01 * range.high;
    setSection(grid, {withUnit(tr("Velocity"), Quantity::Velocity, grid->unit()), ColourMap::Viridis,
                      range.empty() ? Interval{0, 1} : Interval{range.low - margin, range.high + margin}});
  }
  setExtent(x.range(), z.range());
}

void ModelPlot::showCurves() {
  std::vector<Series> curves;
  Series dropped{.colour = droppedColour, .style = Series::Style::Crosses, .halo = true};
  nips_.clear();
  for (int layer = 0; layer < scene_.layerCount(); ++layer) {
    const Interface& base = scene_.model->layers[layer].base;
    curves.push_back({.points = alongInterface(base, [&base](size_t i) { return base.z()[i]; }),
                      .colour = scene_.colourOf(layer),
                      .width = interfaceWidth});
    if (!scene_.showsPicksOf(layer)) continue;
    const auto fits = scene_.fitsOf(layer);
    for (int pick = 0; pick < std::ssize(fits); ++pick) {
      // A pick whose ray is lost has no NIP, and is marked where it stands on the surface.
      const Point nip = std::isnan(fits[pick].nip.x) ? Point{fits[pick].x, 0} : fits[pick].nip;
      if (fits[pick].status == PickStatus::Disabled) continue;
      nips_.push_back({{nip.x, nip.z}, scene_.pickId(layer, pick)});
      if (!shapesModel(fits[pick].status)) dropped.points << nips_.back().at;
    }
  }
  for (int layer = 0; scene_.model && scene_.reference && layer < scene_.reference->layerCount(); ++layer) {
    const Interface& base = scene_.reference->layers[layer].base;
    curves.push_back({.name = layer == 0 ? scene_.referenceName : QString(),
                      .points = alongInterface(base, [&base](size_t i) { return base.z()[i]; }),
                      .style = Series::Style::Dashed,
                      .width = 0.9});
  }
  dropped.name = tr("Dropped picks: %1").arg(dropped.points.size());
  if (!dropped.points.isEmpty()) curves.push_back(std::move(dropped));
  setSeries(std::move(curves));
}

void ModelPlot::drawBands(QPainter& painter, const Viewport& viewport) const {
  for (int layer = 0; look_.bands && layer < scene_.layerCount(); ++layer) {
    const Interface& base = scene_.model->layers[layer].base;
    if (base.sigmaZ().empty()) continue;
    const auto edge = [&base](double sigmas) {
      return alongInterface(base, [&](size_t i) { return base.z()[i] + sigmas * base.sigmaZ()[i]; });
    };
    // In a horizon's colour, a wide band would pass for a layer of that velocity.
    fillBand(painter, viewport, edge(-2), edge(2), QColor(255, 255, 255, 90));
    QColor colour = scene_.colourOf(layer);
    colour.setAlpha(40);
    fillBand(painter, viewport, edge(-2), edge(2), colour);
  }
}

/// White under each interface, which parts its colour from the field's.
void ModelPlot::drawCasings(QPainter& painter, const Viewport& viewport) const {
  painter.setPen(QPen(Qt::white, interfaceWidth + 2, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
  for (int layer = 0; layer < scene_.layerCount(); ++layer) {
    const Interface& base = scene_.model->layers[layer].base;
    QPolygonF stretch;
    for (const QPointF point : alongInterface(base, [&base](size_t i) { return base.z()[i]; })) {
      if (std::isnan(point.y())) {
        painter.drawPolyline(std::exchange(stretch, {}));
      } else {
        stretch << viewport.toPixel(point.x(), point.y());
      }
    }
    painter.drawPolyline(stretch);
  }
}

/// Those that stand off their interface, and as many of the others as can be told apart at this zoom.
void ModelPlot::drawNips(QPainter& painter, const Viewport& viewport) const {
  constexpr double radius = 2.4;
  constexpr double spacing = 22;
  painter.setBrush(Qt::white);
  for (int layer = 0; look_.nips && layer < scene_.layerCount(); ++layer) {
    if (!scene_.showsPicksOf(layer)) continue;
    std::vector<Point> nips;
    for (const PickFit& fit : scene_.fitsOf(layer)) {
      if (shapesModel(fit.status) && !std::isnan(fit.nip.x)) nips.push_back(fit.nip);
    }
    std::ranges::sort(nips, {}, &Point::x);
    painter.setPen(QPen(scene_.colourOf(layer).darker(130), 1.1));
    double next = -Interval::infinity;
    for (const Point nip : nips) {
      const QPointF centre = viewport.toPixel(nip.x, nip.z);
      const double off = centre.y() - viewport.yMap.transform(scene_.model->layers[layer].base.depthAt(nip.x));
      if (centre.x() < next && std::abs(off) < interfaceWidth) continue;
      next = centre.x() + spacing;
      painter.drawEllipse(centre, radius, radius);
    }
  }
}

/// As many as can be told apart at this zoom.
std::vector<ModelPlot::DrawnRay> ModelPlot::visibleRays(const Viewport& viewport) const {
  const double spacing = viewport.area.width() / (scene_.onlyHorizon < 0 ? 36 : 80);
  std::vector<DrawnRay> rays;
  for (int layer = 0; look_.rays && layer < scene_.layerCount(); ++layer) {
    if (!scene_.showsPicksOf(layer)) continue;
    const auto fits = scene_.fitsOf(layer);
    std::vector<int> order;
    for (int pick = 0; pick < std::ssize(fits); ++pick) {
      if (shapesModel(fits[pick].status) && !fits[pick].ray.empty()) order.push_back(pick);
    }
    std::ranges::sort(order, {}, [fits](int pick) { return fits[pick].ray.front().x; });
    // Each layer starts a little later, so that the rays of flat layers do not hide each other.
    std::optional<double> next;
    for (const int pick : order) {
      const double foot = viewport.xMap.transform(fits[pick].ray.front().x);
      if (!next) next = foot + spacing * layer / scene_.layerCount();
      if (foot < *next) continue;
      next = foot + spacing;
      QPolygonF pixels = rayPixels(fits[pick].ray, viewport);
      if (pixels.boundingRect().adjusted(-1, -1, 1, 1).intersects(viewport.area)) {
        rays.push_back({std::move(pixels), scene_.pickId(layer, pick)});
      }
    }
  }
  return rays;
}

void ModelPlot::drawRays(QPainter& painter, const Viewport& viewport) const {
  painter.setPen(QPen(look_.field == Field::Difference ? QColor(0, 0, 0, 60) : QColor(255, 255, 255, 95), 0.8));
  for (const DrawnRay& ray : visibleRays(viewport)) painter.drawPolyline(ray.pixels);
  for (const QPen& pen : {QPen(QColor(0, 0, 0, 170), 3.5), QPen(Qt::white, 1.5)}) {
    painter.setPen(pen);
    for (const PickId id : selection_) {
      if (const PickFit* fit = scene_.fitOf(id)) painter.drawPolyline(rayPixels(fit->ray, viewport));
    }
  }
}

std::optional<PickId> ModelPlot::pickAt(QPointF data) const {
  if (const auto nip = markNear(nips_, viewport(), data)) return nip;
  std::optional<PickId> nearest;
  double least = hitRadius / 2;
  for (const DrawnRay& ray : visibleRays(viewport())) {
    const double distance = distanceToPolyline(toPixel(data), ray.pixels);
    if (ray.id.horizon < 0 || distance >= least) continue;
    least = distance;
    nearest = ray.id;
  }
  return nearest;
}

QString ModelPlot::readout(QPointF data) const {
  if (!scene_.model) return {};
  if (const auto nip = markNear(nips_, viewport(), data)) return scene_.describe(*nip);
  const VelocityModel model = scene_.velocityModel();
  const double velocity = model.velocityAt(data.x(), data.y());
  QStringList parts{
      tr("x %1").arg(quantityText(data.x(), Quantity::Length, model.unit)),
      tr("z %1").arg(quantityText(data.y(), Quantity::Length, model.unit)),
      tr("t %1").arg(quantityText(VerticalProfile(model, data.x()).twoWayTime(data.y()), Quantity::Time, model.unit)),
      tr("v %1").arg(quantityText(velocity, Quantity::Velocity, model.unit))};
  if (scene_.reference) {
    const double other = scene_.reference->velocityAt(data.x(), data.y());
    parts << tr("%1: %2 (%3%)")
                 .arg(scene_.referenceName, quantityText(other, Quantity::Velocity, model.unit),
                      numberText(100 * (velocity / other - 1), 2));
  }
  return parts.join("    ");
}

}  // namespace nipwave::gui
