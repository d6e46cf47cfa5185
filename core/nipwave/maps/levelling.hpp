#pragma once

#include <span>
#include <vector>

namespace nipwave {

/// By how much one line exceeds another where they cross.
struct LineDifference {
  int line = 0;
  int other = 0;
  double excess = 0;  ///< of the other
  double weight = 1;
};

/// What to add to each line so that the differences left have the least sum of squares. The `reference` line gets
/// nothing; a group of lines that is not joined to one gets corrections that sum to zero.
[[nodiscard]] std::vector<double> levelled(int lineCount, std::span<const LineDifference> differences,
                                           int reference = -1);

/// The same for angles in degrees, whose differences are known only up to whole turns.
[[nodiscard]] std::vector<double> levelledAngles(int lineCount, std::vector<LineDifference> differences,
                                                 int reference = -1);

}  // namespace nipwave
