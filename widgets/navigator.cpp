#include "widgets/navigator.hpp"

#include <qwt_scale_widget.h>

#include <QApplication>
#include <QMouseEvent>

#include "widgets/plot.hpp"

namespace nipwave::gui {
namespace {

constexpr double zoomPerNotch = 0.8;
constexpr double closestZoom = 1e-4;  // of the extent
constexpr double panPerKey = 0.2;

/// Keeps a range inside the extent.
Interval confined(Interval wanted, Interval current, Interval extent) {
  if (wanted.length() >= extent.length() * (1 - 1e-9)) return extent;
  if (wanted.length() < closestZoom * extent.length()) return current;
  const double low = std::clamp(wanted.low, extent.low, extent.high - wanted.length());
  return {low, low + wanted.length()};
}

}  // namespace

Navigator::Navigator(Plot* plot) : QObject(plot), plot_(plot) {
  plot->canvas()->installEventFilter(this);
  plot->axisWidget(QwtAxis::XBottom)->installEventFilter(this);
  plot->axisWidget(QwtAxis::YLeft)->installEventFilter(this);
}

bool Navigator::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() == QEvent::Wheel) return onWheel(watched, *static_cast<QWheelEvent*>(event));
  if (watched != plot_->canvas()) return false;
  switch (event->type()) {
    case QEvent::KeyPress: return onKey(*static_cast<QKeyEvent*>(event));
    case QEvent::MouseMove: return onMove(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseButtonRelease: onRelease(*static_cast<QMouseEvent*>(event)); return false;
    case QEvent::MouseButtonPress:
      if (const auto* press = static_cast<QMouseEvent*>(event); press->button() != Qt::RightButton) {
        grabbed_ = press->position();
        dragged_ = false;
      }
      return false;
    default: return false;
  }
}

bool Navigator::onWheel(const QObject* watched, const QWheelEvent& event) {
  Qt::Orientations axes = Qt::Horizontal | Qt::Vertical;
  if (watched == plot_->axisWidget(QwtAxis::XBottom) || event.modifiers() == Qt::ShiftModifier) axes = Qt::Horizontal;
  if (watched == plot_->axisWidget(QwtAxis::YLeft) || event.modifiers() == Qt::ControlModifier) axes = Qt::Vertical;
  const double notches = (event.angleDelta().x() + event.angleDelta().y()) / 120.0;
  zoom(plot_->toData(plot_->canvas()->mapFromGlobal(event.globalPosition())), std::pow(zoomPerNotch, notches), axes);
  return true;
}

bool Navigator::onKey(const QKeyEvent& event) {
  const QPointF centre(plot_->range(Qt::Horizontal).centre(), plot_->range(Qt::Vertical).centre());
  const QSizeF step = QSizeF(plot_->canvas()->size()) * panPerKey;
  switch (event.key()) {
    case Qt::Key_Home: plot_->showAll(); return true;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoom(centre, zoomPerNotch, Qt::Horizontal | Qt::Vertical); return true;
    case Qt::Key_Minus: zoom(centre, 1 / zoomPerNotch, Qt::Horizontal | Qt::Vertical); return true;
    case Qt::Key_Left: pan({step.width(), 0}); return true;
    case Qt::Key_Right: pan({-step.width(), 0}); return true;
    case Qt::Key_Up: pan({0, step.height()}); return true;
    case Qt::Key_Down: pan({0, -step.height()}); return true;
    default: return false;
  }
}

bool Navigator::onMove(const QMouseEvent& event) {
  if (event.buttons() == Qt::NoButton) grabbed_.reset();
  if (!grabbed_) return false;
  const QPointF shift = event.position() - *grabbed_;
  dragged_ = dragged_ || shift.manhattanLength() >= QApplication::startDragDistance() / 2.0;
  if (!dragged_) return false;
  grabbed_ = event.position();
  pan(shift);
  return false;
}

void Navigator::onRelease(const QMouseEvent& event) {
  const bool clicked = grabbed_ && !dragged_ && event.button() == Qt::LeftButton;
  grabbed_.reset();
  if (clicked) emit plot_->clicked(plot_->toData(event.position()), event.modifiers());
}

void Navigator::zoom(QPointF about, double factor, Qt::Orientations axes) {
  const auto scaled = [&](Qt::Orientation axis, double fixed) {
    const Interval range = plot_->range(axis);
    if (!axes.testFlag(axis)) return range;
    return Interval{std::lerp(fixed, range.low, factor), std::lerp(fixed, range.high, factor)};
  };
  show(scaled(Qt::Horizontal, about.x()), scaled(Qt::Vertical, about.y()));
}

void Navigator::pan(QPointF shift) {
  const QPointF by = plot_->toData({0, 0}) - plot_->toData(shift);
  const Interval x = plot_->range(Qt::Horizontal);
  const Interval y = plot_->range(Qt::Vertical);
  show({x.low + by.x(), x.high + by.x()}, {y.low + by.y(), y.high + by.y()});
}

void Navigator::show(Interval x, Interval y) {
  plot_->zoomTo(confined(x, plot_->range(Qt::Horizontal), plot_->extent(Qt::Horizontal)),
                confined(y, plot_->range(Qt::Vertical), plot_->extent(Qt::Vertical)));
}

}  // namespace nipwave::gui
