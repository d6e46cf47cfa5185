#include "nipwave/tomography/nip_picks.hpp"

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/horizons/attributes.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave::tomography {
namespace {

/// Noise is coherent by chance at single samples only, and with other attributes at each.
bool agreesWithNeighbours(const AttributeReader& reader, const Section& stack, int trace, const Pick& pick,
                          double period) {
  const int stride = std::max(1, static_cast<int>(reader.v0() * period / 3 / stack.spacing()));
  int agreeing = 0;
  for (const auto& [traces, periods] : {std::pair(-stride, 0.0), {stride, 0.0}, {0, -0.2}, {0, 0.2}}) {
    const int beside = std::clamp(trace + traces, 0, stack.traceCount() - 1);
    const Pick other =
        reader.pickAt(beside, pick.t0 + reader.slopeOf(pick) * (stack.x(beside) - pick.x) + periods * period);
    const double ratio = nmoVelocity(other, reader.v0()) / nmoVelocity(pick, reader.v0());
    if (std::abs(ratio - 1) < 0.04 && std::abs(other.beta - pick.beta) < 4) ++agreeing;
  }
  return agreeing >= 3;
}

std::vector<Pick> picksOnTrace(const AttributeReader& reader, const StackedLine& line, int trace, double period) {
  const Section& stack = line.stack;
  const Sampling& time = stack.vertical();
  const std::vector<float> strength = envelope(stack.trace(trace));
  const auto largestNear = [&](int sample, double periods) {
    const IndexRange near = time.within({time.at(sample) - periods * period, time.at(sample) + periods * period});
    return *std::max_element(strength.begin() + near.begin, strength.begin() + near.end);
  };
  const float faint = 0.01F * std::ranges::max(strength);
  std::vector<Pick> picks;
  for (int sample = 1; sample + 1 < time.count(); ++sample) {
    const float own = strength[sample];
    if (own <= faint || own < largestNear(sample, 0.6) || own < 0.15 * largestNear(sample, 3)) continue;
    Pick pick = reader.pickAt(trace, time.at(sample + vertexOffset(strength[sample - 1], own, strength[sample + 1])));
    pick.z = stack.stations()[trace].z;
    if (hasNipWave(pick) && agreesWithNeighbours(reader, stack, trace, pick, period)) picks.push_back(pick);
  }
  return picks;
}

/// Those picks of one event that most of their neighbours lead to, by the slopes of both.
std::vector<Pick> continuous(std::span<const Pick> picks, double v0) {
  constexpr std::ptrdiff_t reach = 5;
  std::vector<Pick> kept;
  for (std::ptrdiff_t i = 0; i < std::ssize(picks); ++i) {
    const Pick& pick = picks[i];
    const std::ptrdiff_t first = std::max<std::ptrdiff_t>(i - reach, 0);
    const auto near = picks.subspan(first, std::min(i + reach + 1, std::ssize(picks)) - first);
    const auto leadsHere = [&](const Pick& other) {
      const double way = pick.x - other.x;
      const double expected = other.t0 + way * (slopeOf(pick.beta, v0) + slopeOf(other.beta, v0)) / 2;
      return std::abs(pick.t0 - expected) <= 0.02 * pick.t0 + 0.05 * std::abs(way) / v0;
    };
    if (2 * std::ranges::count_if(near, leadsHere) > std::ssize(near)) kept.push_back(pick);
  }
  return kept;
}

/// Calls `visit` with the picks of each x.
template <typename Picks, typename Visit>
void forEachColumn(Picks picks, Visit visit) {
  for (auto first = picks.begin(); first != picks.end();) {
    const auto end = std::find_if(first, picks.end(), [&](const Pick& pick) { return pick.x != first->x; });
    visit(Picks(first, end));
    first = end;
  }
}

}  // namespace

double nmoVelocity(const Pick& pick, double v0) {
  return std::sqrt(2 * v0 / (pick.t0 * pick.kNip)) / std::cos(radians(pick.beta));
}

bool hasNipWave(const Pick& pick) { return pick.t0 > 0 && pick.kNip > 0 && std::abs(pick.beta) < 90; }

std::vector<Pick> automaticPicks(const StackedLine& line, double spacing, double period) {
  if (line.events.empty() || line.stack.empty()) return {};
  const AttributeReader reader(line);
  const int stride = std::max(1, static_cast<int>(std::round(spacing / line.stack.spacing())));
  std::vector<std::vector<Pick>> byTrace((line.stack.traceCount() + stride - 1) / stride);
  parallelFor(static_cast<int>(byTrace.size()),
              [&](int i) { byTrace[i] = picksOnTrace(reader, line, i * stride, period); });

  std::vector<Pick> picks;
  std::vector<double> coherences;
  for (const auto& column : byTrace) {
    for (const Pick& pick : column) coherences.push_back(picks.emplace_back(pick).coherence);
  }
  constexpr double leastShareOfCoherence = 0.25;
  const double least = leastShareOfCoherence * quantile(std::move(coherences), 0.9);
  std::erase_if(picks, [least](const Pick& pick) { return pick.coherence < least; });
  return picks;
}

std::vector<Pick> seabedPicks(std::span<const Pick> picks, double v0) {
  std::vector<Pick> seabed;
  size_t columns = 0;
  forEachColumn(picks, [&](std::span<const Pick> column) {
    if (!column[0].enabled) return;
    ++columns;
    const auto throughWater = [v0](const Pick& pick) {
      return std::abs(nmoVelocity(pick, v0) * std::cos(radians(pick.beta)) / v0 - 1) < 0.04;
    };
    const auto first = std::ranges::find_if(column, throughWater);
    if (first != column.end() && first - column.begin() <= 1) seabed.push_back(*first);
  });
  return 2 * seabed.size() < columns ? std::vector<Pick>() : continuous(seabed, v0);
}

void limitToRecordedOffsets(std::span<Pick> picks, const Survey& line) {
  const Interval all = line.offsetRange();
  for (Pick& pick : picks) {
    constexpr int neighbours = 3;
    const int centre = nearestStation(line.stations(), pick.x);
    Interval recorded = Interval::none();
    for (int cmp = std::max(centre - neighbours, 0); cmp <= std::min(centre + neighbours, line.cmpCount() - 1); ++cmp) {
      if (const auto traces = line.cmpTraces(cmp); !traces.empty()) {
        for (const int trace : {traces.front(), traces.back()})
          recorded.include(std::abs(line.traces()[trace].offset()));
      }
    }
    const Interval wanted{all.low, std::fmin(pick.spread, all.high)};
    pick.spread = std::min(wanted.high, recorded.high);
    constexpr double leastShare = 0.7;
    if (!(pick.spread - recorded.low > leastShare * wanted.length())) pick.enabled = false;
  }
}

void rejectWaterMultiples(std::span<Pick> picks, std::span<const Pick> seabed, double v0, double period) {
  if (seabed.empty()) return;
  forEachColumn(picks, [&](std::span<Pick> column) {
    const double bounce = std::ranges::lower_bound(seabed.begin(), seabed.end() - 1, column[0].x, {}, &Pick::x)->t0;
    for (Pick& pick : column) {
      const double velocity = nmoVelocity(pick, v0);
      const auto echoes = [&](const Pick& primary) {
        if (std::abs(primary.t0 + bounce - pick.t0) > period / 2) return false;
        const double own = nmoVelocity(primary, v0);
        const double expected = std::sqrt((own * own * primary.t0 + v0 * v0 * bounce) / pick.t0);
        return velocity < 1.03 * expected;
      };
      if (std::ranges::any_of(column, echoes)) pick.enabled = false;
    }
  });
}

}  // namespace nipwave::tomography
