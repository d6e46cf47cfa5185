#include "nipwave/anisotropy/moveout.hpp"

#include <cmath>

#include "nipwave/base/phrase.hpp"

namespace nipwave::vti {
namespace {

/// With w = v^2 p^2 / (1 - Q v^2 p^2) for the ray parameter p, x^2 = w ((1 + Q w) / (1 + w))^3, which Newton's method
/// inverts. The time tau(p) + p x is stationary in p, so it has twice the digits of w.
double acousticTime(double x, double eta) {
  if (x == 0) return 1;
  const double q = 1 + 2 * eta;
  const auto stretch = [q](double w) {
    const double ratio = (1 + q * w) / (1 + w);
    return ratio * ratio * ratio;
  };
  double w = x * x / stretch(x * x / (q * q));
  for (int step = 0; step < 50; ++step) {
    const double shortfall = x * x / (w * stretch(w)) - 1;
    if (std::abs(shortfall) < 1e-5) break;
    const double logSlope = 1 + 6 * eta * w / ((1 + q * w) * (1 + w));
    w *= std::clamp(1 + shortfall / logSlope, 0.5, 2.0);
  }
  return 1 / std::sqrt(1 + w) + std::abs(x) * std::sqrt(w / (1 + q * w));
}

double fomelTime(double xSquared, double eta) {
  const double horizontal = xSquared / (1 + 2 * eta);
  const double ellipse = 1 + horizontal;
  const double root = std::sqrt(ellipse * ellipse + 16 * eta * (1 + eta) * horizontal);
  return std::sqrt(((3 + 4 * eta) * ellipse + root) / (4 * (1 + eta)));
}

}  // namespace

std::string labelOf(MoveoutLaw law) {
  switch (law) {
    case MoveoutLaw::Hyperbolic: return phrase("Hyperbolic");
    case MoveoutLaw::AlkhalifahTsvankin: return "Alkhalifah-Tsvankin";
    case MoveoutLaw::Fomel: return "Fomel";
    case MoveoutLaw::Acoustic: return phrase("Exact acoustic");
    default: return 'B' + std::to_string(1 + static_cast<int>(law) - static_cast<int>(MoveoutLaw::B1));
  }
}

double factorB(MoveoutLaw law, double eta) {
  const double q = 1 + 2 * eta;
  switch (law) {
    case MoveoutLaw::B2: return 2 * eta / ((1 + eta) * q);
    case MoveoutLaw::B3: return 2 * eta / ((1 + eta) * (1 + eta));
    case MoveoutLaw::B4: return 2 * eta / (q * q);
    case MoveoutLaw::B5: return 8 * eta * (1 + eta) / (5 * q);
    default: return 2 * eta / q;
  }
}

double normalisedTime(MoveoutLaw law, double x, double eta) {
  const double xx = x * x;
  const double q = 1 + 2 * eta;
  switch (law) {
    case MoveoutLaw::Hyperbolic: return std::sqrt(1 + xx);
    case MoveoutLaw::AlkhalifahTsvankin: return std::sqrt(1 + xx - 2 * eta * xx * xx / (1 + q * xx));
    case MoveoutLaw::Fomel: return fomelTime(xx, eta);
    case MoveoutLaw::Acoustic: return acousticTime(x, eta);
    default: return std::sqrt(1 + xx / q + factorB(law, eta) * xx / (1 + xx / q));
  }
}

double traveltime(MoveoutLaw law, const Moveout& moveout, double offset) {
  return moveout.t0 * normalisedTime(law, moveout.normalised(offset), moveout.eta);
}

MoveoutTable::MoveoutTable(MoveoutLaw law, double eta) : eta_(eta), knee_(static_cast<float>(1 + 2 * eta)) {
  for (int i = 0; i < std::ssize(ratios_); ++i) {
    const double share = std::clamp(static_cast<double>(i) / cells, 1e-5, 1 - 1e-7);
    const double xSquared = knee_ * share / (1 - share);
    ratios_[i] = static_cast<float>((std::pow(normalisedTime(law, std::sqrt(xSquared), eta), 2) - 1) / xSquared);
  }
}

}  // namespace nipwave::vti
