#pragma once

#include <algorithm>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "nipwave/base/sampling.hpp"
#include "nipwave/base/units.hpp"

// A method's options struct holds its defaults, and an overload `Parameters parametersOf(Options&)` beside it gives
// names, help and limits. Flags, forms, project files and text headers are all made from that one list.
// An empty std::optional means "derive it from the data".
namespace nipwave {

/// An enum field, seen as one of several words.
struct Choice {
  struct Alternative {
    std::string key;    ///< as flags and files spell it
    std::string label;  ///< as the window shows it
  };
  std::vector<Alternative> alternatives;
  std::function<int()> get;
  std::function<void(int)> set;
};

/// The alternatives are in the order of the enumerators, which start at 0.
template <typename Enum>
[[nodiscard]] Choice choice(Enum& field, std::vector<Choice::Alternative> alternatives) {
  return {std::move(alternatives), [&field] { return static_cast<int>(field); },
          [&field](int index) { field = static_cast<Enum>(index); }};
}

inline constexpr Interval positive{std::numeric_limits<double>::min(), Interval::infinity};
inline constexpr Interval notNegative{0, Interval::infinity};

/// One field of an options struct, which must outlive it.
struct Parameter {
  /// Intervals are written LOW:HIGH and samplings FIRST:LAST:STEP.
  using Field = std::variant<bool*, int*, double*, std::string*, std::optional<int>*, std::optional<double>*,
                             std::optional<Interval>*, std::optional<Sampling>*, Choice>;

  std::string key;  ///< the flag without its dashes, and the key in a project
  Field field;
  std::string label;
  std::string help;
  Quantity quantity = Quantity::None;
  Interval limits = Interval::all();
  bool advanced = false;  ///< behind "More" in the window
};

using Parameters = std::vector<Parameter>;

/// Parameter values as text, by key.
using Settings = std::map<std::string, std::string>;

/// The value as `assign` reads it; empty for one that is left to the data.
[[nodiscard]] std::string valueText(const Parameter& parameter);
/// Throws UsageError, naming the parameter, for text that is malformed or past the limits.
void assign(const Parameter& parameter, std::string_view text);
/// Throws UsageError for a key that no parameter has, and suggests the right one.
void assign(const Parameters& parameters, const Settings& settings);
/// Every value that is set.
[[nodiscard]] Settings settingsOf(const Parameters& parameters);
/// Throws UsageError for the first value that is past its limits.
void checkLimits(const Parameters& parameters);

template <typename Options>
[[nodiscard]] Settings toSettings(Options options) {
  return settingsOf(parametersOf(options));
}

template <typename Options>
[[nodiscard]] Options fromSettings(const Settings& settings) {
  Options options;
  assign(parametersOf(options), settings);
  return options;
}

}  // namespace nipwave
