#include "nipwave/migration/shots/facet_kernel.hpp"

#include <array>
#include <bit>

// Vectors that have no size at compile time cannot be members.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "nipwave/migration/shots/facet_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "nipwave/migration/shots/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace nipwave::shots::HWY_NAMESPACE {
namespace {

/// Two samples of a trace that land further apart than this, in samples, belong to different events.
constexpr float longestStretch = 4;

HWY_INLINE Lanes fieldFrom(const MappedTrace& trace, int first, Facets::Field field) {
  return hn::LoadU(df, trace.facets[field] + first);
}

/// Those past an end of the trace repeat it.
HWY_INLINE Lanes amplitudesFrom(const MappedTrace& trace, int first) {
  if (first >= 0 && first + laneCount <= trace.facets.size()) return hn::LoadU(df, &trace.amplitudes[first]);
  const auto samples = hn::Min(hn::Max(hn::Iota(dn, first), hn::Zero(dn)), hn::Set(dn, trace.facets.size() - 1));
  return hn::GatherIndex(df, trace.amplitudes.data(), samples);
}

/// Facets as planes: the vertical time, in the canvas's samples, at any place from the receiver.
struct Planes {
  HWY_INLINE Planes(const MappedTrace& trace, int first, const Sampling& time)
      : x(fieldFrom(trace, first, Facets::X)),
        y(fieldFrom(trace, first, Facets::Y)),
        sample((fieldFrom(trace, first, Facets::Time) - all(time.first())) * all(1 / time.step())),
        dipX(fieldFrom(trace, first, Facets::DipX) * all(1 / time.step())),
        dipY(fieldFrom(trace, first, Facets::DipY) * all(1 / time.step())) {}

  [[nodiscard]] HWY_INLINE Lanes at(Lanes placeX, Lanes placeY) const {
    return hn::MulAdd(dipX, placeX - x, hn::MulAdd(dipY, placeY - y, sample));
  }

  Lanes x, y, sample, dipX, dipY;
};

/// The Catmull-Rom cubics from the lanes' samples to the next.
struct Cubics {
  HWY_INLINE Cubics(const MappedTrace& trace, int first) {
    value = amplitudesFrom(trace, first);
    const Lanes next = amplitudesFrom(trace, first + 1);
    const Lanes endSlope = (amplitudesFrom(trace, first + 2) - value) * all(0.5);
    slope = (next - amplitudesFrom(trace, first - 1)) * all(0.5);
    cubic = slope + endSlope - all(2) * (next - value);
    quadratic = next - value - slope - cubic;
  }

  [[nodiscard]] HWY_INLINE Lanes at(Lanes between) const {
    return hn::MulAdd(hn::MulAdd(hn::MulAdd(cubic, between, quadratic), between, slope), between, value);
  }

  Lanes value, slope, quadratic, cubic;
};

/// Steps through the grid lines under the lanes' tents. It takes them in the same order whatever is allowed, so the
/// sums do not depend on the number of threads.
struct TentWalk {
  HWY_INLINE TentWalk(const Tent& shape, Lanes place)
      : tent(shape),
        centre(hn::MulAdd(place, all(1 / tent.step), all(tent.origin))),
        index(hn::Ceil(hn::Min(hn::Max(centre - all(tent.reach), all(0)), all(tent.count)))),
        end(hn::Min(centre + all(tent.reach), all(tent.allowed.end))) {}

  [[nodiscard]] HWY_INLINE Flags unfinished() const { return hn::And(index<end, end> all(tent.allowed.begin)); }
  [[nodiscard]] HWY_INLINE Flags drawn() const { return hn::And(index < end, index >= all(tent.allowed.begin)); }
  [[nodiscard]] HWY_INLINE Lanes place() const { return (index - all(tent.origin)) * all(tent.step); }
  [[nodiscard]] HWY_INLINE Lanes weight() const {
    return hn::NegMulAdd(hn::Abs(index - centre), all(tent.height / tent.reach), all(tent.height));
  }
  HWY_INLINE void advance() { index = index + all(1); }

  const Tent& tent;
  Lanes centre, index, end;
};

/// What the lanes add, and to which trace of the canvas.
struct Deposit {
  std::array<std::int32_t, mostLanes> trace;
  std::array<std::int32_t, mostLanes> sample;
  std::array<std::array<float, mostLanes>, SumCount> sums;

  HWY_INLINE void addTo(const Canvas& canvas, Flags lanes) const {
    std::array<std::uint8_t, 8> bytes{};
    hn::StoreMaskBits(df, lanes, bytes.data());
    for (unsigned bits = bytes[0] | bytes[1] << 8; bits != 0; bits &= bits - 1) {
      const int lane = std::countr_zero(bits);
      float* sum = canvas.sums + (static_cast<size_t>(trace[lane]) * canvas.time.count() + sample[lane]) * SumCount;
      for (int i = 0; i < SumCount; ++i) sum[i] += sums[i][lane];
    }
  }
};

HWY_INLINE void drawLanes(const MappedTrace& trace, int first, const Canvas& canvas) {
  const Lanes upperWeight = fieldFrom(trace, first, Facets::Weight);
  if (!any(upperWeight > all(0))) return;
  const Lanes lowerWeight = fieldFrom(trace, first + 1, Facets::Weight);
  const Flags live = hn::Min(upperWeight, lowerWeight) > all(0);
  if (!any(hn::And(live, TentWalk(canvas.x, fieldFrom(trace, first, Facets::X)).unfinished()))) return;

  const Planes upper(trace, first, canvas.time);
  const Planes lower(trace, first + 1, canvas.time);
  const Cubics amplitude(trace, first);
  const Lanes slownessSquared = fieldFrom(trace, first, Facets::SlownessSquared);
  Deposit deposit;
  for (TentWalk row(canvas.y, upper.y); any(hn::And(live, row.unfinished())); row.advance()) {
    const Flags inRow = hn::And(live, row.drawn());
    const Lanes rowWeight = (upperWeight + lowerWeight) * all(0.5) * row.weight();
    const auto rowStart = hn::Mul(hn::ConvertTo(dn, row.index), hn::Set(dn, canvas.x.count));
    for (TentWalk column(canvas.x, upper.x); any(hn::And(inRow, column.unfinished())); column.advance()) {
      const Lanes top = upper.at(column.place(), row.place());
      const Lanes bottom = lower.at(column.place(), row.place());
      const Flags inTime = hn::And(top > all(-1), bottom <= all(canvas.time.count()));
      const Flags drawn = hn::And(hn::And(inRow, column.drawn()), hn::And(inTime, bottom < top + all(longestStretch)));
      const Lanes weight = rowWeight * column.weight();
      hn::StoreU(hn::Add(rowStart, hn::ConvertTo(dn, column.index)), dn, deposit.trace.data());
      hn::StoreU(weight, df, deposit.sums[Weight].data());
      hn::StoreU(weight * slownessSquared, df, deposit.sums[SlownessSquared].data());
      for (Lanes sample = hn::Ceil(top); any(hn::And(drawn, sample < bottom)); sample = sample + all(1)) {
        hn::StoreU(hn::ConvertTo(dn, sample), dn, deposit.sample.data());
        hn::StoreU(weight * amplitude.at((sample - top) / (bottom - top)), df, deposit.sums[Amplitude].data());
        deposit.addTo(canvas, hn::And(drawn, sample < bottom));
      }
    }
  }
}

}  // namespace

void drawFacetsKernel(const MappedTrace& trace, const Canvas& canvas) {
  for (int first = 0; first + 1 < trace.facets.size(); first += laneCount) {
    drawLanes(trace, first, canvas);
  }
}

}  // namespace nipwave::shots::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nipwave::shots {

HWY_EXPORT(drawFacetsKernel);

void drawFacets(const MappedTrace& trace, const Canvas& canvas) {
  HWY_DYNAMIC_DISPATCH(drawFacetsKernel)(trace, canvas);
}

}  // namespace nipwave::shots
#endif
