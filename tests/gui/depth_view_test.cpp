#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "nipwave/crs/stack.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

using testing::HasSubstr;

class DepthViewTest : public WindowTest {
 protected:
  DepthViewTest() {
    load(synthesize(example("syncline"), {.noise = false, .length = 1500}));
    show("depth");
  }

  /// The first layer alone, with its velocity and depth scaled.
  void useModel(double ratio) {
    std::vector<double> depths = firstBase.z();
    for (double& z : depths) z *= ratio;
    const LayeredModel model{{{{1500 * ratio}, Interface(firstBase.x(), depths), "H1"}}};
    document().import("model", std::make_shared<VelocityModel>(model));
    settle();
  }

  void run(const char* button = "run migrate-depth") {
    driver::click(find<QPushButton>(button));
    settle();
  }

  std::string text(const char* label) { return find<QLabel>(label).text().toStdString(); }
  SectionPlot& image() { return find<SectionPlot>("depthPlot"); }
  std::string gatherCaption() { return find<Plot>("gatherPlot").caption().toStdString(); }
  double amplitudeOnInterface() { return image().valueAt({750, firstBase.depthAt(750)}); }

  Interface firstBase = example("syncline").model.layers[0].base;
};

TEST_F(DepthViewTest, FollowsAChangeOfTheModelWhenAskedTo) {
  useModel(1.1);
  find<QCheckBox>("liveImage").setChecked(true);
  settle();
  const double before = amplitudeOnInterface();
  useModel(1);
  settle();
  EXPECT_FALSE(find<QLabel>("stale").isVisible());
  EXPECT_GT(amplitudeOnInterface(), 3 * std::abs(before));
}

TEST_F(DepthViewTest, AnEditOfThePicksRedrawsWhatIsInViewRoughlyAndThenFromTheLine) {
  document().setSettings("stack", example("syncline").stack);
  document().setSettings("invert", example("syncline").inversion);
  document().setSettings("migrate-depth", {{"z", "0:900:5"}});
  window.workspace().steps().refresh("judge");
  settle();
  const auto stored = document().project().active<MigratedImage>();
  ASSERT_NE(stored, nullptr) << testing::PrintToString(notices);
  find<QCheckBox>("liveImage").setChecked(true);
  image().zoomTo({500, 1000}, {0, 900});
  std::vector<std::shared_ptr<const MigratedImage>> previews;
  const QObject listener;
  QObject::connect(&document(), &Document::changed, &listener, [&](Changes changes) {
    if (changes == Change::Previews && document().preview<MigratedImage>())
      previews.push_back(document().preview<MigratedImage>());
  });
  document().setSettings("invert", {{"v0", "1400"}, {"velocity", "constant"}});
  std::vector<Horizon> horizons = document().horizons();
  horizons.front().picks.pop_back();
  document().editHorizons("Erase", horizons);
  settle();

  ASSERT_GE(previews.size(), 2);
  EXPECT_TRUE(previews.front()->result.gathers.empty());
  EXPECT_FALSE(previews.back()->result.gathers.empty());
  for (const auto& preview : previews) {
    EXPECT_EQ(preview->model->velocityAt(750, 100), 1400);
    EXPECT_LT(preview->result.image.traceCount(), 25);
  }
  EXPECT_EQ(document().project().active<MigratedImage>(), stored);
  EXPECT_THAT(text("stale"), HasSubstr("preview"));
  EXPECT_GT(image().extent(Qt::Horizontal).length(), 1500);

  image().showAll();
  QTest::qWait(300);
  settle();
  EXPECT_FALSE(find<QLabel>("stale").isVisible());
  EXPECT_EQ(document().project().active<MigratedImage>()->model->velocityAt(750, 100), 1400);
}

TEST_F(DepthViewTest, AsksForAModelThenImagesUnderItsInterfaces) {
  EXPECT_THAT(text("hint"), HasSubstr("needs a velocity model"));
  EXPECT_FALSE(find<QPushButton>("run migrate-depth").isEnabled());
  useModel(1);
  EXPECT_FALSE(find<QLineEdit>("aperture").placeholderText().isEmpty());
  run();
  EXPECT_GT(amplitudeOnInterface(), 0.7);
  EXPECT_NEAR(find<Plot>("gatherPlot").height(), image().height(), 1);
  // The model has the first layer only, so the verdict outlines the reflections below it.
  ASSERT_EQ(image().series().size(), 2U);
  driver::click(find<QCheckBox>("interfaces"));
  ASSERT_EQ(image().series().size(), 1U);
  EXPECT_EQ(image().series().front().name, "Doubtful");
}

TEST_F(DepthViewTest, TheGatherFollowsTheCursorUntilAClickHoldsIt) {
  useModel(1);
  run();
  driver::hover(image(), {600, 300});
  EXPECT_THAT(gatherCaption(), HasSubstr("600 m"));
  EXPECT_THAT(text("verdict"), HasSubstr("H1: flat"));
  EXPECT_THAT(text("readout"), HasSubstr("1500 m/s"));
  driver::click(image(), {800, 300});
  driver::hover(image(), {400, 300});
  EXPECT_THAT(gatherCaption(), HasSubstr("800 m"));
}

TEST_F(DepthViewTest, AnotherModelMarksTheImageStaleAndItsGathersShowTheError) {
  useModel(1);
  run();
  EXPECT_FALSE(find<QLabel>("stale").isVisible());
  useModel(1.05);
  EXPECT_TRUE(find<QLabel>("stale").isVisible());
  run();
  EXPECT_FALSE(find<QLabel>("stale").isVisible());
  EXPECT_THAT(text("verdict"), testing::ContainsRegex("H1: curves down, (4.[5-9]|5.[0-5])% too fast"));
}

TEST_F(DepthViewTest, TheStackMigratesWithoutGathers) {
  useModel(1);
  const CrsOptions options{.v0 = 1500, .time = Interval{0.6, 0.85}};
  document().import("stack", std::make_shared<StackedLine>(crsStack(*document().survey(), options)));
  settle();
  run("run migrate-stack");
  EXPECT_GT(amplitudeOnInterface(), 0.5);
  EXPECT_FALSE(find<Plot>("gatherPlot").isVisible());
}

TEST_F(DepthViewTest, AnExportedImageOpensAgain) {
  const test::ScratchFolder folder;
  useModel(1);
  run();
  const auto migrated = image().section();
  driver::answerFileDialog(folder.path());
  trigger("Depth image and gathers");
  settle();
  driver::answerFileDialog(folder.path());
  trigger("Depth image…");
  settle();
  EXPECT_NE(image().section(), migrated);
  EXPECT_TRUE(*image().section() == *migrated);
  EXPECT_THAT(text("verdict"), HasSubstr("H1: flat"));
}

}  // namespace
}  // namespace nipwave::gui
