#include "nipwave/maps/line_misties.hpp"

#include "nipwave/base/statistics.hpp"
#include "nipwave/maps/levelling.hpp"

namespace nipwave {

double mistieAt(const Atlas& atlas, const LineCrossing& crossing, const std::string& horizon, Domain domain) {
  const MappedHorizon* first = atlas.lines[crossing.line].horizon(horizon);
  const MappedHorizon* second = atlas.lines[crossing.other].horizon(horizon);
  return first && second ? second->in(domain).at(crossing.where.otherX) - first->in(domain).at(crossing.where.x)
                         : absent;
}

LineOffset mistieAt(const Atlas& atlas, const LineCrossing& crossing) {
  std::vector<double> depths;
  for (const MappedHorizon& horizon : atlas.lines[crossing.line].horizons)
    depths.push_back(mistieAt(atlas, crossing, horizon.name, Domain::Depth));
  const double depth = median(std::move(depths));
  if (crossing.stacks.correlation < leastCrossingCorrelation) return {.depth = depth};
  return {crossing.stacks.shift, crossing.stacks.phase, depth};
}

std::vector<LineOffset> lineCorrections(const Atlas& atlas, int reference) {
  const int count = static_cast<int>(atlas.lines.size());
  std::vector<LineDifference> times, phases, depths;
  for (const LineCrossing& crossing : atlas.crossings) {
    const auto [time, phase, depth] = mistieAt(atlas, crossing);
    if (!std::isnan(depth)) depths.push_back({crossing.line, crossing.other, depth});
    if (std::isnan(time)) continue;
    const double weight = std::pow(crossing.stacks.correlation, 2);
    times.push_back({crossing.line, crossing.other, time, weight});
    phases.push_back({crossing.line, crossing.other, phase, weight});
  }
  const std::vector<double> time = levelled(count, times, reference), depth = levelled(count, depths, reference);
  const std::vector<double> phase = levelledAngles(count, phases, reference);
  std::vector<LineOffset> corrections(count);
  for (int line = 0; line < count; ++line) corrections[line] = {time[line], phase[line], depth[line]};
  return corrections;
}

LineOffset mistieLeft(const Atlas& atlas, const LineCrossing& crossing, std::span<const LineOffset> corrections) {
  const LineOffset mistie = mistieAt(atlas, crossing);
  const LineOffset &first = corrections[crossing.line], &second = corrections[crossing.other];
  return {mistie.time + second.time - first.time, std::remainder(mistie.phase + second.phase - first.phase, 360),
          mistie.depth + second.depth - first.depth};
}

std::vector<double> horizonCorrections(const Atlas& atlas, const std::string& horizon, Domain domain, int reference) {
  std::vector<LineDifference> differences;
  for (const LineCrossing& crossing : atlas.crossings) {
    const double mistie = mistieAt(atlas, crossing, horizon, domain);
    if (!std::isnan(mistie)) differences.push_back({crossing.line, crossing.other, mistie});
  }
  return levelled(static_cast<int>(atlas.lines.size()), differences, reference);
}

}  // namespace nipwave
