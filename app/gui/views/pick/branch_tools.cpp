#include "app/gui/views/pick/pick_tools.hpp"
#include "nipwave/horizons/editing.hpp"
#include "nipwave/horizons/unfolding.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

/// Lights up the branch under the pointer, and acts on a click.
class BranchTool : public PickTool {
 public:
  using PickTool::PickTool;

  void hover(const Pointer& at) override { desk().setSketch({.targets = targetsOf(desk().pickUnder(at))}); }

  void click(const Pointer& at) override {
    const auto id = desk().pickUnder(at);
    if (id) {
      apply(*id);
    } else {
      reset();
    }
  }

 protected:
  virtual void apply(PickId id) = 0;

  [[nodiscard]] virtual std::vector<Pick> targetsOf(std::optional<PickId> id) const {
    if (!id) return {};
    const Horizon& horizon = document().horizons()[id->horizon];
    return picksAt(horizon, picksOfBranch(horizon, id->pick));
  }
};

class SplitTool : public BranchTool {
 public:
  using BranchTool::BranchTool;

 protected:
  void apply(PickId id) override {
    desk().edit(tr("Split branch"), id.horizon, [&](Horizon horizon) { return splitAt(std::move(horizon), id.pick); });
  }

  [[nodiscard]] std::vector<Pick> targetsOf(std::optional<PickId> id) const override {
    auto picks = BranchTool::targetsOf(id);
    std::erase_if(picks, [&](const Pick& pick) { return pick.x < desk().pick(*id).x; });
    return picks;
  }
};

class AssignTool : public BranchTool {
 public:
  using BranchTool::BranchTool;

 protected:
  void apply(PickId id) override {
    auto horizons = document().horizons();
    const std::string name = desk().targetName();
    const int target = static_cast<int>(std::ranges::find(horizons, name, &Horizon::name) - horizons.begin());
    if (target == id.horizon) {
      desk().workspace().inform(tr("This branch is in the active horizon already. Choose another, or press N."));
      return;
    }
    if (target == std::ssize(horizons)) horizons.push_back({name});
    document().editHorizons(tr("Reassign branch"), reassigned(std::move(horizons), id, target));
    document().setActiveHorizon(target);
  }
};

/// Takes two picks of one horizon, by two clicks or by a drag from one to the other.
class PairTool : public BranchTool {
 public:
  using Change = Horizon (*)(Horizon, int, int);

  PairTool(PickDesk& desk, QString action, Change change)
      : BranchTool(desk), action_(std::move(action)), change_(change) {}

  void hover(const Pointer& at) override {
    Sketch sketch{.targets = targetsOf(desk().pickUnder(at))};
    if (const auto point = first_ ? desk().onStack(at) : std::nullopt) sketch.link = {desk().pick(*first_), *point};
    desk().setSketch(std::move(sketch));
  }

  bool grabs(const Pointer& at) override { return desk().pickUnder(at).has_value(); }

  void drag(const Pointer& from, const Pointer& to) override {
    first_ = desk().pickUnder(from);
    hover(to);
  }

  void drop(const Pointer& /*from*/, const Pointer& to) override {
    if (first_) click(to);
  }

  void reset() override {
    first_.reset();
    BranchTool::reset();
  }

 protected:
  void apply(PickId id) override {
    if (!first_) {
      first_ = id;
      document().setActiveHorizon(id.horizon);
      return;
    }
    const PickId first = *first_;
    reset();
    if (first.horizon != id.horizon) {
      desk().workspace().inform(tr("These picks are on different horizons. Reassign the branch first."));
      return;
    }
    desk().edit(action_, id.horizon, [&](Horizon horizon) { return change_(std::move(horizon), first.pick, id.pick); });
  }

 private:
  QString action_;
  Change change_;
  std::optional<PickId> first_;
};

}  // namespace

std::unique_ptr<PickTool> makeSplitTool(PickDesk& desk) { return std::make_unique<SplitTool>(desk); }
std::unique_ptr<PickTool> makeAssignTool(PickDesk& desk) { return std::make_unique<AssignTool>(desk); }

std::unique_ptr<PickTool> makeJoinTool(PickDesk& desk) {
  return std::make_unique<PairTool>(desk, tr("Join branches"), joinedBranches);
}

std::unique_ptr<PickTool> makeOrderTool(PickDesk& desk) {
  return std::make_unique<PairTool>(desk, tr("Correct the order"), reordered);
}

}  // namespace nipwave::gui
