#pragma once

#include <QTimer>
#include <vector>

#include "app/gui/view.hpp"

namespace nipwave::gui {

/// Prepares views one after another, each when the jobs of the one before have ended.
class Walkthrough : public QObject {
  Q_OBJECT

 public:
  explicit Walkthrough(Workspace& workspace);

  void start(std::vector<View*> views);
  void stop() { poll_.stop(); }
  [[nodiscard]] bool running() const { return poll_.isActive(); }

 signals:
  /// Every view has its result, and no job is running.
  void finished();

 private:
  void advance();

  Workspace& workspace_;
  std::vector<View*> waiting_;
  QTimer poll_;
  int quietPolls_ = 0;
};

}  // namespace nipwave::gui
