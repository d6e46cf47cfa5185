#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>
#include <QUndoStack>

#include "nipwave/workflow/steps/tomography.hpp"
#include "tests/gui/driver.hpp"
#include "tests/tomography/small_earth.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

class VelocityViewTest : public WindowTest {
 protected:
  VelocityViewTest() {
    load(test::SmallEarth::shared().line);
    show("velocity");
    EXPECT_THAT(find<QLabel>("hint").text().toStdString(), testing::HasSubstr("Stack the line first"));
    document().import("stack", shared(test::SmallEarth::shared().stack));
    document().setSettings("tomography", {{"iterations", "1"}});
    press("run tomography");
  }

  void press(const char* button) {
    settle();
    driver::click(find<QPushButton>(button));
    settle();
  }

  void choose(const char* box, int index) {
    find<QComboBox>(box).setCurrentIndex(index);
    emit find<QComboBox>(box).activated(index);
    settle();
  }

  SectionPlot& map() { return find<SectionPlot>("velocityMap"); }
  Steering steering() { return steeringOf(document().project()); }
};

TEST_F(VelocityViewTest, ShowsEachMapAndGoesBackToAnIteration) {
  EXPECT_NEAR(map().valueAt({1000, 600}), test::SmallEarth::rock.at({1000, 600}), 40);
  EXPECT_FALSE(find<SectionPlot>("velocityGather").series().empty());
  choose("velocityMapKind", 1);
  EXPECT_GT(map().valueAt({1000, 600}), 10);
  choose("velocityMapKind", 2);
  EXPECT_GT(map().valueAt({0, 600}), 2 * map().valueAt({1000, 600}));
  choose("velocityMapKind", 5);
  const auto [low, high] = std::ranges::minmax(map().section()->values());
  EXPECT_NEAR(low, -0.9, 0.6);
  EXPECT_NEAR(high, 0.9, 0.6);

  choose("comparedIteration", 1);
  EXPECT_TRUE(find<SectionPlot>("comparedImage").isVisible());
  EXPECT_NE(find<SectionPlot>("comparedImage").section(), nullptr);
  driver::click(find<Plot>("iterationsPlot"), {1, 0.5});
  press("useIteration");
  EXPECT_EQ(*document().model(), document().project().active<Tomography>()->iterations[0].model);
}

TEST_F(VelocityViewTest, ABoundThatIsDrawnMakesTheResultStaleIsObeyedAndCanBeUndone) {
  find<QSpinBox>("lowestVelocity").setValue(1800);
  find<QSpinBox>("highestVelocity").setValue(1800);
  press("boundVelocity");
  driver::drag(map(), {{600, 400}, {1400, 400}, {1400, 750}, {600, 750}});
  settle();
  EXPECT_TRUE(find<QLabel>("stale").isVisible());
  press("runFromHere");
  EXPECT_NEAR(document().model()->velocityAt(1000, 580), 1800, 10);
  EXPECT_FALSE(find<QLabel>("stale").isVisible());

  document().undoStack().undo();
  EXPECT_EQ(document().project().active<StartingModel>(), nullptr);
  document().undoStack().undo();
  EXPECT_EQ(steering(), Steering());
}

TEST_F(VelocityViewTest, TheDepthViewPlotsTheErrorsOfAllEventsOfAGrid) {
  VelocityModel fast = *document().model();
  for (float& value : fast.grid->values) value *= 1.04F;
  document().import("fast", shared(fast));
  show("depth").prepare();
  settle();
  const QPolygonF dots = find<Plot>("flatnessPlot").series().at(1).points;
  ASSERT_GT(dots.size(), 30);
  EXPECT_GT(std::ranges::count_if(dots, [](QPointF dot) { return dot.y() > 1; }), dots.size() / 2);
}

TEST_F(VelocityViewTest, AMarkedHorizonCanBeUntickedAfterItIsDeleted) {
  document().editHorizons("Pick", {{"Top", {{500, 0.5}}}});
  settle();
  auto& list = find<QListWidget>("sharpHorizons");
  list.item(0)->setCheckState(Qt::Checked);
  document().editHorizons("Delete", {});
  settle();
  EXPECT_THAT(steering().sharpHorizons, testing::ElementsAre("Top"));
  ASSERT_EQ(list.count(), 1);
  list.item(0)->setCheckState(Qt::Unchecked);
  EXPECT_EQ(steering(), Steering());
}

TEST_F(VelocityViewTest, DragsCorrectAMoveoutAndSwitchPicksOff) {
  press("correctMoveout");
  driver::drag(find<SectionPlot>("velocityGather"), {{200, 602}, {800, 632}});
  ASSERT_EQ(steering().corrections.size(), 1U);
  EXPECT_NEAR(steering().corrections[0].position.z, 600, 3);
  EXPECT_NEAR(steering().corrections[0].shift, 32, 4);

  choose("velocityMapKind", 4);
  const auto used = map().series()[0].points.size();
  driver::drag(map(), {{500, 0.5}, {1500, 0.5}, {1500, 1}, {500, 1}});
  settle();
  EXPECT_LT(map().series()[0].points.size(), used - 20);
}

}  // namespace
}  // namespace nipwave::gui
