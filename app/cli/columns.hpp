#pragma once

#include <string>
#include <vector>

namespace nipwave::cli {

/// Prints rows of UTF-8 cells on standard output, lined up in columns.
void printColumns(const std::vector<std::vector<std::string>>& rows);

}  // namespace nipwave::cli
