#pragma once

#include <atomic>

#include "nipwave/api.hpp"
#include "nipwave/base/progress.hpp"

namespace nipwave::api {

class MonitorObserver : public Observer {
 public:
  explicit MonitorObserver(const Monitor& monitor) : monitor_(monitor) {}

  void advanced(double fraction) override {
    fraction_ = fraction;
    ask();
  }
  void warned(const std::string& message) override {
    if (monitor_.warning) monitor_.warning(message);
  }
  /// Asks again, since a stage may go on for long without advancing.
  [[nodiscard]] bool cancelled() const override {
    ask();
    return cancelled_;
  }

 private:
  void ask() const {
    if (!cancelled_ && monitor_.progress && !monitor_.progress(fraction_)) cancelled_ = true;
  }

  const Monitor& monitor_;
  std::atomic<double> fraction_ = 0;
  mutable std::atomic<bool> cancelled_ = false;
};

}  // namespace nipwave::api
