// The coarse scan of the global search. Here a lane is a zero-offset time.
#include "nipwave/crs/kernels.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "nipwave/crs/scan_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nipwave::crs::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;
namespace {

using Floats = hn::CappedTag<float, mostLanes>;
using Ints = hn::RebindToSigned<Floats>;
using Vector = hn::Vec<Floats>;
using Integers = hn::Vec<Ints>;
constexpr Floats d;
constexpr Ints di;

HWY_INLINE Vector normalised(Vector value, float gain) {
  const Vector scaled = hn::Mul(value, hn::Set(d, gain));
  const Vector bounded = hn::Min(hn::Max(scaled, hn::Set(d, -1e12F)), hn::Set(d, 1e12F));
  return hn::IfThenZeroElse(hn::Lt(hn::Abs(bounded), hn::Set(d, silence * 1e-3F)), bounded);
}

HWY_INLINE Vector interpolated(const float* samples, Integers below, Vector fraction) {
  const Vector before = hn::GatherIndex(d, samples, below);
  return hn::MulAdd(fraction, hn::Sub(hn::GatherIndex(d, samples + 1, below), before), before);
}

HWY_INLINE void keepBetterBend(Vector score, int bend, Vector& best, Integers& bestBend) {
  const auto better = hn::Gt(score, best);
  best = hn::IfThenElse(better, score, best);
  bestBend = hn::IfThenElse(hn::RebindMask(di, better), hn::Set(di, bend), bestBend);
}

HWY_INLINE Integers pack(Vector real, Vector imaginary, float limit) {
  const auto rounded = [&](Vector part) HWY_ATTR {
    return hn::NearestInt(hn::Min(hn::Max(part, hn::Set(d, -limit)), hn::Set(d, limit)));
  };
  return hn::Add(hn::Mul(rounded(imaginary), hn::Set(di, 65536)), rounded(real));
}

HWY_INLINE void unpack(Integers value, Vector& real, Vector& imaginary) {
  const Integers low = hn::ShiftRight<16>(hn::ShiftLeft<16>(value));
  real = hn::ConvertTo(d, low);
  imaginary = hn::ConvertTo(d, hn::ShiftRight<16>(hn::Sub(value, low)));
}

HWY_INLINE Vector scoreOf(Integers sum, float scale, float penalty) {
  Vector real;
  Vector imaginary;
  unpack(sum, real, imaginary);
  return hn::MulSub(hn::MulAdd(real, real, hn::Mul(imaginary, imaginary)), hn::Set(d, scale), hn::Set(d, penalty));
}

/// One or two vectors of knots; two share the loads of the shifts.
template <bool twoVectors>
HWY_INLINE void scanKnots(const ScanQuery& query, int dip, int knot, float* score, std::int32_t* bend) {
  const int lanes = hn::Lanes(d);
  const Packed* stacks = query.stacks + knot;
  const std::int32_t* shifts = query.shifts + dip * query.shiftsPerDip;
  Vector best = hn::Zero(d);
  Vector nextBest = hn::Zero(d);
  Integers bestBend = hn::Zero(di);
  Integers nextBend = hn::Zero(di);
  for (int trial = 0; trial < std::ssize(query.penalties); ++trial, shifts += query.rows) {
    Integers sum = hn::Zero(di);
    Integers nextSum = hn::Zero(di);
    for (int row = 0; row < query.rows; ++row) {
      sum = hn::Add(sum, hn::LoadU(di, stacks + shifts[row]));
      if constexpr (twoVectors) nextSum = hn::Add(nextSum, hn::LoadU(di, stacks + shifts[row] + lanes));
    }
    const float penalty = query.penalties[trial];
    keepBetterBend(scoreOf(sum, query.scale, penalty), trial, best, bestBend);
    if constexpr (twoVectors) keepBetterBend(scoreOf(nextSum, query.scale, penalty), trial, nextBest, nextBend);
  }
  const int at = dip * query.knots + knot;
  hn::StoreU(best, d, score + at);
  hn::StoreU(bestBend, di, bend + at);
  if constexpr (twoVectors) {
    hn::StoreU(nextBest, d, score + at + lanes);
    hn::StoreU(nextBend, di, bend + at + lanes);
  }
}

}  // namespace

bool normaliseKernel(std::span<float> trace, float gain) {
  const int count = static_cast<int>(trace.size());
  Vector largest = hn::Zero(d);
  for (int i = 0; i < count; i += hn::Lanes(d)) {
    const Vector value = normalised(hn::LoadU(d, trace.data() + i), gain);
    largest = hn::Max(largest, hn::Abs(value));
    hn::StoreU(value, d, trace.data() + i);
  }
  return hn::GetLane(hn::MaxOfLanes(d, largest)) > 0;
}

void correlateKernel(const float* in, std::span<const float> taps, float* out, int count) {
  for (int i = 0; i < count; i += hn::Lanes(d)) {
    Vector sum = hn::Zero(d);
    for (size_t k = 0; k < taps.size(); ++k) sum = hn::MulAdd(hn::Set(d, taps[k]), hn::LoadU(d, in + i + k), sum);
    hn::StoreU(sum, d, out + i);
  }
}

void balanceKernel(float* real, float* imaginary, const float* power, float floor, int count) {
  for (int i = 0; i < count; i += hn::Lanes(d)) {
    const Vector gain = hn::Div(hn::Set(d, 1), hn::Sqrt(hn::Add(hn::LoadU(d, power + i), hn::Set(d, floor))));
    hn::StoreU(hn::Mul(hn::LoadU(d, real + i), gain), d, real + i);
    hn::StoreU(hn::Mul(hn::LoadU(d, imaginary + i), gain), d, imaginary + i);
  }
}

void resampleKernel(const ResampleQuery& query, float scale, float limit, Packed* out) {
  for (int i = 0; i < query.count; i += hn::Lanes(d)) {
    const Vector position = hn::Min(hn::Mul(hn::Iota(d, i), hn::Set(d, query.step)), hn::Set(d, query.lastPosition));
    const Integers below = hn::ConvertTo(di, position);
    const Vector fraction = hn::Sub(position, hn::ConvertTo(d, below));
    const Vector real = hn::Mul(interpolated(query.real, below, fraction), hn::Set(d, scale));
    const Vector imaginary = hn::Mul(interpolated(query.imaginary, below, fraction), hn::Set(d, scale));
    hn::StoreU(pack(real, imaginary, limit), di, out + i);
  }
}

/// NMO stretches, so the samples under one vector of times lie within one vector: a shuffle does a gather's work.
void stackMoveoutKernel(const MoveoutQuery& query, float scale, float limit, Packed* stack) {
  const MoveoutQuery local = query;  // so that no store can alias it
  const Integers lastLane = hn::Set(di, static_cast<int>(hn::Lanes(d)) - 1);
  for (int i = 0; i < local.count; i += hn::Lanes(d)) {
    Integers sum = hn::Zero(di);
    Integers fold = hn::Set(di, static_cast<int>(local.starts.size()));
    const Packed* trace = local.traces;
    for (const std::int32_t start : local.starts) {
      const std::int32_t* curve = local.positions + start + i;
      const std::int32_t first = curve[0] ^ (curve[0] >> 31);
      const Integers positions = hn::LoadU(di, curve);
      const Integers dead = hn::ShiftRight<31>(positions);
      const auto lanes = hn::IndicesFromVec(di, hn::And(hn::Sub(positions, hn::Set(di, first)), lastLane));
      sum = hn::Add(sum, hn::AndNot(dead, hn::TableLookupLanes(hn::LoadU(di, trace + first), lanes)));
      fold = hn::Add(fold, dead);
      trace += local.stride;
    }
    Vector real;
    Vector imaginary;
    unpack(sum, real, imaginary);
    const Vector gain = hn::Div(hn::Set(d, scale), hn::Sqrt(hn::Max(hn::ConvertTo(d, fold), hn::Set(d, 1))));
    hn::StoreU(pack(hn::Mul(real, gain), hn::Mul(imaginary, gain), limit), di, stack + i);
  }
}

void scanDipsKernel(const ScanQuery& query, float* score, std::int32_t* bend) {
  const ScanQuery local = query;  // so that no store can alias it
  const int lanes = hn::Lanes(d);
  for (int dip = 0; dip < local.dips; ++dip) {
    int knot = 0;
    for (; knot + 2 * lanes <= local.knots; knot += 2 * lanes) scanKnots<true>(local, dip, knot, score, bend);
    if (knot < local.knots) scanKnots<false>(local, dip, knot, score, bend);
  }
}

void keepBestKernel(const float* score, const std::int32_t* bend, int firstNode, int count, float* best,
                    std::int32_t* node) {
  for (int i = 0; i < count; i += hn::Lanes(d)) {
    const Vector offered = hn::LoadU(d, score + i);
    const Vector held = hn::LoadU(d, best + i);
    const auto better = hn::RebindMask(di, hn::Gt(offered, held));
    const auto offeredNode = hn::Add(hn::LoadU(di, bend + i), hn::Set(di, firstNode));
    hn::StoreU(hn::Max(offered, held), d, best + i);
    hn::StoreU(hn::IfThenElse(better, offeredNode, hn::LoadU(di, node + i)), di, node + i);
  }
}

}  // namespace nipwave::crs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nipwave::crs {

HWY_EXPORT(normaliseKernel);
HWY_EXPORT(correlateKernel);
HWY_EXPORT(balanceKernel);
HWY_EXPORT(resampleKernel);
HWY_EXPORT(stackMoveoutKernel);
HWY_EXPORT(scanDipsKernel);
HWY_EXPORT(keepBestKernel);

bool normalise(std::span<float> trace, float gain) { return HWY_DYNAMIC_DISPATCH(normaliseKernel)(trace, gain); }

void correlate(const float* in, std::span<const float> taps, float* out, int count) {
  HWY_DYNAMIC_DISPATCH(correlateKernel)(in, taps, out, count);
}

void balance(float* real, float* imaginary, const float* power, float floor, int count) {
  HWY_DYNAMIC_DISPATCH(balanceKernel)(real, imaginary, power, floor, count);
}

void resample(const ResampleQuery& query, float scale, float limit, Packed* out) {
  HWY_DYNAMIC_DISPATCH(resampleKernel)(query, scale, limit, out);
}

void stackMoveout(const MoveoutQuery& query, float scale, float limit, Packed* stack) {
  HWY_DYNAMIC_DISPATCH(stackMoveoutKernel)(query, scale, limit, stack);
}

void scanDips(const ScanQuery& query, float* score, std::int32_t* bend) {
  HWY_DYNAMIC_DISPATCH(scanDipsKernel)(query, score, bend);
}

void keepBest(const float* score, const std::int32_t* bend, int firstNode, int count, float* best, std::int32_t* node) {
  HWY_DYNAMIC_DISPATCH(keepBestKernel)(score, bend, firstNode, count, best, node);
}

}  // namespace nipwave::crs
#endif
