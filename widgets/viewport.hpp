#pragma once

#include <qwt_scale_map.h>

#include <QRectF>

#include "nipwave/base/interval.hpp"

namespace nipwave::gui {

/// Where data falls on whatever a plot is being drawn on: the screen, a picture or a page.
struct Viewport {
  QwtScaleMap xMap;
  QwtScaleMap yMap;
  QRectF area;

  [[nodiscard]] QPointF toPixel(double x, double y) const { return {xMap.transform(x), yMap.transform(y)}; }
  [[nodiscard]] Interval xRange() const { return {std::min(xMap.s1(), xMap.s2()), std::max(xMap.s1(), xMap.s2())}; }
  [[nodiscard]] Interval yRange() const { return {std::min(yMap.s1(), yMap.s2()), std::max(yMap.s1(), yMap.s2())}; }
};

}  // namespace nipwave::gui
