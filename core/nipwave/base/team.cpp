#include "nipwave/base/team.hpp"

namespace nipwave {

void Team::share(std::span<const IndexRange> blocks, const Work& work, const Collector& collect, Progress progress) {
  const auto count = static_cast<double>(blocks.size());
  for (int done = 0; const IndexRange block : blocks) {
    collect(block, work(block, progress.part(done / count, (done + 1) / count)));
    progress.report(++done / count);
  }
}

Team& alone() {
  static Team team;
  return team;
}

}  // namespace nipwave
