#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/surface_terms.hpp"

namespace nipwave {
namespace {

/// In decibels.
constexpr double notableCoupling = 1.5;

SurfaceSplit splitLevels(const Survey& line, Progress progress) {
  SurfaceFit fit{std::vector<double>(line.traceCount())};
  const auto measure = [&](int shot) {
    std::vector<float> samples(line.time().count());
    for (const int trace : line.shots()[shot].traces) {
      line.read(trace, samples);
      const double power = RunningPower(samples).mean(0, line.time().count());
      fit.measured[trace] = power > 0 ? 10 * std::log10(power) : absent;
    }
  };
  parallelFor(std::ssize(line.shots()), measure, progress);
  return splitBySurface(line, fit);
}

class SurfaceGain : public SurfaceStage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Surface-consistent gain"); }
  [[nodiscard]] std::string help() const override {
    return phrase("Evens out the strength of the shots and the coupling of the receivers.");
  }

  Parameters parameters() override {
    return tableParameters(phrase("The level that is removed at each station, as X:DECIBELS pairs."));
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress progress) override {
    if (!facts.asRecorded() || facts.inWater() || !hasRepeatedStations(input)) return std::nullopt;
    const SurfaceSplit split = splitLevels(input, progress);
    if (!(split.terms.typicalSize() > notableCoupling)) return std::nullopt;
    setTables(split.terms, 0.01);
    return phrase("Stations differ in level by %1 dB.", fixedText(split.terms.typicalSize(), 1));
  }

  void derive(const Survey& input, const LineFacts& /*facts*/, Progress progress) override {
    if (hasTables()) return;
    requireRepeatedStations(input);
    setTables(splitLevels(input, progress).terms, 0.01);
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    return [levels = sumsOfTables(input)](int trace, std::span<float> samples) {
      const auto gain = static_cast<float>(std::pow(10, -levels[trace] / 20));
      for (float& value : samples) value *= gain;
    };
  }
};

const StageRegistration<SurfaceGain> surfaceGainStage(50, "surface-gain");

}  // namespace
}  // namespace nipwave
