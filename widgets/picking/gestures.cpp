#include "widgets/picking/gestures.hpp"

#include <QApplication>
#include <QMouseEvent>

#include "widgets/plot.hpp"

namespace nipwave::gui {

GestureFilter::GestureFilter(Plot* plot, Chooser choose) : QObject(plot), plot_(plot), choose_(std::move(choose)) {
  plot->canvas()->installEventFilter(this);
}

Pointer GestureFilter::pointerOf(const QMouseEvent& event) const {
  return {plot_, event.position(), plot_->toData(event.position()), event.modifiers()};
}

bool GestureFilter::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Leave && !press_) choose_({plot_}).leave();
  const auto* mouse = dynamic_cast<QMouseEvent*>(event);
  if (!mouse) return false;
  if (event->type() == QEvent::MouseMove) onMove(*mouse);
  if (mouse->button() != Qt::LeftButton) return false;

  const Pointer at = pointerOf(*mouse);
  if (event->type() == QEvent::MouseButtonDblClick) choose_(at).doubleClick(at);
  if (event->type() == QEvent::MouseButtonRelease) onRelease(at);
  if (event->type() != QEvent::MouseButtonPress) return false;
  GestureHandler& handler = choose_(at);
  press_ = Press{at, &handler, handler.grabs(at)};
  return press_->grabbed;  // the navigator pans only after a press that it has seen
}

void GestureFilter::onMove(const QMouseEvent& event) {
  const Pointer at = pointerOf(event);
  if (event.buttons() == Qt::NoButton) {
    press_.reset();
    choose_(at).hover(at);
  }
  if (!press_) return;
  press_->moved |= (at.pixel - press_->at.pixel).manhattanLength() >= QApplication::startDragDistance() / 2.0;
  if (press_->moved && press_->grabbed) press_->handler->drag(press_->at, at);
}

void GestureFilter::onRelease(const Pointer& at) {
  const auto press = std::exchange(press_, std::nullopt);
  if (!press) return;
  if (!press->moved) press->handler->click(press->at);
  if (press->moved && press->grabbed) press->handler->drop(press->at, at);
}

}  // namespace nipwave::gui
