#pragma once

#include <QObject>

#include "app/gui/views/pick/pick_desk.hpp"

class QAction;

namespace nipwave::gui {

class ToolBox;

/// The Pick view's commands, for its keys, its buttons and its menus.
class PickActions : public QObject {
 public:
  /// The keys work while `view` is showing.
  PickActions(PickDesk& desk, ToolBox& tools, QWidget* view);

  /// Enables those that have something to act on.
  void refresh();
  /// Opens the sheet of every key and gesture.
  void showShortcuts();

  QAction* newHorizon;
  QAction* selectSuspects;
  QAction* switchPicks;
  QAction* erasePicks;
  QAction* automaticOrder;
  QAction* takeAttributes;
  QAction* shortcuts;
  QAction* hide;
  QAction* lock;
  QAction* flatten;  ///< checkable; the view acts on it

 private:
  QAction* add(const QString& text, const QKeySequence& key, std::function<void()> run);
  void addKeys();
  void startHorizon();
  void selectActiveSuspects();
  void switchSelection();
  void takeStackAttributes();

  PickDesk& desk_;
  ToolBox& tools_;
  QWidget* view_;
};

}  // namespace nipwave::gui
