#include "nipwave/seismic/binning.hpp"

#include <algorithm>
#include <complex>
#include <map>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

std::vector<double> sortedMidpoints(std::span<const TraceGeometry> traces) {
  std::vector<double> midpoints(traces.size());
  std::ranges::transform(traces, midpoints.begin(), &TraceGeometry::midpoint);
  std::ranges::sort(midpoints);
  return midpoints;
}

/// Whether the midpoints are as one, next to the offsets.
bool isOneGather(std::span<const TraceGeometry> traces) {
  Interval midpoints = Interval::none();
  double longest = 0;
  for (const TraceGeometry& trace : traces) {
    midpoints.include(trace.midpoint());
    longest = std::max(longest, std::abs(trace.offset()));
  }
  return midpoints.length() <= 0.05 * longest;
}

Binning assemble(std::vector<Station> stations, std::span<const int> numbers) {
  std::ranges::stable_sort(stations, {}, &Station::x);
  std::map<int, int> places;
  for (int i = 0; i < std::ssize(stations); ++i) places[stations[i].cdp] = i;
  Binning binning{std::move(stations), std::vector<int>(numbers.size())};
  std::ranges::transform(numbers, binning.cmps.begin(), [&](int number) { return places[number]; });
  return binning;
}

/// Where midpoints scatter in their bins, the bins' centres are best taken from a straight line through all of them.
void evenOut(std::vector<Station>& stations) {
  const auto count = static_cast<double>(stations.size());
  double meanNumber = 0;
  double meanX = 0;
  for (const Station& station : stations) {
    meanNumber += station.cdp / count;
    meanX += station.x / count;
  }
  double covariance = 0;
  double variance = 0;
  for (const Station& station : stations) {
    covariance += (station.cdp - meanNumber) * (station.x - meanX);
    variance += (station.cdp - meanNumber) * (station.cdp - meanNumber);
  }
  const double step = covariance / variance;
  const auto fitted = [&](const Station& station) { return meanX + step * (station.cdp - meanNumber); };
  double worst = 0;
  for (const Station& station : stations) worst = std::max(worst, std::abs(station.x - fitted(station)));
  if (worst < 1e-6 * std::abs(step) || worst >= 0.6 * std::abs(step)) return;
  for (Station& station : stations) station.x = fitted(station);
}

/// NaN if no shot has two receivers.
double receiverInterval(std::span<const TraceGeometry> traces) {
  std::vector<std::pair<int, double>> receivers(traces.size());
  std::ranges::transform(traces, receivers.begin(),
                         [](const TraceGeometry& trace) { return std::pair(trace.shot, trace.receiver.x); });
  std::ranges::sort(receivers);
  std::vector<double> steps;
  for (size_t i = 1; i < receivers.size(); ++i) {
    const double step = receivers[i].second - receivers[i - 1].second;
    if (receivers[i].first == receivers[i - 1].first && step > 1e-6) steps.push_back(step);
  }
  return median(std::move(steps));
}

}  // namespace

Binning binByMidpoint(std::span<const TraceGeometry> traces, double width) {
  const std::vector<double> midpoints = sortedMidpoints(traces);
  if (!((midpoints.back() - midpoints.front()) / width < 1e9)) {
    throw Error(
        phrase("Midpoints from %1 to %2 make too many CMPs %3 apart. Check the coordinates, or give a larger --bin.",
               midpoints.front(), midpoints.back(), width));
  }
  constexpr double turn = 2 * std::numbers::pi;
  std::complex<double> phase;
  for (const double x : midpoints) phase += std::polar(1.0, turn * (x - midpoints.front()) / width);
  const bool clustered =
      std::abs(phase) > 0.5 * static_cast<double>(midpoints.size()) && std::abs(std::arg(phase)) > 1e-6;
  const double origin = midpoints.front() + (clustered ? width * std::arg(phase) / turn : 0);

  std::vector<int> numbers;
  numbers.reserve(traces.size());
  std::map<int, double> centres;
  for (const TraceGeometry& trace : traces) {
    // Midpoints on the very edge of two bins all go the same way, whatever their rounding.
    const double bin = std::max(0.0, std::floor((trace.midpoint() - origin) / width + 0.499));
    centres[numbers.emplace_back(static_cast<int>(bin) + 1)] = origin + bin * width;
  }
  std::vector<Station> stations;
  stations.reserve(centres.size());
  for (const auto& [number, x] : centres) stations.push_back({.cdp = number, .x = x});
  return assemble(std::move(stations), numbers);
}

std::optional<Binning> binByNumber(std::span<const TraceGeometry> traces, std::span<const int> numbers) {
  std::map<int, std::vector<double>> midpoints;
  for (size_t i = 0; i < traces.size(); ++i) midpoints[numbers[i]].push_back(traces[i].midpoint());
  std::vector<Station> stations;
  std::vector<double> widths;
  for (const auto& [number, members] : midpoints) {
    stations.push_back({.cdp = number, .x = median(members)});
    widths.push_back(std::ranges::max(members) - std::ranges::min(members));
  }
  if (stations.size() == 1) return isOneGather(traces) ? std::optional(assemble(stations, numbers)) : std::nullopt;
  if (median(widths) > 0) evenOut(stations);

  const double sense = stations.back().x > stations.front().x ? 1 : -1;
  std::vector<double> steps;
  for (size_t i = 1; i < stations.size(); ++i) steps.push_back(sense * (stations[i].x - stations[i - 1].x));
  const double step = median(steps);
  const bool inOrder =
      quantile(steps, 0.02) > 0 && std::ranges::min(steps) > -2 * step && std::ranges::count(steps, 0.0) == 0;
  if (!inOrder || quantile(widths, 0.9) > 4 * step || std::ranges::max(widths) > 20 * step) return std::nullopt;
  return assemble(std::move(stations), numbers);
}

double naturalBinWidth(std::span<const TraceGeometry> traces) {
  const std::vector<double> midpoints = sortedMidpoints(traces);
  const double length = midpoints.back() - midpoints.front();
  const double halfGroup = receiverInterval(traces) / 2;
  if (length == 0 || (std::isnan(halfGroup) && isOneGather(traces))) return std::max(1.0, 4 * length);

  const double tolerance = std::isnan(halfGroup) ? 1e-9 * length : halfGroup / 10;
  std::vector<Interval> clusters;
  for (const double x : midpoints) {
    if (clusters.empty() || x - clusters.back().high > tolerance) clusters.push_back({x, x});
    clusters.back().high = x;
  }
  std::vector<double> gaps;
  for (size_t i = 1; i < clusters.size(); ++i) gaps.push_back(clusters[i].centre() - clusters[i - 1].centre());
  if (gaps.empty()) return halfGroup;
  const double gap = median(gaps);
  const bool even =
      quantile(gaps, 0.1) > 0.75 * gap && std::ranges::max(clusters, {}, &Interval::length).length() < gap / 2;
  if (!even && !std::isnan(halfGroup)) return halfGroup;
  // Over the whole line, the rounding of coordinates averages out.
  double bins = 0;
  double span = 0;
  for (const double each : gaps) {
    if (each > 3.5 * gap) continue;
    bins += std::round(each / gap);
    span += each;
  }
  return span / bins;
}

void identifyShots(std::span<TraceGeometry> traces, double tolerance) {
  std::map<int, std::array<Interval, 2>> sources;
  for (const TraceGeometry& trace : traces) {
    auto& [x, y] = sources.try_emplace(trace.shot, std::array{Interval::none(), Interval::none()}).first->second;
    x.include(trace.source.x);
    y.include(trace.source.y);
  }
  const bool compact = std::ranges::all_of(sources, [&](const auto& shot) {
    return std::max(shot.second[0].length(), shot.second[1].length()) <= tolerance;
  });
  if (compact && sources.size() < traces.size()) return;

  const auto placeOf = [](const TraceGeometry& trace) {
    return std::pair(std::round(100 * trace.source.x), std::round(100 * trace.source.y));
  };
  std::map<std::pair<double, double>, int> numbers;
  for (const TraceGeometry& trace : traces) numbers[placeOf(trace)] = 0;
  if (compact && numbers.size() == sources.size()) return;
  for (int next = 1; auto& [place, number] : numbers) number = next++;
  for (TraceGeometry& trace : traces) trace.shot = numbers[placeOf(trace)];
}

}  // namespace nipwave
