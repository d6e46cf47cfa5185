#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "nipwave/base/interval.hpp"
#include "nipwave/base/progress.hpp"

// LAS, the Log ASCII Standard, in versions 1.2, 2.0 and 3.0.
namespace nipwave {

inline constexpr int mostLasCurves = 4096;
inline constexpr std::int64_t mostLasValues = 30'000'000;

/// A line of a header section. The unit is in lower case.
struct LasItem {
  std::string name;
  std::string unit;
  std::string value;
  std::string description;
};

struct LasCurve {
  LasItem item;
  std::vector<double> values;      ///< `absent` for the null value and for text
  std::vector<std::string> texts;  ///< each row's, in the tables beside the log
};

/// Curves of equal length.
using LasTable = std::vector<LasCurve>;

struct LasFile {
  std::string version;
  std::map<std::string, LasItem> items;  ///< of the well and its parameters that have a value, by name in lower case
  LasTable log;                          ///< its first curve is the depth, which ascends
  LasTable tops;                         ///< version 3.0 may have these two
  LasTable inclinometry;

  [[nodiscard]] const LasCurve& depth() const { return log.front(); }
  [[nodiscard]] Interval depths() const { return {depth().values.front(), depth().values.back()}; }
  /// Empty if the file has no such item.
  [[nodiscard]] LasItem item(const std::string& name) const;
};

/// From a file's first bytes.
[[nodiscard]] bool looksLikeLas(std::string_view bytes);
/// Throws Error for a file without a depth curve or without rows. `name` is what messages call it.
[[nodiscard]] LasFile parseLas(std::string_view bytes, const std::string& name, Progress progress = {});

/// The first curve that has one of the names, which are in lower case and parted by blanks; null if there is none.
[[nodiscard]] const LasCurve* curveNamed(const LasTable& table, std::string_view names);

}  // namespace nipwave
