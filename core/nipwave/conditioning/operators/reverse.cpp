#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"
#include "nipwave/seismic/trace_list.hpp"

namespace nipwave {
namespace {

/// The wavelet around a first break, of unit energy; empty if there is none. The envelope's peak, at which it is
/// centred, does not depend on polarity.
std::vector<float> firstWavelet(std::span<const float> trace, const Sampling& time, double period) {
  const double pick = pickFirstBreak(trace, time, period);
  if (std::isnan(pick)) return {};
  std::vector<float> wavelet;
  for (int i = -6; i <= 6; ++i) wavelet.push_back(interpolate(trace, time.position(pick + i * period / 8)));
  const float norm = std::sqrt(dotProduct(wavelet, wavelet));
  if (!std::isnormal(norm)) return {};
  for (float& value : wavelet) value /= norm;
  return wavelet;
}

/// The traces whose first break is the negative of nearly all its neighbours', on both sides.
std::vector<int> reversedTracesOf(const Survey& line, int shot, double period) {
  constexpr int reach = 3;
  constexpr float alike = 0.75F;
  const Section gather = line.shotGather(shot);
  const int count = gather.traceCount();
  std::vector<std::vector<float>> wavelets(count);
  for (int i = 0; i < count; ++i) wavelets[i] = firstWavelet(gather.trace(i), line.time(), period);
  std::vector<int> reversed;
  for (int i = 0; i < count; ++i) {
    int neighbours = 0;
    int opposed = 0;
    for (int j = std::max(0, i - reach); j <= std::min(count - 1, i + reach); ++j) {
      if (j == i) continue;
      ++neighbours;
      if (dotProduct(wavelets[i], wavelets[j]) < -alike) ++opposed;
    }
    if (opposed >= std::max(reach, neighbours - 1)) reversed.push_back(line.shots()[shot].traces[i]);
  }
  return reversed;
}

class Reverse : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Reversed traces"); }
  [[nodiscard]] std::string help() const override {
    return phrase("Mends traces that were wired the wrong way round.");
  }
  [[nodiscard]] std::vector<std::string> estimates() const override { return {"traces"}; }

  Parameters parameters() override {
    return {{"traces", &traces_, phrase("Traces"), phrase("Reverses the polarity of whole shots or SHOT:CHANNELS.")}};
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress progress) override {
    if (!facts.firstArrivals()) return std::nullopt;
    // A wrong connection lasts for many shots, so a sample of them finds it, and finds more than a stray pick would.
    size_t sampled = 0;
    for (const int shot : sampleShots(input, 12)) sampled += reversedTracesOf(input, shot, facts.period()).size();
    if (sampled < 2) return std::nullopt;
    derive(input, facts, progress);
    return phrase("The first breaks of %1 traces are upside down.", found_);
  }

  void derive(const Survey& input, const LineFacts& facts, Progress progress) override {
    if (!traces_.empty()) return;
    if (!facts.firstArrivals()) {
      throw Error(phrase("%1 shows no first breaks to compare. List the traces.", input.name()));
    }
    std::vector<std::vector<int>> found(input.shots().size());
    parallelFor(
        std::ssize(found), [&](int shot) { found[shot] = reversedTracesOf(input, shot, facts.period()); }, progress);
    std::vector<bool> reversed(input.traceCount());
    for (const std::vector<int>& traces : found) {
      for (const int trace : traces) reversed[trace] = true;
      found_ += traces.size();
    }
    traces_ = found_ == 0 ? std::string(noEntries) : traceList(reversed, input);
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    return [reversed = listedTraces(traces_ == noEntries ? "" : traces_, input)](int trace, std::span<float> samples) {
      if (reversed[trace]) std::ranges::transform(samples, samples.begin(), std::negate());
    };
  }

 private:
  std::string traces_;
  size_t found_ = 0;
};

const StageRegistration<Reverse> reverseStage(20, "reverse");

}  // namespace
}  // namespace nipwave
