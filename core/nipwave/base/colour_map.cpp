#include "nipwave/base/colour_map.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace nipwave {
namespace {

ColourTable blended(const std::vector<std::uint32_t>& stops) {
  ColourTable table{};
  for (size_t i = 0; i < table.size(); ++i) {
    const double position = static_cast<double>(i * (stops.size() - 1)) / (table.size() - 1);
    const size_t below = std::min(static_cast<size_t>(position), stops.size() - 2);
    table[i] = 0xff000000;
    for (const unsigned shift : {0U, 8U, 16U}) {
      const double mixed =
          std::lerp(stops[below] >> shift & 0xffU, stops[below + 1] >> shift & 0xffU, position - below);
      table[i] |= static_cast<std::uint32_t>(std::lround(mixed)) << shift;
    }
  }
  return table;
}

}  // namespace

const ColourTable& colourTable(ColourMap map) {
  // Peaks are black or blue, as interpreters expect. Viridis and Magma are sampled from van der Walt and Smith's maps.
  static const std::array tables{
      blended({0xffffff, 0x000000}), blended({0x8f0a14, 0xe0553f, 0xffffff, 0x4a82cc, 0x0b2a78}),
      blended({0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725}),
      blended({0x000004, 0x1d1147, 0x51127c, 0x832681, 0xb73779, 0xe75263, 0xfc8961, 0xfec488, 0xfcfdbf}),
      blended({0x1d3a9e, 0x3f8fd8, 0xe9e4c4, 0xea7f3a, 0x9e1420})};
  return tables.at(static_cast<size_t>(map));
}

std::uint32_t seriesRgb(int index) {
  constexpr std::array<std::uint32_t, 8> colours{0xf0a000, 0x2f9be8, 0x00b27d, 0xe8541e,
                                                 0xd670b0, 0x8f6ff0, 0x19c3d1, 0xa8b820};
  return colours[static_cast<size_t>(index) % colours.size()];
}

}  // namespace nipwave
