#include "nipwave/seismic/ground.hpp"

#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

constexpr int binsPerDeviation = 8;
constexpr int mostGroundBins = 1'000'000;

/// The mean depth of one end of the traces in each bin; linear across the bins that hold none.
std::vector<double> binnedDepths(std::span<const TraceGeometry> traces, Position TraceGeometry::* end,
                                 const Sampling& bins) {
  std::vector<double> depths(bins.count());
  std::vector<int> counts(bins.count());
  for (const TraceGeometry& trace : traces) {
    const int bin = bins.nearest((trace.*end).x);
    depths[bin] += ((trace.*end).z - depths[bin]) / ++counts[bin];
  }
  int filled = -1;
  for (int bin = 0; bin < bins.count(); ++bin) {
    if (counts[bin] == 0) continue;
    for (int gap = filled + 1; gap < bin; ++gap) {
      const double share = static_cast<double>(gap - filled) / (bin - filled);
      depths[gap] = filled < 0 ? depths[bin] : std::lerp(depths[filled], depths[bin], share);
    }
    filled = bin;
  }
  std::fill(depths.begin() + filled + 1, depths.end(), depths[filled]);
  return depths;
}

}  // namespace

void placeOnGround(std::span<Station> stations, std::span<const TraceGeometry> traces) {
  Interval extent = Interval::none();
  double longest = 0;
  bool level = true;
  for (const TraceGeometry& trace : traces) {
    extent.include(trace.source.x);
    extent.include(trace.receiver.x);
    longest = std::max(longest, std::abs(trace.offset()));
    level = level && trace.source.z == 0 && trace.receiver.z == 0;
  }
  if (level || !std::isfinite(extent.length())) return;
  const double deviation = std::max(longest / 4, 4 * stationSpacing(stations));
  const Sampling bins =
      Sampling::covering(extent, std::max({deviation / binsPerDeviation, extent.length() / mostGroundBins, 1e-6}));
  const std::vector<double> sources = binnedDepths(traces, &TraceGeometry::source, bins);
  const std::vector<double> receivers = binnedDepths(traces, &TraceGeometry::receiver, bins);
  for (Station& station : stations) {
    const double centre = bins.position(bins.range().clamp(station.x));
    double sum = 0;
    double total = 0;
    for (int step = -5 * binsPerDeviation; step <= 5 * binsPerDeviation; ++step) {
      const int bin = static_cast<int>(centre) + step;
      const int held = std::clamp(bin, 0, bins.count() - 1);
      const double weight = std::exp(-std::pow((bin - centre) / binsPerDeviation, 2) / 2);
      sum += weight * (sources[held] + receivers[held]) / 2;
      total += weight;
    }
    station.z = std::round(1000 * sum / total) / 1000;  // as a header can hold it
  }
}

namespace {

/// Most of its shots are recorded on both sides, which a towed streamer cannot do.
bool hasSplitSpread(const Survey& line) {
  const auto split = [&line](const Shot& shot) {
    return line.traces()[shot.traces.front()].receiver.x < shot.source.x &&
           line.traces()[shot.traces.back()].receiver.x > shot.source.x;
  };
  return 2 * std::ranges::count_if(line.shots(), split) > std::ssize(line.shots());
}

}  // namespace

bool isShotInWater(const Survey& line, double velocity, double period) {
  if (!isSpeedOfWater(velocity, line.unit())) return false;
  std::vector<double> depths(line.shots().size());
  std::ranges::transform(line.shots(), depths.begin(), [](const Shot& shot) { return shot.source.z; });
  const double tideAndSwell = 5 / metresPer(line.unit());
  const double elevation = line.georeference().datum.value_or(0) - median(depths);
  if (elevation > tideAndSwell && hasSplitSpread(line)) return false;
  return quantile(depths, 0.95) - quantile(depths, 0.05) < std::max(tideAndSwell, velocity * period / 8);
}

GroundShape groundAt(std::span<const Station> stations, int index) {
  // The parabola through three stations that are far enough apart for the rounding of their depths not to matter.
  const int last = static_cast<int>(stations.size()) - 1;
  const int reach = std::min(8, last / 2);
  const int middle = std::clamp(index, reach, last - reach);
  const Station& before = stations[middle - reach];
  const Station& centre = stations[middle];
  const Station& after = stations[middle + reach];
  if (!(before.x < centre.x && centre.x < after.x)) return {stations[index].z};
  const double left = (centre.z - before.z) / (centre.x - before.x);
  const double right = (after.z - centre.z) / (after.x - centre.x);
  const double bend = 2 * (right - left) / (after.x - before.x);
  return {stations[index].z, left + bend * (stations[index].x - (before.x + centre.x) / 2), bend};
}

Section atFlatDatum(const Section& section, double velocity) {
  std::vector<Station> stations = section.stations();
  for (Station& station : stations) station.z = 0;
  Section moved(std::move(stations), section.vertical(), section.unit());
  for (int i = 0; i < section.traceCount(); ++i) {
    const double delay = 2 * section.stations()[i].z / velocity / section.vertical().step();
    for (int j = 0; j < section.sampleCount(); ++j) moved(i, j) = interpolate(section.trace(i), j - delay);
  }
  return moved;
}

StackedLine atFlatDatum(StackedLine line) {
  line.stack = atFlatDatum(line.stack, line.v0);
  for (auto& [coherence, beta, kNip, kN, vNmo] : line.events) {
    for (Section* section : {&coherence, &beta, &kNip, &kN, &vNmo}) *section = atFlatDatum(*section, line.v0);
  }
  for (auto& [stem, section] : line.byproducts) section = atFlatDatum(section, line.v0);
  return line;
}

}  // namespace nipwave
