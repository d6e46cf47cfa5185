#pragma once

#include <deque>
#include <optional>

#include "nipwave/crs/coarse_scan.hpp"
#include "nipwave/crs/refinement.hpp"

namespace nipwave::crs {

/// The apertures, each wider than the last, in which continuity looks for events that are too faint for the plan's.
class WideScans {
 public:
  /// The plan and the stations must outlive it. `neighbours` are the knots within half a window.
  WideScans(const Plan& plan, std::span<const Station> stations, IndexRange knots, int neighbours);

  /// How far from a CMP it needs gathers.
  [[nodiscard]] double reach() const;
  [[nodiscard]] double workingBytes(int blockCmps, int reached) const;
  /// Scans a block on all threads. `gathers` covers its reach.
  void prepare(const CmpWindow<Gather>& gathers, IndexRange block, Progress progress);

 private:
  friend class WideFit;

  struct Level {
    Plan plan;
    std::optional<CoarseScan> scan;
  };

  const Plan& plan_;
  std::span<const Station> stations_;
  int neighbours_;
  std::deque<Level> levels_;  ///< they must not move, as each scan refers to its plan
  const CmpWindow<Gather>* gathers_ = nullptr;
};

struct WeighedFit {
  Fit fit;
  float standing = 0;  ///< the scan's evidence over what is significant
};

/// The wide apertures of one CMP of the prepared block. For one thread at a time.
class WideFit {
 public:
  /// `scans` must outlive it.
  WideFit(const WideScans& scans, int cmp);

  /// The surface of the widest aperture that one surface serves, measured in `aperture`, whose own best is `own`.
  [[nodiscard]] WeighedFit alongEvent(Aperture& aperture, const WeighedFit& own, int knot);

 private:
  [[nodiscard]] Candidate strongestAround(size_t level, int knot) const;
  [[nodiscard]] Aperture& apertureOf(size_t level);

  const WideScans& scans_;
  int cmp_;
  std::vector<CandidateTrace> candidates_;          ///< by level
  std::vector<std::optional<Aperture>> apertures_;  ///< made when they are first needed
};

}  // namespace nipwave::crs
