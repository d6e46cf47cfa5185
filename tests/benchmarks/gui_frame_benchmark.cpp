// The time to draw one frame while panning and zooming, in the Pick view of a 1,920 x 1,080 window: a section of
// 20,000 x 3,000 samples with 50,000 picks, and the active horizon's curves below it. Also the time from a
// click in the Compare view until the inspected sample is painted.
#include <benchmark/benchmark.h>

#include <QApplication>
#include <QMouseEvent>
#include <random>

#include "app/gui/shell/main_window.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "nipwave/workflow/line.hpp"
#include "tests/benchmarks/window.hpp"
#include "widgets/display_bar.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

std::shared_ptr<const StackedLine> largeStack() {
  auto line = std::make_shared<StackedLine>();
  line->stack = Section(Sampling(20'000, 12.5), Sampling(3'000, 0.002), LengthUnit::Metre);
  std::minstd_rand random(1);
  std::uniform_real_distribution<float> noise(-1, 1);
  std::ranges::generate(line->stack.values(), [&] { return noise(random); });
  return line;
}

std::vector<Horizon> manyPicks() {
  std::vector<Horizon> horizons;
  for (int number = 1; number <= 5; ++number) {
    Horizon& horizon = horizons.emplace_back(Horizon{"H" + std::to_string(number)});
    for (int i = 0; i < 10'000; ++i) {
      const double phase = i / 500.0 + number;
      const double t0 = 0.6 * number - 0.35 + 0.2 * std::sin(phase);
      horizon.picks.push_back({.x = 25.0 * i, .t0 = t0, .beta = std::cos(phase), .kNip = 1 / (1000 * t0)});
    }
  }
  return horizons;
}

void settle(MainWindow& window) {
  for (int quiet = 0; quiet < 10; quiet = window.workspace().jobs().idle() ? quiet + 1 : 0) {
    QApplication::processEvents();
  }
}

/// The argument is the percentage of each axis that is in view.
void frame(benchmark::State& state, Display::Mode mode) {
  static const auto stack = largeStack();
  MainWindow window;
  window.resize(1920, 1080);
  window.show();
  window.workspace().document().import("large", stack);
  window.workspace().document().editHorizons("Pick", manyPicks());
  window.showView("pick");
  window.currentView()->findChild<DisplayBar*>()->setDisplay({.mode = mode});
  settle(window);
  auto& plot = *window.findChild<SectionPlot*>("pickPlot");
  const Interval x = plot.extent(Qt::Horizontal);
  const Interval t = plot.extent(Qt::Vertical);
  int step = 0;
  for ([[maybe_unused]] auto turn : state) {
    const double share = static_cast<double>(state.range(0)) / 100 * (1 - 0.001 * (++step % 20));
    plot.zoomTo({x.low, x.low + share * x.length()}, {t.low, t.low + share * t.length()});
    settle(window);
  }
  window.session().close();
}

void inspect(benchmark::State& state) {
  MainWindow window;
  window.show();
  Project project = exampleProject("dip");
  openLine(project);
  window.workspace().document().reset(project);
  window.view("section")->prepare();
  settle(window);
  window.showView("compare");
  settle(window);
  Plot& plot = *window.findChild<Plot*>("sideA");
  double x = 6000;
  for ([[maybe_unused]] auto turn : state) {
    const QPointF at = plot.toPixel({x += 100, 2.5});
    for (const auto kind : {QEvent::MouseButtonPress, QEvent::MouseButtonRelease}) {
      QMouseEvent event(kind, at, at, Qt::LeftButton, {}, {});
      QApplication::sendEvent(plot.canvas(), &event);
    }
    if (window.workspace().jobs().idle()) state.SkipWithError("the click started no inspection");
    settle(window);
  }
  window.session().close();
}

BENCHMARK(inspect)->Iterations(30)->UseRealTime();
BENCHMARK_CAPTURE(frame, density, Display::Mode::Density)->Arg(100)->Arg(50)->Arg(10)->Arg(1)->UseRealTime();
BENCHMARK_CAPTURE(frame, wiggle, Display::Mode::Wiggle)->Arg(100)->Arg(50)->Arg(10)->Arg(1)->UseRealTime();

}  // namespace
}  // namespace nipwave::gui

int main(int argc, char** argv) { nipwave::gui::runWindowBenchmarks(argc, argv); }
