#include "nipwave/conditioning/multiple_prediction.hpp"

#include <numbers>

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"
#include "nipwave/crs/probe.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

constexpr int calibrationShots = 6;
constexpr double mostOffsetSteps = 5000;

int usualSide(const Survey& line) {
  const auto ahead =
      std::ranges::count_if(line.traces(), [](const TraceGeometry& trace) { return trace.offset() > 0; });
  return 2 * ahead >= line.traceCount() ? 1 : -1;
}

/// A trace as it would be at another offset, were its events hyperbolas of this velocity.
void moveOut(std::span<float> trace, const Sampling& time, double from, double to, double velocity) {
  const double change = (from * from - to * to) / (velocity * velocity);
  if (std::abs(change) < time.step() * time.step()) return;
  const std::vector<float> input(trace.begin(), trace.end());
  for (int i = 0; i < time.count(); ++i) {
    trace[i] = interpolate(input, time.position(std::sqrt(time.at(i) * time.at(i) + change)));
  }
}

/// The spectra of the shots on either side of a place, to interpolate between.
struct ShotPair {
  std::shared_ptr<const Section> before;
  std::shared_ptr<const Section> after;
  float share = 0;

  void read(int offset, std::span<float> spectrum) const {
    const float* one = before->trace(offset).data();
    const float* other = after->trace(offset).data();
    const float weight = share;
    for (size_t i = 0; i < spectrum.size(); ++i) spectrum[i] = one[i] + weight * (other[i] - one[i]);
  }
};

void addProduct(const float* __restrict one, const float* __restrict other, float weight, int count,
                float* __restrict sum) {
  for (int i = 0; i < count; ++i) {
    sum[i] += weight * (one[i] * other[i] - one[count + i] * other[count + i]);
    sum[count + i] += weight * (one[i] * other[count + i] + one[count + i] * other[i]);
  }
}

void filterSpectra(Section& spectra, std::span<const std::complex<float>> filter) {
  const int count = static_cast<int>(filter.size());
  for (int row = 0; row < spectra.traceCount(); ++row) {
    const std::span<float> parts = spectra.trace(row);
    for (int k = 0; k < count; ++k) {
      const std::complex<float> value = times(filter[k], {parts[k], parts[count + k]});
      parts[k] = value.real();
      parts[count + k] = value.imag();
    }
  }
}

}  // namespace

MultiplePredictor::MultiplePredictor(Survey line, double waterVelocity, double period, Earth earth)
    : line_(std::move(line)),
      velocity_(waterVelocity),
      period_(period),
      earth_(earth),
      spacing_(receiverSpacing(line_)),
      streamerSide_(usualSide(line_)) {
  const Sampling& time = line_.time();
  const Interval offsets = line_.offsetRange();
  if (!(offsets.high < mostOffsetSteps * spacing_) || offsets.low > offsets.high / 3) {
    throw Error(
        phrase("%1 lacks the near offsets, or the evenly spaced receivers, that the prediction needs. Use the "
               "Radon filter.",
               line_.name()));
  }
  offsets_ = static_cast<int>(std::lround(offsets.high / spacing_)) + 1;
  // A few wavelengths hold the Fresnel zone of the reflection at the surface, and its shift by moderate dips.
  beyond_ = static_cast<int>(std::clamp(6 * waterVelocity * period / spacing_, 1.0, offsets_ - 1.0));
  // What wraps around has been reflected late twice, and is faint.
  length_ = fftLength(
      static_cast<int>(1.5 * (time.count() + std::min<double>(std::abs(time.position(0)), 4.0 * time.count()))));
  frequencies_ = std::min(length_ / 2, static_cast<int>(3 / period * length_ * time.step()) + 1);
  gain_ = crs::normalisingGain(line_) / static_cast<float>(length_);
  const double shotSpacing =
      (line_.shots().back().source.x - line_.shots().front().source.x) / std::ssize(line_.shots());
  mostKept_ = 16 + static_cast<size_t>(std::min(2 * (offsets_ + 2 * beyond_) * spacing_ / shotSpacing, 1e6));
}

Section MultiplePredictor::predicted(int shot) const {
  return inTime(shot, calibration().firstGuess, calibration().inverseWavelet);
}

const MultiplePredictor::Calibration& MultiplePredictor::calibration() const {
  std::call_once(calibrated_, [this] {
    calibration_.firstGuess = matchingFilter({}, calibration_.explained);
    calibration_.inverseWavelet = calibration_.firstGuess;
    if (earth_ == Earth::Any)
      calibration_.inverseWavelet = matchingFilter(calibration_.firstGuess, calibration_.explained);
  });
  return calibration_;
}

MultiplePredictor::Spectra MultiplePredictor::blankSpectra() const {
  return {Sampling(offsets_, spacing_), Sampling(2 * frequencies_, 1), line_.unit()};
}

MultiplePredictor::Spectra MultiplePredictor::transformed(int shot) const {
  const Sampling& time = line_.time();
  const Section gather = line_.shotGather(shot);
  std::vector<std::pair<double, int>> live;
  for (int row = 0; const int trace : line_.shots()[shot].traces) {
    const double offset = streamerSide_ * line_.traces()[trace].offset();
    if (offset >= 0 && mutedSamples(gather.trace(row)) < time.count()) live.emplace_back(offset, row);
    ++row;
  }
  Spectra spectra = blankSpectra();
  for (int step = 0; step < offsets_ && !live.empty(); ++step) {
    const auto [offset, row] =
        std::ranges::min(live, {}, [&](auto one) { return std::abs(one.first - step * spacing_); });
    std::vector<float> trace(gather.trace(row).begin(), gather.trace(row).end());
    moveOut(trace, time, offset, step * spacing_, velocity_);
    const auto spectrum = spectrumOf(trace, length_);
    for (int k = 0; k < frequencies_; ++k) {
      std::complex<float> value = gain_ * spectrum[k];
      if (time.first() != 0) value *= std::polar<float>(1, 2 * std::numbers::pi * k * time.position(0) / length_);
      spectra(step, k) = value.real();
      spectra(step, frequencies_ + k) = value.imag();
    }
  }
  return spectra;
}

std::shared_ptr<const MultiplePredictor::Spectra> MultiplePredictor::spectraOf(int shot) const {
  {
    const std::scoped_lock lock(mutex_);
    if (const auto found = kept_.find(shot); found != kept_.end()) return found->second;
  }
  auto spectra = std::make_shared<const Spectra>(transformed(shot));
  const std::scoped_lock lock(mutex_);
  if (kept_.size() >= mostKept_) {
    const bool firstIsFurther = shot - kept_.begin()->first > kept_.rbegin()->first - shot;
    kept_.erase(firstIsFurther ? kept_.begin() : std::prev(kept_.end()));
  }
  return kept_[shot] = std::move(spectra);
}

MultiplePredictor::Spectra MultiplePredictor::convolved(int shot, int side, const Spectra& known) const {
  const std::vector<Shot>& shots = line_.shots();
  const int last = static_cast<int>(shots.size()) - 1;
  std::vector<ShotPair> sources;  // for the places from -beyond_ steps on
  for (int step = -beyond_; step < offsets_ + beyond_; ++step) {
    const double x = shots[shot].source.x + (earth_ == Earth::Flat ? 0 : side * step * spacing_);
    const auto next = static_cast<int>(
        std::ranges::upper_bound(shots, x, {}, [](const Shot& one) { return one.source.x; }) - shots.begin());
    const int before = std::clamp(next - 1, 0, last);
    const int after = std::min(next, last);
    const double gap = shots[after].source.x - shots[before].source.x;
    sources.push_back(
        {spectraOf(before), spectraOf(after), static_cast<float>(gap > 0 ? (x - shots[before].source.x) / gap : 0)});
  }
  // By reciprocity, either place may be the source: the one that has the other in its streamer.
  const auto between = [&](int one, int other, std::span<float> spectrum) {
    const int source = side * (other - one) * streamerSide_ >= 0 ? one : other;
    sources[source + beyond_].read(std::abs(other - one), spectrum);
  };

  Spectra multiples = blankSpectra();
  std::vector<float> primary(2 * frequencies_);
  std::vector<float> onward(primary.size());
  for (int place = -beyond_; place < offsets_; ++place) {
    between(0, place, primary);
    if (!known.empty()) std::ranges::transform(primary, known.trace(std::abs(place)), primary.begin(), std::minus());
    for (int receiver = std::max(0, place - beyond_); receiver < std::min(offsets_, offsets_ + place); ++receiver) {
      const int outside = std::max({0, -place, place - receiver});
      between(place, receiver, onward);
      addProduct(primary.data(), onward.data(), static_cast<float>(smoothStep(1.5 * (1 - outside / (beyond_ + 1.0)))),
                 frequencies_, multiples.trace(receiver).data());
    }
  }
  return multiples;
}

Section MultiplePredictor::inTime(int shot, const Filter& firstGuess, const Filter& inverseWavelet) const {
  const Sampling& time = line_.time();
  const std::vector<int>& traces = line_.shots()[shot].traces;
  Section gather(Sampling(static_cast<int>(traces.size()), 1), time, line_.unit());
  for (const int side : {-1, 1}) {
    const auto onSide = [&](int trace) {
      const double offset = line_.traces()[trace].offset();
      return offset == 0 ? side == streamerSide_ : side * offset > 0;
    };
    if (std::ranges::none_of(traces, onSide)) continue;
    // Taking the whole record for primaries predicts a multiple of order n that many times. A second pass mends it.
    Spectra multiples = convolved(shot, side, {});
    if (!firstGuess.empty()) {
      filterSpectra(multiples, firstGuess);
      multiples = convolved(shot, side, multiples);
    }
    filterSpectra(multiples, inverseWavelet);
    std::vector<std::complex<float>> spectrum(length_ / 2 + 1);
    for (int row = 0; row < gather.traceCount(); ++row) {
      if (!onSide(traces[row])) continue;
      const double offset = std::abs(line_.traces()[traces[row]].offset());
      const int step = std::min(static_cast<int>(std::lround(offset / spacing_)), offsets_ - 1);
      for (int k = 0; k < frequencies_; ++k) {
        spectrum[k] = std::complex(multiples(step, k), multiples(step, frequencies_ + k)) / gain_;
        if (time.first() != 0)
          spectrum[k] *= std::polar<float>(1, -2 * std::numbers::pi * k * time.position(0) / length_);
      }
      std::copy_n(traceOf(spectrum).begin(), time.count(), gather.trace(row).begin());
      moveOut(gather.trace(row), time, step * spacing_, offset, velocity_);
    }
  }
  return gather;
}

/// The short filter that makes the prediction most like the record. One filter serves the whole line, so it cannot
/// adapt to a primary that happens to lie on a multiple.
MultiplePredictor::Filter MultiplePredictor::matchingFilter(const Filter& firstGuess, double& explained) const {
  const Sampling& time = line_.time();
  const int half = std::min(static_cast<int>(std::ceil(1.5 * period_ / time.step())), time.count() / 4);
  std::vector<double> lags(2 * half + 1);
  std::vector<double> cross(2 * half + 1);
  double energy = 0;
  const std::vector<int> shots = sampleShots(line_, calibrationShots);
  std::vector<std::pair<Section, Section>> gathers(shots.size());
  parallelFor(static_cast<int>(shots.size()),
              [&](int i) { gathers[i] = {line_.shotGather(shots[i]), inTime(shots[i], firstGuess, {})}; });
  for (auto& [record, model] : gathers) {
    for (int row = 0; row < record.traceCount(); ++row) {
      // Balanced alike, so that weak late multiples count as much as the strong events of the seabed.
      const RunningPower power(record.trace(row));
      const double floor = 1e-3 * power.mean(0, time.count());
      if (floor == 0) continue;
      const std::span<float> wanted = record.trace(row);
      const std::span<float> given = model.trace(row);
      for (int i = 0; i < time.count(); ++i) {
        const double level = (power.mean(i - 2 * half, i + 2 * half) + power.mean(i - 4 * half, i + 4 * half)) / 2;
        const auto weight = static_cast<float>(1 / std::sqrt(level + floor));
        wanted[i] *= weight;
        given[i] *= wanted[i] == 0 ? 0 : weight;
      }
      energy += dotProduct(wanted, wanted);
      for (int lag = 0; lag <= 2 * half; ++lag) {
        lags[lag] += dotProduct(given, given.subspan(lag));
        cross[lag] +=
            lag >= half ? dotProduct(wanted.subspan(lag - half), given) : dotProduct(wanted, given.subspan(half - lag));
      }
    }
  }
  lags[0] *= 1.001;
  const std::vector<double> taps = solveToeplitz(lags, cross);
  std::vector<float> wrapped(length_);
  explained = 0;
  for (int lag = 0; lag <= 2 * half && energy > 0; ++lag) {
    wrapped[(lag - half + length_) % length_] = static_cast<float>(taps[lag]);
    explained += taps[lag] * cross[lag] / energy;
  }
  Filter filter = spectrumOf(wrapped, length_);
  filter.resize(frequencies_);
  return filter;
}

}  // namespace nipwave
