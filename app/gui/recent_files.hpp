#pragma once

#include <QStringList>

namespace nipwave::gui {

/// The lines and projects that the user has opened or saved, the latest first.
[[nodiscard]] QStringList recentFiles();
void rememberFile(const QString& path);

}  // namespace nipwave::gui
