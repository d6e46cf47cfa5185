#include <gmock/gmock.h>
#include <segyio/segy.h>

#include <future>
#include <numeric>
#include <random>

#include "nipwave/io/project/project_file.hpp"
#include "nipwave/io/results/time_image_folder.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "tests/support/files.hpp"
#include "tests/support/mirror_survey.hpp"
#include "tests/support/ranks.hpp"

namespace nipwave {
namespace {

namespace fs = std::filesystem;
using test::peakTime;
using testing::HasSubstr;

class MigrateShotsCommand : public testing::Test {
 protected:
  MigrateShotsCommand() { writeSurvey(line, shots.survey(), {}); }

  [[nodiscard]] std::vector<std::string> migration(const std::string& input, const std::string& out,
                                                   std::vector<std::string> flags = {}) const {
    flags.insert(flags.begin(), {"migrate-shots", input, "--out", folder / out});
    return flags;
  }

  TimeImage migrated(const std::string& input, const std::string& out, const std::vector<std::string>& flags = {}) {
    const test::Outcome outcome = test::runCli(migration(input, out, flags));
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return readTimeImage(folder / out);
  }

  test::ScratchFolder folder;
  std::string line = folder / "line.sgy";
  test::MirrorSurvey shots{.planes = {{500, 5}}, .sources = test::receiverLine(700, 1400, 100), .noise = 0.05};
};

TEST_F(MigrateShotsCommand, WritesTheImageAndItsVelocityOnTheGridAskedFor) {
  const test::Outcome outcome = test::runCli(migration(line, "out", {"--x", "800:1200:20"}));
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, testing::AllOf(HasSubstr("Shots migrated: 8"), HasSubstr("No real solution: ")));
  const TimeImage result = readTimeImage(folder / "out");
  ASSERT_EQ(result.image[0].traceCount(), 21);
  EXPECT_EQ(result.image[0].vertical(), shots.time);
  const double time = shots.planes[0].depthAt(1000) / 1000;
  EXPECT_NEAR(peakTime(result.image[0], 1000), time, 0.004);
  EXPECT_NEAR(result.velocity[0](10, shots.time.nearest(time)), 2000, 20);
  EXPECT_EQ(result.samples.total(), 8 * 121 * 301);
}

TEST_F(MigrateShotsCommand, TheOrderOfTheTracesAndTheMemoryBudgetDoNotMatter) {
  const std::string bytes = test::contentOf(line);
  const size_t traceBytes = 240 + 4 * shots.time.count();
  std::vector<size_t> order((bytes.size() - 3600) / traceBytes);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::shuffle(order, std::mt19937(1));
  std::string shuffled = bytes.substr(0, 3600);
  for (const size_t trace : order) shuffled += bytes.substr(3600 + trace * traceBytes, traceBytes);
  const TimeImage other =
      migrated(folder.write("shuffled.sgy", shuffled), "other", {"--memory", "2G", "--threads", "1"});
  EXPECT_TRUE(other.image == migrated(line, "out").image);

  const test::Outcome tooSmall = test::runCli(migration(line, "none", {"--memory", "1M"}));
  EXPECT_EQ(tooSmall.status, 1);
  EXPECT_THAT(tooSmall.err, HasSubstr("Raise --memory"));
  EXPECT_FALSE(fs::exists(folder / "none"));
}

TEST_F(MigrateShotsCommand, RanksAgreeWithOneProcessToRounding) {
  if (!test::canRunRanks()) GTEST_SKIP() << "Open MPI is not installed";
  const TimeImage one = migrated(line, "one");
  const test::Outcome outcome = test::runCliOnRanks(3, migration(line, "three"));
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const TimeImage three = readTimeImage(folder / "three");
  EXPECT_THAT(three.image[0].values(), testing::Pointwise(testing::FloatNear(1e-5), one.image[0].values()));
  EXPECT_THAT(three.velocity[0].values(), testing::Pointwise(testing::FloatNear(0.05), one.velocity[0].values()));
  EXPECT_EQ(three.shots, 8);
  EXPECT_EQ(three.samples, one.samples);
}

TEST_F(MigrateShotsCommand, ARankThatFailsLeavesNoOutput) {
  if (!test::canRunRanks()) GTEST_SKIP() << "Open MPI is not installed";
  const std::string program = test::builtFile("bin/nipwave-cli");
  const test::Outcome outcome =
      test::runMpi({"-n", "1", program, "migrate-shots", line, "--out", folder / "out", ":",  //
                    "-n", "1", program, "migrate-shots", folder / "unmounted.sgy", "--out", folder / "out"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, testing::ContainsRegex("Rank 1 failed: .*unmounted.sgy"));
  EXPECT_FALSE(fs::exists(folder / "out"));
}

TEST_F(MigrateShotsCommand, APatchGivesAVolumeThatSegyioReadsByInlineAndCrossline) {
  const test::MirrorSurvey area{.planes = {{400, 5, -8}},
                                .sources = {{20, 10}},
                                .receivers = [](Position) { return test::receiverPatch(400, 20, 5, 80); },
                                .time = {160, 0.004}};
  writeSurvey(folder / "patch.sgy", area.survey(), {});
  const TimeImage volume = migrated(folder / "patch.sgy", "out", {"--x", "-100:100:25", "--y", "-50:150:50"});
  ASSERT_EQ(volume.y, Sampling(5, 50, -50));
  for (int row = 0; row < 5; ++row) {
    EXPECT_EQ(volume.image[row].stations()[4].northing, volume.y.at(row));
    EXPECT_NEAR(peakTime(volume.image[row], 0), area.planes[0].depthAt(0, volume.y.at(row)) / 1000, 0.004);
  }

  const std::unique_ptr<segy_file, decltype(&segy_close)> file(segy_open((folder / "out/image.sgy").c_str(), "rb"),
                                                               segy_close);
  int sorting = 0;
  int inlines = 0;
  int crosslines = 0;
  const int bytes = segy_trace_bsize(160);
  ASSERT_EQ(segy_sorting(file.get(), SEGY_TR_INLINE, SEGY_TR_CROSSLINE, SEGY_TR_OFFSET, &sorting, 3600, bytes),
            SEGY_OK);
  EXPECT_EQ(sorting, SEGY_INLINE_SORTING);
  segy_lines_count(file.get(), SEGY_TR_INLINE, SEGY_TR_CROSSLINE, sorting, 1, &inlines, &crosslines, 3600, bytes);
  EXPECT_EQ(inlines, 5);
  EXPECT_EQ(crosslines, 9);
}

TEST_F(MigrateShotsCommand, AWellIsKnownByItsReceiversElevations) {
  const auto well = [](Position) {
    std::vector<Position> receivers(61);
    for (int i = 0; i < 61; ++i) receivers[i] = {2000, 0, 100.0 + 10 * i};
    return receivers;
  };
  writeSurvey(folder / "vsp.sgy",
              test::MirrorSurvey{.planes = {{900}}, .sources = {{2700}}, .receivers = well, .direct = 3}.survey(), {});
  EXPECT_NEAR(peakTime(migrated(folder / "vsp.sgy", "out").image[0], 2220), 0.9, 0.004);
}

TEST_F(MigrateShotsCommand, AStacksFolderIsMigratedByItsAttributesAndItsSectionAloneIsRefused) {
  ASSERT_EQ(test::runCli({"stack", line, "--out", folder / "stack", "--bin", "20", "--v0", "2000", "--time", "0.5:0.7"})
                .status,
            0);
  EXPECT_NEAR(peakTime(migrated(folder / "stack", "out").image[0], 1000), shots.planes[0].depthAt(1000) / 1000, 0.004);
  const test::Outcome outcome = test::runCli(migration(folder / "stack/stack.sgy", "none"));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("has no shot geometry"));
}

TEST_F(MigrateShotsCommand, AWatchRewritesTheImageAsFilesArrive) {
  const fs::path incoming = folder / "incoming";
  fs::create_directory(incoming);
  writeSurvey(incoming / "1.sgy", shots.shot(0), {});
  auto watch = std::async(std::launch::async, test::runCli,
                          migration(incoming, "out", {"--watch", "--settle", "0.1", "--idle", "1.5"}));
  while (!fs::exists(folder / "out") && watch.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) {
  }
  folder.write("incoming/rest.sgy", test::contentOf(line));
  const test::Outcome outcome = watch.get();
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr("Shots in the image: 1\nShots in the image: 9\n"));
  EXPECT_EQ(readTimeImage(folder / "out").shots, 9);

  EXPECT_EQ(test::runCli(migration(incoming, "incoming", {"--watch"})).status, 2);
  EXPECT_EQ(test::runCli(migration(line, "out", {"--idle", "1"})).status, 2);
}

TEST_F(MigrateShotsCommand, AProjectRunsItWithItsOwnParameters) {
  Project project{.line = {line}, .steps = {{"migrate-shots", {{"x", "900:1100:50"}}}}};
  ProjectFile(folder / "a.nipwave").save(project);
  EXPECT_EQ(test::runCli({"run", folder / "a.nipwave", "--steps", "migrate-shots"}).status, 0);
  EXPECT_NE(ProjectFile(folder / "a.nipwave").load().active<TimeImage>(), nullptr);
  const auto outcome = test::runCli({"run", folder / "a.nipwave", "--steps", "migrate-shots", "--out", folder / "out"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_TRUE(readTimeImage(folder / "out/shots").image == migrated(line, "plain", {"--x", "900:1100:50"}).image);
}

}  // namespace
}  // namespace nipwave
