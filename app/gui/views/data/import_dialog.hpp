#pragma once

#include <QDialog>

#include "app/gui/workspace.hpp"
#include "nipwave/io/traces/line_description.hpp"

class QLabel;
class QPlainTextEdit;
class QPushButton;
class QTableWidget;

namespace nipwave::gui {

class FactList;
class GeometryPanes;
class ParameterForm;

/// Shows a file's headers and its geometry as understood, and lets the user correct how they are read.
/// It asks the workspace to open the line, and deletes itself when closed.
class ImportDialog : public QDialog {
 public:
  ImportDialog(Workspace& workspace, const QString& path, const Settings& import, QWidget* parent);

  void done(int result) override;

 private:
  QWidget* makeTabs();
  void describe();
  void showDescription(const LineDescription& line, const QStringList& warnings);
  void showWords(const std::vector<HeaderWord>& words);
  void showFindings(const QString& problem, const QStringList& warnings);

  Workspace& workspace_;
  QString path_;
  std::optional<double> likelyScale_;
  ParameterForm* form_;
  FactList* facts_;
  GeometryPanes* geometry_;
  QTableWidget* words_;
  QPlainTextEdit* text_;
  QLabel* findings_;
  QPushButton* mend_;
  QPushButton* open_ = nullptr;
};

}  // namespace nipwave::gui
