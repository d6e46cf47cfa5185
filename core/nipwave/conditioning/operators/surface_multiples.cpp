#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/multiple_prediction.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

/// The share of the balanced traces' energy. Chance likeness between a prediction and primaries explains a tenth of it.
constexpr double notableMultiples = 0.03;
constexpr int fewestStreamerChannels = 12;

/// Sums each value with its neighbours, under a triangle of this half width, `stride` values apart.
void smoothAlong(std::span<float> values, int count, int stride, int lanes, int half) {
  std::vector<double> sums(static_cast<size_t>(count + 1) * lanes);
  for (int pass = 0; pass < 2; ++pass) {
    for (int i = 0; i < count; ++i) {
      for (int lane = 0; lane < lanes; ++lane)
        sums[(i + 1) * lanes + lane] = sums[i * lanes + lane] + values[i * stride + lane];
    }
    for (int i = 0; i < count; ++i) {
      const double* first = &sums[std::max(0, i - half / 2) * lanes];
      const double* end = &sums[std::min(count, i + half / 2 + 1) * lanes];
      for (int lane = 0; lane < lanes; ++lane) values[i * stride + lane] = static_cast<float>(end[lane] - first[lane]);
    }
  }
}

struct MatchingWindow {
  int samples = 0;  ///< half widths
  int traces = 0;
};

Section localProduct(const Section& one, const Section& other, float scale, MatchingWindow window) {
  Section product = one.blank();
  std::ranges::transform(one.values(), other.values(), product.values().begin(),
                         [scale](float a, float b) { return (scale * a) * (scale * b); });
  for (int row = 0; row < one.traceCount(); ++row)
    smoothAlong(product.trace(row), one.sampleCount(), 1, 1, window.samples);
  smoothAlong(product.values(), one.traceCount(), one.sampleCount(), one.sampleCount(), window.traces);
  return product;
}

/// Subtracts the prediction, and then what a local change of its amplitude and phase explains of the rest. That change
/// is damped where the rest is loud, as there it is mostly primaries.
void subtractAdaptively(Section& gather, Section model, MatchingWindow window) {
  constexpr float damping = 0.5F;
  Section quadrature = model.blank();
  for (int row = 0; row < gather.traceCount(); ++row) {
    const int muted = mutedSamples(gather.trace(row));
    std::ranges::copy(hilbert(model.trace(row)), quadrature.trace(row).begin());
    for (Section* part : {&model, &quadrature}) std::ranges::fill(part->trace(row).first(muted), 0.0F);
  }
  const float scale = 1 / std::abs(std::ranges::max(gather.values(), {}, [](float value) { return std::abs(value); }));
  if (!std::isfinite(scale)) return;
  std::ranges::transform(gather.values(), model.values(), gather.values().begin(), std::minus());
  const Section modelPower = localProduct(model, model, scale, window);
  const Section restPower = localProduct(gather, gather, scale, window);
  const Section inPhase = localProduct(gather, model, scale, window);
  const Section outOfPhase = localProduct(gather, quadrature, scale, window);
  for (size_t i = 0; i < gather.values().size(); ++i) {
    const float norm = modelPower.values()[i] + damping * restPower.values()[i];
    if (!(norm > 0)) continue;
    gather.values()[i] -=
        (inPhase.values()[i] * model.values()[i] + outOfPhase.values()[i] * quadrature.values()[i]) / norm;
  }
}

class SurfaceMultiples : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Sea-surface multiples"); }
  [[nodiscard]] std::string help() const override {
    return phrase(
        "Predicts the multiples from the data, and subtracts them. It goes after the top mute and before any gain.");
  }

  Parameters parameters() override {
    return {{"velocity", &velocity_, phrase("Water velocity"),
             phrase("Moves out the nearest trace to the missing offsets."), Quantity::Velocity, Interval{100, 1e5}},
            {"frequency", &frequency_, phrase("Frequency"),
             phrase("The dominant frequency. Multiples are predicted up to three times as high."), Quantity::Frequency,
             Interval{0.1, 1e5}},
            {"window", &window_, phrase("Matching window"),
             phrase("The prediction is fitted over this time. A shorter one removes more, primaries too."),
             Quantity::Time, positive},
            {"traces", &traces_, phrase("Matching traces"), phrase("The prediction is fitted over this many traces."),
             Quantity::None, Interval{1, 1000}}};
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress progress) override {
    if (!facts.inWater()) return std::nullopt;
    derive(input, facts, progress);
    try {
      if (!(predictor(input, MultiplePredictor::Earth::Flat)->explainedShare() > notableMultiples / 5))
        return std::nullopt;
      const double share = predictor(input)->explainedShare();
      if (!(share > notableMultiples)) return std::nullopt;
      return phrase("The multiples that the line predicts hold %1% of its energy.", fixedText(100 * share, 0));
    } catch (const Error&) {
      return std::nullopt;  // too few channels to tell
    }
  }

  void derive(const Survey& input, const LineFacts& facts, Progress /*progress*/) override {
    if (!velocity_) {
      velocity_ = std::round(facts.firstArrivals() ? facts.firstArrivals()->velocity : 1500 / metresPer(input.unit()));
    }
    if (!frequency_) frequency_ = parseNumber(roundedText(1 / facts.period(), 2));
    if (!window_) window_ = parseNumber(roundedText(10 / *frequency_, 2));
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    const MatchingWindow window{
        static_cast<int>(std::min<double>(*window_ / 2 / input.time().step(), input.time().count())), traces_ / 2};
    return GatherAction{GatherKind::Shot, [multiples = predictor(input), window](int shot, Section& gather) {
                          subtractAdaptively(gather, multiples->predicted(shot), window);
                        }};
  }

 private:
  [[nodiscard]] std::shared_ptr<const MultiplePredictor> predictor(
      const Survey& line, MultiplePredictor::Earth earth = MultiplePredictor::Earth::Any) const {
    requireChannels(line, fewestStreamerChannels);
    return std::make_shared<MultiplePredictor>(line, *velocity_, 1 / *frequency_, earth);
  }

  std::optional<double> velocity_;
  std::optional<double> frequency_;
  std::optional<double> window_;
  int traces_ = 25;
};

const StageRegistration<SurfaceMultiples> surfaceMultiplesStage(120, "surface-multiples");

}  // namespace
}  // namespace nipwave
