#include "widgets/wiggles.hpp"

namespace nipwave::gui {
namespace {

constexpr double leastPixelsPerWiggle = 7;
constexpr double widestSwing = 1.5;

/// One point for each sample, or for each pixel row its largest sample, so that peaks survive zooming out.
QPolygonF wiggle(const Viewport& viewport, const Section& section, int trace, double clip, double swing) {
  const Sampling& vertical = section.vertical();
  const Interval visible = viewport.yRange();
  const IndexRange samples = vertical.within({visible.low - vertical.step(), visible.high + vertical.step()});
  const int stride = std::max(1, static_cast<int>(samples.size() / viewport.area.height()));
  const double axis = viewport.xMap.transform(section.x(trace));
  QPolygonF points;
  points.reserve(samples.size() / stride + 1);
  for (int first = samples.begin; first < samples.end; first += stride) {
    const auto run = section.trace(trace).subspan(first, std::min(stride, samples.end - first));
    const auto largest = std::ranges::max_element(run, {}, [](float value) { return std::abs(value); });
    points << QPointF(axis + swing * std::clamp(*largest / clip, -widestSwing, widestSwing),
                      viewport.yMap.transform(vertical.at(first + (largest - run.begin()))));
  }
  return points;
}

/// Lobe by lobe: many small polygons fill far faster than one tall one.
void fillPeaks(QPainter& painter, const QPolygonF& points, double axis) {
  QPolygonF lobe;
  for (qsizetype i = 0; i < points.size(); ++i) {
    const QPointF here = points[i];
    const QPointF before = i > 0 ? points[i - 1] : QPointF(axis, here.y());
    if ((here.x() > axis) != (before.x() > axis)) {
      lobe << QPointF(axis, std::lerp(before.y(), here.y(), (axis - before.x()) / (here.x() - before.x())));
    }
    if (here.x() > axis) lobe << here;
    if (lobe.isEmpty() || (here.x() > axis && i + 1 < points.size())) continue;
    if (here.x() > axis) lobe << QPointF(axis, here.y());
    painter.drawPolygon(lobe);
    lobe.clear();
  }
}

}  // namespace

void drawWiggles(QPainter& painter, const Viewport& viewport, const Section& section, double clip, const QColor& ink) {
  const double spacing = section.spacing();
  const double pixelsPerTrace = spacing * viewport.xMap.pDist() / viewport.xMap.sDist();
  // With several samples to a pixel a wiggle is all zigzag: it needs more room, and gains nothing by smoothing.
  const bool crowded = viewport.yRange().length() > 2 * section.vertical().step() * viewport.area.height();
  const double room = (crowded ? 2 : 1) * leastPixelsPerWiggle;
  const int stride = static_cast<int>(std::clamp(std::ceil(room / pixelsPerTrace), 1.0, 1e6));
  const int first = section.nearestTrace(viewport.xRange().low - stride * spacing) / stride * stride;
  const int last = section.nearestTrace(viewport.xRange().high + stride * spacing);
  painter.setBrush(ink);
  for (int trace = first; trace <= last; trace += stride) {
    const QPolygonF points = wiggle(viewport, section, trace, clip, stride * pixelsPerTrace);
    painter.setRenderHint(QPainter::Antialiasing, false);  // the line drawn over them smooths their edges
    painter.setPen(Qt::NoPen);
    fillPeaks(painter, points, viewport.xMap.transform(section.x(trace)));
    painter.setRenderHint(QPainter::Antialiasing, !crowded);
    painter.setPen(QPen(ink, 0));
    painter.drawPolyline(points);
  }
}

}  // namespace nipwave::gui
