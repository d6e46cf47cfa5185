// Shorthand for kernels that put a sample of a trace in each lane. Highway includes it once for each vector target.
#if defined(NIPWAVE_SHOT_LANES) == defined(HWY_TARGET_TOGGLE)
#ifdef NIPWAVE_SHOT_LANES
#undef NIPWAVE_SHOT_LANES
#else
#define NIPWAVE_SHOT_LANES
#endif

#include <hwy/highway.h>

#include "nipwave/migration/shots/kernels.hpp"

HWY_BEFORE_NAMESPACE();
namespace nipwave::shots::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

inline constexpr hn::CappedTag<float, mostLanes> df;
inline constexpr hn::RebindToSigned<decltype(df)> dn;
inline constexpr int laneCount = hn::MaxLanes(df);
using Lanes = hn::Vec<decltype(df)>;
using Flags = hn::Mask<decltype(df)>;

HWY_INLINE Lanes all(double value) { return hn::Set(df, static_cast<float>(value)); }
HWY_INLINE bool any(Flags flags) { return !hn::AllFalse(df, flags); }

}  // namespace nipwave::shots::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
