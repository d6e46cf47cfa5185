#include "app/gui/views/velocity/steering_tools.hpp"

#include <QPainter>

#include "widgets/plot.hpp"

namespace nipwave::gui {

Stroke::Stroke(Plot* plot, Shape shape, std::function<bool()> wanted, std::function<void(const Polygon&)> done)
    : QObject(plot), plot_(plot), shape_(shape), wanted_(std::move(wanted)), done_(std::move(done)) {
  new GestureFilter(plot, [this](const Pointer&) -> GestureHandler& { return *this; });
  plot->addOverlay([this](QPainter& painter, const Viewport& view) {
    if (path_.empty()) return;
    const auto correction = correctionThrough(0, path_.front(), path_.back());
    QPolygonF curve = shape_ == Shape::Outline ? closedCurve(path_) : correction ? curveOf(*correction) : QPolygonF();
    for (QPointF& point : curve) point = view.toPixel(point.x(), point.y());
    painter.setPen(QPen(plot_->palette().highlight(), 2));
    painter.drawPolyline(curve);
  });
}

void Stroke::click(const Pointer& at) {
  if (clicked) clicked(at.data);
}

void Stroke::drag(const Pointer& from, const Pointer& to) {
  constexpr double leastStep = 4;  // pixels
  if (path_.empty()) path_.push_back({from.data.x(), from.data.y()});
  const QPointF step = plot_->toPixel({path_.back().x, path_.back().z}) - to.pixel;
  if (step.manhattanLength() >= leastStep) path_.push_back({to.data.x(), to.data.y()});
  plot_->redraw();
}

void Stroke::drop(const Pointer& from, const Pointer& to) {
  drag(from, to);
  const Polygon path = std::exchange(path_, {});
  if (shape_ == Shape::Moveout) {
    done_({path.front(), {to.data.x(), to.data.y()}});
  } else if (path.size() >= 3) {
    done_(path);
  }
}

std::optional<MoveoutCorrection> correctionThrough(double x, Point one, Point other) {
  if (one.x > other.x) std::swap(one, other);
  one.x = std::max(one.x, 0.0);
  if (!(other.x > 1.3 * one.x)) return std::nullopt;
  const double shift = (other.z - one.z) / (1 - std::pow(one.x / other.x, 2));
  return MoveoutCorrection{{x, other.z - shift}, other.x, shift};
}

QPolygonF curveOf(const MoveoutCorrection& correction) {
  constexpr int steps = 24;
  QPolygonF curve;
  for (int i = 0; i <= steps; ++i) {
    const double share = 1.0 * i / steps;
    curve << QPointF(share * correction.offset, correction.position.z + share * share * correction.shift);
  }
  return curve;
}

QPolygonF closedCurve(const Polygon& outline) {
  QPolygonF curve;
  for (const Point point : outline) curve << QPointF(point.x, point.z);
  if (!outline.empty()) curve << QPointF(outline[0].x, outline[0].z);
  return curve;
}

}  // namespace nipwave::gui
