#include "nipwave/crs/analytic_gather.hpp"

#include <numbers>
#include <numeric>

#include "nipwave/crs/scan_grid.hpp"

namespace nipwave::crs {
namespace {

/// The trace as if both its ends stood at depth `z`, nearly enough for the scan. `room` holds it if it differs.
std::span<const float> movedToGround(const Plan& plan, const TraceView& trace, double z, std::vector<float>& room) {
  const std::span samples(trace.samples, plan.time.count());
  const double v0 = *plan.options.v0;
  const double lead = 2 * (trace.z - z) / v0;
  if (std::abs(lead) < plan.period / 20) return samples;
  // Rays lean less than straight ones would, as velocity grows with depth: this share is typical of sediments.
  constexpr double leaning = 0.6;
  const double crossing = leaning * 4 * trace.h2 / (v0 * v0);
  room.resize(samples.size());
  for (int i = 0; i < plan.time.count(); ++i) {
    const double time = std::max(plan.time.at(i), plan.period);
    const double cosine = std::sqrt(std::max(1 - crossing / (time * time), 1 - leaning));
    room[i] = interpolate(samples, i - lead * cosine / plan.time.step());
  }
  return room;
}

}  // namespace

AnalyticFilter::AnalyticFilter(const Plan& plan) {
  using std::numbers::pi;
  const double period = plan.period / plan.time.step();
  // The response x^1.5 exp(-0.75 x²), with x in dominant frequencies, is a little broader than a Ricker wavelet's.
  constexpr int frequencies = 64;
  const double highest = std::min(3.5, period / 2);
  const auto half = static_cast<int>(std::ceil(1.1 * period));
  for (int lag = -half; lag <= half; ++lag) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < frequencies; ++i) {
      const double x = highest * (i + 0.5) / frequencies;
      const double response = std::pow(x, 1.5) * std::exp(-0.75 * x * x);
      real += response * std::cos(2 * pi * x * lag / period);
      imaginary -= response * std::sin(2 * pi * x * lag / period);
    }
    inPhase_.push_back(real * highest / (frequencies * period));
    quadrature_.push_back(imaginary * highest / (frequencies * period));
  }
  const float bias = std::reduce(inPhase_.begin(), inPhase_.end()) / static_cast<float>(inPhase_.size());
  for (float& tap : inPhase_) tap -= bias;

  // Shorter would follow the noise; longer would let a strong event hide a weak one beside it.
  const auto reach = static_cast<int>(std::ceil(2 * period));
  for (int lag = 1 - reach; lag < reach; ++lag) {
    smoothing_.push_back(static_cast<float>(reach - std::abs(lag)) / static_cast<float>(reach * reach));
  }
}

AnalyticFilter::Signal::Signal(const AnalyticFilter& filter, int count)
    : real(paddedToLanes(count + 1)),
      imaginary(real.size()),
      input(real.size() + filter.inPhase_.size()),
      power(real.size() + filter.smoothing_.size()),
      smoothed(real.size()) {}

void AnalyticFilter::apply(std::span<const float> trace, Signal& signal) const {
  const auto count = static_cast<int>(trace.size());
  float* real = signal.real.data();
  float* imaginary = signal.imaginary.data();
  std::ranges::copy(trace, signal.input.begin() + std::ssize(inPhase_) / 2);
  correlate(signal.input.data(), inPhase_, real, count);
  correlate(signal.input.data(), quadrature_, imaginary, count);

  float* power = &signal.power[smoothing_.size() / 2];
  for (int i = 0; i < count; ++i) power[i] = real[i] * real[i] + imaginary[i] * imaginary[i];
  correlate(signal.power.data(), smoothing_, signal.smoothed.data(), count);
  balance(real, imaginary, signal.smoothed.data(), 100 * silence * silence, count);
}

AnalyticGather::AnalyticGather(const Plan& plan, const AnalyticFilter& filter, const Gather& gather)
    : centroid_(gather.centroid()), stride_(paddedToLanes(scanTimes(plan).count()) + mostLanes) {
  // Beyond this fold, too few levels would be left for an amplitude.
  constexpr size_t mostTraces = 4000;
  const auto used = gather.traces().first(std::min(gather.traces().size(), mostTraces));
  limit_ = std::floor(largestPacked / static_cast<float>(std::max<size_t>(used.size(), 1)));
  traces_.resize(stride_ * used.size());

  const Sampling times = scanTimes(plan);
  AnalyticFilter::Signal signal(filter, plan.time.count());
  const ResampleQuery query{signal.real.data(), signal.imaginary.data(), static_cast<float>(plan.time.count() - 1),
                            static_cast<float>(times.step() / plan.time.step()), times.count()};
  std::vector<float> moved;
  for (const TraceView& trace : used) {
    filter.apply(movedToGround(plan, trace, gather.z(), moved), signal);
    resample(query, scale(), limit_, &traces_[halfOffsets_.size() * stride_]);
    halfOffsets_.push_back(std::sqrt(trace.h2));
  }
}

std::span<const float> AnalyticGather::halfOffsets(double largest) const {
  return {halfOffsets_.begin(), std::ranges::upper_bound(halfOffsets_, largest * offsetTolerance)};
}

}  // namespace nipwave::crs
