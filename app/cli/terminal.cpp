#include "app/cli/terminal.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdio>

namespace nipwave::cli {
namespace {

std::atomic<bool> interrupted = false;

void onInterrupt(int number) {
  interrupted = true;
  std::signal(number, SIG_DFL);
}

void printOver(std::FILE* stream, const std::string& line) {
  if (isatty(STDERR_FILENO) != 0) std::fputs("\r\033[K", stderr);
  std::fprintf(stream, "%s\n", line.c_str());
  std::fflush(stream);
}

}  // namespace

void printResult(const std::string& line) { printOver(stdout, line); }

void printNote(const std::string& line) { printOver(stderr, line); }

Terminal::Terminal(std::string task) : task_(std::move(task)), interactive_(isatty(STDERR_FILENO) != 0) {
  for (const int number : {SIGINT, SIGTERM}) std::signal(number, onInterrupt);
  std::signal(SIGXFSZ, SIG_IGN);  // a file-size limit then fails the write, as a full disk does
}

Terminal::~Terminal() { eraseBar(); }

void Terminal::advanced(double fraction) {
  constexpr int width = 30;
  if (!interactive_) return;
  const std::scoped_lock lock(mutex_);
  const auto now = Clock::now();
  if (fraction >= 1) eraseBar();  // results may be printed next
  if (fraction >= 1 || now - drawn_ < std::chrono::milliseconds(100)) return;
  drawn_ = now;
  const double elapsed = std::chrono::duration<double>(now - started_).count();
  const std::string bar(std::clamp(static_cast<int>(fraction * width), 0, width), '#');
  std::fprintf(stderr, "\r\033[K%s [%-*s] %3.0f%%", task_.c_str(), width, bar.c_str(), 100 * fraction);
  if (fraction > 0.02) std::fprintf(stderr, "  %.0f s left", elapsed * (1 - fraction) / fraction);
  barShown_ = true;
}

void Terminal::warned(const std::string& message) {
  const std::scoped_lock lock(mutex_);
  eraseBar();
  std::fprintf(stderr, "warning: %s\n", message.c_str());
}

bool Terminal::cancelled() const { return interrupted; }

void Terminal::eraseBar() {
  if (barShown_) std::fputs("\r\033[K", stderr);
  barShown_ = false;
}

}  // namespace nipwave::cli
