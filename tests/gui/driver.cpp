#include "tests/gui/driver.hpp"
#include "nipwave/workflow/line.hpp"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>

namespace nipwave::gui::driver {
namespace {

void sendMouse(Plot& plot, QEvent::Type kind, QPointF pixel, Qt::MouseButton button, Qt::MouseButtons held,
               Qt::KeyboardModifiers modifiers) {
  QMouseEvent event(kind, pixel, plot.canvas()->mapToGlobal(pixel), button, held, modifiers);
  QApplication::sendEvent(plot.canvas(), &event);
  QApplication::processEvents();
}

QPointF pixelOf(Plot& plot, QPointF data) {
  QApplication::processEvents();  // pending layouts move the canvas
  return plot.toPixel(data);
}

}  // namespace

void hover(Plot& plot, QPointF at, Qt::KeyboardModifiers modifiers) {
  sendMouse(plot, QEvent::MouseMove, pixelOf(plot, at), Qt::NoButton, {}, modifiers);
}

void click(Plot& plot, QPointF at, Qt::KeyboardModifiers modifiers) { drag(plot, {at}, modifiers); }

void doubleClick(Plot& plot, QPointF at, Qt::KeyboardModifiers modifiers) {
  click(plot, at, modifiers);
  sendMouse(plot, QEvent::MouseButtonDblClick, pixelOf(plot, at), Qt::LeftButton, Qt::LeftButton, modifiers);
  sendMouse(plot, QEvent::MouseButtonRelease, pixelOf(plot, at), Qt::LeftButton, {}, modifiers);
}

void drag(Plot& plot, const std::vector<QPointF>& path, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
  QPolygonF pixels;
  for (const QPointF point : path) pixels << pixelOf(plot, point);
  plot.canvas()->setFocus();
  sendMouse(plot, QEvent::MouseMove, pixels.front(), Qt::NoButton, {}, modifiers);
  sendMouse(plot, QEvent::MouseButtonPress, pixels.front(), button, button, modifiers);
  for (qsizetype i = 1; i < pixels.size(); ++i) {
    const QLineF leg(pixels[i - 1], pixels[i]);
    const int steps = 1 + static_cast<int>(leg.length() / 12);
    for (int step = 1; step <= steps; ++step) {
      sendMouse(plot, QEvent::MouseMove, leg.pointAt(1.0 * step / steps), Qt::NoButton, button, modifiers);
    }
  }
  sendMouse(plot, QEvent::MouseButtonRelease, pixels.back(), button, {}, modifiers);
}

void wheel(Plot& plot, QPointF at, int notches, Qt::KeyboardModifiers modifiers) {
  const QPointF pixel = pixelOf(plot, at);
  QWheelEvent event(pixel, plot.canvas()->mapToGlobal(pixel), {}, {0, 120 * notches}, {}, modifiers, Qt::NoScrollPhase,
                    false);
  QApplication::sendEvent(plot.canvas(), &event);
  QApplication::processEvents();
}

void click(QWidget& button) {
  QTest::mouseClick(&button, Qt::LeftButton, {}, QPoint(8, button.height() / 2));  // where a tick box has its box
}

void type(QWidget& field, const QString& text) {
  field.setFocus();
  QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
  QTest::keyClick(&field, Qt::Key_Delete);
  QTest::keyClicks(&field, text);
  QTest::keyClick(&field, Qt::Key_Return);
}

void onNextDialog(std::function<void(QDialog&)> act) {
  auto* watch = new QTimer(qApp);
  watch->setObjectName("dialogWatch");
  QObject::connect(watch, &QTimer::timeout, [watch, act = std::move(act)] {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog) return;
    watch->stop();
    act(*dialog);
  });
  watch->start(5);
}

void answerFileDialog(const std::filesystem::path& path) {
  onNextDialog([path](QDialog& dialog) {
    dialog.findChild<QLineEdit*>("fileNameEdit")->setText(qt(path));
    dialog.accept();
  });
}

void answerQuestion(QMessageBox::StandardButton answer) {
  onNextDialog([answer](QDialog& dialog) { dynamic_cast<QMessageBox&>(dialog).button(answer)->click(); });
}

}  // namespace nipwave::gui::driver

namespace nipwave::gui {

WindowTest::WindowTest() {
  QObject::connect(&window.workspace(), &Workspace::noticed,
                   [this](const Notice& notice) { notices.push_back(notice.text.toStdString()); });
  window.show();
  window.activateWindow();
  settle();
}

WindowTest::~WindowTest() {
  window.session().close();
  for (const QTimer* watch : qApp->findChildren<QTimer*>("dialogWatch")) {
    EXPECT_FALSE(watch->isActive()) << "a dialog that the test expected never opened";
    delete watch;
  }
}

void WindowTest::settle() {
  const QDeadlineTimer deadline(std::chrono::minutes(5));
  for (int quiet = 0; quiet < 4; ++quiet) {
    QTest::qWait(2);
    if (!window.workspace().jobs().idle() || window.walkthrough().running()) quiet = 0;
    if (deadline.hasExpired()) throw std::runtime_error("a job never ended");
  }
}

void WindowTest::load(const Survey& line, Project project) {
  setLine(project, line, lineFingerprint(line));
  document().reset(std::move(project));
  settle();
}

View& WindowTest::show(const QString& viewName) {
  window.showView(viewName);
  settle();
  return *window.view(viewName);
}

void WindowTest::trigger(const QString& text) {
  for (QAction* action : window.findChildren<QAction*>()) {
    if (action->menu() || !action->text().remove('&').startsWith(text)) continue;
    if (auto* menu = qobject_cast<QMenu*>(action->parent())) emit menu->aboutToShow();
    action->trigger();
    return;
  }
  throw std::runtime_error("no action is called " + text.toStdString());
}

}  // namespace nipwave::gui
