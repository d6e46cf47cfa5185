#include "widgets/file_dialogs.hpp"

#include <QFileDialog>
#include <QRegularExpression>
#include <QSettings>

namespace nipwave::gui {
namespace {

constexpr const char* lastFolderKey = "lastFolder";

QString lastFolder() { return QSettings().value(lastFolderKey).toString(); }

QString answerOf(QFileDialog& dialog) {
  if (dialog.exec() != QDialog::Accepted) return {};
  const QString path = dialog.selectedFiles().value(0);
  QSettings().setValue(lastFolderKey, QFileInfo(path).absolutePath());
  return path;
}

}  // namespace

QString askFileToOpen(QWidget* parent, const QString& title, const QString& filters) {
  QFileDialog dialog(parent, title, lastFolder(), filters);
  dialog.setFileMode(QFileDialog::ExistingFile);
  return answerOf(dialog);
}

QString askFolder(QWidget* parent, const QString& title) {
  QFileDialog dialog(parent, title, lastFolder());
  dialog.setFileMode(QFileDialog::Directory);
  return answerOf(dialog);
}

QString askFileToSave(QWidget* parent, const QString& title, const QString& filters, const QString& suggestion,
                      int* chosenFilter) {
  QFileDialog dialog(parent, title, lastFolder(), filters);
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  const auto takeEnding = [&dialog](const QString& filter) {
    dialog.setDefaultSuffix(QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1));
  };
  takeEnding(filters);
  QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, takeEnding);
  dialog.selectFile(safeFileName(suggestion));
  QString path = answerOf(dialog);
  if (chosenFilter) *chosenFilter = static_cast<int>(dialog.nameFilters().indexOf(dialog.selectedNameFilter()));
  return path;
}

QString safeFileName(QString text) {
  return text.replace(QRegularExpression(R"(^[.\-~\s]+|[/\\:*?"<>|\x00-\x1f])"), "_").left(60);
}

}  // namespace nipwave::gui
