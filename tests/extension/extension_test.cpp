// The other files of this folder follow the contributors' guide. Nothing else names them.
#include <gmock/gmock.h>

#include "nipwave/api.hpp"
#include "nipwave/io/project/project_file.hpp"
#include "nipwave/model/velocity_model.hpp"
#include "nipwave/workflow/sequence.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "tests/conditioning/records.hpp"
#include "tests/support/files.hpp"
#include "tests/support/model_picks.hpp"
#include "tests/support/models.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::test {
namespace {

TEST(ANewOperator, IsReadFromAFlowAppliedAndChecked) {
  const Survey line = recordedLine({}, landArrivals);
  const auto flowWith = [](const char* level) { return conditioningText({.flow = {{"clip", {{"level", level}}}}}); };
  EXPECT_EQ(std::ranges::max(samplesOf(after(line, flowWith("0.25")), 5)), 0.25);
  EXPECT_THAT(errorOf([&] { return after(line, flowWith("-1")); }), testing::HasSubstr("level"));
}

TEST(ANewStep, RunsIsSavedGoesStaleAndIsOfferedByTheLibrary) {
  Project project{.steps = {{"invert", {{"v0", "1600"}}}, {"scale-model", {{"factor", "1.5"}}}},
                  .horizons = {exactPicks(bowTieModel(), Sampling(61, 100))[0]}};
  runTasks(project, tasksFor({"invert", "scale-model"}));
  const ScratchFolder folder;
  ProjectFile(folder / "a.nipwave").save(project);
  project = ProjectFile(folder / "a.nipwave").load();
  EXPECT_DOUBLE_EQ(project.active<VelocityModel>()->velocityAt(1000, 100), 2400);
  EXPECT_TRUE(isUpToDate(project, stepNamed("scale-model")));
  project.horizons[0].picks.pop_back();
  EXPECT_FALSE(isUpToDate(project, stepNamed("scale-model")));
  EXPECT_EQ(api::optionsOf("scale-model").at(0).help, "Multiplies every velocity.");
}

}  // namespace
}  // namespace nipwave::test
