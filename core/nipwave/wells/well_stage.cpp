#include "nipwave/wells/well_stage.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {

std::vector<WellComparison> WellStage::compareWith(const ModelBeforeWells& blind) {
  // A sonic log alone can be off by this much, and rock that is less anisotropic hardly bends the gathers.
  constexpr double leastDelta = 0.02;
  constexpr double leastDeviations = 3;
  const VelocityModel& model = blind.model;
  std::vector<WellComparison> comparisons;
  for (const PlacedWell& placed : wells_) {
    const double deepest = blind.deepest(placed.reference.x);
    VelocityExcess excess = velocityExcess(wellIntervals(placed, stretch_), model, deepest);
    for (const WellInterval& top : topIntervals(placed, model, horizons_, v0_)) {
      const VelocityExcess ofTop = velocityExcess({&top, 1}, model, deepest);
      if (placed.well.checkshots.empty() && ofTop.ratio > 0 && !(ofTop.bottom.z < excess.bottom.z)) excess = ofTop;
    }
    const double deviation = blind.depthDeviation(excess.bottom);
    // A short log may lie in one bed that the seismic does not resolve, whatever the rest is like.
    const double rock = excess.bottom.z - topOfRock(model, excess.bottom.x);
    const bool representative = excess.depthError / (excess.ratio - 1) > rock / 2;
    const bool disagrees = representative && std::abs(excess.delta()) > leastDelta &&
                           std::abs(excess.depthError) > leastDeviations * deviation;
    const bool anisotropic = disagrees && excess.ratio > 1;
    comparisons.push_back({placed.well.name, excess.delta(), anisotropic});
    const bool hasData =
        !wellIntervals(placed, stretch_).empty() || !topIntervals(placed, model, horizons_, v0_).empty();
    comparisons.back().used = hasData && !placed.blind && !anisotropic;
    if (comparisons.back().used) used_.push_back(&placed);
    if (!disagrees) continue;

    const std::string percent = roundedText(100 * std::abs(excess.ratio - 1), 2);
    if (anisotropic) {
      depthExcess_ = std::max(depthExcess_, excess.ratio - 1);
      notes_.push_back(phrase(
          "Seismic velocities exceed those of %1 by %2%: an apparent Thomsen delta of %3. The model keeps the gathers "
          "flat, so it is %4 %5 too deep at %6 %5.",
          placed.well.name, percent, fixedText(excess.delta(), 3), std::round(excess.depthError), symbol(model.unit),
          std::round(excess.bottom.z)));
    } else {
      notes_.push_back(
          phrase("Seismic velocities are %1% below those of %2, which is beyond their errors. Check the well's place "
                 "and datum, and look for multiples.",
                 percent, placed.well.name));
    }
  }
  return comparisons;
}

std::vector<WellInterval> WellStage::intervalsIn(const VelocityModel& model) const {
  std::vector<WellInterval> all;
  for (const PlacedWell* placed : used_) {
    std::ranges::copy(wellIntervals(*placed, stretch_), std::back_inserter(all));
    std::ranges::copy(topIntervals(*placed, model, horizons_, v0_), std::back_inserter(all));
  }
  return all;
}

double WellStage::depthBias(const VelocityModel& model, Point point) const {
  return depthExcess_ * std::max(point.z - topOfRock(model, point.x), 0.0);
}

void WellStage::widen(Section& sigmaZ, const VelocityModel& model) const {
  for (int trace = 0; trace < sigmaZ.traceCount(); ++trace) {
    for (int sample = 0; sample < sigmaZ.sampleCount(); ++sample) {
      const double bias = depthBias(model, {sigmaZ.x(trace), sigmaZ.vertical().at(sample)});
      sigmaZ(trace, sample) = std::hypot(sigmaZ(trace, sample), static_cast<float>(bias));
    }
  }
}

}  // namespace nipwave
