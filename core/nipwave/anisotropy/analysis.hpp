#pragma once

#include <optional>
#include <string>
#include <vector>

#include "nipwave/anisotropy/estimators.hpp"
#include "nipwave/anisotropy/layering.hpp"
#include "nipwave/anisotropy/picking.hpp"
#include "nipwave/base/progress.hpp"

namespace nipwave::vti {

/// A reflection in one gather, with all that its moveout tells.
struct Event {
  std::string name;  ///< its horizon's, or E1, E2 and so on from the top
  Reflection reflection;
  Estimate estimate;  ///< by the chosen estimator
  Moveout hyperbola;  ///< the best over the whole spread
  /// What the user has set by eye, which then corrects the gather.
  std::optional<Moveout> adjusted;

  std::string above;  ///< the event at the top of `interval`; empty for the surface
  IntervalValues interval;
  /// The eta that isotropic layers would show on the same offsets.
  double layeringEta = absent;

  /// The largest offset that shows it, over t0 v_nmo.
  [[nodiscard]] double spread() const { return reflection.track.moveout.normalised(reflection.picks.back().offset); }
  /// The moveout that flattens it: the user's, the estimate, or without a figure for eta the hyperbola.
  [[nodiscard]] Moveout correction() const;
};

struct GatherAnalysis {
  Station station;
  std::vector<Event> events;  ///< by ascending t0
  /// Whether `layeringEta` comes from a given model, or else from flat layers with the events' own Dix velocities.
  bool modelled = false;
  std::vector<std::string> notes;  ///< sentences on what was not found
};

/// Finds the events of the options' CDP, or takes those that they list, and measures each. `model` may be null.
[[nodiscard]] GatherAnalysis analyseGather(const Survey& survey, const EtaOptions& options,
                                           const LayeredModel* model = nullptr, Progress progress = {});
/// The same on a gather that is ready, with resolved options.
[[nodiscard]] GatherAnalysis analyseGather(const FineGather& gather, const Station& station, const EtaOptions& options,
                                           const LayeredModel* model = nullptr, Progress progress = {});

/// Completes events that have only a name and a reflection. Of two that are the same reflection, the first stays.
[[nodiscard]] GatherAnalysis appraise(const FineGather& gather, const Station& station, std::vector<Event> events,
                                      const EtaOptions& options, const LayeredModel* model);

/// The event by every estimator, in the order of their enumerators.
[[nodiscard]] std::vector<Estimate> compareEstimators(const Event& event, EtaOptions options);

}  // namespace nipwave::vti
