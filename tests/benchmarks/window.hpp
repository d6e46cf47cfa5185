#pragma once

#include <benchmark/benchmark.h>
#include <QApplication>
#include <QTemporaryDir>

#include "app/gui/shell/main_window.hpp"

namespace nipwave::gui {

/// Runs the event loop for as long as `waiting` holds.
inline void waitWhile(const std::function<bool()>& waiting) {
  while (waiting()) QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

/// Until every job has ended, and so has every job that those have led to.
inline void waitForJobs(MainWindow& window) {
  do {
    waitWhile([&] { return !window.workspace().jobs().idle(); });
    for (int turn = 0; turn < 3; ++turn) QApplication::processEvents();
  } while (!window.workspace().jobs().idle());
}

/// The whole of `main` for a benchmark of the window, which draws off screen.
inline void runWindowBenchmarks(int& argc, char** argv) {
  const QTemporaryDir home;  // keeps the user's settings and recovery files out of it
  for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"}) qputenv(name, home.path().toLocal8Bit());
  qputenv("QT_QPA_PLATFORM", "offscreen");
  qputenv("QT_LOGGING_RULES", "default.warning=false");
  benchmark::Initialize(&argc, argv);
  const QApplication application(argc, argv);
  benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
  benchmark::RunSpecifiedBenchmarks();
}

}  // namespace nipwave::gui
