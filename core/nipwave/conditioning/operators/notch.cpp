#include <numbers>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

/// The narrow peaks in the spectrum of the traces' second halves, where reflections are faint and hum is not.
std::vector<std::string> humFrequencies(const Survey& line) {
  constexpr int reach = 8;
  constexpr double prominence = 4;
  const Section whole = TraceSample(line).samples;
  const int count = whole.sampleCount() / 2;
  if (count < 8 * reach) return {};
  Section late(Sampling(whole.traceCount(), 1), Sampling(count, line.time().step()), line.unit());
  for (int i = 0; i < late.traceCount(); ++i) {
    for (int j = 0; j < count; ++j) {
      late(i, j) = whole.trace(i).last(count)[j] * static_cast<float>(smoothStep(2.0 * std::min(j, count - j) / count));
    }
  }
  const auto [hertz, amplitude] = amplitudeSpectrum(late);
  std::vector<std::string> found;
  for (int k = reach; k + reach < hertz.count(); ++k) {
    const auto near = std::span(amplitude).subspan(k - reach, 2 * reach + 1);
    const double usual = std::max(median({near.begin(), near.end()}), 0.02);
    if (amplitude[k] < std::ranges::max(near) || amplitude[k] < prominence * usual) continue;
    const double offset = vertexOffset(std::log(amplitude[k - 1]), std::log(amplitude[k]), std::log(amplitude[k + 1]));
    found.push_back(fixedText(hertz.at(k + (std::isfinite(offset) ? offset : 0)), 2));
  }
  return found;
}

/// Subtracts the sinusoid that fits the trace best nearby. Unlike a filter on the spectrum, this leaves no hum at the
/// trace's ends.
void removeHum(std::span<float> samples, std::span<const std::complex<double>> carrier, double memory) {
  const size_t count = samples.size();
  std::vector<std::complex<double>> sums(count);
  std::vector<double> weights(count, 1);
  for (size_t i = 0; i < count; ++i) sums[i] = double{samples[i]} * std::conj(carrier[i]);
  for (size_t i = 1; i < count; ++i) {
    sums[i] += memory * sums[i - 1];
    weights[i] += memory * weights[i - 1];
  }
  for (size_t i = count - 1; i-- > 0;) {
    sums[i] += memory * sums[i + 1];
    weights[i] += memory * weights[i + 1];
  }
  for (size_t i = mutedSamples(samples); i < count; ++i)
    samples[i] -= 2 * times(sums[i], carrier[i]).real() / weights[i];
}

class Notch : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Notch filter"); }
  [[nodiscard]] std::string help() const override { return phrase("Removes the hum of power lines and machines."); }

  Parameters parameters() override {
    return {{"frequencies", &frequencies_, phrase("Frequencies"), phrase("Those to remove, in hertz, such as 50,150.")},
            {"width", &width_, phrase("Width"), phrase("Of each notch, between the points of half amplitude."),
             Quantity::Frequency, positive}};
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress progress) override {
    if (!facts.asRecorded()) return std::nullopt;
    derive(input, facts, progress);
    if (frequencies_ == noEntries) return std::nullopt;
    return phrase("The spectrum has narrow peaks at %1 Hz.", frequencies_);
  }

  void derive(const Survey& input, const LineFacts& /*facts*/, Progress /*progress*/) override {
    if (frequencies_.empty()) frequencies_ = joined(humFrequencies(input), ", ");
    if (frequencies_.empty()) frequencies_ = noEntries;
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    const Sampling& time = input.time();
    std::vector<std::vector<std::complex<double>>> carriers;
    for (const std::string_view word : split(frequencies_, ',')) {
      if (word == noEntries) continue;
      const auto hertz = parseNumber(trimmed(word));
      if (!hertz || *hertz <= 0 || *hertz >= 0.5 / time.step()) {
        throw Error(phrase("'%1' is not a frequency between 0 and %2 Hz.", trimmed(word), 0.5 / time.step()));
      }
      auto& carrier = carriers.emplace_back(time.count());
      for (int i = 0; i < time.count(); ++i) carrier[i] = std::polar(1.0, 2 * std::numbers::pi * *hertz * time.at(i));
    }
    return [carriers, memory = std::exp(-std::numbers::pi * width_ * time.step())](int /*trace*/,
                                                                                   std::span<float> samples) {
      for (const auto& carrier : carriers) removeHum(samples, carrier, memory);
    };
  }

 private:
  std::string frequencies_;
  double width_ = 1;
};

const StageRegistration<Notch> notchStage(40, "notch");

}  // namespace
}  // namespace nipwave
