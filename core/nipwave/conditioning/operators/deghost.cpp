// The sea surface follows every wave with a reversed copy at the source, and with another at the receiver. That dims
// the higher frequencies of the reflections, the more so the deeper gun and streamer are towed.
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

/// Of both ghosts, against their response at low frequencies, where `notch` is the first frequency that they cancel.
double ghostResponse(double hertz, double notch) {
  const double phase = std::numbers::pi * std::min(hertz / notch, 1.0);
  return phase > 0 ? std::pow(std::sin(phase) / phase, 2) : 1;
}

/// The logarithm of the ratio of the seabed's spectrum to the direct wave's, by frequency, on the nearest traces.
std::vector<Curve::Knot> seabedOverDirect(const Survey& line, const FirstArrivals& arrivals, double period) {
  const Sampling& time = line.time();
  const Sampling hertz(14, 0.1 / period, 0.5 / period);
  const auto levelOf = [&](std::span<const float> trace, double centre, double frequency) {
    std::complex<double> sum;
    const IndexRange window = time.within({centre - 1.25 * period, centre + 1.25 * period});
    for (int i = window.begin; i < window.end; ++i) {
      const double weight = smoothStep(2.5 - 2 * std::abs(time.at(i) - centre) / period);
      sum += weight * trace[i] * std::polar(1.0, 2 * std::numbers::pi * frequency * time.at(i));
    }
    return std::log(std::abs(sum));
  };
  std::vector<std::vector<double>> ratios(hertz.count());
  std::vector<float> samples(time.count());
  for (const int shot : sampleShots(line, 20)) {
    for (const int trace : line.shots()[shot].traces) {
      const double direct = arrivals.directTime(directDistance(line.traces()[trace]));
      const int first = time.nearest(direct + 3 * period);
      if (direct < time.first() + 1.25 * period || direct > 5 * period) continue;
      line.read(trace, samples);
      const std::vector<float> strength = envelope(samples);
      const double seabed =
          time.at(static_cast<double>(std::max_element(strength.begin() + first, strength.end()) - strength.begin()));
      if (seabed < 3 * direct) continue;  // its rays must be near the vertical
      for (int k = 0; k < hertz.count(); ++k) {
        ratios[k].push_back(levelOf(samples, seabed, hertz.at(k)) - levelOf(samples, direct, hertz.at(k)));
      }
    }
  }
  std::vector<Curve::Knot> knots(hertz.count());
  for (int k = 0; k < hertz.count(); ++k) knots[k] = {hertz.at(k), median(ratios[k])};
  return knots;
}

/// The direct wave and its ghost nearly cancel, and leave the wavelet's derivative. The seabed's reflection has two
/// ghosts, so the ratio of the two is f times the ghosts' response, whatever the wavelet. Nothing unless that fits.
std::optional<double> ghostNotch(const Survey& line, const FirstArrivals& arrivals, double period) {
  constexpr double toleratedMisfit = 0.08;
  const std::vector<Curve::Knot> ratios = seabedOverDirect(line, arrivals, period);
  const auto misfitOf = [&](const auto& model) {
    double sum = 0;
    double squares = 0;
    for (const auto& [hertz, ratio] : ratios) {
      sum += ratio - model(hertz);
      squares += std::pow(ratio - model(hertz), 2);
    }
    const auto count = static_cast<double>(ratios.size());
    return std::sqrt(std::max(squares / count - std::pow(sum / count, 2), 0.0));
  };
  std::optional<double> best;
  double least = std::min(misfitOf([](double) { return 0.0; }) / 2, toleratedMisfit);
  for (int trial = 110; trial <= 400; ++trial) {
    const double notch = trial / 100.0 * ratios.back().x;
    const double misfit = misfitOf([&](double hertz) { return std::log(hertz * ghostResponse(hertz, notch)); });
    if (!(misfit < least)) continue;
    least = misfit;
    best = trial < 400 ? parseNumber(roundedText(notch, 2)) : std::nullopt;
  }
  return best;
}

class Deghost : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Ghost compensation"); }
  [[nodiscard]] std::string help() const override {
    return phrase("Restores the higher frequencies that the sea surface's ghosts have dimmed.");
  }
  [[nodiscard]] std::vector<std::string> estimates() const override { return {"notch"}; }

  Parameters parameters() override {
    return {{"notch", &notch_, phrase("First notch"),
             phrase("The water's velocity over twice the depth of gun and streamer."), Quantity::Frequency, positive},
            {"limit", &limit_, phrase("Largest gain"), phrase("No frequency is raised by more, and so no noise."),
             Quantity::Decibel, Interval{0, 40}}};
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress /*progress*/) override {
    if (facts.inWater()) notch_ = ghostNotch(input, *facts.firstArrivals(), facts.period());
    if (!notch_) return std::nullopt;
    return phrase("The seabed's reflection is dimmed as by the ghosts of a gun and a streamer %1 %2 deep.",
                  roundedText(facts.firstArrivals()->velocity / (2 * *notch_), 2), symbol(input.unit()));
  }

  void derive(const Survey& input, const LineFacts& facts, Progress /*progress*/) override {
    if (!notch_ && facts.inWater()) notch_ = ghostNotch(input, *facts.firstArrivals(), facts.period());
    if (!notch_) throw Error(phrase("%1 does not show the depth of its ghosts. Give the first notch.", input.name()));
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    const double floor = std::pow(10, -limit_ / 20);
    const SpectralFilter filter(input.time(), [&](double hertz) {
      return std::hypot(1, floor) / std::hypot(ghostResponse(hertz, *notch_), floor);
    });
    return [filter](int /*trace*/, std::span<float> samples) { filter.apply(samples); };
  }

 private:
  std::optional<double> notch_;
  double limit_ = 12;
};

const StageRegistration<Deghost> deghostStage(100, "deghost");

}  // namespace
}  // namespace nipwave
