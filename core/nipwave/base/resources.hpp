#pragma once

#include <optional>
#include <string_view>

#include "nipwave/base/team.hpp"

namespace nipwave {

/// The most memory that this process may hold.
class MemoryBudget {
 public:
  /// Half of the machine's.
  MemoryBudget();
  explicit MemoryBudget(double bytes) : limit_(bytes) {}
  /// Megabytes, or a number followed by M, MB, G or GB. Throws UsageError for anything else.
  [[nodiscard]] static MemoryBudget parse(std::string_view text);

  [[nodiscard]] double limit() const { return limit_; }
  /// The bytes left over once `needed` more are in use than now. Throws Error, with the budget that would do, if
  /// they do not fit. Where Paging aims at less, what is left over is of that.
  [[nodiscard]] double spareAfter(double needed) const;

 private:
  double limit_;
};

/// What a long computation may use. Its result does not depend on them, beyond rounding.
struct Resources {
  MemoryBudget memory;
  Team* team = &alone();
};

}  // namespace nipwave
