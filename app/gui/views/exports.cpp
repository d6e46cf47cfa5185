#include "app/gui/views/exports.hpp"

#include <QDialog>
#include <QDialogButtonBox>
#include <QMenu>
#include <QVBoxLayout>

#include "nipwave/io/storage/files.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

void offerAction(QMenu& menu, const QString& text, QObject* owner, std::function<bool()> possible,
                 std::function<void()> run) {
  QAction* action = menu.addAction(text, owner, [possible, run = std::move(run)] {
    if (possible()) run();
  });
  QObject::connect(&menu, &QMenu::aboutToShow, owner,
                   [action, possible = std::move(possible)] { action->setEnabled(possible()); });
}

bool askSettings(QWidget* parent, const QString& title, ParameterForm* form, LengthUnit unit, Settings& settings) {
  QDialog dialog(parent);
  dialog.setWindowTitle(title);
  dialog.setMinimumWidth(380);
  form->setUnit(unit);
  form->setSettings(settings);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
    if (form->commit()) dialog.accept();
  });
  auto* column = new QVBoxLayout(&dialog);
  column->addWidget(form);
  column->addWidget(buttons);
  if (dialog.exec() != QDialog::Accepted) return false;
  settings = form->settings();
  return true;
}

void startExport(Workspace& workspace, const QString& path, std::function<void(const ExportTarget&)> write) {
  if (path.isEmpty()) return;
  workspace.jobs().start(
      {"export " + path, tr("Writing")},
      [path, write = std::move(write), line = workspace.document().project().line](const JobContext& job) {
        refuseToReplace(pathOf(path), line.path);
        write({pathOf(path), line.path.empty() ? line.example : line.path.string(), job.progress});
        return tr("Wrote %1").arg(path);
      },
      [&workspace](const QString& message) { workspace.inform(message); });
}

}  // namespace nipwave::gui
