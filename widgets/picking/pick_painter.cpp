#include "widgets/picking/pick_painter.hpp"

#include <qwt_clipper.h>

#include <QPainter>

#include "nipwave/horizons/pick_space.hpp"

namespace nipwave::gui {
namespace {

QColor outlineFor(const QColor& colour) { return qGray(colour.rgb()) < 60 ? Qt::white : QColor(16, 16, 16); }

/// QRectF::contains takes NaN for inside.
bool within(const QRectF& area, QPointF point) {
  return point.x() >= area.left() && point.x() <= area.right() && point.y() >= area.top() && point.y() <= area.bottom();
}

}  // namespace

QPointF PickAxis::place(const Pick& pick) const {
  if (!space) return {pick.x, pick.*field};
  const Point place = space->placeOf(pick);
  return {place.x, place.z};
}

bool isGapBefore(std::span<const Pick> inOrder, size_t index) {
  const auto step = [&](size_t i) {
    return i > 0 && i < inOrder.size() ? std::abs(inOrder[i].x - inOrder[i - 1].x) : absent;
  };
  return step(index) > 3.5 * std::fmin(step(index - 1), step(index + 1));
}

PickPainter::PickPainter(QPainter& painter, const Viewport& viewport, PickAxis axis)
    : painter_(painter), viewport_(viewport), axis_(axis), visible_(viewport.area.adjusted(-6, -6, 6, 6)) {}

QPointF PickPainter::pixelOf(const Pick& pick) const {
  const QPointF data = axis_.place(pick);
  return viewport_.toPixel(data.x(), data.y());
}

void PickPainter::beads(std::span<const Pick> picks, QColor colour, bool bold) {
  constexpr int sparse = 7;  // pixels between picks, from which they are drawn larger
  QList<QRect> runs;
  int shown = 0, apart = 0;
  QPoint last;
  for (const Pick& pick : picks) {
    const QPointF exact = pixelOf(pick);
    if (!pick.enabled || !within(visible_, exact)) continue;
    const QPoint at = exact.toPoint(), step = at - std::exchange(last, at);
    apart += shown++ == 0 || std::abs(step.x()) >= sparse ? 1 : 0;
    if (runs.empty() || step.y() != 0 || std::abs(step.x()) > 3) {
      runs << QRect(at, at);
    } else {
      runs.back() |= QRect(at, at);
    }
  }
  const int size = (2 * apart > shown ? 4 : 2) + (bold ? 1 : 0);
  painter_.setRenderHint(QPainter::Antialiasing, false);
  painter_.setPen(Qt::NoPen);
  for (QRect& run : runs) run.adjust(-size / 2 - 1, -size / 2 - 1, (size + 1) / 2, (size + 1) / 2);
  painter_.setBrush(outlineFor(colour));
  painter_.drawRects(runs);
  for (QRect& run : runs) run.adjust(1, 1, -1, -1);
  painter_.setBrush(colour);
  painter_.drawRects(runs);
  painter_.setRenderHint(QPainter::Antialiasing);
}

void PickPainter::thread(std::span<const Pick> inOrder, QColor colour) {
  QList<QLineF> lines;
  QPointF last;
  for (size_t i = 0; i < inOrder.size(); ++i) {
    const QPointF at = pixelOf(inOrder[i]), from = std::exchange(last, at);
    if (i == 0 || inOrder[i].branch != inOrder[i - 1].branch || !((at - from).manhattanLength() > 4)) continue;
    if (isGapBefore(inOrder, i)) continue;
    if (std::max(at.x(), from.x()) >= visible_.left() && std::min(at.x(), from.x()) <= visible_.right())
      lines << QLineF(from, at);
  }
  painter_.translate(0, 1);
  painter_.setPen(QPen(outlineFor(colour), 0));
  painter_.drawLines(lines);
  painter_.translate(0, -1);
  painter_.setPen(QPen(colour, 0));
  painter_.drawLines(lines);
}

void PickPainter::route(std::span<const Pick> inOrder, QColor colour) {
  QPointF lastTag(absent, absent);
  int number = 0;
  for (size_t first = 0, end = 0; first < inOrder.size(); first = end) {
    std::vector<QPointF> inView;
    for (; end < inOrder.size() && inOrder[end].branch == inOrder[first].branch; ++end)
      if (const QPointF at = pixelOf(inOrder[end]); within(viewport_.area, at)) inView.push_back(at);
    ++number;
    if (first > 0) dashedLine(inOrder[first - 1], inOrder[first], colour);
    if (inView.empty()) continue;
    const QPointF middle = inView[inView.size() / 2];
    if ((middle - lastTag).manhattanLength() < 24) continue;
    const bool backwards = inOrder[end - 1].x < inOrder[first].x;
    tag(middle + QPointF(0, 15), QString(backwards ? "← %1" : "%1 →").arg(number), colour);
    lastTag = middle;
  }
}

void PickPainter::marks(std::span<const Pick> picks, Mark mark) {
  QList<QLineF> lines;
  QPointF last(absent, absent);
  for (const Pick& pick : picks) {
    const QPointF at = pixelOf(pick).toPoint() + QPointF(0.5, 0.5);
    if (!within(visible_, pixelOf(pick)) || (at - last).manhattanLength() < 5) continue;
    last = at;
    const auto stroke = [&](double x1, double y1, double x2, double y2) {
      lines << QLineF(x1, y1, x2, y2).translated(at);
    };
    for (const double side : {-1.0, 1.0}) {
      if (mark == Mark::Off) {
        stroke(-3, 3 * side, 3, -3 * side);
      } else if (mark == Mark::Suspect) {
        stroke(-6, 0, 0, 6 * side);
        stroke(6, 0, 0, 6 * side);
      } else {
        stroke(-5, 5 * side, 5, 5 * side);
        stroke(5 * side, -5, 5 * side, 5);
      }
    }
  }
  const QColor colour = mark == Mark::Off       ? QColor(200, 200, 200)
                        : mark == Mark::Suspect ? QColor(255, 220, 0)
                                                : Qt::white;
  const bool crowded = lines.size() > 1000;  // wide pens are many times slower
  for (const QPen& pen : {QPen(outlineFor(colour), 3), QPen(colour, 1.2)}) {
    painter_.setRenderHint(QPainter::Antialiasing, !crowded);
    painter_.setPen(crowded ? QPen(pen.color(), 0) : pen);
    painter_.drawLines(lines);
    if (crowded)
      for (QLineF& line : lines) line.translate(-1, -1);
  }
  painter_.setRenderHint(QPainter::Antialiasing);
}

void PickPainter::label(std::span<const Pick> picks, const QString& text, QColor colour) {
  const auto first =
      std::ranges::find_if(picks, [&](const Pick& pick) { return within(viewport_.area, pixelOf(pick)); });
  if (first == picks.end()) return;
  const QString shown = painter_.fontMetrics().elidedText(text, Qt::ElideRight, 140);
  tag(pixelOf(*first) + QPointF(painter_.fontMetrics().horizontalAdvance(shown) / 2.0 + 8, -15), shown, colour);
}

void PickPainter::tag(QPointF centre, const QString& text, QColor colour) {
  QRectF room(0, 0, painter_.fontMetrics().horizontalAdvance(text) + 8, painter_.fontMetrics().height());
  room.moveCenter(centre);
  const double overhang = viewport_.area.top() - room.top();
  if (overhang > 0 && overhang < 2 * room.height()) room.translate(0, overhang);
  if (!room.intersects(viewport_.area)) return;
  const auto hidden = [&] {
    return std::ranges::find_if(tags_, [&](const Tag& other) { return other.room.intersects(room); });
  };
  for (auto other = hidden(); other != tags_.end(); other = hidden()) room.moveLeft(other->room.right() + 2);
  tags_.push_back({room, text, colour});
}

PickPainter::~PickPainter() {
  for (const auto& [room, text, colour] : tags_) {
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawRoundedRect(room, 3, 3);
    painter_.setPen(qGray(colour.rgb()) < 120 ? Qt::white : Qt::black);
    painter_.drawText(room, Qt::AlignCenter, text);
  }
}

void PickPainter::fault(const Fault& fault, QColor colour) {
  QPolygonF line;
  for (const Point& point : fault.points) {
    const Point place = axis_.space->placeOfFaultPoint(point);
    line << viewport_.toPixel(place.x, place.z);
  }
  if (line.empty()) return;
  for (const QPen& pen : {QPen(outlineFor(colour), 4), QPen(colour, 2)}) {
    painter_.setPen(pen);
    painter_.drawPolyline(QwtClipper::clippedPolygonF(visible_, line));
  }
  painter_.setPen(QPen(outlineFor(colour), 1));
  painter_.setBrush(colour);
  for (const QPointF& at : line) painter_.drawEllipse(at, 3, 3);
  const QPointF top = std::ranges::min(line, {}, &QPointF::y);
  if (!fault.name.empty())
    tag(top - QPointF(0, 14),
        painter_.fontMetrics().elidedText(QString::fromStdString(fault.name), Qt::ElideRight, 140), colour);
}

void PickPainter::dashedLine(const Pick& from, const Pick& to, QColor colour) {
  if (std::isnan(pixelOf(from).x() + pixelOf(to).x())) return;
  // Clipped, as Qt would work out every dash of a line that is mostly out of view.
  const QPolygonF line = QwtClipper::clippedPolygonF(visible_, QPolygonF({pixelOf(from), pixelOf(to)}));
  painter_.setPen(QPen(outlineFor(colour), 2.5));
  painter_.drawPolyline(line);
  painter_.setPen(QPen(colour, 1.5, Qt::DashLine));
  painter_.drawPolyline(line);
}

void PickPainter::box(const QRectF& data, QColor colour) {
  const QRectF area(viewport_.toPixel(data.left(), data.top()), viewport_.toPixel(data.right(), data.bottom()));
  painter_.setPen(QPen(colour, 1.5));
  colour.setAlpha(50);
  painter_.setBrush(colour);
  painter_.drawRect(area.normalized());
}

}  // namespace nipwave::gui
