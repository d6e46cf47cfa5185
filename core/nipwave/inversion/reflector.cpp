#include "nipwave/inversion/reflector.hpp"

#include <numeric>

#include "nipwave/base/statistics.hpp"
#include "nipwave/inversion/noise.hpp"

namespace nipwave::inversion {
namespace {

std::array<Term, 4> thirdDifferenceTerms(int first) {
  return {{{first, -1}, {first + 1, 3}, {first + 2, -3}, {first + 3, 1}}};
}

/// Close enough for any shape that these NIPs, and a wave that has come this far, can resolve.
double knotSpacingFor(std::vector<double> x, double depth) {
  constexpr size_t nipsPerKnot = 3;
  constexpr double knotsPerDepth = 16;
  constexpr double mostKnots = 2000;
  std::ranges::sort(x);
  std::vector<double> widths;
  for (size_t i = nipsPerKnot; i < x.size(); ++i) widths.push_back(x[i] - x[i - nipsPerKnot]);
  // Sparse picks cannot spare three for each knot; with its dip, one NIP is enough to hold one.
  const double width = median(std::move(widths));
  const double supported = std::min(width, std::max(2 * depth / knotsPerDepth, width / nipsPerKnot));
  return std::max({depth / knotsPerDepth, (x.back() - x.front()) / mostKnots, supported});
}

}  // namespace

Reflector::Reflector(Interval range, double knotSpacing, double depth, std::vector<Interval> breaks)
    : breaks_(std::move(breaks)) {
  for (size_t i = 0; i <= breaks_.size(); ++i) {
    const Interval block{i > 0 ? breaks_[i - 1].high : range.low, i < breaks_.size() ? breaks_[i].low : range.high};
    const int spans = std::max(static_cast<int>(std::ceil(block.length() / knotSpacing)), 1);
    blocks_.push_back({{spans + 1, block.length() / spans, block.low}, size()});
    for (int span = 0; span < spans; ++span) differences_.push_back(size() + span);
    coefficients_.resize(size() + spans + 3, depth);
    knotSpacing_ = std::max(knotSpacing_, block.length() / spans);
  }
  priorVariances_.assign(differences_.size(), 1);
}

std::array<Term, 4> Reflector::Basis::terms(double Shape::* part, int offset) const {
  std::array<Term, 4> result;
  for (int i = 0; i < 4; ++i) result[i] = {offset + first + i, shapes[i].*part};
  return result;
}

Reflector::Basis Reflector::basisAt(double x) const {
  const auto& [knots, first] = blocks_[std::ranges::lower_bound(breaks_, x, {}, &Interval::centre) - breaks_.begin()];
  const double position = knots.position(knots.range().clamp(x));
  const int span = std::min(static_cast<int>(position), knots.count() - 2);
  const double perLength = knots.range().contains(x) ? 1 / knots.step() : 0;
  const auto outer = [perLength](double u, double sign) {
    return Shape{u * u * u / 6, sign * perLength * u * u / 2, perLength * perLength * u};
  };
  const auto inner = [perLength](double u, double sign) {
    return Shape{2.0 / 3 - u * u * (1 - u / 2), sign * perLength * u * (1.5 * u - 2),
                 perLength * perLength * (3 * u - 2)};
  };
  const double u = position - span;
  return {first + span, {outer(1 - u, -1), inner(u, 1), inner(1 - u, -1), outer(u, 1)}};
}

Shape Reflector::shapeAt(double x) const {
  const Basis basis = basisAt(x);
  Shape sum;
  for (int i = 0; i < 4; ++i) {
    const double coefficient = coefficients_[basis.first + i];
    sum.z += coefficient * basis.shapes[i].z;
    sum.slope += coefficient * basis.shapes[i].slope;
    sum.bend += coefficient * basis.shapes[i].bend;
  }
  return sum;
}

double Reflector::thirdDifference(int index) const {
  double sum = 0;
  for (const Term& term : thirdDifferenceTerms(differences_[index])) sum += term.factor * coefficients_[term.unknown];
  return sum;
}

void Reflector::addPrior(LeastSquares& equations, int offset) const {
  for (int i = 0; i < std::ssize(priorVariances_); ++i) {
    equations.add(thirdDifferenceTerms(offset + differences_[i]), -thirdDifference(i), 1 / priorVariances_[i]);
  }
}

double Reflector::roughness() const {
  double sum = 0;
  for (int i = 0; i < std::ssize(priorVariances_); ++i) sum += std::pow(thirdDifference(i), 2) / priorVariances_[i];
  return sum;
}

void Reflector::move(const Solution& step, double fraction, int offset) {
  for (int i = 0; i < size(); ++i) coefficients_[i] += fraction * step.values[offset + i];
}

void Reflector::setPrior(double wavelength, double depthWeight, double slopeWeight) {
  const double wavenumber = 2 * std::numbers::pi / std::min(wavelength, 10 * range().length());
  const double weightPerKnot = (depthWeight + slopeWeight * wavenumber * wavenumber) / std::ssize(differences_);
  const double stiffest = std::pow(1e-6 * knotSpacing_, 2);
  std::ranges::fill(priorVariances_, std::max(std::pow(wavenumber * knotSpacing_, 6) / weightPerKnot, stiffest));
}

void Reflector::adaptPrior(const Solution& step, int offset) {
  if (!adaptive_) return;
  // MacKay's update: a prior variance is the energy of its differences over the number that the data determine.
  const int count = static_cast<int>(priorVariances_.size());
  std::vector<double> energy(count);
  std::vector<double> determined(count);
  for (int i = 0; i < count; ++i) {
    energy[i] = std::pow(thirdDifference(i), 2);
    determined[i] =
        std::max(1 - step.varianceOf(thirdDifferenceTerms(offset + differences_[i])) / priorVariances_[i], 1e-6);
  }
  const double overall = std::reduce(energy.begin(), energy.end()) / std::reduce(determined.begin(), determined.end());

  // Each place pools its neighbours, and leans on the whole reflector where they say little, as in a gap.
  constexpr int reach = 10;
  constexpr double leaning = 0.05;
  const Interval allowed{std::pow(1e-6 * knotSpacing_, 2), std::pow(0.3 * knotSpacing_, 2)};
  for (int i = 0; i < count; ++i) {
    double pooledEnergy = leaning * overall;
    double pooledCount = leaning;
    for (int j = std::max(i - reach, 0); j <= std::min(i + reach, count - 1); ++j) {
      const double nearness = 1 - std::abs(i - j) / (reach + 1.0);
      pooledEnergy += nearness * nearness * energy[j];
      pooledCount += nearness * nearness * determined[j];
    }
    priorVariances_[i] = allowed.clamp(pooledEnergy / pooledCount);
  }
}

std::optional<Reflector> fitReflector(std::span<const Nip> nips, double velocity,
                                      std::optional<double> shortestWavelength, const std::vector<Interval>& breaks) {
  constexpr int passes = 14;
  constexpr int passesToFindOutliers = 4;
  const int count = static_cast<int>(nips.size());
  Interval range = Interval::none();
  std::vector<double> positions(count);
  std::vector<double> depths(count);
  std::vector<double> focusingMisfits(count);
  for (int i = 0; i < count; ++i) {
    range.include(nips[i].position.x);
    positions[i] = nips[i].position.x;
    depths[i] = nips[i].position.z;
    focusingMisfits[i] = nips[i].focusingMisfit;
  }
  const double depth = median(depths);
  if (!(depth > 0 && range.length() > 1e-3 * depth)) return std::nullopt;
  const double spacing = knotSpacingFor(std::move(positions), depth);
  Reflector reflector({range.low - spacing, range.high + spacing}, spacing, depth, breaks);

  std::vector<double> depthMisfits(count);
  std::vector<double> slopeMisfits(count);
  const auto measureMisfits = [&] {
    for (int i = 0; i < count; ++i) {
      const Shape shape = reflector.shapeAt(nips[i].position.x);
      depthMisfits[i] = nips[i].position.z - shape.z;
      slopeMisfits[i] = nips[i].slope - shape.slope;
    }
  };
  measureMisfits();
  const double redundancy = apertureRedundancy(std::move(focusingMisfits));
  Noise depthNoise{usualTimeError * velocity};
  Noise slopeNoise{usualAngleError};
  for (int pass = 0; pass < passes; ++pass) {
    if (pass < passesToFindOutliers || shortestWavelength) {
      reflector.setPrior(shortestWavelength.value_or(8 * spacing), count * depthNoise.weight(0),
                         count * slopeNoise.weight(0));
    }
    LeastSquares equations(reflector.size());
    reflector.addPrior(equations);
    for (int i = 0; i < count; ++i) {
      const auto basis = reflector.basisAt(nips[i].position.x);
      equations.add(basis.terms(&Shape::z), depthMisfits[i], depthNoise.weight(pass == 0 ? 0 : depthMisfits[i]));
      equations.add(basis.terms(&Shape::slope), slopeMisfits[i], slopeNoise.weight(pass == 0 ? 0 : slopeMisfits[i]));
    }
    const auto step = equations.solve();
    if (!step) return std::nullopt;
    reflector.move(*step);
    if (shortestWavelength) reflector.freezePrior();
    reflector.adaptPrior(*step);
    measureMisfits();
    depthNoise = estimateNoise(depthMisfits, usualTimeError * velocity, redundancy);
    slopeNoise = estimateNoise(slopeMisfits, usualAngleError, redundancy);
  }
  return reflector;
}

}  // namespace nipwave::inversion
