#include "nipwave/workflow/staleness.hpp"

#include <gmock/gmock.h>

#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "tests/support/files.hpp"
#include "tests/support/observer.hpp"
#include "tests/workflow/small_job.hpp"

namespace nipwave::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// Worked through to a depth image, once for all tests.
Project imaged() {
  static const Project once = [] {
    Project project = smallProject();
    runTasks(project, tasksFor({"stack", "track", "invert", "migrate-depth"}));
    return project;
  }();
  return once;
}

std::string staleness(const Project& project, const std::string& step) {
  return whyStale(project, *project.madeBy(step));
}

std::vector<std::string> refreshImage(Project& project) {
  return StepLog().run(project, tasksToRefresh(project, stepNamed("migrate-depth")));
}

TEST(Staleness, BringingTheVerdictUpToDateKeepsTheKindOfModelThatWasChosen) {
  Project project = imaged();
  project.steps["tomography"]["iterations"] = "0";
  runTasks(project, wholeJob());
  project.activate(project.indexOf(project.madeBy("invert")->value));
  project.horizons.back().picks.pop_back();
  runTasks(project, tasksToRefresh(project, stepNamed("judge")));
  EXPECT_EQ(project.activeResult("model")->record.step, "invert");
  EXPECT_EQ(staleness(project, "judge"), "");
}

TEST(Staleness, NothingIsStaleOrRunAgainAfterItWasMade) {
  Project project = imaged();
  for (const Result& result : project.results) EXPECT_EQ(whyStale(project, result), "") << result.kind;
  EXPECT_THAT(refreshImage(project), IsEmpty());
}

TEST(Staleness, MovingAPickToAnotherBranchMakesTheModelAndItsImageStale) {
  Project project = imaged();
  project.horizons[0].picks.back().branch += 1;
  EXPECT_THAT(staleness(project, "invert"), HasSubstr("picks have changed"));
  EXPECT_THAT(staleness(project, "migrate-depth"), HasSubstr("picks have changed"));
  EXPECT_EQ(staleness(project, "stack"), "");
}

TEST(Staleness, ANameOrAColourChangesNothing) {
  Project project = imaged();
  project.horizons[0].name = "Seabed";
  project.horizons[0].colour = 0x123456;
  EXPECT_EQ(staleness(project, "invert"), "");
}

TEST(Staleness, ADepthImageFollowsItsParametersAndOnlyItIsMadeAgain) {
  Project project = imaged();
  project.steps["migrate-depth"]["max-angle"] = "40";
  EXPECT_THAT(staleness(project, "migrate-depth"), HasSubstr("parameters have changed"));
  EXPECT_THAT(refreshImage(project), ElementsAre("migrate-depth"));
  EXPECT_EQ(project.resultsOf("depth-image").size(), 1);
}

TEST(Staleness, AnEditOfThePicksIsKeptWhenAllIsBroughtUpToDate) {
  Project project = imaged();
  project.horizons.pop_back();
  project.steps["conditioning"]["bandpass"] = "5:70";
  EXPECT_THAT(staleness(project, "stack"), HasSubstr("conditioning has changed"));
  EXPECT_THAT(StepLog().run(project, tasksFor({"stack", "track", "invert"})),
              ElementsAre("conditioning", "stack", "invert"));
  EXPECT_EQ(project.horizons.size(), imaged().horizons.size() - 1);
}

TEST(Staleness, AStackRecordsItsConditioning) {
  Project project = smallProject("syncline", 200);
  project.steps["conditioning"]["agc"] = "0.4";
  runTasks(project, tasksFor({"stack"}));
  EXPECT_EQ(project.active<StackedLine>()->settings.at("agc"), "0.4");
  EXPECT_EQ(project.madeBy("stack")->record.resolved.at("agc"), "0.4");
}

TEST(Staleness, TheLineCountsByItsContentNotByItsNameOrDate) {
  const ScratchFolder folder;
  writeSurvey(folder / "a.sgy", *smallProject("syncline", 200).recorded, {});
  Project project{.line = {folder / "a.sgy"}, .steps = {{"stack", {{"v0", "1500"}}}}};
  openLine(project);
  runTasks(project, tasksFor({"stack"}));

  std::string bytes = contentOf(folder / "a.sgy");
  project.line.path = folder.write("copy.sgy", bytes);
  openLine(project);
  EXPECT_EQ(staleness(project, "stack"), "");

  bytes[bytes.size() - 4] = 0x3f;  // one sample of one trace
  folder.write("copy.sgy", bytes);
  openLine(project);
  EXPECT_THAT(staleness(project, "stack"), HasSubstr("The line"));
}

TEST(Steps, AnInversionNeedsOnlyThePicks) {
  Project project{.horizons = imaged().horizons};
  EXPECT_THAT(StepLog().run(project, tasksFor({"invert"})), ElementsAre("invert"));
  EXPECT_EQ(project.madeBy("invert")->record.resolved.at("v0"), "1500");
}

TEST(Steps, OneThatLacksAnInputNamesTheStepThatMakesIt) {
  Project project = smallProject("syncline", 200);
  EXPECT_THAT(errorOf([&] { runTasks(project, tasksFor({"migrate-depth"})); }),
              HasSubstr("Run the step 'invert' first"));
  EXPECT_THAT(errorOf([] { return tasksFor({"stak"}); }), HasSubstr("Choose from: conditioning, stack"));
}

TEST(Steps, EachReadsOnlyWhatAStepBeforeItMakes) {
  for (const Step& step : allSteps()) {
    EXPECT_NE(findKind(step.kind), nullptr) << step.name;
    for (const Input& input : step.inputs) {
      if (input.name == "line" || input.name == "faults" || input.name == "wells") continue;
      if (input.optional && findKind(input.name) && !makerOf(input.name)) continue;  // only the user gives it
      ASSERT_NE(makerOf(input.name), nullptr) << step.name << " reads " << input.name;
      EXPECT_LT(makerOf(input.name)->rank, step.rank) << step.name << " reads " << input.name;
    }
  }
}

}  // namespace
}  // namespace nipwave::test
