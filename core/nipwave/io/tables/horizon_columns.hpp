#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace nipwave {

/// Which column of OpendTect's or Petrel's list of points holds what; -1 for none.
struct HorizonColumns {
  int horizon = -1, line = -1, easting = -1, northing = -1, cdp = -1, time = -1;
  std::string timeUnit;

  /// Notes the column if its title is one that is known.
  void take(std::string_view title, int place);
};

/// The columns of a file without titles, from its values. There is at least one row.
[[nodiscard]] HorizonColumns guessHorizonColumns(std::span<const std::vector<std::string>> rows);

}  // namespace nipwave
