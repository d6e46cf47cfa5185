#include "nipwave/base/team_sums.hpp"

#include <algorithm>
#include <array>

namespace nipwave {
namespace {

/// A team sums floats, which hold 24 bits, so a count travels as digits small enough to add exactly.
std::int64_t summedOver(Team& team, std::int64_t count) {
  constexpr int bits = 10;
  std::array<float, 6> digits{};
  for (int i = 0; i < std::ssize(digits); ++i) digits[i] = static_cast<float>((count >> (bits * i)) % (1 << bits));
  team.sum(digits);
  std::int64_t sum = 0;
  for (int i = 0; i < std::ssize(digits); ++i) sum += static_cast<std::int64_t>(digits[i]) << (bits * i);
  return sum;
}

void moveToLeader(Team& team, const RunningSums& sums) {
  team.sum(sums.values);
  for (std::int64_t* count : sums.counts) *count = summedOver(team, *count);
  if (!team.leads()) sums.clear();
}

/// A team's sums can be kept only between rounds, where its members wait for each other. So rounds are few, and long
/// enough to hide that wait.
int itemsPerRound(const Team& team, int items, int blockSize) {
  constexpr int mostRounds = 8;
  constexpr int leastBlocksPerMember = 8;
  if (team.size() == 1) return items;
  return blockSize * std::max(leastBlocksPerMember * team.size(), items / blockSize / mostRounds + 1);
}

}  // namespace

void RunningSums::clear() const {
  std::ranges::fill(values, 0.0F);
  for (std::int64_t* count : counts) *count = 0;
}

void sumOverTeam(Team& team, int items, int blockSize, const BlockAdder& add, const RunningSums& sums,
                 Progress progress, SumsCheckpoint* checkpoint) {
  const int restored = checkpoint ? checkpoint->restore(sums) : 0;
  const auto work = [&add](IndexRange block, Progress part) {
    add(block, part);
    return std::string();
  };
  const auto keepIfAlone = [&](IndexRange block, const std::string& /*nothing*/) {
    if (checkpoint && team.size() == 1) checkpoint->offer(block.end, sums);
  };
  const int round = itemsPerRound(team, items, blockSize);
  for (int start = 0; start < items; start += round) {
    const int end = std::min(start + round, items), first = std::clamp(restored, start, end);
    std::vector<IndexRange> blocks;
    for (int i = first; i < end; i += blockSize) blocks.push_back({i, std::min(i + blockSize, end)});
    team.share(blocks, work, keepIfAlone, progress.part(1.0 * first / items, 1.0 * end / items));
    if (team.size() == 1) continue;
    moveToLeader(team, sums);
    if (checkpoint && first < end) checkpoint->offer(end, sums);
  }
}

}  // namespace nipwave
