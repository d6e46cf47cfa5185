#include "nipwave/migration/depth/remigration.hpp"

#include "nipwave/migration/depth/kirchhoff.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {

Interval changedStretch(const VelocityModel& before, const VelocityModel& after, Interval x, const Sampling& z,
                        double period) {
  constexpr int depths = 30;
  const Sampling probes = Sampling::covering(x, std::max(z.last() / 50, x.length() / 2000));
  Interval changed = Interval::none();
  for (int i = 0; i < probes.count(); ++i) {
    const VerticalProfile old(before, probes.at(i)), now(after, probes.at(i));
    for (int level = 1; level <= depths; ++level) {
      const double depth = z.last() * level / depths;
      if (std::abs(old.twoWayTime(depth) - now.twoWayTime(depth)) < period / 50) continue;
      changed.include(probes.at(i - 1));
      changed.include(probes.at(i + 1));
      break;
    }
  }
  return changed;
}

DepthImage remigrated(const DepthImage& old, const VelocityModel& before, const Survey& line,
                      const VelocityModel& after, DepthOptions options, Interval visible, Progress progress) {
  const Sampling columns = options.x.value();
  const int gatherStep = options.gatherStep.value();
  // Each range starts at a gather, so that the gathers keep their places.
  const auto columnsWithin = [&](Interval x) {
    const IndexRange range = columns.within(x);
    return IndexRange{range.begin - range.begin % gatherStep, range.end};
  };
  const IndexRange shown = columnsWithin(visible);
  const auto stations = std::span(old.image.stations()).subspan(shown.begin, std::max(shown.size(), 0));
  DepthImage part{
      {{stations.begin(), stations.end()}, old.image.vertical(), old.image.unit(), Domain::Depth}, {}, old.settings};
  for (int column = shown.begin; column < shown.end; ++column) {
    std::ranges::copy(old.image.trace(column), part.image.trace(column - shown.begin).begin());
    if (column % gatherStep == 0 && !old.gathers.empty()) part.gathers.push_back(old.gathers.at(column / gatherStep));
  }

  const double reach = options.aperture.value() + line.offsetRange().high / 2;
  const Interval changed = changedStretch(before, after, {visible.low - reach, visible.high + reach}, *options.z,
                                          1 / dominantFrequency(line));
  if (changed.empty()) return part;
  const IndexRange again =
      columnsWithin({std::max(changed.low - reach, visible.low), std::min(changed.high + reach, visible.high)});
  if (again.empty()) return part;
  options.x = {again.size(), columns.step(), columns.at(again.begin)};
  DepthImage fresh = migrateDepth(line, after, options, progress);
  const int first = again.begin - shown.begin;
  std::ranges::copy(fresh.image.values(), &part.image(first, 0));
  if (!part.gathers.empty()) std::ranges::move(fresh.gathers, part.gathers.begin() + first / gatherStep);
  return part;
}

}  // namespace nipwave
