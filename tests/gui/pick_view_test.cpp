#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTabWidget>
#include <QUndoStack>

#include "nipwave/horizons/unfolding.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/model/layered_model.hpp"
#include "tests/gui/driver.hpp"
#include "tests/horizons/sections.hpp"
#include "tests/support/files.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

using testing::HasSubstr;

/// Two plane events with attributes, at 0.5 s and from 0.9 s, over a bow-tie without.
class PickTool : public WindowTest {
 protected:
  PickTool() {
    test::Canvas canvas(161, 550);
    canvas.event(flat).attributes(flat).event(dipping).attributes(dipping).rays(bowTie);
    document().import("stack", std::make_shared<StackedLine>(canvas.line));
    show("pick");
  }

  Plot& plot() { return find<Plot>("pickPlot"); }
  const std::vector<Pick>& picks(int horizon = 0) { return document().horizons().at(horizon).picks; }

  void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
    plot().canvas()->setFocus();
    QTest::keyClick(plot().canvas(), key, modifiers);
    settle();
  }

  void click(QPointF at, Qt::KeyboardModifiers modifiers = {}) {
    driver::click(plot(), at, modifiers);
    settle();
  }

  void drag(const std::vector<QPointF>& path, Qt::KeyboardModifiers modifiers = {}) {
    driver::drag(plot(), path, modifiers);
    settle();
  }

  QImage picture(Plot& shown) {
    settle();
    shown.replot();
    return shown.canvas()->grab().toImage();
  }

  std::string summary() { return find<QLabel>("pickSummary").text().toStdString(); }

  test::Curve flat = test::plane(0.5);
  test::Curve dipping = test::plane(0.9, 5e-5);
  std::vector<Pick> bowTie = test::normalRays(test::troughs({2000}, 300, 600), 4000);
};

TEST_F(PickTool, HoveringPreviewsAndAClickTracksWithAttributes) {
  const QImage before = picture(plot());
  driver::hover(plot(), {1000, 0.96});
  const QRect farAlong(plot().toPixel({3500, 1.075}).toPoint() - QPoint(5, 5), QSize(10, 10));
  EXPECT_NE(picture(plot()).copy(farAlong), before.copy(farAlong));
  EXPECT_TRUE(document().horizons().empty());

  click({1000, 0.96});
  ASSERT_EQ(picks().size(), 161);
  EXPECT_LT(test::worstError(picks(), dipping), 0.001);
  EXPECT_NEAR(picks()[7].beta, degrees(std::asin(0.05)), 1e-3);
  press(Qt::Key_Z, Qt::ControlModifier);
  EXPECT_TRUE(document().horizons().empty());
  press(Qt::Key_Y, Qt::ControlModifier);
  EXPECT_EQ(picks().size(), 161);
}

TEST_F(PickTool, ADoubleClickFinishesTheHorizonAndTheCoherenceCanBePickedOnToo) {
  driver::doubleClick(plot(), {1000, 0.5});
  settle();
  EXPECT_THAT(summary(), HasSubstr("starts horizon H2"));
  find<QTabWidget>("lowerPane").setCurrentIndex(1);
  driver::click(find<Plot>("pickAttributePlot"), {1000, 0.95});
  settle();
  ASSERT_EQ(document().horizons().size(), 2);
  EXPECT_LT(test::worstError(picks(1), dipping), 0.001);
  EXPECT_NE(document().horizons()[0].colour, document().horizons()[1].colour);
}

TEST_F(PickTool, DraggingAcrossABowTieKeepsAllThreeBranches) {
  std::vector<QPointF> path;
  for (size_t i = 60; i < bowTie.size() - 60; i += 2) path.emplace_back(bowTie[i].x, bowTie[i].t0);
  drag(path);
  EXPECT_EQ(branchesOf(document().horizons().at(0)).size(), 3);
  EXPECT_EQ(std::ranges::count(picks(), 1900, &Pick::x), 3);
}

TEST_F(PickTool, DrawsFromClickToClickOnTheChosenFeatureUntilADoubleClick) {
  press(Qt::Key_D);
  press(Qt::Key_3);
  click({500, 0.51});
  EXPECT_EQ(picks().size(), 1);
  driver::doubleClick(plot(), {1000, 0.51});
  click({3000, 0.51});
  EXPECT_EQ(picks().size(), 22);
  EXPECT_LT(test::worstError(picks(), test::plane(0.5156)), 0.001);
}

TEST_F(PickTool, ErasesByClickByBoxAndWithCtrlInAnyMode) {
  click({1000, 0.5});
  click({1000, 0.5}, Qt::ControlModifier);
  EXPECT_EQ(std::ranges::count(picks(), 1000, &Pick::x), 0);
  press(Qt::Key_E);
  click({2000, 0.5});
  drag({{2990, 0.4}, {3510, 0.6}});
  EXPECT_EQ(picks().size(), 161 - 2 - 21);
  EXPECT_EQ(document().undoStack().count(), 4);
}

TEST_F(PickTool, AMovedPickSnapsTakesItsNewAttributesAndBecomesSuspect) {
  click({1000, 0.5});
  press(Qt::Key_M);
  drag({{2000, 0.5}, {2000, 1.005}});
  EXPECT_NEAR(picks()[80].t0, 1, 0.001);
  EXPECT_GT(picks()[80].beta, 2);
  EXPECT_THAT(summary(), HasSubstr("Suspect: 1,"));
  press(Qt::Key_U);
  press(Qt::Key_X);
  EXPECT_FALSE(picks()[80].enabled);
  EXPECT_THAT(summary(), HasSubstr("Suspect: 0, switched off: 1"));
}

TEST_F(PickTool, APickSelectedOnOnePlotShowsOnAll) {
  click({1000, 0.95});
  const QImage before = picture(plot());
  driver::click(find<Plot>("kNipCurve"), {2000, picks()[80].kNip});
  ASSERT_EQ(document().selection().size(), 1);
  EXPECT_EQ(document().selection()[0].pick, 80);
  const QRect around(plot().toPixel({2000, 1}).toPoint() - QPoint(8, 8), QSize(16, 16));
  EXPECT_NE(picture(plot()).copy(around), before.copy(around));

  press(Qt::Key_V);
  drag({{90, 0.8}, {210, 1}}, Qt::ShiftModifier);
  press(Qt::Key_Delete);
  EXPECT_EQ(picks().size(), 161 - 6);
}

TEST_F(PickTool, SplitsJoinsAndReassignsBranches) {
  click({1000, 0.5});
  press(Qt::Key_S);
  click({1000, 0.5});
  click({3000, 0.5});
  EXPECT_THAT(summary(), HasSubstr("branches: 3"));
  press(Qt::Key_J);
  click({500, 0.5});
  click({2000, 0.5});
  EXPECT_THAT(summary(), HasSubstr("branches: 2"));
  press(Qt::Key_N);
  press(Qt::Key_A);
  click({3500, 0.5});
  EXPECT_EQ(picks(0).size(), 120);
  EXPECT_EQ(picks(1).size(), 41);
}

TEST_F(PickTool, TheOrderCanBeCorrectedAndLeftToTheProgramAgain) {
  click({1000, 0.5});
  press(Qt::Key_S);
  click({2000, 0.5});
  press(Qt::Key_O);
  drag({{1900, 0.5}, {3900, 0.5}});
  EXPECT_EQ(unfolded(document().horizons()[0]).picks.back().x, 2000);
  press(Qt::Key_O, Qt::ShiftModifier);
  EXPECT_EQ(unfolded(document().horizons()[0]).picks.back().x, 4000);
}

TEST_F(PickTool, TheMiddleButtonPansAndPicksNothing) {
  plot().zoomTo({1000, 2000}, {0.3, 0.7});
  driver::drag(plot(), {{1600, 0.5}, {1400, 0.5}}, {}, Qt::MiddleButton);
  settle();
  EXPECT_NEAR(plot().range(Qt::Horizontal).low, 1200, 5);
  EXPECT_TRUE(document().horizons().empty());
}

TEST_F(PickTool, ProposalsWaitToBeAcceptedOrRejected) {
  press(Qt::Key_P);
  auto& list = find<QListWidget>("proposals");
  ASSERT_GE(list.count(), 2);
  driver::click(find<QPushButton>("rejectProposals"));
  EXPECT_TRUE(document().horizons().empty());
  press(Qt::Key_P);
  for (int i = 0; i < list.count(); ++i) list.item(i)->setCheckState(i == 1 ? Qt::Checked : Qt::Unchecked);
  driver::click(find<QPushButton>("acceptProposals"));
  ASSERT_EQ(document().horizons().size(), 1);
  EXPECT_LT(test::worstError(picks(), dipping), 0.001);
}

TEST_F(PickTool, PicksTakeTheirAttributesFromANewStack) {
  click({1000, 0.5});
  EXPECT_FALSE(find<QLabel>("stale").isVisible());
  StackedLine other = *document().stack();
  for (float& curvature : other.events[0].kNip.values()) curvature *= 2;
  document().import("other", std::make_shared<StackedLine>(other));
  settle();
  EXPECT_TRUE(find<QLabel>("stale").isVisible());
  press(Qt::Key_R);
  EXPECT_NEAR(picks()[5].kNip, 2 / 500.0, 1e-8);
  EXPECT_FALSE(find<QLabel>("stale").isVisible());
}

TEST_F(PickTool, TheShortcutSheetListsModesAndKeys) {
  press(Qt::Key_Question);
  QString text;
  for (const QLabel* label : find<QDialog>("shortcutSheet").findChildren<QLabel*>()) text += label->text() + '\n';
  for (const char* part : {"E  Erase", "Snap to: Trough", "Propose horizons"})
    EXPECT_THAT(text.toStdString(), HasSubstr(part));
}

TEST_F(PickTool, HorizonsAndStacksGoOutAndComeInThroughTheMenus) {
  const test::ScratchFolder folder;
  click({1000, 0.95});
  driver::answerFileDialog(folder / "out.iesx");
  trigger("Horizons…");
  settle();
  driver::answerFileDialog(folder / "out.iesx");
  trigger("Horizons from a file");
  settle();
  ASSERT_EQ(document().horizons().size(), 2);
  EXPECT_EQ(document().horizons()[1].name, "H1 2");
  EXPECT_LT(test::worstError(picks(1), dipping), 0.001);

  driver::answerFileDialog(folder.write("far.dat", "100 700 900\n"));
  trigger("Horizons from a file");
  settle();
  EXPECT_THAT(notices, testing::Contains(HasSubstr("700 m away")));

  writeStack(folder / "other", *document().stack(), "");
  driver::answerFileDialog(folder / "other");
  trigger("Stack with attributes");
  settle();
  EXPECT_EQ(document().project().resultsOf("stack").back().name, "other");
}

TEST_F(PickTool, TheModelIsExportedAsAVelocityGrid) {
  const test::ScratchFolder folder;
  document().import("model",
                    std::make_shared<VelocityModel>(LayeredModel{{{{1500}, Interface({0, 4000}, {600, 600})}}}));
  driver::onNextDialog([&](QDialog& options) {
    driver::answerFileDialog(folder / "v.sgy");
    options.accept();
  });
  trigger("Velocity grid");
  settle();
  EXPECT_EQ(readSection(folder / "v.sgy")(160, 3), 1500);
}

}  // namespace
}  // namespace nipwave::gui
