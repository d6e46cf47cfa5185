#include "nipwave/anisotropy/fit.hpp"

#include <Eigen/Cholesky>
#include <cmath>

#include "nipwave/base/text.hpp"

namespace nipwave::vti {
namespace {

/// No pick is believed to be better than this share of t0.
constexpr double finestTiming = 2e-5;

/// The 97.5% point of Student's distribution, to 3% from two degrees of freedom up.
double studentFactor(double freedom) { return 1.96 + (2.37 + (2.8 + 3.6 / freedom) / freedom) / freedom; }

/// The problem linearised in the logarithms of t0 and v_nmo, and in eta.
struct Linearised {
  Eigen::Matrix3d normal = Eigen::Matrix3d::Zero();
  Eigen::Vector3d gradient = Eigen::Vector3d::Zero();
  double squares = 0;
  double neighbourProducts = 0;
  double weight = 0;

  Linearised(std::span<const TimePick> picks, MoveoutLaw law, const Moveout& at) {
    constexpr double nudge = 1e-4;
    double previous = 0;
    for (const TimePick& pick : picks) {
      const double x = at.normalised(pick.offset);
      const double time = at.t0 * normalisedTime(law, x, at.eta);
      const double byOffset = (at.t0 * normalisedTime(law, x * (1 + nudge), at.eta) - time) / nudge;
      const double byEta = (at.t0 * normalisedTime(law, x, at.eta + nudge) - time) / nudge;
      const double root = std::sqrt(pick.weight);
      const Eigen::Vector3d row = root * Eigen::Vector3d(time - byOffset, -byOffset, byEta);
      const double residual = root * (pick.time - time);
      normal += row * row.transpose();
      gradient += row * residual;
      squares += residual * residual;
      neighbourProducts += residual * previous;
      weight += pick.weight;
      previous = residual;
    }
  }

  void pullEta(double by, double strength) {
    normal(2, 2) += strength;
    gradient(2) += strength * by;
  }
};

}  // namespace

std::string measureText(const Measure& measure, int decimals) {
  if (std::isnan(measure.value)) return "–";
  std::string value = fixedText(measure.value, decimals);
  if (std::isnan(measure.margin)) return value;
  return value + " ± " + fixedText(std::max(measure.margin, std::pow(10, -decimals)), decimals);
}

Measure MoveoutFit::measure(double Moveout::* parameter) const {
  return {moveout.*parameter, std::hypot(errors[0].*parameter, errors[1].*parameter, errors[2].*parameter)};
}

MoveoutFit fitMoveout(std::span<const TimePick> picks, MoveoutLaw law, const Moveout& start, double etaDeviation) {
  const auto count = static_cast<double>(picks.size());
  const double freedom = std::max(count - 3, 1.0);
  MoveoutFit fit{start};
  Moveout& moveout = fit.moveout;
  for (int iteration = 0;; ++iteration) {
    Linearised problem(picks, law, moveout);
    const double likeness = std::clamp(problem.neighbourProducts / (problem.squares + 1e-300), 0.0, 0.9);
    const double floor = std::pow(finestTiming * moveout.t0, 2) * problem.weight / count;
    const double variance = std::max(problem.squares / freedom * (1 + likeness) / (1 - likeness), floor);
    problem.pullEta(-moveout.eta, variance / (etaDeviation * etaDeviation));
    const Eigen::LLT<Eigen::Matrix3d> factors(problem.normal);
    Eigen::Vector3d step = factors.solve(problem.gradient);
    if (!etaLimits.contains(moveout.eta + step(2))) {
      problem.pullEta(etaLimits.clamp(moveout.eta + step(2)) - moveout.eta, 1e8 * problem.normal(2, 2));
      step = problem.normal.llt().solve(problem.gradient);
    }
    const double size = step.cwiseAbs().maxCoeff();
    const bool solvable = factors.info() == Eigen::Success && step.allFinite();
    if (!solvable || size < 1e-7 || iteration == 40) {
      fit.pickMargin = studentFactor(freedom) * std::sqrt(variance);
      const Eigen::Matrix3d axes = factors.matrixU().solve(Eigen::Matrix3d::Identity()) * fit.pickMargin;
      for (int i = 0; i < 3; ++i) {
        fit.errors[i] = solvable ? Moveout{axes(0, i) * moveout.t0, axes(1, i) * moveout.vNmo, axes(2, i)}
                                 : Moveout{absent, absent, absent};
      }
      return fit;
    }
    step *= std::min(1.0, 0.2 / size);
    moveout = {moveout.t0 * std::exp(step(0)), moveout.vNmo * std::exp(step(1)),
               etaLimits.clamp(moveout.eta + step(2))};
  }
}

Moveout fitHyperbola(std::span<const TimePick> picks) {
  Eigen::Matrix2d normal = Eigen::Matrix2d::Zero();
  Eigen::Vector2d right = Eigen::Vector2d::Zero();
  for (const TimePick& pick : picks) {
    // Divided by t, an error of t^2 is one of t again.
    const Eigen::Vector2d row = Eigen::Vector2d(1, pick.offset * pick.offset) / pick.time;
    normal += pick.weight * row * row.transpose();
    right += pick.weight * row * pick.time;
  }
  const Eigen::Vector2d line = normal.llt().solve(right);
  return {std::sqrt(line(0)), line(1) > 0 ? 1 / std::sqrt(line(1)) : absent};
}

}  // namespace nipwave::vti
