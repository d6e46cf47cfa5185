#include "nipwave/maps/crossing_trace.hpp"

#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

std::vector<float> evenlyOn(const Sampling& time, const CrossingTrace& trace) {
  constexpr int finer = 4;
  const std::vector<float> fine =
      SpectralFilter(trace.time, [](double) { return 1.0; }).oversampled(trace.samples, finer);
  std::vector<float> samples(time.count());
  for (int i = 0; i < time.count(); ++i) samples[i] = interpolate(fine, finer * trace.time.position(time.at(i)));
  return evenedOut(samples, time);
}

}  // namespace

CrossingTrace crossingTraceAt(const Section& stack, double x) {
  if (stack.empty() || stack.domain() != Domain::Time) return {};
  const int nearest = stack.nearestTrace(x);
  const int next = std::clamp(nearest + (x < stack.x(nearest) ? -1 : 1), 0, stack.traceCount() - 1);
  const auto share =
      static_cast<float>(next == nearest ? 0 : (x - stack.x(nearest)) / (stack.x(next) - stack.x(nearest)));
  CrossingTrace trace{stack.vertical(), std::vector<float>(stack.sampleCount())};
  for (int i = 0; i < stack.sampleCount(); ++i) trace.samples[i] = std::lerp(stack(nearest, i), stack(next, i), share);
  return trace;
}

Alignment alignAtCrossing(const CrossingTrace& first, const CrossingTrace& second) {
  constexpr double mostMistie = 0.1;  // seconds
  const Interval shared{std::max(first.time.first(), second.time.first()),
                        std::min(first.time.last(), second.time.last())};
  if (first.samples.empty() || second.samples.empty() || shared.length() < 2 * mostMistie) return {};
  const Sampling time = Sampling::covering(shared, std::min(first.time.step(), second.time.step()) / 2);
  return alignTraces(evenlyOn(time, first), evenlyOn(time, second), time, shared, mostMistie);
}

}  // namespace nipwave
