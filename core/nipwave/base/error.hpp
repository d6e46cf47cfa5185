#pragma once

#include <stdexcept>

namespace nipwave {

/// Bad input or a failure. The message names the place, the cause and the remedy, for the user to read.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A parameter that is malformed, unknown or past its limits, whatever the data.
class UsageError : public Error {
 public:
  using Error::Error;
};

/// Unwinds a computation that the user has cancelled.
class Cancelled : public std::exception {
 public:
  [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

}  // namespace nipwave
