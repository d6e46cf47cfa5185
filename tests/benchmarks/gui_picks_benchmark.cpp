#include <benchmark/benchmark.h>

#include <QGuiApplication>
#include <QPainter>

#include "widgets/picking/pick_painter.hpp"

namespace nipwave::gui {
namespace {

/// 50,000 picks in so many horizons on a 1600 x 900 canvas, with this share of the line in view.
void drawPicks(benchmark::State& state) {
  const int count = static_cast<int>(state.range(0)), length = 50000 / count;
  std::vector<std::vector<Pick>> horizons(count);
  for (int h = 0; h < count; ++h)
    for (int i = 0; i < length; ++i)
      horizons[h].push_back({1.0 * i / length, (h + 1 + std::sin(20.0 * i / length)) / (count + 1)});
  QImage canvas(1600, 900, QImage::Format_RGB32);
  Viewport viewport{.area = canvas.rect()};
  viewport.xMap.setPaintInterval(0, canvas.width());
  viewport.yMap.setPaintInterval(0, canvas.height());
  viewport.xMap.setScaleInterval(0, state.range(1) / 100.0);
  for ([[maybe_unused]] auto pass : state) {
    QPainter painter(&canvas);
    painter.setRenderHint(QPainter::Antialiasing);
    PickPainter picks(painter, viewport);
    for (const auto& horizon : horizons) {
      picks.thread(horizon, Qt::cyan);
      picks.beads(horizon, Qt::cyan, false);
      picks.label(horizon, "Horizon", Qt::cyan);
    }
  }
}

BENCHMARK(drawPicks)
    ->ArgNames({"horizons", "percent"})
    ->ArgsProduct({{5, 25}, {100, 5}})
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace nipwave::gui

int main(int count, char** words) {
  qputenv("QT_QPA_PLATFORM", "offscreen");
  benchmark::Initialize(&count, words);
  const QGuiApplication application(count, words);
  benchmark::RunSpecifiedBenchmarks();
}
