#pragma once

#include <gmock/gmock.h>

#include <QMessageBox>
#include <QTest>

#include "app/gui/shell/main_window.hpp"
#include "widgets/plot.hpp"

// Drives the real window with the events that a mouse and a keyboard send. Points are in a plot's data coordinates.
namespace nipwave::gui::driver {

void hover(Plot& plot, QPointF at, Qt::KeyboardModifiers modifiers = {});
void click(Plot& plot, QPointF at, Qt::KeyboardModifiers modifiers = {});
void doubleClick(Plot& plot, QPointF at, Qt::KeyboardModifiers modifiers = {});
/// Presses at the first point, moves through the others a few pixels at a time, and releases.
void drag(Plot& plot, const std::vector<QPointF>& path, Qt::KeyboardModifiers modifiers = {},
          Qt::MouseButton button = Qt::LeftButton);
void wheel(Plot& plot, QPointF at, int notches, Qt::KeyboardModifiers modifiers = {});
void click(QWidget& button);
/// Replaces a field's text by typing, and presses Enter.
void type(QWidget& field, const QString& text);

/// Acts on the next modal dialog when it opens. Call it before whatever opens the dialog.
void onNextDialog(std::function<void(QDialog&)> act);
void answerFileDialog(const std::filesystem::path& path);
void answerQuestion(QMessageBox::StandardButton answer);

}  // namespace nipwave::gui::driver

namespace nipwave::gui {

/// A shown main window.
class WindowTest : public testing::Test {
 protected:
  WindowTest();
  ~WindowTest() override;

  [[nodiscard]] Document& document() { return window.workspace().document(); }
  /// Runs the event loop until all jobs have ended and the views show their results.
  void settle();
  /// Starts a project on this line, as if it had been opened.
  void load(const Survey& line, Project project = {});
  View& show(const QString& viewName);
  /// Triggers the menu item or view action whose text, less its "&", starts with this.
  void trigger(const QString& text);

  /// By object name, in the view that is showing or else anywhere in the window.
  template <typename Widget>
  Widget& find(const QString& name) {
    auto* widget = window.currentView()->findChild<Widget*>(name);
    if (!widget) widget = window.findChild<Widget*>(name);
    if (!widget) throw std::runtime_error("no widget is named " + name.toStdString());
    return *widget;
  }

  MainWindow window;
  /// The texts of all notices so far.
  std::vector<std::string> notices;
};

}  // namespace nipwave::gui
