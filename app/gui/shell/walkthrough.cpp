#include "app/gui/shell/walkthrough.hpp"

namespace nipwave::gui {

Walkthrough::Walkthrough(Workspace& workspace) : workspace_(workspace) {
  poll_.setInterval(20);
  connect(&poll_, &QTimer::timeout, this, &Walkthrough::advance);
  connect(&workspace.jobs(), &Jobs::changed, this, [this] { quietPolls_ = 0; });
}

void Walkthrough::start(std::vector<View*> views) {
  waiting_ = std::move(views);
  quietPolls_ = 0;
  poll_.start();
}

void Walkthrough::advance() {
  // A result reaches the views on a later turn of the event loop, and they may then start a job of their own.
  if (!workspace_.jobs().idle() || ++quietPolls_ < (waiting_.empty() ? 8 : 2)) return;
  quietPolls_ = 0;
  if (waiting_.empty()) {
    stop();
    emit finished();
    return;
  }
  View* view = waiting_.front();
  waiting_.erase(waiting_.begin());
  view->catchUp();
  workspace_.attempt([view] { view->prepare(); });
}

}  // namespace nipwave::gui
