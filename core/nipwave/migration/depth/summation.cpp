#include "nipwave/migration/depth/summation.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "nipwave/migration/depth/summation.cpp"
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

void sumDownColumn(const OperatorLayout& layout, const ColumnOperator& along, const float* HWY_RESTRICT bank,
                   float* HWY_RESTRICT column) {
  const CellTag d;
  const hn::RebindToSigned<CellTag> di;
  const auto lanes = static_cast<int>(hn::Lanes(d));
  const auto zero = hn::Zero(d);
  const auto perSecond = hn::Set(d, static_cast<float>(1 / layout.time.step()));
  // One for the leading zero, and a half so that truncation finds the nearest sample.
  const auto positionAtZero = hn::Set(d, static_cast<float>(layout.time.position(along.delay) + 1.5));
  const auto pastEnd = hn::Set(d, static_cast<float>(layout.bank.samples + 1));
  const auto perDepth = hn::Set(d, 1.0F / static_cast<float>(layout.depthsPerCell));

  const auto weightAt = [&](int row) HWY_ATTR {
    const auto mute = hn::Iota(d, static_cast<float>(row) - along.muteRow) * hn::Set(d, along.muteRise);
    return hn::LoadU(d, along.source.weight + row) * hn::LoadU(d, along.receiver.weight + row) *
           hn::Clamp(mute, zero, hn::Set(d, 1)) * hn::Set(d, along.weight);
  };
  const auto positionAt = [&](int row) HWY_ATTR {
    auto time = hn::LoadU(d, along.source.time + row) + hn::LoadU(d, along.receiver.time + row);
    time = hn::MulAdd(hn::LoadU(d, along.source.slope + row), hn::Set(d, along.sourceShift), time);
    time = hn::MulAdd(hn::LoadU(d, along.receiver.slope + row), hn::Set(d, along.receiverShift), time);
    return hn::MulAdd(time, perSecond, positionAtZero);
  };

  for (int cell = 0; cell < layout.cells; cell += lanes) {
    auto weight = weightAt(cell);
    const auto weightBelow = weightAt(cell + 1);
    if (hn::AllTrue(d, weight + weightBelow == zero)) continue;
    auto position = positionAt(cell);
    const auto positionBelow = positionAt(cell + 1);
    if (hn::AllTrue(d, hn::Min(position, positionBelow) >= pastEnd)) continue;

    const auto slope = hn::Abs(hn::LoadU(d, along.source.slope + cell) + hn::LoadU(d, along.receiver.slope + cell));
    const auto level = hn::Min(hn::MulAdd(slope, hn::Set(d, layout.levelsPerSlope), hn::Set(d, 0.5F)),
                               hn::Set(d, static_cast<float>(layout.bank.levels - 1)));
    const auto levelStart = hn::ConvertTo(di, level) * hn::Set(di, layout.bank.levelSize());
    const auto weightStep = (weightBelow - weight) * perDepth;
    const auto positionStep = (positionBelow - position) * perDepth;
    float* sums = column + cell;
    for (int depth = 0; depth < layout.depthsPerCell; ++depth, sums += layout.cells) {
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
HWY_EXPORT(sumDownColumn);

void fillFilterBank(std::span<const float> trace, const FilterBankLayout& layout, std::span<float> bank) {
  const int margin = layout.levels * layout.widthStep + TableGrid::widestVector;
  std::vector<float> padded(trace.size() + 2 * margin);
  std::ranges::copy(trace, padded.begin() + margin);
  HWY_DYNAMIC_DISPATCH(smoothByTriangles)(&padded[margin], layout, bank.data());
  for (int level = 0; level < layout.levels; ++level) {
    bank[level * layout.levelSize()] = bank[level * layout.levelSize() + layout.samples + 1] = 0;
  }
}

void addToColumn(const OperatorLayout& layout, const ColumnOperator& along, const float* bank, float* column) {
  HWY_DYNAMIC_DISPATCH(sumDownColumn)(layout, along, bank, column);
}

}  // namespace nipwave
#endif
