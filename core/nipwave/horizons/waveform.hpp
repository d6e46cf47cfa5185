#pragma once

#include <array>
#include <span>

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// A period and a half of a trace about one time, tapered at the ends: what an event is recognised by.
class Waveform {
 public:
  Waveform() = default;
  Waveform(const Section& section, int trace, double time, double period);

  [[nodiscard]] double energy() const { return dot(*this); }
  /// From -1 to 1; 0 if either is silent.
  [[nodiscard]] double correlation(const Waveform& other) const;
  /// The energy of the difference, as a share of the reference's. Unlike correlation it sees a change of amplitude.
  [[nodiscard]] double misfit(const Waveform& reference) const;
  /// Moves this share of the way to the other.
  void blend(const Waveform& other, double share);

 private:
  static constexpr int size = 17;

  [[nodiscard]] double dot(const Waveform& other) const;

  std::array<double, size> values_{};
};

/// The semblance along a straight line through a point, over `reach` traces to either side.
[[nodiscard]] double slantSemblance(const Section& section, int trace, double time, double slope, double period,
                                    int reach);

/// The slope of the greatest such semblance, short of those that the trace spacing aliases.
[[nodiscard]] double scannedSlope(const Section& section, int trace, double time, double period, int reach);

/// The phase of the picks' average wavelet at the peak of its envelope, in degrees: 0 for a symmetric peak, 90 for a
/// peak followed by an equal trough.
[[nodiscard]] double waveletPhase(const Section& section, std::span<const Pick> picks, double period);

}  // namespace nipwave
