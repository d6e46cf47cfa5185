#pragma once

#include <QObject>
#include <QPointF>
#include <functional>
#include <optional>

class QMouseEvent;

namespace nipwave::gui {

class Plot;

/// Where the mouse is on a plot.
struct Pointer {
  const Plot* plot = nullptr;
  QPointF pixel;
  QPointF data;
  Qt::KeyboardModifiers modifiers;
};

/// What the left button does on a plot.
class GestureHandler {
 public:
  virtual ~GestureHandler() = default;

  virtual void hover(const Pointer& /*at*/) {}
  virtual void leave() {}
  virtual void click(const Pointer& /*at*/) {}
  /// Follows the click that it began with.
  virtual void doubleClick(const Pointer& /*at*/) {}
  /// Whether a drag from here is the handler's. If it is not, it pans.
  virtual bool grabs(const Pointer& /*at*/) { return false; }
  virtual void drag(const Pointer& /*from*/, const Pointer& /*to*/) {}
  virtual void drop(const Pointer& /*from*/, const Pointer& /*to*/) {}
};

/// Turns a plot's mouse events into gestures. The wheel and the middle button are left to navigation.
class GestureFilter : public QObject {
 public:
  /// Asked for the handler at each press and each hover, which lets a held key choose another.
  using Chooser = std::function<GestureHandler&(const Pointer&)>;

  GestureFilter(Plot* plot, Chooser choose);

  /// Ends the gesture under way, with no click and no drop.
  void cancel() { press_.reset(); }

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  struct Press {
    Pointer at;
    GestureHandler* handler = nullptr;
    bool grabbed = false;
    bool moved = false;
  };

  [[nodiscard]] Pointer pointerOf(const QMouseEvent& event) const;
  void onMove(const QMouseEvent& event);
  void onRelease(const Pointer& at);

  Plot* plot_;
  Chooser choose_;
  std::optional<Press> press_;
};

}  // namespace nipwave::gui
