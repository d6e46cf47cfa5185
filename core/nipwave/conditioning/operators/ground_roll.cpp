// A phase-matched filter. Undoing the wave's dispersion gathers it into one short pulse, alike on neighbouring traces.
// Their mean is dispersed again and subtracted. Unlike a fan in f-k, this needs neither unaliased nor evenly spaced
// traces, and it touches only the times at which the wave passes.
#include <numbers>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/dispersion.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

/// The share of a typical trace's energy that makes the wave worth removing.
constexpr double notableGroundRoll = 0.15;

class PhaseMatchedFilter {
 public:
  PhaseMatchedFilter(Survey line, const Curve& velocities, int traces)
      : line_(std::move(line)), length_(fftLength(2 * line_.time().count())), reach_(traces / 2) {
    const Curve::Knot low = velocities.knots().front();
    const Curve::Knot high = velocities.knots().back();
    std::vector<Curve::Knot> knots{{0, 0}};
    for (const auto& [hertz, velocity] : velocities.knots()) knots.push_back({hertz, hertz / velocity});
    // Above the last knot, the group slowness of the upper part of the band holds.
    const Curve measured(knots);
    groupSlowness_ = (measured.at(high.x) - measured.at(0.7 * high.x)) / (0.3 * high.x);
    knots.push_back({2 * high.x, high.x / high.value + high.x * groupSlowness_});
    const Curve wavenumbers(std::move(knots));
    const double step = 1 / (length_ * line_.time().step());
    for (int k = 0; k <= length_ / 2 && k * step < 1.6 * high.x; ++k) {
      wavenumbers_.push_back(wavenumbers.at(k * step));
      band_.push_back(smoothStep((1.6 - k * step / high.x) / 0.4));
    }
    pulseLength_ = 3 / (low.x + high.x);
    fastest_ = std::ranges::max(velocities.knots(), {}, &Curve::Knot::value).value;
  }

  void operator()(int shot, Section& gather) const {
    const std::vector<int>& traces = line_.shots()[shot].traces;
    for (const bool ahead : {false, true}) {
      std::vector<Pulse> pulses;
      for (int row = 0; row < gather.traceCount(); ++row) {
        const double offset = line_.traces()[traces[row]].offset();
        const bool reached = std::abs(offset) / fastest_ < line_.time().last();
        if ((offset >= 0) != ahead || !reached || mutedSamples(gather.trace(row)) == gather.sampleCount()) continue;
        pulses.push_back(compressed(gather.trace(row), row, std::abs(offset)));
      }
      for (int i = 0; std::ssize(pulses) > 2 && i < std::ssize(pulses); ++i) {
        subtract(commonPart(pulses, i), pulses[i].distance, gather.trace(pulses[i].row));
      }
    }
  }

 private:
  struct Pulse {
    int row = 0;
    double distance = 0;
    std::vector<float> samples;  ///< with the time at the source in the middle
    double level = 0;
  };

  /// Moves a trace's spectrum back to the source, or with a negative distance out from it.
  void carry(std::span<std::complex<float>> spectrum, double distance) const {
    constexpr double turn = 2 * std::numbers::pi;
    const double start = std::copysign(line_.time().first(), distance) / (length_ * line_.time().step());
    for (size_t k = 0; k < wavenumbers_.size(); ++k) {
      const double cycles = wavenumbers_[k] * distance + static_cast<double>(k) * (0.5 - start);
      spectrum[k] = times(spectrum[k], std::polar(1.0F, static_cast<float>(turn * (cycles - std::floor(cycles)))));
    }
    std::ranges::fill(spectrum.subspan(wavenumbers_.size()), 0);
  }

  /// In samples. The velocities are those of the whole line, so the pulse spreads a little with distance.
  [[nodiscard]] int halfWindow(double distance) const {
    const double half = 2 * (pulseLength_ + 0.05 * distance * std::abs(groupSlowness_)) / line_.time().step();
    return static_cast<int>(std::clamp(half, 1.0, length_ / 2.0 - 1));
  }

  [[nodiscard]] Pulse compressed(std::span<const float> trace, int row, double distance) const {
    auto spectrum = spectrumOf(trace, length_);
    carry(spectrum, distance);
    Pulse pulse{row, distance, traceOf(spectrum)};
    const int half = halfWindow(distance) / 2;
    pulse.level =
        std::sqrt(RunningPower(std::span(pulse.samples).subspan(length_ / 2 - half, 2 * half + 1)).mean(0, length_));
    return pulse;
  }

  /// The mean of the neighbours' pulses, each at one level, scaled to fit this trace.
  [[nodiscard]] std::vector<float> commonPart(std::span<const Pulse> pulses, int index) const {
    const int half = halfWindow(pulses[index].distance);
    std::vector<float> common(length_);
    const auto window = std::span(common).subspan(length_ / 2 - half, 2 * half + 1);
    const auto windowOf = [&](int i) {
      return std::span(pulses[i].samples).subspan(length_ / 2 - half, window.size());
    };
    for (int i = std::max(0, index - reach_); i <= std::min<int>(std::ssize(pulses) - 1, index + reach_); ++i) {
      if (pulses[i].level == 0) continue;
      const auto weight = static_cast<float>(smoothStep(1 - std::abs(i - index) / (reach_ + 2.0)) / pulses[i].level);
      const auto samples = windowOf(i);
      for (size_t j = 0; j < window.size(); ++j) window[j] += weight * samples[j];
    }
    for (int j = 0; j <= half / 2; ++j) {
      const auto taper = static_cast<float>(smoothStep(2.0 * j / half));
      window[j] *= taper;
      window[2 * half - j] *= taper;
    }
    const float energy = dotProduct(window, window);
    const float scale = energy > 0 ? dotProduct(window, windowOf(index)) / energy : 0;
    for (float& value : window) value *= scale;
    return common;
  }

  void subtract(std::span<const float> pulse, double distance, std::span<float> trace) const {
    auto spectrum = spectrumOf(pulse, length_);
    carry(spectrum, -distance);
    for (size_t k = 0; k < band_.size(); ++k) spectrum[k] *= band_[k];
    const std::vector<float> noise = traceOf(spectrum);
    for (size_t i = mutedSamples(trace); i < trace.size(); ++i) trace[i] -= noise[i];
  }

  Survey line_;
  int length_;
  int reach_;
  std::vector<double> wavenumbers_;  ///< in cycles, for each frequency that is filtered
  std::vector<float> band_;
  double groupSlowness_ = 0;
  double pulseLength_ = 0;
  double fastest_ = 0;
};

class GroundRoll : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Ground roll"); }
  [[nodiscard]] std::string help() const override {
    return phrase("Finds and subtracts a slow wave along the ground, also where it is aliased.");
  }
  [[nodiscard]] std::vector<std::string> estimates() const override { return {"velocities"}; }

  Parameters parameters() override {
    return {{"velocities", &velocities_, phrase("Phase velocities"),
             phrase("Of the wave, over its band, as HERTZ:VELOCITY pairs such as 5:700,25:450.")},
            {"traces", &traces_, phrase("Traces"), phrase("Over how many neighbouring traces the wave is alike."),
             Quantity::None, Interval{3, 101}}};
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress progress) override {
    if (!facts.asRecorded() || facts.inWater()) return std::nullopt;
    derive(input, facts, progress);
    if (velocities_ == noEntries) return std::nullopt;
    const double share = removedShare(input);
    if (share < notableGroundRoll) return std::nullopt;
    const std::vector<Curve::Knot> knots = curve().knots();
    return phrase("A wave of %1 to %2 %3, from %4 to %5 Hz, holds %6% of the traces' energy.",
                  roundedText(knots.front().value, 2), roundedText(knots.back().value, 2),
                  symbol(Quantity::Velocity, input.unit()), roundedText(knots.front().x, 2),
                  roundedText(knots.back().x, 2), fixedText(100 * share, 0));
  }

  void derive(const Survey& input, const LineFacts& facts, Progress /*progress*/) override {
    if (!velocities_.empty()) return;
    velocities_ = slowWaveVelocities(input, facts).text();
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    const Curve velocities = curve();
    if (velocities.empty()) return [](int /*trace*/, std::span<float> /*samples*/) {};
    if (std::ranges::any_of(velocities.knots(), [](Curve::Knot knot) { return knot.x <= 0 || knot.value <= 0; })) {
      throw UsageError(phrase("Frequencies and velocities must be above zero."));
    }
    requireChannels(input, 4);
    return GatherAction{GatherKind::Shot, PhaseMatchedFilter(input, velocities, traces_)};
  }

 private:
  [[nodiscard]] Curve curve() const {
    return Curve::parse(velocities_, phrase("HERTZ:VELOCITY pairs, such as 5:700,25:450"));
  }

  /// The mean over the traces that the wave reaches within the record.
  [[nodiscard]] double removedShare(const Survey& line) const {
    const PhaseMatchedFilter filter(line, curve(), traces_);
    double sum = 0;
    int count = 0;
    for (const int shot : sampleShots(line, 3)) {
      const Section before = line.shotGather(shot);
      Section after = before;
      filter(shot, after);
      for (int i = 0; i < before.traceCount(); ++i) {
        if (std::ranges::equal(before.trace(i), after.trace(i))) continue;
        const int samples = before.sampleCount();
        sum += 1 - RunningPower(after.trace(i)).mean(0, samples) / RunningPower(before.trace(i)).mean(0, samples);
        ++count;
      }
    }
    return count > 0 ? sum / count : 0;
  }

  std::string velocities_;
  int traces_ = 11;
};

const StageRegistration<GroundRoll> groundRollStage(60, "ground-roll");

}  // namespace
}  // namespace nipwave
