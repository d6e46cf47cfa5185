// The time to draw one frame of a 20,000 x 3,000 section in a 1,600 x 900 plot, while panning and zooming.
#include <benchmark/benchmark.h>

#include <QApplication>
#include <random>

#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

std::shared_ptr<const Section> largeSection() {
  static const auto section = [] {
    auto made = std::make_shared<Section>(Sampling(20'000, 12.5), Sampling(3'000, 0.002), LengthUnit::Metre);
    std::minstd_rand random(1);
    std::uniform_real_distribution<float> noise(-1, 1);
    std::ranges::generate(made->values(), [&] { return noise(random); });
    return made;
  }();
  return section;
}

/// The argument is the percentage of each axis that is in view.
void frame(benchmark::State& state, Display::Mode mode) {
  SectionPlot plot;
  plot.resize(1600, 900);
  plot.setSection(largeSection());
  plot.setDisplay({.mode = mode});
  plot.show();
  const Interval x = plot.extent(Qt::Horizontal);
  const Interval t = plot.extent(Qt::Vertical);
  int step = 0;
  for ([[maybe_unused]] auto turn : state) {
    const double share = static_cast<double>(state.range(0)) / 100 * (1 - 0.001 * (++step % 20));
    plot.zoomTo({x.low, x.low + share * x.length()}, {t.low, t.low + share * t.length()});
    plot.replot();
    QApplication::processEvents();
  }
}

BENCHMARK_CAPTURE(frame, density, Display::Mode::Density)->Arg(100)->Arg(50)->Arg(10)->Arg(1)->UseRealTime();
BENCHMARK_CAPTURE(frame, wiggle, Display::Mode::Wiggle)->Arg(100)->Arg(10)->UseRealTime();

}  // namespace
}  // namespace nipwave::gui

int main(int argc, char** argv) {
  qputenv("QT_QPA_PLATFORM", "offscreen");
  const QApplication application(argc, argv);
  benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
