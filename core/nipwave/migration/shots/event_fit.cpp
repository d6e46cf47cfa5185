#include "nipwave/migration/shots/event_fit.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include "nipwave/migration/shots/trace_filter.hpp"

namespace nipwave::shots {
namespace {

constexpr double fewestSamplesPerPeriod = 7;
constexpr int windowSamples = 16;
using Window = Eigen::Array<float, windowSamples, 1>;

/// The window around a time; zero beyond the trace.
Window windowAt(const BalancedGather& gather, int receiver, double time) {
  constexpr double lead = windowSamples / 2.0;
  const double position = std::clamp<double>(time - gather.start() - lead, -2 * windowSamples, gather.sampleCount());
  const auto below = static_cast<int>(position + BalancedGather::padding) - BalancedGather::padding;
  const Eigen::Map<const Window> before(gather.trace(receiver) + below);
  const Eigen::Map<const Window> after(gather.trace(receiver) + below + 1);
  return before + static_cast<float>(position - below) * (after - before);
}

/// A bell over two periods, or as much of them as the window holds.
Window taperFor(double period) {
  const auto reach = static_cast<float>(std::min(period, windowSamples / 2.0 - 1));
  const Window phase = (Window::LinSpaced(0, windowSamples - 1) - windowSamples / 2.0F) / reach;
  return (1 - phase.square()).max(0).square();
}

/// By the five-point rule; the taper hides the ends.
Window derivativeOf(const Window& values) {
  constexpr int inner = windowSamples - 4;
  Window derivative = Window::Zero();
  derivative.segment<inner>(2) =
      (8 * (values.segment<inner>(3) - values.segment<inner>(1)) - (values.tail<inner>() - values.head<inner>())) / 12;
  return derivative;
}

/// How the time at a place changes with the shape's time, slope, cross slope and squared rise.
Eigen::Vector4d sensitivity(const Hyperboloid& shape, Position place, double time, double leastRise) {
  const Position step = place - shape.anchor;
  const double distanceSquared = dot(step, step);
  return Eigen::Vector4d(dot(shape.moment(shape.anchor), step) / shape.time + shape.time,
                         shape.time * step.x + shape.slope * distanceSquared,
                         shape.time * step.y + shape.crossSlope * distanceSquared,
                         (distanceSquared - shape.time * step.z / std::max(shape.rise(), leastRise)) / 2) /
         time;
}

}  // namespace

BalancedGather::BalancedGather(const ShotRecord& record, double frequency) {
  const Sampling& time = record.time;
  const int every = std::max(1, static_cast<int>(1 / (frequency * time.step() * fewestSamplesPerPeriod)));
  step_ = every * time.step();
  start_ = time.first() / step_;
  period_ = 1 / (frequency * step_);
  samples_ = (time.count() + every - 1) / every;
  values_.resize(static_cast<size_t>(record.spread.size()) * stride());

  constexpr double gainPeriods = 8;
  constexpr float quietPower = 1e-5F;  // what is far weaker than the shot's peaks is not gained up to them
  TraceFilter boxcar = TraceFilter::boxcar(gainPeriods * period_, samples_);
  std::vector<float> power(samples_);
  for (int i = 0; i < record.spread.size(); ++i) {
    float* balanced = &values_[static_cast<size_t>(i) * stride() + padding];
    for (int k = 0; k < samples_; ++k) balanced[k] = record.band(i, k * every);
    for (int k = 0; k < samples_; ++k) power[k] = balanced[k] * balanced[k];
    boxcar.apply(power);
    for (int k = 0; k < samples_; ++k) balanced[k] /= std::sqrt(power[k] + quietPower);
  }
}

FittedEvent fitEvent(const BalancedGather& gather, const Spread& spread, std::span<const int> receivers,
                     Hyperboloid shape, bool areal, double hopeless) {
  constexpr int mostSteps = 8;
  const Window taper = taperFor(gather.period());
  const auto count = static_cast<float>(receivers.size());
  const double leastRise = 0.1 * std::sqrt(std::abs(shape.slownessSquared())) + 1e-9;
  std::vector<Window> windows(receivers.size());
  std::vector<double> times(receivers.size());
  FittedEvent best;
  for (int step = 0; step < mostSteps && shape.time > 1; ++step) {
    Window mean = Window::Zero();
    Window power = Window::Zero();
    for (size_t i = 0; i < receivers.size(); ++i) {
      times[i] = shape.timeAt(spread.local(receivers[i]));
      windows[i] = windowAt(gather, receivers[i], times[i]);
      mean += windows[i] / count;
      power += windows[i].square() / count;
    }
    const float meanPower = (taper * mean.square()).sum();
    const double semblance = meanPower / (taper * power).sum();
    // The semblance is flat at its top, where interpolation alone can lower it a little after a good step.
    if (!(semblance > 0.995 * best.semblance)) break;
    best = {shape, semblance, std::sqrt(meanPower / taper.sum())};
    if (semblance < hopeless) break;

    // A trace is gain * (mean - delay * mean'). Only the part of mean' that the gain cannot mimic measures the delay.
    Window change = derivativeOf(mean);
    change -= mean * ((taper * mean * change).sum() / meanPower);
    const Window gainProbe = taper * mean / meanPower;
    const Window delayProbe = -taper * change / (taper * change.square()).sum();
    Eigen::Matrix4d normal = Eigen::Matrix4d::Zero();
    Eigen::Vector4d pull = Eigen::Vector4d::Zero();
    for (size_t i = 0; i < receivers.size(); ++i) {
      Eigen::Vector4d row = sensitivity(shape, spread.local(receivers[i]), times[i], leastRise);
      if (!areal) row[2] = 0;
      normal.noalias() += std::max((windows[i] * gainProbe).sum(), 0.0F) * row * row.transpose();
      pull += (windows[i] * delayProbe).sum() * row;
    }
    const Eigen::Vector4d scale = (normal.diagonal().array() + 1e-30).rsqrt();
    const Eigen::Matrix4d balanced =
        scale.asDiagonal() * normal * scale.asDiagonal() + 1e-6 * Eigen::Matrix4d::Identity();
    const Eigen::Vector4d update = scale.cwiseProduct(balanced.llt().solve(scale.cwiseProduct(pull)));
    constexpr double settled = 0.005;  // samples, root mean square
    if (!(update.dot(pull) > settled * settled * count)) break;
    shape = {shape.anchor, shape.time + update[0], shape.slope + update[1], shape.crossSlope + update[2],
             shape.riseSquared + update[3]};
  }
  return best;
}

Hyperboloid withCrossSlope(const BalancedGather& gather, const Spread& spread, std::span<const int> receivers,
                           const Hyperboloid& shape) {
  double width = 0;
  for (const int receiver : receivers) width = std::max(width, std::abs(spread.local(receiver).y - shape.anchor.y));
  const double step = gather.period() / (6 * width);
  const int steps = width > 0 ? static_cast<int>(std::min(shape.rise() / step, 1000.0)) : 0;
  const Window taper = taperFor(gather.period());
  Hyperboloid best = shape;
  float bestPower = 0;
  for (int n = -steps; n <= steps && steps > 0; ++n) {
    Hyperboloid trial = shape;
    trial.crossSlope = n * step;
    trial.riseSquared -= trial.crossSlope * trial.crossSlope;
    Window stack = Window::Zero();
    for (const int receiver : receivers) stack += windowAt(gather, receiver, trial.timeAt(spread.local(receiver)));
    const float power = (taper * stack.square()).sum();
    if (power > bestPower) best = trial;
    bestPower = std::max(bestPower, power);
  }
  return best;
}

}  // namespace nipwave::shots
