#pragma once

#include <QColor>

#include "nipwave/base/colour_map.hpp"

namespace nipwave::gui {

[[nodiscard]] inline QColor colourAt(ColourMap map, double fraction) {
  return colourTable(map)[fraction > 0 ? qRound(std::min(fraction, 1.0) * 255) : 0];
}

[[nodiscard]] inline QColor seriesColour(int index) { return seriesRgb(index); }

}  // namespace nipwave::gui
