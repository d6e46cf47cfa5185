#pragma once

#include <QStatusBar>
#include <QTimer>

#include "app/gui/workspace.hpp"

class QLabel;
class QProgressBar;
class QToolButton;

namespace nipwave::gui {

/// What is under the cursor on the left; the running job, with its Cancel button, on the right.
class StatusLine : public QStatusBar {
 public:
  explicit StatusLine(Workspace& workspace);

 private:
  void showJobs();

  Jobs& jobs_;
  QLabel* job_;
  QProgressBar* bar_;
  QToolButton* cancel_;
  QTimer tick_;
};

}  // namespace nipwave::gui
