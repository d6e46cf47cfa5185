#include <gmock/gmock.h>

#include "nipwave/io/project/project_file.hpp"
#include "nipwave/maps/line_misties.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "nipwave/synthetic/signal.hpp"
#include "nipwave/workflow/crossings.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/maps.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "nipwave/workflow/wells.hpp"
#include "tests/support/files.hpp"
#include "tests/support/observer.hpp"
#include "tests/support/seismic_file.hpp"

namespace nipwave::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

struct StackedEvents {
  std::string name;
  MapPoint origin;
  MapPoint heading{1, 0};
  std::vector<double> times{0.3, 0.6, 0.9};
  double ground = 0;
  LengthUnit unit = LengthUnit::Metre;

  /// A stack of 2 km with flat events.
  [[nodiscard]] Project project() const {
    std::vector<Station> stations = stationsOf({.origin = origin, .heading = heading}, Sampling(81, 25));
    for (Station& station : stations) station.z = ground;
    StackedLine line{.stack = Section(stations, Sampling(300, 0.004), unit), .v0 = 2000};
    for (int trace = 0; trace < line.stack.traceCount(); ++trace) {
      for (const double time : times) addWavelet(line.stack.trace(trace), line.stack.vertical(), {time}, 25);
    }
    Project project{.unit = unit};
    project.add(resultOf(name + ".sgy", std::move(line)));
    return project;
  }
};

class SeveralLines : public testing::Test {
 protected:
  SeveralLines() {
    addLine(project, StackedEvents{"L10", {0, 1000}}.project());
    addLine(project, StackedEvents{"L9", {500, 0}, {0, 1}, {0.17, 0.62, 0.92}}.project());
  }

  void trackAll() {
    for (const std::string name : {"L10", "L9"}) {
      switchToLine(project, name);
      runTasks(project, tasksOnLine(project, wholeJob()));
    }
  }

  std::filesystem::path lasAt(MapPoint head) const {
    return folder.write("w.las", "~V\nVERS. 2.0 :\n~W\nWELL. W :\nX.M " + std::to_string(head.x) + " :\nY.M " +
                                     std::to_string(head.y) + " :\n~C\nDEPT.M :\nVP.M/S :\n~A\n100 2000\n200 2000\n");
  }

  ScratchFolder folder;
  Project project;
};

TEST_F(SeveralLines, AProposedHorizonTakesTheNameOfTheOneThatItMeetsDespiteAMistie) {
  trackAll();
  EXPECT_THAT(lineNames(project), ElementsAre("L9", "L10"));
  EXPECT_THAT(project.horizons, ElementsAre(testing::Field(&Horizon::name, "H4"), testing::Field(&Horizon::name, "H2"),
                                            testing::Field(&Horizon::name, "H3")));
  const std::vector<Crossing> crossings = crossingsOf(project);
  ASSERT_EQ(crossings.size(), 1);
  EXPECT_NEAR(crossings[0].where.x, 1000, 1e-6);
  EXPECT_NEAR(crossings[0].picks.at(1).t0, 0.6, 0.001);

  const Atlas atlas = atlasOf(project);
  EXPECT_NEAR(mistieAt(atlas, atlas.crossings.at(0)).time, -0.02, 0.0005);
  for (const MapSample& sample : horizonSamples(atlas, "H2", {.reference = "L10"}))
    ASSERT_NEAR(sample.value, 0.6, 0.001);
}

TEST_F(SeveralLines, LinesOnDifferentDatumsAreMappedFromTheFirstOnes) {
  project = {};
  addLine(project, StackedEvents{.name = "L10", .origin = {0, 1000}, .ground = 80}.project());
  addLine(project, StackedEvents{.name = "L9", .origin = {500, 0}, .heading = {0, 1}, .ground = 30}.project());
  trackAll();
  for (const MapSample& sample : horizonSamples(atlasOf(project), "H2", {.spread = false}))
    ASSERT_NEAR(sample.value, 0.63, 0.001);
}

TEST_F(SeveralLines, OnlyTheOpenLinesResultsAreReadAndAllSurviveSavingElsewhere) {
  trackAll();
  const Section first = *stackOfLine(lineNamed(project, "L10"));
  ProjectFile(folder / "a.nipwave").save(project);
  EXPECT_FALSE(project.otherLines[0]->activeResult("stack")->value);
  project = ProjectFile(folder / "a.nipwave").load();
  EXPECT_FALSE(project.otherLines[0]->activeResult("stack")->value);
  ProjectFile(folder / "b.nipwave").save(project);
  std::filesystem::remove_all(folder / "a.nipwave-stacks");

  project = ProjectFile(folder / "b.nipwave").load();
  EXPECT_EQ(project.name, "L9");
  switchToLine(project, "L10");
  EXPECT_TRUE(std::ranges::equal(project.active<StackedLine>()->stack.values(), first.values()));
  EXPECT_EQ(project.horizons.size(), 3);
  EXPECT_TRUE(isUpToDate(project, stepNamed("track")));
}

TEST_F(SeveralLines, AWellBelongsToItsNearestLineAndToThoseCloseBy) {
  addWell(project, std::array{lasAt({600, 1900})}, {});
  EXPECT_THAT(placedWells(project), testing::IsEmpty());
  EXPECT_EQ(wellsFingerprint(project), wellsFingerprint({}));
  addWell(project, std::array{lasAt({0, 0})}, 700);
  EXPECT_EQ(placedWells(project).at(0).reference.x, 700);
  renameLine(project, "L10", "West to east");
  project.wells[1].tie = {0.01, 0.02, 30};
  ProjectFile(folder / "a.nipwave").save(project);

  project = ProjectFile(folder / "a.nipwave").load();
  switchToLine(project, "L9");
  const std::vector<PlacedWell> placed = placedWells(project);
  ASSERT_EQ(placed.size(), 2);
  EXPECT_EQ(placed[0].well.name, "W 2");
  EXPECT_NEAR(placed[0].distance, 200, 1e-6);
  EXPECT_EQ(placed[0].tie, (Tie{0.01, 0.02, 30}));
  EXPECT_NEAR(placed[1].reference.x, 1900, 1e-6);
  EXPECT_THAT(errorOf([&] { removeLine(project, "West to east"); }), HasSubstr("W 2 is placed by its x"));
  EXPECT_THAT(errorOf([&] { addWell(project, std::array{lasAt({9000, 9000})}, {}); }), HasSubstr("too far"));
}

TEST_F(SeveralLines, ALineThatDoesNotFitTheMapIsRefusedWithTheCause) {
  const auto refusal = [&](Project line) { return errorOf([&] { return addLine(project, std::move(line)); }); };
  EXPECT_THAT(refusal(StackedEvents{.name = "F", .unit = LengthUnit::Foot}.project()),
              HasSubstr("F is in ft, but the project's lines are in m"));
  EXPECT_THAT(refusal(StackedEvents{.name = "N", .heading = {}}.project()), HasSubstr("N has no map coordinates"));
  EXPECT_THAT(refusal(StackedEvents{"L10", {0, 1000}}.project()), HasSubstr("in the project already"));
  Project projected = StackedEvents{"P"}.project();
  projected.steps["import"]["projection"] = "EPSG:31984";
  project.steps["import"]["projection"] = "EPSG:31983";
  EXPECT_THAT(refusal(projected), HasSubstr("different projections"));
  EXPECT_EQ(project.otherLines.size(), 1);

  Recorder recorder;
  addLine(project, StackedEvents{"Far", {602'000, 1000}}.project(), recorder.progress());
  EXPECT_THAT(recorder.warnings(), ElementsAre(HasSubstr("600 km from the nearest other line")));
}

TEST_F(SeveralLines, LinesInDegreesNeedAProjectionInCommon) {
  const auto lineAt = [&](const std::string& name, double latitude, const Settings& import) {
    SeismicFile file =
        RollingSpread{.toMap = [=](double x) { return std::pair(3600e3 * (3 + x / 55800), 3600e3 * latitude); }}.file();
    file.putAll(71, 2, -1000);
    file.putAll(89, 2, 2);
    return projectOn({folder.write(name, file.segy())}, import);
  };
  project = lineAt("a.sgy", 60, {});
  EXPECT_THAT(errorOf([&] { return addLine(project, lineAt("b.sgy", 60.01, {})); }), HasSubstr("same --projection"));
  project = lineAt("a.sgy", 60, {{"projection", "EPSG:32631"}});
  addLine(project, lineAt("b.sgy", 60.01, {{"projection", "EPSG:32631"}}));
  EXPECT_NEAR(project.otherLines.at(0)->course[0].northing - project.course[0].northing, 1114, 2);
  EXPECT_EQ(atlasOf(project).projection, "EPSG:32631");
}

TEST_F(SeveralLines, SharingTheConditioningLeavesEachLineItsBadTraces) {
  project.steps["conditioning"] = {{"kill", "3"}};
  switchToLine(project, "L9");
  project.steps["conditioning"] = {{"kill", "7"}, {"reverse", "8"}, {"agc", "0.5"}};
  shareSettings(project, "conditioning");
  EXPECT_EQ(lineNamed(project, "L10").settings("conditioning"), (Settings{{"kill", "3"}, {"agc", "0.5"}}));
}

TEST_F(SeveralLines, AWellThatHasLostItsPlaceDoesNotHideTheOthers) {
  addWell(project, std::array{lasAt({0, 0})}, 700);
  addWell(project, std::array{lasAt({1, 1})}, 900);
  project.wells[0].x = 7000;
  Recorder recorder;
  EXPECT_EQ(placedWells(project, recorder.progress()).at(0).reference.x, 900);
  EXPECT_THAT(recorder.warnings(), testing::Contains(HasSubstr("A well is left out. W is at x = 7000")));
}

TEST_F(SeveralLines, AWellIsTiedToTheDatumThatTheLinesElevationsGave) {
  SeismicFile file = RollingSpread().file();
  for (const int byte : {41, 45}) file.putAll(byte, 4, 340);
  project = projectOn({folder.write("land.sgy", file.segy())}, {});
  addWell(project,
          std::array{folder.write(
              "w.las", "~V\nVERS. 2.0 :\n~P\nEKB.M 350 :\n~C\nDEPT.M :\nVP.M/S :\n~A\n100 2000\n200 2000\n")},
          200);
  EXPECT_EQ(placedWells(project).at(0).reference.z, -10);
}

}  // namespace
}  // namespace nipwave::test
