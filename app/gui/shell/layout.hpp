#pragma once

#include "nipwave/base/parameter.hpp"

class QWidget;

// A view's panes and display settings, as a project stores them. Keys start with the view's object name.
namespace nipwave::gui {

void saveLayout(const QWidget& view, Settings& layout);
/// What the layout does not mention, or no longer fits, stays as it is.
void restoreLayout(QWidget& view, const Settings& layout);

}  // namespace nipwave::gui
