#include "nipwave/base/team.hpp"

#include <vector>

namespace nipwave {

void Team::share(std::span<const IndexRange> blocks, const Work& work, const Collector& collect, Progress progress) {
  const auto count = static_cast<double>(blocks.size());
  for (int done = 0; const IndexRange block : blocks) {
    collect(block, work(block, progress.part(done / count, (done + 1) / count)));
    progress.report(++done / count);
  }
}

void Team::share(int count, const std::function<void(int, Progress)>& work, Progress progress) {
  std::vector<IndexRange> blocks(count);
  for (int i = 0; i < count; ++i) blocks[i] = {i, i + 1};
  const auto keepingResult = [&](IndexRange block, Progress part) {
    work(block.begin, part);
    return std::string();
  };
  share(blocks, keepingResult, [](IndexRange /*block*/, const std::string& /*result*/) {}, progress);
}

Team& alone() {
  static Team team;
  return team;
}

}  // namespace nipwave
