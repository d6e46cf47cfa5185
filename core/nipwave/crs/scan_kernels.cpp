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

/// NMO stretches, so the samples under one vector of times lie within one vector: a shuffle does a gather's work.
template <typename Indices>
HWY_INLINE Vector interpolated(const float* samples, Indices indices, Vector fraction) {
  const Vector before = hn::TableLookupLanes(hn::LoadU(d, samples), indices);
  const Vector after = hn::TableLookupLanes(hn::LoadU(d, samples + 1), indices);
  return hn::MulAdd(fraction, hn::Sub(after, before), before);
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

HWY_INLINE Vector scoreOf(Integers sum, float scale, float penalty) {
  const Integers low = hn::ShiftRight<16>(hn::ShiftLeft<16>(sum));
  const Vector real = hn::ConvertTo(d, low);
  const Vector imaginary = hn::ConvertTo(d, hn::ShiftRight<16>(hn::Sub(sum, low)));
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

void stackMoveoutKernel(const MoveoutQuery& query, int first, int count, float scale, float limit, Packed* stack) {
  const Vector zero = hn::Zero(d);
  const Vector one = hn::Set(d, 1);
  const Vector last = hn::Set(d, query.lastPosition);
  const auto lastLane = hn::Set(di, static_cast<int>(hn::Lanes(d)) - 1);
  const float muteRatio = query.muteRatio * (1 - muteRamp / 2);
  for (int i = 0; i < count; i += hn::Lanes(d)) {
    const Vector t0 = hn::Max(hn::Add(hn::Iota(d, first + i), hn::Set(d, query.firstTime)), zero);
    const Vector squared = hn::Mul(t0, t0);
    const Vector muteLimit = hn::Mul(squared, hn::Set(d, muteRatio));
    Vector realSum = zero;
    Vector imaginarySum = zero;
    Vector fold = zero;
    for (size_t trace = 0; trace < query.h2.size(); ++trace) {
      const Vector moveout = hn::Set(d, query.c * query.h2[trace]);
      const auto unmuted = hn::Lt(moveout, muteLimit);
      if (hn::AllFalse(d, unmuted)) break;
      const Vector wanted = hn::Sub(hn::Sqrt(hn::Add(squared, moveout)), hn::Set(d, query.firstTime));
      const Vector position = hn::Min(hn::Max(wanted, zero), last);
      const auto live = hn::And(unmuted, hn::Eq(position, wanted));
      const auto below = hn::ConvertTo(di, position);
      const Vector fraction = hn::Sub(position, hn::ConvertTo(d, below));
      const int start = hn::GetLane(below);
      const auto indices = hn::IndicesFromVec(d, hn::Min(hn::Sub(below, hn::Set(di, start)), lastLane));
      const size_t at = trace * query.stride + start;
      realSum = hn::Add(realSum, hn::IfThenElseZero(live, interpolated(query.real + at, indices, fraction)));
      imaginarySum =
          hn::Add(imaginarySum, hn::IfThenElseZero(live, interpolated(query.imaginary + at, indices, fraction)));
      fold = hn::Add(fold, hn::IfThenElseZero(live, one));
    }
    const Vector gain = hn::Sqrt(hn::Div(hn::Set(d, scale * scale * query.h2.size()), hn::Max(fold, one)));
    hn::StoreU(pack(hn::Mul(realSum, gain), hn::Mul(imaginarySum, gain), limit), di, stack + i);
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

void keepBestPairKernel(const float* near, const float* far, float cap, float penalty, int count, float* best) {
  const Vector most = hn::Set(d, cap);
  for (int i = 0; i < count; i += hn::Lanes(d)) {
    const Vector sum = hn::Add(hn::Min(hn::LoadU(d, near + i), most), hn::Min(hn::LoadU(d, far + i), most));
    hn::StoreU(hn::Max(hn::LoadU(d, best + i), hn::Sub(sum, hn::Set(d, penalty))), d, best + i);
  }
}

}  // namespace nipwave::crs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nipwave::crs {

HWY_EXPORT(normaliseKernel);
HWY_EXPORT(correlateKernel);
HWY_EXPORT(balanceKernel);
HWY_EXPORT(stackMoveoutKernel);
HWY_EXPORT(scanDipsKernel);
HWY_EXPORT(keepBestKernel);
HWY_EXPORT(keepBestPairKernel);

bool normalise(std::span<float> trace, float gain) { return HWY_DYNAMIC_DISPATCH(normaliseKernel)(trace, gain); }

void correlate(const float* in, std::span<const float> taps, float* out, int count) {
  HWY_DYNAMIC_DISPATCH(correlateKernel)(in, taps, out, count);
}

void balance(float* real, float* imaginary, const float* power, float floor, int count) {
  HWY_DYNAMIC_DISPATCH(balanceKernel)(real, imaginary, power, floor, count);
}

void stackMoveout(const MoveoutQuery& query, int first, int count, float scale, float limit, Packed* stack) {
  HWY_DYNAMIC_DISPATCH(stackMoveoutKernel)(query, first, count, scale, limit, stack);
}

void scanDips(const ScanQuery& query, float* score, std::int32_t* bend) {
  HWY_DYNAMIC_DISPATCH(scanDipsKernel)(query, score, bend);
}

void keepBest(const float* score, const std::int32_t* bend, int firstNode, int count, float* best, std::int32_t* node) {
  HWY_DYNAMIC_DISPATCH(keepBestKernel)(score, bend, firstNode, count, best, node);
}

void keepBestPair(const float* near, const float* far, float cap, float penalty, int count, float* best) {
  HWY_DYNAMIC_DISPATCH(keepBestPairKernel)(near, far, cap, penalty, count, best);
}

}  // namespace nipwave::crs
#endif
