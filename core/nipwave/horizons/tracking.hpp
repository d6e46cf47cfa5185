#pragma once

#include <optional>
#include <vector>

#include "nipwave/base/progress.hpp"
#include "nipwave/horizons/attributes.hpp"
#include "nipwave/horizons/branch.hpp"
#include "nipwave/horizons/fault.hpp"
#include "nipwave/horizons/tracking_options.hpp"

namespace nipwave {

/// Picks and tracks on one line, which must outlive it. Making one reads the line's spectrum; using it reads only the
/// samples along the event.
class Tracker {
 public:
  /// Throws Error for a line that is empty or in depth. Tracking stops at `faults`, as at those that it finds.
  explicit Tracker(const StackedLine& line, const TrackingOptions& options = {}, std::vector<Fault> faults = {});

  [[nodiscard]] const StackedLine& line() const { return *line_; }
  [[nodiscard]] const TrackingOptions& options() const { return options_; }
  [[nodiscard]] const AttributeReader& attributes() const { return reader_; }
  [[nodiscard]] double period() const { return 1 / *options_.frequency; }
  [[nodiscard]] std::span<const Fault> faults() const { return faults_; }
  /// Over how many traces, to either side, the stack spreads an edge near this pick: half a Fresnel zone's radius.
  [[nodiscard]] int blurAt(const Pick& pick) const;
  /// dt0/dx at a pick: from its beta, or else from the stack.
  [[nodiscard]] double dipOf(const Pick& pick) const;

  /// A click as a pick on the nearest trace: snapped if there is something to snap to, and with its attributes.
  /// `slope` chooses among conflicting dips.
  [[nodiscard]] Pick pickAt(double x, double t0, double slope = absent) const;

  /// The branch under a click, then those that bow-ties join to it or that lie beyond faults. None if there is no event
  /// at the click.
  /// Automatic snapping takes a lobe of `polarity` if one is close, so that the pieces of a horizon are timed alike.
  [[nodiscard]] std::vector<Branch> branchesFrom(double x, double t0, Snap polarity = Snap::Automatic) const;
  /// Peak or Trough, if these points clearly lie on such lobes; else Automatic.
  [[nodiscard]] Snap polarityOf(std::span<const Pick> points) const;

  /// The horizon with what a click adds to it. Picks that it already has are not repeated, and those that it
  /// contradicts are corrected.
  [[nodiscard]] Horizon tracked(Horizon horizon, double x, double t0) const;
  [[nodiscard]] Horizon merged(Horizon horizon, std::vector<Branch> found) const;

 private:
  struct Event {
    Branch picks;
    Phase phase = Phase::Peak;
    bool reverse = false;
  };

  [[nodiscard]] std::optional<Event> eventAt(int trace, double time, Snap polarity = Snap::Automatic) const;
  [[nodiscard]] std::optional<Event> partnerOf(const Event& event, int side) const;
  [[nodiscard]] std::vector<Event> bowTiesFrom(Event& start, int side) const;
  [[nodiscard]] std::vector<Branch> blocksBeyond(Branch start, Phase phase, int side) const;

  const StackedLine* line_;
  TrackingOptions options_;
  AttributeReader reader_;
  std::vector<Fault> faults_;
};

/// One horizon for each name among the seeds. Throws Error for a seed off the line, and for a horizon none of whose
/// seeds is on an event.
[[nodiscard]] std::vector<Horizon> trackSeeds(const StackedLine& line, const std::vector<Seed>& seeds,
                                              const TrackingOptions& options = {}, Progress progress = {},
                                              std::vector<Fault> faults = {});

}  // namespace nipwave
