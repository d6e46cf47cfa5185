#pragma once

#include <QTableWidget>

namespace nipwave::gui {

struct TextColumn {
  QString title;
  QString help;
  QStringList cells;
};

/// A table to read and to copy, as high as its first few rows. Names stand in its first `nameColumns`.
class TextTable : public QTableWidget {
 public:
  explicit TextTable(int nameColumns = 1);

  /// They are equally long.
  void setColumns(const std::vector<TextColumn>& columns);
  [[nodiscard]] QSize sizeHint() const override;
  [[nodiscard]] QSize minimumSizeHint() const override { return {100, sizeHint().height()}; }

 protected:
  void fitColumns();

 private:
  void copyAll() const;

  int nameColumns_;
};

}  // namespace nipwave::gui
