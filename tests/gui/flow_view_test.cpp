#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

#include "nipwave/conditioning/stage.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "tests/conditioning/records.hpp"
#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// On three shots with a direct wave of 2000 m/s, whose offsets run from 25 to 600 m.
class FlowViewTest : public WindowTest {
 protected:
  FlowViewTest() {
    load(test::recordedLine({}, test::landArrivals));
    show("flow");
    settle();
  }

  Conditioning plan() { return *document().project().active<Conditioning>(); }
  QListWidget& list() { return find<QListWidget>("operators"); }
  void select(const QString& label) {
    list().setCurrentItem(list().findItems(label, Qt::MatchExactly).at(0));
    settle();
  }
  void press(const char* name) {
    driver::click(find<QAbstractButton>(name));
    settle();
  }
  void add(const QString& kind) {
    find<QAction>("add " + kind).trigger();
    settle();
  }
  double valueIn(const char* plot, QPointF at) { return find<SectionPlot>(plot).valueAt(at); }
};

TEST_F(FlowViewTest, ShowsWhatWasChosenAndWhyAndWhatEachOperatorRemoves) {
  EXPECT_THAT(find<QLabel>("reason").text().toStdString(), HasSubstr("Top mute: The first breaks show a direct wave"));
  select("Top mute");
  EXPECT_NEAR(valueIn("beforePlot", {400, 0.2}), 1, 0.1);
  EXPECT_EQ(valueIn("afterPlot", {400, 0.2}), 0);
  EXPECT_NEAR(valueIn("differencePlot", {400, 0.2}), 1, 0.1);
}

TEST_F(FlowViewTest, OperatorsAreSwitchedOffMovedChangedAndRestored) {
  select("Top mute");
  list().currentItem()->setCheckState(Qt::Unchecked);
  settle();
  EXPECT_NEAR(valueIn("afterPlot", {400, 0.2}), 1, 0.1);
  select("AGC");
  driver::type(find<QLineEdit>("window"), "0.2");
  settle();
  press("moveUp");
  EXPECT_THAT(test::kindsOf(plan()), ElementsAre("bandpass", "agc", "top-mute"));
  EXPECT_EQ(test::settingOf(plan(), "agc", "window"), "0.2");
  EXPECT_FALSE(plan().flow.back().on);
  press("removeOperator");
  EXPECT_THAT(test::kindsOf(plan()), ElementsAre("bandpass", "top-mute"));
  press("automaticFlow");
  EXPECT_THAT(test::kindsOf(plan()), ElementsAre("bandpass", "top-mute", "agc"));
  EXPECT_TRUE(plan().flow[1].on);
}

TEST_F(FlowViewTest, AMuteAndAFanAreDrawnWithTheMouse) {
  add("inner-mute");
  driver::click(find<Plot>("afterPlot"), {100, 0.8});
  settle();
  EXPECT_NEAR(MuteLines(test::settingOf(plan(), "inner-mute", "times")).timeAt(0, 100), 0.8, 0.01);
  EXPECT_EQ(valueIn("afterPlot", {100, 0.9}), 0);

  add("fk-filter");
  find<QComboBox>("domain").setCurrentText("f-k spectrum");
  settle();
  driver::click(find<Plot>("beforePlot"), {0.015, 30});
  settle();
  EXPECT_NEAR(std::stod(test::settingOf(plan(), "fk-filter", "velocity")), 2000, 80);
  for (const QPointF corner : {QPointF(0.005, 10), QPointF(0.015, 10), QPointF(0.015, 30)}) {
    driver::click(find<Plot>("beforePlot"), corner, Qt::ShiftModifier);
    settle();
  }
  EXPECT_EQ(std::ranges::count(test::settingOf(plan(), "fk-filter", "polygon"), ':'), 3);
}

TEST_F(FlowViewTest, AFirstBreakIsCorrectedWithAClick) {
  const Survey line = test::recordedLine({.shots = 12, .stationsPerShot = 1}, test::landArrivals);
  load(line);
  settle();
  add("refraction-statics");
  driver::click(find<Plot>("beforePlot"), {400, 0.3});
  settle();
  const auto corrected = correctedPicks(test::settingOf(plan(), "refraction-statics", "picks"), line);
  ASSERT_EQ(corrected.size(), 1);
  EXPECT_NEAR(corrected.begin()->second, 0.3, 0.005);
}

TEST_F(FlowViewTest, AnOperatorThatTheLineCannotSupportSaysSo) {
  add("radon");
  EXPECT_THAT(find<QLabel>("stale").text().toStdString(), HasSubstr("Parabolic Radon: line has at most 3 traces"));
  press("removeOperator");
  EXPECT_FALSE(find<QLabel>("stale").isVisible());
}

TEST_F(FlowViewTest, StaticsAreImportedAndPlottedAndTheTracesExported) {
  const test::ScratchFolder folder;
  driver::answerFileDialog(folder.write("statics.csv", "kind,x,delay (ms)\nreceiver,0,8\nreceiver,900,8\n"));
  trigger("Statics…");
  settle();
  select("Statics from a table");
  EXPECT_EQ(find<Plot>("stationPlot").series().front().points.front().y(), 8);
  EXPECT_NEAR(valueIn("afterPlot", {400, 0.192}), 1, 0.02);

  driver::answerFileDialog(folder / "out.sgy");
  trigger("Conditioned traces");
  settle();
  EXPECT_EQ(test::misfitOf(openSurvey(folder / "out.sgy"), *document().survey()), 0);
}

}  // namespace
}  // namespace nipwave::gui
