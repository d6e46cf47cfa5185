#pragma once

#include <QMainWindow>

#include "app/gui/shell/session.hpp"
#include "app/gui/shell/walkthrough.hpp"
#include "app/gui/view.hpp"

class QSplitter;
class QStackedWidget;
class QTabBar;

namespace nipwave::gui {

class NoticeBoard;

/// The tabs, the project tree, the views and the status bar.
class MainWindow : public QMainWindow {
  Q_OBJECT

 public:
  MainWindow();
  ~MainWindow() override;

  [[nodiscard]] Workspace& workspace() { return workspace_; }
  [[nodiscard]] Session& session() { return session_; }
  [[nodiscard]] Walkthrough& walkthrough() { return walkthrough_; }

  /// Null if there is no such view.
  [[nodiscard]] View* view(const QString& name) const;
  [[nodiscard]] View* currentView() const;
  void showView(const QString& name);

  /// Once the line or project that is being opened is there, shows this view and computes what it needs. An example
  /// with stored seeds is worked through to its model in any case. With no name, the view is the natural one.
  void workTowards(const QString& viewName);
  /// Makes the menus and views anew, in the language that is now in force.
  void rebuild();

 protected:
  void closeEvent(QCloseEvent* event) override;
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;

 private:
  void build();
  void onOpened();
  void showTitle();
  [[nodiscard]] Settings arrangement() const;
  void arrange(const Settings& layout);

  Workspace workspace_;
  Session session_{workspace_};
  Walkthrough walkthrough_{workspace_};
  QString goal_;
  QTabBar* tabs_ = nullptr;
  QSplitter* columns_ = nullptr;
  QStackedWidget* views_ = nullptr;
  NoticeBoard* notices_ = nullptr;
};

}  // namespace nipwave::gui
