// The time from an edit until the window has painted the model, the image or the gather that follows from it.
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "nipwave/workflow/steps/tomography.hpp"
#include "tests/benchmarks/window.hpp"
#include "tests/support/model_picks.hpp"
#include "widgets/section_plot.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QElapsedTimer>
#include <QLineEdit>
#include <QListWidget>

namespace nipwave::gui {
namespace {

void paintNextModel(MainWindow& window) {
  const Document& document = window.workspace().document();
  waitWhile([&] { return !document.model() || document.isStale(*document.project().activeResult("model")); });
  QApplication::processEvents();
  window.repaint();
}

void pickEdit(benchmark::State& state, const char* name) {
  MainWindow window;
  window.show();
  Document& document = window.workspace().document();
  Project project;
  project.steps["invert"] = {{"v0", "1500"}};
  document.reset(project);
  auto horizons = test::withPickNoise(test::exactPicks(example(name).model, {401, 25}), 1, 1);
  document.editHorizons("Pick", horizons);
  window.showView("model");
  window.currentView()->prepare();
  paintNextModel(window);
  for ([[maybe_unused]] auto turn : state) {
    horizons[1].picks[200].t0 += 1e-4;
    document.editHorizons("Move", horizons);
    paintNextModel(window);
  }
  window.session().close();
}

BENCHMARK_CAPTURE(pickEdit, syncline, "syncline")->UseRealTime()->Iterations(20);
BENCHMARK_CAPTURE(pickEdit, lateral, "lateral")->UseRealTime()->Iterations(20);

/// The time until the Pick view has painted a first depth image, on the project that is the program's argument or else
/// on an example. Without `grid`, the layers are the model and a stretch of a horizon is moved; with it, the
/// tomography's model is and a bound on its velocity changes.
void liveImage(benchmark::State& state, bool grid) {
  MainWindow window;
  window.show();
  const QStringList words = QApplication::arguments();
  words.size() > 1 ? window.session().open(words[1]) : window.session().openExample("raw");
  waitForJobs(window);
  window.workspace().steps().runWholeJob();
  waitForJobs(window);
  Document& document = window.workspace().document();
  document.activate(document.project().madeBy(grid ? "tomography" : "invert", "model")->value);
  window.showView("pick");
  window.findChild<QComboBox*>("pickSection")->setCurrentText("Depth image");
  window.findChild<QCheckBox*>("liveImage")->setChecked(true);
  waitForJobs(window);

  const Interval x = document.model()->xRange();
  const double z = document.model()->deepest() / 2, near = x.length() / 10;
  double sign = 1;
  QElapsedTimer untilFull;
  for ([[maybe_unused]] auto turn : state) {
    untilFull.start();
    sign = -sign;
    if (grid) {
      const double velocity = (1 + 0.1 * sign) * document.model()->velocityAt(x.low + near, z);
      const Polygon box{{x.centre() - near, z}, {x.centre() + near, z}, {x.centre(), 1.4 * z}};
      document.setSettings(steeringKey, settingsOf(Steering{.bounds = {{box, {velocity, velocity}}}}));
    } else {
      std::vector<Horizon> horizons = document.horizons();
      for (Pick& pick : horizons[1].picks)
        pick.t0 += 0.01 * sign * std::exp(-std::pow((pick.x - x.centre()) / near, 2));
      document.editHorizons("Move", horizons);
    }
    waitWhile([&] { return !document.preview<MigratedImage>(); });
    QApplication::processEvents();
    window.repaint();
    state.PauseTiming();
    waitForJobs(window);
    state.counters["until_judged_s"] = static_cast<double>(untilFull.elapsed()) / 1000;
    state.ResumeTiming();
  }
  window.session().close();
}

BENCHMARK_CAPTURE(liveImage, picks, false)->UseRealTime()->Iterations(3);
BENCHMARK_CAPTURE(liveImage, velocity, true)->UseRealTime()->Iterations(3);

/// The time until the Flow view has painted a gather with another window of the AGC, on the line that is the program's
/// argument or else on an example.
void flowEdit(benchmark::State& state) {
  MainWindow window;
  window.show();
  const QStringList words = QApplication::arguments();
  words.size() > 1 ? window.session().open(words[1]) : window.session().openExample("raw");
  waitForJobs(window);
  window.showView("flow");
  waitForJobs(window);
  auto* operators = window.findChild<QListWidget*>("operators");
  operators->setCurrentItem(operators->findItems("AGC", Qt::MatchExactly).at(0));
  waitForJobs(window);
  const auto* after = window.findChild<SectionPlot*>("afterPlot");
  double length = 0.2;
  for ([[maybe_unused]] auto turn : state) {
    const auto before = after->section();
    auto* field = window.currentView()->findChild<QLineEdit*>("window");
    field->setText(QString::number(length += 0.01));
    field->setModified(true);
    emit field->editingFinished();
    waitWhile([&] { return after->section() == before; });
    window.repaint();
    state.PauseTiming();
    waitForJobs(window);
    state.ResumeTiming();
  }
  window.session().close();
}

BENCHMARK(flowEdit)->UseRealTime()->Iterations(10);

}  // namespace
}  // namespace nipwave::gui

int main(int argc, char** argv) { nipwave::gui::runWindowBenchmarks(argc, argv); }
