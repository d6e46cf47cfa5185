#pragma once

#include <QObject>
#include <QPointF>
#include <optional>

#include "nipwave/base/interval.hpp"

class QKeyEvent;
class QMouseEvent;
class QWheelEvent;

namespace nipwave::gui {

class Plot;

/// Moves about a plot. The wheel zooms about the cursor (with Shift across only, with Ctrl vertically only, over an
/// axis that axis only), a drag pans, arrows pan, + and - zoom, and Home shows everything.
class Navigator : public QObject {
 public:
  explicit Navigator(Plot* plot);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  bool onWheel(const QObject* watched, const QWheelEvent& event);
  bool onKey(const QKeyEvent& event);
  bool onMove(const QMouseEvent& event);
  void onRelease(const QMouseEvent& event);
  void zoom(QPointF about, double factor, Qt::Orientations axes);
  void pan(QPointF shift);
  void show(Interval x, Interval y);

  Plot* plot_;
  std::optional<QPointF> grabbed_;  ///< the pixel where the drag last was
  bool dragged_ = false;
};

}  // namespace nipwave::gui
