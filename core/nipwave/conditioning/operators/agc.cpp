#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"

namespace nipwave {
namespace {

/// Long enough that strong reflections stay stronger than their neighbours.
constexpr double agcPeriods = 10;

class Agc : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("AGC"); }
  [[nodiscard]] std::string help() const override { return phrase("Evens out amplitudes in time and between traces."); }

  Parameters parameters() override {
    return {{"window", &window_, phrase("AGC window"),
             phrase("Divides each sample by the RMS amplitude in a window of this length."), Quantity::Time, positive},
            {"skip-muted", &skipMuted_, phrase("Skip muted samples"),
             phrase("The zeros at the start of a trace do not count in the RMS amplitude.")}};
  }

  std::optional<std::string> propose(const Survey& /*input*/, const LineFacts& facts, Progress /*progress*/) override {
    if (!facts.asRecorded()) return std::nullopt;
    return phrase("Traces count by their amplitude, so near and far offsets are brought to one level.");
  }

  void derive(const Survey& input, const LineFacts& facts, Progress /*progress*/) override {
    const double step = 2 * input.time().step();
    if (!window_) window_ = std::round(1e6 * step * std::ceil(agcPeriods * facts.period() / step)) / 1e6;
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    const Sampling& time = input.time();
    if (*window_ < 2 * time.step()) {
      throw Error(
          phrase("An AGC window of %1 s is shorter than two samples of %2. Lengthen it.", *window_, input.name()));
    }
    const auto reach = static_cast<int>(std::min<double>(std::round(*window_ / 2 / time.step()), time.count()));
    return [reach, skip = skipMuted_](int /*trace*/, std::span<float> samples) {
      balance(samples.subspan(skip ? mutedSamples(samples) : 0), reach);
    };
  }

 private:
  std::optional<double> window_;
  bool skipMuted_ = true;
};

const StageRegistration<Agc> agcStage(180, "agc");

}  // namespace
}  // namespace nipwave
