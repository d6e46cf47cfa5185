#pragma once

#include "app/gui/view.hpp"

namespace nipwave::gui {

/// The File menu's imports of horizons and stacks, and its exports of horizons and velocities.
void addExchangeActions(const Menus& menus, Workspace& workspace, QWidget* parent);

}  // namespace nipwave::gui
