#include "nipwave/migration/depth/summation.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "nipwave/migration/depth/summation.cpp"
#include <hwy/cache_control.h>
#include <hwy/foreach_target.h>  // must come before highway.h
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nipwave::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using CellTag = hn::CappedTag<float, TableGrid::widestVector>;

/// A triangle is a sum of ever wider boxes, so each level costs only the boxes that it adds.
void smoothByTriangles(const float* trace, const FilterBankLayout& layout, float* bank) {
  const CellTag d;
  const auto lanes = static_cast<int>(hn::Lanes(d));
  for (int i = 0; i < layout.samples; i += lanes) {
    auto box = hn::LoadU(d, trace + i);
    auto triangle = box;
    int width = 1;
    for (int level = 0; level < layout.levels; ++level) {
      for (; width < level * layout.widthStep; ++width) {
        box += hn::LoadU(d, trace + i - width) + hn::LoadU(d, trace + i + width);
        triangle += box;
      }
      hn::StoreU(triangle * hn::Set(d, 1.0F / static_cast<float>(width * width)), d,
                 bank + level * layout.levelSize() + 1 + i);
    }
  }
}

void convolveInPhases(const float* padded, int samples, std::span<const float> taps, float* fine) {
  static_assert(oversampling == 4);
  const CellTag d;
  const auto lanes = static_cast<int>(hn::Lanes(d));
  for (int i = 0; i < samples; i += 2 * lanes) {
    auto a0 = hn::Zero(d), a1 = a0, a2 = a0, a3 = a0, b0 = a0, b1 = a0, b2 = a0, b3 = a0;
    const float* input = padded + i;
    for (size_t tap = 0; tap < taps.size(); tap += oversampling, ++input) {
      const auto a = hn::LoadU(d, input), b = hn::LoadU(d, input + lanes);
      const auto addPhase = [&](size_t phase, auto& first, auto& second) HWY_ATTR {
        const auto factor = hn::Set(d, taps[tap + phase]);
        first = hn::MulAdd(a, factor, first);
        second = hn::MulAdd(b, factor, second);
      };
      addPhase(0, a0, b0);
      addPhase(1, a1, b1);
      addPhase(2, a2, b2);
      addPhase(3, a3, b3);
    }
    hn::StoreInterleaved4(a0, a1, a2, a3, d, fine + oversampling * i);
    hn::StoreInterleaved4(b0, b1, b2, b3, d, fine + oversampling * (i + lanes));
  }
}

void sumTraces(std::span<const float* const> traces, const float* weights, int samples, float* HWY_RESTRICT sums) {
  const CellTag d;
  const auto lanes = static_cast<int>(hn::Lanes(d));
  int i = 0;
  for (; i + 4 * lanes <= samples; i += 4 * lanes) {
    auto s0 = hn::Zero(d), s1 = s0, s2 = s0, s3 = s0;
    for (size_t k = 0; k < traces.size(); ++k) {
      const auto weight = hn::Set(d, weights[k]);
      const float* trace = traces[k] + i;
      s0 = hn::MulAdd(weight, hn::LoadU(d, trace), s0);
      s1 = hn::MulAdd(weight, hn::LoadU(d, trace + lanes), s1);
      s2 = hn::MulAdd(weight, hn::LoadU(d, trace + 2 * lanes), s2);
      s3 = hn::MulAdd(weight, hn::LoadU(d, trace + 3 * lanes), s3);
    }
    hn::StoreU(s0, d, sums + i);
    hn::StoreU(s1, d, sums + i + lanes);
    hn::StoreU(s2, d, sums + i + 2 * lanes);
    hn::StoreU(s3, d, sums + i + 3 * lanes);
  }
  for (; i < samples; i += lanes) {
    auto sum = hn::Zero(d);
    for (size_t k = 0; k < traces.size(); ++k)
      sum = hn::MulAdd(hn::Set(d, weights[k]), hn::LoadU(d, traces[k] + i), sum);
    hn::StoreU(sum, d, sums + i);
  }
}

void sumDownColumn(const OperatorLayout& given, const ColumnOperator& column, const float* HWY_RESTRICT bank,
                   float* HWY_RESTRICT image) {
  // Copies, which no store to the image can be thought to change.
  const OperatorLayout layout = given;
  const ColumnOperator along = column;
  const CellTag d;
  const hn::RebindToSigned<CellTag> di;
  const auto lanes = static_cast<int>(hn::Lanes(d));
  const auto zero = hn::Zero(d);
  const auto perSecond = hn::Set(d, static_cast<float>(1 / layout.time.step()));
  // One for the leading zero, and a half so that truncation finds the nearest sample.
  const auto positionAtZero = hn::Set(d, static_cast<float>(layout.time.position(along.delay) + 1.5));
  const auto pastEnd = hn::Set(d, static_cast<float>(layout.bank.samples + 1));
  const auto perDepth = hn::Set(d, 1.0F / static_cast<float>(layout.depthsPerCell));
  // The wavefront's curvature delays a beam by half its variance times d2t/dx2, and that is pi times the fourth power
  // of a table's weight.
  const auto bending = hn::Set(d, std::numbers::pi_v<float> / 2 * along.variance);
  const auto lastLevel = static_cast<float>(layout.bank.levels - 1);

  const auto weightAt = [&](int row) HWY_ATTR {
    const auto mute = hn::Iota(d, static_cast<float>(row) - along.muteRow) * hn::Set(d, along.muteRise);
    return hn::LoadU(d, along.source.weight + row) * hn::LoadU(d, along.receiver.weight + row) *
           hn::Clamp(mute, zero, hn::Set(d, 1)) * hn::Set(d, along.weight);
  };
  const auto positionAt = [&](int row, auto delay) HWY_ATTR {
    auto time = hn::LoadU(d, along.source.time + row) + hn::LoadU(d, along.receiver.time + row) + delay;
    time = hn::MulAdd(hn::LoadU(d, along.source.slope + row), hn::Set(d, along.sourceShift), time);
    time = hn::MulAdd(hn::LoadU(d, along.receiver.slope + row), hn::Set(d, along.receiverShift), time);
    return hn::MulAdd(time, perSecond, positionAtZero);
  };

  const int firstLive =
      std::max({static_cast<int>(along.muteRow), along.source.firstRow - 1, along.receiver.firstRow - 1, 0});
  // Neither the tables nor the sums fit in the cache, so the next column's are fetched while this one gathers.
  const std::ptrdiff_t nextColumn = 3 * (along.receiver.slope - along.receiver.time);
  for (const TableColumn& table : {along.source, along.receiver}) {
    for (const float* values : {table.time, table.slope, table.weight}) hwy::Prefetch(values + nextColumn + firstLive);
  }
  for (int cell = firstLive; cell + TableGrid::widestVector <= layout.cells; cell += lanes) {
    for (const float* values : {along.receiver.weight, along.source.weight})
      hwy::Prefetch(values + nextColumn + cell + lanes);
    auto weight = weightAt(cell);
    const auto weightBelow = weightAt(cell + 1);
    if (hn::AllTrue(d, weight + weightBelow == zero)) continue;
    const auto squared = hn::LoadU(d, along.receiver.weight + cell) * hn::LoadU(d, along.receiver.weight + cell);
    const auto delay = bending * squared * squared;
    auto position = positionAt(cell, delay);
    const auto positionBelow = positionAt(cell + 1, delay);
    if (hn::AllTrue(d, hn::Min(position, positionBelow) >= pastEnd)) continue;

    for (const float* values : {along.receiver.time, along.receiver.slope, along.source.time, along.source.slope})
      hwy::Prefetch(values + nextColumn + cell + lanes);
    const auto receiverSlope = hn::LoadU(d, along.receiver.slope + cell);
    const auto slope = layout.beams ? receiverSlope : hn::Abs(hn::LoadU(d, along.source.slope + cell) + receiverSlope);
    const auto level = hn::Clamp(
        hn::MulAdd(slope, hn::Set(d, layout.levelsPerSlope), hn::Set(d, layout.beams ? lastLevel / 2 + 0.5F : 0.5F)),
        zero, hn::Set(d, lastLevel));
    const auto levelStart = hn::ConvertTo(di, level) * hn::Set(di, layout.bank.levelSize());
    const auto weightStep = (weightBelow - weight) * perDepth;
    const auto positionStep = (positionBelow - position) * perDepth;
    float* sums = image + cell;
    for (int depth = 0; depth < layout.depthsPerCell; ++depth, sums += layout.cells) {
      hwy::Prefetch(sums + along.nextSums);
      const auto sample = levelStart + hn::ConvertTo(di, hn::Clamp(position, zero, pastEnd));
      hn::StoreU(hn::MulAdd(weight, hn::GatherIndex(d, bank, sample), hn::LoadU(d, sums)), d, sums);
      weight += weightStep;
      position += positionStep;
    }
  }
}

}  // namespace nipwave::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nipwave {

HWY_EXPORT(smoothByTriangles);
HWY_EXPORT(convolveInPhases);
HWY_EXPORT(sumTraces);
HWY_EXPORT(sumDownColumn);

OversamplingFilter::OversamplingFilter(double sampleTime, const std::function<std::complex<double>(double)>& response,
                                       int before) {
  const Sampling time(8 * (before + after), sampleTime);
  std::vector<float> impulse(time.count());
  impulse[before] = 1;
  // Rolled off towards Nyquist, so that the impulse response is short.
  const auto rolledOff = [&](double frequency) {
    const double excess = std::clamp((2 * frequency * sampleTime - 0.75) / 0.25, 0.0, 1.0);
    return response(frequency) * std::pow(std::cos(std::numbers::pi / 2 * excess), 2);
  };
  const std::vector<float> fine = SpectralFilter(time, rolledOff).oversampled(impulse, oversampling);
  for (int lag = after - 1; lag >= -before; --lag) {
    for (int phase = 0; phase < oversampling; ++phase) {
      const double delay = lag + 1.0 * phase / oversampling;
      const double taper = std::cos(std::numbers::pi / 2 * std::pow(delay / (delay > 0 ? after : before), 2));
      taps_.push_back(static_cast<float>(taper * taper * fine[(before + lag) * oversampling + phase]));
    }
  }
}

std::vector<float> OversamplingFilter::apply(std::span<const float> trace, int margin) const {
  constexpr int overrun = 2 * TableGrid::widestVector;
  const auto samples = static_cast<int>(trace.size());
  std::vector<float> padded(samples + taps_.size() / oversampling + overrun);
  std::ranges::copy(trace, padded.begin() + after - 1);
  std::vector<float> fine(oversampling * (samples + overrun) + 2 * margin);
  HWY_DYNAMIC_DISPATCH(convolveInPhases)(padded.data(), samples, taps_, &fine[margin]);
  std::fill(fine.begin() + margin + oversampling * samples, fine.end(), 0);
  return fine;
}

void fillFilterBank(const float* trace, const FilterBankLayout& layout, std::span<float> bank) {
  HWY_DYNAMIC_DISPATCH(smoothByTriangles)(trace, layout, bank.data());
  for (int level = 0; level < layout.levels; ++level) {
    bank[level * layout.levelSize()] = bank[level * layout.levelSize() + layout.samples + 1] = 0;
  }
}

void stackIntoBank(std::span<const float* const> traces, std::span<const float> weights, const FilterBankLayout& layout,
                   int level, std::span<float> bank) {
  float* sums = &bank[level * layout.levelSize()];
  HWY_DYNAMIC_DISPATCH(sumTraces)(traces, weights.data(), layout.samples, sums + 1);
  sums[0] = sums[layout.samples + 1] = 0;
}

void addToColumn(const OperatorLayout& layout, const ColumnOperator& along, const float* bank, float* column) {
  HWY_DYNAMIC_DISPATCH(sumDownColumn)(layout, along, bank, column);
}

}  // namespace nipwave
#endif
