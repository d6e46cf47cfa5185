#include "nipwave/conditioning/conditioning.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/seismic/spectrum.hpp"
#include "nipwave/seismic/trace_list.hpp"

namespace nipwave {
namespace {

constexpr int butterworthOrder = 6;
/// Of a trace's mean power. Keeps AGC from raising the rounding errors in silent stretches to full scale.
constexpr double agcFloor = 1e-8;

SpectralFilter bandpassFilter(const Survey& survey, Interval band) {
  const double nyquist = 0.5 / survey.time().step();
  if (band.length() <= 0)
    throw UsageError(phrase("The band-pass from %1 Hz to %2 Hz passes nothing. Widen it.", band.low, band.high));
  if (band.low >= nyquist) {
    throw Error(phrase("%1 holds nothing above %2 Hz, so a band-pass from %3 Hz passes nothing. Lower it.",
                       survey.name(), nyquist, band.low));
  }
  const auto below = [](double ratio) { return 1 / std::sqrt(1 + std::pow(ratio, 2 * butterworthOrder)); };
  return {survey.time(),
          [&](double hertz) { return (band.low > 0 ? below(band.low / hertz) : 1) * below(hertz / band.high); }};
}

/// Divides each sample by the root mean square of those within `reach` of it.
void balance(std::span<float> samples, int reach) {
  const int count = static_cast<int>(samples.size());
  std::vector<double> energy(count + 1);
  for (int i = 0; i < count; ++i) energy[i + 1] = energy[i] + double{samples[i]} * samples[i];
  if (energy.back() == 0) return;
  const double floor = agcFloor * energy.back() / count;
  for (int i = 0; i < count; ++i) {
    const int begin = std::max(i - reach, 0);
    const int end = std::min(i + reach + 1, count);
    samples[i] = static_cast<float>(samples[i] / std::sqrt((energy[end] - energy[begin]) / (end - begin) + floor));
  }
}

class ConditionedSource : public TraceSource {
 public:
  ConditionedSource(const Survey& survey, const ConditioningOptions& options)
      : survey_(survey),
        options_(options),
        mute_(options.topMute),
        killed_(listedTraces(options.kill, survey)),
        reversed_(listedTraces(options.reverse, survey)) {
    if (options.bandpass) filter_ = bandpassFilter(survey, *options.bandpass);
    if (options.agc && *options.agc < 2 * survey.time().step()) {
      throw Error(
          phrase("An AGC window of %1 s is shorter than two samples of %2. Lengthen it.", *options.agc, survey.name()));
    }
  }

  void read(int trace, std::span<float> samples) const override {
    if (killed_[trace]) {
      std::ranges::fill(samples, 0.0F);
      return;
    }
    survey_.read(trace, samples);
    if (reversed_[trace]) std::ranges::transform(samples, samples.begin(), std::negate());
    if (filter_) {
      filter_->apply(samples);
      std::ranges::replace_if(samples, [](float value) { return !std::isfinite(value); }, 0.0F);
    }

    // The gain is blind to what the mute removes, and comes before the taper, which it would undo.
    const Sampling& time = survey_.time();
    const double onset = mute_.timeAt(survey_.traces()[trace].offset());
    const int first = time.within({onset, Interval::infinity}).begin;
    std::ranges::fill(samples.first(first), 0.0F);
    if (options_.agc)
      balance(samples.subspan(first),
              static_cast<int>(std::min<double>(std::round(*options_.agc / 2 / time.step()), time.count())));
    for (int i = first; i < time.count() && options_.muteTaper > 0 && time.at(i) < onset + options_.muteTaper; ++i) {
      samples[i] *=
          static_cast<float>(std::pow(std::sin(std::numbers::pi / 2 * (time.at(i) - onset) / options_.muteTaper), 2));
    }
  }

 private:
  Survey survey_;
  ConditioningOptions options_;
  TopMute mute_;
  std::vector<bool> killed_;
  std::vector<bool> reversed_;
  std::optional<SpectralFilter> filter_;
};

}  // namespace

Parameters parametersOf(ConditioningOptions& options) {
  return {
      {.key = "bandpass",
       .field = &options.bandpass,
       .label = phrase("Band-pass"),
       .help = phrase("A zero-phase Butterworth filter with these half-power frequencies."),
       .quantity = Quantity::Frequency,
       .limits = notNegative},
      {.key = "agc",
       .field = &options.agc,
       .label = phrase("AGC window"),
       .help = phrase("Divides each sample by the RMS amplitude in a window of this length."),
       .quantity = Quantity::Time,
       .limits = positive},
      {.key = "top-mute",
       .field = &options.topMute,
       .label = phrase("Top mute"),
       .help = phrase("Zeroes the samples above a line through OFFSET:TIME pairs, such as 0:0.1,2000:1.2.")},
      {.key = "kill",
       .field = &options.kill,
       .label = phrase("Killed traces"),
       .help = phrase("Zeroes whole shots or SHOT:CHANNELS, such as 12,31:5-7. Channels count from 1 along the line.")},
      {.key = "reverse",
       .field = &options.reverse,
       .label = phrase("Reversed traces"),
       .help = phrase("Reverses the polarity of whole shots or SHOT:CHANNELS.")},
      {.key = "mute-taper",
       .field = &options.muteTaper,
       .label = phrase("Mute taper"),
       .help = phrase("The time over which samples fade in below the top mute."),
       .quantity = Quantity::Time,
       .limits = notNegative,
       .advanced = true},
  };
}

Survey conditioned(const Survey& survey, const ConditioningOptions& options) {
  if (options == ConditioningOptions()) return survey;
  ConditioningOptions checked = options;
  checkLimits(parametersOf(checked));
  return survey.withSource(std::make_shared<ConditionedSource>(survey, options));
}

TopMute::TopMute(std::string_view text) {
  if (trimmed(text).empty()) return;
  // Where semicolons part the pairs, or there is only one, a comma is a decimal mark.
  const bool decimalCommas = text.find(';') != std::string_view::npos || std::ranges::count(text, ':') == 1;
  for (const std::string_view pair : split(text, decimalCommas ? ';' : ',')) {
    std::string pointed(pair);
    std::ranges::replace(pointed, ',', '.');
    const auto parts = split(pointed, ':');
    const auto offset = parseNumber(parts.front());
    const auto time = parseNumber(parts.back());
    if (parts.size() != 2 || !offset || !time || *offset < 0) {
      throw UsageError(
          phrase("'%1' is not a point of a top mute. Write OFFSET:TIME pairs, such as 0:0.1,2000:1.2.", pair));
    }
    knots_.push_back({*offset, *time});
  }
  std::ranges::sort(knots_, {}, &Knot::offset);
  if (const auto twin = std::ranges::adjacent_find(knots_, {}, &Knot::offset); twin != knots_.end()) {
    throw UsageError(phrase("The top mute has two times at offset %1. Remove one.", twin->offset));
  }
}

double TopMute::timeAt(double offset) const {
  if (knots_.empty()) return -Interval::infinity;
  offset = std::abs(offset);
  if (knots_.size() == 1 || offset <= knots_.front().offset) return knots_.front().time;
  const auto after = std::ranges::upper_bound(knots_.begin() + 1, knots_.end() - 1, offset, {}, &Knot::offset);
  const Knot& before = *(after - 1);
  return std::lerp(before.time, after->time, (offset - before.offset) / (after->offset - before.offset));
}

}  // namespace nipwave
