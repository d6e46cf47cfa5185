#include "nipwave/base/phrase.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"

namespace nipwave {
namespace {

/// Replaces each burst of up to three samples that is `factor` times the RMS amplitude around it by a straight line.
/// A wavelet is never so much louder than its own flanks. Returns how many there were.
int removeSpikes(std::span<float> samples, double factor) {
  constexpr int reach = 12;
  const int count = static_cast<int>(samples.size());
  const RunningPower power(samples);
  int spikes = 0;
  for (int i = 2; i + 2 < count; ++i) {
    if (std::abs(samples[i]) < std::max(std::abs(samples[i - 1]), std::abs(samples[i + 1]))) continue;
    const double around = std::max(power.mean(i - reach, i - 1), power.mean(i + 2, i + reach + 1));
    if (double{samples[i]} * samples[i] <= factor * factor * around) continue;
    for (int j = -1; j <= 1; ++j) samples[i + j] = std::lerp(samples[i - 2], samples[i + 2], (j + 2.0F) / 4);
    ++spikes;
  }
  return spikes;
}

class Despike : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Despike"); }
  [[nodiscard]] std::string help() const override { return phrase("Removes spikes of up to three samples."); }

  Parameters parameters() override {
    return {{"factor", &factor_, phrase("Threshold"),
             phrase("A spike is this many times the RMS amplitude on either side of it."), Quantity::None,
             Interval{2, 1e6}}};
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress /*progress*/) override {
    if (!facts.asRecorded()) return std::nullopt;
    Section traces = TraceSample(input).samples;
    int spikes = 0;
    for (int i = 0; i < traces.traceCount(); ++i) spikes += removeSpikes(traces.trace(i), factor_);
    if (spikes < 2) return std::nullopt;
    return phrase("A sample of %1 traces holds %2 spikes.", traces.traceCount(), spikes);
  }

  [[nodiscard]] Action action(const Survey& /*input*/) const override {
    return [factor = factor_](int /*trace*/, std::span<float> samples) { removeSpikes(samples, factor); };
  }

 private:
  double factor_ = 15;
};

const StageRegistration<Despike> despikeStage(30, "despike");

}  // namespace
}  // namespace nipwave
