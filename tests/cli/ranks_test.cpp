#include "tests/support/ranks.hpp"

#include <gmock/gmock.h>

#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/support/files.hpp"

namespace nipwave {
namespace {

using testing::HasSubstr;

class LongJobs : public testing::Test {
 protected:
  LongJobs() { writeSurvey(line, synthesize(example("syncline"), {.length = 2000}), {}); }

  [[nodiscard]] std::vector<std::string> stacking(const std::string& input, const std::string& out) const {
    return {"stack", input, "--v0", "1500", "--time", "0.6:0.9", "--out", folder / out};
  }

  [[nodiscard]] auto fileCount() const { return std::distance(std::filesystem::directory_iterator(folder.path()), {}); }

  /// mpirun's words for two ranks of a good job, and a third of another.
  [[nodiscard]] std::vector<std::string> withOddRank(const std::vector<std::string>& odd) const {
    const std::string program = test::builtFile("bin/nipwave-cli");
    std::vector<std::string> words = stacking(line, "out");
    words.insert(words.begin(), {"-n", "2", program});
    words.insert(words.end(), {":", "-n", "1", program});
    words.insert(words.end(), odd.begin(), odd.end());
    return words;
  }

  test::ScratchFolder folder;
  std::string line = folder / "line.sgy";
};

class Ranks : public LongJobs {
 protected:
  void SetUp() override {
    if (!test::canRunRanks()) GTEST_SKIP() << "Open MPI is not installed";
  }
};

TEST_F(LongJobs, APlainRunLoadsNoMpiLibrary) {
  std::vector<std::string> words = stacking(line, "out");
  words.insert(words.begin(), {"env", "LD_DEBUG=libs", test::builtFile("bin/nipwave-cli")});
  const test::Outcome outcome = test::runProgram(words);
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("libnipwave.so"), testing::Not(HasSubstr("libmpi"))));
}

TEST_F(LongJobs, ABudgetThatIsTooSmallOrMalformedIsRefused) {
  std::vector<std::string> words = stacking(line, "out");
  words.insert(words.end(), {"--memory", "1M"});
  const test::Outcome tooSmall = test::runCli(words);
  EXPECT_EQ(tooSmall.status, 1);
  EXPECT_THAT(tooSmall.err, HasSubstr("Raise --memory"));
  words.back() = "plenty";
  EXPECT_EQ(test::runCli(words).status, 2);
  EXPECT_EQ(fileCount(), 1);
}

TEST_F(Ranks, StackAsOneProcessDoes) {
  ASSERT_EQ(test::runCli(stacking(line, "one")).status, 0);
  const test::Outcome outcome = test::runCliOnRanks(3, stacking(line, "three"));
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  for (const char* file : {"stack.sgy", "coherence.sgy", "beta.sgy", "k_nip.sgy", "k_n.sgy", "v_nmo.sgy"}) {
    EXPECT_TRUE(test::contentOf(folder / "one" / file) == test::contentOf(folder / "three" / file)) << file;
  }
  EXPECT_EQ(fileCount(), 3);
}

TEST_F(Ranks, OneThatFailsEndsTheJobWithItsMessageAndNoOutput) {
  const test::Outcome outcome = test::runMpi(withOddRank(stacking(folder / "unmounted.sgy", "out")));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, testing::ContainsRegex("Rank 2 failed: .*unmounted.sgy"));
  EXPECT_EQ(fileCount(), 1);
}

TEST_F(Ranks, AFailureThatAllShareIsToldOnce) {
  const test::Outcome outcome = test::runCliOnRanks(3, stacking(folder / "missing.sgy", "out"));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("missing.sgy"));
  EXPECT_EQ(outcome.err.find("missing.sgy"), outcome.err.rfind("missing.sgy"));
}

}  // namespace
}  // namespace nipwave
