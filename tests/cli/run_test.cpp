#include <gmock/gmock.h>

#include "nipwave/io/project/project_file.hpp"
#include "nipwave/model/layered_model.hpp"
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
    ASSERT_EQ(project.models.size(), 1);
    const LayeredModel& model = *project.models[0].model;
    ASSERT_EQ(model.layerCount(), 3);
    EXPECT_NEAR(model.midVelocity(1, 1000), 2000, 40);
    EXPECT_NEAR(model.midVelocity(2, 1000), 2500, 50);
    EXPECT_EQ(project.stacks.at(0).line->settings.at("midpoint-aperture"), "150");
    EXPECT_EQ(project.stacks.at(0).input, lineFingerprint(project));
    EXPECT_EQ(project.models[0].input, picksFingerprint(project.horizons));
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
