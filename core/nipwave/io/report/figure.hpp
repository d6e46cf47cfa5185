#pragma once

#include <string>
#include <vector>

#include "nipwave/base/colour_map.hpp"
#include "nipwave/model/point.hpp"
#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// What is drawn over a section, in its own coordinates.
struct FigureMark {
  enum class Style { Dots, Dashed, Outline };

  std::vector<Point> points;  ///< a point with NaN breaks a line
  std::uint32_t colour = 0;   ///< 0xRRGGBB
  Style style = Style::Dashed;
  std::string label;
};

struct FigureStyle {
  /// Grey is for amplitudes, which are clipped and get no colour bar.
  ColourMap colours = ColourMap::Grey;
  std::string barTitle;
  std::string xTitle;  ///< by default, x with its unit
  bool xTicks = true;
  std::vector<FigureMark> marks;
};

/// A section with its axes, as an SVG element that holds its own picture.
[[nodiscard]] std::string sectionFigure(const Section& section, const FigureStyle& style = {});

}  // namespace nipwave
