#include <QCheckBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QUndoStack>

#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/workflow/line.hpp"
#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

using testing::HasSubstr;

class WholeJob : public WindowTest {
 protected:
  void runOnRawShots() {
    Project project = exampleProject("raw");
    openLine(project);
    document().reset(project);
    settle();
    driver::click(find<QPushButton>("run whole job"));
    settle();
  }

  std::string text(const QString& label) { return find<QLabel>(label).text().toStdString(); }
};

TEST_F(WholeJob, TheWindowOpensOnTheStartPageWhereAClickOpensAnExample) {
  EXPECT_EQ(window.currentView()->objectName().toStdString(), "start");
  EXPECT_FALSE(find<QPushButton>("run whole job").isEnabled());
  auto& examples = find<QListWidget>("examples");
  const QRect item = examples.visualItemRect(examples.findItems("dip", Qt::MatchExactly).at(0));
  QTest::mouseClick(examples.viewport(), Qt::LeftButton, {}, item.center());
  settle();
  EXPECT_EQ(document().project().line.example, "dip");
  EXPECT_TRUE(find<QPushButton>("run whole job").isEnabled());
}

TEST_F(WholeJob, OneButtonGivesAJudgedImageThatOutlastsReopeningAndGoesStale) {
  runOnRawShots();
  ASSERT_NE(document().model(), nullptr) << testing::PrintToString(notices);
  EXPECT_NEAR(document().model()->velocityAt(1500, 500), 1900, 40);
  EXPECT_EQ(window.currentView()->objectName().toStdString(), "depth");
  EXPECT_THAT(text("modelVerdict"), HasSubstr("No reason to doubt"));

  const test::ScratchFolder folder;
  ASSERT_TRUE(window.session().saveTo(qt(folder / "a.nipwave")));
  window.session().open(qt(folder / "a.nipwave"));
  settle();
  ASSERT_TRUE(find<SectionPlot>("depthPlot").section());
  EXPECT_FALSE(find<QLabel>("stale").isVisible());
  EXPECT_FALSE(document().modified());

  document().setSettings("migrate-depth", {{"z", "0:1600:20"}});
  settle();
  EXPECT_THAT(text("stale"), HasSubstr("parameters have changed"));
  show("start");
  EXPECT_EQ(text("state of migrate-depth"), "stale");
  EXPECT_THAT(text("state of stack"), HasSubstr("✓"));
  show("depth");
  driver::click(find<QPushButton>("bringUpToDate"));
  settle();
  EXPECT_FALSE(find<QLabel>("stale").isVisible());
  EXPECT_EQ(find<SectionPlot>("depthPlot").section()->vertical().step(), 20);
}

TEST_F(WholeJob, AfterwardsAClickOnAnotherReflectionStartsAHorizonAndTheLayersFollowThePicks) {
  runOnRawShots();
  std::vector<Horizon> horizons = document().horizons();
  horizons.pop_back();
  document().editHorizons("Remove", horizons);
  show("pick");
  driver::click(find<Plot>("pickPlot"), {1500, 1.496});
  settle();
  ASSERT_EQ(document().horizons().size(), 4);
  EXPECT_NEAR(document().horizons().front().picks.at(60).t0, 0.403, 0.003);
  EXPECT_FALSE(document().isStale(*document().project().madeBy("invert")));
}

TEST_F(WholeJob, AStackMadeInTheWindowRecordsItsConditioning) {
  Project project = exampleProject("raw");
  project.steps["synth"]["length"] = "500";
  openLine(project);
  document().reset(project);
  document().setSettings("conditioning", {{"bandpass", "8:60"}});
  show("section");
  driver::click(find<QPushButton>("run stack"));
  settle();
  EXPECT_EQ(document().stack()->settings.at("bandpass"), "8:60");
  EXPECT_THAT(document().stack()->settings.at("operators"), HasSubstr("mute"));
  EXPECT_FALSE(find<QLabel>("stale").isVisible());
}

TEST_F(WholeJob, AStackThatFadesIsShownWithAnAgcThatLeavesItsSamplesAlone) {
  StackedLine faded{Section(Sampling(20, 25), Sampling(500, 0.004), LengthUnit::Metre)};
  for (int trace = 0; trace < 20; ++trace) {
    for (int i = 0; i < 500; ++i) faded.stack(trace, i) = std::sin(i) * std::exp(-i / 50.0);
  }
  document().import("faded", shared(faded));
  show("section");
  EXPECT_TRUE(find<QCheckBox>("displayAgc").isChecked());
  auto& plot = find<SectionPlot>("stackPlot");
  EXPECT_NEAR(plot.valueRange().high, std::numbers::sqrt2, 0.6);  // the peak of a sine of unit RMS
  EXPECT_EQ(plot.valueAt({100, 1.6}), faded.stack(4, 400));
}

}  // namespace
}  // namespace nipwave::gui
