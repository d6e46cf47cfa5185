#include "nipwave/inversion/focusing.hpp"

#include <ceres/numeric_diff_cost_function.h>
#include <ceres/problem.h>
#include <ceres/solver.h>

#include <functional>

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/inversion/noise.hpp"

namespace nipwave::inversion {
namespace {

using Arrivals = std::span<const Arrival>;

/// A ray that cannot refract counts as one whose K_NIP is wholly wrong.
constexpr double lostRayMisfit = 1;

double focusingMisfit(const Arrival& arrival, const VelocityLaw& law) {
  const auto end = arrival.endIn(law);
  return end && std::isfinite(end->q) ? end->q : lostRayMisfit;
}

std::vector<double> focusingMisfits(Arrivals arrivals, const VelocityLaw& law) {
  std::vector<double> misfits(arrivals.size());
  std::ranges::transform(arrivals, misfits.begin(), [&](const Arrival& ray) { return focusingMisfit(ray, law); });
  return misfits;
}

Noise focusingNoise(Arrivals arrivals, const VelocityLaw& law) {
  return estimateNoise(focusingMisfits(arrivals, law), usualCurvatureError);
}

/// Whether the waves scatter wildly, or agree with each other that they are out of focus.
bool missFocus(Arrivals arrivals, const VelocityLaw& law, bool lawIsFree) {
  const std::vector<double> misfits = focusingMisfits(arrivals, law);
  const double scatter = robustDeviation(misfits);
  const double offset = std::abs(median(misfits));
  return scatter > 0.5 || offset > (lawIsFree ? std::clamp(3 * scatter, 0.03, 0.5) : 0.5);
}

/// The constant velocity with the least median misfit: a start that half of the picks can be wrong without spoiling.
double scanVelocity(Arrivals arrivals, Interval plausible) {
  constexpr int trials = 200;
  const size_t stride = 1 + arrivals.size() / 50;
  double best = plausible.low;
  double least = Interval::infinity;
  for (int trial = 0; trial <= trials; ++trial) {
    const double velocity = plausible.low * std::pow(plausible.high / plausible.low, 1.0 * trial / trials);
    std::vector<double> sizes;
    for (size_t i = 0; i < arrivals.size(); i += stride) {
      sizes.push_back(std::abs(focusingMisfit(arrivals[i], {velocity})));
    }
    if (const double misfit = median(std::move(sizes)); misfit < least) {
      least = misfit;
      best = velocity;
    }
  }
  return best;
}

Point layerCentre(Arrivals arrivals, double velocity) {
  Point sum;
  for (const Arrival& ray : arrivals) sum = sum + ray.wave.position + Point{0, velocity * ray.timeLeft / 2};
  return (1.0 / static_cast<double>(arrivals.size())) * sum;
}

/// The unknowns of one kind of law, as close to a constant velocity at the layer's centre as the rule allows.
LawUnknowns startingLaw(LawKind kind, const LayerRule& rule, Interval plausible, double velocity, Point centre) {
  using enum LawUnknowns::Index;
  LawUnknowns start{.pivot = rule.bounds[Velocity] ? Point{} : centre, .kind = kind};
  start.bounds[Velocity] = rule.bounds[Velocity].value_or(plausible);
  for (const int index : {GradientX, GradientZ}) {
    const bool wanted = kind >= (index == GradientX ? LawKind::Full : LawKind::Vertical);
    start.bounds[index] = rule.bounds[index].value_or(wanted ? LawUnknowns::gradientLimits[index] : Interval{});
    start.values[index] = start.bounds[index].clamp(0);
    start.leftOut[index] = rule.law == LawKind::Auto && !wanted && !rule.bounds[index];
  }
  start.values[Velocity] = start.bounds[Velocity].clamp(velocity - start.law().at(centre));
  if (rule.bounds[Velocity]) {
    const double shortfall = velocity - start.law().at(centre);
    start.values[GradientZ] = start.bounds[GradientZ].clamp(start.values[GradientZ] + shortfall / centre.z);
  }
  return start;
}

/// All rays as one block of residuals, with the loss applied: several times faster than a block for each.
struct FocusingCost {
  Arrivals arrivals;
  Noise noise;
  const LawUnknowns& start;

  bool operator()(const double* velocity, const double* gradientX, const double* gradientZ, double* residuals) const {
    LawUnknowns trial = start;
    trial.values = {*velocity, *gradientX, *gradientZ};
    const VelocityLaw law = trial.law();
    parallelChunks(static_cast<int>(arrivals.size()), 128, [&](int i) {
      residuals[i] = std::sqrt(arrivals[i].trust) * noise.tamed(focusingMisfit(arrivals[i], law));
    });
    for (int i = 0; i < LawUnknowns::Count; ++i) residuals[arrivals.size() + i] = trial.priorMisfit(i);
    return true;
  }
};

/// Improves the law in place, and returns its chi-square.
double minimise(Arrivals arrivals, const Noise& noise, LawUnknowns& law) {
  using Cost = ceres::NumericDiffCostFunction<FocusingCost, ceres::FORWARD, ceres::DYNAMIC, 1, 1, 1>;
  FocusingCost functor{arrivals, noise, law};
  Cost cost(&functor, ceres::DO_NOT_TAKE_OWNERSHIP, static_cast<int>(arrivals.size()) + LawUnknowns::Count);
  ceres::Problem::Options ownership;
  ownership.cost_function_ownership = ceres::DO_NOT_TAKE_OWNERSHIP;
  ceres::Problem problem(ownership);
  double* values = law.values.data();
  problem.AddResidualBlock(&cost, nullptr, values, values + 1, values + 2);
  for (int i = 0; i < LawUnknowns::Count; ++i) {
    if (law.isFree(i)) {
      problem.SetParameterLowerBound(values + i, 0, law.bounds[i].low);
      problem.SetParameterUpperBound(values + i, 0, law.bounds[i].high);
    } else {
      problem.SetParameterBlockConstant(values + i);
    }
  }
  ceres::Solver::Options options;
  options.linear_solver_type = ceres::DENSE_QR;
  options.logging_type = ceres::SILENT;
  options.max_num_line_search_step_size_iterations = 0;
  options.function_tolerance = 1e-5;
  ceres::Solver::Summary summary;
  ceres::Solve(options, &problem, &summary);

  // Ceres only projects its steps onto the bounds, which stalls the other unknowns once one has reached its own.
  if (const int stuck = law.atBound(2) ? 2 : law.atBound(1) ? 1 : 0; law.atBound(stuck)) {
    const Interval bounds = law.bounds[stuck];
    law.fix(stuck, law.values[stuck]);
    const double chiSquare = minimise(arrivals, noise, law);
    law.bounds[stuck] = bounds;
    return chiSquare;
  }
  return 2 * summary.final_cost;
}

/// The noise is only known once the law is, so the two are found in turn.
LawUnknowns fitted(Arrivals arrivals, LawUnknowns law) {
  for (int round = 0; round < 3; ++round) minimise(arrivals, focusingNoise(arrivals, law.law()), law);
  return law;
}

/// A further gradient has to lower chi-square by as much as a three-sigma effect does.
LawUnknowns simplestLaw(Arrivals arrivals, const std::function<LawUnknowns(LawKind)>& start) {
  constexpr double priceOfGradient = 9;
  const LawUnknowns full = fitted(arrivals, start(LawKind::Full));
  const Noise noise = focusingNoise(arrivals, full.law());
  LawUnknowns best;
  double least = Interval::infinity;
  for (LawUnknowns law : {start(LawKind::Constant), start(LawKind::Vertical), full}) {
    const double score = minimise(arrivals, noise, law) + priceOfGradient * static_cast<int>(law.kind);
    if (score < least) {
      least = score;
      best = law;
    }
  }
  return best;
}

}  // namespace

std::optional<Wavefront> Arrival::endIn(const VelocityLaw& law) const {
  const auto entered = refract(wave, top, above, law);
  if (!entered) return std::nullopt;
  return propagate(*entered, law, timeLeft);
}

LawUnknowns focus(Arrivals arrivals, const LayerRule& rule, double surfaceVelocity) {
  const Interval plausible{surfaceVelocity / 4, surfaceVelocity * 16};
  const double velocity = scanVelocity(arrivals, plausible);
  const Point centre = layerCentre(arrivals, velocity);
  const bool velocityIsFree = !rule.bounds[LawUnknowns::Velocity];
  const auto start = [&](LawKind kind) {
    LawUnknowns law = startingLaw(kind, rule, plausible, velocity, centre);
    const Arrival& middle = arrivals[arrivals.size() / 2];
    if (velocityIsFree) law.velocityAbove = middle.above.at(middle.wave.position);
    return law;
  };
  const LawUnknowns law = fitted(arrivals, rule.law == LawKind::Auto ? simplestLaw(arrivals, start) : start(*rule.law));

  if ((velocityIsFree && law.atBound(LawUnknowns::Velocity)) || missFocus(arrivals, law.law(), velocityIsFree)) {
    throw Error(
        phrase("Its NIP waves do not focus at any velocity from %1 to %2. K_NIP does not fit the layers above, as "
               "for a multiple or noise. Check the picks and v0, or fix this layer's velocity.",
               plausible.low, plausible.high));
  }
  return law;
}

}  // namespace nipwave::inversion
