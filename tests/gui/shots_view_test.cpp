#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>

#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/model/layered_model.hpp"
#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"
#include "tests/support/mirror_survey.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

using test::peakTime;
using testing::HasSubstr;

class ShotsView : public WindowTest {
 protected:
  enum Mode { AllShots, OneShot, Stack };

  ShotsView() { open(shots.survey()); }

  void open(const Survey& line) {
    load(line);
    show("shots");
  }
  void migrate() {
    driver::click(find<QPushButton>("run migrate-shots"));
    settle();
  }
  void choose(Mode mode) {
    find<QComboBox>("shotsMode").setCurrentIndex(mode);
    settle();
  }
  [[nodiscard]] std::string textOf(const char* label) { return find<QLabel>(label).text().toStdString(); }
  [[nodiscard]] std::shared_ptr<const Section> image() { return find<SectionPlot>("timeImagePlot").section(); }

  [[nodiscard]] QPolygonF seriesOf(const char* plot, const QString& name) {
    const std::vector<Series>& all = find<Plot>(plot).series();
    const auto found = std::ranges::find(all, name, &Series::name);
    return found == all.end() ? QPolygonF() : found->points;
  }

  test::MirrorSurvey shots{.planes = {{600}}, .sources = {{900}, {1000}, {1100}}};
};

TEST_F(ShotsView, MigratesBeforeAnythingIsTypedAndMarksTheImageStaleWhenAParameterChanges) {
  EXPECT_FALSE(find<QLineEdit>("vmin").placeholderText().isEmpty());
  migrate();
  ASSERT_TRUE(image());
  EXPECT_NEAR(peakTime(*image(), 1000), 0.6, 0.002);
  EXPECT_THAT(textOf("shotsSummary"), HasSubstr("Shots migrated: 3"));
  driver::hover(find<Plot>("timeImagePlot"), {1000, 0.6});
  EXPECT_THAT(textOf("readout"), testing::ContainsRegex("Velocity (199|200)[0-9] m/s"));
  EXPECT_FALSE(find<QLabel>("stale").isVisible());
  driver::type(find<QLineEdit>("vmin"), "1500");
  settle();
  EXPECT_TRUE(find<QLabel>("stale").isVisible());
}

TEST_F(ShotsView, TheImageGrowsOnScreenBeforeTheJobEnds) {
  shots.sources = test::receiverLine(1000, 1400, 20);
  open(shots.survey());
  bool drawnMeanwhile = false;
  const auto seen = QObject::connect(&find<Plot>("timeImagePlot"), &Plot::rangesChanged, [&] {
    drawnMeanwhile = drawnMeanwhile || (image() && window.workspace().jobs().running("migrate-shots"));
  });
  migrate();
  QObject::disconnect(seen);
  EXPECT_TRUE(drawnMeanwhile);
}

TEST_F(ShotsView, HoveringOverASampleShowsItsImagePointAndImageSource) {
  choose(OneShot);
  find<QSlider>("shot").setValue(0);
  settle();
  driver::hover(find<Plot>("slopePlot"), {1300, std::hypot(400, 1200) / 2000});
  const QPolygonF point = seriesOf("rayPlot", "Image point");
  const QPolygonF source = seriesOf("rayPlot", "Image source");
  ASSERT_EQ(point.size(), 1);
  EXPECT_LT((point[0] - QPointF(1100, 600)).manhattanLength(), 20);
  EXPECT_LT((source[0] - QPointF(900, 1200)).manhattanLength(), 30);
  EXPECT_NEAR(seriesOf("migratedPlot", {})[0].y(), 0.6, 0.01);
  EXPECT_THAT(textOf("readout"), HasSubstr("Image source: x "));
  driver::hover(find<Plot>("slopePlot"), {1300, 0.2});
  EXPECT_THAT(textOf("readout"), HasSubstr("No event"));

  driver::wheel(find<Plot>("gatherPlot"), {900, 0.6}, 3);
  EXPECT_LT(find<Plot>("timePlot").range(Qt::Horizontal).length(), 1000);
}

TEST_F(ShotsView, AModelIsDrawnInVerticalTimeAndItsRmsVelocityIsCompared) {
  migrate();
  const LayeredModel tooFast{{{{2100}, Interface({500, 1000, 1500}, {630, 630, 630}), "Top"}}};
  document().import("model", std::make_shared<VelocityModel>(tooFast));
  settle();
  ASSERT_EQ(seriesOf("timeImagePlot", "Top").size(), 3);
  EXPECT_NEAR(seriesOf("timeImagePlot", "Top")[1].y(), 0.6, 1e-9);
  EXPECT_NEAR(seriesOf("velocityProfilePlot", "Model RMS")[100].x(), 2100, 1e-6);
  EXPECT_THAT(textOf("shotsSummary"), testing::ContainsRegex("Top: -4\\.[6-9]%"));
  find<QCheckBox>("overlayModel").setChecked(false);
  EXPECT_TRUE(seriesOf("timeImagePlot", "Top").isEmpty());
}

TEST_F(ShotsView, AVolumeShowsTheInlineAndCrosslineThatAreClickedAlsoAfterExportAndImport) {
  const test::MirrorSurvey area{.planes = {{400, 5, -8}},
                                .receivers = [](Position) { return test::receiverPatch(400, 20, 5, 80); },
                                .time = {160, 0.004}};
  open(area.survey());
  migrate();
  const test::ScratchFolder folder;
  driver::answerFileDialog(folder.path());
  trigger("Time image and velocity");
  settle();
  open(shots.survey());
  EXPECT_FALSE(image());
  driver::answerFileDialog(folder.path());
  trigger("Time image…");
  settle();

  auto& crossline = find<SectionPlot>("crosslinePlot");
  ASSERT_TRUE(crossline.isVisible());
  driver::click(crossline, {120, 0.4});
  EXPECT_NEAR(peakTime(*image(), 0), area.planes[0].depthAt(0, 120) / 1000, 0.004);
  driver::click(find<Plot>("timeImagePlot"), {-100, 0.4});
  EXPECT_THAT(crossline.caption().toStdString(), HasSubstr("x -100 m"));
  EXPECT_NEAR(peakTime(*crossline.section(), 40), area.planes[0].depthAt(-100, 40) / 1000, 0.004);
}

TEST_F(ShotsView, AWatchedFolderAddsEachShotAndKeepsTheImageWhenItIsStopped) {
  const test::ScratchFolder folder;
  document().setSettings("watch", {{"settle", "0"}});
  driver::answerFileDialog(folder.path());
  driver::click(find<QPushButton>("run watch shots"));
  EXPECT_THAT(textOf("hint"), HasSubstr("Waiting"));
  for (int shot = 0; shot < 2; ++shot) {
    writeSurvey(folder / (std::to_string(shot) + ".sgy"), shots.shot(shot), {});
    const std::string count = "Shots migrated: " + std::to_string(shot + 1);
    EXPECT_TRUE(QTest::qWaitFor([&] { return textOf("shotsSummary").starts_with(count); }, 60'000));
  }
  driver::click(find<QPushButton>("run watch shots"));
  settle();
  EXPECT_NEAR(peakTime(*image(), 950), 0.6, 0.002);
}

TEST_F(ShotsView, TheStackIsMigratedOnceItHasAttributes) {
  choose(Stack);
  EXPECT_THAT(textOf("hint"), HasSubstr("Stack the line first"));
  // A plane that dips 30 degrees in 2000 m/s: its normal ray of 0.8 s from x = 1000 ends 400 m updip.
  auto line = std::make_shared<StackedLine>(
      StackedLine{.stack = Section(Sampling(101, 10, 500), shots.time, LengthUnit::Metre), .v0 = 2000});
  AttributeSections& event = line->events.emplace_back(AttributeSections{.beta = line->stack, .vNmo = line->stack});
  std::ranges::fill(event.beta.values(), 30);
  std::ranges::fill(event.vNmo.values(), 2000 / std::cos(radians(30)));
  for (int i = 0; i < 101; ++i) addWavelet(line->stack.trace(i), shots.time, {0.3 + line->stack.x(i) / 2000}, 25);
  document().import("stack", line);
  settle();
  ASSERT_TRUE(image());
  EXPECT_NEAR(peakTime(*image(), 600), 0.8 * std::cos(radians(30)), 0.004);
}

TEST_F(ShotsView, TooFewReceiversAreExplained) {
  shots.receivers = [](Position source) { return test::receiverLine(source.x + 100, source.x + 300, 50); };
  open(shots.survey());
  migrate();
  EXPECT_THAT(notices, testing::ElementsAre(HasSubstr("too few live receivers")));
  choose(OneShot);
  EXPECT_THAT(textOf("stale"), HasSubstr("too few live receivers"));
}

}  // namespace
}  // namespace nipwave::gui
