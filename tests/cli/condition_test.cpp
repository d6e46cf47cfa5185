#include <gmock/gmock.h>

#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "tests/conditioning/records.hpp"
#include "tests/support/files.hpp"
#include "tests/support/process.hpp"

namespace nipwave::test {
namespace {

using testing::HasSubstr;

class ConditionCommand : public testing::Test {
 protected:
  ConditionCommand() { writeSurvey(line, recordedLine({}, landArrivals), {}); }

  ScratchFolder folder;
  std::string line = folder / "line.sgy";
};

TEST_F(ConditionCommand, SaysWhatItChoseAndItsSavedFlowGivesTheSameTraces) {
  const auto first = runCli({"condition", line, "--out", folder / "one.sgy", "--save-flow", folder / "flow.txt"});
  EXPECT_THAT(first.out, HasSubstr("Top mute: The first breaks show a direct wave"));
  EXPECT_EQ(runCli({"condition", line, "--out", folder / "two.sgy", "--flow", folder / "flow.txt"}).status, 0);
  EXPECT_EQ(misfitOf(openSurvey(folder / "one.sgy"), openSurvey(folder / "two.sgy")), 0);
  EXPECT_EQ(samplesOf(openSurvey(folder / "one.sgy"), 15)[50], 0);  // the direct wave at 400 m
}

TEST_F(ConditionCommand, AppliesAndSavesATableOfStatics) {
  const auto table = folder.write("in.csv", "kind,x,static (ms)\nsource,0,-8\n");
  EXPECT_EQ(runCli({"condition", line, "--no-auto-conditioning", "--statics", table, "--out", folder / "out.sgy",
                    "--save-statics", folder / "out.csv"})
                .status,
            0);
  EXPECT_NEAR(samplesOf(openSurvey(folder / "out.sgy"), 15)[48], 1, 0.01);
  EXPECT_THAT(readFile(folder / "out.csv"), HasSubstr("source,0,0.008"));
}

TEST_F(ConditionCommand, NeverReplacesItsInput) {
  const std::string before = readFile(line);
  for (const char* flag : {"--out", "--save-flow", "--save-statics"})
    EXPECT_EQ(runCli({"condition", line, flag, line}).status, 1);
  EXPECT_EQ(readFile(line), before);
}

}  // namespace
}  // namespace nipwave::test
