#include "nipwave/conditioning/fk_plane.hpp"

#include <unsupported/Eigen/FFT>

#include "nipwave/base/statistics.hpp"
#include "nipwave/conditioning/stage.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

using FkValues = std::vector<std::complex<float>>;

/// Padded against wrap-around.
int fkLength(int count) { return fftLength(count + count / 4); }

/// The transform along x has the same kernel as that along time, so its index runs against k.
double wavenumberAt(int index, int width, double spacing) {
  return (2 * index < width ? -index : width - index) / (width * spacing);
}

/// By frequency, then by place.
FkValues frequencySlices(const Section& gather, std::span<const int> places, int length, int width, int frequencies) {
  FkValues slices(static_cast<size_t>(frequencies) * width);
  for (int row = 0; row < gather.traceCount(); ++row) {
    const FkValues spectrum = spectrumOf(gather.trace(row), length);
    for (int k = 0; k < frequencies; ++k) slices[k * width + places[row]] = spectrum[k];
  }
  return slices;
}

}  // namespace

std::optional<EvenSpread> evenSpread(const Survey& line, int shot) {
  const std::vector<int>& traces = line.shots()[shot].traces;
  const auto xOf = [&](size_t row) { return line.traces()[traces[row]].receiver.x; };
  std::vector<double> steps;
  for (size_t row = 1; row < traces.size(); ++row) steps.push_back(xOf(row) - xOf(row - 1));
  EvenSpread spread{steps.empty() ? 1 : median(steps), {0}};
  for (const double step : steps) {
    const double places = std::round(step / spread.spacing);
    const bool fits = places >= 1 && std::abs(step / spread.spacing - places) <= 0.25;
    if (!fits || spread.places.back() + places > 3.0 * static_cast<double>(traces.size())) return std::nullopt;
    spread.places.push_back(spread.places.back() + static_cast<int>(places));
  }
  return spread;
}

Section fkSpectrum(const Section& gather, const EvenSpread& spread) {
  const int length = fkLength(gather.sampleCount());
  const int width = fftLength(std::max(2 * spread.places.back(), 128));
  const int frequencies = length / 2 + 1;
  const FkValues slices = frequencySlices(gather, spread.places, length, width, frequencies);
  const double step = 1 / (width * spread.spacing);
  Section spectrum(Sampling(width, step, (1 - width / 2.0) * step),
                   {frequencies, 1 / (length * gather.vertical().step())}, gather.unit());
  Eigen::FFT<float> fft;
  FkValues row(width);
  for (int k = 0; k < frequencies; ++k) {
    fft.fwd(row.data(), &slices[k * width], width);
    for (int i = 0; i < width; ++i) spectrum((width + width / 2 - 1 - i) % width, k) = std::abs(row[i]);
  }
  const float peak = std::max(std::ranges::max(spectrum.values()), std::numeric_limits<float>::min());
  for (float& value : spectrum.values()) value = 20 * std::log10(std::max(value / peak, 1e-5F));
  return spectrum;
}

FkFilter::FkFilter(const Sampling& time, double spacing, int places,
                   const std::function<double(double, double)>& response)
    : length_(fkLength(time.count())), width_(fkLength(places)) {
  size_t changed = 0;
  for (int k = 0; k <= length_ / 2; ++k) {
    for (int i = 0; i < width_; ++i) {
      rejected_.push_back(
          static_cast<float>(1 - response(wavenumberAt(i, width_, spacing), k / (length_ * time.step()))));
      if (rejected_.back() != 0) changed = static_cast<size_t>(k + 1) * width_;
    }
  }
  rejected_.resize(changed);
}

void FkFilter::apply(Section& gather, std::span<const int> places) const {
  const auto frequencies = static_cast<int>(rejected_.size() / width_);
  FkValues slices = frequencySlices(gather, places, length_, width_, frequencies);
  thread_local Eigen::FFT<float> fft;
  FkValues row(width_);
  for (int k = 0; k < frequencies; ++k) {
    fft.fwd(row.data(), &slices[k * width_], width_);
    for (int i = 0; i < width_; ++i) row[i] *= rejected_[k * width_ + i];
    fft.inv(&slices[k * width_], row.data(), width_);
  }
  FkValues spectrum(length_ / 2 + 1);
  for (int trace = 0; trace < gather.traceCount(); ++trace) {
    for (int k = 0; k < frequencies; ++k) spectrum[k] = slices[k * width_ + places[trace]];
    const std::vector<float> noise = traceOf(spectrum);
    const std::span<float> samples = gather.trace(trace);
    for (size_t i = mutedSamples(samples); i < samples.size(); ++i) samples[i] -= noise[i];
  }
}

}  // namespace nipwave
