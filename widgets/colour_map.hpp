#pragma once

#include <QColor>
#include <array>

namespace nipwave::gui {

/// Viridis and Magma are perceptually uniform; Diverging has a neutral middle, for angles and errors.
enum class ColourMap { Grey, RedWhiteBlue, Viridis, Magma, Diverging };

using ColourTable = std::array<QRgb, 256>;

/// From the lowest value to the highest.
[[nodiscard]] const ColourTable& colourTable(ColourMap map);
[[nodiscard]] QColor colourAt(ColourMap map, double fraction);

/// Colours for horizons and curves that tell apart on light and dark ground, and to colour-blind eyes.
[[nodiscard]] QColor seriesColour(int index);

}  // namespace nipwave::gui
