#include "widgets/file_dialogs.hpp"

#include <QFileDialog>
#include <QRegularExpression>
#include <QSettings>

#include "nipwave/base/text.hpp"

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

QStringList askFilesToOpen(QWidget* parent, const QString& title, const QString& filters) {
  QFileDialog dialog(parent, title, lastFolder(), filters);
  dialog.setFileMode(QFileDialog::ExistingFiles);
  return answerOf(dialog).isEmpty() ? QStringList() : dialog.selectedFiles();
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
  if (!suggestion.isEmpty()) dialog.selectFile(QString::fromStdString(harmlessFileName(suggestion.toStdString())));
  QString path = answerOf(dialog);
  if (chosenFilter) *chosenFilter = static_cast<int>(dialog.nameFilters().indexOf(dialog.selectedNameFilter()));
  return path;
}

}  // namespace nipwave::gui
