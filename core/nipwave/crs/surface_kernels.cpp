// True semblance on prestack traces. Traveltimes are computed with one trace to a lane, and the sums with one lag of
// the window to a lane, so that every load is contiguous.
#include "nipwave/crs/kernels.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "nipwave/crs/surface_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nipwave::crs::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;
namespace {

using Floats = hn::CappedTag<float, mostLanes>;
using Ints = hn::RebindToSigned<Floats>;
using Vector = hn::Vec<Floats>;
constexpr Floats d;

HWY_INLINE float total(Vector v) { return hn::GetLane(hn::SumOfLanes(d, v)); }
HWY_INLINE Vector unitRange(Vector v) { return hn::Min(hn::Max(v, hn::Zero(d)), hn::Set(d, 1)); }

template <bool withSlopes, bool rugged>
HWY_INLINE void placeTraces(const SurfaceQuery query, SurfaceSums& sums) {
  const Vector zero = hn::Zero(d);
  const Vector muteSlope = hn::Set(d, 1 / (muteRamp * query.muteLimit));
  Vector weight = zero;
  for (int i = 0; i < query.count; i += hn::Lanes(d)) {
    const Vector m = hn::LoadU(d, query.m + i);
    Vector across = m;  // the midpoint's displacement across the central ray, over cos(beta)
    Vector h2 = hn::LoadU(d, query.h2 + i);
    Vector plane = hn::MulAdd(hn::Set(d, query.a), m, hn::Set(d, query.t0));
    Vector lead = zero;
    if constexpr (rugged) {
      const Vector mz = hn::LoadU(d, query.mz + i);
      const Vector h = hn::MulAdd(hn::Set(d, query.tanBeta), hn::LoadU(d, query.hz + i), hn::LoadU(d, query.hx + i));
      across = hn::MulAdd(hn::Set(d, query.tanBeta), mz, m);
      h2 = hn::Mul(h, h);
      lead = hn::Mul(hn::Set(d, query.timePerDepth), mz);
      plane = hn::Sub(plane, lead);
    }
    const Vector moveout = hn::Mul(hn::Set(d, query.c), h2);
    const Vector zeroOffset = hn::MulAdd(plane, plane, hn::Mul(hn::Set(d, query.b), hn::Mul(across, across)));
    const Vector square = hn::Max(hn::Add(zeroOffset, moveout), hn::Set(d, 1e-2F));
    Vector t = hn::Sqrt(square);
    if constexpr (rugged) {
      // The hyperbola takes the rays to be straight. Under faster rock they emerge more steeply.
      const Vector straight = hn::Div(moveout, square);
      const auto cosine = [](Vector sine2) HWY_ATTR { return hn::Sqrt(unitRange(hn::Sub(hn::Set(d, 1), sine2))); };
      t = hn::NegMulAdd(lead, hn::Sub(cosine(hn::Mul(hn::Set(d, query.openingScale), straight)), cosine(straight)), t);
    }
    const Vector position = hn::Sub(t, hn::Set(d, query.firstTime));

    const auto exists = hn::And(hn::FirstN(d, query.count - i), hn::Gt(hn::Min(plane, zeroOffset), zero));
    const auto recorded = hn::And(hn::Ge(position, zero), hn::Le(position, hn::Set(d, query.lastPosition)));
    const auto live = hn::And(exists, recorded);
    const Vector taper = unitRange(hn::Mul(hn::Sub(hn::Set(d, query.edge), hn::Abs(m)), hn::Set(d, query.taperSlope)));
    const Vector mute = unitRange(hn::Mul(hn::Sub(hn::Set(d, query.muteLimit), moveout), muteSlope));
    const Vector w = hn::IfThenElseZero(live, hn::Mul(taper, mute));
    const Vector safe = hn::IfThenElseZero(live, position);
    const auto below = hn::ConvertTo(Ints(), safe);
    hn::StoreU(below, Ints(), &sums.below[i]);
    hn::StoreU(hn::Sub(safe, hn::ConvertTo(d, below)), d, &sums.fractions[i]);
    hn::StoreU(w, d, &sums.weights[i]);
    weight = hn::Add(weight, w);
    if constexpr (withSlopes) {
      const Vector half = hn::Div(hn::Set(d, 0.5F), t);
      hn::StoreU(hn::Mul(hn::Mul(hn::Add(plane, plane), m), half), d, &sums.slopes[0][i]);
      hn::StoreU(hn::Mul(hn::Mul(across, across), half), d, &sums.slopes[1][i]);
      hn::StoreU(hn::Mul(h2, half), d, &sums.slopes[2][i]);
    }
  }
  sums.weight = total(weight);
}

HWY_INLINE void sumSlopes(int count, SurfaceSums& sums) {
  Vector a = hn::Zero(d), b = a, c = a, aa = a, ab = a, ac = a, bb = a, bc = a, cc = a;
  for (int i = 0; i < count; i += hn::Lanes(d)) {
    const Vector weight = hn::LoadU(d, &sums.weights[i]);
    const Vector byA = hn::LoadU(d, &sums.slopes[0][i]);
    const Vector byB = hn::LoadU(d, &sums.slopes[1][i]);
    const Vector byC = hn::LoadU(d, &sums.slopes[2][i]);
    const Vector weightedA = hn::Mul(weight, byA);
    const Vector weightedB = hn::Mul(weight, byB);
    const Vector weightedC = hn::Mul(weight, byC);
    a = hn::Add(a, weightedA);
    b = hn::Add(b, weightedB);
    c = hn::Add(c, weightedC);
    aa = hn::MulAdd(weightedA, byA, aa);
    ab = hn::MulAdd(weightedA, byB, ab);
    ac = hn::MulAdd(weightedA, byC, ac);
    bb = hn::MulAdd(weightedB, byB, bb);
    bc = hn::MulAdd(weightedB, byC, bc);
    cc = hn::MulAdd(weightedC, byC, cc);
  }
  sums.slope = {total(a), total(b), total(c)};
  sums.slopeProducts = {total(aa), total(ab), total(ac), total(bb), total(bc), total(cc)};
}

HWY_INLINE Vector windowOf(const float* samples, float fraction) {
  const Vector before = hn::LoadU(d, samples);
  return hn::MulAdd(hn::Set(d, fraction), hn::Sub(hn::LoadU(d, samples + 1), before), before);
}

HWY_INLINE Vector accumulate(Vector value, float weight, Vector& amplitude, Vector& energy) {
  const Vector weighted = hn::Mul(hn::Set(d, weight), value);
  amplitude = hn::Add(amplitude, weighted);
  energy = hn::MulAdd(weighted, value, energy);
  return weighted;
}

/// One or two vectors of lags, from `lag` on. Two share what is loaded for each trace, as a window on narrow vectors
/// needs.
template <bool withMoments, bool twoVectors>
HWY_INLINE void sumWindows(const SurfaceQuery& query, int lag, SurfaceSums& sums) {
  const int lanes = hn::Lanes(d);
  const ptrdiff_t start = lag - query.halfWindow;
  Vector amplitude = hn::Zero(d), energy = amplitude, byA = amplitude, byB = amplitude, byC = amplitude;
  Vector nextAmplitude = hn::Zero(d), nextEnergy = amplitude, nextByA = amplitude, nextByB = amplitude,
         nextByC = amplitude;
  const auto add = [&](int trace, int skip, Vector& sum, Vector& squares, Vector& a, Vector& b, Vector& c) HWY_ATTR {
    const Vector value = windowOf(query.traces[trace] + start + skip + sums.below[trace], sums.fractions[trace]);
    const Vector weighted = accumulate(value, sums.weights[trace], sum, squares);
    if constexpr (withMoments) {
      a = hn::MulAdd(weighted, hn::Set(d, sums.slopes[0][trace]), a);
      b = hn::MulAdd(weighted, hn::Set(d, sums.slopes[1][trace]), b);
      c = hn::MulAdd(weighted, hn::Set(d, sums.slopes[2][trace]), c);
    }
  };
  // With one vector, the second set of sums takes every other trace, which hides the latency of the additions.
  constexpr int tracesAtOnce = twoVectors ? 1 : 2;
  int trace = 0;
  for (; trace + tracesAtOnce <= query.count; trace += tracesAtOnce) {
    add(trace, 0, amplitude, energy, byA, byB, byC);
    add(trace + tracesAtOnce - 1, twoVectors ? lanes : 0, nextAmplitude, nextEnergy, nextByA, nextByB, nextByC);
  }
  if (trace < query.count) add(trace, 0, amplitude, energy, byA, byB, byC);

  const auto store = [&](Vector first, Vector next, std::vector<float>& to) HWY_ATTR {
    hn::StoreU(twoVectors ? first : hn::Add(first, next), d, &to[lag]);
    if constexpr (twoVectors) hn::StoreU(next, d, &to[lag + lanes]);
  };
  store(amplitude, nextAmplitude, sums.amplitude);
  store(energy, nextEnergy, sums.energy);
  if constexpr (withMoments) {
    store(byA, nextByA, sums.moment[0]);
    store(byB, nextByB, sums.moment[1]);
    store(byC, nextByC, sums.moment[2]);
  }
}

template <bool withMoments>
HWY_INLINE void sumSurface(const SurfaceQuery& query, SurfaceSums& sums) {
  if (query.mz) {
    placeTraces<withMoments, true>(query, sums);
  } else {
    placeTraces<withMoments, false>(query, sums);
  }
  if constexpr (withMoments) sumSlopes(query.count, sums);
  const int lanes = hn::Lanes(d);
  const int lags = 2 * query.halfWindow + 1;
  int lag = 0;
  for (; lag + lanes < lags; lag += 2 * lanes) sumWindows<withMoments, true>(query, lag, sums);
  if (lag < lags) sumWindows<withMoments, false>(query, lag, sums);
}

}  // namespace

void sumAlongSurfaceKernel(const SurfaceQuery& query, SurfaceSums& sums) { sumSurface<false>(query, sums); }

void sumWithMomentsKernel(const SurfaceQuery& query, SurfaceSums& sums) { sumSurface<true>(query, sums); }

}  // namespace nipwave::crs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nipwave::crs {

HWY_EXPORT(sumAlongSurfaceKernel);
HWY_EXPORT(sumWithMomentsKernel);

SurfaceSums::SurfaceSums(int traces, int lags)
    : amplitude(paddedToLanes(lags)),
      energy(amplitude),
      moment{amplitude, amplitude, amplitude},
      below(paddedToLanes(traces)),
      fractions(below.size()),
      weights(fractions),
      slopes{fractions, fractions, fractions} {}

void sumAlongSurface(const SurfaceQuery& query, SurfaceSums& sums) {
  HWY_DYNAMIC_DISPATCH(sumAlongSurfaceKernel)(query, sums);
}

void sumWithMoments(const SurfaceQuery& query, SurfaceSums& sums) {
  HWY_DYNAMIC_DISPATCH(sumWithMomentsKernel)(query, sums);
}

std::vector<std::string> vectorTargets() {
  std::vector<std::string> names;
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) names.emplace_back(hwy::TargetName(target));
  return names;
}

VectorTargetChoice::VectorTargetChoice(const std::string& name) {
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    if (name == hwy::TargetName(target)) hwy::SetSupportedTargetsForTest(target);
  }
}

VectorTargetChoice::~VectorTargetChoice() { hwy::SetSupportedTargetsForTest(0); }

}  // namespace nipwave::crs
#endif
