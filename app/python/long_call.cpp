#include "app/python/long_call.hpp"

#include <atomic>
#include <future>
#include <mutex>

namespace nipwave::python {
namespace {

/// What passes between the working threads and Python's.
class Mailbox {
 public:
  [[nodiscard]] api::Monitor monitor() {
    const auto progress = [this](double fraction) {
      if (fraction > fraction_) fraction_ = fraction;
      return !cancelled_;
    };
    const auto warning = [this](const std::string& message) {
      const std::scoped_lock lock(mutex_);
      warnings_.push_back(message);
    };
    return {progress, warning};
  }

  void deliver(const pybind11::object& listener) {
    std::vector<std::string> warnings;
    {
      const std::scoped_lock lock(mutex_);
      warnings.swap(warnings_);
    }
    for (const std::string& message : warnings) listener.attr("warn")(pybind11::bytes(message));
    if (const double fraction = fraction_; fraction > delivered_) {
      delivered_ = fraction;
      listener.attr("progress")(fraction);
    }
  }

  void cancel() { cancelled_ = true; }

 private:
  std::atomic<double> fraction_ = 0;
  double delivered_ = -1;
  std::atomic<bool> cancelled_ = false;
  std::mutex mutex_;
  std::vector<std::string> warnings_;
};

bool endsSoon(const std::future<void>& work) {
  const pybind11::gil_scoped_release released;
  return work.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
}

}  // namespace

void callLong(const pybind11::object& listener, const std::function<void(const api::Monitor&)>& work) {
  Mailbox mailbox;
  std::future<void> running = std::async(std::launch::async, work, mailbox.monitor());
  try {
    for (bool ended = false; !ended;) {
      ended = endsSoon(running);
      if (PyErr_CheckSignals() != 0) throw pybind11::error_already_set();
      mailbox.deliver(listener);
    }
  } catch (const pybind11::error_already_set&) {
    mailbox.cancel();
    const pybind11::gil_scoped_release released;
    running.wait();
    throw;
  }
  running.get();
}

}  // namespace nipwave::python
