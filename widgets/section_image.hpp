#pragma once

#include <QImage>

#include "widgets/colour_map.hpp"
#include "widgets/section_resampler.hpp"

namespace nipwave::gui {

/// How values become colours.
struct Shading {
  ColourMap colours = ColourMap::Grey;
  Interval range{-1, 1};
  QRgb background = 0xffffffff;
  /// Where this section (a coherence, say) is below `fadeRange`, only the background shows; above it, full colour.
  const SectionResampler* fade = nullptr;
  Interval fadeRange{0, 1};
};

/// A variable-density picture. The samplings give the centres of its pixels.
[[nodiscard]] QImage sectionImage(const SectionResampler& values, const Shading& shading, Sampling columns,
                                  Sampling rows);

}  // namespace nipwave::gui
