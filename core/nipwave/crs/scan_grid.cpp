#include "nipwave/crs/scan_grid.hpp"

#include <set>

#include "nipwave/crs/kernels.hpp"

namespace nipwave::crs {
namespace {

// Steps at the aperture's edge, in periods. Each loses at most a seventh of the stack's power between two nodes.
constexpr double dipStep = 1 / 4.5;
constexpr double curvatureStep = 1 / 2.5;
constexpr double moveoutStep = 1 / 3.0;

/// K_N is scanned up to this many times K_NIP. Refinement may go further.
constexpr double curvatureRatio = 2;
constexpr int mostBends = 8;
/// In units of the noise's power, for each step: noise has more bends to choose from than reflectors usually have.
constexpr float bendPenalty = 0.8F;

}  // namespace

int knotSpacing(const Plan& plan) {
  return std::clamp(static_cast<int>(std::lround(0.36 * plan.period / plan.time.step())), 1, plan.halfWindow + 1);
}

int samplesPerKnot(const Plan& plan) {
  return static_cast<int>(std::ceil(9.5 * knotSpacing(plan) * plan.time.step() / plan.period));
}

Sampling scanTimes(const Plan& plan) {
  const int knot = knotSpacing(plan);
  const int samples = samplesPerKnot(plan);
  return {(plan.time.count() - 1) * samples / knot + 1, plan.time.step() * knot / samples, plan.time.first()};
}

ScanGrid::ScanGrid(const Plan& plan, int tile) : spacing(plan.spacing), bendStep(curvatureStep * plan.period) {
  const int length = knotsPerTile * knotSpacing(plan);
  const Interval times{std::max(plan.time.at(tile * length), plan.time.step()),
                       std::max(plan.time.at((tile + 1) * length), plan.time.step())};
  halfWidth = std::max(plan.halfWidth(times.centre()), plan.spacing / 2);
  edge = plan.edge(times.centre());
  halfOffset = plan.halfOffset(times.centre());
  moveouts = plan.moveoutGrid(times, moveoutStep * plan.period);

  stackLimit = std::floor(largestPacked / static_cast<float>(plan.mostCmps));
  stackScale = stackLimit / (largestEnvelope * static_cast<float>(plan.maxFold));

  const bool oneCmp = edge <= plan.spacing || plan.lineLength == 0;
  const double steepest = oneCmp ? 0 : std::min(plan.aRange.high * halfWidth, plan.time.range().length());
  const auto steps = static_cast<int>(std::ceil(steepest / (dipStep * plan.period)));
  dips = steps == 0 ? Sampling(1, 1) : Sampling(2 * steps + 1, steepest / steps, -steepest);

  const double t0 = std::lerp(times.low, times.high, 0.3);
  for (const double c : moveouts) {
    // A parabola that bends by more would be steeper at the edge than any angle that is tried.
    const double largest = std::min(curvatureRatio * c * halfWidth * halfWidth / (2 * t0), steepest / 2);
    bendCounts.push_back(2 * static_cast<int>(std::min<double>(largest / bendStep + 0.6, mostBends)) + 1);
  }
  // Over a wider aperture the same reflector bends by more steps, so each costs less.
  for (int index = 0; index < bendCounts.back(); ++index) {
    penalties.push_back(bendPenalty * static_cast<float>(std::abs(bend(index)) / bendStep / plan.widening));
  }
}

double ScanGrid::largestShift() const {
  const double u = std::max(1.0, std::min(edge / halfWidth, 2.0));
  return dips.last() * u + std::abs(bend(bendCounts.back() - 1)) * u * u;
}

CrsSurface ScanGrid::surface(double t0, double dipIndex, int node) const {
  return {t0, dips.at(dipIndex) / halfWidth, 2 * t0 * bend(node % nodesPerMoveout) / (halfWidth * halfWidth),
          moveouts[node / nodesPerMoveout]};
}

int ScanGrid::anchorOf(std::span<const Station> stations, int cmp) const {
  const double toEitherSide = std::floor(anchorReach * halfWidth / spacing + 1e-3);
  const double cell = (2 * toEitherSide + 1) * spacing;
  const double first = stations.front().x + toEitherSide * spacing;
  const double x = stations[cmp].x;
  const int anchor = nearestStation(stations, first + cell * std::round((x - first) / cell));
  return std::abs(stations[anchor].x - x) <= (toEitherSide + 0.25) * spacing && toEitherSide > 0 ? anchor : cmp;
}

std::vector<int> ScanGrid::anchorsOf(std::span<const Station> stations, IndexRange cmps) const {
  std::set<int> anchors;
  for (int cmp = cmps.begin; cmp < cmps.end; ++cmp) anchors.insert(anchorOf(stations, cmp));
  return {anchors.begin(), anchors.end()};
}

}  // namespace nipwave::crs
