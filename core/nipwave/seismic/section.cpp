#include "nipwave/seismic/section.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

constexpr size_t mostSectionSamples = 2'000'000'000;

}  // namespace

std::vector<Station> straightLine(Sampling x) {
  std::vector<Station> stations(x.count());
  for (int i = 0; i < x.count(); ++i) stations[i] = {.cdp = i + 1, .x = x.at(i), .easting = x.at(i)};
  return stations;
}

Section::Section(std::vector<Station> stations, Sampling vertical, LengthUnit unit, Domain domain)
    : stations_(std::move(stations)),
      spacing_(stationSpacing(stations_)),
      vertical_(vertical),
      unit_(unit),
      domain_(domain) {
  if (start(traceCount()) > mostSectionSamples) {
    throw Error(phrase("A section of %1 traces by %2 samples is past the limit of %3 samples. Choose a smaller range.",
                       traceCount(), sampleCount(), mostSectionSamples));
  }
  values_.resize(start(traceCount()));
}

Section::Section(Sampling x, Sampling vertical, LengthUnit unit, Domain domain)
    : Section(straightLine(x), vertical, unit, domain) {}

int Section::nearestTrace(double position) const { return nearestStation(stations_, position); }

Section thinned(const Section& section) {
  const int stride = 1 + section.traceCount() / previewTraces;
  std::vector<Station> stations;
  for (int trace = 0; trace < section.traceCount(); trace += stride) stations.push_back(section.stations()[trace]);
  Section thin(std::move(stations), section.vertical(), section.unit(), section.domain());
  for (int trace = 0; trace < thin.traceCount(); ++trace)
    std::ranges::copy(section.trace(trace * stride), thin.trace(trace).begin());
  return thin;
}

int nearestStation(std::span<const Station> stations, double x) {
  auto after = std::ranges::lower_bound(stations, x, {}, &Station::x);
  if (after == stations.end() || (after != stations.begin() && x - (after - 1)->x <= after->x - x)) --after;
  return static_cast<int>(after - stations.begin());
}

double stationSpacing(std::span<const Station> stations) {
  std::vector<double> steps;
  for (size_t i = 1; i < stations.size(); ++i) {
    if (stations[i].x > stations[i - 1].x) steps.push_back(stations[i].x - stations[i - 1].x);
  }
  return steps.empty() ? 1 : median(std::move(steps));
}

}  // namespace nipwave
