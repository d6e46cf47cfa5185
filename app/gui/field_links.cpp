#include "app/gui/field_links.hpp"

#include <QPointer>
#include <QRegularExpression>

#include "app/gui/view.hpp"
#include "nipwave/io/tables/table.hpp"
#include "nipwave/io/traces/import_options.hpp"

namespace nipwave::gui {
namespace {

/// With the brackets around it, if it stands alone in them.
const QRegularExpression& flagPattern() {
  static const QRegularExpression pattern(R"(( \()?(?<![\w/-])--(?:no-)?([a-z][a-z0-9-]*)(?(1)\)))");
  return pattern;
}

/// Several views may have the field. That of the view which is showing comes first.
ParameterForm* formWith(const std::string& key, const QWidget& window) {
  ParameterForm* found = nullptr;
  for (ParameterForm* form : window.findChildren<ParameterForm*>()) {
    if (!form->labelOf(key).isEmpty() && (!found || (form->isVisible() && !found->isVisible()))) found = form;
  }
  return found;
}

QString fieldLabel(const std::string& key, const QWidget& window) {
  if (const ParameterForm* form = formWith(key, window)) return form->labelOf(key);
  // These forms exist only while their dialogs are open.
  ImportOptions import;
  TableOptions table;
  for (const Parameters& parameters : {parametersOf(import), parametersOf(table)}) {
    if (const auto found = std::ranges::find(parameters, key, &Parameter::key); found != parameters.end())
      return qt(found->label);
  }
  return {};
}

}  // namespace

QString withFieldNames(const QString& text, const QWidget& window) {
  QString named;
  qsizetype done = 0;
  for (const QRegularExpressionMatch& flag : flagPattern().globalMatch(text)) {
    named += text.mid(done, flag.capturedStart() - done);
    done = flag.capturedEnd();
    const QString label = fieldLabel(flag.captured(2).toStdString(), window);
    const QString name = label.isEmpty() ? flag.captured(2) : "“" + label + "”";
    if (!flag.hasCaptured(1)) {
      named += name;
    } else if (!label.isEmpty() && !text.contains(label, Qt::CaseInsensitive)) {
      named += " (" + name + ')';
    }
  }
  return named + text.mid(done);
}

Notice withFieldLinks(Notice notice, const QWidget& window, Workspace& workspace) {
  notice.lasting = !notice.actions.empty();
  for (const QRegularExpressionMatch& flag : flagPattern().globalMatch(notice.text)) {
    const std::string key = flag.captured(2).toStdString();
    const QPointer<ParameterForm> form = formWith(key, window);
    const QString label = form ? tr("Go to %1").arg(form->labelOf(key)) : QString();
    if (!form || std::ranges::count(notice.actions, label, &Notice::Action::label) > 0) continue;
    notice.actions.push_back({label, [&workspace, form, key] {
                                if (!form) return;
                                for (const QObject* owner = form; owner; owner = owner->parent()) {
                                  if (qobject_cast<const View*>(owner))
                                    emit workspace.viewRequested(owner->objectName());
                                }
                                form->reveal(key);
                              }});
  }
  notice.text = withFieldNames(notice.text, window);
  return notice;
}

}  // namespace nipwave::gui
