#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/mute_lines.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"

namespace nipwave {
namespace {

/// A direct wave that lags further behind the head waves than this, as on slow ground, would take the reflections
/// with it.
constexpr double latestMutedWave = 1.35;

/// Zeroes a range of times, and fades the samples in on either side of it.
void muteTimes(std::span<float> samples, const Sampling& time, Interval muted, double taper) {
  const int end = time.within({muted.high, Interval::infinity}).begin;
  const int begin = std::min(end, time.within({muted.low, Interval::infinity}).begin);
  std::fill(samples.begin() + begin, samples.begin() + end, 0.0F);
  for (int i = end; taper > 0 && i < time.count() && time.at(i) < muted.high + taper; ++i) {
    samples[i] *= static_cast<float>(smoothStep((time.at(i) - muted.high) / taper));
  }
  for (int i = begin - 1; taper > 0 && i >= 0 && time.at(i) > muted.low - taper; --i) {
    samples[i] *= static_cast<float>(smoothStep((muted.low - time.at(i)) / taper));
  }
}

/// A line a period below the direct and head waves, with only the knots that it needs.
Curve muteBelow(const FirstArrivals& arrivals, double period, double farthest) {
  constexpr int pieces = 8;
  std::vector<Curve::Knot> knots;
  for (int i = 0; i <= pieces; ++i) {
    const double offset = std::ceil(std::max<double>(farthest, pieces) * i / pieces);
    const double first = arrivals.times.extendedAt(offset);
    const Curve::Knot knot{offset, std::min(arrivals.directTime(offset), latestMutedWave * first) + period};
    if (knots.size() >= 2 && std::abs(Curve(knots).extendedAt(offset) - knot.value) < period / 8) knots.pop_back();
    knots.push_back(knot);
  }
  return Curve(std::move(knots));
}

class Mute : public Stage {
 protected:
  [[nodiscard]] Parameter taperParameter() {
    return {"taper",
            &taper_,
            phrase("Mute taper"),
            phrase("The time over which samples fade in beside the mute."),
            Quantity::Time,
            notNegative};
  }

  /// `muted` gives the times to zero from a trace's source x and offset.
  [[nodiscard]] Action muting(const Survey& input, std::function<Interval(double, double)> muted) const {
    return [input, muted = std::move(muted), taper = taper_](int trace, std::span<float> samples) {
      const TraceGeometry& geometry = input.traces()[trace];
      const Interval times = muted(geometry.source.x, geometry.offset());
      if (times.high > times.low) muteTimes(samples, input.time(), times, taper);
    };
  }

  void setTaper(double taper) { taper_ = taper; }

 private:
  double taper_ = 0.02;
};

class TopMuteStage : public Mute {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Top mute"); }
  [[nodiscard]] std::string help() const override { return phrase("Removes direct and head waves."); }

  Parameters parameters() override {
    return {{"times", &times_, phrase("Times"),
             phrase("Zeroes the samples above a line through OFFSET:TIME pairs, such as 0:0.1,2000:1.2.")},
            taperParameter()};
  }

  std::optional<std::string> propose(const Survey& input, const LineFacts& facts, Progress /*progress*/) override {
    if (!facts.firstArrivals()) return std::nullopt;
    setTaper(*parseNumber(roundedText(facts.period() / 2, 2)));
    return phrase("The first breaks show a direct wave of %1 %2.", std::round(facts.firstArrivals()->velocity),
                  symbol(Quantity::Velocity, input.unit()));
  }

  void derive(const Survey& input, const LineFacts& facts, Progress /*progress*/) override {
    if (!times_.empty()) return;
    if (!facts.firstArrivals()) {
      throw Error(phrase("%1 shows no direct wave to follow. Give the mute's times.", input.name()));
    }
    times_ = muteBelow(*facts.firstArrivals(), facts.period(), input.offsetRange().high).text(3);
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    return muting(input, [lines = MuteLines(times_)](double x, double offset) {
      return Interval{-Interval::infinity, lines.timeAt(x, offset)};
    });
  }

 private:
  std::string times_;
};

class InnerMute : public Mute {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Inner mute"); }
  [[nodiscard]] std::string help() const override {
    return phrase("Removes the near offsets at late times, where ground roll and multiples are strongest.");
  }

  Parameters parameters() override {
    return {{"times", &times_, phrase("Times"),
             phrase("Zeroes the samples below a line through OFFSET:TIME pairs, such as 0:0.8,400:2.")},
            taperParameter()};
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    return muting(input, [lines = MuteLines(times_)](double x, double offset) {
      return lines.places().empty() ? Interval::none() : Interval{lines.timeAt(x, offset), Interval::infinity};
    });
  }

 private:
  std::string times_;
};

class SurgicalMute : public Mute {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Surgical mute"); }
  [[nodiscard]] std::string help() const override { return phrase("Removes a strip, such as the air wave."); }

  Parameters parameters() override {
    return {{"times", &times_, phrase("Times"),
             phrase("The middle of the strip as OFFSET:TIME pairs. It ends at the first and the last.")},
            {"width", &width_, phrase("Width"), phrase("The whole length of time that is zeroed."), Quantity::Time,
             positive},
            taperParameter()};
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    return muting(input, [lines = MuteLines(times_), half = width_ / 2](double x, double offset) {
      const double middle = lines.timeAt(x, offset);
      return lines.spans(offset) ? Interval{middle - half, middle + half} : Interval::none();
    });
  }

 private:
  std::string times_;
  double width_ = 0.1;
};

const StageRegistration<TopMuteStage> topMuteStage(110, "top-mute");
const StageRegistration<InnerMute> innerMuteStage(200, "inner-mute");
const StageRegistration<SurgicalMute> surgicalMuteStage(210, "surgical-mute");

}  // namespace
}  // namespace nipwave
