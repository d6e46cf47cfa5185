#pragma once

#include <filesystem>
#include <functional>

#include "app/gui/workspace.hpp"
#include "widgets/parameter_form.hpp"

class QMenu;

namespace nipwave::gui {

/// Adds a menu item that is enabled, and runs, only while `possible` holds.
void offerAction(QMenu& menu, const QString& text, QObject* owner, std::function<bool()> possible,
                 std::function<void()> run);

/// Shows the form, which it takes over, in a dialog. False if the user cancels.
bool askSettings(QWidget* parent, const QString& title, ParameterForm* form, LengthUnit unit, Settings& settings);

/// What an export needs besides its content.
struct ExportTarget {
  std::filesystem::path path;
  std::string input;  ///< the project's line, for the text header
  Progress progress;
};

/// Runs `write` in the background and says when it is done. An empty path, from a cancelled dialog, does nothing; the
/// project's own line is refused.
void startExport(Workspace& workspace, const QString& path, std::function<void(const ExportTarget&)> write);

}  // namespace nipwave::gui
