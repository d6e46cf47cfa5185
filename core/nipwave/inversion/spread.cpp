#include "nipwave/inversion/spread.hpp"

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"

namespace nipwave::inversion {
namespace {

/// A reflection between two points of the surface.
struct OffsetRay {
  double midpoint = 0;
  double halfOffset = 0;
  double time = 0;  ///< two-way
};

/// The two rays that leave a point of the reflector at this angle either side of its normal.
std::optional<OffsetRay> reflectAt(const LayeredModel& model, int layer, double x, double angle) {
  const Layer& source = model.layers[layer];
  const Shape shape = source.base.shapeAt(x);
  const double normal = std::numbers::pi - std::atan(shape.slope);
  const auto left = traceUp(model, pointSource({x, shape.z}, normal + angle, source.law), layer);
  const auto right = traceUp(model, pointSource({x, shape.z}, normal - angle, source.law), layer);
  if (!left || !right) return std::nullopt;
  return OffsetRay{(left->position.x + right->position.x) / 2, std::abs(right->position.x - left->position.x) / 2,
                   left->time + right->time};
}

}  // namespace

std::optional<SpreadBias> spreadBias(const LayeredModel& model, int layer, double nipX, double spread, double v0) {
  const Layer& source = model.layers[layer];
  const Shape shape = source.base.shapeAt(nipX);
  const auto nip = traceUp(model, nipWave(nipX, shape, source.law), layer);
  const auto normal = traceUp(model, normalWave(nipX, shape, source.law), layer);
  if (!nip || !normal) return std::nullopt;
  const Emergence central = emergence(*nip, model.layers[0].law, v0);
  const double t0 = 2 * central.time;
  const double q = 2 * t0 * std::pow(std::cos(central.beta), 2) / v0;
  const double a = 2 * std::sin(central.beta) / v0;
  const double b = q * emergence(*normal, model.layers[0].law, v0).curvature;
  // How fast the midpoint follows the reflection point. Near a caustic it hardly does, and is left where it falls.
  const double following = normal->q / (std::abs(normal->direction.z) * shape.normal().z);
  const double correction = following / (following * following + 0.1);

  // A straight line through t^2 against h^2, less the part of the CRS operator that a stray midpoint adds.
  constexpr int offsets = 4;
  constexpr int attempts = 3;
  double x = nipX;
  double anglePerOffset = std::abs(nip->direction.z / nip->q);
  double sumH = 0;
  double sumT = 0;
  double sumHH = 0;
  double sumHT = 0;
  for (int i = 0; i < offsets; ++i) {
    const double wanted = spread / 2 * (i + 0.5) / offsets;
    std::optional<OffsetRay> ray;
    for (int attempt = 0; attempt < attempts; ++attempt) {
      ray = reflectAt(model, layer, x, std::atan(anglePerOffset * wanted));
      if (!ray) return std::nullopt;
      anglePerOffset *= wanted / ray->halfOffset;
      x -= correction * (ray->midpoint - central.x);
    }
    const double m = ray->midpoint - central.x;
    const double hh = ray->halfOffset * ray->halfOffset;
    const double moveout = ray->time * ray->time - std::pow(t0 + a * m, 2) - b * m * m;
    sumH += hh;
    sumT += moveout;
    sumHH += hh * hh;
    sumHT += hh * moveout;
  }
  const double c = (offsets * sumHT - sumH * sumT) / (offsets * sumHH - sumH * sumH);
  const SpreadBias bias{(sumT - c * sumH) / offsets / (4 * t0), c / (q * central.curvature)};
  // Beyond this the moveout is no hyperbola at all, and what the stack measured cannot be foreseen.
  if (!(std::abs(std::log(bias.curvature)) < 0.4)) return std::nullopt;
  return bias;
}

bool removeSpreadBias(std::vector<Observation>& observations, const LayeredModel& model, double v0) {
  std::vector<std::optional<SpreadBias>> biases(observations.size());
  parallelChunks(static_cast<int>(observations.size()), 16, [&](int i) {
    const Observation& observation = observations[i];
    if (observation.spread > 0 && !std::isnan(observation.nipX))
      biases[i] = spreadBias(model, model.layerCount() - 1, observation.nipX, observation.spread, v0);
  });
  std::vector<double> factors;
  for (const auto& bias : biases) {
    if (bias) factors.push_back(bias->curvature);
  }
  if (factors.empty()) return false;
  const SpreadBias typical{0, median(std::move(factors))};
  for (size_t i = 0; i < observations.size(); ++i) {
    if (!(observations[i].spread > 0)) continue;
    const SpreadBias bias = biases[i].value_or(typical);
    for (Emergence* wave : {&observations[i].measured, &observations[i].smoothed}) {
      wave->time -= bias.time;
      wave->curvature /= bias.curvature;
    }
  }
  return true;
}

}  // namespace nipwave::inversion
