#include "app/gui/views/pick/pick_tools.hpp"
#include "nipwave/horizons/drawing.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

Pick pointOf(const Pointer& at) { return {at.data.x(), at.data.y()}; }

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
    preview(stroke_);
  }

  void drop(const Pointer& /*from*/, const Pointer& /*to*/) override { draw(std::exchange(stroke_, {})); }

  void leave() override {
    desk().workspace().jobs().cancel(previewJob);
    PickTool::leave();
  }

 protected:
  static constexpr auto previewJob = "pick preview";

  void preview(const std::vector<Pick>& stroke) {
    if (const auto tracker = desk().tracker()) desk().setSketch({picksAlong(*tracker, stroke)});
  }

  void draw(const std::vector<Pick>& stroke) {
    leave();
    if (const auto tracker = desk().tracker()) {
      desk().edit(tr("Draw picks"), desk().targetName(),
                  [&](Horizon horizon) { return drawn(*tracker, std::move(horizon), stroke); });
    }
  }

 private:
  std::vector<Pick> stroke_;
};

class TrackTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  void hover(const Pointer& at) override {
    const auto tracker = desk().tracker();
    if (!tracker) return;
    desk().workspace().jobs().start(
        {previewJob}, [=](const JobContext&) { return tracker->branchesFrom(at.data.x(), at.data.y()); },
        [this](std::vector<Branch> found) { desk().setSketch({std::move(found)}); });
  }

  void click(const Pointer& at) override {
    const auto tracker = desk().tracker();
    if (!tracker) return;
    leave();
    // Each click has its own job, so that a quick second one does not cancel the first.
    lastJob_ = QString("pick seed %1").arg(++clicks_);
    finishing_ = false;
    desk().workspace().jobs().start(
        {lastJob_}, [=](const JobContext&) { return tracker->branchesFrom(at.data.x(), at.data.y()); },
        [=, this, name = desk().targetName()](const std::vector<Branch>& found) {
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
  int clicks_ = 0;
  QString lastJob_;
  bool finishing_ = false;  ///< the double click came before its own seed was tracked
};

/// Each click draws on from the last one.
class DrawTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  void hover(const Pointer& at) override { preview(segmentTo(at)); }

  void click(const Pointer& at) override {
    draw(segmentTo(at));
    last_ = pointOf(at);
  }

  void doubleClick(const Pointer& /*at*/) override { reset(); }

  void reset() override {
    last_.reset();
    StrokeTool::reset();
  }

 private:
  [[nodiscard]] std::vector<Pick> segmentTo(const Pointer& at) const {
    return {last_.value_or(pointOf(at)), pointOf(at)};
  }

  std::optional<Pick> last_;
};

}  // namespace

std::unique_ptr<PickTool> makeTrackTool(PickDesk& desk) { return std::make_unique<TrackTool>(desk); }
std::unique_ptr<PickTool> makeDrawTool(PickDesk& desk) { return std::make_unique<DrawTool>(desk); }

}  // namespace nipwave::gui
