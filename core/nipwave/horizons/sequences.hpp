#pragma once

#include <array>
#include <optional>

#include "nipwave/horizons/branch.hpp"
#include "nipwave/seismic/section.hpp"

// The sequence of events above and below a horizon. It stays alike along one fault block, changes on one side along an
// unconformity, and changes on both where a track has slipped across a fault.
namespace nipwave {

constexpr int lagsPerPeriod = 6;

/// The sum along a bed of what lies within `lags` above and below it.
[[nodiscard]] std::vector<double> sequenceAlong(const Section& stack, std::span<const Pick> bed, double period,
                                                int lags);

/// For a walk, which may run either way in x. `blur` is how many picks a fault spreads over to either side.
class Sequences {
 public:
  Sequences(const Section& stack, std::span<const Pick> walk, double period, int blur);

  /// How unlike the sequences before and after this pick are, on the side that differs less: 0 for the same, 1 for
  /// unrelated ones.
  [[nodiscard]] double changeAt(int pick) const;
  /// The first pick at which both sides change abruptly, from sequences that were steady up to there.
  [[nodiscard]] std::optional<int> firstSlip() const;

 private:
  static constexpr int perSide = 16;
  static constexpr int ownSamples = 9;
  using Sequence = std::array<double, 2 * perSide + ownSamples>;  ///< above, below, then the event's own wavelet

  /// The sum over some picks that lie this many blurs from `pick`.
  [[nodiscard]] Sequence block(int pick, int blurs) const;
  /// Above and below. A side that is silent beside the event, as water is, counts as `ifSilent`.
  [[nodiscard]] static std::array<double, 2> differences(const Sequence& one, const Sequence& other,
                                                         double ifSilent = 0);
  [[nodiscard]] static bool sameWavelet(const Sequence& one, const Sequence& other);

  int blur_;
  std::vector<Sequence> sums_;  ///< of the picks before each
};

}  // namespace nipwave
