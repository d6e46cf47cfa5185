#include "app/gui/views/pick/horizon_review.hpp"

#include "nipwave/horizons/attributes.hpp"
#include "nipwave/horizons/branch.hpp"
#include "nipwave/horizons/smoothing.hpp"
#include "nipwave/horizons/unfolding.hpp"

namespace nipwave::gui {

HorizonReview::HorizonReview(Horizon reviewed, const StackedLine* stack, int smoothingPasses)
    : horizon(std::move(reviewed)),
      order(unfoldingOrder(horizon)),
      inOrder(picksAt(horizon, order)),
      smooth(smoothed(inOrder, smoothingPasses)),
      suspicion(suspicions(inOrder)),
      branches(static_cast<int>(branchesOf(horizon).size())) {
  for (size_t i = 0; i < inOrder.size(); ++i)
    if (suspicion[i] != Suspicion::None) suspects.push_back(inOrder[i]);
  std::ranges::remove_copy_if(horizon.picks, std::back_inserter(off), &Pick::enabled);

  if (!stack || stack->events.empty()) return;
  const auto agree = [](const Pick& own, const Pick& fresh) {
    return std::isnan(fresh.kNip) || std::abs(own.kNip - fresh.kNip) <= 1e-4 * std::abs(fresh.kNip);
  };
  foreign = !std::ranges::equal(horizon.picks, withAttributes(horizon, *stack).picks, agree);
}

bool HorizonReview::describes(const Horizon& other) const {
  const auto same = [](const Pick& a, const Pick& b) {
    const auto equal = [&](double Pick::* field) {
      return a.*field == b.*field || (std::isnan(a.*field) && std::isnan(b.*field));
    };
    return a.branch == b.branch && a.enabled == b.enabled &&
           std::ranges::all_of(std::array{&Pick::x, &Pick::t0, &Pick::beta, &Pick::kNip, &Pick::coherence}, equal);
  };
  return horizon.ordered == other.ordered && std::ranges::equal(horizon.picks, other.picks, same);
}

}  // namespace nipwave::gui
