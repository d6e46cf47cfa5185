#pragma once

#include "app/gui/workspace.hpp"

// The core's messages name parameters by their flags. In the window they are fields.
namespace nipwave::gui {

/// The text with each flag replaced by the label of its field among `window`'s forms.
[[nodiscard]] QString withFieldNames(const QString& text, const QWidget& window);

/// The same, with a button for each of those fields that goes to it.
[[nodiscard]] Notice withFieldLinks(Notice notice, const QWidget& window, Workspace& workspace);

}  // namespace nipwave::gui
