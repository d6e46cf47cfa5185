#pragma once

#include <span>
#include <string>
#include <vector>

#include "nipwave/anisotropy/fit.hpp"
#include "nipwave/anisotropy/options.hpp"

namespace nipwave::vti {

/// The least offset, over t0 v_nmo, at which eta is given: one and a half times the depth.
inline constexpr double shortestSpread = 0.75;

/// Why an estimate has, or has not, a figure for eta.
enum class Verdict { Resolved, ShortSpread, Uncertain, OutOfRange, Diverged, NoNearOffsets, Hyperbolic };

struct Estimate {
  Estimator method = Estimator::Joint;
  Verdict verdict = Verdict::Resolved;
  Measure t0;
  Measure vNmo;
  Measure eta;
  /// Of the iterative estimator, starting from the apparent velocity; also where it diverges.
  std::vector<Moveout> iterations;

  [[nodiscard]] bool resolved() const { return verdict == Verdict::Resolved; }
  [[nodiscard]] Moveout moveout() const { return {t0.value, vNmo.value, eta.value}; }
};

/// Applies `options.method` to an event's picks, ascending in offset, which `start` follows roughly.
[[nodiscard]] Estimate estimate(std::span<const TimePick> picks, const Moveout& start, const EtaOptions& options);

/// Equation 6, 16 or 18 at one normalised offset and time.
[[nodiscard]] double etaFromTime(Estimator formula, double x, double time);

/// As files spell it.
[[nodiscard]] std::string keyOf(Verdict verdict);
/// A sentence for the user; empty for Resolved.
[[nodiscard]] std::string explain(Verdict verdict);

}  // namespace nipwave::vti
