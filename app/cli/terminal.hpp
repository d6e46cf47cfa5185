#pragma once

#include <chrono>
#include <mutex>
#include <string>

#include "nipwave/base/progress.hpp"

namespace nipwave::cli {

/// A line on standard output, or one on standard error, that does not run into the progress bar.
void printResult(const std::string& line);
void printNote(const std::string& line);

/// Standard error as an observer: warnings, and a progress bar where it is a terminal. Ctrl-C cancels the work, so
/// that it unwinds and leaves no partial output; a second Ctrl-C ends the process at once.
class Terminal : public Observer {
 public:
  explicit Terminal(std::string task);
  ~Terminal() override;

  void advanced(double fraction) override;
  void warned(const std::string& message) override;
  [[nodiscard]] bool cancelled() const override;

 private:
  using Clock = std::chrono::steady_clock;

  void eraseBar();

  std::string task_;
  bool interactive_;
  bool barShown_ = false;
  Clock::time_point started_ = Clock::now();
  Clock::time_point drawn_ = started_;
  std::mutex mutex_;
};

}  // namespace nipwave::cli
