#include "nipwave/crs/comparison.hpp"

namespace nipwave {

std::optional<int> traceAt(const Section& section, double x) {
  if (section.empty()) return std::nullopt;
  const int trace = section.nearestTrace(x);
  // Against the nearer neighbour, so that a trace does not stand for the gap beside it.
  double spacing = section.traceCount() == 1 ? 2 : Interval::infinity;
  if (trace > 0) spacing = section.x(trace) - section.x(trace - 1);
  if (trace + 1 < section.traceCount()) spacing = std::min(spacing, section.x(trace + 1) - section.x(trace));
  return std::abs(section.x(trace) - x) <= 0.75 * spacing ? std::optional(trace) : std::nullopt;
}

Section difference(const Section& one, const Section& other, bool zeroIsAbsent) {
  Section result = one.blank();
  std::ranges::fill(result.values(), absent);
  const IndexRange shared = one.vertical().within(other.vertical().range());
  for (int trace = 0; trace < one.traceCount(); ++trace) {
    const auto match = traceAt(other, one.x(trace));
    for (int sample = shared.begin; match && sample < shared.end; ++sample) {
      const float first = one(trace, sample);
      const float second = other(*match, other.vertical().nearest(one.vertical().at(sample)));
      if (!zeroIsAbsent || (first != 0 && second != 0)) result(trace, sample) = first - second;
    }
  }
  return result;
}

std::vector<double> attributeAtPicks(const StackedLine& line, Section AttributeSections::* attribute,
                                     std::span<const Pick> picks) {
  std::vector<double> values(picks.size(), absent);
  for (size_t i = 0; i < picks.size(); ++i) {
    const auto trace = traceAt(line.stack, picks[i].x);
    if (!trace || !line.stack.vertical().range().contains(picks[i].t0)) continue;
    const int sample = line.stack.vertical().nearest(picks[i].t0);
    double closest = Interval::infinity;
    for (const AttributeSections& event : line.events) {
      if ((event.*attribute).empty() || (event.*attribute)(*trace, sample) == 0) continue;
      const bool comparable = !event.beta.empty() && !std::isnan(picks[i].beta);
      const double distance = comparable ? std::abs(event.beta(*trace, sample) - picks[i].beta) : 0;
      if (distance >= closest) continue;
      closest = distance;
      values[i] = (event.*attribute)(*trace, sample);
    }
  }
  return values;
}

CrsOptions optionsOf(const StackedLine& line) {
  CrsOptions options;
  for (const Parameter& parameter : parametersOf(options)) {
    if (const auto found = line.settings.find(parameter.key); found != line.settings.end())
      assign(parameter, found->second);
  }
  if (!options.v0 && line.v0 > 0) options.v0 = line.v0;
  return options;
}

}  // namespace nipwave
