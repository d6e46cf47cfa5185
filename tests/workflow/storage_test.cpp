#include <gmock/gmock.h>

#include "nipwave/anisotropy/line_study.hpp"
#include "nipwave/io/project/project_file.hpp"
#include "nipwave/io/results/eta_files.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/migration/shots/time_image.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "tests/support/files.hpp"
#include "tests/workflow/small_job.hpp"

namespace nipwave::test {
namespace {

using testing::ElementsAreArray;
using testing::HasSubstr;

Project reopened(const std::filesystem::path& file) {
  Project project = ProjectFile(file).load();
  openLine(project);
  runTasks(project, tasksToRefresh(project, stepNamed("conditioning")));
  return project;
}

/// A copy, so that no test writes among the fixtures.
Project fixture(const ScratchFolder& folder, const std::string& name, const std::string& file) {
  std::filesystem::copy("tests/fixtures/" + name, folder.path(), std::filesystem::copy_options::recursive);
  return reopened(folder / file);
}

void expectAllFresh(const Project& project) {
  for (const Result& result : project.results) EXPECT_EQ(whyStale(project, result), "") << result.name;
}

TEST(StoredResults, ImagesAndEtaComeBackWithTheirRecords) {
  const ScratchFolder folder;
  Project project = smallProject("syncline", 400);
  runTasks(project, tasksFor({"stack", "track", "invert", "migrate-depth", "migrate-stack", "migrate-time", "eta"}));
  ProjectFile(folder / "a.nipwave").save(project);

  const Project back = reopened(folder / "a.nipwave");
  ASSERT_EQ(back.results.size(), project.results.size());
  expectAllFresh(back);
  const auto image = back.madeBy("migrate-depth")->as<MigratedImage>();
  const auto before = project.madeBy("migrate-depth")->as<MigratedImage>();
  EXPECT_THAT(image->result.image.values(), ElementsAreArray(before->result.image.values()));
  EXPECT_EQ(image->result.gathers.size(), before->result.gathers.size());
  EXPECT_EQ(*image->model, *before->model);
  EXPECT_EQ(back.madeBy("migrate-depth")->record.resolved.at("z"), "0:2400:20");
  EXPECT_TRUE(back.madeBy("migrate-stack")->active);
  EXPECT_THAT(back.active<TimeImage>()->image[0].values(),
              ElementsAreArray(project.active<TimeImage>()->image[0].values()));

  const auto asJson = [](const Project& one) {
    const auto study = one.active<vti::LineStudy>();
    return etaJson(study->analysis, study->options, study->unit, true) +
           traveltimeTableText(study->analysis, study->unit);
  };
  EXPECT_THAT(asJson(project), HasSubstr("H1"));
  EXPECT_EQ(asJson(back), asJson(project));
}

// The release that wrote format 1 made it on the line of project-1: two flat reflectors, under 2000 and 2500 m/s. It
// stacked, tracked and inverted; then a band-pass was set, and it stacked again.
TEST(ReleasedProjects, Format1KeepsWhatWasFreshAndWhatWasStale) {
  const ScratchFolder folder;
  Project project = fixture(folder, "project-1", "two-stacks.nipwave");
  for (const char* format : {"format 1", "saved again as format 2"}) {
    SCOPED_TRACE(format);
    const std::vector<Result> stacks = project.resultsOf("stack");
    ASSERT_EQ(stacks.size(), 2);
    EXPECT_THAT(whyStale(project, stacks[0]), HasSubstr("conditioning has changed"));
    EXPECT_EQ(whyStale(project, stacks[1]), "");
    EXPECT_TRUE(stacks[1].active);
    EXPECT_NEAR(stacks[1].as<StackedLine>()->events.at(0).vNmo(6, 50), 2000, 20);
    EXPECT_EQ(project.horizons.size(), 2);
    EXPECT_EQ(whyStale(project, *project.activeResult("model")), "");
    EXPECT_NEAR(project.active<VelocityModel>()->velocityAt(1100, 300), 2500, 25);
    ProjectFile(folder / "two-stacks.nipwave").save(project);
    project = reopened(folder / "two-stacks.nipwave");
  }
  project.steps["conditioning"]["agc"] = "0.2";
  EXPECT_THAT(whyStale(project, *project.activeResult("stack")), HasSubstr("conditioning has changed"));
}

// Every step was run on the same line.
TEST(ReleasedProjects, Format2OpensWhole) {
  const ScratchFolder folder;
  const Project project = fixture(folder, "project-2", "project.nipwave");
  expectAllFresh(project);
  for (const char* kind : {"conditioning", "stack", "model", "depth-image", "time-image", "eta", "verdict"}) {
    ASSERT_NE(project.activeResult(kind), nullptr) << kind;
    EXPECT_TRUE(project.activeResult(kind)->value) << kind;
  }
  EXPECT_NEAR(project.active<VelocityModel>()->velocityAt(1100, 300), 2500, 50);
  const Section& image = project.active<MigratedImage>()->result.image;
  const auto trace = image.trace(image.nearestTrace(1100)).first(image.vertical().nearest(300));
  EXPECT_NEAR(image.vertical().at(std::ranges::max_element(trace) - trace.begin()), 200, 10);
}

}  // namespace
}  // namespace nipwave::test
