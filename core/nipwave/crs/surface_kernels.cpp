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

template <bool withSlopes>
HWY_INLINE void placeTraces(const SurfaceQuery query, SurfaceSums& sums) {
  const Vector zero = hn::Zero(d);
  const Vector muteSlope = hn::Set(d, 1 / (muteRamp * query.muteLimit));
  Vector weight = zero;
  for (int i = 0; i < query.count; i += hn::Lanes(d)) {
    const Vector m = hn::LoadU(d, query.m + i);
    const Vector h2 = hn::LoadU(d, query.h2 + i);
    const Vector plane = hn::MulAdd(hn::Set(d, query.a), m, hn::Set(d, query.t0));
    const Vector moveout = hn::Mul(hn::Set(d, query.c), h2);
    const Vector zeroOffset = hn::MulAdd(plane, plane, hn::Mul(hn::Set(d, query.b), hn::Mul(m, m)));
    const Vector t = hn::Sqrt(hn::Max(hn::Add(zeroOffset, moveout), hn::Set(d, 1e-2F)));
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
      hn::StoreU(hn::Mul(hn::Mul(m, m), half), d, &sums.slopes[1][i]);
      hn::StoreU(hn::Mul(h2, half), d, &sums.slopes[2][i]);
    }
  }
  sums.weight = total(weight);
}

HWY_INLINE void sumSlopes(int count, SurfaceSums& sums) {
  for (int p = 0, product = 0; p < 3; ++p) {
    for (int q = p; q < 3; ++q, ++product) {
      Vector first = hn::Zero(d);
      Vector second = hn::Zero(d);
      for (int i = 0; i < count; i += hn::Lanes(d)) {
        const Vector weighted = hn::Mul(hn::LoadU(d, &sums.weights[i]), hn::LoadU(d, &sums.slopes[p][i]));
        first = hn::Add(first, weighted);
        second = hn::MulAdd(weighted, hn::LoadU(d, &sums.slopes[q][i]), second);
      }
      if (q == p) sums.slope[p] = total(first);
      sums.slopeProducts[product] = total(second);
    }
  }
}

HWY_INLINE Vector windowOf(const float* samples, float fraction) {
  const Vector before = hn::LoadU(d, samples);
  return hn::MulAdd(hn::Set(d, fraction), hn::Sub(hn::LoadU(d, samples + 1), before), before);
}

HWY_INLINE void accumulate(Vector value, float weight, Vector& amplitude, Vector& energy) {
  const Vector weighted = hn::Mul(hn::Set(d, weight), value);
  amplitude = hn::Add(amplitude, weighted);
  energy = hn::MulAdd(weighted, value, energy);
}

}  // namespace

void sumAlongSurfaceKernel(const SurfaceQuery& query, SurfaceSums& sums) {
  placeTraces<false>(query, sums);
  const std::int32_t* below = sums.below.data();
  const float* fractions = sums.fractions.data();
  const float* weights = sums.weights.data();
  for (int lag = 0; lag <= 2 * query.halfWindow; lag += hn::Lanes(d)) {
    const ptrdiff_t start = lag - query.halfWindow;
    // Two traces at a time hide the latency of the sums.
    Vector amplitude = hn::Zero(d);
    Vector energy = hn::Zero(d);
    Vector oddAmplitude = hn::Zero(d);
    Vector oddEnergy = hn::Zero(d);
    int i = 0;
    for (; i + 1 < query.count; i += 2) {
      accumulate(windowOf(query.traces[i] + start + below[i], fractions[i]), weights[i], amplitude, energy);
      accumulate(windowOf(query.traces[i + 1] + start + below[i + 1], fractions[i + 1]), weights[i + 1], oddAmplitude,
                 oddEnergy);
    }
    if (i < query.count) {
      accumulate(windowOf(query.traces[i] + start + below[i], fractions[i]), weights[i], amplitude, energy);
    }
    hn::StoreU(hn::Add(amplitude, oddAmplitude), d, &sums.amplitude[lag]);
    hn::StoreU(hn::Add(energy, oddEnergy), d, &sums.energy[lag]);
  }
}

void sumWithMomentsKernel(const SurfaceQuery& query, SurfaceSums& sums) {
  placeTraces<true>(query, sums);
  sumSlopes(query.count, sums);
  for (int lag = 0; lag <= 2 * query.halfWindow; lag += hn::Lanes(d)) {
    const ptrdiff_t start = lag - query.halfWindow;
    Vector amplitude = hn::Zero(d);
    Vector energy = hn::Zero(d);
    Vector byA = hn::Zero(d);
    Vector byB = hn::Zero(d);
    Vector byC = hn::Zero(d);
    for (int i = 0; i < query.count; ++i) {
      const Vector value = windowOf(query.traces[i] + start + sums.below[i], sums.fractions[i]);
      const Vector weighted = hn::Mul(hn::Set(d, sums.weights[i]), value);
      amplitude = hn::Add(amplitude, weighted);
      energy = hn::MulAdd(weighted, value, energy);
      byA = hn::MulAdd(weighted, hn::Set(d, sums.slopes[0][i]), byA);
      byB = hn::MulAdd(weighted, hn::Set(d, sums.slopes[1][i]), byB);
      byC = hn::MulAdd(weighted, hn::Set(d, sums.slopes[2][i]), byC);
    }
    hn::StoreU(amplitude, d, &sums.amplitude[lag]);
    hn::StoreU(energy, d, &sums.energy[lag]);
    hn::StoreU(byA, d, &sums.moment[0][lag]);
    hn::StoreU(byB, d, &sums.moment[1][lag]);
    hn::StoreU(byC, d, &sums.moment[2][lag]);
  }
}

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
