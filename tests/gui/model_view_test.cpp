#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>
#include <QUndoStack>

#include "nipwave/inversion/inversion.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"
#include "tests/support/model_picks.hpp"
#include "tests/support/models.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

class ModelViewTest : public WindowTest {
 protected:
  ModelViewTest() {
    Project project;
    project.steps["invert"] = {{"v0", "1600"}};
    document().reset(project);
    document().editHorizons("Pick", test::withPickNoise(test::exactPicks(test::bowTieModel(), {121, 50}), 0.3, 1));
    show("model");
    invert();
  }

  void invert() {
    driver::click(find<QPushButton>("run invert"));
    settle();
  }

  void editPicks(const std::function<void(std::vector<Horizon>&)>& edit) {
    std::vector<Horizon> horizons = document().horizons();
    edit(horizons);
    document().editHorizons("Edit", horizons);
    settle();
  }

  void choose(const QString& box, const QString& text) {
    auto& combo = find<QComboBox>(box);
    ASSERT_GE(combo.findText(text), 0) << text.toStdString();
    combo.setCurrentText(text);
    emit combo.activated(combo.currentIndex());
    settle();
  }

  const Result& result() { return *document().project().activeResult("model"); }
  LayeredModel model() { return document().model()->layered(); }
  const Inversion& details() { return *result().details.as<Inversion>(); }
  std::string label(const QString& name) { return find<QLabel>(name).text().toStdString(); }
};

TEST_F(ModelViewTest, ShowsTheVelocitiesAndTheTableOfLayers) {
  EXPECT_NEAR(find<SectionPlot>("modelPlot").valueAt({3000, 800}), 2100, 10);
  EXPECT_NEAR(find<SectionPlot>("modelPlot").valueAt({3000, 1600}), 2800, 15);
  const auto& table = find<QTableWidget>("layerTable");
  ASSERT_EQ(table.rowCount(), 3);
  EXPECT_EQ(table.item(1, 0)->text().toStdString(), "B");
  EXPECT_THAT(table.item(1, 2)->text().toStdString(), HasSubstr("±"));
}

TEST_F(ModelViewTest, FollowsAnEditOfThePicksAndItsUndoing) {
  const LayeredModel before = model();
  editPicks([](auto& horizons) {
    for (Pick& pick : horizons[2].picks) pick.t0 += 0.05;
  });
  EXPECT_EQ(document().project().resultsOf("model").size(), 1);
  EXPECT_GT(model().layers[2].base.depthAt(3000), before.layers[2].base.depthAt(3000) + 20);
  EXPECT_FALSE(find<QLabel>("stale").isVisible());
  document().undoStack().undo();
  settle();
  EXPECT_EQ(model(), before);
}

TEST_F(ModelViewTest, IsMarkedStaleWhenItDoesNotFollow) {
  find<QCheckBox>("followPicks").click();
  editPicks([](auto& horizons) { horizons.erase(horizons.begin()); });
  EXPECT_EQ(model().layerCount(), 3);
  EXPECT_THAT(label("stale"), HasSubstr("picks have changed"));
}

TEST_F(ModelViewTest, AWildPickIsShownAndAClickOnItsResidualSelectsIt) {
  editPicks([](auto& horizons) { horizons[2].picks[30].t0 += 0.1; });
  EXPECT_THAT(label("modelNotes"), HasSubstr("C\n• Picks dropped because t0 or beta is far off: 1."));
  choose("modelCheck", "t0 residuals");
  auto& plot = find<Plot>("fitPlot");
  ASSERT_EQ(plot.series().back().points.size(), 1);
  driver::click(plot, plot.series().back().points.front());
  EXPECT_THAT(document().selection(), ElementsAre(PickId{2, 30}));
  trigger("Switch the selected picks off");
  settle();
  EXPECT_EQ(details().layers[2].picks[30].status, PickStatus::Disabled);
}

TEST_F(ModelViewTest, AClickOnARaySelectsItsPick) {
  auto& plot = find<Plot>("modelPlot");
  const std::vector<Point> ray = details().layers[2].picks[60].ray;
  const Point onRay = 0.5 * (ray[0] + ray[1]);
  plot.zoomTo({onRay.x - 200, onRay.x + 200}, {0, 2000});
  settle();
  driver::click(plot, {onRay.x, onRay.z});
  EXPECT_THAT(document().selection(), ElementsAre(PickId{2, 60}));
}

TEST_F(ModelViewTest, ALayerThatFailsIsNamedAndThoseAboveStay) {
  editPicks([](auto& horizons) { horizons[2].picks.resize(2); });
  EXPECT_EQ(model().layerCount(), 2);
  EXPECT_THAT(label("stale"), HasSubstr("horizon 'C', cannot be solved. It has too few picks"));
  editPicks([](auto& horizons) { horizons[0].picks.resize(2); });
  EXPECT_EQ(model().layerCount(), 2);
  EXPECT_THAT(label("stale"), HasSubstr("horizon 'A', cannot be solved"));
}

TEST_F(ModelViewTest, AFixedVelocityMakesASecondModelToCompareWithTheFirst) {
  const QString first = qt(result().name);
  choose("ruleLayer", "C");
  choose("ruleLaw", "Constant");
  driver::type(find<QLineEdit>("ruleBound0"), "2940");
  invert();
  ASSERT_EQ(document().project().resultsOf("model").size(), 2);
  EXPECT_EQ(model().layers[2].law.v0, 2940);
  choose("referenceModel", first);
  choose("modelField", "Difference");
  EXPECT_NEAR(find<SectionPlot>("modelPlot").valueAt({3000, 1600}), 5, 0.5);

  trigger("Velocity profile");
  settle();
  driver::hover(find<Plot>("modelPlot"), {4000, 500});
  const auto& profiles = find<Plot>("profilePlot").series();
  ASSERT_EQ(profiles.size(), 2);
  EXPECT_EQ(profiles[0].points.back().x(), 2940);
  EXPECT_NEAR(profiles[1].points[3].y(), test::bowTieModel().layers[1].base.depthAt(4000), 10);
}

TEST_F(ModelViewTest, AKeptCopyDoesNotFollowThePicks) {
  const LayeredModel before = model();
  driver::click(find<QPushButton>("keepModel"));
  editPicks([](auto& horizons) { horizons.pop_back(); });
  EXPECT_EQ(model().layerCount(), 2);
  EXPECT_EQ(document().project().resultsOf("model").at(1).as<VelocityModel>()->layered(), before);
  EXPECT_THAT(find<QComboBox>("referenceModel").currentText().toStdString(), HasSubstr("kept"));
}

TEST_F(ModelViewTest, AReopenedModelGetsItsResidualsBackUnchanged) {
  Project saved = document().project();
  for (Result& stored : saved.results) stored.details = {};
  document().reset(saved);
  settle();
  EXPECT_GT(find<Plot>("fitPlot").series().at(1).points.size(), 100);
  EXPECT_FALSE(document().modified());
}

TEST_F(ModelViewTest, EveryCheckDrawsTheThreeHorizons) {
  for (const char* check : {"t0 residuals", "β residuals", "Focusing by ray", "Predicted β", "Predicted K_NIP"}) {
    choose("modelCheck", check);
    const auto dotted = [](const Series& one) { return one.style == Series::Style::Dots && one.points.size() > 100; };
    EXPECT_EQ(std::ranges::count_if(find<Plot>("fitPlot").series(), dotted), 3) << check;
  }
  choose("modelCheck", "t0 on the stack");
  EXPECT_EQ(find<Plot>("predictionPlot").series().size(), 6);
  choose("modelField", "Ray coverage");
  EXPECT_GT(find<SectionPlot>("modelPlot").valueAt({3000, 200}), find<SectionPlot>("modelPlot").valueAt({3000, 1600}));
}

TEST_F(ModelViewTest, WritesAOnePageReport) {
  const test::ScratchFolder folder;
  driver::answerFileDialog(folder / "report.pdf");
  trigger("Model report");
  settle();
  const QByteArray pdf = QByteArray::fromStdString(test::contentOf(folder / "report.pdf"));
  EXPECT_TRUE(pdf.startsWith("%PDF"));
  EXPECT_EQ(pdf.count("/Type /Page\n"), 1);
}

TEST_F(ModelViewTest, ImportsAModelAndNamesTheFaultOfAMalformedOne) {
  const test::ScratchFolder folder;
  writeModel(folder / "other.json", test::lateralModel());
  driver::answerFileDialog(folder / "other.json");
  trigger("Model file");
  settle();
  EXPECT_EQ(model(), test::lateralModel());
  driver::answerFileDialog(folder.write("bad.json", R"({"layers": [{"v0": 1500}]})"));
  trigger("Model file");
  settle();
  EXPECT_THAT(notices, Contains(HasSubstr("bad.json: layer 1: The key \"gradient_x\" is missing")));
  EXPECT_EQ(document().project().resultsOf("model").size(), 2);
}

}  // namespace
}  // namespace nipwave::gui
