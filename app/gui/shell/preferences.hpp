#pragma once

#include <QString>

#include "widgets/theme.hpp"

// What follows the user from project to project.
namespace nipwave::gui {

/// Below share/nipwave, which lies beside the program's bin folder both in the build and when installed.
[[nodiscard]] QString sharedFile(const QString& name);

[[nodiscard]] Theme preferredTheme();
void preferTheme(Theme theme);

/// In megabytes. Samples beyond it are kept on the disk.
[[nodiscard]] int preferredMemory();
void preferMemory(int megabytes);
/// From now on the process keeps to it.
void applyMemory(int megabytes);

/// "en", "pt_BR", or empty to follow the locale.
[[nodiscard]] QString preferredLanguage();
void preferLanguage(const QString& language);
/// Translates Qt's, the window's and the core's texts from now on, and sets the decimal mark.
void applyLanguage(const QString& language);

}  // namespace nipwave::gui
