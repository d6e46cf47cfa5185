#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "nipwave/base/error.hpp"
#include "nipwave/base/parameter.hpp"
#include "nipwave/base/progress.hpp"

namespace nipwave {

inline constexpr int mostTableRows = 2'000'000;

enum class TableTimeUnit { Automatic, Seconds, Milliseconds };
enum class DecimalMark { Automatic, Point, Comma };

/// What a table may leave unsaid.
struct TableOptions {
  TableTimeUnit timeUnit = TableTimeUnit::Automatic;
  DecimalMark decimalMark = DecimalMark::Automatic;
  std::string encoding;  ///< as iconv names it; empty to find it from the file
  /// The unit that lengths are wanted in: a table that names another is converted. Not a flag.
  std::optional<LengthUnit> unit;
  /// What stands before "decimal-mark" in the flag that messages advise. Not a flag.
  std::string flagPrefix;
};

[[nodiscard]] Parameters parametersOf(TableOptions& options);

/// Times look like milliseconds and no unit is given. A window asks, and reads again with TableOptions::timeUnit.
class UnknownTimeUnit : public Error {
 public:
  using Error::Error;
};

/// The factor that turns a table's times into seconds. `unit` is the one that the table names, if any.
[[nodiscard]] double secondsPerTableTime(std::string_view unit, std::vector<double> times, const TableOptions& options,
                                         const std::string& name);

/// For text from a file whose code page was guessed: warns, and returns true, if it depends on that guess.
bool warnIfGarbled(std::string_view text, const std::string& name, Progress progress);

/// A column that a reader looks for.
struct ColumnSpec {
  enum class Need { Optional, Expected, Required };  // a title close to a missing Expected one is a misspelling

  std::string_view title;
  std::string_view synonyms;  ///< other titles, separated by spaces
  bool numeric = true;
  Need need = Need::Optional;
};

/// Chosen columns of a text table with a header row, as spreadsheets and people save it: in any encoding, with any
/// usual separator and decimal mark, below a title, among comments and empty rows. Columns are numbered as asked for.
class Table {
 public:
  /// `name` is what messages call the file.
  Table(std::string_view bytes, std::string name, std::span<const ColumnSpec> columns, const TableOptions& options = {},
        Progress progress = {});

  [[nodiscard]] int rowCount() const { return static_cast<int>(lines_.size()); }
  [[nodiscard]] bool has(int column) const { return columns_[column].place >= 0; }
  /// From the header, spelt as `unitNamed` does; empty if it names none.
  [[nodiscard]] const std::string& unit(int column) const { return columns_[column].unit; }
  [[nodiscard]] char decimalMark() const { return decimalMark_; }
  /// Empty in a column that the table lacks.
  [[nodiscard]] std::string_view text(int row, int column) const;
  /// `absent` for an empty cell or a null value. Throws Error for a cell that holds something else.
  [[nodiscard]] double number(int row, int column) const;
  /// The lines that start with '#' above the header, without it.
  [[nodiscard]] const std::vector<std::string>& comments() const { return comments_; }
  /// Throws an Error that starts with the file and the row's line.
  [[noreturn]] void refuse(int row, const std::string& cause) const { refuseLine(lines_[row], cause); }

 private:
  struct Column {
    ColumnSpec spec;
    std::vector<std::string> names;
    int place = -1;
    std::string unit;
    std::vector<std::string> cells;
  };

  void takeHeader(std::string_view& text);
  void placeColumns();
  void requireColumns() const;
  void takeRows(std::string_view text, Progress progress);
  void dropTotals(Progress progress);
  bool takeUnits(const std::vector<std::string>& cells);
  void findDecimalMark(const std::string& flagPrefix);
  [[noreturn]] void refuseLine(int line, const std::string& cause) const;

  std::string name_;
  std::vector<Column> columns_;
  std::vector<std::string> titles_;
  std::vector<std::string> comments_;
  std::vector<int> lines_;
  int headerLine_ = 0;
  char separator_ = ',';
  char decimalMark_ = '.';
};

}  // namespace nipwave
