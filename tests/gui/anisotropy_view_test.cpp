#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QTableWidget>
#include <QUndoStack>

#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

using testing::HasSubstr;

class AnisotropyViewTest : public WindowTest {
 protected:
  AnisotropyViewTest() {
    load(synthesize(example("greenhorn"), {.snr = 20, .length = 100}),
         {.steps = {{"eta", {{"vmin", "2000"}, {"vmax", "4000"}, {"frequency", "25"}}}}});
    show("anisotropy");
    settle();
  }

  std::string cell(const QString& table, int row, int column) {
    return find<QTableWidget>(table).item(row, column)->text().toStdString();
  }
  int eventCount() { return find<QTableWidget>("events").rowCount(); }
  /// At the shale's t0, on the trace at 3000 m.
  double corrected(const QString& plot) { return find<SectionPlot>(plot).valueAt({3000, 0.7585}); }

  void press(const QString& button) {
    driver::click(find<QPushButton>(button));
    settle();
  }
};

TEST_F(AnisotropyViewTest, ShowsTheEventsAndEveryEstimatorBeforeAnythingIsPressed) {
  ASSERT_EQ(eventCount(), 3);
  EXPECT_NEAR(std::stod(cell("events", 0, 3)), 0.3409, 0.02);
  EXPECT_NEAR(std::stod(cell("events", 1, 6)), 0, 0.02);  // the sand is isotropic
  EXPECT_EQ(find<QTableWidget>("estimators").rowCount(), 5);
  EXPECT_GT(find<QTableWidget>("iterationTable").rowCount(), 2);
  EXPECT_GT(corrected("nonhyperbolic"), 0.7);
  EXPECT_LT(corrected("hyperbolic"), 0.3);
  EXPECT_THAT(notices, testing::IsEmpty());
}

TEST_F(AnisotropyViewTest, TheGathersFollowADragOnTheMapWhichCanBeUndone) {
  auto& map = find<Plot>("map");
  double whileDragging = absent;
  const auto watch = QObject::connect(&map, &Plot::hovered, [&] { whileDragging = corrected("nonhyperbolic"); });
  driver::drag(map, {{2500, 0.34}, {2400, 0.1}});
  QObject::disconnect(watch);
  EXPECT_LT(whileDragging, 0.3);
  settle();
  EXPECT_LT(corrected("nonhyperbolic"), 0.3);
  EXPECT_THAT(cell("events", 0, 7), HasSubstr("your values"));
  EXPECT_NEAR(std::stod(cell("events", 0, 3)), 0.3409, 0.02);
  press("refit");
  EXPECT_GT(corrected("nonhyperbolic"), 0.7);
  document().undoStack().undo();
  settle();
  EXPECT_LT(corrected("nonhyperbolic"), 0.3);
}

TEST_F(AnisotropyViewTest, EventsAreChosenRemovedAndPickedOnTheSpectrum) {
  driver::click(find<Plot>("spectrum"), {2731, 1.133});
  EXPECT_THAT(find<Plot>("map").caption().toStdString(), HasSubstr("E2"));
  press("remove");
  ASSERT_EQ(eventCount(), 2);
  driver::click(find<Plot>("spectrum"), {2850, 1.14});
  settle();
  ASSERT_EQ(eventCount(), 3);
  EXPECT_NEAR(std::stod(cell("events", 1, 1)), 1.1335, 0.002);
}

TEST_F(AnisotropyViewTest, PicksStayWithTheirGather) {
  press("remove");
  const int home = find<QSlider>("position").value();
  find<QSlider>("position").setValue(0);
  settle();
  EXPECT_EQ(eventCount(), 3);
  find<QSlider>("position").setValue(home);
  settle();
  EXPECT_EQ(eventCount(), 2);
  press("run eta find");
  EXPECT_EQ(eventCount(), 3);
}

TEST_F(AnisotropyViewTest, SaysWhyThereIsNoFigureOrNoGather) {
  driver::type(find<QLineEdit>("max-offset"), "900");
  settle();
  EXPECT_EQ(cell("events", 0, 3), "–");
  EXPECT_THAT(find<QLabel>("note").text().toStdString(), HasSubstr("too short"));
  driver::type(find<QLineEdit>("cdp"), "77");
  settle();
  EXPECT_THAT(find<QLabel>("hint").text().toStdString(), HasSubstr("no CDP 77"));
}

TEST_F(AnisotropyViewTest, AnalysesAlongHorizonsAndExportsTheResults) {
  document().editHorizons("Pick", {{"Shale", {{0, 0.76}, {100, 0.76}}}});
  settle();
  press("run eta line");
  ASSERT_TRUE(find<SectionPlot>("nmoStack").section());
  EXPECT_GT(find<SectionPlot>("nmoStack").valueAt({50, 0.7585}), 0.8);
  EXPECT_TRUE(find<Plot>("etaProfile").extent(Qt::Vertical).contains(0.35));

  const test::ScratchFolder folder;
  driver::answerFileDialog(folder / "eta.csv");
  trigger("Eta picks along the line");
  settle();
  EXPECT_THAT(test::contentOf(folder / "eta.csv"), HasSubstr("\nShale,5,100,0.75"));
  driver::answerFileDialog(folder / "nmo.sgy");
  trigger("This gather after NMO");
  settle();
  EXPECT_EQ(openSurvey(folder / "nmo.sgy").traceCount(), 100);

  EXPECT_FALSE(find<QLabel>("stale").isVisible());
  find<QComboBox>("method").setCurrentIndex(1);
  emit find<QComboBox>("method").activated(1);
  settle();
  EXPECT_TRUE(find<QLabel>("stale").isVisible());
}

}  // namespace
}  // namespace nipwave::gui
