#include "nipwave/migration/shots/facets.hpp"

namespace nipwave::shots {
namespace {

/// The cosines of the steepest ray at the surface, 78 degrees, and of the steepest reflector. Head waves and the direct
/// wave run along the surface, and lie beyond the first.
constexpr double grazingCosine = 0.2;
constexpr double steepestDipCosine = 0.26;
/// A ray that runs along a well has no curvature, so noise alone takes p^2 this far below the slope's square.
constexpr float wellTolerance = 0.9F;

class SampleMapper {
 public:
  SampleMapper(const Spread& spread, const ShotOptions& options, SampleCounts& counts)
      : spread_(spread),
        counts_(counts),
        slownessesSquared_{std::pow(*options.vmax, -2), std::pow(*options.vmin, -2)},
        directWavelet_(1 / *options.frequency),
        muteCosine_(std::cos(radians(options.muteAngle))),
        well_(spread.kind == SpreadKind::Well) {}

  /// `source` is seen from the receiver, which lies at `depth` below the datum.
  [[nodiscard]] Facet map(Wavefront front, double time, Position source, double depth) {
    // One line cannot measure p_y. With no dip across it, the image source lies as far to its side as the source.
    const double aside = spread_.kind == SpreadKind::Line ? dot(source, spread_.across) : 0;
    if (aside != 0) front.crossSlope = -aside * front.slownessSquared / time;
    const float tangential = front.slope * front.slope + front.crossSlope * front.crossSlope;
    if (!(front.slownessSquared > (well_ ? wellTolerance : 1) * tangential)) return discard(counts_.noRealSolution);
    front.slownessSquared = std::max(front.slownessSquared, tangential);
    if (!slownessesSquared_.contains(front.slownessSquared)) return discard(counts_.outOfRange);

    // The construction is singular for the direct wave, whose image source is the source itself.
    const double lead = time - directWavelet_;
    if (lead <= 0 || lead * lead <= front.slownessSquared * dot(source, source)) return discard(counts_.notReflected);
    const float slowness = std::sqrt(front.slownessSquared);
    const float velocity = 1 / slowness;
    const float rise = std::sqrt(front.slownessSquared - tangential);
    const Position direction =
        velocity * (rise * spread_.inward - front.slope * spread_.along - front.crossSlope * spread_.across);
    if (direction.z < grazingCosine) return discard(counts_.notReflected);

    const auto [imageSource, point] = mirroring(source, {}, direction, time * velocity);
    const Position normal = imageSource - source;
    const float distance = std::sqrt(static_cast<float>(dot(normal, normal)));
    const float incidenceCosine = static_cast<float>(dot(normal, direction)) / distance;
    if (incidenceCosine <= muteCosine_ || normal.z < steepestDipCosine * distance) return discard(counts_.notReflected);

    ++counts_.imaged;
    constexpr double muteTaper = 0.15;  // in the cosine
    const float perRun = -2 * slowness / static_cast<float>(normal.z);
    return {static_cast<float>(point.x),
            static_cast<float>(point.y),
            static_cast<float>(2 * (depth + point.z) * slowness),
            static_cast<float>(perRun * normal.x),
            static_cast<float>(perRun * normal.y),
            front.slownessSquared,
            front.confidence * static_cast<float>(std::min((incidenceCosine - muteCosine_) * (1 / muteTaper), 1.0))};
  }

 private:
  static Facet discard(std::int64_t& count) {
    ++count;
    return {};
  }

  const Spread& spread_;
  SampleCounts& counts_;
  Interval slownessesSquared_;
  double directWavelet_;
  double muteCosine_;
  bool well_;
};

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
  const Spread& spread = record.spread;
  const Sampling& time = record.time;
  shot.traces.resize(spread.size());
  shot.samples = {};
  SampleMapper mapper(spread, options, shot.samples);
  for (const IndexRange line : spread.lines) {
    for (int i = line.begin; i < line.end; ++i) {
      MappedTrace& trace = shot.traces[i];
      trace.receiver = spread.receivers[i].place;
      setFootprint(trace, spread, line, i);
      trace.amplitudes = record.traces.trace(i);
      trace.facets.resize(time.count());
      const Position source = spread.receivers[i].source - trace.receiver;
      const Wavefront* fronts = &wavefronts[static_cast<size_t>(i) * time.count()];
      for (int k = 0; k < time.count(); ++k) {
        trace.facets[k] =
            fronts[k].confidence > 0 ? mapper.map(fronts[k], time.at(k), source, trace.receiver.z) : Facet();
        trace.facets[k].weight *= record.trust[i];
      }
    }
  }
  shot.samples.incoherent = std::ssize(wavefronts) - shot.samples.total();
}

}  // namespace nipwave::shots
