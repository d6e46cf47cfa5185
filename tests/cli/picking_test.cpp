#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/tables/pick_table.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "tests/horizons/sections.hpp"
#include "tests/support/files.hpp"
#include "tests/support/process.hpp"

namespace nipwave {
namespace {

using test::runCli;
using testing::HasSubstr;

class PickingCommands : public testing::Test {
 protected:
  PickingCommands() {
    test::Canvas canvas(41, 300);
    canvas.event(test::plane(0.4)).attributes(test::plane(0.4)).event(test::plane(0.8)).attributes(test::plane(0.8));
    writeStack(stack, canvas.line, "line");
  }

  test::ScratchFolder folder;
  std::string stack = folder / "crs";
  std::string picks = folder / "picks.csv";
};

TEST_F(PickingCommands, TrackFollowsSeedsAndProposesTheRest) {
  ASSERT_EQ(runCli({"track", stack, "--seed", "a: b, c:500,0.81", "--propose", "--out", picks}).status, 0);
  const auto horizons = readPicks(picks);
  ASSERT_EQ(horizons.size(), 2);
  EXPECT_EQ(horizons[0].name, "a: b, c");
  EXPECT_NEAR(horizons[0].picks.back().kNip, 1 / 800.0, 1e-7);
  EXPECT_NEAR(horizons[1].picks.back().t0, 0.4, 1e-4);
}

TEST_F(PickingCommands, TrackRefusesBadSeedsAndWritesNothing) {
  EXPECT_EQ(runCli({"track", stack, "--out", picks}).status, 2);
  EXPECT_EQ(runCli({"track", stack, "--seed", "500,0.8", "--out", picks}).status, 2);
  const auto offLine = runCli({"track", stack, "--seed", "H:5000,0.8", "--out", picks});
  EXPECT_EQ(offLine.status, 1);
  EXPECT_THAT(offLine.err, HasSubstr("crs: The seed of H at x = 5000 is off the line"));
  EXPECT_FALSE(std::filesystem::exists(picks));
}

TEST_F(PickingCommands, UnfoldOrdersAndSmoothsOnlyWhenAsked) {
  const std::string table = folder.write("in.csv", "horizon,x,t0\nH,50,1.0035\nH,0,1\nH,100,1\nH,75,1\nH,25,1\n");
  ASSERT_EQ(runCli({"unfold", table, "--out", picks}).status, 0);
  EXPECT_EQ(readPicks(picks)[0].picks[2].t0, 1.0035);
  ASSERT_EQ(runCli({"unfold", table, "--smooth", "1", "--out", picks}).status, 0);
  EXPECT_NEAR(readPicks(picks)[0].picks[2].t0, 1.0017, 1e-9);
}

TEST_F(PickingCommands, ExportConvertsHorizonsBothWaysAndWritesVelocities) {
  ASSERT_EQ(runCli({"track", stack, "--seed", "top:500,0.8", "--out", picks}).status, 0);
  ASSERT_EQ(runCli({"export", "horizons", picks, "--line", stack, "--out", folder / "h.iesx"}).status, 0);
  EXPECT_THAT(test::contentOf(folder / "h.iesx"), testing::StartsWith("PROFILE top "));
  ASSERT_EQ(runCli({"export", "horizons", folder / "h.iesx", "--line", stack + "/stack.sgy", "--out", folder / "h.csv"})
                .status,
            0);
  EXPECT_EQ(readPicks(folder / "h.csv")[0].picks.size(), 41);

  ASSERT_EQ(runCli({"export", "nmo", picks, "--line", stack, "--every", "20", "--out", folder / "nmo.par"}).status, 0);
  EXPECT_THAT(test::contentOf(folder / "nmo.par"), testing::StartsWith("cdp=1,21,41\ntnmo=0.8000\nvnmo=2000.0\n"));

  writeModel(folder / "model.json", LayeredModel{{{{1500, 0, 0.5}, Interface({0, 1000}, {600, 600})}}});
  ASSERT_EQ(
      runCli({"export", "velocity", folder / "model.json", "--z", "0:1000:100", "--out", folder / "v.sgy"}).status, 0);
  EXPECT_EQ(readSection(folder / "v.sgy")(0, 10), 2000);
  EXPECT_EQ(runCli({"export", "horizons", picks, "--out", folder / "h.dat"}).status, 2);
}

}  // namespace
}  // namespace nipwave
