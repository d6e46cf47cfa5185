// Wiener's prediction-error filter: what a trace's past predicts of it, a gap later, is subtracted. With a gap of one
// sample that turns a minimum-phase wavelet into a spike; with a longer one it removes ringing and keeps the wavelet.
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"

namespace nipwave {
namespace {

/// Of the mean autocorrelation, beyond the wavelet. Layering alone stays below it.
constexpr double notableRinging = 0.35;

struct PredictionDesign {
  int gap = 1;  ///< in samples
  int length = 1;
  double whitening = 0;
  IndexRange window;
};

void deconvolve(std::span<float> samples, const PredictionDesign& design) {
  const float peak = std::abs(std::ranges::max(samples, {}, [](float value) { return std::abs(value); }));
  if (!std::isnormal(peak)) return;
  std::vector<float> input(samples.size());
  std::ranges::transform(samples, input.begin(), [scale = 1 / peak](float value) { return scale * value; });
  std::vector<double> lags =
      autocorrelation(std::span(input).subspan(design.window.begin, design.window.size()), design.gap + design.length);
  lags[0] *= 1 + design.whitening;
  const std::vector<double> filter = solveToeplitz(lags, std::span(lags).subspan(design.gap));
  for (size_t tap = 0; tap < filter.size(); ++tap) {
    const auto weight = static_cast<float>(peak * filter[tap]);
    const size_t lag = design.gap + tap;
    for (size_t i = lag; i < samples.size(); ++i) samples[i] -= weight * input[i - lag];
  }
}

/// Of balanced traces, with 1 at zero lag.
std::vector<double> meanAutocorrelation(const Survey& line, int count) {
  Section traces = TraceSample(line).samples;
  std::vector<double> mean(count);
  for (int i = 0; i < traces.traceCount(); ++i) {
    balance(traces.trace(i).subspan(mutedSamples(traces.trace(i))), count);
    std::ranges::transform(mean, autocorrelation(traces.trace(i), count), mean.begin(), std::plus());
  }
  const double power = mean.front();
  for (double& value : mean) value = power > 0 ? value / power : 0;
  return mean;
}

class Deconvolution : public Stage {
 public:
  Parameters parameters() override {
    return {
        {"length", &length_, phrase("Filter length"), phrase("How much of the past each sample is predicted from."),
         Quantity::Time, positive},
        {"whitening", &whitening_, phrase("White noise"),
         phrase("Added to the autocorrelation at zero lag, so that empty frequencies are not raised."),
         Quantity::Percent, Interval{0, 100}},
        {"design", &design_, phrase("Design window"),
         phrase("The times whose autocorrelation makes the filter; the whole trace if not given."), Quantity::Time}};
  }

 protected:
  void lengthUnlessGiven(double periods, const LineFacts& facts) {
    if (!length_) length_ = parseNumber(roundedText(periods * facts.period(), 2));
  }

  [[nodiscard]] Action predicting(const Survey& input, double gap) const {
    const Sampling& time = input.time();
    const IndexRange window = time.within(design_.value_or(Interval::all()));
    if (2 * (gap + *length_) > window.size() * time.step()) {
      throw Error(
          phrase("A filter of %1 s needs a design window twice as long, but %2 has %3 s in it. Shorten the filter.",
                 gap + *length_, input.name(), std::max(window.size(), 0) * time.step()));
    }
    const auto samples = [&](double span) { return std::max(1, static_cast<int>(std::lround(span / time.step()))); };
    return [design = PredictionDesign{samples(gap), samples(*length_), whitening_ / 100, window}](
               int /*trace*/, std::span<float> trace) { deconvolve(trace, design); };
  }

 private:
  std::optional<double> length_;
  double whitening_ = 1;
  std::optional<Interval> design_;
};

class SpikingDeconvolution : public Deconvolution {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Spiking deconvolution"); }
  [[nodiscard]] std::string help() const override { return phrase("Shortens a minimum-phase wavelet to a spike."); }

  void derive(const Survey& /*input*/, const LineFacts& facts, Progress /*progress*/) override {
    lengthUnlessGiven(3, facts);
  }

  [[nodiscard]] Action action(const Survey& input) const override { return predicting(input, input.time().step()); }
};

class PredictiveDeconvolution : public Deconvolution {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Predictive deconvolution"); }
  [[nodiscard]] std::string help() const override {
    return phrase("Removes ringing and short multiples, and keeps the wavelet.");
  }

  Parameters parameters() override {
    Parameters all = Deconvolution::parameters();
    all.insert(all.begin(), {"gap", &gap_, phrase("Gap"), phrase("How much of the wavelet's start is left as it is."),
                             Quantity::Time, positive});
    return all;
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress /*progress*/) override {
    const Sampling& time = input.time();
    const double period = facts.period() / time.step();
    if (!facts.asRecorded() || 2 * (reachInPeriods + 2) * period > time.count()) return std::nullopt;
    const std::vector<double> lags = meanAutocorrelation(input, static_cast<int>(reachInPeriods * period));
    const auto loudest = std::max_element(lags.begin() + static_cast<int>(1.5 * period), lags.end(),
                                          [](double one, double other) { return std::abs(one) < std::abs(other); });
    if (std::abs(*loudest) < notableRinging) return std::nullopt;
    return phrase("The traces ring: their autocorrelation is %1 at %2 s.", fixedText(*loudest, 2),
                  roundedText(static_cast<double>(loudest - lags.begin()) * time.step(), 3));
  }

  void derive(const Survey& /*input*/, const LineFacts& facts, Progress /*progress*/) override {
    if (!gap_) gap_ = parseNumber(roundedText(1.25 * facts.period(), 2));
    lengthUnlessGiven(reachInPeriods, facts);
  }

  [[nodiscard]] Action action(const Survey& input) const override { return predicting(input, *gap_); }

 private:
  static constexpr double reachInPeriods = 6;

  std::optional<double> gap_;
};

const StageRegistration<PredictiveDeconvolution> predictiveStage(150, "predictive-deconvolution");
const StageRegistration<SpikingDeconvolution> spikingStage(155, "spiking-deconvolution");

}  // namespace
}  // namespace nipwave
