#pragma once

#include "app/gui/workspace.hpp"
#include "widgets/parameter_form.hpp"

namespace nipwave::gui {

/// Shows in grey what the line implies for the parameters that are empty in `given`. `more` is whatever else
/// their `resolved` takes.
template <typename Options, typename... More>
void deriveDefaults(Workspace& workspace, ParameterForm& form, const Options& given, const More&... more) {
  const Document& document = workspace.document();
  form.setDerived({});
  if (!document.survey()) return;
  // What cannot be derived is reported when the user runs the step, not while they are still typing.
  workspace.jobs().start(
      {.key = QString("defaults of form %1").arg(reinterpret_cast<quintptr>(&form)), .onError = [](const QString&) {}},
      [line = *document.survey(), given, more...](const JobContext&) {
        return toSettings(resolved(given, line, more...));
      },
      [&form](const Settings& derived) { form.setDerived(derived); });
}

}  // namespace nipwave::gui
