#include <numeric>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

constexpr int butterworthOrder = 6;

/// Where the power of balanced traces is within 17 dB of its peak, and stands above the white noise.
Interval signalBand(const Survey& line) {
  Section traces = TraceSample(line).samples;
  for (int i = 0; i < traces.traceCount(); ++i) balance(traces.trace(i), traces.sampleCount() / 12 + 1);
  const AmplitudeSpectrum spectrum = amplitudeSpectrum(traces);
  const int count = spectrum.frequency.count();
  const RunningPower running(spectrum.amplitude);
  std::vector<double> power(count);
  for (int i = 0; i < count; ++i) power[i] = running.mean(i - i / 8 - 1, i + i / 8 + 2);
  const auto peak = static_cast<int>(std::ranges::max_element(power) - power.begin());
  const double floor = quantile(power, 0.15);
  const double threshold = std::clamp(1.5 * floor, power[peak] / 50, power[peak] / 3);
  int low = peak;
  int high = peak;
  while (low > 1 && power[low] > threshold) --low;
  while (high + 1 < count && power[high] > threshold) ++high;
  // A wide band keeps the wavelet short, and a loud direct wave from ringing on below its mute.
  const double centre = spectrum.frequency.at(std::max(peak, 1));
  const double unit = std::pow(10, std::floor(std::log10(centre)) - 1);
  return {unit * std::ceil(std::min(spectrum.frequency.at(low), centre / 5) / unit),
          unit * std::ceil(std::max(spectrum.frequency.at(high), 2 * centre) / unit)};
}

class Bandpass : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Band-pass"); }
  [[nodiscard]] std::string help() const override { return phrase("Keeps a band of frequencies."); }

  Parameters parameters() override {
    return {{"band", &band_, phrase("Band"),
             phrase("A zero-phase Butterworth filter with these half-power frequencies."), Quantity::Frequency,
             notNegative}};
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress progress) override {
    if (!facts.asRecorded()) return std::nullopt;
    derive(input, facts, progress);
    return phrase("The spectrum stands above the noise from %1 to %2 Hz.", band_->low, band_->high);
  }

  void derive(const Survey& input, const LineFacts& /*facts*/, Progress /*progress*/) override {
    if (!band_) band_ = signalBand(input);
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    const Interval band = *band_;
    const double nyquist = 0.5 / input.time().step();
    if (band.length() <= 0) {
      throw UsageError(phrase("The band-pass from %1 Hz to %2 Hz passes nothing. Widen it.", band.low, band.high));
    }
    if (band.low >= nyquist) {
      throw Error(phrase("%1 holds nothing above %2 Hz, so a band-pass from %3 Hz passes nothing. Lower it.",
                         input.name(), nyquist, band.low));
    }
    const auto below = [](double ratio) { return 1 / std::sqrt(1 + std::pow(ratio, 2 * butterworthOrder)); };
    const SpectralFilter filter(input.time(), [&](double hertz) {
      return (band.low > 0 ? below(band.low / hertz) : 1) * below(hertz / band.high);
    });
    return [filter](int /*trace*/, std::span<float> samples) { filter.apply(samples); };
  }

 private:
  std::optional<Interval> band_;
};

const StageRegistration<Bandpass> bandpassStage(90, "bandpass");

}  // namespace
}  // namespace nipwave
