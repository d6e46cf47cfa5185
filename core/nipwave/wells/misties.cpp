#include "nipwave/wells/misties.hpp"

#include "nipwave/base/text.hpp"
#include "nipwave/seismic/spectrum.hpp"
#include "nipwave/wells/time_depth.hpp"

namespace nipwave {
namespace {

bool sameButForCase(std::string_view one, std::string_view other) {
  const auto folded = [](unsigned char letter) { return std::tolower(letter); };
  return std::ranges::equal(trimmed(one), trimmed(other), {}, folded, folded);
}

/// The measured depths that a log or checkshots give times for.
Interval timedDepths(const Well& well) {
  Interval depths = loggedDepths(well);
  for (const Checkshot& shot : well.checkshots) depths.include(shot.depth);
  return depths;
}

double horizonTime(const WellMistie& top, const VelocityModel& model) {
  return timeFromDatum(model, {top.place.x, top.place.z + top.error});
}

}  // namespace

std::vector<WellMistie> mistiesAtTops(const PlacedWell& placed, const VelocityModel& model,
                                      std::span<const Horizon> horizons, double v0) {
  std::vector<WellMistie> misties;
  std::optional<HorizonMigrator> migrator;
  for (const FormationTop& top : placed.well.tops) {
    const auto horizon =
        std::ranges::find_if(horizons, [&](const Horizon& one) { return sameButForCase(one.name, top.name); });
    if (horizon == horizons.end()) continue;
    if (!migrator) migrator.emplace(model, v0);
    const Point place = placed.pointAt(top.depth);
    const double depth = migrator->levelsOf(*horizon).at(place.x);
    if (!std::isnan(depth)) misties.push_back({top.name, place, depth - place.z});
  }
  return misties;
}

bool isOnAnotherEvent(const WellMistie& top, const PlacedWell& placed, const VelocityModel& model) {
  // About one period, and the drift of a sonic log.
  constexpr double mostLag = 0.03, mostDrift = 0.02;
  // A log that hangs from the model shares that model's error down to its top.
  constexpr double mostModelError = 0.1;
  const Interval known = timedDepths(placed.well);
  const double depth = placed.well.depthOfVertical(top.place.z - placed.reference.z);
  if (!known.contains(depth)) return false;
  const TimeDepth times(placed, &model);
  const bool hangs = !placed.tie && placed.well.checkshots.empty();
  const double time = times.timeAt(depth), start = hangs ? mostModelError * times.timeAt(known.low) : 0;
  return std::abs(horizonTime(top, model) - time) > mostLag + mostDrift * time + start;
}

std::vector<WellMistie> mistiesOfTimes(const PlacedWell& placed, const VelocityModel& model, double deepest) {
  Interval known = timedDepths(placed.well);
  known.high = std::min(known.high, placed.well.depthOfVertical(deepest - placed.reference.z));
  const TimeDepth times(placed, &model);
  if (known.empty() || times.empty()) return {};
  const int count = known.length() > 0 ? 4 : 1;
  std::vector<WellMistie> misties;
  for (int i = 1; i <= count; ++i) {
    double depth = known.low + known.length() * i / count;
    // Between checkshots, only a log tells the time.
    if (!loggedDepths(placed.well).contains(depth) && !placed.well.checkshots.empty())
      depth = std::ranges::min(placed.well.checkshots, {}, [=](Checkshot shot) {
                return std::abs(shot.depth - depth);
              }).depth;
    const Point place = placed.pointAt(depth);
    if (!misties.empty() && place.z <= misties.back().place.z) continue;
    misties.push_back({{}, place, depthFromDatum(model, place.x, times.timeAt(depth)) - place.z});
  }
  return misties;
}

std::vector<WellInterval> topIntervals(const PlacedWell& placed, const VelocityModel& model,
                                       std::span<const Horizon> horizons, double v0) {
  std::vector<WellInterval> intervals;
  for (const WellMistie& top : mistiesAtTops(placed, model, horizons, v0)) {
    if (!isOnAnotherEvent(top, placed, model))
      intervals.push_back(markerInterval(placed, top.place, horizonTime(top, model)));
  }
  return intervals;
}

VelocityExcess velocityExcess(std::span<const WellInterval> intervals, const VelocityModel& model, double deepest) {
  VelocityExcess excess;
  double inWell = 0, inModel = 0, thickness = 0;
  for (const WellInterval& interval : intervals) {
    const double x = (interval.top.x + interval.bottom.x) / 2;
    const double top = std::max(interval.top.z, topOfRock(model, x));
    if (interval.bottom.z > deepest || interval.bottom.z <= top) continue;
    const auto timeAt = [&](double z) { return timeFromDatum(model, {x, z}); };
    inWell += interval.time - (timeAt(top) - timeAt(interval.top.z));
    inModel += timeAt(interval.bottom.z) - timeAt(top);
    thickness += interval.bottom.z - top;
    excess.bottom = interval.bottom;
  }
  if (inModel > 0 && inWell > 0) {
    excess.ratio = inWell / inModel;
    excess.depthError = (excess.ratio - 1) * thickness;
  }
  return excess;
}

double topOfRock(const VelocityModel& model, double x) {
  if (model.layersAboveGrid > 0) return model.layers[model.layersAboveGrid - 1].base.depthAt(x);
  const bool wet = model.layerCount() > 1 && model.layers[0].law.gradientZ == 0 &&
                   isSpeedOfWater(model.layers[0].law.v0, model.unit);
  return wet ? model.layers[0].base.depthAt(x) : model.groundAt(x);
}

Section stretchedToWells(const Section& image, const VelocityModel& model,
                         std::span<const std::vector<WellMistie>> wells) {
  // Each well's mistie as a share of the depth below the rock's top, so that the water keeps its depth everywhere.
  std::vector<std::pair<double, Curve>> shares;
  for (const std::vector<WellMistie>& misties : wells) {
    std::vector<Curve::Knot> knots;
    for (const auto& [marker, place, error] : misties) {
      const double buried = place.z - topOfRock(model, place.x);
      if (buried > 4 * std::abs(error)) knots.push_back({buried, error / buried});
    }
    if (!knots.empty()) shares.emplace_back(misties.back().place.x, Curve(std::move(knots)));
  }
  const Sampling& z = image.vertical();
  constexpr int finer = 4;
  const SpectralFilter allPass(z, [](double) { return 1.0; });
  Section stretched = image.blank();
  std::vector<Curve::Knot> alongLine(shares.size());
  for (int trace = 0; trace < image.traceCount(); ++trace) {
    const std::vector<float> fine = allPass.oversampled(image.trace(trace), finer);
    const double top = topOfRock(model, image.x(trace));
    for (int sample = 0; sample < z.count(); ++sample) {
      const double buried = std::max(z.at(sample) - top, 0.0);
      for (size_t i = 0; i < shares.size(); ++i) alongLine[i] = {shares[i].first, shares[i].second.at(buried)};
      const double inModel = z.at(sample) + buried * Curve(alongLine).at(image.x(trace));
      stretched(trace, sample) = interpolate(fine, finer * z.position(inModel));
    }
  }
  return stretched;
}

}  // namespace nipwave
