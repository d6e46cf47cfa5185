#include "nipwave/seismic/offset_sides.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

/// How far the CDP numbers typically are from a straight line through the midpoints that these offsets give.
double cdpMisfit(std::span<const double> anchors, std::span<const double> offsets, double sign,
                 std::span<const double> cdps) {
  const auto count = static_cast<double>(cdps.size());
  std::vector<double> values(cdps.size());
  for (size_t i = 0; i < cdps.size(); ++i) values[i] = anchors[i] + sign * offsets[i] / 2;
  const double meanX = std::reduce(values.begin(), values.end()) / count;
  const double meanCdp = std::reduce(cdps.begin(), cdps.end()) / count;
  double covariance = 0;
  double variance = 0;
  for (size_t i = 0; i < cdps.size(); ++i) {
    covariance += (values[i] - meanX) * (cdps[i] - meanCdp);
    variance += (values[i] - meanX) * (values[i] - meanX);
  }
  const double slope = variance > 0 ? covariance / variance : 0;
  for (size_t i = 0; i < cdps.size(); ++i) values[i] = std::abs(cdps[i] - meanCdp - slope * (values[i] - meanX));
  return quantile(std::move(values), 0.75);
}

}  // namespace

std::vector<int> gathersOf(std::span<const double> anchors) {
  std::map<double, int> numbers;
  std::vector<int> gathers(anchors.size());
  std::ranges::transform(anchors, gathers.begin(), [&](double anchor) {
    return numbers.try_emplace(anchor, static_cast<int>(numbers.size())).first->second;
  });
  return gathers;
}

std::vector<double> signedAlong(std::span<const double> marks, std::span<const double> offsets,
                                std::span<const int> gathers) {
  std::map<int, std::vector<int>> members;
  for (int i = 0; i < std::ssize(gathers); ++i) members[gathers[i]].push_back(i);
  const auto distance = [&](int trace) { return std::abs(offsets[trace]); };
  std::vector<double> result(offsets.size());
  std::vector<int> undecided;
  std::ptrdiff_t balance = 0;
  for (auto& [gather, traces] : members) {
    std::ranges::sort(traces, {}, [&](int trace) { return std::pair(marks[trace], distance(trace)); });
    if (marks[traces.front()] == marks[traces.back()]) {
      undecided.insert(undecided.end(), traces.begin(), traces.end());
      continue;
    }
    const auto nearest = std::ranges::min_element(traces, {}, distance);
    const double apex = marks[*nearest];
    // The nearest trace belongs to the side whose next trace is a whole group interval farther out.
    const bool rises =
        apex == marks[traces.front()] || (apex != marks[traces.back()] && distance(nearest[1]) > distance(nearest[-1]));
    for (const int trace : traces) {
      const bool later = marks[trace] == apex ? rises : marks[trace] > apex;
      result[trace] = later ? distance(trace) : -distance(trace);
      balance += later ? 1 : -1;
    }
  }
  // A gather of one trace shows no side, and takes that of most others.
  for (const int trace : undecided) result[trace] = balance < 0 ? -distance(trace) : distance(trace);
  return result;
}

std::optional<std::vector<double>> signedByCdps(std::span<const double> anchors, std::span<const double> offsets,
                                                std::span<const double> cdps) {
  const bool hasSigns = std::ranges::min(offsets) < 0 && std::ranges::max(offsets) > 0;
  std::vector<double> result =
      hasSigns ? std::vector(offsets.begin(), offsets.end()) : signedAlong(cdps, offsets, gathersOf(anchors));
  const double asFound = cdpMisfit(anchors, result, 1, cdps);
  const double reversed = cdpMisfit(anchors, result, -1, cdps);
  if (!(std::min(asFound, reversed) < 0.5 * std::max(asFound, reversed) - 1e-6)) return std::nullopt;
  if (reversed < asFound) std::ranges::transform(result, result.begin(), std::negate());
  return result;
}

}  // namespace nipwave
