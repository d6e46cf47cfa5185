#pragma once

#include <QPalette>

namespace nipwave::gui {

enum class Theme { System, Light, Dark };

[[nodiscard]] QPalette themePalette(Theme theme);
void applyTheme(Theme theme);

/// Colours for text and marks that stay readable on the palette's background.
[[nodiscard]] QColor warningColour(const QPalette& palette);
[[nodiscard]] QColor errorColour(const QPalette& palette);

}  // namespace nipwave::gui
