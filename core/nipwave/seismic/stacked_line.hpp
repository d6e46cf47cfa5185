#pragma once

#include <map>
#include <string>
#include <vector>

#include "nipwave/base/parameter.hpp"
#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// The wavefront attributes of one event at every sample, on the stack's grid. Where there is no event all are zero.
/// In a stack from another program, any of them may be empty.
struct AttributeSections {
  Section coherence;
  Section beta;  ///< degrees, positive where t0 grows with x
  Section kNip;
  Section kN;
  Section vNmo;
};

/// A zero-offset section, with whatever the search that made it found.
struct StackedLine {
  Section stack;
  /// The most coherent event first, then conflicting dips. None for a plain stacked section.
  std::vector<AttributeSections> events;
  /// The near-surface velocity that beta and the curvatures refer to.
  double v0 = absent;
  /// Further sections by file stem, such as "cmp_stack".
  std::map<std::string, Section> byproducts;
  /// The search's parameters, with those derived from the data filled in.
  Settings settings;
  /// How long the search took by the clock.
  double seconds = 0;
};

}  // namespace nipwave
