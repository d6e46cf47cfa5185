#include "nipwave/io/results/kept_sums.hpp"

#include <gmock/gmock.h>

#include "nipwave/base/error.hpp"
#include "tests/support/files.hpp"

namespace nipwave {
namespace {

/// Claims to have more members, but leads and does all their work.
class TeamOfSeveral : public Team {
 public:
  explicit TeamOfSeveral(int size) : size_(size) {}
  [[nodiscard]] int size() const override { return size_; }

 private:
  int size_;
};

/// Adds the numbers 0 to 199 at both ends of an array that takes several files.
class KeptSumsOfAJob : public testing::Test {
 protected:
  /// Returns the number of items that it added.
  int run(int members, int blockSize, int interruptedAt = 200) {
    std::ranges::fill(values, 0.0F);
    count = 0;
    int added = 0;
    const auto add = [&](IndexRange block, Progress /*part*/) {
      if (block.begin >= interruptedAt) throw Cancelled();
      for (int item = block.begin; item < block.end; ++item, ++added, ++count) {
        values.front() += static_cast<float>(item);
        values.back() += static_cast<float>(item);
      }
    };
    TeamOfSeveral team(members);
    KeptSums kept(folder / "out", {{"job", "one"}}, {}, 0);
    try {
      sumOverTeam(team, 200, blockSize, add, {values, {&count}}, {}, &kept);
    } catch (const Cancelled&) {
      EXPECT_EQ(added, interruptedAt);
    }
    return added;
  }

  void expectEveryItemOnce() const {
    EXPECT_EQ(values.front(), 199 * 100);
    EXPECT_EQ(values.back(), 199 * 100);
    EXPECT_EQ(count, 200);
  }

  [[nodiscard]] std::filesystem::path keptFile(const std::string& name) const {
    return std::filesystem::directory_iterator(folder / ".out.resume")->path() / name;
  }

  test::ScratchFolder folder;
  std::vector<float> values = std::vector<float>(2'200'000);
  std::int64_t count = 0;
};

TEST_F(KeptSumsOfAJob, ATeamResumesAfterItsLastWholeRoundWithOtherMembersAndBlocks) {
  run(2, 4, 100);
  EXPECT_EQ(run(3, 7), 200 - 64) << "a round is eight blocks for each member";
  expectEveryItemOnce();
}

TEST_F(KeptSumsOfAJob, SumsThatWereHalfReplacedGiveWayToTheEarlierOnes) {
  run(1, 40, 80);
  // The last piece of the later sums is whole, but of other items.
  std::filesystem::copy_file(keptFile("block-4-5"), keptFile("block-5-6"),
                             std::filesystem::copy_options::overwrite_existing);
  EXPECT_EQ(run(1, 80), 160);
  expectEveryItemOnce();
}

TEST_F(KeptSumsOfAJob, NothingIsTakenFromDamagedSums) {
  run(1, 100, 100);
  std::filesystem::resize_file(keptFile("block-4-5"), 1000);
  EXPECT_EQ(run(1, 100), 200);
  expectEveryItemOnce();
}

}  // namespace
}  // namespace nipwave
