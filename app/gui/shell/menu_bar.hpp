#pragma once

class QMenuBar;

namespace nipwave::gui {

class MainWindow;

/// The window's menus, with what its views add to them.
[[nodiscard]] QMenuBar* makeMenuBar(MainWindow& window);

}  // namespace nipwave::gui
