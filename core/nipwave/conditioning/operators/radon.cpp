#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/parabolic_radon.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"

namespace nipwave {
namespace {

constexpr int leastRadonFold = 6;
/// The ratio of recorded to zero-offset time beyond which NMO distorts a wavelet too much to be modelled.
constexpr double mostRadonStretch = 1.7;

/// The power of the stacks of a few balanced CMPs, by trial velocity and then by time.
Section velocitySpectrum(const Survey& line, const Sampling& slownesses, double period) {
  constexpr int sampledCmps = 8;
  const Sampling& time = line.time();
  const int reach = static_cast<int>(period / time.step());
  Section spectrum(Sampling(slownesses.count(), 1), time, line.unit());
  for (int n = 0; n < sampledCmps; ++n) {
    Section gather = line.cmpGather((n + sampledCmps / 2) * line.cmpCount() / (2 * sampledCmps));
    for (int row = 0; row < gather.traceCount(); ++row) balance(gather.trace(row), 4 * reach);
    for (int trial = 0; trial < slownesses.count() && gather.traceCount() > 0; ++trial) {
      std::vector<float> stack(time.count());
      for (int row = 0; row < gather.traceCount(); ++row) {
        const double crossing = std::pow(gather.x(row) * slownesses.at(trial), 2);
        for (int i = 0; i < time.count(); ++i) {
          const double recorded = std::sqrt(time.at(i) * time.at(i) + crossing);
          if (recorded < mostRadonStretch * time.at(i))
            stack[i] += interpolate(gather.trace(row), time.position(recorded));
        }
      }
      const RunningPower power(stack);
      for (int i = 0; i < time.count(); ++i) spectrum(trial, i) += power.mean(i - reach / 2, i + reach / 2 + 1);
    }
  }
  // Only what stands above the other velocities is evidence.
  for (int i = 0; i < time.count(); ++i) {
    float mean = 0;
    for (int trial = 0; trial < slownesses.count(); ++trial) mean += spectrum(trial, i) / slownesses.count();
    for (int trial = 0; trial < slownesses.count(); ++trial)
      spectrum(trial, i) = std::max(spectrum(trial, i) - 2 * mean, 0.0F);
  }
  return spectrum;
}

/// The strongest path through the velocity spectrum that never slows down, which leaves the multiples beside it.
Curve primaryVelocities(const Survey& line, const LineFacts& facts) {
  constexpr int trials = 80;
  const double metres = metresPer(line.unit());
  const double slowest = 0.95 * (facts.firstArrivals() ? facts.firstArrivals()->velocity : 1450 / metres);
  const Sampling slownesses(trials, -0.75 / slowest / trials, 1 / slowest);
  const Section spectrum = velocitySpectrum(line, slownesses, facts.period());
  const int count = spectrum.sampleCount();
  const int stride = std::max(1, static_cast<int>(facts.period() / 2 / line.time().step()));
  const int knots = (count + stride - 1) / stride;
  std::vector<double> best(trials);
  std::vector<std::vector<int>> origins(knots, std::vector<int>(trials));
  for (int knot = 0; knot < knots; ++knot) {
    // Downwards, so that `best` still holds the knot before. Each knot may be up to two trials faster.
    for (int trial = trials - 1; trial >= 0; --trial) {
      const auto origin = std::max_element(best.begin() + std::max(0, trial - 2), best.begin() + trial + 1);
      origins[knot][trial] = static_cast<int>(origin - best.begin());
      // A slow multiple may be the louder event, so faster ones count for more.
      best[trial] = *origin + std::pow(spectrum(trial, knot * stride) / (slownesses.at(trial) * slowest), 2);
    }
  }
  std::vector<int> path(knots, static_cast<int>(std::ranges::max_element(best) - best.begin()));
  for (int knot = knots - 1; knot > 0; --knot) path[knot - 1] = origins[knot][path[knot]];
  float strongest = 0;
  for (int knot = 0; knot < knots; ++knot) strongest = std::max(strongest, spectrum(path[knot], knot * stride));

  std::vector<Curve::Knot> picked;
  for (int knot = knots - 1; knot >= 0; --knot) {
    const int trial = path[knot];
    const int sample = knot * stride;
    const auto near =
        spectrum.trace(trial).first(std::min(count, sample + 4 * stride)).subspan(std::max(0, sample - 4 * stride));
    const bool peak = spectrum(trial, sample) >= 0.8 * std::ranges::max(near);
    const bool apart = picked.empty() || picked.back().x - line.time().at(sample) > 2 * facts.period();
    if (peak && apart && spectrum(trial, sample) > strongest / 8) {
      picked.push_back({*parseNumber(fixedText(line.time().at(sample), 5)), 1 / slownesses.at(trial)});
    }
  }
  return Curve(std::move(picked));
}

class RadonDemultiple {
 public:
  RadonDemultiple(Survey line, const Curve& velocities, ParabolicRadon radon, double cut)
      : line_(std::move(line)), farthest_(line_.offsetRange().high), radon_(radon), cut_(cut) {
    for (int i = 0; i < line_.time().count(); ++i)
      squaredSlowness_.push_back(std::pow(velocities.at(line_.time().at(i)), -2));
  }

  /// Only the multiples go through NMO and back, so the primaries are not stretched or interpolated.
  void operator()(int cmp, Section& gather) const {
    const Sampling& time = line_.time();
    std::vector<int> rows;
    for (int row = 0; row < gather.traceCount(); ++row) {
      if (mutedSamples(gather.trace(row)) < time.count()) rows.push_back(row);
    }
    const int fold = static_cast<int>(rows.size());
    if (fold < leastRadonFold) return;
    Section flat(Sampling(fold, 1), time, line_.unit());
    Section positions = flat.blank();
    std::vector<double> shares(fold);
    for (int i = 0; i < fold; ++i) {
      const double offset = line_.traces()[line_.cmpTraces(cmp)[rows[i]]].offset();
      shares[i] = std::pow(offset / farthest_, 2);
      for (int j = 0; j < time.count(); ++j) {
        const double recorded = std::sqrt(time.at(j) * time.at(j) + offset * offset * squaredSlowness_[j]);
        positions(i, j) = static_cast<float>(time.position(recorded));
        const double fade = time.at(j) > 0 ? smoothStep(5 * (mostRadonStretch - recorded / time.at(j))) : 0;
        flat(i, j) = static_cast<float>(fade) * interpolate(gather.trace(rows[i]), positions(i, j));
      }
    }
    const Section multiples = radon_.curvedPart(flat, shares, cut_);
    for (int i = 0; i < fold; ++i) {
      subtractMovedOut(multiples.trace(i), positions.trace(i), mutedSamples(flat.trace(i)), gather.trace(rows[i]));
    }
  }

 private:
  static void subtractMovedOut(std::span<const float> flat, std::span<const float> positions, int first,
                               std::span<float> trace) {
    const int count = static_cast<int>(trace.size());
    for (int i = mutedSamples(trace), j = first; i < count; ++i) {
      while (j + 1 < count && positions[j + 1] <= static_cast<float>(i)) ++j;
      if (j + 1 >= count) return;
      if (positions[j] <= static_cast<float>(i))
        trace[i] -= interpolate(flat, j + (i - double{positions[j]}) / (positions[j + 1] - positions[j]));
    }
  }

  Survey line_;
  double farthest_;
  ParabolicRadon radon_;
  double cut_;
  std::vector<double> squaredSlowness_;
};

class Radon : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Parabolic Radon"); }
  [[nodiscard]] std::string help() const override {
    return phrase("Subtracts from each CMP the events that still curve down after NMO, as multiples do.");
  }
  [[nodiscard]] std::vector<std::string> estimates() const override { return {"velocities"}; }

  Parameters parameters() override {
    return {{"velocities", &velocities_, phrase("Velocities"),
             phrase("The primaries' NMO velocities, as TIME:VELOCITY pairs such as 0.5:1500,2:2200.")},
            {"cut", &cut_, phrase("Least moveout"),
             phrase("Events with more residual moveout than this at the line's largest offset are multiples."),
             Quantity::Time, positive},
            {"moveouts", &moveouts_, phrase("Moveouts"),
             phrase("The residual moveouts at the largest offset that are modelled."), Quantity::Time},
            {"max-frequency", &highest_, phrase("Highest frequency"), phrase("Multiples are modelled up to here."),
             Quantity::Frequency, positive}};
  }

  void derive(const Survey& input, const LineFacts& facts, Progress /*progress*/) override {
    if (input.maxFold() < leastRadonFold || input.offsetRange().length() <= 0) {
      throw Error(phrase("%1 has at most %2 traces in a CMP, and %3 are needed.", input.name(), input.maxFold(),
                         leastRadonFold));
    }
    const auto periods = [&](double count) { return *parseNumber(roundedText(count * facts.period(), 2)); };
    if (velocities_.empty()) velocities_ = primaryVelocities(input, facts).text();
    if (!cut_) cut_ = periods(2);
    if (!moveouts_) moveouts_ = Sampling(60, periods(0.3), -10 * periods(0.3));
    if (!highest_) highest_ = parseNumber(roundedText(3 / facts.period(), 2));
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    constexpr int mostMoveouts = 2000;
    const Curve velocities = Curve::parse(velocities_, phrase("TIME:VELOCITY pairs, such as 0.5:1500,2:2200"));
    if (velocities.empty() || std::ranges::min(velocities.knots(), {}, &Curve::Knot::value).value <= 0) {
      throw Error(phrase("%1 shows no velocities of primaries. Give them, above zero.", input.name()));
    }
    const double longest = std::max(-moveouts_->first(), moveouts_->last());
    if (moveouts_->count() > mostMoveouts || longest > input.time().range().length() || *cut_ >= moveouts_->last()) {
      throw Error(phrase(
          "The moveouts must reach beyond the least moveout, stay within the traces' length, and number at most %1.",
          mostMoveouts));
    }
    const ParabolicRadon radon{*moveouts_, std::min(*highest_, 0.5 / input.time().step())};
    return GatherAction{GatherKind::Cmp, RadonDemultiple(input, velocities, radon, *cut_)};
  }

 private:
  std::string velocities_;
  std::optional<double> cut_;
  std::optional<Sampling> moveouts_;
  std::optional<double> highest_;
};

const StageRegistration<Radon> radonStage(170, "radon");

}  // namespace
}  // namespace nipwave
