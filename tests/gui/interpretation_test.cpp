#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QUndoStack>

#include "nipwave/horizons/branch.hpp"
#include "tests/gui/driver.hpp"
#include "tests/horizons/rift.hpp"
#include "tests/support/files.hpp"
#include "widgets/stack_layers.hpp"
#include "widgets/theme.hpp"

namespace nipwave::gui {
namespace {

using testing::Contains;
using testing::HasSubstr;

class Interpretation : public WindowTest {
 protected:
  void open(const test::Canvas& canvas) {
    document().import("stack", shared(canvas.line));
    show("pick");
  }

  void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
    QTest::keyClick(&window, key, modifiers);
    settle();
  }

  void click(const char* plot, QPointF at, Qt::KeyboardModifiers modifiers = {}) {
    driver::click(find<Plot>(plot), at, modifiers);
    settle();
  }

  void pickOn(int section) {
    find<QComboBox>("pickSection").setCurrentIndex(section);
    settle();
  }

  const std::vector<Pick>& picks() { return document().horizons().at(0).picks; }

  /// Of a plane z = 500 + x tan(15 degrees) under 2000 m/s.
  static double depthAt(double x) { return 500 + x * std::tan(radians(15)); }
  static double stackTime(double x) { return depthAt(x) * std::cos(radians(15)) / 1000; }

  void openPlane() { open(test::Canvas().event(stackTime).attributes(stackTime)); }
};

TEST_F(Interpretation, AFaultIsDrawnMovedSavedAndErasedByMouseAndStopsTheTracker) {
  open(test::Canvas().event(test::plane(1)));
  press(Qt::Key_F);
  for (const QPointF at : {QPointF(1000, 0.4), QPointF(2000, 1.6), QPointF(2000, 0.6), QPointF(1000, 1.2)})
    click("pickPlot", at);
  EXPECT_THAT(notices, Contains(HasSubstr("F1 would cross itself")));
  press(Qt::Key_F);
  click("pickPlot", {1000, 0.4});
  driver::doubleClick(find<Plot>("pickPlot"), {2000, 1.6});
  ASSERT_EQ(document().faults().size(), 1);
  driver::drag(find<Plot>("pickPlot"), {{2000, 1.6}, {3000, 1.6}});
  EXPECT_NEAR(document().faults()[0].xAt(1).value(), 2000, 15);

  press(Qt::Key_T);
  click("pickPlot", {500, 1});
  EXPECT_NEAR(picks().back().x, 2000, 40);

  const test::ScratchFolder folder;
  const std::vector<Fault> drawn = document().faults();
  ASSERT_TRUE(window.session().saveTo(qt(folder / "a.nipwave")));
  window.session().open(qt(folder / "a.nipwave"));
  settle();
  EXPECT_EQ(document().faults(), drawn);
  EXPECT_EQ(std::ranges::count_if(picks(), &Pick::seed), 1);

  click("pickPlot", {2500, 1.3}, Qt::ControlModifier);
  EXPECT_TRUE(document().faults().empty());
  document().undoStack().undo();
  EXPECT_EQ(document().faults(), drawn);
}

TEST_F(Interpretation, AClickOnTheTimeImagePicksTheStackWithItsAttributes) {
  openPlane();
  pickOn(1);
  click("pickTimePlot", {1500, depthAt(1500) / 1000});
  ASSERT_EQ(picks().size(), 161);
  EXPECT_LT(test::worstError(picks(), stackTime), 0.001);
  EXPECT_NEAR(picks()[80].beta, 15, 0.01);
}

TEST_F(Interpretation, AStrokeOnTheDepthImageLandsOnTheStackAndMovesWithTheModel) {
  openPlane();
  const auto migrateAt = [this](double velocity) {
    document().import("model", shared(VelocityModel(LayeredModel{{{{velocity}, Interface({0, 4000}, {1900, 1900})}}})));
    window.workspace().steps().run("migrate-stack");
    settle();
  };
  migrateAt(2000);
  pickOn(2);
  driver::drag(find<Plot>("pickDepthPlot"), {{1000, depthAt(1000)}, {2000, depthAt(2000)}});
  settle();
  EXPECT_LT(test::worstError(picks(), stackTime), 0.001);
  EXPECT_NEAR(picks().front().x, 1000 + depthAt(1000) * std::tan(radians(15)), 40);
  EXPECT_EQ(branchesOf(document().horizons()[0]).size(), 1);

  find<QTabWidget>("lowerPane").setCurrentIndex(2);
  const auto firstDepth = [this] { return find<Plot>("depthProfile").series().at(0).points.at(0); };
  settle();
  const QPointF before = firstDepth();
  EXPECT_NEAR(before.y(), depthAt(before.x()), 2);
  migrateAt(2200);
  EXPECT_NEAR(firstDepth().y() / before.y(),
              1.1 * std::sqrt(1 - std::pow(1.1 * std::sin(radians(15)), 2)) / std::cos(radians(15)), 0.002);
}

TEST_F(Interpretation, AHorizonIsLockedHiddenAndFlattenedOn) {
  openPlane();
  click("pickPlot", {2000, stackTime(2000)});
  press(Qt::Key_L);
  click("pickPlot", {2000, stackTime(2000)}, Qt::ControlModifier);
  EXPECT_EQ(picks().size(), 161);
  EXPECT_THAT(notices, Contains(HasSubstr("H1 is locked")));
  press(Qt::Key_L);
  press(Qt::Key_H);
  click("pickPlot", {2000, stackTime(2000)}, Qt::ControlModifier);
  EXPECT_EQ(picks().size(), 161);
  press(Qt::Key_H);

  press(Qt::Key_F, Qt::ShiftModifier);
  EXPECT_GT(find<SectionPlot>("pickPlot").valueAt({200, stackTime(2000)}), 0.8);
  click("pickPlot", {200, stackTime(2000)}, Qt::ControlModifier);
  EXPECT_EQ(std::ranges::count(picks(), 200, &Pick::x), 0);
}

TEST_F(Interpretation, AMigratedSectionAloneGetsFaultsAndIsConvertedWithTypedVelocities) {
  open(test::Rift().canvas());
  driver::click(find<QPushButton>("run propose faults"));
  settle();
  ASSERT_EQ(document().faults().size(), 1);
  click("pickPlot", {500, 1.01});

  driver::click(find<QPushButton>("run convert"));
  settle();
  const QString message = find<QLabel>("notice").text();
  EXPECT_THAT(message.toStdString(), HasSubstr("1 horizons and 0 velocities. Give"));
  for (QPushButton* button : window.findChildren<QPushButton*>()) {
    if (button->text() == "Go to Velocities") driver::click(*button);
  }
  settle();
  ASSERT_EQ(window.focusWidget(), &find<QLineEdit>("velocities"));

  driver::type(*window.focusWidget(), "2400");
  driver::click(find<QPushButton>("run convert"));
  settle();
  EXPECT_GT(find<SectionPlot>("pickDepthPlot").valueAt({0, 1200}), 0.8);
}

TEST_F(Interpretation, TheEnvelopeIsALayerOfTheStack) {
  open(test::Canvas().event(test::plane(1), -2));
  for (QComboBox* box : window.currentView()->findChildren<QComboBox*>()) {
    if (auto* layers = dynamic_cast<LayerChooser*>(box)) layers->choose("envelope");
  }
  EXPECT_TRUE(
      QTest::qWaitFor([this] { return std::abs(find<SectionPlot>("pickPlot").valueAt({500, 1}) - 2) < 0.01; }, 60'000));
}

TEST_F(Interpretation, TextStaysReadableWhenTheThemeChanges) {
  for (const Theme theme : {Theme::Dark, Theme::Light}) {
    applyTheme(theme);
    settle();
    for (const QLabel* label : window.findChildren<QLabel*>()) {
      const int lightness = label->palette().windowText().color().lightness();
      // A label with a colour of its own may be of middling lightness, but never as light or dark as its background.
      const int middle = !label->styleSheet().contains("color") ? 128 : theme == Theme::Dark ? 90 : 165;
      EXPECT_EQ(lightness > middle, theme == Theme::Dark) << label->text().toStdString();
    }
  }
}

}  // namespace
}  // namespace nipwave::gui
