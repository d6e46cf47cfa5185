#pragma once

#include <map>

#include "nipwave/migration/depth/plan.hpp"

namespace nipwave {

/// The traveltime tables of the stretch of line that is being migrated.
class TableCache {
 public:
  /// Keeps at most `capacity` tables, or those of one batch if they are more. One that had to go is traced again.
  TableCache(const KirchhoffPlan& plan, int capacity);

  /// Makes the tables of these of the plan's traces available, and drops those that no later trace uses.
  void prepare(IndexRange traces);
  [[nodiscard]] const TraveltimeTable& operator[](int table) const { return *tables_.at(table); }

 private:
  const KirchhoffPlan& plan_;
  int capacity_;
  std::vector<int> lastUser_;  ///< by table
  std::map<int, std::optional<TraveltimeTable>> tables_;
};

}  // namespace nipwave
