#include <gmock/gmock.h>

#include "nipwave/io/project/project_file.hpp"
#include "nipwave/model/velocity_model.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "tests/support/files.hpp"
#include "tests/support/process.hpp"
#include "tests/support/ranks.hpp"

namespace nipwave {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

class RunProject : public testing::Test {
 protected:
  RunProject() {
    Project project = exampleProject("syncline");
    project.line = {folder / "laptop/line.sgy"};
    ProjectFile(path).save(project);
    EXPECT_EQ(test::runCli({"synth", "syncline", "--length", "2000", "--out", folder / "line.sgy"}).status, 0);
  }

  void expectTrueVelocities() {
    const Project project = ProjectFile(path).load();
    ASSERT_EQ(project.resultsOf("model").size(), 1);
    const LayeredModel model = project.active<VelocityModel>()->layered();
    ASSERT_EQ(model.layerCount(), 3);
    EXPECT_NEAR(model.midVelocity(1, 1000), 2000, 40);
    EXPECT_NEAR(model.midVelocity(2, 1000), 2500, 50);
    EXPECT_EQ(project.active<StackedLine>()->settings.at("midpoint-aperture"), "150");
    for (const Result& result : project.results) EXPECT_EQ(whyStale(project, result), "") << result.name;
  }

  test::ScratchFolder folder;
  fs::path path = folder / "a.nipwave";
};

TEST_F(RunProject, TakesTheProjectsParametersToAModelOnAnotherMachine) {
  EXPECT_THAT(test::runCli({"run", path}).err, HasSubstr("laptop/line.sgy"));
  const auto outcome = test::runCli({"run", path, "--line", folder / "line.sgy"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  expectTrueVelocities();
  EXPECT_FALSE(fs::exists(path.string() + "-running"));
}

TEST_F(RunProject, WorksOnSeveralRanks) {
  if (!test::canRunRanks()) GTEST_SKIP() << "built without MPI";
  const auto outcome = test::runCliOnRanks(2, {"run", path, "--line", folder / "line.sgy", "--out", folder / "out",
                                               "--steps", "stack,track,invert,migrate-depth"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  expectTrueVelocities();
  EXPECT_TRUE(fs::exists(folder / "out/depth/depth.sgy"));
}

TEST_F(RunProject, LeavesAProjectThatIsOpenInAWindowAlone) {
  const std::string before = test::contentOf(path);
  const ProjectFile window(path);
  const auto outcome = test::runCli({"run", path, "--line", folder / "line.sgy"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("open in another window"));
  EXPECT_EQ(test::contentOf(path), before);
}

TEST(CommandLine, AMisspeltFlagOrCommandSuggestsTheRightOne) {
  const auto flag = test::runCli({"stack", "line.sgy", "--out", "out", "--midpoint-apperture", "100"});
  EXPECT_EQ(flag.status, 2);
  EXPECT_THAT(flag.err, HasSubstr("Did you mean --midpoint-aperture?"));
  EXPECT_THAT(test::runCli({"invret"}).err, HasSubstr("Did you mean invert?"));
}

}  // namespace
}  // namespace nipwave
