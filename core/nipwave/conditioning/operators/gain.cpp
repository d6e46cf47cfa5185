#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"

namespace nipwave {
namespace {

/// The power of time by which the amplitude of a typical trace falls, below its mute.
double decayPower(const Survey& line) {
  constexpr int windows = 12;
  const Section traces = TraceSample(line).samples;
  const int length = traces.sampleCount() / windows;
  std::vector<double> powers;
  for (int i = 0; length > 0 && i < traces.traceCount(); ++i) {
    const int first = std::max(mutedSamples(traces.trace(i)), length);
    if (first > traces.sampleCount() / 2) continue;
    const RunningPower power(traces.trace(i));
    LineFit fit;
    for (int begin = first; begin + length <= traces.sampleCount(); begin += length) {
      const double time = line.time().at(begin + length / 2.0);
      const double level = power.mean(begin, begin + length);
      if (time > 0 && level > 0) fit.add(std::log(time), std::log(level) / 2);
    }
    powers.push_back(-fit.slope());
  }
  return powers.empty() ? 0 : std::round(10 * std::clamp(median(powers), 0.0, 3.0)) / 10;
}

class TimeGain : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Gain"); }
  [[nodiscard]] std::string help() const override {
    return phrase("Makes up for spreading and absorption, alike on every trace.");
  }

  Parameters parameters() override {
    return {{"power", &power_, phrase("Power of time"), phrase("Multiplies each sample by its time to this power."),
             Quantity::None, Interval{-5, 5}}};
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress progress) override {
    if (!facts.asRecorded()) return std::nullopt;
    derive(input, facts, progress);
    if (*power_ < 0.5) return std::nullopt;
    return phrase("Amplitudes decay as time to the power %1.", *power_);
  }

  void derive(const Survey& input, const LineFacts& /*facts*/, Progress /*progress*/) override {
    if (!power_) power_ = decayPower(input);
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    const Sampling& time = input.time();
    std::vector<float> gains(time.count());
    for (int i = 0; i < time.count(); ++i) gains[i] = std::pow(std::max(time.at(i), time.step()), *power_);
    return [gains](int /*trace*/, std::span<float> samples) {
      std::ranges::transform(samples, gains, samples.begin(), std::multiplies());
    };
  }

 private:
  std::optional<double> power_;
};

const StageRegistration<TimeGain> gainStage(140, "gain");

}  // namespace
}  // namespace nipwave
