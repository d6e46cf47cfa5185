#include "nipwave/base/team.hpp"

#include <numeric>
#include <vector>

namespace nipwave {

void Team::share(std::span<const int> blocks, const Work& work, const Collector& collect, Progress progress) {
  const auto count = static_cast<double>(blocks.size());
  for (int done = 0; const int block : blocks) {
    collect(block, work(block, progress.part(done / count, (done + 1) / count)));
    progress.report(++done / count);
  }
}

void Team::share(int count, const std::function<void(int, Progress)>& work, Progress progress) {
  std::vector<int> blocks(count);
  std::iota(blocks.begin(), blocks.end(), 0);
  const auto keepingResult = [&](int block, Progress part) {
    work(block, part);
    return std::string();
  };
  share(blocks, keepingResult, [](int /*block*/, const std::string& /*result*/) {}, progress);
}

Team& alone() {
  static Team team;
  return team;
}

}  // namespace nipwave
