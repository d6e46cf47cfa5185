#pragma once

#include <string>
#include <vector>

#include "nipwave/inversion/law_unknowns.hpp"
#include "nipwave/inversion/observations.hpp"
#include "nipwave/inversion/reflector.hpp"

namespace nipwave::inversion {

/// Fewer picks than this neither show their own noise nor outvote a bad one.
inline constexpr int fewestPicks = 5;

/// A layer while it is being solved for, with the picks of its base.
struct LayerEstimate {
  std::string name;
  LawUnknowns law;
  Reflector base;
  std::vector<Observation> observations;

  /// What the NIPs of the picks in use span.
  [[nodiscard]] Interval reach() const;
  /// The stretches within that reach that have none.
  [[nodiscard]] std::vector<Interval> gaps() const;
};

using Estimate = std::vector<LayerEstimate>;

/// The reflector sampled over a range, and pushed down wherever it would cross `top`. Where it pinches out
/// against `top` just beyond the range, it is sampled on to there and along `top`.
[[nodiscard]] Interface sampledBelow(const Interface& top, const Reflector& reflector, Interval range);

/// The model that rays are traced in. Its interfaces run a little past their NIPs, which leaves those room to move.
[[nodiscard]] LayeredModel workingModel(const Estimate& estimate);

}  // namespace nipwave::inversion
