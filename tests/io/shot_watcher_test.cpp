#include "nipwave/io/traces/shot_watcher.hpp"

#include <gmock/gmock.h>

#include <fstream>
#include <thread>

#include "nipwave/io/traces/segy_format.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "tests/support/files.hpp"
#include "tests/support/mirror_survey.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

namespace fs = std::filesystem;
using test::peakTime;
using testing::Contains;
using testing::HasSubstr;

class WatchedFolder : public testing::Test {
 protected:
  [[nodiscard]] ShotWatcher watcher(double settle = 0) const { return {folder.path(), {}, {}, {settle}}; }
  void deliver(int shot) const { writeSurvey(folder / (std::to_string(shot) + ".sgy"), line.shot(shot), {}); }

  [[nodiscard]] std::string bytesOf(int shot) const {
    const test::ScratchFolder elsewhere;
    writeSurvey(elsewhere / "shot.sgy", line.shot(shot), {});
    return test::contentOf(elsewhere / "shot.sgy");
  }

  [[nodiscard]] double planeTime(double x) const { return line.planes[0].depthAt(x) / 1000; }

  test::ScratchFolder folder;
  test::MirrorSurvey line{.sources = {{1000}, {1700}, {300}}, .time = {280, 0.004}};
  test::Recorder recorder;
};

TEST_F(WatchedFolder, EachFileWidensTheImageAndIsAddedOnce) {
  ShotWatcher watch = watcher();
  EXPECT_FALSE(watch.poll());
  for (int shot = 0; shot < 3; ++shot) {
    deliver(shot);
    EXPECT_TRUE(watch.poll());
    EXPECT_FALSE(watch.poll());
    EXPECT_EQ(watch.migration().shotCount(), shot + 1);
  }
  const Section image = watch.migration().image().image[0];
  EXPECT_EQ(image.x(0), -300);
  EXPECT_EQ(image.stations().back().x, 2300);
  for (const double x : {200, 900, 1500}) EXPECT_NEAR(peakTime(image, x), planeTime(x), 0.004) << x;
}

TEST_F(WatchedFolder, AFileThatIsOpenForWritingOrHasATemporaryNameIsNotRead) {
  ShotWatcher watch = watcher();
  const std::string bytes = bytesOf(0);
  folder.write("1.sgy.part", bytes);
  folder.write(".1.sgy.Xy12", bytes);
  std::ofstream writer(folder / "0.sgy", std::ios::binary);
  writer << bytes.substr(0, bytes.size() / 2) << std::flush;
  EXPECT_FALSE(watch.poll(recorder.progress()));
  EXPECT_TRUE(watch.waiting());
  writer << bytes.substr(bytes.size() / 2);
  writer.close();
  EXPECT_TRUE(watch.poll());
  EXPECT_EQ(watch.migration().image().samples.total(), 121 * 280);
  EXPECT_THAT(recorder.warnings(), testing::IsEmpty());
}

TEST_F(WatchedFolder, AFileIsReadOnlyAfterItHasStoppedChanging) {
  ShotWatcher patient = watcher(3600);
  ShotWatcher hasty = watcher(0.2);
  deliver(0);
  EXPECT_FALSE(patient.poll());
  EXPECT_FALSE(hasty.poll());
  std::this_thread::sleep_for(std::chrono::milliseconds(210));
  EXPECT_FALSE(patient.poll());
  EXPECT_TRUE(hasty.poll());
}

TEST_F(WatchedFolder, AFileThatGrowsAfterAllTakesThePlaceOfItsFirstHalf) {
  ShotWatcher watch = watcher();
  const std::string bytes = bytesOf(0);
  folder.write("0.sgy", bytes.substr(0, 3600 + 60 * (240 + 4 * 280)));
  EXPECT_TRUE(watch.poll());
  folder.write("0.sgy", bytes);
  EXPECT_TRUE(watch.poll(recorder.progress()));
  EXPECT_THAT(recorder.warnings(), Contains(HasSubstr("made anew")));
  ShotWatcher fresh = watcher();
  fresh.poll();
  EXPECT_TRUE(watch.migration().image().image == fresh.migration().image().image);
}

TEST_F(WatchedFolder, ABadFileIsAWarningAndTheWatchGoesOn) {
  ShotWatcher watch = watcher();
  folder.write("broken.sgy", "not a shot");
  folder.write("observer's log.txt", "wind rising");
  deliver(0);
  EXPECT_TRUE(watch.poll(recorder.progress()));
  line.time = {280, 0.002};
  deliver(1);
  EXPECT_FALSE(watch.poll(recorder.progress()));
  EXPECT_FALSE(watch.waiting());
  EXPECT_THAT(recorder.warnings(), Contains(HasSubstr("broken.sgy")));
  EXPECT_THAT(recorder.warnings(), Contains(HasSubstr("1.sgy has another time sampling")));
  EXPECT_THAT(test::errorOf([&] { return ShotWatcher(folder / "0.sgy", {}, {}); }), HasSubstr("is not a folder"));
}

TEST_F(WatchedFolder, SourcesAtOtherElevationsShareTheDatumOfTheFirst) {
  line.sources = {{1000, 0, -100}, {1700, 0, -160}};
  line.receivers = [](Position source) {
    std::vector<Position> receivers = test::receiverLine(source.x - 500, source.x + 500, 10);
    for (Position& receiver : receivers) receiver.z = -120;
    return receivers;
  };
  ShotWatcher watch = watcher();
  for (int shot = 0; shot < 2; ++shot) {
    std::string bytes = bytesOf(shot);
    for (size_t header = 3600; header < bytes.size(); header += 240 + 4 * 280) {
      segy::storeBigEndian(&bytes[header + segy::trace::sourceElevation.byte - 1],
                           static_cast<int>(-line.sources[shot].z));
      segy::storeBigEndian(&bytes[header + segy::trace::sourceDepth.byte - 1], 0);
    }
    folder.write(std::to_string(shot) + ".sgy", bytes);
    ASSERT_TRUE(watch.poll());
  }
  const Section image = watch.migration().image().image[0];
  for (const double x : {900, 1500}) EXPECT_NEAR(peakTime(image, x), planeTime(x) + 0.1, 0.004) << x;
}

TEST_F(WatchedFolder, FilesInMapCoordinatesShareTheFrameOfTheFirst) {
  const auto onMap = [](Position at) { return Position{500'000 + 0.6 * at.x, 7'000'000 + 0.8 * at.x}; };
  ShotWatcher watch = watcher();
  for (int shot = 0; shot < 3; ++shot) {
    const Survey own = line.shot(shot);
    std::vector<TraceGeometry> traces = own.traces();
    for (TraceGeometry& trace : traces) trace = {onMap(trace.source), onMap(trace.receiver), shot + 1};
    writeSurvey(folder / (std::to_string(shot) + ".sgy"),
                {"", own.time(), own.unit(), own.stations(), std::move(traces), own.source()}, {});
    ASSERT_TRUE(watch.poll());
  }
  const Section image = watch.migration().image().image[0];
  for (const double x : {200, 900, 1500}) {
    const auto distance = [&](const Station& at) { return norm(Position{at.easting, at.northing} - onMap({x})); };
    const Station nearest = std::ranges::min(image.stations(), {}, distance);
    EXPECT_LT(distance(nearest), 5);
    EXPECT_NEAR(peakTime(image, nearest.x), planeTime(x), 0.004) << x;
  }
}

}  // namespace
}  // namespace nipwave
