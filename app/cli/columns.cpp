#include "app/cli/columns.hpp"

#include <algorithm>
#include <iostream>

namespace nipwave::cli {

void printColumns(const std::vector<std::vector<std::string>>& rows) {
  const auto widthOf = [](const std::string& cell) {
    return std::ranges::count_if(cell, [](unsigned char byte) { return (byte & 0xc0U) != 0x80U; });
  };
  std::vector<std::ptrdiff_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], widthOf(row[i]));
  }
  for (const auto& row : rows) {
    std::string line;
    for (size_t i = 0; i < row.size(); ++i) line.append(row[i]).append(widths[i] - widthOf(row[i]) + 2, ' ');
    std::cout << line.substr(0, line.find_last_not_of(' ') + 1) << '\n';
  }
}

}  // namespace nipwave::cli
