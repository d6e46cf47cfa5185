#include "nipwave/crs/analytic_gather.hpp"

#include <numbers>
#include <numeric>

namespace nipwave::crs {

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

void AnalyticFilter::apply(std::span<const float> trace, float* real, float* imaginary) const {
  const auto count = static_cast<int>(trace.size());
  const int padded = paddedToLanes(count);
  std::vector<float> input(padded + inPhase_.size());
  std::ranges::copy(trace, input.begin() + std::ssize(inPhase_) / 2);
  correlate(input.data(), inPhase_, real, count);
  correlate(input.data(), quadrature_, imaginary, count);

  input.assign(padded + smoothing_.size(), 0);
  float* power = &input[smoothing_.size() / 2];
  for (int i = 0; i < count; ++i) power[i] = real[i] * real[i] + imaginary[i] * imaginary[i];
  std::vector<float> smoothed(padded);
  correlate(input.data(), smoothing_, smoothed.data(), count);
  balance(real, imaginary, smoothed.data(), 100 * silence * silence, count);
}

AnalyticGather::AnalyticGather(const Plan& plan, const AnalyticFilter& filter, const Gather& gather)
    : centroid_(gather.centroid()),
      stride_(paddedToLanes(plan.time.count()) + mostLanes),
      real_(stride_ * gather.traces().size()),
      imaginary_(real_.size()) {
  for (const TraceView& trace : gather.traces()) {
    const size_t start = h2_.size() * stride_;
    filter.apply({trace.samples, static_cast<size_t>(plan.time.count())}, &real_[start], &imaginary_[start]);
    h2_.push_back(trace.h2);
  }
}

int AnalyticGather::fold(double halfOffset) const {
  return static_cast<int>(std::ranges::upper_bound(h2_, std::pow(halfOffset * offsetTolerance, 2)) - h2_.begin());
}

MoveoutQuery AnalyticGather::moveout(const Plan& plan, double c, double halfOffset) const {
  const double dt = plan.time.step();
  return {.real = real_.data(),
          .imaginary = imaginary_.data(),
          .stride = stride_,
          .h2 = std::span(h2_).first(fold(halfOffset)),
          .c = static_cast<float>(c / (dt * dt)),
          .muteRatio = static_cast<float>(plan.muteRatio),
          .firstTime = static_cast<float>(plan.time.first() / dt),
          .lastPosition = static_cast<float>(plan.time.count() - 1)};
}

}  // namespace nipwave::crs
