#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/surface_terms.hpp"

namespace nipwave {
namespace {

/// In periods. Smaller delays cost a stack under a tenth of its power.
constexpr double notableDelay = 1.0 / 30;

class RefractionStatics : public SurfaceStage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Refraction statics"); }
  [[nodiscard]] std::string help() const override {
    return phrase("Removes the delays of the weathering, as the first breaks show them.");
  }
  [[nodiscard]] std::vector<std::string> estimates() const override { return {"sources", "receivers", "picks"}; }
  [[nodiscard]] bool movesFirstBreaks() const override { return true; }
  [[nodiscard]] std::vector<std::string> steering() const override { return {"picks", "wavelength"}; }

  Parameters parameters() override {
    Parameters all = tableParameters(phrase("The delay that is removed at each station, as X:SECONDS pairs."));
    all.push_back({"picks", &picks_, phrase("Corrected picks"),
                   phrase("First breaks that replace the automatic ones, as SHOT:CHANNEL@TIME, such as 12:5@0.31.")});
    all.push_back({"wavelength", &wavelength_, phrase("Longest wavelength"),
                   phrase("Delays that change more slowly along the line are left to the velocity model."),
                   Quantity::Length, positive});
    return all;
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress progress) override {
    if (!facts.firstArrivals() || facts.inWater() || !hasRepeatedStations(input)) return std::nullopt;
    const SurfaceSplit split = estimate(input, facts, progress);
    const double size = split.terms.typicalSize();
    // The terms must also explain half of the picks' variance, or they are the picks' own errors.
    if (!(size > notableDelay * facts.period() && split.scatterAfter < 0.7 * split.scatterBefore)) return std::nullopt;
    setTables(split.terms, input.time().step() / 40);
    return phrase(
        "Stations delay the first breaks by %1 ms. Correcting that brings their scatter from %3 down to %2 ms.",
        fixedText(1000 * size, 1), fixedText(1000 * split.scatterAfter, 1), fixedText(1000 * split.scatterBefore, 1));
  }

  void derive(const Survey& input, const LineFacts& facts, Progress progress) override {
    if (hasTables()) return;
    requireRepeatedStations(input);
    if (!facts.firstArrivals()) throw Error(phrase("%1 shows no first breaks. Use residual statics.", input.name()));
    setTables(estimate(input, facts, progress).terms, input.time().step() / 40);
  }

  [[nodiscard]] Action action(const Survey& input) const override { return removingDelays(input); }

 private:
  SurfaceSplit estimate(const Survey& line, const LineFacts& facts, Progress progress) {
    if (!wavelength_) wavelength_ = std::ceil(2 * line.offsetRange().high);
    const FirstArrivals& arrivals = *facts.firstArrivals();
    const double period = facts.period();
    // A head wave comes earlier to a lower station, by at most the vertical time. A direct wave does not.
    SurfaceFit fit{std::vector<double>(line.traceCount()), {-1 / arrivals.velocity, 0}, *wavelength_};
    const auto pickShot = [&](int shot) {
      std::vector<float> samples(line.time().count());
      for (const int trace : line.shots()[shot].traces) {
        line.read(trace, samples);
        fit.measured[trace] = pickFirstBreak(samples, line.time(), period);
      }
    };
    parallelFor(std::ssize(line.shots()), pickShot, progress);
    for (const auto& [trace, time] : correctedPicks(picks_, line)) fit.measured[trace] = time;
    for (int trace = 0; trace < line.traceCount(); ++trace) {
      fit.measured[trace] -= arrivals.times.extendedAt(directDistance(line.traces()[trace]));
    }
    return splitBySurface(line, fit);
  }

  std::string picks_;
  std::optional<double> wavelength_;
};

const StageRegistration<RefractionStatics> refractionStaticsStage(80, "refraction-statics");

}  // namespace
}  // namespace nipwave
