#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The cells of a text table, one at a time. Table puts them together.
namespace nipwave {

inline constexpr int mostTableColumns = 16384;

struct TableRecord {
  std::vector<std::string> cells;
  bool openQuote = false;  ///< the text ended inside a quoted cell
};

/// Takes one record off the front of `text`, by RFC 4180's quoting. A separator of ' ' stands for any run of blanks.
/// Stops one cell past mostTableColumns.
[[nodiscard]] TableRecord takeRecord(std::string_view& text, char separator);

/// A column's title as lower-case letters and digits, and the unit that it names: "T0 (ms)" is "t0" in "ms".
struct ColumnHeading {
  std::string name;
  std::string unit;
};
[[nodiscard]] ColumnHeading headingOf(std::string_view title);
/// A unit's one spelling ("s", "ms", "m", "km", "ft", "deg", "rad", "1/m"...), or nothing for other text.
[[nodiscard]] std::optional<std::string> unitNamed(std::string_view text);
[[nodiscard]] std::string lowerCase(std::string_view text);

/// Whether the cell is empty, or one of the words that stand for no value.
[[nodiscard]] bool isNullCell(std::string_view cell);
/// The number in a cell whose decimal mark is '.' or ','. The other mark, spaces or apostrophes may group thousands.
[[nodiscard]] std::optional<double> cellNumber(std::string_view cell, char decimalMark);

/// Text as a CSV cell that neither a spreadsheet takes for a formula nor a reader for a comment.
[[nodiscard]] std::string textCell(std::string_view text);
/// Numbers as further cells of a row, each after its comma; an absent one is empty.
[[nodiscard]] std::string numberCells(std::initializer_list<double> values, int digits = 8);
/// Removes the apostrophe with which `textCell` guards such text.
[[nodiscard]] std::string cellText(std::string cell);

}  // namespace nipwave
