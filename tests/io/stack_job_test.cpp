#include "nipwave/io/results/stack_job.hpp"

#include <gmock/gmock.h>

#include "nipwave/base/parallel.hpp"
#include "nipwave/crs/stack.hpp"
#include "nipwave/io/results/finished_blocks.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/support/files.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// A team of one that counts the CMPs it is given.
class CountingTeam : public Team {
 public:
  void share(std::span<const IndexRange> blocks, const Work& work, const Collector& collect,
             Progress progress) override {
    for (const IndexRange block : blocks) cmps += block.size();
    Team::share(blocks, work, collect, progress);
  }

  int cmps = 0;
};

class StackJob : public testing::Test {
 protected:
  /// Cancels a run when it is half done.
  void interrupt() const {
    test::Recorder recorder(0.5);
    EXPECT_THROW(stackToFolder(out, line, origin, options, recorder.progress()), Cancelled);
    EXPECT_FALSE(std::filesystem::exists(out));
  }

  /// Runs to the end, checks the result, and returns how many CMPs it had to stack.
  int finish() {
    CountingTeam team;
    stackToFolder(out, line, origin, options, lastRun.progress(), {.team = &team});
    const StackedLine written = readStack(out);
    const StackedLine expected = crsStack(line, options);
    EXPECT_TRUE(written.stack == expected.stack);
    EXPECT_TRUE(written.events.back().kNip == expected.events.back().kNip);
    EXPECT_TRUE(written.byproducts == expected.byproducts);
    EXPECT_FALSE(std::filesystem::exists(folder / ".out.resume"));
    return team.cmps;
  }

  ThreadLimit threads{2};
  test::ScratchFolder folder;
  std::filesystem::path out = folder / "out";
  Survey line = synthesize(example("syncline"), {.length = 1000});
  LineOrigin origin{{folder.write("line.sgy", "stands for the line")}};
  CrsOptions options{.v0 = 1500, .midpointAperture = 75, .time = Interval{0.68, 0.78}};
  test::Recorder lastRun;
};

TEST_F(StackJob, WritesTheSamplesOfAStackInMemory) {
  options.events = 2;
  EXPECT_EQ(finish(), 41);
  options.events = 1;
  options.search = CrsSearch::Sequential;
  options.cdp = Interval{5, 30};
  EXPECT_EQ(finish(), 26);
  EXPECT_THAT(lastRun.warnings(), testing::IsEmpty());
}

TEST_F(StackJob, ResumesFromItsFinishedBlocksOnAnyNumberOfThreads) {
  interrupt();
  const ThreadLimit one(1);
  EXPECT_THAT(finish(), testing::AllOf(testing::Gt(10), testing::Lt(30)));
  EXPECT_THAT(lastRun.warnings(), ElementsAre(HasSubstr("Resuming")));
}

TEST_F(StackJob, StartsAnewWithOtherParameters) {
  interrupt();
  options.midpointAperture = 100;
  EXPECT_EQ(finish(), 41);
  EXPECT_THAT(lastRun.warnings(), ElementsAre(HasSubstr("'midpoint-aperture' was different")));
}

TEST_F(StackJob, StartsAnewWithOtherSamplesOrAChangedFile) {
  interrupt();
  line = synthesize(example("syncline"), {.noiseSeed = 2, .length = 1000});
  EXPECT_EQ(finish(), 41);
  std::filesystem::remove_all(out);
  interrupt();
  folder.write("line.sgy", "stands for another line");
  EXPECT_EQ(finish(), 41);
  EXPECT_THAT(lastRun.warnings(), ElementsAre(HasSubstr("'input'"), HasSubstr("'input'")));
}

TEST_F(StackJob, RedoesBlocksThatWereCutShort) {
  interrupt();
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder / ".out.resume")) {
    if (entry.path().filename().string().starts_with("block")) std::filesystem::resize_file(entry, 1000);
  }
  EXPECT_EQ(finish(), 41);
}

TEST_F(StackJob, RefusesAnOutputThatAnotherJobIsWriting) {
  const FinishedBlocks other(out, {});
  EXPECT_THAT(test::errorOf([&] { stackToFolder(out, line, origin, options); }), HasSubstr("Another job"));
}

}  // namespace
}  // namespace nipwave
