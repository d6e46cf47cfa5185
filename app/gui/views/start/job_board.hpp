#pragma once

#include <QWidget>

#include "app/gui/workspace.hpp"

class QLabel;

namespace nipwave::gui {

/// The steps of the whole job, each with its state and what it found.
class JobBoard : public QWidget {
 public:
  explicit JobBoard(Workspace& workspace);

  void showProject();

 protected:
  void changeEvent(QEvent* event) override;

 private:
  struct Row {
    const Step* step;
    QLabel* title;
    QLabel* state;
    QLabel* summary;
  };

  Workspace& workspace_;
  std::vector<Row> rows_;
};

}  // namespace nipwave::gui
