#pragma once

#include <QRectF>
#include <map>

#include "app/gui/views/pick/horizon_review.hpp"
#include "app/gui/workspace.hpp"
#include "nipwave/horizons/pick_space.hpp"
#include "widgets/picking/gestures.hpp"
#include "widgets/picking/pick_painter.hpp"

namespace nipwave::gui {

/// What a tool shows of an edit that has not been made yet.
struct Sketch {
  std::vector<Branch> ghosts;  ///< picks that would be added
  std::vector<Pick> targets;   ///< picks that would be acted on
  std::optional<std::pair<Pick, Pick>> link;
  std::optional<Fault> fault;
  std::optional<QRectF> box;
  QColor boxColour;
  const Plot* boxPlot = nullptr;

  [[nodiscard]] bool empty() const { return ghosts.empty() && targets.empty() && !link && !fault && !box; }
};

/// Where a fault is taken hold of.
struct FaultGrip {
  int fault = 0;
  int point = -1;  ///< -1 for the line between its points
};

/// What the Pick view's tools, plots and panel share, and the edits that several of them make.
class PickDesk : public QObject {
  Q_OBJECT

 public:
  explicit PickDesk(Workspace& workspace);

  [[nodiscard]] Workspace& workspace() const { return workspace_; }
  [[nodiscard]] Document& document() const { return workspace_.document(); }
  [[nodiscard]] const Pick& pick(PickId id) const { return document().horizons()[id.horizon].picks[id.pick]; }
  /// For the active stack and the project's options; null without a stack. It keeps its stack alive.
  [[nodiscard]] std::shared_ptr<const Tracker> tracker() const;

  /// From now on the plot shows the picks. A plot of t0 with `allHorizons` is a section.
  void showOn(Plot* plot, PickAxis axis, bool allHorizons);
  /// How a section shows the picks; at first, as the stack does. With none, it shows nothing and takes no picks.
  void setSpace(const Plot* plot, std::unique_ptr<PickSpace> space);
  [[nodiscard]] const PickSpace& spaceOf(const Plot* plot) const;
  /// The x and t0 of the reflection point under the pointer, on any section. Nothing if no ray reaches it.
  [[nodiscard]] std::optional<Pick> onStack(const Pointer& at) const;
  /// Says so, in the status bar.
  void reportNoRay() const;
  [[nodiscard]] std::optional<FaultGrip> faultUnder(const Pointer& at) const;
  /// The pick that is drawn nearest to the pointer, if one is near.
  [[nodiscard]] std::optional<PickId> pickUnder(const Pointer& at) const;
  [[nodiscard]] std::vector<PickId> picksIn(const Plot* plot, const QRectF& box) const;

  [[nodiscard]] const Sketch& sketch() const { return sketch_; }
  void setSketch(Sketch sketch);

  /// Brings the reviews up to date in the background.
  void review();
  /// Null until there is one.
  [[nodiscard]] const HorizonReview* reviewOf(int horizon) const;

  /// The horizon that new picks go to. It may not exist yet.
  [[nodiscard]] std::string targetName() const;
  /// Sends the next picks to a new horizon.
  void finishHorizon();
  [[nodiscard]] bool horizonFinished() const;

  /// One undoable edit of a horizon, which becomes the active one. What `change` throws becomes a notice.
  void edit(const QString& action, int horizon, const std::function<Horizon(Horizon)>& change);
  /// Likewise by name; the horizon is made if there is none.
  void edit(const QString& action, const std::string& name, const std::function<Horizon(Horizon)>& change);
  /// One undoable edit of picks in any horizons.
  void edit(const QString& action, const std::vector<PickId>& picks,
            const std::function<Horizon(Horizon, std::span<const int>)>& change) const;

 signals:
  void reviewed();
  void targetChanged();

 private:
  struct Surface {
    Plot* plot = nullptr;
    PickAxis axis;
    bool allHorizons = false;
    std::shared_ptr<const PickSpace> space;  ///< that the axis points at

    [[nodiscard]] bool blank() const { return allHorizons && !space; }
  };

  [[nodiscard]] const Surface& surfaceOf(const Plot* plot) const;
  [[nodiscard]] bool shows(const Surface& surface, int horizon) const;
  void paint(QPainter& painter, const Viewport& viewport, const Surface& surface) const;
  void paintSketch(PickPainter& painter, const Surface& surface) const;
  void redraw();

  Workspace& workspace_;
  std::vector<Surface> surfaces_;
  Sketch sketch_;
  Reviews reviews_;
  std::weak_ptr<const StackedLine> reviewedStack_;
  int reviewedPasses_ = -1;
  std::optional<int> finished_;  ///< the horizon that was active when it was finished
  mutable std::shared_ptr<const Tracker> tracker_;
  mutable TrackingOptions trackerOptions_;
  std::unique_ptr<PickSpace> stackSpace_ = stackSpace();
};

}  // namespace nipwave::gui
