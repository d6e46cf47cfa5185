#include "nipwave/migration/shots/facets.hpp"

#include <array>

// Vectors that have no size at compile time cannot be members.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "nipwave/migration/shots/facets.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "nipwave/migration/shots/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace nipwave::shots::HWY_NAMESPACE {
namespace {

/// The cosines of the steepest ray at the surface, 78 degrees, and of the steepest reflector. Head waves and the direct
/// wave run along the surface, and lie beyond the first.
constexpr double grazingCosine = 0.2;
constexpr double steepestDipCosine = 0.26;
/// A ray that runs along a well has no curvature, so noise alone takes p^2 this far below the slope's square.
constexpr double wellTolerance = 0.9;
constexpr double muteTaper = 0.15;  // in the cosine

/// A vector in space for each lane.
struct Arrow {
  Lanes x, y, z;
};

HWY_INLINE Arrow arrow(Position place) { return {all(place.x), all(place.y), all(place.z)}; }
HWY_INLINE Arrow operator-(const Arrow& a, const Arrow& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
HWY_INLINE Arrow operator*(Lanes factor, const Arrow& a) { return {factor * a.x, factor * a.y, factor * a.z}; }
HWY_INLINE Lanes dot(const Arrow& a, const Arrow& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

struct Fronts {
  /// From as many as are left; the other lanes have no confidence.
  HWY_INLINE explicit Fronts(std::span<const Wavefront> rest) {
    static_assert(sizeof(Wavefront) == 4 * sizeof(float));
    if (rest.size() >= laneCount) {
      hn::LoadInterleaved4(df, &rest.front().slope, slope, crossSlope, slownessSquared, confidence);
      return;
    }
    std::array<Wavefront, laneCount> padded{};
    std::ranges::copy(rest, padded.begin());
    hn::LoadInterleaved4(df, &padded.front().slope, slope, crossSlope, slownessSquared, confidence);
  }

  Lanes slope, crossSlope, slownessSquared, confidence;
};

/// Drops the lanes that are kept so far but fail a test, and counts them.
HWY_INLINE void require(Flags passed, Flags& kept, std::int64_t& failures) {
  failures += static_cast<std::int64_t>(hn::CountTrue(df, hn::AndNot(passed, kept)));
  kept = hn::And(kept, passed);
}

}  // namespace

/// Bóna's construction, in 2-D and 3-D and at any elevation. Places are seen from the receiver.
void mapTrace(const ShotRecord& record, int receiver, std::span<const Wavefront> fronts, const ShotOptions& options,
              Facets& facets, SampleCounts& counts) {
  const Spread& spread = record.spread;
  const Position& place = spread.receivers[receiver].place;
  const Arrow source = arrow(spread.receivers[receiver].source - place);
  const Lanes offsetSquared = dot(source, source);
  const Lanes muteCosine = all(std::cos(radians(options.muteAngle)));
  const Lanes leastSlownessSquared = all(std::pow(*options.vmax, -2));
  const Lanes mostSlownessSquared = all(std::pow(*options.vmin, -2));
  for (int first = 0; first < facets.size(); first += laneCount) {
    Fronts front(fronts.subspan(first));
    const Lanes time = hn::MulAdd(hn::Iota(df, first), all(record.time.step()), all(record.time.first()));
    Flags kept = front.confidence > all(0);
    // One line cannot measure p_y. With no dip across it, the image source lies as far to its side as the source.
    if (spread.kind == SpreadKind::Line)
      front.crossSlope = hn::Neg(dot(source, arrow(spread.across))) * front.slownessSquared / time;
    const Lanes tangential = front.slope * front.slope + front.crossSlope * front.crossSlope;
    require(front.slownessSquared > all(spread.kind == SpreadKind::Well ? wellTolerance : 1) * tangential, kept,
            counts.noRealSolution);
    const Lanes slownessSquared = hn::Max(front.slownessSquared, tangential);
    require(hn::And(slownessSquared >= leastSlownessSquared, slownessSquared <= mostSlownessSquared), kept,
            counts.outOfRange);
    // The construction is singular for the direct wave, whose image source is the source itself.
    const Lanes lead = time - all(1 / *options.frequency);
    require(lead * hn::Abs(lead) > slownessSquared * offsetSquared, kept, counts.notReflected);

    const Lanes slowness = hn::Sqrt(slownessSquared);
    const Lanes velocity = all(1) / slowness;
    const Arrow direction = velocity * (hn::Sqrt(slownessSquared - tangential) * arrow(spread.inward) -
                                        front.slope * arrow(spread.along) - front.crossSlope * arrow(spread.across));
    const Lanes length = time * velocity;
    const Arrow point = (length * length - offsetSquared) / (all(2) * (length - dot(direction, source))) * direction;
    const Arrow normal = length * direction - source;
    const Lanes distance = hn::Sqrt(dot(normal, normal));
    const Lanes incidenceCosine = dot(normal, direction) / distance;
    require(hn::And(direction.z >= all(grazingCosine), incidenceCosine > muteCosine), kept, counts.notReflected);
    require(normal.z >= all(steepestDipCosine) * distance, kept, counts.notReflected);
    counts.imaged += static_cast<std::int64_t>(hn::CountTrue(df, kept));

    const Lanes perRun = all(-2) * slowness / normal.z;
    const Lanes taper = hn::Min((incidenceCosine - muteCosine) * all(1 / muteTaper), all(1));
    const std::array<Lanes, Facets::FieldCount> fields{
        point.x,           point.y,         all(2) * (all(place.z) + point.z) * slowness,          perRun * normal.x,
        perRun * normal.y, slownessSquared, front.confidence * taper * all(record.trust[receiver])};
    for (int i = 0; i < Facets::FieldCount; ++i) {
      hn::StoreU(hn::IfThenElseZero(kept, fields[i]), df, facets[static_cast<Facets::Field>(i)] + first);
    }
  }
}

}  // namespace nipwave::shots::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nipwave::shots {
namespace {

HWY_EXPORT(mapTrace);

/// Reflection points are half as far apart as receivers. A trace beside dead ones stands in for them.
void setFootprint(MappedTrace& trace, const Spread& spread, IndexRange line, int i) {
  const double x = spread.local(i).x;
  const double gap =
      std::max(x - spread.local(std::max(i - 1, line.begin)).x, spread.local(std::min(i + 1, line.end - 1)).x - x);
  const double along = std::clamp(gap, spread.spacing, 4 * spread.spacing) / 2;
  const double across = spread.lineSpacing / 2;
  const bool well = spread.kind == SpreadKind::Well;
  trace.footprintX = well ? along : std::hypot(along * spread.along.x, across * spread.across.x);
  trace.footprintY = std::hypot(along * spread.along.y, across * spread.across.y);
}

}  // namespace

void mapShot(const ShotRecord& record, const Wavefronts& wavefronts, const ShotOptions& options, MappedShot& shot) {
  const size_t samples = record.time.count();
  shot.traces.resize(record.spread.size());
  shot.samples = {};
  for (const IndexRange line : record.spread.lines) {
    for (int i = line.begin; i < line.end; ++i) {
      MappedTrace& trace = shot.traces[i];
      trace.receiver = record.spread.receivers[i].place;
      setFootprint(trace, record.spread, line, i);
      trace.amplitudes = record.traces.trace(i);
      trace.facets.resize(record.time.count());
      const auto fronts = std::span(wavefronts).subspan(i * samples, samples);
      HWY_DYNAMIC_DISPATCH(mapTrace)(record, i, fronts, options, trace.facets, shot.samples);
    }
  }
  shot.samples.incoherent = std::ssize(wavefronts) - shot.samples.total();
}

}  // namespace nipwave::shots
#endif
