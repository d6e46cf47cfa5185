#include "app/gui/workspace.hpp"

namespace nipwave::gui {

Workspace::Workspace() {
  connect(&jobs_, &Jobs::failed, this, &Workspace::fail);
  connect(&document_, &Document::objected, this, &Workspace::warn);
  connect(&jobs_, &Jobs::warned, this, &Workspace::warn);
}

bool Workspace::attempt(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const std::exception& error) {
    fail(error.what());
    return false;
  }
}

}  // namespace nipwave::gui
