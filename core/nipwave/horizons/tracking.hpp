#pragma once

#include <optional>
#include <vector>

#include "nipwave/base/progress.hpp"
#include "nipwave/horizons/attributes.hpp"
#include "nipwave/horizons/branch.hpp"
#include "nipwave/horizons/tracking_options.hpp"

namespace nipwave {

/// Picks and tracks on one line, which must outlive it. Making one reads the line's spectrum; using it reads only the
/// samples along the event.
class Tracker {
 public:
  /// Throws Error for a line that is empty or in depth.
  explicit Tracker(const StackedLine& line, const TrackingOptions& options = {});

  [[nodiscard]] const StackedLine& line() const { return *line_; }
  [[nodiscard]] const TrackingOptions& options() const { return options_; }
  [[nodiscard]] const AttributeReader& attributes() const { return reader_; }
  [[nodiscard]] double period() const { return 1 / *options_.frequency; }

  /// A click as a pick on the nearest trace: snapped if there is something to snap to, and with its attributes.
  /// `slope` chooses among conflicting dips.
  [[nodiscard]] Pick pickAt(double x, double t0, double slope = absent) const;

  /// The branch under a click, then those that bow-ties join to it. None if there is no event at the click.
  [[nodiscard]] std::vector<Branch> branchesFrom(double x, double t0) const;

  /// The horizon with what a click adds to it. Picks that it already has are not repeated.
  [[nodiscard]] Horizon tracked(Horizon horizon, double x, double t0) const;
  [[nodiscard]] Horizon merged(Horizon horizon, std::vector<Branch> found) const;

 private:
  struct Event {
    Branch picks;
    Phase phase = Phase::Peak;
    bool reverse = false;
  };

  [[nodiscard]] std::optional<Event> eventAt(int trace, double time) const;
  [[nodiscard]] std::optional<Event> partnerOf(const Event& event, int side) const;
  [[nodiscard]] std::vector<Event> bowTiesFrom(Event& start, int side) const;

  const StackedLine* line_;
  TrackingOptions options_;
  AttributeReader reader_;
};

/// One horizon for each name among the seeds. Throws Error for a seed off the line, and for a horizon none of whose
/// seeds is on an event.
[[nodiscard]] std::vector<Horizon> trackSeeds(const StackedLine& line, const std::vector<Seed>& seeds,
                                              const TrackingOptions& options = {}, Progress progress = {});

}  // namespace nipwave
