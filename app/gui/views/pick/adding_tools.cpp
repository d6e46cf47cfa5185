#include "app/gui/views/pick/pick_tools.hpp"
#include "nipwave/horizons/drawing.hpp"
#include "widgets/section_plot.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

Point pointOf(const Pointer& at) { return {at.data.x(), at.data.y()}; }

/// A drag draws picks, unless Shift makes it pan.
class StrokeTool : public PickTool {
 public:
  using PickTool::PickTool;

  bool grabs(const Pointer& at) override {
    stroke_ = {pointOf(at)};
    return !at.modifiers.testFlag(Qt::ShiftModifier);
  }

  void drag(const Pointer& /*from*/, const Pointer& to) override {
    desk().workspace().jobs().cancel(previewJob);
    stroke_.push_back(pointOf(to));
    preview(to.plot, stroke_);
  }

  void drop(const Pointer& /*from*/, const Pointer& to) override { draw(to.plot, std::exchange(stroke_, {})); }

  void leave() override {
    desk().workspace().jobs().cancel(previewJob);
    PickTool::leave();
  }

 protected:
  static constexpr auto previewJob = "pick preview";

  void preview(const Plot* plot, const std::vector<Point>& stroke) {
    if (const auto tracker = desk().tracker())
      desk().setSketch({picksAlong(*tracker, onStack(plot, stroke, *tracker))});
  }

  void draw(const Plot* plot, const std::vector<Point>& stroke) {
    leave();
    const auto tracker = desk().tracker();
    if (!tracker) return;
    const std::vector<Pick> points = onStack(plot, stroke, *tracker);
    if (points.size() < stroke.size()) desk().reportNoRay();
    if (points.empty()) return;
    desk().edit(tr("Draw picks"), desk().targetName(),
                [&](Horizon horizon) { return drawn(*tracker, std::move(horizon), points); });
  }

 private:
  [[nodiscard]] std::vector<Pick> onStack(const Plot* plot, const std::vector<Point>& stroke,
                                          const Tracker& tracker) const {
    if (!static_cast<const SectionPlot*>(plot)->section()) return {};
    return desk().spaceOf(plot).strokeOnStack(stroke, tracker.line().stack.spacing());
  }

  std::vector<Point> stroke_;
};

class TrackTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  void hover(const Pointer& at) override {
    const auto tracker = desk().tracker();
    const auto point = desk().onStack(at);
    if (!tracker || !point) return;
    desk().workspace().jobs().start({previewJob}, trackingFrom(tracker, *point),
                                    [this](std::vector<Branch> found) { desk().setSketch({std::move(found)}); });
  }

  void click(const Pointer& at) override {
    const auto tracker = desk().tracker();
    const auto crossing = desk().workspace().landmarks().pickAt(at.plot, at.pixel);
    const auto point = crossing ? Pick{crossing->second, crossing->first.t0} : desk().onStack(at);
    if (tracker && !point) desk().reportNoRay();
    if (!tracker || !point) return;
    leave();
    const std::string name = crossing ? crossing->first.horizon : horizonFor(*tracker, *point);
    // Each click has its own job, so that a quick second one does not cancel the first.
    lastJob_ = QString("pick seed %1").arg(++clicks_);
    finishing_ = false;
    desk().workspace().jobs().start(
        {lastJob_}, trackingFrom(tracker, *point), [=, this](const std::vector<Branch>& found) {
          if (document().stack().get() != &tracker->line()) return;
          if (found.empty()) {
            desk().workspace().inform(tr("There is no event to follow here. Drag to draw picks by hand."));
          } else {
            desk().edit(tr("Track"), name, [&](Horizon horizon) { return tracker->merged(std::move(horizon), found); });
          }
          if (finishing_) desk().finishHorizon();
        });
  }

  void doubleClick(const Pointer& /*at*/) override {
    finishing_ = desk().workspace().jobs().running(lastJob_);
    if (!finishing_) desk().finishHorizon();
  }

 private:
  /// A seed corrects the active horizon, but one that is several periods from it is meant for another reflection.
  [[nodiscard]] std::string horizonFor(const Tracker& tracker, const Pick& seed) const {
    constexpr double mostPeriods = 4;
    const auto active = std::ranges::find(document().horizons(), desk().targetName(), &Horizon::name);
    double nearest = absent;
    if (active != document().horizons().end()) {
      for (const auto& [number, branch] : branchesOf(*active))
        nearest = std::fmin(nearest, std::abs(timeAt(branch, seed.x) - seed.t0));
    }
    if (nearest > mostPeriods * tracker.period()) {
      desk().finishHorizon();
      desk().workspace().inform(
          tr("That is far from %1, so it starts the horizon %2.").arg(qt(active->name), qt(desk().targetName())));
    }
    return desk().targetName();
  }

  [[nodiscard]] std::function<std::vector<Branch>(const JobContext&)> trackingFrom(const SharedTracker& tracker,
                                                                                   const Pick& point) const {
    const auto& horizons = document().horizons();
    const auto target = std::ranges::find(horizons, desk().targetName(), &Horizon::name);
    const Snap polarity = target == horizons.end() ? Snap::Automatic : tracker->polarityOf(target->picks);
    return [=](const JobContext&) { return tracker->branchesFrom(point.x, point.t0, polarity); };
  }

  int clicks_ = 0;
  QString lastJob_;
  bool finishing_ = false;  ///< the double click came before its own seed was tracked
};

/// Each click draws on from the last one.
class DrawTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  void hover(const Pointer& at) override { preview(at.plot, segmentTo(at)); }

  void click(const Pointer& at) override {
    draw(at.plot, segmentTo(at));
    last_ = at;
  }

  void doubleClick(const Pointer& /*at*/) override { reset(); }

  void reset() override {
    last_.reset();
    StrokeTool::reset();
  }

 private:
  [[nodiscard]] std::vector<Point> segmentTo(const Pointer& at) const {
    return {pointOf(last_ && last_->plot == at.plot ? *last_ : at), pointOf(at)};
  }

  std::optional<Pointer> last_;
};

}  // namespace

std::unique_ptr<PickTool> makeTrackTool(PickDesk& desk) { return std::make_unique<TrackTool>(desk); }
std::unique_ptr<PickTool> makeDrawTool(PickDesk& desk) { return std::make_unique<DrawTool>(desk); }

}  // namespace nipwave::gui
