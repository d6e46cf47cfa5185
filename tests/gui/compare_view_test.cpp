#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

#include "tests/crs/lines.hpp"
#include "tests/gui/driver.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

using testing::HasSubstr;

/// The global and the sequential stack of Barros's plane, 0.72 s down at x = 300 m.
class CompareStacks : public WindowTest {
 protected:
  CompareStacks() {
    const Survey line = test::lineOf({.reflectors = {test::plane(300, 0.72, 10)}, .noise = 0.3});
    load(line);
    document().setSettings("stack", toSettings(test::usualOptions()));
    document().import("global", std::make_shared<StackedLine>(crsStack(line, test::usualOptions())));
    show("compare").prepare();
    settle();
  }

  const StackedLine& stack(int index) { return *document().project().resultsOf("stack")[index].as<StackedLine>(); }
  SectionPlot& side(const char* letter) { return find<SectionPlot>(QString("side") + letter); }

  void choose(const QString& list, const QString& item) {
    auto& box = find<QComboBox>(list);
    box.setCurrentIndex(box.findText(item));
    emit box.activated(box.currentIndex());
    settle();
  }
};

TEST_F(CompareStacks, ASecondSearchAppearsBesideTheActiveOneOnTheSameScaleAndZoom) {
  ASSERT_EQ(document().project().resultsOf("stack").size(), 2);
  EXPECT_EQ(document().stack().get(), &stack(0));
  EXPECT_EQ(stack(1).settings.at("search"), "sequential");
  EXPECT_EQ(side("A").section().get(), &stack(0).stack);
  EXPECT_EQ(side("B").section().get(), &stack(1).stack);
  EXPECT_EQ(side("A").valueRange(), side("B").valueRange());
  driver::wheel(side("B"), {300, 0.7}, 3);
  EXPECT_LT(side("A").range(Qt::Vertical).length(), 1);
  choose("layer B", "CMP stack");
  EXPECT_EQ(side("B").section().get(), &stack(1).byproducts.at("cmp_stack"));
  EXPECT_LT(side("A").range(Qt::Vertical).length(), 1);
  EXPECT_THAT(notices, testing::IsEmpty());
}

TEST_F(CompareStacks, TheDifferenceIsALessB) {
  choose("comparison", "Difference");
  EXPECT_FLOAT_EQ(side("A").valueAt({300, 0.72}), stack(0).stack(12, 180) - stack(1).stack(12, 180));
  choose("layer B", "Coherence");
  EXPECT_THAT(side("A").caption().toStdString(), HasSubstr("same kind"));
}

TEST_F(CompareStacks, DraggingTheWipeUncoversTheOtherSectionWithoutPanning) {
  choose("layer B", "Coherence");
  choose("comparison", "Wipe");
  const auto isGrey = [&](double x) {
    const QColor colour = side("A").canvas()->grab().toImage().pixelColor(side("A").toPixel({x, 1.0}).toPoint());
    return colour.red() == colour.blue() && colour.red() == colour.green();
  };
  EXPECT_TRUE(isGrey(200));
  EXPECT_FALSE(isGrey(400));
  const Interval before = side("A").range(Qt::Horizontal);
  driver::drag(side("A"), {{300, 0.3}, {500, 0.3}});
  settle();
  EXPECT_TRUE(isGrey(400));
  EXPECT_EQ(side("A").range(Qt::Horizontal), before);
}

TEST_F(CompareStacks, FlickerAlternatesTheSides) {
  choose("comparison", "Flicker");
  EXPECT_TRUE(QTest::qWaitFor([&] { return side("A").caption() == "B: sequential"; }));
  EXPECT_TRUE(QTest::qWaitFor([&] { return side("A").caption() == "A: global"; }));
}

TEST_F(CompareStacks, AClickShowsTheSemblanceWithEachAnswerAndTheGathers) {
  driver::click(side("B"), {400, 0.738});
  settle();
  const auto& map = find<SectionPlot>("semblanceMap");
  EXPECT_THAT(map.caption().toStdString(), HasSubstr("CDP 17"));
  ASSERT_EQ(map.series().size(), 2);
  const QPointF answer = map.series()[0].points[0];
  EXPECT_NEAR(answer.x(), 0.1736, 0.005);
  EXPECT_NEAR(answer.y(), 0.9698, 0.02);
  EXPECT_GT(map.valueAt(answer), 0.9 * map.valueRange().high);

  find<QCheckBox>("flatten").setChecked(true);
  settle();
  const auto& gathers = find<SectionPlot>("apertureGathers");
  double sum = 0;
  for (const Station& trace : gathers.section()->stations()) sum += gathers.valueAt({trace.x, 0.736});
  EXPECT_NEAR(sum / gathers.section()->traceCount(), 0.9, 0.15);
}

TEST_F(CompareStacks, TheHorizonGivesEachRunsCoherenceAndVelocities) {
  Horizon horizon{"Top"};
  for (int x = 150; x <= 450; x += 25) horizon.picks.push_back({1.0 * x, test::plane(300, 0.72, 10)(x, 0)});
  document().editHorizons("Pick", {horizon});
  settle();
  const auto& table = find<QTableWidget>("runs");
  ASSERT_EQ(table.rowCount(), 2);
  EXPECT_THAT(table.horizontalHeaderItem(2)->text().toStdString(), HasSubstr("Top"));
  EXPECT_GE(table.item(0, 2)->text().toDouble(), table.item(1, 2)->text().toDouble());
  EXPECT_GT(table.item(1, 2)->text().toDouble(), 0.5);
  EXPECT_EQ(table.item(1, 3)->text().toStdString(), "Sequential");
  const auto& curves = find<Plot>("horizonVelocities").series();
  ASSERT_EQ(curves.size(), 2);
  for (const QPointF& point : curves[0].points) EXPECT_NEAR(point.y(), 2031, 20);
}

TEST_F(CompareStacks, AChangedParameterPreviewsTheVisiblePartAndACancelledRunChangesNothing) {
  side("A").zoomTo({200, 400}, {0.6, 0.9});
  driver::type(find<QLineEdit>("midpoint-aperture"), "50");
  settle();
  EXPECT_EQ(side("B").caption().toStdString(), "B: Preview");
  EXPECT_EQ(side("B").section()->traceCount(), 9);
  EXPECT_EQ(side("A").range(Qt::Horizontal), (Interval{200, 400}));
  driver::click(find<QPushButton>("run compare"));
  driver::click(find<QPushButton>("run compare"));
  settle();
  EXPECT_EQ(document().project().resultsOf("stack").size(), 2);
  driver::click(find<QPushButton>("run compare"));
  settle();
  EXPECT_EQ(side("B").section().get(), &stack(2).stack);
}

TEST_F(CompareStacks, ALoneStackIsSetAgainstThePreviewsStack) {
  document().remove(document().project().resultsOf("stack")[1].value);
  settle();
  driver::type(find<QLineEdit>("midpoint-aperture"), "50");
  settle();
  EXPECT_EQ(side("B").caption().toStdString(), "B: Preview");
  EXPECT_EQ(side("A").valueRange(), side("B").valueRange());
}

TEST_F(CompareStacks, RemovingStacksLeavesNoTraceOfThem) {
  document().remove(document().project().resultsOf("stack")[1].value);
  settle();
  EXPECT_EQ(side("B").section().get(), &stack(0).events[0].coherence);
  document().remove(document().project().resultsOf("stack")[0].value);
  settle();
  EXPECT_FALSE(side("A").section());
  EXPECT_THAT(notices, testing::IsEmpty());
}

}  // namespace
}  // namespace nipwave::gui
