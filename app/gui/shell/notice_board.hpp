#pragma once

#include <QWidget>

#include "app/gui/workspace.hpp"

class QVBoxLayout;

namespace nipwave::gui {

/// The notices above the views, newest last. Each label's object name is "notice".
class NoticeBoard : public QWidget {
 public:
  NoticeBoard();

  void post(const Notice& notice);
  /// Those that offer an action stay: the user has yet to answer them.
  void dismissPlain();

 private:
  struct Row {
    QWidget* widget;
    Notice notice;
  };

  QWidget* makeRow(const Notice& notice);
  void dismiss(QWidget* row);

  QVBoxLayout* column_;
  std::vector<Row> rows_;
};

}  // namespace nipwave::gui
