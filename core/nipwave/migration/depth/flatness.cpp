#include "nipwave/migration/depth/flatness.hpp"

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

constexpr Sampling trialRatios(81, 0.005, 0.8);
constexpr int halfWindow = 4;

/// A gather summed along the curves of one ratio, by zero-offset depth.
struct ResidualStack {
  ResidualStack(const Section& gather, IndexRange samples, double ratio)
      : sum(samples.size()), energy(samples.size()), fold(samples.size()) {
    const Sampling& z = gather.vertical();
    for (int trace = 0; trace < gather.traceCount(); ++trace) {
      for (int i = 0; i < samples.size(); ++i) {
        const Flatness curve{.depth = z.at(samples.begin + i), .ratio = ratio};
        const double value = interpolate(gather.trace(trace), z.position(curve.depthAt(gather.x(trace))));
        sum[i] += value;
        energy[i] += value * value;
        fold[i] += value != 0 ? 1 : 0;
      }
    }
  }

  /// In a window about sample i.
  double power(int i) const {
    double total = 0;
    for (int j = i - halfWindow; j <= i + halfWindow; ++j) total += sum[j] * sum[j];
    return total;
  }

  double semblance(int i) const {
    double most = 0;
    for (int j = i - halfWindow; j <= i + halfWindow; ++j) most += fold[j] * energy[j];
    return most > 0 ? power(i) / most : 0;
  }

  std::vector<double> sum;
  std::vector<double> energy;
  std::vector<int> fold;
};

}  // namespace

double Flatness::depthAt(double offset) const {
  return std::sqrt(std::max(0.0, depth * depth + (ratio * ratio - 1) * offset * offset / 4));
}

std::optional<Flatness> flatness(const ImageGather& gather, Interval depths) {
  const Sampling& z = gather.traces.vertical();
  const IndexRange candidates = z.within(depths);
  if (candidates.empty()) return std::nullopt;
  const IndexRange samples{candidates.begin - halfWindow, candidates.end + halfWindow};

  std::vector<double> bestPower(trialRatios.count());
  std::vector<int> bestSample(trialRatios.count(), halfWindow);
  for (int trial = 0; trial < trialRatios.count(); ++trial) {
    const ResidualStack stack(gather.traces, samples, trialRatios.at(trial));
    for (int i = halfWindow; i < samples.size() - halfWindow; ++i) {
      if (const double power = stack.power(i); power > bestPower[trial]) {
        bestPower[trial] = power;
        bestSample[trial] = i;
      }
    }
  }
  const auto best = static_cast<int>(std::ranges::max_element(bestPower) - bestPower.begin());
  if (best == 0 || best == trialRatios.count() - 1) return std::nullopt;

  const double ratio = trialRatios.at(best + vertexOffset(bestPower[best - 1], bestPower[best], bestPower[best + 1]));
  const ResidualStack stack(gather.traces, samples, ratio);
  const int centre = bestSample[best];
  // Noise alone has a semblance of 1 / fold, and the search finds a few times that.
  const int fold = stack.fold[centre];
  if (fold < 3 || stack.semblance(centre) < std::min(0.8, 4.0 / fold)) return std::nullopt;
  const auto window = std::span(stack.sum).subspan(centre - halfWindow, 2 * halfWindow + 1);
  const auto peak = std::ranges::max_element(window, {}, [](double value) { return std::abs(value); });
  const auto peakSample = static_cast<double>(samples.begin + centre - halfWindow + (peak - window.begin()));
  return Flatness{gather.x, z.at(peakSample), ratio, stack.semblance(centre)};
}

std::vector<Flatness> flatnessAlong(const Interface& interface, std::span<const ImageGather> gathers, int most) {
  constexpr double searchedShare = 0.08;
  std::vector<const ImageGather*> reached;
  for (const ImageGather& gather : gathers) {
    if (interface.reached(gather.x)) reached.push_back(&gather);
  }
  std::vector<std::optional<Flatness>> measured(std::min<size_t>(reached.size(), most));
  parallelFor(static_cast<int>(measured.size()), [&](int i) {
    const ImageGather& gather = *reached[(2 * i + 1) * reached.size() / (2 * measured.size())];
    const double depth = interface.depthAt(gather.x);
    measured[i] = flatness(gather, {depth * (1 - searchedShare), depth * (1 + searchedShare)});
  });
  std::vector<Flatness> events;
  for (const auto& event : measured) {
    if (event) events.push_back(*event);
  }
  return events;
}

double medianVelocityError(std::span<const Flatness> events) {
  std::vector<double> errors(events.size());
  std::ranges::transform(events, errors.begin(), &Flatness::velocityError);
  return median(std::move(errors));
}

}  // namespace nipwave
