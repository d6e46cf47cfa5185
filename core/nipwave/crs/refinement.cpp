// A trace that arrives late by a small δ is the stack s less δ s'. Projecting the traces on s' therefore measures each
// one's delay, and a regression of the delays on the derivatives of traveltime corrects a, b and c. The stack's
// derivative is far less noisy than a trace's, and no grid or interpolation kink enters the result.
#include "nipwave/crs/refinement.hpp"

#include <numeric>

namespace nipwave::crs {
namespace {

using Triple = std::array<double, 3>;

// Root-mean-square changes of traveltime, in periods.
constexpr double longestStep = 0.1;
constexpr double negligibleStep = 0.004;
/// Noise makes semblance rough, so a good step may lower it by this share.
constexpr double roughness = 0.02;

struct Step {
  Triple change{};  ///< of a, b and c, with times in samples
  double size = 0;  ///< in periods
};

/// Solves a positive definite system given as its upper triangle.
Triple solveSymmetric(const std::array<double, 6>& matrix, const Triple& right) {
  const auto [aa, ab, ac, bb, bc, cc] = matrix;
  const double bByA = ab / aa;
  const double cByA = ac / aa;
  const double pivotB = bb - bByA * ab;
  const double cByB = (bc - cByA * ab) / pivotB;
  const double pivotC = cc - cByA * ac - cByB * cByB * pivotB;
  const double rightB = right[1] - bByA * right[0];
  const double c = (right[2] - cByA * right[0] - cByB * rightB) / pivotC;
  const double b = rightB / pivotB - cByB * c;
  return {right[0] / aa - bByA * b - cByA * c, b, c};
}

/// The sums over the traces of delay times each derivative of traveltime, the latter taken about its mean.
std::optional<Triple> delayMoments(const SurfaceSums& sums, int lags) {
  const std::vector<float>& s = sums.amplitude;
  double power = 0;
  double cross = 0;
  double slopePower = 0;
  Triple onStack{};
  Triple onSlope{};
  for (int lag = 1; lag <= lags; ++lag) {
    const double slope = (s[lag + 1] - s[lag - 1]) / 2.0;
    power += static_cast<double>(s[lag]) * s[lag];
    cross += slope * s[lag];
    slopePower += slope * slope;
    for (int p = 0; p < 3; ++p) {
      onStack[p] += static_cast<double>(sums.moment[p][lag]) * s[lag];
      onSlope[p] += sums.moment[p][lag] * slope;
    }
  }
  // Only the part of s' that is orthogonal to s is used, or amplitude versus offset would pass for delay.
  const double along = cross / power;
  const double norm = slopePower - along * cross;
  if (!(norm > 1e-4 * slopePower)) return std::nullopt;
  Triple moments{};
  for (int p = 0; p < 3; ++p) moments[p] = -(onSlope[p] - along * onStack[p]) * sums.weight / norm;
  return moments;
}

/// Of the derivatives of traveltime over the traces, times their weight.
std::array<double, 6> slopeCovariance(const Plan& plan, const SurfaceSums& sums, double t0) {
  // Damping holds a parameter still that the aperture says nothing of, such as the dip within one CMP.
  const double samples = t0 / plan.time.step();
  const double width = std::max(plan.halfWidth(t0), plan.spacing);
  const double h = std::max(plan.halfOffset(t0), 1.0);
  const Triple atEdge{width, width * width / (2 * samples), h * h / (2 * samples)};
  std::array<double, 6> covariance{};
  for (int p = 0, entry = 0; p < 3; ++p) {
    for (int q = p; q < 3; ++q, ++entry) {
      covariance[entry] = sums.slopeProducts[entry] - static_cast<double>(sums.slope[p]) * sums.slope[q] / sums.weight;
      if (p == q) covariance[entry] += 1e-3 * sums.slopeProducts[entry] + 1e-7 * sums.weight * atEdge[p] * atEdge[p];
    }
  }
  return covariance;
}

Step gaussNewtonStep(const Plan& plan, const SurfaceSums& sums, double t0) {
  const auto moments = sums.weight > 0 ? delayMoments(sums, 2 * plan.halfWindow + 1) : std::nullopt;
  if (!moments) return {};

  // A central difference understates s', which would overstate the delays.
  const double phase = std::min(2.0, 2 * std::numbers::pi * plan.time.step() / plan.period);
  const double shortfall = 1 - phase * phase / 6;

  Step step{solveSymmetric(slopeCovariance(plan, sums, t0), *moments)};
  double square = 0;
  for (int p = 0; p < 3; ++p) square += step.change[p] * (*moments)[p] / sums.weight;
  if (!(square > 0)) return {};
  const double full = std::sqrt(square) * plan.time.step() / plan.period;
  step.size = std::min(full * shortfall, longestStep);
  for (double& change : step.change) change *= step.size / full;
  return step;
}

CrsSurface stepped(const Plan& plan, const CrsSurface& surface, const Step& step, double share) {
  const double dt = plan.time.step();
  return plan.confined({surface.t0, surface.a + share * step.change[0] * dt,
                        surface.b + share * step.change[1] * dt * dt, surface.c + share * step.change[2] * dt * dt});
}

}  // namespace

Fit refined(const Plan& plan, Aperture& aperture, const CrsSurface& start, int steps) {
  Fit fit{start, aperture.measureWithMoments(start)};
  Step step = gaussNewtonStep(plan, aperture.sums(), start.t0);
  double highest = fit.measure.semblance;
  double share = 1;
  for (int taken = 1;; ++taken) {
    const CrsSurface next = stepped(plan, fit.surface, step, share);
    if (taken >= steps || share * step.size < negligibleStep) return {next, fit.measure};
    const Measure measure = aperture.measureWithMoments(next);
    if (measure.semblance < (1 - roughness) * highest) {
      share /= 2;
      continue;
    }
    highest = std::max(highest, measure.semblance);
    fit = {next, measure};
    step = gaussNewtonStep(plan, aperture.sums(), start.t0);
  }
}

double unevenness(const Plan& plan, Aperture& aperture, const CrsSurface& surface) {
  if (aperture.measureWithMoments(surface).power == 0) return 0;
  const SurfaceSums& sums = aperture.sums();
  const auto window = std::span(sums.amplitude).subspan(1, 2 * plan.halfWindow + 1);
  const auto onStack = [&](const std::vector<float>& values) {
    return std::inner_product(window.begin(), window.end(), values.begin() + 1, 0.0, std::plus(),
                              [](double one, double other) { return one * other; });
  };
  Triple moments{};
  for (int p = 0; p < 3; ++p) {
    moments[p] = sums.weight * onStack(sums.moment[p]) / onStack(sums.amplitude) - sums.slope[p];
  }
  const Triple trend = solveSymmetric(slopeCovariance(plan, sums, surface.t0), moments);
  return std::inner_product(trend.begin(), trend.end(), moments.begin(), 0.0) / sums.weight;
}

}  // namespace nipwave::crs
