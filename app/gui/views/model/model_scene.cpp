#include "app/gui/views/model/model_scene.hpp"

#include <QPainter>

#include "widgets/colour_map.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

int ModelScene::horizonOf(int layer) const {
  if (details && picksMatch) return details->layers[layer].horizon;
  const auto found = std::ranges::find(*horizons, model->layers[layer].name, &Horizon::name);
  return found == horizons->end() ? -1 : static_cast<int>(found - horizons->begin());
}

QColor ModelScene::colourOf(int layer) const {
  const int horizon = horizonOf(layer);
  return horizon < 0 ? seriesColour(layer) : QColor((*horizons)[horizon].colour);
}

QString ModelScene::layerName(int layer) const {
  const std::string& given = model->layers[layer].name;
  return given.empty() ? QString::number(layer + 1) : qt(given);
}

std::span<const PickFit> ModelScene::fitsOf(int layer) const {
  if (!details) return {};
  return details->layers[layer].picks;
}

const PickFit* ModelScene::fitOf(PickId id) const {
  for (int layer = 0; picksMatch && layer < layerCount(); ++layer) {
    if (horizonOf(layer) == id.horizon && id.pick < std::ssize(fitsOf(layer))) return &fitsOf(layer)[id.pick];
  }
  return nullptr;
}

QString ModelScene::describe(PickId id) const {
  const PickFit* fit = fitOf(id);
  if (!fit) return {};
  return tr("%1 at x %2: %3. Residuals: t0 %4 ms, β %5°, K_NIP %6%")
      .arg(qt((*horizons)[id.horizon].name), quantityText(fit->x, Quantity::Length, model->unit),
           qt(statusText(fit->status)), numberText(1000 * fit->t0Residual, 1), numberText(fit->betaResidual, 2),
           numberText(fit->kNipResidual, 1));
}

Interval ModelScene::xExtent() const {
  Interval extent = model->xRange();
  Interval picked = Interval::none();
  for (const Horizon& horizon : *horizons) {
    for (const Pick& pick : horizon.picks) picked.include(pick.x);
  }
  if (picked.low < extent.high && picked.high > extent.low) {
    extent.include(picked.low);
    extent.include(picked.high);
  }
  return extent;
}

Interval ModelScene::depthExtent() const {
  return {0, 1.08 * std::max({model->deepest(), reference ? reference->deepest() : 0, 1.0})};
}

QPolygonF alongInterface(const Interface& base, const std::function<double(size_t)>& value) {
  QPolygonF points;
  points.reserve(std::ssize(base.x()));
  for (size_t i = 0; i < base.x().size(); ++i) {
    points << QPointF(base.x()[i], base.reached(base.x()[i]) ? value(i) : absent);
  }
  return points;
}

void fillBand(QPainter& painter, const Viewport& viewport, const QPolygonF& upper, const QPolygonF& lower,
              QColor colour) {
  painter.setPen(Qt::NoPen);
  painter.setBrush(colour);
  QPolygonF outline;
  for (qsizetype i = 0; i <= upper.size(); ++i) {
    if (i < upper.size() && std::isfinite(upper[i].y())) {
      outline.append(viewport.toPixel(upper[i].x(), upper[i].y()));
      outline.prepend(viewport.toPixel(lower[i].x(), lower[i].y()));
    } else if (!outline.isEmpty()) {
      painter.drawPolygon(std::exchange(outline, {}));
    }
  }
}

std::optional<PickId> markNear(const std::vector<PickMark>& marks, const Viewport& viewport, QPointF data) {
  const QPointF cursor = viewport.toPixel(data.x(), data.y());
  std::optional<PickId> nearest;
  double least = hitRadius;
  for (const PickMark& mark : marks) {
    const double distance = QLineF(cursor, viewport.toPixel(mark.at.x(), mark.at.y())).length();
    if (mark.id.horizon < 0 || !(distance < least)) continue;
    least = distance;
    nearest = mark.id;
  }
  return nearest;
}

void ringSelected(QPainter& painter, const Viewport& viewport, const std::vector<PickMark>& marks,
                  std::vector<PickId> selection) {
  if (selection.empty()) return;
  std::ranges::sort(selection);
  painter.setBrush(Qt::NoBrush);
  for (const QPen& pen : {QPen(Qt::black, 3.5), QPen(Qt::white, 1.5)}) {
    painter.setPen(pen);
    for (const PickMark& mark : marks) {
      if (!std::ranges::binary_search(selection, mark.id) || std::isnan(mark.at.x() + mark.at.y())) continue;
      painter.drawEllipse(viewport.toPixel(mark.at.x(), mark.at.y()), 6, 6);
    }
  }
}

}  // namespace nipwave::gui
