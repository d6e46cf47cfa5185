#include "nipwave/anisotropy/scan.hpp"

#include "nipwave/base/parallel.hpp"

namespace nipwave::vti {
namespace {

/// Tables from eta = 0 outwards, to one side.
std::vector<MoveoutTable> tablesTowards(double limit) {
  constexpr double step = 0.02;
  std::vector<MoveoutTable> tables;
  for (int i = 1; i * step <= std::abs(limit); ++i) {
    tables.emplace_back(MoveoutLaw::Acoustic, std::copysign(i * step, limit));
  }
  return tables;
}

const MoveoutTable& hyperbola() {
  static const MoveoutTable table(MoveoutLaw::Hyperbolic, 0);
  return table;
}

/// Tries the curves that share both ends with a hyperbola, since v_nmo and eta trade off along just that line. They
/// differ most in the middle of the spread, which sets how many are needed.
void tryBends(const FineGather& gather, const Moveout& chord, int count, Interval velocities, Trial& best) {
  static const std::array sides{tablesTowards(0.7), tablesTowards(-0.15)};
  const auto attempt = [&](const MoveoutTable& table, double vNmo) {
    if (!velocities.contains(vNmo)) return;
    const Coherence sums = gather.coherence(table, chord.t0, vNmo, count);
    if (sums.gain() > best.sums.gain()) best = {{chord.t0, vNmo, table.eta()}, sums};
  };
  attempt(hyperbola(), chord.vNmo);
  const auto far = static_cast<float>(std::pow(chord.normalised(gather.offsets()[count - 1]), 2));
  const auto farOf = [far](const MoveoutTable& table) {
    float xSquared = far;
    for (int i = 0; i < 4; ++i) xSquared = far / table.slownessRatio(xSquared);
    return xSquared;
  };
  for (const auto& tables : sides) {
    const float middle = farOf(tables.back()) / 4;
    const double bend = std::sqrt(1 + middle * tables.back().slownessRatio(middle)) - std::sqrt(1 + far / 4);
    const int last = static_cast<int>(tables.size()) - 1;
    const int trials =
        std::min(static_cast<int>(std::lrint(std::abs(bend) * chord.t0 * 4 / gather.period())), last + 1);
    for (int i = 1; i <= trials; ++i) {
      const MoveoutTable& table = tables[(last + 1) * i / trials - 1];
      attempt(table, chord.vNmo * std::sqrt(far / farOf(table)));
    }
  }
}

}  // namespace

Trial bestTrialAt(const FineGather& gather, double t0, Interval velocities, double maxRatio) {
  const double recordedRatio = std::sqrt(std::max(std::pow(gather.times().high / t0, 2) - 1, 0.0));
  Trial best;
  // That of the hyperbola through the far offset, which eta moves away from v_nmo.
  for (double velocity = 0.9 * velocities.low; velocity <= 1.5 * velocities.high;) {
    const int count = gather.countWithin(std::min(maxRatio, recordedRatio) * t0 * velocity);
    double step = 0.05;
    if (count >= fewestTraces && gather.offsets()[count - 1] > 0) {
      tryBends(gather, {t0, velocity}, count, velocities, best);
      const double lag = gather.offsets()[count - 1] / velocity;
      step = std::min(step, gather.period() / 3 * std::hypot(t0, lag) / (lag * lag));
    }
    velocity *= 1 + step;
  }
  return best;
}

std::vector<Trial> bestTrials(const FineGather& gather, const EtaOptions& options, Progress progress) {
  // Any earlier, and a hyperbola cannot be told from the direct wave.
  const Interval times{std::max({options.time->low, gather.times().low, 2 * gather.period()}),
                       std::min(options.time->high, gather.times().high)};
  if (times.empty()) return {};
  const Sampling grid = Sampling::covering(times, gather.period() / 2);
  std::vector<Trial> trials(grid.count());
  const auto scan = [&](int i) {
    trials[i] = bestTrialAt(gather, grid.at(i), {*options.vMin, *options.vMax}, options.maxRatio);
  };
  parallelFor(grid.count(), scan, progress);
  return trials;
}

Section velocitySpectrum(const FineGather& gather, const EtaOptions& options, LengthUnit unit, Progress progress) {
  constexpr int columns = 160;
  constexpr double shortSpread = 0.7;
  const Sampling velocities(columns, (*options.vMax - *options.vMin) / (columns - 1), *options.vMin);
  const Sampling times = Sampling::covering(gather.times(), gather.period() / 6);
  const int fewest = std::min(gather.traceCount(), std::max(12, gather.traceCount() / 5));
  Section spectrum(velocities, times, unit);
  const auto scan = [&](int column) {
    const double velocity = velocities.at(column);
    for (int row = times.within({gather.period(), Interval::infinity}).begin; row < times.count(); ++row) {
      const int count = std::max(fewest, gather.countWithin(shortSpread * times.at(row) * velocity));
      const double gain = gather.coherence(hyperbola(), times.at(row), velocity, count).gain();
      spectrum(column, row) = static_cast<float>(std::max(gain - 1, 0.0) / std::max(count - 1, 1));
    }
  };
  parallelFor(columns, scan, progress);
  return spectrum;
}

Section semblanceMap(const FineGather& gather, const Track& event, const EtaOptions& options, LengthUnit unit) {
  constexpr int columns = 121;
  constexpr double reach = 0.15;
  const Moveout& centre = event.moveout;
  const Sampling velocities(columns, 2 * reach * centre.vNmo / (columns - 1), (1 - reach) * centre.vNmo);
  const Sampling etas = Sampling::covering({-0.2, centre.eta > 0.55 ? etaLimits.high : 0.7}, 0.01);
  const int count = static_cast<int>(gather.timesOf(event, options.maxRatio).size());
  Section map(velocities, etas, unit);
  parallelFor(etas.count(), [&](int row) {
    const MoveoutTable table(options.moveout, etas.at(row));
    for (int column = 0; column < columns; ++column) {
      map(column, row) =
          static_cast<float>(gather.coherence(table, centre.t0, velocities.at(column), count).semblance());
    }
  });
  return map;
}

}  // namespace nipwave::vti
