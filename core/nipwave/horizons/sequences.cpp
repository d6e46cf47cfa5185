#include "nipwave/horizons/sequences.hpp"

#include <numeric>

namespace nipwave {
namespace {

constexpr double stepsPerPeriod = 6;
/// In periods. Nearer than this lies the event's own wavelet, which may be the same beyond a fault.
constexpr double ownWavelet = 0.75;

double energyOf(std::span<const double> values) {
  return std::transform_reduce(values.begin(), values.end(), values.begin(), 0.0);
}

double correlationOf(std::span<const double> a, std::span<const double> b) {
  const double scale = std::sqrt(energyOf(a) * energyOf(b));
  return scale > 0 ? std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0) / scale : 1;
}

double sampleAt(const Section& stack, int trace, double time) {
  return interpolate(stack.trace(trace), stack.vertical().position(time));
}

}  // namespace

Sequences::Sequences(const Section& stack, std::span<const Pick> walk, double period, int blur)
    : blur_(blur), sums_(1) {
  for (const Pick& pick : walk) {
    const int trace = stack.nearestTrace(pick.x);
    Sequence sum = sums_.back();
    for (int i = 0; i < perSide; ++i) {
      const double lag = period * (ownWavelet + i / stepsPerPeriod);
      sum[i] += sampleAt(stack, trace, pick.t0 - lag);
      sum[perSide + i] += sampleAt(stack, trace, pick.t0 + lag);
    }
    for (int i = 0; i < ownSamples; ++i) {
      sum[2 * perSide + i] += sampleAt(stack, trace, pick.t0 + period * (i / stepsPerPeriod - ownWavelet));
    }
    sums_.push_back(sum);
  }
}

Sequences::Sequence Sequences::block(int pick, int blurs) const {
  const int count = static_cast<int>(sums_.size()) - 1;
  const int size = std::min(std::max(blur_ / 2, 3), count);
  const int first = std::clamp(pick + blurs * blur_ - size / 2, 0, count - size);
  Sequence sum;
  std::ranges::transform(sums_[first + size], sums_[first], sum.begin(), std::minus());
  return sum;
}

std::array<double, 2> Sequences::differences(const Sequence& one, const Sequence& other, double ifSilent) {
  const double silence = 0.01 * energyOf(std::span(one).last(ownSamples));
  const auto difference = [&](int first) {
    const auto ofOne = std::span(one).subspan(first, perSide), ofOther = std::span(other).subspan(first, perSide);
    return std::max(energyOf(ofOne), energyOf(ofOther)) < silence ? ifSilent : 1 - correlationOf(ofOne, ofOther);
  };
  return {difference(0), difference(perSide)};
}

bool Sequences::sameWavelet(const Sequence& one, const Sequence& other) {
  const auto ofOne = std::span(one).last(ownSamples), ofOther = std::span(other).last(ownSamples);
  return correlationOf(ofOne, ofOther) > 0.93 && Interval{0.5, 2}.contains(energyOf(ofOne) / energyOf(ofOther));
}

double Sequences::changeAt(int pick) const { return std::ranges::min(differences(block(pick, -1), block(pick, 1))); }

std::optional<int> Sequences::firstSlip() const {
  constexpr double abrupt = 0.45;
  constexpr double unrelated = 0.85;
  constexpr double steady = 0.2;
  const int count = static_cast<int>(sums_.size()) - 1;
  const auto isSteady = [&](int pick, int side) {
    const int far = pick + 3 * side * blur_;
    // Silence is no sequence, so a lone event that another one crosses has not slipped.
    return far >= 0 && far < count &&
           std::ranges::max(differences(block(pick, side), block(pick, 3 * side), 1)) < steady;
  };
  for (int pick = 0; pick < count; ++pick) {
    if (changeAt(pick) < abrupt || !(isSteady(pick, -1) || isSteady(pick, 1))) continue;
    // Beds also change on both sides where they converge, but then the event itself stays as it is.
    if (changeAt(pick) < unrelated && sameWavelet(block(pick, -1), block(pick, 1))) continue;
    // The fault is where the sequence becomes more like the far one than the near one.
    const Sequence near = block(pick, -1), far = block(pick, 2);
    const auto unlike = [&](int here, const Sequence& other) {
      const auto [above, below] = differences(block(here, 0), other);
      return above + below;
    };
    int slip = std::max(pick - blur_ / 2, 1);
    while (slip < std::min(pick + 2 * blur_, count - 1) && unlike(slip, near) < unlike(slip, far)) ++slip;
    return slip;
  }
  return {};
}

std::optional<double> timeBeyondFault(const Section& stack, std::span<const Pick> walk, int trace, double period,
                                      int blur) {
  constexpr int half = 4 * stepsPerPeriod;
  constexpr int greatestThrow = 8 * stepsPerPeriod;
  constexpr int blockTraces = 4;
  if (std::ssize(walk) < blur + 2 * blockTraces || trace < blockTraces || trace + blockTraces >= stack.traceCount())
    return {};
  const auto sound =
      walk.first(walk.size() - blur).last(std::min<size_t>(walk.size() - blur, 2 * std::max(blur, blockTraces)));
  const Trend trend = fitLine(sound);
  const double step = period / stepsPerPeriod;
  const auto along = [&](int middle, int reach) {
    std::vector<double> sequence(2 * reach + 1);
    for (int i = std::max(middle - blockTraces, 0); i <= std::min(middle + blockTraces, stack.traceCount() - 1); ++i) {
      for (int k = -reach; k <= reach; ++k) sequence[reach + k] += sampleAt(stack, i, trend.at(stack.x(i)) + k * step);
    }
    // Compressed, or one bright event would match any other.
    for (double& value : sequence) value = std::copysign(std::sqrt(std::abs(value)), value);
    return sequence;
  };
  const auto before = along(stack.nearestTrace(sound[sound.size() - blockTraces].x), half);
  const auto after = along(trace, half + greatestThrow);
  std::vector<double> matches(2 * greatestThrow + 1);
  for (size_t lag = 0; lag < matches.size(); ++lag)
    matches[lag] = correlationOf(before, std::span(after).subspan(lag, before.size()));
  std::ranges::replace(matches, 1.0, 0.0);  // silence

  const auto best = std::ranges::max_element(matches) - matches.begin();
  double rival = 0;
  for (int lag = 0; lag < std::ssize(matches); ++lag) {
    if (std::abs(lag - best) > stepsPerPeriod / 2) rival = std::max(rival, matches[lag]);
  }
  // Large throws are rare, so they need a better match.
  const double needed = 0.6 + 0.3 * static_cast<double>(std::abs(best - greatestThrow)) / greatestThrow;
  if (matches[best] < std::max(needed, rival + 0.1)) return {};
  // A lone wavelet matches any other, so beyond a small throw its neighbours must match too.
  std::vector<double> neighbours = before;
  std::fill_n(neighbours.begin() + half - static_cast<int>(stepsPerPeriod), 2 * static_cast<int>(stepsPerPeriod) + 1,
              0.0);
  if (std::abs(best - greatestThrow) > 3 * static_cast<int>(stepsPerPeriod) &&
      correlationOf(neighbours, std::span(after).subspan(best, before.size())) < 0.4)
    return {};
  return trend.at(stack.x(trace)) + static_cast<double>(best - greatestThrow) * step;
}

}  // namespace nipwave
