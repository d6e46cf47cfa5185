#include <gmock/gmock.h>

#include "nipwave/io/project/project_file.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/maps/line_misties.hpp"
#include "nipwave/quality/verdict.hpp"
#include "nipwave/workflow/maps.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "nipwave/workflow/steps/well_ties.hpp"
#include "tests/support/files.hpp"
#include "tests/support/ranks.hpp"

namespace nipwave {
namespace {

using testing::HasSubstr;

class CrossingLines : public testing::Test {
 protected:
  /// Returns what it prints.
  static std::string succeeds(const std::vector<std::string>& words) {
    const test::Outcome outcome = test::runCli(words);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return outcome.out;
  }

  [[nodiscard]] Project openAt(const std::string& line) const {
    Project project = ProjectFile(file).load();
    switchToLine(project, line);
    return project;
  }

  test::ScratchFolder folder;
  std::string file = folder / "p.nipwave";
};

TEST_F(CrossingLines, TheExamplesMistieAndTheShiftOfItsWellAreRecovered) {
  EXPECT_THAT(succeeds({"run", file, "--example", "crossing", "--all-lines", "--steps", "all"}),
              HasSubstr("The times of B-2 are"));
  EXPECT_FALSE(openAt("A").active<Verdict>()->doubtful());
  EXPECT_TRUE(openAt("B").active<Verdict>()->doubtful());
  const std::vector<LineOffset> corrections = lineCorrections(atlasOf(openAt("A")), 0);
  EXPECT_NEAR(corrections[1].time, 0, 0.001);
  EXPECT_NEAR(corrections[2].time, -0.008, 0.001);
  EXPECT_NEAR(corrections[2].phase, 30, 8);

  succeeds({"wells", file, "--tie", "B-2", "--blind", "A-1"});
  EXPECT_NEAR(openAt("B").wells.at(1).tie.value().shift, -0.012, 0.0015);
  succeeds({"run", file, "--all-lines", "--steps", "all"});
  for (const char* line : {"A", "B"}) {
    const Project project = openAt(line);
    EXPECT_FALSE(project.active<Verdict>()->doubtful()) << line;
    const WellReport well = project.active<WellReports>()->wells.at(0);
    EXPECT_GT(well.correlation, 0.9);
    for (const MistieRow& row : well.misties) EXPECT_NEAR(row.after, 0, 2.5) << line << ' ' << row.depth;
  }

  // The third layer's base is at 1130 - 0.008 e + 0.005 n - 55 exp(-(r / 1300)^2), r from the dome at (1400, 1800).
  succeeds({"map", file, "--horizon", "H3", "--domain", "depth", "--reference", "A", "--cell", "100", "--grid",
            folder / "h3.xyz"});
  const std::string grid = test::contentOf(folder / "h3.xyz"), node = "501400 7301800 ";
  EXPECT_NEAR(std::stod(grid.substr(grid.find(node) + node.size())), 1072.8, 3);
}

TEST_F(CrossingLines, FilesAreAddedAndAllRunAlikeAloneAndOnRanks) {
  succeeds({"synth", "crossing", "--out", folder / "a.sgy", "--length", "1200", "--wells", folder / "wells"});
  succeeds({"synth", "crossing-b", "--out", folder / "b.sgy", "--length", "1400"});
  EXPECT_THAT(succeeds({"lines", file, "--add", folder / "a.sgy", "--add", folder / "b.sgy"}),
              HasSubstr("b     prestack"));
  EXPECT_THAT(succeeds({"wells", file, "--add", folder / "wells/A-1.las"}),
              HasSubstr("A-1 at x = 501200 m, 300 m off"));
  succeeds({"run", file, "--all-lines", "--steps", "stack", "--out", folder / "alone"});
  EXPECT_THAT(succeeds({"map", file}), HasSubstr("b less a    0.9"));
  if (!test::canRunRanks()) GTEST_SKIP() << "Open MPI is not installed";
  const test::Outcome outcome =
      test::runCliOnRanks(2, {"run", file, "--all-lines", "--steps", "stack", "--out", folder / "ranks"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  for (const char* line : {"a/stack", "b/stack"})
    EXPECT_EQ(readStack(folder / "ranks" / line).stack, readStack(folder / "alone" / line).stack) << line;
}

TEST_F(CrossingLines, ALineThatIsMissingFailsAloneAndIsNamed) {
  succeeds({"synth", "crossing", "--out", folder / "a.sgy", "--length", "300"});
  succeeds({"synth", "crossing-b", "--out", folder / "b.sgy", "--length", "300"});
  succeeds({"lines", file, "--add", folder / "a.sgy", "--add", folder / "b.sgy"});
  std::filesystem::remove(folder / "a.sgy");
  const test::Outcome outcome = test::runCli({"run", file, "--all-lines", "--steps", "stack"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("The steps failed on a."));
  EXPECT_NE(openAt("b").activeResult("stack"), nullptr);
}

}  // namespace
}  // namespace nipwave
