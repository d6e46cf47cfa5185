#pragma once

#include <QTableView>

#include "nipwave/io/tables/survey_tables.hpp"

namespace nipwave::gui {

/// A table to type and paste into as in a spreadsheet. It always ends in an empty row.
class CellSheet : public QTableView {
  Q_OBJECT

 public:
  CellSheet();

  /// With the titles, and without empty rows. Numbers have a decimal point.
  [[nodiscard]] Cells cells() const;
  void setCells(Cells cells);
  /// Selects the first row whose first cell is this.
  void showRow(const std::string& first);

 signals:
  void edited();
  /// Text with titles of its own, which is a table for the reader of surveys rather than cells for the cursor.
  void tablePasted(const QString& text);

 protected:
  bool event(QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  class Model;

  void paste(const QString& text);
  void copy() const;

  Model* model_;
};

}  // namespace nipwave::gui
