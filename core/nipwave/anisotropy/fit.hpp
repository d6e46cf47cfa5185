#pragma once

#include <array>
#include <span>
#include <string>

#include "nipwave/anisotropy/moveout.hpp"
#include "nipwave/base/units.hpp"

namespace nipwave::vti {

/// A reflection's time on one trace.
struct TimePick {
  double offset = 0;
  double time = 0;
  double weight = 1;  ///< in proportion to one over its variance
};

/// A value with the half width of its 95% confidence interval. Both are absent where there is no figure.
struct Measure {
  double value = absent;
  double margin = absent;
};

/// "0.341 ± 0.004", or a dash. A margin is never rounded down to zero.
[[nodiscard]] std::string measureText(const Measure& measure, int decimals);

struct MoveoutFit {
  Moveout moveout;
  /// Half the 95% interval of a pick of weight 1. It grows where neighbouring residuals are alike, since such picks
  /// say less than their number suggests.
  double pickMargin = 0;
  /// Three independent errors of the moveout, each as large as its 95% margin.
  std::array<Moveout, 3> errors{};

  [[nodiscard]] Measure measure(double Moveout::* parameter) const;
};

/// As good as no expectation of eta.
inline constexpr double anyEta = 100;

/// Weighted least squares on four or more picks, ascending in offset. Eta stays within its limits, and is expected to
/// lie within `etaDeviation` of zero, which matters only where the picks leave it open.
[[nodiscard]] MoveoutFit fitMoveout(std::span<const TimePick> picks, MoveoutLaw law, const Moveout& start,
                                    double etaDeviation = anyEta);

/// The straight line through t^2 against offset^2. Its t0 or v_nmo is NaN if the picks have no such hyperbola.
[[nodiscard]] Moveout fitHyperbola(std::span<const TimePick> picks);

}  // namespace nipwave::vti
