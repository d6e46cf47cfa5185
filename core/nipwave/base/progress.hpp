#pragma once

#include <string>

namespace nipwave {

/// What a front end implements to follow a computation. Any thread may call it, several at once.
class Observer {
 public:
  virtual ~Observer() = default;
  virtual void advanced(double fraction) = 0;
  virtual void warned(const std::string& message) = 0;
  [[nodiscard]] virtual bool cancelled() const = 0;
};

/// A method's handle on its observer: cheap to copy, and silent when default-constructed.
class Progress {
 public:
  Progress() = default;
  explicit Progress(Observer& observer) : observer_(&observer) {}

  /// Says how much is done, from 0 to 1. Throws Cancelled if the user has asked to stop.
  void report(double fraction) const;
  /// Throws Cancelled if the user has asked to stop.
  void checkpoint() const;
  /// Tells the user of something that does not stop the work.
  void warn(const std::string& message) const;
  /// The handle for a stage that takes the whole from one fraction to another.
  [[nodiscard]] Progress part(double from, double to) const;

 private:
  Observer* observer_ = nullptr;
  double start_ = 0;
  double share_ = 1;
};

}  // namespace nipwave
