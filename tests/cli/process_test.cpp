#include <gmock/gmock.h>

#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/project/project_file.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/sequence.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "nipwave/workflow/steps/tomography.hpp"
#include "tests/support/files.hpp"
#include "tests/support/ranks.hpp"

namespace nipwave {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::Not;

class Process : public testing::Test {
 protected:
  Process() { writeSurvey(line, synthesize(example("raw")), {}); }

  test::Outcome process(std::vector<std::string> more = {}) {
    more.insert(more.begin(), {"process", line, "--out", out});
    return test::runCli(more);
  }

  /// The vertical time to each true interface converts to its depth within 1%.
  void expectTrueDepths() {
    const VelocityModel found = readVelocityModel(out / "model.json");
    const VelocityModel truth = example("raw").model;
    for (const double x : {900.0, 1500.0, 2100.0}) {
      for (const Layer& layer : truth.layers) {
        const double depth = layer.base.depthAt(x);
        EXPECT_NEAR(VerticalProfile(found, x).depthAt(VerticalProfile(truth, x).twoWayTime(depth)), depth,
                    0.01 * depth);
      }
    }
  }

  test::ScratchFolder folder;
  fs::path line = folder / "<b>raw & wet.sgy";
  fs::path out = folder / "out";
};

TEST_F(Process, TakesRawShotsToTheirModelAndDoesAgainOnlyWhatIsStale) {
  const auto first = process();
  ASSERT_EQ(first.status, 0) << first.err;
  expectTrueDepths();
  EXPECT_THAT(first.out, HasSubstr("No reason to doubt"));
  for (const char* file : {"stack/stack.sgy", "picks.csv", "depth.sgy", "gathers.sgy", "flow.txt", "verdict.json"}) {
    EXPECT_TRUE(fs::exists(out / file)) << file;
  }
  EXPECT_EQ(readSection(out / "velocity.sgy").vertical(), readSection(out / "depth.sgy").vertical());
  const std::string report = test::contentOf(out / "report.html");
  EXPECT_THAT(report, HasSubstr("&lt;b&gt;raw &amp; wet.sgy"));
  EXPECT_THAT(report, Not(HasSubstr("<b>")));
  Project project = ProjectFile(out / "project.nipwave").load();
  openLine(project);
  for (const Task& task : wholeJob()) EXPECT_TRUE(isUpToDate(project, *task.step)) << task.step->name;

  fs::remove_all(out / "stack");
  const auto second = process({"--z", "0:1700:20"});
  ASSERT_EQ(second.status, 0) << second.err;
  EXPECT_THAT(second.out, HasSubstr("CRS stack (kept from before)"));
  EXPECT_THAT(second.out, HasSubstr("Depth image\n"));
  EXPECT_EQ(readSection(out / "depth.sgy").vertical().step(), 20);
  EXPECT_TRUE(fs::exists(out / "stack/stack.sgy"));

  // The table carries its v0.
  EXPECT_EQ(test::runCli({"invert", out / "picks.csv", "--out", folder / "again.json"}).status, 0);
  EXPECT_NEAR(readModel(folder / "again.json").layers[0].law.v0, 1500, 10);

  project = ProjectFile(out / "project.nipwave").load();
  project.horizons.pop_back();
  ProjectFile(out / "project.nipwave").save(project);
  writeSurvey(line, synthesize(example("raw"), {.noiseSeed = 2}), {});
  EXPECT_THAT(process().err, HasSubstr("picked on another line"));
}

TEST_F(Process, WorksOnSeveralRanks) {
  if (!test::canRunRanks()) GTEST_SKIP() << "built without MPI";
  const auto outcome = test::runCliOnRanks(2, {"process", line, "--out", out});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  expectTrueDepths();
}

TEST_F(Process, AModelThatIsWrongIsCalledDoubtful) {
  ASSERT_EQ(process().status, 0);
  {
    ProjectFile file(out / "project.nipwave");
    Project project = file.load();
    VelocityModel wrong = example("raw").model;
    wrong.layers[1].law.v0 *= 1.1;
    project.add(resultOf("too fast", wrong));
    file.save(project);
  }
  const auto outcome = process();
  EXPECT_THAT(outcome.out, HasSubstr("The model is doubtful"));
  EXPECT_THAT(outcome.out, HasSubstr("too fast."));
  EXPECT_THAT(outcome.err, HasSubstr("warning: The model is doubtful"));
  EXPECT_THAT(test::contentOf(out / "report.html"), HasSubstr("The model is doubtful"));
  // The second layer is over 200 m thick, so all below it lies over 20 m too deep.
  const Section sigma = readSection(out / "sigma_z.sgy");
  EXPECT_GT(sigma(sigma.nearestTrace(1500), sigma.vertical().nearest(1200)), 20);
}

TEST_F(Process, RunAgainItKeepsWhatWasDoneInTheWindow) {
  ASSERT_EQ(process({"--z", "0:1700:20", "--set", "tomography.iterations=0"}).status, 0);
  const std::string flow = test::contentOf(out / "flow.txt");
  const Steering steering{.excludedPicks = {{{0, 0}, {100, 0}, {100, 1}}}};
  {
    ProjectFile file(out / "project.nipwave");
    Project project = file.load();
    project.steps[steeringKey] = settingsOf(steering);
    project.steps["conditioning"]["flow"] = flow;
    project.steps["eta"]["cdp"] = "40";
    file.save(project);
  }
  EXPECT_THAT(process({"--set", "tomography.iterations=0"}).err, HasSubstr("flow of its own"));
  const Project project = ProjectFile(out / "project.nipwave").load();
  EXPECT_EQ(steeringOf(project), steering);
  EXPECT_EQ(project.settings("conditioning")["flow"], flow);
  EXPECT_EQ(project.settings("eta")["cdp"], "40");
  EXPECT_FALSE(project.settings("migrate-depth").contains("z"));
}

TEST_F(Process, PureNoiseGetsAnErrorAndNoModel) {
  writeSurvey(line, synthesize(example("syncline"), {.snr = -80, .length = 1500}), {});
  const auto outcome = process();
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("noise"));
  EXPECT_FALSE(fs::exists(out / "model.json"));
}

TEST_F(Process, ALineWithNoOffsetsGetsAnErrorAndNoModel) {
  Section stack(Sampling(50, 25), Sampling(200, 0.004), LengthUnit::Metre);
  for (int trace = 0; trace < stack.traceCount(); ++trace) stack(trace, 100) = 1;
  writeSection(line, stack, {});
  const auto outcome = process();
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("offset"));
  EXPECT_FALSE(fs::exists(out / "model.json"));
}

TEST_F(Process, AMisspeltSettingIsRefusedBeforeAnyWork) {
  const auto outcome = process({"--set", "migrate-depth.max-angel=40"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("max-angle"));
  EXPECT_FALSE(fs::exists(out));
}

}  // namespace
}  // namespace nipwave
