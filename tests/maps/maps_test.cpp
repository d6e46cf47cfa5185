#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "nipwave/io/maps/map_files.hpp"
#include "nipwave/maps/levelling.hpp"
#include "tests/support/files.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::test {
namespace {

using testing::DoubleNear;
using testing::HasSubstr;
using testing::Pointwise;

TEST(Levelling, SharesALoopsErrorAndLeavesLinesThatCrossNoneAlone) {
  const std::vector<LineDifference> differences{{0, 1, 3}, {1, 2, 3}, {0, 2, 9}};
  EXPECT_THAT(levelled(4, differences), Pointwise(DoubleNear(1e-5), {4.0, 0.0, -4.0, 0.0}));
  EXPECT_THAT(levelled(4, differences, 0), Pointwise(DoubleNear(1e-5), {0.0, -4.0, -8.0, 0.0}));
}

TEST(Levelling, KnowsThatPhasesWrapAround) {
  // The second line is reversed, and its two crossings fall on either side of the half turn.
  const std::vector<double> corrections = levelledAngles(3, {{0, 1, 176}, {2, 1, -178}, {0, 2, 0}}, 0);
  EXPECT_NEAR(corrections[1], -178, 1e-4);
  EXPECT_NEAR(corrections[2], 2, 1e-4);
}

/// Along a square's sides and its two middle lines.
std::vector<MapSample> alongSixLines(const std::function<double(MapPoint)>& surface) {
  std::vector<MapSample> samples;
  for (int along = 0; along <= 2000; along += 20) {
    for (const double across : {0, 1000, 2000}) {
      for (const MapPoint place : {MapPoint{1.0 * along, across}, MapPoint{across, 1.0 * along}})
        samples.push_back({place, surface(place)});
    }
  }
  return samples;
}

TEST(Gridding, KeepsAPlaneAndFollowsADomeBetweenTheLines) {
  const auto plane = [](MapPoint at) { return 900 + 0.05 * at.x - 0.02 * at.y; };
  const auto dome = [](MapPoint at) {
    return 900 - 100 * std::exp(-std::pow((at - MapPoint{1000, 1000}).length() / 1200, 2));
  };
  for (const MapPoint place : {MapPoint{500, 500}, MapPoint{1300, 1750}}) {
    EXPECT_NEAR(gridded(alongSixLines(plane), 50).near(place), plane(place), 1e-5);
    EXPECT_NEAR(gridded(alongSixLines(dome), 50).near(place), dome(place), 2);
  }
}

TEST(Gridding, LeavesWhatNoLinesEncloseBlankAndRefusesOneLine) {
  std::vector<MapSample> samples = alongSixLines([](MapPoint) { return 1.0; });
  std::erase_if(samples, [](const MapSample& sample) { return sample.place.x * sample.place.y > 0; });
  EXPECT_NEAR(gridded(samples, 50).near({700, 700}), 1, 1e-5);
  EXPECT_TRUE(std::isnan(gridded(samples, 50).near({1200, 1200})));
  EXPECT_THAT(errorOf([&] { return gridded(samples, 0.1); }), HasSubstr("larger --cell"));
  std::erase_if(samples, [](const MapSample& sample) { return sample.place.y > 0; });
  EXPECT_THAT(errorOf([&] { return gridded(samples); }), HasSubstr("span an area"));
}

TEST(MapFiles, ZmapRunsDownEachColumnFromTheNorthAndXyzLeavesBlanksOut) {
  const ScratchFolder folder;
  const MapGrid grid{Sampling(2, 50, 1000), Sampling(3, 50, 2000), {1.1, 1.2, 1.3, absent, 1.5, 1.6}};
  writeMapGrid(folder / "a.ZMAP", grid, "Top\n@x", Domain::Time, LengthUnit::Metre);
  EXPECT_EQ(contentOf(folder / "a.ZMAP"),
            "! Top @x: two-way time in ms\n@HORIZON, GRID, 5\n15, -99999.000, , 3, 1\n"
            "3, 2, 1000.0000, 1050.0000, 2000.0000, 2100.0000\n0.0, 0.0, 0.0\n@\n"
            "       1500.000       1300.000       1100.000\n       1600.000     -99999.000       1200.000\n");
  writeMapGrid(folder / "a.xyz", grid, "Top", Domain::Depth, LengthUnit::Metre);
  EXPECT_EQ(contentOf(folder / "a.xyz"),
            "1000 2000 1.100\n1050 2000 1.200\n1000 2050 1.300\n1000 2100 1.500\n1050 2100 1.600\n");
}

TEST(MapFiles, GeoJsonIsInDegreesAndNamesStayText) {
  // Zone 31 has its meridian at 3 degrees east, with an easting of 500 km.
  Atlas atlas{.lines = {{"=\"L\"", {{1, 0, 500'000, 0}, {2, 1000, 501'000, 0}}}, {"+M"}},
              .wells = {{"</W>", {{500'000, 0}}}},
              .crossings = {{0, 1}}};
  EXPECT_THAT(lineMistiesTable(atlas, -1), testing::AllOf(HasSubstr(R"("'=""L""")"), HasSubstr("'+M")));
  atlas.lines.pop_back();
  const auto features = nlohmann::json::parse(geoJsonText(atlas, "EPSG:32631"))["features"];
  EXPECT_EQ(features[0]["properties"]["name"], "=\"L\"");
  EXPECT_EQ(features[0]["geometry"]["type"], "LineString");
  EXPECT_EQ(features[1]["geometry"]["coordinates"], nlohmann::json({3.0, 0.0}));
  Recorder recorder;
  EXPECT_THAT(geoJsonText(atlas, "", recorder.progress()), HasSubstr("501000"));
  EXPECT_THAT(recorder.warnings(), testing::ElementsAre(HasSubstr("Without --projection")));
}

}  // namespace
}  // namespace nipwave::test
