// Peak memory, and the longest pause of the event loop, while the window stacks, picks, inverts and images a long line
// within its default budget. The arguments are the line's file, which is made unless it exists, and its length in km.
#include <sys/resource.h>

#include <QElapsedTimer>

#include "app/gui/shell/preferences.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/benchmarks/window.hpp"

namespace nipwave::gui {
namespace {

/// The syncline example's spread over flat layers, which have no seam where a long line repeats its shots.
void writeFlatLine(const std::filesystem::path& path, double length) {
  Example definition = example("syncline");
  for (Layer& layer : definition.model.layers) layer.base = Interface({0, 1e4}, std::vector(2, layer.base.depthAt(0)));
  writeSurvey(path, synthesize(definition, {.length = length}), {});
}

void longLine(benchmark::State& state) {
  const QStringList words = QApplication::arguments();
  if (words.size() < 3) return state.SkipWithError("Give a file and a length.");
  if (!std::filesystem::exists(pathOf(words[1]))) writeFlatLine(pathOf(words[1]), 1000 * words[2].toDouble());
  applyMemory(preferredMemory());
  MainWindow window;
  window.show();
  QObject::connect(&window.workspace(), &Workspace::noticed,
                   [](const Notice& notice) { std::puts(qUtf8Printable(notice.text)); });
  QElapsedTimer sinceTick;
  qint64 longestPause = 0;
  QTimer ticker;
  ticker.callOnTimeout([&] { longestPause = std::max(longestPause, sinceTick.restart()); });
  const auto measure = [&](const char* view, const std::function<void()>& start) {
    QElapsedTimer clock;
    clock.start();
    sinceTick.start();
    ticker.start(10);
    window.showView(view);
    start();
    waitForJobs(window);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("%-8s %6.1f s   peak so far %5ld MB   longest pause %5lld ms\n", view,
                static_cast<double>(clock.elapsed()) / 1000, usage.ru_maxrss * 1024 / 1'000'000,
                std::max(std::exchange(longestPause, 0), sinceTick.elapsed()));
    std::fflush(stdout);
  };
  StepJobs& steps = window.workspace().steps();
  for ([[maybe_unused]] auto pass : state) {
    measure("data", [&] { window.session().open(words[1]); });
    measure("section", [&] { steps.run("stack"); });
    measure("pick", [&] { steps.run("track"); });
    measure("model", [&] { window.currentView()->prepare(); });
    measure("depth", [&] { steps.run("migrate-depth"); });
  }
  if (!window.workspace().document().project().madeBy("migrate-depth")) state.SkipWithError("No image was made.");
  window.session().close();
}

BENCHMARK(longLine)->UseRealTime()->Iterations(1);

}  // namespace
}  // namespace nipwave::gui

int main(int argc, char** argv) { nipwave::gui::runWindowBenchmarks(argc, argv); }
