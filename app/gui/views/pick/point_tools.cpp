#include "app/gui/views/pick/pick_tools.hpp"
#include "nipwave/horizons/editing.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

QRectF boxBetween(const Pointer& from, const Pointer& to) { return QRectF(from.data, to.data).normalized(); }

/// Lights up the pick under the pointer.
class PointTool : public PickTool {
 public:
  using PickTool::PickTool;

  void hover(const Pointer& at) override {
    const auto id = desk().pickUnder(at);
    desk().setSketch({.targets = id ? std::vector{desk().pick(*id)} : std::vector<Pick>()});
  }
};

class SelectTool : public PointTool {
 public:
  using PointTool::PointTool;

  void click(const Pointer& at) override {
    auto picks = adds(at) ? document().selection() : std::vector<PickId>();
    if (const auto id = desk().pickUnder(at)) {
      if (std::erase(picks, *id) == 0) picks.push_back(*id);
      document().setActiveHorizon(id->horizon);
    }
    document().select(std::move(picks));
  }

  void doubleClick(const Pointer& at) override {
    const auto id = desk().pickUnder(at);
    if (!id) return;
    std::vector<PickId> picks;
    for (const int pick : picksOfBranch(document().horizons()[id->horizon], id->pick))
      picks.push_back({id->horizon, pick});
    document().select(std::move(picks));
  }

  bool grabs(const Pointer& at) override { return adds(at); }

  void drag(const Pointer& from, const Pointer& to) override {
    desk().setSketch({.box = boxBetween(from, to), .boxColour = QColor(60, 150, 255), .boxPlot = from.plot});
  }

  void drop(const Pointer& from, const Pointer& to) override {
    leave();
    auto picks = desk().picksIn(from.plot, boxBetween(from, to));
    picks.insert(picks.end(), document().selection().begin(), document().selection().end());
    std::ranges::sort(picks);
    picks.erase(std::ranges::unique(picks).begin(), picks.end());
    document().select(std::move(picks));
  }

 private:
  static bool adds(const Pointer& at) { return at.modifiers.testFlag(Qt::ShiftModifier); }
};

class EraseTool : public PointTool {
 public:
  using PointTool::PointTool;

  void click(const Pointer& at) override {
    const auto id = desk().pickUnder(at);
    const auto grip = desk().faultUnder(at);
    if (grip && (grip->point >= 0 || !id)) {
      eraseFault(*grip);
    } else if (id) {
      erase({*id});
    }
  }

  void doubleClick(const Pointer& at) override { click(at); }  // a quick second click

  bool grabs(const Pointer& at) override { return !at.modifiers.testFlag(Qt::ShiftModifier); }

  void drag(const Pointer& from, const Pointer& to) override {
    Sketch sketch{.box = boxBetween(from, to), .boxColour = QColor(255, 60, 60), .boxPlot = from.plot};
    for (const PickId id : doomed(from, to)) sketch.targets.push_back(desk().pick(id));
    desk().setSketch(std::move(sketch));
  }

  void drop(const Pointer& from, const Pointer& to) override { erase(doomed(from, to)); }

 private:
  /// A box that holds picks of the active horizon spares the others.
  [[nodiscard]] std::vector<PickId> doomed(const Pointer& from, const Pointer& to) const {
    auto picks = desk().picksIn(from.plot, boxBetween(from, to));
    const auto inactive = [&](PickId id) { return id.horizon != document().activeHorizon(); };
    if (!std::ranges::all_of(picks, inactive)) std::erase_if(picks, inactive);
    return picks;
  }

  /// One of its points, or all of it if it is gripped between them or has no point to spare.
  void eraseFault(FaultGrip grip) {
    std::vector<Fault> faults = document().faults();
    std::vector<Point>& points = faults[grip.fault].points;
    if (grip.point < 0 || points.size() <= 2) {
      faults.erase(faults.begin() + grip.fault);
    } else {
      points.erase(points.begin() + grip.point);
    }
    desk().workspace().attempt([&] {
      std::ranges::for_each(faults, [](const Fault& fault) { validate(fault); });
      document().editFaults(tr("Erase from a fault"), faults);
    });
  }

  void erase(const std::vector<PickId>& picks) {
    leave();
    desk().edit(tr("Erase picks"), picks, erased);
  }
};

class MoveTool : public PointTool {
 public:
  using PointTool::PointTool;

  bool grabs(const Pointer& at) override {
    held_ = desk().pickUnder(at);
    return held_.has_value();
  }

  void drag(const Pointer& /*from*/, const Pointer& to) override {
    const auto place = destination(to);
    if (!place) return;
    const Pick& old = desk().pick(*held_);
    desk().setSketch({.targets = {*place}, .link = std::pair(old, *place)});
  }

  void drop(const Pointer& /*from*/, const Pointer& to) override {
    const auto place = destination(to);
    if (!place) return;
    const PickId id = *held_;
    reset();
    desk().edit(tr("Move pick"), id.horizon,
                [&](Horizon horizon) { return moved(std::move(horizon), id.pick, *place); });
  }

  void reset() override {
    held_.reset();
    PointTool::reset();
  }

 private:
  [[nodiscard]] std::optional<Pick> destination(const Pointer& at) const {
    const auto tracker = desk().tracker();
    const auto point = desk().onStack(at);
    if (!tracker || !held_ || !point) return {};
    return tracker->pickAt(point->x, point->t0, tracker->attributes().slopeOf(desk().pick(*held_)));
  }

  std::optional<PickId> held_;
};

}  // namespace

std::unique_ptr<PickTool> makeSelectTool(PickDesk& desk) { return std::make_unique<SelectTool>(desk); }
std::unique_ptr<PickTool> makeEraseTool(PickDesk& desk) { return std::make_unique<EraseTool>(desk); }
std::unique_ptr<PickTool> makeMoveTool(PickDesk& desk) { return std::make_unique<MoveTool>(desk); }

}  // namespace nipwave::gui
