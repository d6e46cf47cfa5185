#include <gmock/gmock.h>

#include <cstring>

#include "nipwave/io/models/velocity_export.hpp"
#include "nipwave/io/tables/horizon_exchange.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "tests/horizons/reflectors.hpp"
#include "tests/support/files.hpp"
#include "tests/support/observer.hpp"
#include "tests/support/properties.hpp"

namespace nipwave {
namespace {

using test::errorOf;
using testing::ElementsAre;
using testing::HasSubstr;

/// 161 CMPs 25 m apart, numbered from 1001, running north-east.
LineMap mappedLine() {
  LineMap line{.unit = LengthUnit::Metre, .name = "line 7"};
  for (int i = 0; i <= 160; ++i) line.stations.push_back({1001 + i, 25.0 * i, 500000 + 15.0 * i, 6000000 + 20.0 * i});
  return line;
}

std::vector<double> timesOf(const Horizon& horizon) {
  std::vector<double> times(horizon.picks.size());
  std::ranges::transform(horizon.picks, times.begin(), &Pick::t0);
  return times;
}

TEST(HorizonExchange, BowTiesComeBackFromEveryFormatByCoordinatesAndByCdp) {
  const std::vector<Horizon> horizons{{"Top, upper", test::normalRays(test::troughs({2000}), 4000)},
                                      {"Base é", {{50, 2}, {75, 2.1}}}};
  for (const HorizonFormat format : {HorizonFormat::Csv, HorizonFormat::OpendTect, HorizonFormat::Iesx}) {
    for (const PlaceBy by : {PlaceBy::Coordinates, PlaceBy::Cdp}) {
      const auto back = parseHorizons(horizonsText(horizons, mappedLine(), format), "file", mappedLine(), {by});
      ASSERT_EQ(back.size(), 2);
      EXPECT_EQ(back[0].name, "Top, upper");
      EXPECT_EQ(back[1].name, "Base é");
      ASSERT_EQ(back[0].picks.size(), horizons[0].picks.size());
      for (size_t i = 0; i < back[0].picks.size(); ++i) {
        const Pick &found = back[0].picks[i], &given = horizons[0].picks[i];
        EXPECT_EQ(found.x, given.x);
        EXPECT_NEAR(found.t0, given.t0, 1e-5);
        EXPECT_EQ(found.branch, given.branch);
        EXPECT_EQ(found.kNip == given.kNip, format == HorizonFormat::Csv);
      }
    }
  }
}

TEST(HorizonExchange, BetaChangesSignOnALineThatRunsTheOtherWay) {
  LineMap reversed = mappedLine();
  std::ranges::reverse(reversed.stations);
  for (Station& station : reversed.stations) station.x = 4000 - station.x;
  const std::vector<Horizon> horizons{{"H", {{0, 1, 5}, {25, 1.002, 5}}}};
  const Pick pick = parseHorizons(horizonsText(horizons, mappedLine(), HorizonFormat::Csv), "f", reversed)[0].picks[0];
  EXPECT_EQ(pick.x, 4000);
  EXPECT_EQ(pick.beta, -5);
}

TEST(HorizonExchange, ReadsTheLayoutsThatOtherProgramsWrite) {
  for (const char* text : {
           "500015 6000020 800.5\n500030 6000040 1e30\n500045 6000060 900\n",
           "# 1: X\n# 2: Y\n# 3: Inline\n# 4: Crossline\n# 5: Z\n# - - "
           "-\n500015\t6000020\t3\t9\t800.5\n500045\t6000060\t3\t11\t900\n",
           "500015 6000020 3 9 800.5\n500045 6000060 3 11 900\n",
           "\"Line name\" \"X\" \"Y\" \"TraceNr\" \"ShotPointNr\" \"Z (ms)\"\r\n\"line 7\" 500015 6000020 1002 1 "
           "800.5\r\n"
           "\"line 7\" 500045 6000060 1004 2 900\r\n",
           "x,y,time\n500015,6000020,0.8005\n500045,6000060,0.9\n",
           "CDP;TWT (ms)\n1002;800,5\n1004;900\n",
       }) {
    const auto found = parseHorizons(text, "folder/top.dat", mappedLine());
    ASSERT_EQ(found.size(), 1) << text;
    EXPECT_EQ(found[0].name, "top");
    EXPECT_THAT(timesOf(found[0]), ElementsAre(testing::DoubleEq(0.8005), testing::DoubleEq(0.9))) << text;
    EXPECT_EQ(found[0].picks.back().x, 75) << text;
  }
}

TEST(HorizonExchange, ASurfaceGivesEachTraceItsNearestPoint) {
  std::string text;
  for (int east = -100; east <= 500; east += 10)
    for (int north = -100; north <= 500; north += 10)
      text += std::to_string(500000 + east) + ' ' + std::to_string(6000000 + north) + ' ' +
              std::to_string(1000 + 0.06 * east + 0.08 * north) + '\n';
  const auto picks = parseHorizons(text, "surface.dat", mappedLine())[0].picks;
  EXPECT_THAT(picks.size(), testing::AllOf(testing::Ge(25), testing::Le(30)));
  for (const Pick& pick : picks) EXPECT_NEAR(pick.t0, 1 + 1e-4 * pick.x, 1e-4);
}

TEST(HorizonExchange, SaysHowFarAHorizonMissesTheLineAndWhatElseIsWrong) {
  const auto failure = [](const std::string& text, const PlacementOptions& options = {}) {
    return errorOf([&] { return parseHorizons(text, "h.dat", mappedLine(), options); });
  };
  EXPECT_THAT(failure("501400 6000200 800\n"), HasSubstr("h.dat: h misses the line: its nearest point is 1000 m away"));
  EXPECT_THAT(failure("cdp,t0\n5,1\n9,1\n"), HasSubstr("from 5 to 9, and the line's from 1001 to 1161"));
  EXPECT_THAT(failure("500015 6000020 800\n500030 6000040 soon\n"), HasSubstr("line 2: column 3"));
  EXPECT_THAT(failure("\"X\" \"Y\" \"Z (m)\"\n1 2 3\n"), HasSubstr("depth"));
  const std::string twoLines = "a 1 1 1002 1 800\nb 1 1 1002 1 900\n";
  EXPECT_THAT(failure(twoLines, {PlaceBy::Cdp}), HasSubstr("one of: a, b"));
  EXPECT_THAT(timesOf(parseHorizons(twoLines, "h", mappedLine(), {PlaceBy::Cdp, {}, "b"})[0]), ElementsAre(0.9));
  const std::string iesx = horizonsText(std::vector<Horizon>{{"H", {{0, 1}}}}, mappedLine(), HorizonFormat::Iesx);
  test::Recorder recorder;
  EXPECT_EQ(parseHorizons(iesx.substr(0, iesx.size() - 4), "h", mappedLine(), {}, {}, recorder.progress()).size(), 1);
  EXPECT_THAT(recorder.warnings(), ElementsAre(HasSubstr("cut short")));
}

TEST(HorizonExchange, AnyHorizonsComeBackFromOpendTectsAndPetrelsFormats) {
  test::expectForAll(100, [] {
    std::vector<Horizon> horizons(test::anyOf(2, 4));
    for (int number = 0; Horizon & horizon : horizons) {
      horizon.name = std::array{"H", "Top of the sands ", "Base é "}[test::anyOf(0, 2)] + std::to_string(++number);
      const int first = test::anyOf(0, 100), count = test::anyOf(2, 60);
      for (int i = 0; i < count; ++i) horizon.picks.push_back({25.0 * (first + i), number + test::between(0, 0.004)});
    }
    const HorizonFormat format = test::anyOf(0, 1) == 0 ? HorizonFormat::OpendTect : HorizonFormat::Iesx;
    const auto back = parseHorizons(horizonsText(horizons, mappedLine(), format), "file", mappedLine());
    RC_ASSERT(back.size() == horizons.size());
    for (size_t i = 0; i < back.size(); ++i) {
      RC_ASSERT(back[i].name == horizons[i].name);
      RC_ASSERT(std::ranges::equal(back[i].picks, horizons[i].picks, [](const Pick& a, const Pick& b) {
        return a.x == b.x && std::abs(a.t0 - b.t0) < 1e-5;
      }));
    }
  });
}

TEST(HorizonExchange, ReadsPetrelsAndOpendTectsOwnFiles) {
  const std::filesystem::path folder = "../shared/data/horizons";
  if (!std::filesystem::exists(folder)) GTEST_SKIP() << "the reference data is absent";
  const LineMap petrel{{{16382, 0, 419846.879, 4668121.61}, {16383, 12.5, 419840.089, 4668132.10}}, LengthUnit::Metre};
  const Horizon fault = importHorizons(folder / "IESX2D_horizon_extract.txt", petrel, {.tolerance = 1})[0];
  EXPECT_EQ(fault.name, "Fault to seafloor");
  EXPECT_THAT(timesOf(fault), ElementsAre(testing::DoubleEq(2.74285), testing::DoubleEq(2.75625)));
  const LineMap dtect{{{1, 0, 620986.88, 6080882.36}, {2, 50, 621036.86, 6080883.76}}, LengthUnit::Metre};
  for (const char* name : {"Segment_XY-and-ILXL_Multi-line-header_Z-only.dat", "Segment_XY_No-header_NULLs.dat"})
    EXPECT_NEAR(importHorizons(folder / name, dtect)[0].picks[1].t0, 0.647839, 1e-6) << name;
}

LayeredModel twoFlatLayers() {
  return {{{{1500}, Interface({0, 4000}, {600, 600})}, {{2500}, Interface({0, 4000}, {1600, 1600})}}};
}

TEST(VelocityExport, GridsInDepthAndTimeHaveTheInterfaceWhereItBelongs) {
  const test::ScratchFolder folder;
  writeVelocityGrid(folder / "z.sgy", twoFlatLayers(), mappedLine().stations, {}, "model");
  const Section depth = readSection(folder / "z.sgy");
  EXPECT_EQ(depth.domain(), Domain::Depth);
  EXPECT_EQ(depth.stations(), mappedLine().stations);
  EXPECT_EQ(depth(3, depth.vertical().nearest(590)), 1500);
  EXPECT_EQ(depth(3, depth.vertical().nearest(610)), 2500);

  writeVelocityGrid(folder / "t.su", twoFlatLayers(), {}, {.domain = Domain::Time, .x = Sampling(3, 100, 50)}, "model");
  const Section time = readSection(folder / "t.su");
  EXPECT_EQ(time(1, time.vertical().nearest(0.792)), 1500);
  EXPECT_EQ(time(1, time.vertical().nearest(0.808)), 2500);
  std::array<float, 4> axes{};
  std::memcpy(axes.data(), test::contentOf(folder / "t.su").data() + 180, sizeof axes);
  EXPECT_THAT(axes, ElementsAre(0.004F, 0, 100, 50));
}

TEST(VelocityExport, StackingVelocitiesAreDixsOfAModelAndAllowForTheDipOfPicks) {
  const auto stations = mappedLine().stations;
  EXPECT_EQ(sunmoParameters(stackingVelocities(twoFlatLayers(), stations, {500})),
            "cdp=1001,1161\ntnmo=0.0000,0.8000,1.6000\nvnmo=1500.0,1500.0,2061.6\n"
            "tnmo=0.0000,0.8000,1.6000\nvnmo=1500.0,1500.0,2061.6\n");
  const std::vector<Horizon> dipping{{"H", test::normalRays([](double x) { return 1000 + 0.2 * x; }, 4000)}};
  const auto functions = stackingVelocities(dipping, 2000, stations, {40});
  ASSERT_EQ(functions.size(), 4);  // no ray emerges at the first CMP
  EXPECT_NEAR(functions[1].velocities.begin()->second, 2000 * std::hypot(1, 0.2), 0.5);
  EXPECT_THAT(errorOf([&] { return stackingVelocities(dipping, absent, stations); }), HasSubstr("v0"));
}

}  // namespace
}  // namespace nipwave
