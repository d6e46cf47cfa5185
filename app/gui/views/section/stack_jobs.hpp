#pragma once

#include "app/gui/workspace.hpp"
#include "widgets/parameter_form.hpp"
#include "widgets/plot.hpp"

// The small jobs behind a form of the stack's parameters, which the Stack and Compare views share.
namespace nipwave::gui {

/// Stacks the part of the line that `plot` shows, with the document's parameters. A search that would take minutes
/// gets only the CMPs in the middle.
void previewStack(Workspace& workspace, const QString& jobKey, const Plot& plot,
                  std::function<void(const std::shared_ptr<const StackedLine>&)> done);

}  // namespace nipwave::gui
