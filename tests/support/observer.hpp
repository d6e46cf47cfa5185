#pragma once

#include <algorithm>
#include <mutex>
#include <string>
#include <vector>

#include "nipwave/base/error.hpp"
#include "nipwave/base/progress.hpp"

namespace nipwave::test {

/// Keeps what a method reports, and cancels it once it has come as far as `cancelAt`.
class Recorder : public Observer {
 public:
  explicit Recorder(double cancelAt = 2) : cancelAt_(cancelAt) {}

  [[nodiscard]] Progress progress() { return Progress(*this); }
  [[nodiscard]] double furthest() const { return furthest_; }
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

  void advanced(double fraction) override {
    const std::scoped_lock lock(mutex_);
    furthest_ = std::max(furthest_, fraction);
  }
  void warned(const std::string& message) override {
    const std::scoped_lock lock(mutex_);
    warnings_.push_back(message);
  }
  [[nodiscard]] bool cancelled() const override {
    const std::scoped_lock lock(mutex_);
    return furthest_ >= cancelAt_;
  }

 private:
  double cancelAt_;
  double furthest_ = 0;
  std::vector<std::string> warnings_;
  mutable std::mutex mutex_;
};

/// The message of the Error that `action` throws, for matching with HasSubstr.
template <typename Action>
std::string errorOf(Action action) {
  try {
    static_cast<void>(action());
  } catch (const Error& error) {
    return error.what();
  }
  return "(nothing was thrown)";
}

}  // namespace nipwave::test
