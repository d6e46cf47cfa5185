#include "app/gui/views/geometry/cell_sheet.hpp"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QRegularExpression>

#include "nipwave/base/text.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

/// A number as the user's locale writes it, or with either decimal mark, gets a point. Other text stays.
std::string storedCell(const QString& typed) {
  QString text = typed.trimmed();
  bool isNumber = false;
  if (const double value = QLocale().toDouble(text, &isNumber); isNumber) return roundedText(value, 15);
  const auto value = parseNumber(QString(text).replace(',', '.').toStdString());
  return value ? roundedText(*value, 15) : text.toStdString();
}

bool isSheetKey(const QKeyEvent& event) {
  return event.matches(QKeySequence::Paste) || event.matches(QKeySequence::Copy) ||
         event.matches(QKeySequence::Delete) || event.matches(QKeySequence::SelectAll);
}

}  // namespace

class CellSheet::Model : public QAbstractTableModel {
 public:
  using QAbstractTableModel::QAbstractTableModel;

  [[nodiscard]] const Cells& cells() const { return cells_; }

  void reset(Cells cells) {
    beginResetModel();
    cells_ = std::move(cells);
    endResetModel();
  }

  [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
    return parent.isValid() ? 0 : static_cast<int>(cells_.size());
  }
  [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
    return parent.isValid() ? 0 : static_cast<int>(cells_.front().size());
  }
  [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
    return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
  }

  [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
    if (role != Qt::DisplayRole) return {};
    // Messages count the titles as the first line.
    return orientation == Qt::Horizontal ? qt(cells_.front()[section]) : QString::number(section + 2);
  }

  [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
    if (role == Qt::TextAlignmentRole) return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if ((role != Qt::DisplayRole && role != Qt::EditRole) || index.row() + 1 >= std::ssize(cells_)) return {};
    const std::string& cell = cells_[index.row() + 1][index.column()];
    return parseNumber(cell) ? qt(cell).replace('.', QLocale().decimalPoint()) : qt(cell);
  }

  bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
    put(index.row(), index.column(), {{value.toString()}});
    return true;
  }

  /// A block of cells from this corner on, with more rows where it needs them.
  void put(int top, int left, const QList<QStringList>& block) {
    const int bottom = top + static_cast<int>(block.size()) - 1;
    if (const int rows = rowCount({}); bottom + 1 >= rows) {
      beginInsertRows({}, rows, bottom + 1);
      cells_.resize(bottom + 2, std::vector<std::string>(cells_.front().size()));
      endInsertRows();
    }
    for (int row = top; row <= bottom; ++row) {
      const QStringList& texts = block[row - top];
      for (int i = 0; i < texts.size() && left + i < columnCount({}); ++i)
        cells_[row + 1][left + i] = storedCell(texts[i]);
    }
    emit dataChanged(index(top, left), index(bottom, columnCount({}) - 1));
  }

 private:
  Cells cells_{{}};
};

CellSheet::CellSheet() : model_(new Model(this)) {
  setModel(model_);
  setAlternatingRowColors(true);
  setSelectionMode(ContiguousSelection);
  setTabKeyNavigation(true);
  verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
  horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance("0000000"));
  horizontalHeader()->setResizeContentsPrecision(50);
  connect(model_, &Model::dataChanged, this, &CellSheet::edited);
}

Cells CellSheet::cells() const {
  Cells filled = model_->cells();
  std::erase_if(filled,
                [](const std::vector<std::string>& row) { return std::ranges::all_of(row, &std::string::empty); });
  return filled;
}

void CellSheet::setCells(Cells cells) {
  model_->reset(std::move(cells));
  resizeColumnsToContents();
}

void CellSheet::showRow(const std::string& first) {
  const Cells& cells = model_->cells();
  const auto found =
      std::find_if(cells.begin() + 1, cells.end(), [&](const auto& row) { return row.front() == first; });
  if (found == cells.end() || hasFocus() || state() == EditingState) return;
  selectRow(static_cast<int>(found - cells.begin()) - 1);
}

// The window's menus have these keys too, for the picks.
bool CellSheet::event(QEvent* event) {
  if (event->type() != QEvent::ShortcutOverride || !isSheetKey(*static_cast<QKeyEvent*>(event)))
    return QTableView::event(event);
  event->accept();
  return true;
}

void CellSheet::keyPressEvent(QKeyEvent* event) {
  if (event->matches(QKeySequence::Paste)) {
    paste(QApplication::clipboard()->text());
  } else if (event->matches(QKeySequence::Copy)) {
    copy();
  } else if (event->matches(QKeySequence::Delete)) {
    for (const QItemSelectionRange& range : selectionModel()->selection())
      model_->put(range.top(), range.left(), QList<QStringList>(range.height(), QStringList(range.width(), QString())));
  } else {
    QTableView::keyPressEvent(event);
  }
}

void CellSheet::paste(const QString& text) {
  static const QRegularExpression lineEnd("\r\n?|\n");
  static const QRegularExpression word(R"(\p{L}{3}|^\s*\p{L}\s*([\t;, ]|$)|^[SRXH].{60})");
  static const QRegularExpression gap(R"(\s*;\s*|,\s+|\s+)");
  QStringList lines = text.split(lineEnd);
  while (!lines.isEmpty() && lines.back().trimmed().isEmpty()) lines.removeLast();
  if (lines.isEmpty()) return;
  if (lines.size() > 1 && lines.front().contains(word) && !lines.front().trimmed().front().isDigit()) {
    emit tablePasted(text);
    return;
  }
  const bool commas = lines.front().count(',') > 1 && !lines.front().contains(gap);
  QList<QStringList> block;
  for (const QString& line : lines)
    block << (text.contains('\t') ? line.split('\t') : commas ? line.split(',') : line.trimmed().split(gap));
  const QItemSelection chosen = selectionModel()->selection();
  // One value fills all that is selected.
  if (!chosen.isEmpty() && block.size() == 1 && block.front().size() == 1)
    block = QList<QStringList>(chosen.front().height(), QStringList(chosen.front().width(), block.front().front()));
  model_->put(chosen.isEmpty() ? 0 : chosen.front().top(), chosen.isEmpty() ? 0 : chosen.front().left(), block);
  resizeColumnsToContents();
}

void CellSheet::copy() const {
  QString text;
  for (const QItemSelectionRange& range : selectionModel()->selection()) {
    for (int row = range.top(); row <= range.bottom(); ++row) {
      for (int column = range.left(); column <= range.right(); ++column) {
        const QString cell = model_->index(row, column).data().toString();
        // A line's name must not become a formula in the spreadsheet that it is pasted into.
        const bool formula =
            !cell.isEmpty() && QString("=+-@").contains(cell.front()) && !parseNumber(storedCell(cell));
        text += (formula ? '\'' + cell : cell) + (column == range.right() ? '\n' : '\t');
      }
    }
  }
  QApplication::clipboard()->setText(text);
}

}  // namespace nipwave::gui
