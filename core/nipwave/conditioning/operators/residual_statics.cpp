// Each trace is correlated with what the CRS stack predicts for it. A station's delay is the lag at which the
// correlations of all its traces add up best. The stack sharpens with the statics, so the two are found in turn.
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/stage_sources.hpp"
#include "nipwave/conditioning/surface_terms.hpp"
#include "nipwave/crs/pilot.hpp"

namespace nipwave {
namespace {

// In periods.
constexpr double notableResidual = 1.0 / 40;
constexpr double settledResidual = 1.0 / 60;

/// The delays of one end, given those of the other.
void alignStations(const Section& correlations, SurfaceTerms& delays, SurfaceTerms::End end) {
  const Sampling& lags = correlations.vertical();
  const SurfaceTerms::End other = end == SurfaceTerms::Source ? SurfaceTerms::Receiver : SurfaceTerms::Source;
  std::vector<double>& values = delays.values(end);
  Section sums(Sampling(static_cast<int>(values.size()), 1), lags, correlations.unit());
  for (int trace = 0; trace < correlations.traceCount(); ++trace) {
    const std::span<float> sum = sums.trace(delays.stations(end).ofTrace[trace]);
    const double shift = delays.at(other, trace) / lags.step();
    for (int i = 0; i < lags.count(); ++i) sum[i] += interpolate(correlations.trace(trace), i + shift);
  }
  // The correlations reach twice as far as a station may move, to leave room for the other end's delay.
  const IndexRange allowed{lags.count() / 4, lags.count() - lags.count() / 4};
  for (int station = 0; station < sums.traceCount(); ++station) {
    const std::span<const float> sum = sums.trace(station);
    const auto best = std::max_element(sum.begin() + allowed.begin, sum.begin() + allowed.end);
    const bool peak = *best > 0 && *best >= best[-1] && *best >= best[1];
    values[station] =
        peak ? lags.at(static_cast<double>(best - sum.begin()) + vertexOffset(best[-1], *best, best[1])) : 0;
  }
}

class ResidualStatics : public SurfaceStage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Residual statics"); }
  [[nodiscard]] std::string help() const override {
    return phrase("Aligns the traces of each source and receiver with the CRS stack.");
  }
  [[nodiscard]] std::vector<std::string> steering() const override { return {"rounds"}; }

  Parameters parameters() override {
    Parameters all = tableParameters(phrase("The delay that is removed at each station, as X:SECONDS pairs."));
    all.push_back({"rounds",
                   &rounds_,
                   phrase("Most rounds"),
                   phrase("How often the line may be stacked again before the statics have settled."),
                   Quantity::None,
                   {1, 20}});
    return all;
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress progress) override {
    const bool onLand = facts.firstArrivals() && !facts.inWater();
    if (!onLand || !hasRepeatedStations(input) || input.maxFold() < leastFold) return std::nullopt;
    try {
      const Outcome found = estimate(input, facts, notableResidual, progress);
      if (found.size < notableResidual * facts.period() || found.after < 1.02 * found.before) return std::nullopt;
      return phrase(
          "Stations delay the reflections by %1 ms. Correcting that raises the traces' likeness to the stack from %3 "
          "to %2.",
          fixedText(1000 * found.size, 1), fixedText(found.after, 2), fixedText(found.before, 2));
    } catch (const Error&) {
      return std::nullopt;  // the line cannot be stacked, which is for the stack to say
    }
  }

  void derive(const Survey& input, const LineFacts& facts, Progress progress) override {
    if (hasTables()) return;
    requireRepeatedStations(input);
    if (input.maxFold() < leastFold) {
      throw Error(
          phrase("%1 has at most %2 traces in a CMP, and %3 are needed.", input.name(), input.maxFold(), leastFold));
    }
    estimate(input, facts, settledResidual, progress);
  }

  [[nodiscard]] Action action(const Survey& input) const override { return removingDelays(input); }

 private:
  static constexpr int leastFold = 4;

  struct Outcome {
    double size = 0;
    double before = 0;  ///< the mean correlation with the stack
    double after = 0;
  };

  /// Gives up after one round if that finds less than `worthwhile` periods.
  Outcome estimate(const Survey& line, const LineFacts& facts, double worthwhile, Progress progress) {
    constexpr int sweeps = 4;
    const double period = facts.period();
    CrsOptions options{.frequency = std::min(1 / period, 0.3 / line.time().step())};
    if (facts.firstArrivals()) options.v0 = facts.firstArrivals()->velocity;
    SurfaceTerms total(line);
    const SurfaceTerms none = total;
    Survey shifted = line;
    Outcome outcome;
    for (int round = 0; round < rounds_; ++round) {
      const Section correlations =
          pilotCorrelations(shifted, options, period, progress.part(1.0 * round / rounds_, (round + 1.0) / rounds_));
      SurfaceTerms found = none;
      for (int sweep = 0; sweep < sweeps; ++sweep) {
        alignStations(correlations, found, SurfaceTerms::Source);
        alignStations(correlations, found, SurfaceTerms::Receiver);
      }
      // Slower changes move the stack with them, so it cannot measure them.
      found.removeTrend(std::max(line.offsetRange().high, 1e-9));
      if (round == 0) outcome.before = likeness(correlations, none);
      outcome.after = likeness(correlations, found);
      for (const auto end : {SurfaceTerms::Source, SurfaceTerms::Receiver}) {
        std::ranges::transform(total.values(end), found.values(end), total.values(end).begin(), std::plus());
      }
      setTables(total, line.time().step() / 40);
      if (found.typicalSize() < (round == 0 ? worthwhile : settledResidual) * period) break;
      if (round > 0 && round + 1 == rounds_) {
        progress.warn(phrase("%1: the last of %2 rounds still moved the stations by %3 ms.", label(), rounds_,
                             roundedText(1000 * found.typicalSize(), 2)));
      }
      shifted = line.withSource(stageSource(line, removingDelays(line), {}));
    }
    outcome.size = total.typicalSize();
    return outcome;
  }

  static double likeness(const Section& correlations, const SurfaceTerms& delays) {
    double sum = 0;
    for (int trace = 0; trace < correlations.traceCount(); ++trace) {
      sum += interpolate(correlations.trace(trace), correlations.vertical().position(delays.sum(trace)));
    }
    return sum / correlations.traceCount();
  }

  int rounds_ = 5;
};

const StageRegistration<ResidualStatics> residualStaticsStage(190, "residual-statics");

}  // namespace
}  // namespace nipwave
