#pragma once

#include <memory>
#include <vector>

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/horizons/suspects.hpp"
#include "nipwave/seismic/stacked_line.hpp"

namespace nipwave::gui {

/// What the view shows of a horizon beyond its picks. It is worked out in the background and holds its own copy of
/// them, so it can be drawn even while it is an edit behind.
struct HorizonReview {
  Horizon horizon;
  std::vector<int> order;  ///< of the enabled picks
  std::vector<Pick> inOrder;
  std::vector<Pick> smooth;
  std::vector<Suspicion> suspicion;  ///< for each of inOrder
  std::vector<Pick> suspects;
  std::vector<Pick> off;
  int branches = 0;
  /// The picks' attributes are not those that the stack has at their places.
  bool foreign = false;

  /// `stack` may be null.
  HorizonReview(Horizon reviewed, const StackedLine* stack, int smoothingPasses);

  /// Whether it was made from these very picks.
  [[nodiscard]] bool describes(const Horizon& other) const;
};

using Reviews = std::vector<std::shared_ptr<const HorizonReview>>;

}  // namespace nipwave::gui
