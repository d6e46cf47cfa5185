#include "nipwave/migration/depth/table_cache.hpp"

#include <set>

#include "nipwave/base/parallel.hpp"

namespace nipwave {

TableCache::TableCache(const KirchhoffPlan& plan, int capacity)
    : plan_(plan), capacity_(capacity), lastUser_(plan.tableOrigins.size()) {
  for (int i = 0; i < std::ssize(plan.traces); ++i) {
    lastUser_[plan.traces[i].source.table] = lastUser_[plan.traces[i].receiver.table] = i;
  }
}

void TableCache::prepare(IndexRange traces) {
  std::set<int> needed;
  for (int i = traces.begin; i < traces.end; ++i) {
    needed.insert({plan_.traces[i].source.table, plan_.traces[i].receiver.table});
  }
  std::erase_if(tables_, [&](const auto& entry) { return lastUser_[entry.first] < traces.begin; });

  std::vector<int> missing;
  for (const int table : needed) {
    if (tables_.try_emplace(table).second) missing.push_back(table);
  }
  // A batch lacks a table or two, which is too few to share among threads, so those of the next traces come too.
  const auto wantsMore = [&] {
    return !missing.empty() && std::ssize(missing) < 4 * threadCount() && std::ssize(tables_) + 2 <= capacity_;
  };
  const int horizon = std::min<int>(traces.end + 8 * traces.size(), std::ssize(plan_.traces));
  for (int i = traces.end; i < horizon && wantsMore(); ++i) {
    for (const int table : {plan_.traces[i].source.table, plan_.traces[i].receiver.table}) {
      if (tables_.try_emplace(table).second) missing.push_back(table);
    }
  }
  // Every shot sweeps the spread from left to right, so keeping the left part saves that much on each sweep.
  for (auto entry = tables_.end(); entry != tables_.begin() && std::ssize(tables_) > capacity_;) {
    --entry;
    if (!needed.contains(entry->first)) entry = tables_.erase(entry);
  }
  parallelFor(static_cast<int>(missing.size()), [&](int i) { tables_.at(missing[i]) = plan_.table(missing[i]); });
}

}  // namespace nipwave
