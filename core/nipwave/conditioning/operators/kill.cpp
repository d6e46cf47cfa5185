#include <numeric>

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"
#include "nipwave/seismic/trace_list.hpp"

namespace nipwave {
namespace {

constexpr int comparedNeighbours = 4;

struct TraceLevels {
  double whole = 0;  ///< RMS about the mean
  double quiet = 0;  ///< of its quieter stretches, which the loud waves near the source do not reach
};

TraceLevels levelsOf(std::span<float> trace) {
  constexpr int stretches = 10;
  const int count = static_cast<int>(trace.size());
  const auto mean = static_cast<float>(std::accumulate(trace.begin(), trace.end(), 0.0) / count);
  for (float& value : trace) value -= mean;
  const RunningPower power(trace);
  std::vector<double> levels(stretches);
  for (int i = 0; i < stretches; ++i) levels[i] = power.mean(i * count / stretches, (i + 1) * count / stretches);
  return {std::sqrt(power.mean(0, count)), std::sqrt(quantile(levels, 0.25))};
}

struct BadTraces {
  std::vector<int> wild;
  std::vector<int> dead;
};

/// Those that are `factor` times louder throughout than their neighbours on each side, or far fainter.
BadTraces badTracesOf(const Survey& line, int shot, double factor) {
  Section gather = line.shotGather(shot);
  const int count = gather.traceCount();
  if (count <= comparedNeighbours) return {};
  std::vector<TraceLevels> levels(count);
  for (int i = 0; i < count; ++i) levels[i] = levelsOf(gather.trace(i));
  BadTraces bad;
  for (int i = 0; i < count; ++i) {
    std::vector<double> whole;
    std::vector<double> quiet;
    for (int j = std::max(0, i - comparedNeighbours); j <= std::min(count - 1, i + comparedNeighbours); ++j) {
      if (j == i || levels[j].whole == 0) continue;
      whole.push_back(levels[j].whole);
      quiet.push_back(levels[j].quiet);
    }
    const int trace = line.shots()[shot].traces[i];
    // A trace beside the source is loud too, but dies away.
    const bool steady = levels[i].quiet > levels[i].whole / 4;
    if (steady && levels[i].quiet > factor * median(quiet)) bad.wild.push_back(trace);
    if (levels[i].whole < quantile(whole, 0.25) / (5 * factor)) bad.dead.push_back(trace);
  }
  return bad;
}

class Kill : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Killed traces"); }
  [[nodiscard]] std::string help() const override { return phrase("Drops dead and wild traces."); }
  [[nodiscard]] std::vector<std::string> estimates() const override { return {"traces"}; }
  [[nodiscard]] std::vector<std::string> steering() const override { return {"factor"}; }

  Parameters parameters() override {
    return {{"traces", &traces_, phrase("Traces"),
             phrase("Zeroes whole shots or SHOT:CHANNELS, such as 12,31:5-7. Channels count from 1 along the line.")},
            {"factor", &factor_, phrase("Threshold"),
             phrase("Where no traces are listed, those this many times louder than their neighbours are found."),
             Quantity::None, Interval{1.5, 1e6}}};
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress progress) override {
    const auto hasWild = [&](int shot) { return !badTracesOf(input, shot, factor_).wild.empty(); };
    if (!facts.asRecorded() && std::ranges::none_of(sampleShots(input, 6), hasWild)) return std::nullopt;
    derive(input, facts, progress);
    if (wild_ + dead_ == 0) return std::nullopt;
    return phrase("Of %1 traces, %2 are wild and %3 dead.", input.traceCount(), wild_, dead_);
  }

  void derive(const Survey& input, const LineFacts& /*facts*/, Progress progress) override {
    if (!traces_.empty()) return;
    std::vector<BadTraces> found(input.shots().size());
    parallelFor(std::ssize(found), [&](int shot) { found[shot] = badTracesOf(input, shot, factor_); }, progress);
    std::vector<bool> killed(input.traceCount());
    for (const auto& [wild, dead] : found) {
      for (const int trace : wild) killed[trace] = true;
      for (const int trace : dead) killed[trace] = true;
      wild_ += wild.size();
      dead_ += dead.size();
    }
    traces_ = wild_ + dead_ == 0 ? std::string(noEntries) : traceList(killed, input);
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    return [killed = listedTraces(traces_ == noEntries ? "" : traces_, input)](int trace, std::span<float> samples) {
      if (killed[trace]) std::ranges::fill(samples, 0.0F);
    };
  }

 private:
  std::string traces_;
  double factor_ = 6;
  size_t wild_ = 0;
  size_t dead_ = 0;
};

const StageRegistration<Kill> killStage(10, "kill");

}  // namespace
}  // namespace nipwave
