#pragma once

#include <optional>
#include <string>

#include "nipwave/conditioning/flow.hpp"
#include "nipwave/conditioning/mute_lines.hpp"

namespace nipwave {

/// What the user asks of the conditioning. On their own, the flags apply in this order: editing, band-pass, top mute,
/// AGC. In a flow, each takes the place of the operator that does its work.
struct ConditioningOptions {
  std::optional<Interval> bandpass;  ///< hertz, at half power
  std::optional<double> agc;         ///< the window's whole length
  std::string topMute;               ///< as MuteLines reads it
  double muteTaper = 0.02;
  std::string kill;       ///< as listedTraces reads it
  std::string reverse;    ///< likewise
  bool automatic = true;  ///< choose from the data what else the line needs
  std::string flow;       ///< as parseConditioning reads it; it replaces the automatic choice

  bool operator==(const ConditioningOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(ConditioningOptions& options);

/// All that is done to a line, with nothing left to choose.
struct Conditioning {
  Flow flow;
  double surfaceVelocity = absent;  ///< of the direct wave, if the line has one
  std::string line;                 ///< a fingerprint of the geometry that the flow's tables were estimated for

  bool operator==(const Conditioning& other) const;
};

/// Only what the options name, with what was estimated for another line left to the data again. Reads no trace.
[[nodiscard]] Conditioning namedConditioning(const Survey& raw, ConditioningOptions options);

/// The operators that the options name, and those that the data call for, with their tables estimated. A line that is
/// clean already gets none, after a look at a few hundred traces.
[[nodiscard]] Conditioning planConditioning(const Survey& raw, const ConditioningOptions& options,
                                            Progress progress = {}, const StageStore& store = {});

/// The same line, conditioned on demand. Killed traces keep their place and read as zeros.
[[nodiscard]] Survey conditioned(const Survey& raw, const Conditioning& conditioning, const StageStore& store = {});
/// With only what the options name, and no automatic help.
[[nodiscard]] Survey conditioned(const Survey& raw, const ConditioningOptions& options);

[[nodiscard]] std::string conditioningText(const Conditioning& conditioning);
/// Throws Error, naming `name` and the line of the text, for anything that it cannot read.
[[nodiscard]] Conditioning parseConditioning(std::string_view text, const std::string& name);
/// A sentence for each operator that is on: its name and its reason.
[[nodiscard]] std::vector<std::string> conditioningSummary(const Conditioning& conditioning);

}  // namespace nipwave
