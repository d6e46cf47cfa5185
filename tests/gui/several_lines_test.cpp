#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QInputDialog>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>
#include <QUndoStack>

#include "nipwave/workflow/crossings.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

using testing::HasSubstr;

class CrossingExample : public WindowTest {
 protected:
  /// Every line is stacked, and A, which is open, has its horizons.
  CrossingExample() {
    static const Project stacked = [] {
      Project project = exampleProject("crossing");
      for (const char* line : {"C", "B", "A"}) {
        switchToLine(project, line);
        openLine(project);
        runTasks(project, tasksFor({"stack"}));
      }
      runTasks(project, tasksFor({"track"}));
      return project;
    }();
    document().reset(stacked);
    settle();
  }

  void openB() {
    show("map");
    driver::click(find<Plot>("baseMap"), {500'900, 7'302'000 - 300});
    settle();
  }
};

TEST_F(CrossingExample, AClickOnTheMapOpensALineWhereAnotherLinesPickSeedsTheTracker) {
  document().markModified();
  openB();
  EXPECT_EQ(document().project().name, "B");
  EXPECT_TRUE(document().modified());
  ASSERT_EQ(window.currentView()->objectName().toStdString(), "pick");
  const CrossingPick seed = crossingsOf(document().project()).at(0).picks.at(2);
  driver::click(find<Plot>("pickPlot"), {1200, seed.t0});
  settle();
  ASSERT_EQ(document().horizons().size(), 1);
  EXPECT_EQ(document().horizons()[0].name, "H3");
  EXPECT_EQ(document().horizons()[0].colour, seed.colour);
  EXPECT_EQ(document().horizons()[0].picks.size(), 121);

  document().renameHorizon(0, "Sand");
  EXPECT_EQ(lineNamed(document().project(), "A").horizons[2].name, "Sand");
  document().undoStack().undo();
  EXPECT_EQ(lineNamed(document().project(), "A").horizons[2].name, "H3");
  document().renameHorizon(0, "H2");  // it joins another, and the rest of H3 stays
  EXPECT_EQ(lineNamed(document().project(), "A").horizons[2].name, "H3");
}

TEST_F(CrossingExample, TheMapListsTheMistiesAndWhatSpreadsThem) {
  show("map");
  auto& fixed = find<QComboBox>("fixedLine");
  fixed.setCurrentText("A");
  emit fixed.activated(fixed.currentIndex());
  settle();
  EXPECT_EQ(find<QTableWidget>("lineMisties").rowCount(), 3);
  EXPECT_NEAR(find<QTableWidget>("lineCorrections").item(2, 1)->text().toDouble(), -8, 1);
  EXPECT_THAT(find<QLabel>("mapProblem").text().toStdString(), HasSubstr("span an area"));
}

TEST_F(CrossingExample, AWellIsTiedByDraggingOrByTheBestFitAndThatCanBeUndone) {
  openB();
  show("wells");
  const auto tie = [this] { return document().project().wells.at(1).tie; };
  const auto correlation = [this] { return find<Plot>("tiePlot").caption().split(' ').last().toDouble(); };
  EXPECT_LT(correlation(), 0.4);
  find<Plot>("tiePlot").zoomTo({0, 30}, {0.8, 1.2});
  driver::drag(find<Plot>("tiePlot"), {{15, 1.0}, {15, 0.988}});
  settle();
  EXPECT_NEAR(tie().value().shift, -0.012, 0.001);
  EXPECT_GT(correlation(), 0.85);
  driver::drag(find<Plot>("tiePlot"), {{15, 1.0}, {15, 1.02}}, Qt::ShiftModifier);
  settle();
  EXPECT_NEAR(tie()->stretch, 0.02 / 0.57, 0.004);  // the log starts at 0.43 s
  driver::drag(find<Plot>("tiePlot"), {{15, 1.0}, {15, 0.95}}, Qt::ControlModifier);
  settle();
  EXPECT_GT(tie()->phase, 30);

  driver::click(find<QPushButton>("bestTie"));
  settle();
  EXPECT_NEAR(find<QDoubleSpinBox>("tieShift").value(), -12, 1.5);
  EXPECT_EQ(tie()->stretch, 0);
  for (int step = 0; step < 4; ++step) document().undoStack().undo();
  EXPECT_FALSE(tie());
}

TEST_F(CrossingExample, AWellWithoutCoordinatesIsAskedForItsX) {
  const test::ScratchFolder folder;
  show("wells");
  driver::answerFileDialog(
      folder.write("<b>.las", "~V\nVERS. 2.0 :\n~C\nDEPT.M :\nVP.M/S :\n~A\n400 1900\n600 1900\n"));
  driver::click(find<QPushButton>("addWell"));
  driver::onNextDialog([](QDialog& dialog) {
    static_cast<QInputDialog&>(dialog).setDoubleValue(400);
    dialog.accept();
  });
  settle();
  EXPECT_THAT(find<QLabel>("wellPlace").text().toStdString(), HasSubstr("<b> at x = 400 m"));
  driver::click(find<QCheckBox>("blindWell"));
  EXPECT_TRUE(document().project().wells.back().blind);
}

}  // namespace
}  // namespace nipwave::gui
