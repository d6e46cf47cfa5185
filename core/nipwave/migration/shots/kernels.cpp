#include "nipwave/migration/shots/kernels.hpp"

#include <algorithm>
#include <vector>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "nipwave/migration/shots/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nipwave::shots::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;
namespace {

using Floats = hn::CappedTag<float, mostLanes>;
using Vector = hn::Vec<Floats>;
constexpr Floats d;
constexpr hn::RebindToSigned<Floats> di;

/// Where each trace's samples start for one trial, from t^2 = t0^2 + 2 t0 (P . d) + |P|^2 |d|^2.
HWY_INLINE void findStarts(const BlockScan& scan, Trial trial, std::int32_t* starts) {
  const Vector time = hn::Set(d, scan.time);
  const Vector slownessSquared = hn::Set(d, trial.slope * trial.slope + trial.rise * trial.rise);
  for (int i = 0; i < scan.traces; i += static_cast<int>(hn::Lanes(d))) {
    const Vector along = hn::LoadU(d, scan.along + i);
    const Vector inward = hn::LoadU(d, scan.inward + i);
    const Vector plane = hn::MulSub(along, hn::Set(d, trial.slope), hn::Mul(inward, hn::Set(d, trial.rise)));
    const Vector squared = hn::MulAdd(slownessSquared, hn::MulAdd(along, along, hn::Mul(inward, inward)),
                                      hn::Mul(time, hn::Add(time, hn::Add(plane, plane))));
    const Vector shift = hn::Sub(hn::Sqrt(hn::Max(squared, hn::Zero(d))), time);
    const Vector bounded = hn::Min(hn::Max(shift, hn::Set(d, scan.earliest)), hn::Set(d, scan.latest));
    hn::StoreU(hn::Add(hn::NearestInt(bounded), hn::Mul(hn::Iota(di, i), hn::Set(di, scan.stride))), di, starts + i);
  }
}

HWY_INLINE void keepLarger(Vector stack, int index, float* peak, std::int32_t* trial) {
  const Vector known = hn::LoadU(d, peak);
  const auto larger = hn::RebindMask(di, hn::Gt(hn::Abs(stack), known));
  hn::StoreU(hn::Max(hn::Abs(stack), known), d, peak);
  hn::StoreU(hn::IfThenElse(larger, hn::Set(di, index), hn::LoadU(di, trial)), di, trial);
}

}  // namespace

void sumRowsKernel(std::span<const float* const> rows, std::span<const float> weights, std::span<float> out) {
  const size_t lanes = hn::Lanes(d);
  size_t k = 0;
  for (; out.size() >= 2 * lanes && k < out.size(); k += 2 * lanes) {
    k = std::min(k, out.size() - 2 * lanes);  // the last pair overlaps the one before
    Vector sum = hn::Zero(d);
    Vector nextSum = hn::Zero(d);
    for (size_t i = 0; i < rows.size(); ++i) {
      const Vector weight = hn::Set(d, weights[i]);
      sum = hn::MulAdd(weight, hn::LoadU(d, rows[i] + k), sum);
      nextSum = hn::MulAdd(weight, hn::LoadU(d, rows[i] + k + lanes), nextSum);
    }
    hn::StoreU(sum, d, &out[k]);
    hn::StoreU(nextSum, d, &out[k + lanes]);
  }
  for (; k < out.size(); ++k) {
    out[k] = 0;
    for (size_t i = 0; i < rows.size(); ++i) out[k] += weights[i] * rows[i][k];
  }
}

void scanBlockKernel(const BlockScan& scan, float* peak, std::int32_t* trial) {
  const auto lanes = static_cast<int>(hn::Lanes(d));
  std::vector<std::int32_t> starts(scan.traces + mostLanes);
  for (int index = 0; index < std::ssize(scan.trials); ++index) {
    findStarts(scan, scan.trials[index], starts.data());
    for (int k = 0; k < blockSamples; k += 2 * lanes) {
      Vector sum = hn::Zero(d);
      Vector nextSum = hn::Zero(d);
      for (int i = 0; i < scan.traces; ++i) {
        sum = hn::Add(sum, hn::LoadU(d, scan.samples + starts[i] + k));
        nextSum = hn::Add(nextSum, hn::LoadU(d, scan.samples + starts[i] + k + lanes));
      }
      keepLarger(sum, index, peak + k, trial + k);
      keepLarger(nextSum, index, peak + k + lanes, trial + k + lanes);
    }
  }
}

}  // namespace nipwave::shots::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nipwave::shots {

HWY_EXPORT(sumRowsKernel);
HWY_EXPORT(scanBlockKernel);

void sumRows(std::span<const float* const> rows, std::span<const float> weights, std::span<float> out) {
  HWY_DYNAMIC_DISPATCH(sumRowsKernel)(rows, weights, out);
}

void scanBlock(const BlockScan& scan, std::span<float, blockSamples> peak,
               std::span<std::int32_t, blockSamples> trial) {
  std::ranges::fill(peak, 0.0F);
  std::ranges::fill(trial, 0);
  HWY_DYNAMIC_DISPATCH(scanBlockKernel)(scan, peak.data(), trial.data());
}

}  // namespace nipwave::shots
#endif
