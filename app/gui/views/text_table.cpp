#include "app/gui/views/text_table.hpp"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QScrollBar>

#include "nipwave/io/tables/table_cells.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

TextTable::TextTable(int nameColumns) : nameColumns_(nameColumns) {
  setEditTriggers(NoEditTriggers);
  setSelectionBehavior(SelectRows);
  setSelectionMode(NoSelection);
  setFocusPolicy(Qt::NoFocus);
  setFrameShape(NoFrame);
  setShowGrid(false);
  setWordWrap(false);
  setAlternatingRowColors(true);
  setHorizontalScrollMode(ScrollPerPixel);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  verticalHeader()->hide();
  verticalHeader()->setMinimumSectionSize(0);
  verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
  horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
  horizontalHeader()->setSectionsClickable(false);
  horizontalHeader()->setMaximumSectionSize(260);
  horizontalHeader()->setStretchLastSection(true);
  setContextMenuPolicy(Qt::ActionsContextMenu);
  addAction(tr("Copy table"), this, [this] { copyAll(); });
  connect(horizontalScrollBar(), &QScrollBar::rangeChanged, this, &QWidget::updateGeometry);
}

void TextTable::setColumns(const std::vector<TextColumn>& columns) {
  clear();
  setRowCount(columns.empty() ? 0 : static_cast<int>(columns.front().cells.size()));
  setColumnCount(static_cast<int>(columns.size()));
  for (int column = 0; column < columnCount(); ++column) {
    setHorizontalHeaderItem(column, new QTableWidgetItem(columns[column].title));
    horizontalHeaderItem(column)->setToolTip(plainTip(columns[column].help));
    for (int row = 0; row < rowCount(); ++row) setItem(row, column, new QTableWidgetItem(columns[column].cells[row]));
  }
  fitColumns();
}

void TextTable::fitColumns() {
  resizeColumnsToContents();
  for (int column = 0; column + 1 < columnCount(); ++column) setColumnWidth(column, columnWidth(column) + 10);
  updateGeometry();
}

QSize TextTable::sizeHint() const {
  constexpr int mostRowsInView = 6;
  const int scrollBar = horizontalScrollBar()->maximum() > 0 ? horizontalScrollBar()->sizeHint().height() : 0;
  return {400, horizontalHeader()->sizeHint().height() + scrollBar +
                   std::min(rowCount(), mostRowsInView) * verticalHeader()->defaultSectionSize()};
}

void TextTable::copyAll() const {
  QString text;
  for (int row = -1; row < rowCount(); ++row) {
    QStringList cells;
    for (int column = 0; column < columnCount(); ++column) {
      cells << (row < 0 ? horizontalHeaderItem(column) : item(row, column))->text().simplified();
    }
    // A spreadsheet would take a name such as "=H1" for a formula.
    for (int i = 0; i < std::min(nameColumns_, columnCount()); ++i) cells[i] = qt(textCell(cells[i].toStdString()));
    text += cells.join('\t') + '\n';
  }
  QApplication::clipboard()->setText(text);
}

}  // namespace nipwave::gui
