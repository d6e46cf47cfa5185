#pragma once

#include <span>
#include <vector>

#include "nipwave/anisotropy/moveout.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave::vti {

/// A three-parameter curve needs more traces than this to show any scatter.
inline constexpr int fewestTraces = 5;

/// The live traces of one CMP, or of several neighbours, by ascending |offset|, which is each station's x.
struct Gather {
  Station centre;
  Section traces;
  std::vector<double> displacements;  ///< of each trace's CMP from the centre
};

/// Of the CMPs that have nearly the highest fold, the nearest to the middle of the line.
[[nodiscard]] int centralCdp(const Survey& survey);
/// Throws Error, with the numbers that the line has, if no CMP has this one.
[[nodiscard]] int cmpNumbered(const Survey& survey, int cdp);
/// `width` CMPs around `cmp`, or fewer at the ends of the line.
[[nodiscard]] Gather supergather(const Survey& survey, int cmp, int width, double maxOffset);

/// An event's course through a gather.
struct Track {
  Moveout moveout;
  double dip = 0;  ///< dt0/dx, which shifts it on the neighbouring CMPs of a supergather
};

/// Sums over a window of one period along a curve.
struct Coherence {
  double stacked = 0;  ///< the energy of the sum of the traces
  double total = 0;    ///< the sum of their energies
  int count = 0;

  /// The semblance times the number of traces: about 1 for noise, whatever the fold.
  [[nodiscard]] double gain() const { return total > 0 ? stacked / total : 0; }
  [[nodiscard]] double semblance() const { return count > 0 ? gain() / count : 0; }
  [[nodiscard]] double power() const { return count > 0 ? stacked / (static_cast<double>(count) * count) : 0; }
};

/// A gather made ready for measuring: balanced, limited to the band of the signal, and resampled finely in terms of the
/// period. Samples are interleaved so that a window is contiguous wherever it starts.
class FineGather {
 public:
  static constexpr int windowLags = 8;

  FineGather(const Gather& gather, double frequency);

  [[nodiscard]] int traceCount() const { return static_cast<int>(offsets_.size()); }
  [[nodiscard]] const std::vector<double>& offsets() const { return offsets_; }
  [[nodiscard]] const std::vector<double>& displacements() const { return displacements_; }
  [[nodiscard]] double period() const { return period_; }
  [[nodiscard]] Interval times() const { return times_; }
  [[nodiscard]] Interval around(double time, double periods) const {
    return {time - periods * period_, time + periods * period_};
  }
  /// How many traces have at most this offset.
  [[nodiscard]] int countWithin(double offset) const;

  /// Zero outside the record.
  [[nodiscard]] float at(int trace, double time) const;
  /// The acoustic moveout's times on the traces out to `maxRatio`, for as long as it stays in the record.
  [[nodiscard]] std::vector<double> timesOf(const Track& track, double maxRatio) const;

  /// Along one time for each of the first traces.
  [[nodiscard]] Coherence coherence(std::span<const double> times) const;
  /// Along a tabulated moveout on the first `count` traces.
  [[nodiscard]] Coherence coherence(const MoveoutTable& table, double t0, double vNmo, int count) const;
  /// Minus the logarithm of a bound on the chance that noise of this gather's bandwidth is as coherent.
  [[nodiscard]] double evidence(const Coherence& sums) const;

  /// Zeroes each of the first traces around its time, so that an event is not found twice.
  void blank(std::span<const double> times, Interval around);

 private:
  static constexpr int phases = 8;  ///< fine samples from one lag of the window to the next
  static constexpr int samplesPerPeriod = 48;

  [[nodiscard]] size_t place(int trace, int sample) const {
    const auto index = static_cast<size_t>(sample);
    return (static_cast<size_t>(trace) * phases + index % phases) * rowLength_ + index / phases;
  }
  [[nodiscard]] Coherence sumWindows(std::span<const float> times) const;
  void measureNoise();

  std::vector<double> offsets_;
  std::vector<double> displacements_;
  std::vector<float> squaredOffsets_;
  double period_;
  Interval times_;
  Sampling fine_;  ///< reaches a window past either end of the record
  size_t rowLength_;
  std::vector<float> samples_;
  double floor_ = 0;    ///< the energy of a window that counts as silence
  double freedom_ = 1;  ///< independent samples in a window
};

}  // namespace nipwave::vti
