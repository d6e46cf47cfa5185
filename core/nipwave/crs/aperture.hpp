#pragma once

#include <span>
#include <vector>

#include "nipwave/crs/gather.hpp"
#include "nipwave/crs/kernels.hpp"
#include "nipwave/seismic/ground.hpp"

namespace nipwave::crs {

/// A stack of fewer traces than this is divided by this many all the same: a single trace always has semblance 1.
inline constexpr float leastFold = 4;

struct Measure {
  double semblance = 0;
  double power = 0;  ///< of the stack, summed over the window
  double fold = 0;   ///< the sum of the traces' weights
};

/// The searches see a and b as the section shows them, along the smoothed ground. Attributes refer to the horizontal.
enum class Frame { AlongGround, Horizontal };

/// The same wavefronts, with a and b along the horizontal plane through the central point.
[[nodiscard]] CrsSurface levelled(const CrsSurface& alongGround, const GroundShape& ground, double v0);

/// The traces around one central point, and what they add up to along a CRS surface. For one thread at a time.
class Aperture {
 public:
  /// The plan and the samples must outlive it. The surfaces that it is given run along `ground`.
  Aperture(const Plan& plan, std::span<const TraceView> traces, double x, GroundShape ground = {});
  /// One gather on its own, with every trace taken to lie at its centre.
  Aperture(const Plan& plan, const Gather& gather);
  Aperture(const Plan& plan, const CmpWindow<Gather>& gathers, std::span<const Station> stations, int cmp,
           Frame frame = Frame::AlongGround);

  /// How far from a CMP the centres of the bins lie that may have traces in its aperture.
  [[nodiscard]] static double reach(const Plan& plan) { return plan.widestEdge() + plan.spacing / 2; }
  /// An upper estimate of the memory that one takes.
  [[nodiscard]] static double bytes(const Plan& plan) { return 100.0 * plan.mostCmps * plan.maxFold; }

  [[nodiscard]] const GroundShape& ground() const { return ground_; }
  [[nodiscard]] bool empty() const { return traces_.empty(); }
  /// The semblance of Neidell and Taner, with the taper and the mute as weights, in a window parallel to the surface.
  Measure measure(const CrsSurface& surface);
  [[nodiscard]] double semblance(const CrsSurface& surface) { return measure(surface).semblance; }
  /// After `measure`: the weighted mean of the traces, this many samples from the surface.
  [[nodiscard]] float stack(int lag) const {
    return sums_.amplitude[plan_.halfWindow + lag] / std::max(sums_.weight, leastWeight_);
  }

  /// As `measure`, but leaves in sums() the moments too, for one more lag at each end and with times in samples.
  Measure measureWithMoments(const CrsSurface& surface);
  [[nodiscard]] const SurfaceSums& sums() const { return sums_; }

  /// The weighted mean of the wavelets' normalised cross-correlation, were there an event on one surface and the
  /// traces stacked along the other: 1 for the same surface, and near 0 for surfaces that only cross.
  [[nodiscard]] double overlap(const CrsSurface& one, const CrsSurface& other);

  /// The weighted mean of how much c at each trace's midpoint exceeds c at the centre, as the event's dip changes.
  [[nodiscard]] double meanMoveoutChange(const CrsSurface& surface);

 private:
  const SurfaceQuery& queryFor(const CrsSurface& surface, int halfWindow);
  [[nodiscard]] Measure measured(int firstLag) const;
  /// Of `valueAt(m, h)`, over the traces that the surface's mute leaves, with the taper as weights.
  template <typename Value>
  [[nodiscard]] double meanOver(const CrsSurface& surface, Value valueAt);

  const Plan& plan_;
  std::vector<const float*> traces_;  ///< by ascending offset, so that the mute ends a loop
  std::vector<float> m_;
  std::vector<float> h2_;
  GroundShape ground_;
  std::vector<float> mz_;  ///< these three are empty on level ground
  std::vector<float> hx_;
  std::vector<float> hz_;
  float leastWeight_;  ///< fades the stack where the mute leaves next to nothing
  SurfaceSums sums_;
  SurfaceQuery query_{};
  double queryTime_ = absent;
  float offsetLimit_ = 0;
};

}  // namespace nipwave::crs
