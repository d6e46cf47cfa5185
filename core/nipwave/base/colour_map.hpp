#pragma once

#include <array>
#include <cstdint>

namespace nipwave {

/// Viridis and Magma are perceptually uniform; Diverging has a neutral middle, for angles and errors.
enum class ColourMap { Grey, RedWhiteBlue, Viridis, Magma, Diverging };

/// 0xAARRGGBB, opaque.
using ColourTable = std::array<std::uint32_t, 256>;

/// From the lowest value to the highest.
[[nodiscard]] const ColourTable& colourTable(ColourMap map);

/// 0xRRGGBB for horizons and curves: they tell apart on light and dark ground, and to colour-blind eyes.
[[nodiscard]] std::uint32_t seriesRgb(int index);

}  // namespace nipwave
