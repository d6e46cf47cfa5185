#pragma once

#include <optional>
#include <string>
#include <vector>

#include "nipwave/base/parameter.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave {

/// What is done to each trace as it is read, in this order: editing, band-pass, top mute, AGC.
struct ConditioningOptions {
  std::optional<Interval> bandpass;  ///< hertz, at half power
  std::optional<double> agc;         ///< the window's whole length
  std::string topMute;               ///< as TopMute reads it
  double muteTaper = 0.02;
  std::string kill;     ///< as listedTraces reads it
  std::string reverse;  ///< likewise

  bool operator==(const ConditioningOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(ConditioningOptions& options);

/// The same line, conditioned on demand. Killed traces keep their place and read as zeros.
[[nodiscard]] Survey conditioned(const Survey& survey, const ConditioningOptions& options);

/// The time above which traces are zeroed, linear in |offset| between knots and beyond the last two.
class TopMute {
 public:
  struct Knot {
    double offset = 0;
    double time = 0;
  };

  /// From "OFFSET:TIME,OFFSET:TIME,..." or, with decimal commas, "OFFSET:TIME;..."; empty for no mute. Throws
  /// UsageError for other text.
  explicit TopMute(std::string_view text);

  [[nodiscard]] const std::vector<Knot>& knots() const { return knots_; }
  /// Minus infinity if there is no mute.
  [[nodiscard]] double timeAt(double offset) const;

 private:
  std::vector<Knot> knots_;
};

}  // namespace nipwave
