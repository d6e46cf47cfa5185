#pragma once

#include <memory>
#include <vector>

#include "nipwave/crs/options.hpp"
#include "nipwave/crs/surface.hpp"
#include "nipwave/seismic/stacked_line.hpp"

namespace nipwave {

/// The surface that a stack has at a sample, if it has found one there.
[[nodiscard]] std::optional<CrsSurface> surfaceAt(const StackedLine& line, int trace, int sample, int event = 0);

enum class CrsParameter { A, B, C };

[[nodiscard]] constexpr double CrsSurface::* memberOf(CrsParameter parameter) {
  return parameter == CrsParameter::A ? &CrsSurface::a : parameter == CrsParameter::B ? &CrsSurface::b : &CrsSurface::c;
}

/// Plots give lengths in thousands, which brings a, b and c near 1.
[[nodiscard]] constexpr double shownScale(CrsParameter parameter) { return parameter == CrsParameter::A ? 1e3 : 1e6; }

struct SemblanceCurve {
  Sampling c;
  std::vector<double> semblance;
};

/// Traces of an aperture side by side, by CMP and then by offset. Their x counts them from 1.
struct ApertureGathers {
  Section traces;
  /// For each trace, where the surface crosses it; NaN where the trace is muted.
  std::vector<double> times;
};

/// What the searches see at one CMP. It reads the aperture's traces once. Threads may use it at once.
class CrsInspector {
 public:
  CrsInspector(const Survey& survey, const CrsOptions& options, int cmp);
  /// With the line and the options of `other`, which saves checking them again.
  CrsInspector(const CrsInspector& other, int cmp);
  ~CrsInspector();

  /// The values of a parameter that the maps show.
  [[nodiscard]] Sampling trials(CrsParameter parameter) const;
  /// True semblance over two parameters, the third being that of `through`. A trace is one value of `horizontal`.
  /// Both axes are multiplied by shownScale().
  [[nodiscard]] Section map(const CrsSurface& through, CrsParameter horizontal, CrsParameter vertical) const;
  /// The semblance of the central gather alone, which the sequential search starts from.
  [[nodiscard]] SemblanceCurve cmpSearch(double t0) const;
  /// The semblance of the whole aperture against c, with the a and b of `through`.
  [[nodiscard]] SemblanceCurve crsSearch(const CrsSurface& through) const;
  /// At most `mostCmps` gathers, spread over the aperture. Flattening shifts each trace so that the surface is at t0.
  [[nodiscard]] ApertureGathers gathers(const CrsSurface& surface, bool flattened, int mostCmps) const;

 private:
  struct Traces;
  std::unique_ptr<const Traces> traces_;
};

}  // namespace nipwave
