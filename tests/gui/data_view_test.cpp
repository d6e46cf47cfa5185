#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>
#include <QToolButton>

#include "nipwave/io/traces/survey_reader.hpp"
#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"
#include "tests/support/seismic_file.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// On a line whose every trace holds its own number.
class DataViewTest : public WindowTest {
 protected:
  void loadLine() {
    load(openSurvey(folder.write("line.sgy", file.segy())));
    show("data");
    settle();
  }
  void importLine() {
    driver::answerFileDialog(folder.write("line.sgy", file.segy()));
    trigger("Line, checking its headers");
    settle();
  }
  void clickOn(const char* plot, QPointF at, Qt::KeyboardModifiers keys = {}) {
    driver::click(find<Plot>(plot), at, keys);
    settle();
  }
  void press(const char* button) {
    driver::click(find<QAbstractButton>(button));
    settle();
  }
  SectionPlot& gather() { return find<SectionPlot>("gatherPlot"); }
  std::string textOf(const char* label) { return find<QLabel>(label).text().toStdString(); }

  test::ScratchFolder folder;
  test::SeismicFile file = test::RollingSpread{.samples = 250}.file();
};

TEST_F(DataViewTest, GathersAreChosenByNumberOrOnTheCharts) {
  loadLine();
  driver::type(find<QSpinBox>("gatherNumber"), "102");
  settle();
  EXPECT_EQ(gather().valueAt({150, 0.5}), 11);
  driver::hover(gather(), {150, 0.5});
  EXPECT_THAT(textOf("readout"), AllOf(HasSubstr("Shot 102"), HasSubstr("Channel 3"), HasSubstr("CDP 5")));
  clickOn("geometryPlot", {300, 200});
  EXPECT_EQ(gather().caption().toStdString(), "Shot 105 at 200 m");

  find<QComboBox>("gatherKind").setCurrentIndex(1);
  clickOn("foldPlot", {225, 2});
  EXPECT_EQ(gather().caption().toStdString(), "CDP 9 at 225 m");
  EXPECT_EQ(gather().section()->traceCount(), 4);
  find<QComboBox>("gatherKind").setCurrentIndex(2);
  settle();
  EXPECT_EQ(gather().section()->traceCount(), 18);
}

TEST_F(DataViewTest, ConditioningShowsAtOnceAndCanBeComparedWithTheRecord) {
  loadLine();
  const double recorded = gather().valueAt({150, 0.5});
  driver::type(find<QLineEdit>("agc"), "0.2");
  settle();
  EXPECT_NEAR(gather().valueAt({150, 0.5}), 1, 1e-5);
  find<QCheckBox>("unconditioned").toggle();
  EXPECT_EQ(gather().valueAt({150, 0.5}), recorded);
}

TEST_F(DataViewTest, ClicksKillReverseAndMute) {
  loadLine();
  clickOn("geometryPlot", {100, 0});
  press("killTool");
  for (const double offset : {100, 150, 300, 300}) clickOn("gatherPlot", {offset, 0.5});
  press("reverseTool");
  clickOn("gatherPlot", {350, 0.5});
  EXPECT_EQ(document().settings("conditioning"), (Settings{{"kill", "101:2-3"}, {"reverse", "101:7"}}));
  EXPECT_EQ(gather().valueAt({350, 0.5}), -7);

  press("muteTool");
  for (const QPointF point : {QPointF(50, 0.2), QPointF(250, 0.1), QPointF(400, 0.55)}) clickOn("gatherPlot", point);
  clickOn("gatherPlot", {250, 0.1}, Qt::ShiftModifier);
  EXPECT_EQ(gather().valueAt({250, 0.38}), 0);
  EXPECT_EQ(gather().valueAt({250, 0.44}), 5);
}

TEST_F(DataViewTest, ImportingAGoodFileNeedsNoTyping) {
  importLine();
  EXPECT_THAT(textOf("findings"), HasSubstr("nothing needs typing"));
  EXPECT_EQ(find<QTableWidget>("headerWords").item(0, 2)->text().toStdString(), "106");
  press("openLine");
  ASSERT_TRUE(document().survey());
  EXPECT_EQ(document().survey()->cmpCount(), 18);
}

TEST_F(DataViewTest, TheImportDialogMendsAWrongScalarInOneClick) {
  file.putAll(71, 2, -100);
  importLine();
  EXPECT_THAT(textOf("findings"), HasSubstr("scalar (-100) looks wrong"));
  EXPECT_FALSE(find<QPushButton>("openLine").isEnabled());
  press("mend");
  press("openLine");
  ASSERT_TRUE(document().survey());
  EXPECT_EQ(document().survey()->offsetRange().high, 400);
  EXPECT_EQ(document().settings("import"), (Settings{{"coordinate-scale", "1"}}));
}

}  // namespace
}  // namespace nipwave::gui
