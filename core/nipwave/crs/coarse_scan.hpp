#pragma once

#include <vector>

#include "nipwave/crs/analytic_gather.hpp"
#include "nipwave/crs/scan_grid.hpp"

namespace nipwave::crs {

/// Evidence that the best of a whole grid seldom reaches in noise alone.
[[nodiscard]] float significantEvidence(const Plan& plan);
/// Below this share of what is significant, a candidate is nearly always noise.
inline constexpr float doubtful = 0.75F;

struct Candidate {
  CrsSurface surface;
  float evidence = 0;  ///< in units of the noise's power; zero for none
};

/// A few candidates at each of a range of knots, by descending evidence.
class CandidateTrace {
 public:
  CandidateTrace() = default;
  CandidateTrace(IndexRange knots, int perKnot)
      : knots_(knots), perKnot_(perKnot), candidates_(static_cast<size_t>(knots.size()) * perKnot) {}

  /// Keeps it if it is among the best at a knot within the range.
  void offer(int knot, const Candidate& candidate);
  /// Those that are missing come last.
  [[nodiscard]] std::span<const Candidate> at(int knot) const {
    return std::span(candidates_).subspan(static_cast<size_t>(knot - knots_.begin) * perKnot_, perKnot_);
  }

 private:
  IndexRange knots_;
  int perKnot_ = 0;
  std::vector<Candidate> candidates_;
};

/// The first stage of the global search: the whole (a, b, c) grid, on partial stacks, at anchors and knots.
class CoarseScan {
 public:
  /// The plan and the stations must outlive it.
  CoarseScan(const Plan& plan, std::span<const Station> stations, IndexRange knots, int perKnot);

  /// How far from a CMP it needs gathers.
  [[nodiscard]] double reach() const;
  [[nodiscard]] double workingBytes(int blockCmps, int reached) const;

  /// Scans, on all threads, the anchors of a block. `gathers` covers its reach.
  void prepare(const CmpWindow<Gather>& gathers, IndexRange block, Progress progress);
  /// For a CMP of the prepared block: what its anchors have found, followed along each surface to this CMP.
  [[nodiscard]] CandidateTrace candidates(int cmp) const;

 private:
  struct Tile {
    ScanGrid grid;
    IndexRange knots;
    std::vector<int> anchors;  ///< of the prepared block
    std::vector<CandidateTrace> found;
  };

  void scan(Tile& tile, IndexRange places, Progress progress) const;

  const Plan& plan_;
  std::span<const Station> stations_;
  AnalyticFilter filter_;
  double knotTime_;
  int drift_;  ///< the most knots by which a surface rises or falls between an anchor and its CMPs
  IndexRange knots_;
  int perKnot_;
  std::vector<Tile> tiles_;
  CmpWindow<AnalyticGather> analytic_;
};

}  // namespace nipwave::crs
