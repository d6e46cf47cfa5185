#include "nipwave/io/traces/datum.hpp"

#include <map>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

/// Relief of this many metres shifts times by about a quarter of a usual period.
constexpr double notableRelief = 20;

/// Whether the statics that byte 103 records as applied have moved the traces to a flat datum. Those follow the
/// elevations at a velocity that ground may have, which weathering and residual statics alone do not.
bool standsAtDatum(const TraceIndex& index, std::span<const int> traces) {
  const auto heightOf = [](const TraceHeader& header) {
    return double{header.sourceElevation} - header.sourceDepth + header.receiverElevation;
  };
  const auto count = static_cast<double>(traces.size());
  double meanHeight = 0;
  double meanStatic = 0;
  for (const int trace : traces) {
    meanHeight += heightOf(index.headers[trace]) / count;
    meanStatic += index.headers[trace].appliedStatic / count;
  }
  double heights = 0;
  double statics = 0;
  double both = 0;
  for (const int trace : traces) {
    const double height = heightOf(index.headers[trace]) - meanHeight;
    const double shift = index.headers[trace].appliedStatic - meanStatic;
    heights += height * height;
    statics += shift * shift;
    both += height * shift;
  }
  constexpr double fastestGround = 8000;
  const double metres = metresPer(index.unit.value_or(LengthUnit::Metre));
  return both * both > 0.25 * heights * statics && metres * heights < fastestGround * std::abs(both);
}

/// For one end of each trace, the elevation of the nearest station of the other kind.
std::vector<double> elevationsBeside(std::span<const TraceGeometry> geometry, Position TraceGeometry::* wanted,
                                     Position TraceGeometry::* known, std::span<const double> elevations) {
  std::map<double, double> ground;
  for (size_t i = 0; i < geometry.size(); ++i) ground.emplace((geometry[i].*known).x, elevations[i]);
  std::vector<double> found;
  found.reserve(geometry.size());
  for (const TraceGeometry& trace : geometry) {
    const double x = (trace.*wanted).x;
    auto next = ground.lower_bound(x);
    if (next == ground.end() || (next != ground.begin() && x - std::prev(next)->first < next->first - x)) --next;
    found.push_back(next->second);
  }
  return found;
}

}  // namespace

Datum referToDatum(std::span<TraceGeometry> geometry, const TraceIndex& index, std::span<const int> traces,
                   const ImportOptions& options, Progress progress) {
  std::vector<double> sources;
  std::vector<double> receivers;
  for (const int trace : traces) {
    sources.push_back(index.headers[trace].sourceElevation);
    receivers.push_back(index.headers[trace].receiverElevation);
  }
  // An end whose elevation is not filled in stands level with the other. Receivers below zero are in water or a well.
  const auto unfilled = [](const std::vector<double>& values) {
    return std::ranges::count(values, 0.0) == std::ssize(values);
  };
  if (unfilled(sources) && median(receivers) > 0) {
    sources = elevationsBeside(geometry, &TraceGeometry::source, &TraceGeometry::receiver, receivers);
  } else if (unfilled(receivers) && !unfilled(sources)) {
    receivers = elevationsBeside(geometry, &TraceGeometry::receiver, &TraceGeometry::source, sources);
  }
  const double datum = options.datum.value_or(median(sources));
  const bool atDatum = standsAtDatum(index, traces);
  if (atDatum && options.replacementVelocity) {
    progress.warn(phrase("%1: byte 103 says that elevation statics have been applied, so they are not applied again.",
                         index.name));
  }
  const bool corrected =
      atDatum || !options.elevations || options.replacementVelocity || options.headerStatics != HeaderStatics::Ignore;

  std::vector<double> statics(traces.size());
  bool pending = false;
  for (size_t i = 0; i < traces.size(); ++i) {
    const TraceHeader& header = index.headers[traces[i]];
    const double sourceDepth = datum - sources[i] + header.sourceDepth;
    const double receiverDepth = datum - receivers[i];
    if (options.replacementVelocity && !atDatum)
      statics[i] = (sourceDepth + receiverDepth) / *options.replacementVelocity;
    if (options.headerStatics == HeaderStatics::Add) statics[i] += header.pendingStatic;
    if (options.headerStatics == HeaderStatics::Subtract) statics[i] -= header.pendingStatic;
    geometry[i].source.z = corrected ? 0 : sourceDepth;
    geometry[i].receiver.z = corrected ? 0 : receiverDepth;
    pending = pending || header.pendingStatic != 0;
  }
  const LengthUnit unit = index.unit.value_or(LengthUnit::Metre);
  const double relief = std::ranges::max(sources) - std::ranges::min(sources);
  if (!corrected && pending) {
    progress.warn(
        phrase("%1: the headers hold statics that have not been applied. --header-statics applies them.", index.name));
  } else if (!corrected && !options.datum && relief * metresPer(unit) > notableRelief) {
    progress.warn(
        phrase("%1: elevations differ by %2 %3, and depths count from the elevation %4 %3, so images leave out what "
               "lies higher; --datum %5 would show it. If "
               "statics have moved the traces to a datum already, give --no-elevations.",
               index.name, roundedText(relief, 3), symbol(unit), datum, std::ceil(std::ranges::max(sources))));
  } else if (options.replacementVelocity && unfilled(sources) && unfilled(receivers)) {
    progress.warn(phrase("%1 has no elevations, so --replacement-velocity shifts every trace alike.", index.name));
  }
  const bool known = !unfilled(sources) && (!corrected || (options.replacementVelocity && !atDatum));
  return {known ? datum : options.datum, std::move(statics)};
}

}  // namespace nipwave
