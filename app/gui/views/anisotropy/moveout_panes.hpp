#pragma once

#include <QObject>

#include "app/gui/views/anisotropy/studies.hpp"
#include "widgets/picking/gestures.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {

/// A gather with its moveout curves, its velocity spectrum, the chosen event's semblance map, and the gather after both
/// kinds of NMO, which follow a drag on the map.
class MoveoutPanes : public QObject, private GestureHandler {
  Q_OBJECT

 public:
  explicit MoveoutPanes(QObject* parent);

  /// `chosen` indexes the events, or is -1 if there are none.
  void show(std::shared_ptr<const GatherStudy> study, int chosen);

  // The view lays them out, and so owns them.
  SectionPlot* const gather = new SectionPlot;
  SectionPlot* const spectrum = new SectionPlot;
  SectionPlot* const hyperbolic = new SectionPlot;
  SectionPlot* const nonhyperbolic = new SectionPlot;
  SectionPlot* const map = new SectionPlot;

 signals:
  void chosen(int event);
  /// The user points at a reflection that is not yet an event.
  void picked(const nipwave::vti::EventPick& pick);
  /// The user has let go of the chosen event's marker on the map.
  void adjusted(const nipwave::vti::Moveout& moveout);

 private:
  bool grabs(const Pointer& /*at*/) override { return chosen_ >= 0; }
  void drag(const Pointer& /*from*/, const Pointer& to) override { moveTo(to.data); }
  void drop(const Pointer& /*from*/, const Pointer& to) override { click(to); }
  void click(const Pointer& at) override;

  void moveTo(QPointF onMap);
  void clickSpectrum(QPointF at);
  void clickGather(QPointF at);
  void clickCorrected(QPointF at);
  /// The event whose `place` is nearest to a point of a plot, within a few pixels; -1 if there is none.
  [[nodiscard]] int eventAt(const Plot& plot, QPointF at,
                            const std::function<QPointF(const vti::Moveout&)>& place) const;

  void showCorrections();
  void drawCurves();
  void drawMarkers();

  std::shared_ptr<const GatherStudy> study_;
  int chosen_ = -1;
  std::vector<vti::Moveout> moveouts_;  ///< of each event, with the chosen one as it is being dragged
};

}  // namespace nipwave::gui
