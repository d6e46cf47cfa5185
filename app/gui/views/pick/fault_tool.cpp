#include "app/gui/views/pick/pick_tools.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

/// Clicks draw a new fault. A drag moves a point of one that is there, or all of it.
class FaultTool : public PickTool {
 public:
  using PickTool::PickTool;

  void hover(const Pointer& at) override {
    if (draft_.points.empty()) {
      const auto grip = desk().faultUnder(at);
      desk().setSketch({.fault = grip ? std::optional(document().faults()[grip->fault]) : std::nullopt});
    } else {
      desk().setSketch({.fault = extendedTo(at)});
    }
  }

  void leave() override { desk().setSketch({.fault = draft_.points.empty() ? std::nullopt : std::optional(draft_)}); }

  void click(const Pointer& at) override {
    draft_.name = nextFaultName(faultsOfAllLines(document().project()));
    const Fault longer = extendedTo(at);
    // A point that is refused leaves the others as they are.
    if (longer.points.size() < 2 || desk().workspace().attempt([&] { validate(longer); })) draft_ = longer;
    desk().setSketch({.fault = draft_});
  }

  void doubleClick(const Pointer& /*at*/) override {
    if (draft_.points.size() < 2) return;
    std::vector<Fault> faults = document().faults();
    faults.push_back(draft_);
    reset();
    document().editFaults(tr("Draw a fault"), std::move(faults));
  }

  bool grabs(const Pointer& at) override {
    held_ = draft_.points.empty() ? desk().faultUnder(at) : std::nullopt;
    return held_.has_value();
  }

  void drag(const Pointer& from, const Pointer& to) override {
    if (held_) desk().setSketch({.fault = dragged(from, to)});
  }

  void drop(const Pointer& from, const Pointer& to) override {
    if (!held_) return;
    std::vector<Fault> faults = document().faults();
    const Fault& moved = faults[held_->fault] = dragged(from, to);
    reset();
    desk().workspace().attempt([&] {
      validate(moved);
      document().editFaults(tr("Move a fault"), faults);
    });
  }

  void reset() override {
    draft_ = {};
    held_.reset();
    PickTool::reset();
  }

 private:
  [[nodiscard]] Point faultPointAt(const Pointer& at) const {
    return desk().spaceOf(at.plot).faultPointAt({at.data.x(), at.data.y()});
  }

  [[nodiscard]] Fault extendedTo(const Pointer& at) const {
    Fault longer = draft_;
    if (longer.points.empty() || longer.points.back() != faultPointAt(at)) longer.points.push_back(faultPointAt(at));
    return longer;
  }

  [[nodiscard]] Fault dragged(const Pointer& from, const Pointer& to) const {
    Fault fault = document().faults()[held_->fault];
    if (held_->point >= 0) {
      fault.points[held_->point] = faultPointAt(to);
      return fault;
    }
    const Point shift = faultPointAt(to) - faultPointAt(from);
    for (Point& point : fault.points) point = point + shift;
    return fault;
  }

  Fault draft_;
  std::optional<FaultGrip> held_;
};

}  // namespace

std::unique_ptr<PickTool> makeFaultTool(PickDesk& desk) { return std::make_unique<FaultTool>(desk); }

}  // namespace nipwave::gui
