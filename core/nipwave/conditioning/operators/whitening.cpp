#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

/// Of the mean power in the band. No frequency is raised by more than about 30 dB against it.
constexpr double whiteningFloor = 1e-3;

class Whitening : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Spectral whitening"); }
  [[nodiscard]] std::string help() const override {
    return phrase("Flattens each trace's spectrum within a band, and keeps its phase.");
  }

  Parameters parameters() override {
    return {{"band", &band_, phrase("Band"), phrase("Flat between these frequencies, and tapered outside them."),
             Quantity::Frequency, positive},
            {"smoothing", &smoothing_, phrase("Smoothing"),
             phrase("Details of the spectrum that are narrower than this belong to the layering, and stay."),
             Quantity::Frequency, positive}};
  }

  void derive(const Survey& /*input*/, const LineFacts& facts, Progress /*progress*/) override {
    const auto multiple = [&](double factor) { return *parseNumber(roundedText(factor / facts.period(), 2)); };
    if (!band_) band_ = Interval{multiple(0.5), multiple(2)};
    if (!smoothing_) smoothing_ = multiple(0.4);
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    const int length = fftLength(3 * input.time().count() / 2);
    const Sampling hertz(length / 2 + 1, 1 / (length * input.time().step()));
    const IndexRange band = hertz.within(*band_);
    if (band.empty()) throw Error(phrase("%1 holds no frequency in that band. Widen or lower it.", input.name()));
    std::vector<double> shape(hertz.count());
    for (int k = 0; k < hertz.count(); ++k) {
      shape[k] = smoothStep(2 * hertz.at(k) / band_->low - 1) * smoothStep(4 - 3 * hertz.at(k) / band_->high);
    }
    const auto reach = static_cast<int>(std::min<double>(*smoothing_ / 2 / hertz.step(), length));
    return [=](int /*trace*/, std::span<float> samples) {
      auto spectrum = spectrumOf(samples, length);
      std::vector<float> amplitude(spectrum.size());
      std::ranges::transform(spectrum, amplitude.begin(), [](std::complex<float> value) { return std::abs(value); });
      const RunningPower power(amplitude);
      const double mean = power.mean(band.begin, band.end);
      if (mean == 0) return;
      for (int k = 0; k < std::ssize(spectrum); ++k) {
        spectrum[k] *=
            static_cast<float>(shape[k] / std::sqrt(power.mean(k - reach, k + reach + 1) / mean + whiteningFloor));
      }
      const int muted = mutedSamples(samples);
      std::copy_n(traceOf(spectrum).begin(), samples.size(), samples.begin());
      std::ranges::fill(samples.first(muted), 0.0F);
    };
  }

 private:
  std::optional<Interval> band_;
  std::optional<double> smoothing_;
};

const StageRegistration<Whitening> whiteningStage(160, "whitening");

}  // namespace
}  // namespace nipwave
