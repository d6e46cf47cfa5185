#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "nipwave/model/point.hpp"

namespace nipwave {

/// A fault's trace on the line. Its points are migrated positions, with vertical two-way time as their z, so that it
/// stays where it was drawn whatever becomes of the model.
struct Fault {
  std::string name;
  std::vector<Point> points;  ///< from one end to the other
  std::uint32_t colour = 0;   ///< 0xRRGGBB; 0 until one is chosen

  /// Where it is at this time; nothing above or below its ends.
  [[nodiscard]] std::optional<double> xAt(double time) const;

  bool operator==(const Fault&) const = default;
};

/// Throws Error, naming the fault and the place, if it has fewer than two points or crosses itself.
void validate(const Fault& fault);

/// Whether the straight way from one point to another meets any of the faults.
[[nodiscard]] bool crossesFault(std::span<const Fault> faults, Point from, Point to);

/// The first of F1, F2 and so on that no fault has.
[[nodiscard]] std::string nextFaultName(std::span<const Fault> faults);

}  // namespace nipwave
