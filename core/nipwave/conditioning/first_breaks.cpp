#include "nipwave/conditioning/first_breaks.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/seismic/spectrum.hpp"
#include "nipwave/seismic/trace_list.hpp"

namespace nipwave {
namespace {

/// An arrival has this many times the power of what came before it.
constexpr double onsetRatio = 20;
/// Of the loudest stretch. The precursors that filters and modelling leave are weaker.
constexpr double faintestPower = 3e-5;
/// In periods. Further out, shallow reflections close in on the direct wave and bias its picks.
constexpr double longestDirectWave = 10;
constexpr Interval surfaceVelocities{80, 7000};  // in metres a second

/// The median distance and time of each run of picks that agree. Runs are short near the source, where a slow direct
/// wave may be first on a few traces only.
std::vector<Curve::Knot> agreedTimes(std::span<const Curve::Knot> picks, double period) {
  const double widest = picks.back().x / 25;
  std::vector<Curve::Knot> agreed;
  while (!picks.empty()) {
    const double end = picks.front().x + std::min(0.15 * picks.front().x, widest);
    size_t count = std::min<size_t>(3, picks.size());
    while (count < picks.size() && picks[count].x <= std::max(end, picks[count - 1].x)) ++count;
    std::vector<double> distances;
    std::vector<double> times;
    for (const auto& [distance, time] : picks.first(count)) {
      if (std::isnan(time)) continue;
      distances.push_back(distance);
      times.push_back(time);
    }
    picks = picks.subspan(count);
    if (2 * times.size() <= count) continue;
    const Curve::Knot centre{median(distances), median(times)};
    const double spread = centre.x > 0 ? centre.value * (distances.back() - distances.front()) / centre.x : 0;
    if (robustDeviation(times) < period + spread) agreed.push_back(centre);
  }
  return agreed;
}

/// By the median of the slopes between all pairs, which the picks that other waves disturb do not move.
FirstArrivals medianLine(std::span<const Curve::Knot> picks) {
  std::vector<double> slopes;
  for (size_t i = 0; i < picks.size(); ++i) {
    for (size_t j = 0; j < i; ++j) slopes.push_back((picks[i].value - picks[j].value) / (picks[i].x - picks[j].x));
  }
  const double slowness = median(std::move(slopes));
  std::vector<double> starts(picks.size());
  std::ranges::transform(picks, starts.begin(), [&](Curve::Knot pick) { return pick.value - slowness * pick.x; });
  return {1 / slowness, median(std::move(starts))};
}

}  // namespace

double directDistance(const TraceGeometry& trace) {
  return std::hypot(trace.offset(), trace.receiver.z - trace.source.z);
}

double pickFirstBreak(std::span<const float> trace, const Sampling& time, double period) {
  const int count = time.count();
  const int length = std::max(2, static_cast<int>(std::lround(period / time.step())));
  if (count < 4 * length) return absent;
  const RunningPower power(trace);
  std::vector<double> stretches;
  for (int i = 0; i + length <= count; i += length) stretches.push_back(power.mean(i, i + length));
  const double noise = std::max(quantile(stretches, 0.1), faintestPower * std::ranges::max(stretches));

  const int half = (length + 1) / 2;
  const auto before = [&](int i) { return std::max(noise, (power.mean(0, i) * i + noise * length) / (i + length)); };
  int onset = 0;
  while (onset + length < count && power.mean(onset, onset + half) <= onsetRatio * before(onset)) ++onset;
  if (onset + length >= count) return absent;

  // The first peak of the envelope that is not a mere ripple on the way up.
  const int first = std::max(0, onset - length);
  const std::vector<float> strength = envelope(trace.subspan(first, std::min(6 * length, count - first)));
  const int size = static_cast<int>(strength.size());
  int peak = std::max(1, onset - first);
  const auto isPeak = [&](int i) {
    const float highest = *std::max_element(strength.begin() + i, strength.begin() + std::min(size, i + half + 1));
    return strength[i] >= highest;
  };
  while (peak + 2 < size && !isPeak(peak)) ++peak;
  return time.at(first + peak + vertexOffset(strength[peak - 1], strength[peak], strength[peak + 1]));
}

std::map<int, double> correctedPicks(std::string_view text, const Survey& line) {
  std::map<int, double> picks;
  for (const std::string_view item : split(text, ',')) {
    if (trimmed(item).empty()) continue;
    const auto parts = split(item, '@');
    const auto time = parseNumber(trimmed(parts.back()));
    if (parts.size() != 2 || !time) throw UsageError(phrase("'%1' is not a pick. Write SHOT:CHANNEL@TIME.", item));
    const std::vector<bool> listed = listedTraces(parts.front(), line);
    for (int trace = 0; trace < line.traceCount(); ++trace) {
      if (listed[trace]) picks[trace] = *time;
    }
  }
  return picks;
}

std::string correctedPicksText(const std::map<int, double>& picks, const Survey& line) {
  std::vector<std::string> items;
  for (const Shot& shot : line.shots()) {
    for (int channel = 1; const int trace : shot.traces) {
      if (const auto pick = picks.find(trace); pick != picks.end()) {
        items.push_back(std::to_string(shot.number) + ':' + std::to_string(channel) + '@' +
                        roundedText(pick->second, 4));
      }
      ++channel;
    }
  }
  return joined(items, ",");
}

std::optional<FirstArrivals> fitFirstArrivals(std::vector<Curve::Knot> picks, double period, double latestStart,
                                              LengthUnit unit) {
  if (picks.empty()) return std::nullopt;
  std::ranges::stable_sort(picks, {}, &Curve::Knot::x);
  const std::vector<Curve::Knot> agreed = agreedTimes(picks, period);
  if (agreed.size() < 3) return std::nullopt;

  // The direct wave lasts for as long as the picks stay on the line through those before.
  LineFit line;
  size_t used = 0;
  for (; used < agreed.size(); ++used) {
    const auto [distance, time] = agreed[used];
    const double periods = used >= 3 ? (agreed[used - 1].value - agreed.front().value) / period : 0;
    if (periods > longestDirectWave || (periods > 1 && std::abs(line.at(distance) - time) > period / 5)) break;
    line.add(distance, time);
  }
  FirstArrivals arrivals = medianLine(std::span(agreed).first(used));
  const bool moves = agreed[used - 1].value - agreed.front().value > period;
  if (!moves || !surfaceVelocities.contains(arrivals.velocity * metresPer(unit)) || arrivals.intercept > latestStart ||
      arrivals.intercept < -2 * period) {
    return std::nullopt;
  }

  // No first break is later than the direct wave, or earlier than one nearer the source: those picks are noise.
  std::vector<Curve::Knot> times;
  for (const Curve::Knot& knot : agreed) {
    const bool follows = times.empty() || (knot.x > times.back().x && knot.value > times.back().value);
    if (follows && knot.value < arrivals.directTime(knot.x) + period) times.push_back(knot);
  }
  if (times.size() < 2) return std::nullopt;
  // Beyond the last clear picks, their mean slope holds.
  const Curve::Knot last = times.back();
  const Curve::Knot earlier = times[(times.size() - 1) * 3 / 4];
  times.push_back({2 * last.x, last.value + last.x * (last.value - earlier.value) / (last.x - earlier.x)});
  arrivals.times = Curve(std::move(times));
  return arrivals;
}

}  // namespace nipwave
