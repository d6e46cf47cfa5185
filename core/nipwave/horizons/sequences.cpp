#include "nipwave/horizons/sequences.hpp"

#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

/// In periods. Nearer than this lies the event's own wavelet, which may be the same beyond a fault.
constexpr double ownWavelet = 0.75;

double energyOf(std::span<const double> values) { return innerProduct(values, values); }

double sampleAt(const Section& stack, int trace, double time) {
  return interpolate(stack.trace(trace), stack.vertical().position(time));
}

}  // namespace

std::vector<double> sequenceAlong(const Section& stack, std::span<const Pick> bed, double period, int lags) {
  std::vector<double> sequence(2 * lags + 1);
  for (const Pick& pick : bed) {
    const auto trace = stack.trace(stack.nearestTrace(pick.x));
    for (int lag = -lags; lag <= lags; ++lag)
      sequence[lags + lag] += interpolate(trace, stack.vertical().position(pick.t0 + lag * period / lagsPerPeriod));
  }
  return sequence;
}

Sequences::Sequences(const Section& stack, std::span<const Pick> walk, double period, int blur)
    : blur_(blur), sums_(1) {
  for (const Pick& pick : walk) {
    const int trace = stack.nearestTrace(pick.x);
    Sequence sum = sums_.back();
    for (int i = 0; i < perSide; ++i) {
      const double lag = period * (ownWavelet + 1.0 * i / lagsPerPeriod);
      sum[i] += sampleAt(stack, trace, pick.t0 - lag);
      sum[perSide + i] += sampleAt(stack, trace, pick.t0 + lag);
    }
    for (int i = 0; i < ownSamples; ++i) {
      sum[2 * perSide + i] += sampleAt(stack, trace, pick.t0 + period * (1.0 * i / lagsPerPeriod - ownWavelet));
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
    return std::max(energyOf(ofOne), energyOf(ofOther)) < silence ? ifSilent : 1 - likeness(ofOne, ofOther, 1);
  };
  return {difference(0), difference(perSide)};
}

bool Sequences::sameWavelet(const Sequence& one, const Sequence& other) {
  const auto ofOne = std::span(one).last(ownSamples), ofOther = std::span(other).last(ownSamples);
  return likeness(ofOne, ofOther, 1) > 0.93 && Interval{0.5, 2}.contains(energyOf(ofOne) / energyOf(ofOther));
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

}  // namespace nipwave
