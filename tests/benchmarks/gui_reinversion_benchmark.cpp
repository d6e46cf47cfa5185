// The time from an edit of one pick until the Model view has painted the model that follows from it.
#include <benchmark/benchmark.h>

#include <QApplication>
#include <QTemporaryDir>

#include "app/gui/shell/main_window.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/support/model_picks.hpp"

namespace nipwave::gui {
namespace {

void paintNextModel(MainWindow& window) {
  const Document& document = window.workspace().document();
  while (!document.model() || document.isStale(*document.project().activeResult("model"))) {
    QApplication::processEvents(QEventLoop::WaitForMoreEvents);
  }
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

}  // namespace
}  // namespace nipwave::gui

int main(int argc, char** argv) {
  const QTemporaryDir home;  // keeps the user's settings and recovery files out of it
  for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"}) qputenv(name, home.path().toLocal8Bit());
  qputenv("QT_QPA_PLATFORM", "offscreen");
  const QApplication application(argc, argv);
  benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
