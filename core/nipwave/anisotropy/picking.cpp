#include "nipwave/anisotropy/picking.hpp"

#include <utility>

#include "nipwave/base/statistics.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave::vti {
namespace {

// In samples of the flattened gather.
constexpr int perPeriod = 24;
constexpr int halfLength = 3 * perPeriod;
constexpr int halfPilot = perPeriod;
constexpr int mostLag = perPeriod / 3;

/// Keeps the tracking curve sane on a short spread.
constexpr double trackingEtaDeviation = 0.3;

using Wavelet = std::array<float, 2 * halfLength + 1>;

struct Flattened {
  std::vector<Wavelet> traces;
  Wavelet stack{};

  Flattened(const FineGather& gather, std::span<const double> times) : traces(times.size()) {
    const double step = gather.period() / perPeriod;
    for (int trace = 0; trace < std::ssize(times); ++trace) {
      for (int i = 0; i < std::ssize(stack); ++i) {
        stack[i] += traces[trace][i] = gather.at(trace, times[trace] + (i - halfLength) * step);
      }
    }
  }
};

struct Match {
  double lag = absent;  ///< in samples; absent if the correlation has no peak within reach
  // At no lag, under the taper.
  double product = 0;
  double pilotEnergy = 0;
  double traceEnergy = 0;
};

Match match(const Wavelet& trace, const Wavelet& pilot) {
  static const auto taper = [] {
    std::array<float, 2 * halfPilot + 1> weights{};
    for (int i = -halfPilot; i <= halfPilot; ++i) {
      weights[i + halfPilot] = std::min(1.0F, 2 - 2 * std::abs(static_cast<float>(i)) / halfPilot);
    }
    return weights;
  }();
  Match result;
  std::array<float, 2 * mostLag + 1> correlation{};
  for (int k = 0; k < std::ssize(taper); ++k) {
    const int i = halfLength - halfPilot + k;
    for (int lag = 0; lag < std::ssize(correlation); ++lag) {
      correlation[lag] += taper[k] * pilot[i] * trace[i + lag - mostLag];
    }
    result.pilotEnergy += taper[k] * pilot[i] * pilot[i];
    result.traceEnergy += taper[k] * trace[i] * trace[i];
  }
  result.product = correlation[mostLag];
  const auto peak = std::ranges::max_element(correlation) - correlation.begin();
  if (peak > 0 && peak < 2 * mostLag && correlation[peak] > 0) {
    result.lag = static_cast<double>(peak - mostLag) +
                 vertexOffset(correlation[peak - 1], correlation[peak], correlation[peak + 1]);
  }
  return result;
}

/// The maximum that lies uphill of a sample, within a period of the middle.
double summit(std::span<const float> values, int from) {
  const int direction = values[from + 1] > values[from - 1] ? 1 : -1;
  while (std::abs(from - halfLength) < perPeriod && values[from + direction] > values[from]) from += direction;
  return from + vertexOffset(values[from - 1], values[from], values[from + 1]);
}

/// In samples from the middle: the envelope's peak, or the sharper peak of a wavelet that is nearly of zero phase.
/// In a train of reflections the envelope may peak at a neighbour, out of `reach`; the nearest extremum then stands in.
double centreOf(const Wavelet& stack, Interval reach) {
  const double broad = summit(envelope(stack), halfLength);
  Wavelet magnitude{};
  std::ranges::transform(stack, magnitude.begin(), [](float value) { return std::abs(value); });
  if (!reach.contains(broad - halfLength)) return summit(magnitude, halfLength) - halfLength;
  const double sharp = summit(magnitude, static_cast<int>(std::lround(broad)));
  return (std::abs(sharp - broad) < 0.06 * perPeriod ? sharp : broad) - halfLength;
}

/// In periods: out to where the envelope has died away, or rises towards another event.
Interval extentOf(const Wavelet& stack) {
  const std::vector<float> outline = envelope(stack);
  const auto reach = [&](int direction) {
    int i = 3 * perPeriod / 4;
    const auto level = [&](int distance) { return outline[halfLength + direction * distance]; };
    while (i < 5 * perPeriod / 2 && level(i) > 0.08 * level(0) && level(i + 1) < level(i)) ++i;
    return static_cast<double>(direction * i) / perPeriod;
  };
  return {reach(-1), reach(1)};
}

/// The signal-to-noise ratio around each trace. One trace's own would be too noisy a weight, and would favour the
/// traces that happen to lie on the curve.
std::vector<double> weightsOf(std::span<const Match> matches) {
  const int count = static_cast<int>(matches.size());
  const int reach = std::max(4, count / 12);
  std::vector<double> weights(count);
  for (int i = 0; i < count; ++i) {
    Match sum;
    for (const Match& near : matches.first(std::min(count, i + reach + 1)).subspan(std::max(0, i - reach))) {
      sum.product += near.product;
      sum.pilotEnergy += near.pilotEnergy;
      sum.traceEnergy += near.traceEnergy;
    }
    if (!(sum.product > 0)) continue;
    const double share = sum.product * sum.product / (sum.pilotEnergy * sum.traceEnergy);
    weights[i] = share / (1.1 - share);
  }
  return weights;
}

struct TracePick {
  TimePick pick;
  double lever = 0;  ///< how much later a unit of dip makes it
};

std::vector<TracePick> pickTraces(const FineGather& gather, const Track& track, std::span<const double> times,
                                  Interval t0Range, const std::vector<bool>& disturbed) {
  const Flattened flat(gather, times);
  std::vector<Match> matches(times.size());
  std::vector<double> energies(times.size());
  for (size_t i = 0; i < times.size(); ++i) {
    Wavelet pilot{};  // without the trace, whose own noise would hold it to the curve
    std::ranges::transform(flat.stack, flat.traces[i], pilot.begin(), std::minus());
    matches[i] = match(flat.traces[i], pilot);
    energies[i] = matches[i].traceEnergy;
  }
  const auto samplesTo = [&](double t0) { return (t0 - track.moveout.t0) / gather.period() * perPeriod; };
  // Under a taper, even the stack lags itself.
  const double shift =
      centreOf(flat.stack, {samplesTo(t0Range.low), samplesTo(t0Range.high)}) - match(flat.stack, flat.stack).lag;
  const std::vector<double> weights = weightsOf(matches);
  const double leastWeight = quantile(weights, 0.8) / 20;
  const double leastEnergy = quantile(energies, 0.8) / 400;
  std::vector<TracePick> picks;
  for (size_t i = 0; i < times.size(); ++i) {
    const double time = times[i] + (matches[i].lag + shift) * gather.period() / perPeriod;
    if (!(time > 0) || disturbed[i] || weights[i] <= leastWeight || energies[i] <= leastEnergy) continue;
    const double lever = gather.displacements()[i] * track.moveout.t0 / times[i];
    picks.push_back({{gather.offsets()[i], time - track.dip * lever, weights[i]}, lever});
  }
  return picks;
}

/// Moves the track onto the picks, by least squares that trust a pick less the further off it is. Returns the picks
/// that are no outliers.
std::vector<TimePick> follow(std::vector<TracePick> found, Track& track, double period) {
  std::vector<TimePick> picks(found.size());
  std::vector<double> residuals(found.size());
  std::ranges::transform(found, picks.begin(), &TracePick::pick);
  const double leastScale = period / 100 * std::sqrt(std::ranges::max(picks, {}, &TimePick::weight).weight);
  double scale = 0;
  for (int pass = 0; pass < 3; ++pass) {
    track.moveout = fitMoveout(picks, MoveoutLaw::Acoustic, track.moveout, trackingEtaDeviation).moveout;
    double moment = 0;
    double leverage = 1e-12;
    for (size_t i = 0; i < found.size(); ++i) {
      residuals[i] = picks[i].time - traveltime(MoveoutLaw::Acoustic, track.moveout, picks[i].offset);
      moment += picks[i].weight * found[i].lever * residuals[i];
      leverage += picks[i].weight * found[i].lever * found[i].lever;
    }
    const double tilt = moment / leverage;
    track.dip += tilt;
    for (size_t i = 0; i < found.size(); ++i) {
      found[i].pick.time = picks[i].time -= tilt * found[i].lever;
      residuals[i] = (residuals[i] - tilt * found[i].lever) * std::sqrt(found[i].pick.weight);
    }
    scale = std::max(robustDeviation(residuals), leastScale);
    for (size_t i = 0; i < found.size(); ++i) {
      picks[i].weight = found[i].pick.weight / (1 + std::pow(residuals[i] / (2.5 * scale), 2));
    }
  }
  picks.clear();
  for (size_t i = 0; i < found.size(); ++i) {
    if (std::abs(residuals[i]) < 4 * scale) picks.push_back(found[i].pick);
  }
  return picks;
}

/// The dip at which the CMPs of a supergather agree best.
double bestDip(const FineGather& gather, Track track, double maxRatio) {
  const double reach = std::ranges::max(gather.displacements()) - std::ranges::min(gather.displacements());
  if (reach == 0) return 0;
  const double step = gather.period() / (3 * reach);
  const int steps = static_cast<int>(std::min(2 / track.moveout.vNmo / step, 30.0));
  std::pair best{0.0, 0.0};
  for (int i = -steps; i <= steps; ++i) {
    track.dip = i * step;
    best = std::max(best, {gather.coherence(gather.timesOf(track, maxRatio)).gain(), track.dip});
  }
  return best.second;
}

/// Where an event of comparable strength comes within a period. None, if that would be most traces.
std::vector<bool> disturbedTraces(const FineGather& gather, std::span<const double> times,
                                  std::span<const Reflection> others) {
  std::vector<bool> disturbed(times.size());
  const double power = others.empty() ? 0 : gather.coherence(times).power();
  for (const Reflection& other : others) {
    if (other.sums.power() < power / 10) continue;
    const std::vector<double> theirs = gather.timesOf(other.track, Interval::infinity);
    for (size_t i = 0; i < std::min(times.size(), theirs.size()); ++i) {
      if (std::abs(times[i] - theirs[i]) < gather.period()) disturbed[i] = true;
    }
  }
  if (2 * std::ranges::count(disturbed, true) > std::ssize(times)) disturbed.assign(times.size(), false);
  return disturbed;
}

double nearShareOf(const Flattened& flat) {
  const size_t near = std::max<size_t>(flat.traces.size() / 3, 1);
  double product = 0;
  for (size_t i = 0; i < near; ++i) product += match(flat.traces[i], flat.stack).product;
  return product / static_cast<double>(near) * static_cast<double>(flat.traces.size()) /
         match(flat.stack, flat.stack).product;
}

bool spansOffsets(std::span<const TimePick> picks) {
  return std::ssize(picks) >= fewestTraces && picks.back().offset > 1.2 * picks.front().offset;
}

}  // namespace

std::optional<Reflection> measureReflection(const FineGather& gather, const Track& guess, double maxRatio,
                                            Interval t0Range, std::span<const Reflection> others) {
  Reflection found{guess};
  if (guess.dip == 0) found.track.dip = bestDip(gather, guess, maxRatio);
  std::vector<double> times = gather.timesOf(found.track, maxRatio);
  for (int pass = 0; pass < 8; ++pass) {
    if (std::ssize(times) < fewestTraces) return std::nullopt;
    auto picks = pickTraces(gather, found.track, times, t0Range, disturbedTraces(gather, times, others));
    if (std::ssize(picks) < fewestTraces) return std::nullopt;
    found.picks = follow(std::move(picks), found.track, gather.period());
    if (!spansOffsets(found.picks) || std::abs(found.track.moveout.t0 - t0Range.centre()) > t0Range.length()) {
      return std::nullopt;
    }
    const std::vector<double> before = std::exchange(times, gather.timesOf(found.track, maxRatio));
    const auto unmoved = [&](double a, double b) { return std::abs(a - b) < gather.period() / 200; };
    if (std::ranges::equal(times, before, unmoved)) break;
  }
  if (std::ssize(times) < fewestTraces || !t0Range.contains(found.track.moveout.t0)) return std::nullopt;
  const Flattened flat(gather, times);
  const Interval periods = extentOf(flat.stack);
  found.sums = gather.coherence(times);
  found.extent = {periods.low * gather.period(), periods.high * gather.period()};
  found.nearShare = nearShareOf(flat);
  return found;
}

}  // namespace nipwave::vti
