#include "nipwave/inversion/invert.hpp"

#include <map>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/inversion/appraisal.hpp"
#include "nipwave/inversion/stripping.hpp"
#include "nipwave/inversion/well_tie.hpp"
#include "nipwave/model/land_surface.hpp"

namespace nipwave {
namespace {

/// The earliest time at each x.
using FirstArrivals = std::map<double, double>;

FirstArrivals firstArrivals(const Horizon& horizon) {
  FirstArrivals times;
  for (const Pick& pick : horizon.picks) {
    if (!pick.enabled || !std::isfinite(pick.x + pick.t0)) continue;
    double& time = times.try_emplace(pick.x, pick.t0).first->second;
    time = std::min(time, pick.t0);
  }
  return times;
}

/// How much later `a` is than `b`: where both are picked, or else where they come closest.
double delayAfter(const FirstArrivals& a, const FirstArrivals& b) {
  if (a.begin()->first > b.rbegin()->first) return a.begin()->second - b.rbegin()->second;
  if (a.rbegin()->first < b.begin()->first) return a.rbegin()->second - b.begin()->second;
  std::vector<double> delays;
  for (const auto& [x, time] : a) {
    if (x >= b.begin()->first && x <= b.rbegin()->first) delays.push_back(time - b.lower_bound(x)->second);
  }
  return delays.empty() ? -delayAfter(b, a) : median(std::move(delays));
}

/// One rule for each layer, with its law set, and with the first layer known unless the user says otherwise.
std::vector<LayerRule> rulesByLayer(const std::vector<std::string>& names, const InversionOptions& options) {
  std::vector<LayerRule> rules(names.size());
  for (const LayerRule& rule : parseLayerRules(options.layers)) {
    size_t layer = std::ranges::find(names, rule.layer) - names.begin();
    for (size_t number = 1; layer == names.size() && number <= names.size(); ++number) {
      if (rule.layer == std::to_string(number)) layer = number - 1;
    }
    if (layer == names.size()) {
      throw Error(phrase("Layer rules (--layers): there is no layer '%1'. Give a number, or one of: %2.", rule.layer,
                         joined(names, ", ")));
    }
    if (rule.law) rules[layer].law = rule.law;
    for (size_t i = 0; i < rule.bounds.size(); ++i) {
      if (rule.bounds[i]) rules[layer].bounds[i] = rule.bounds[i];
    }
  }
  if (LayerRule& first = rules.front(); !options.solveFirst && !first.law) {
    const std::array known{*options.v0, 0.0, options.gradient0};
    for (size_t i = 0; i < known.size(); ++i) first.bounds[i] = first.bounds[i].value_or(Interval{known[i], known[i]});
  }
  for (LayerRule& rule : rules) rule.law = rule.law.value_or(options.velocity);
  return rules;
}

std::optional<Interface> groundUnder(const std::vector<Horizon>& horizons) {
  std::vector<Station> all;
  for (const Horizon& horizon : horizons) {
    for (const Pick& pick : horizon.picks) {
      if (pick.enabled && std::isfinite(pick.x + pick.z)) all.push_back({.x = pick.x, .z = pick.z});
    }
  }
  std::ranges::sort(all, {}, &Station::x);
  // A spline would swing between picks that nearly coincide.
  std::vector<Station> spaced;
  for (const Station& station : all) {
    if (spaced.empty() || station.x - spaced.back().x > (all.back().x - all.front().x) / 1000)
      spaced.push_back(station);
  }
  return groundOf(spaced);
}

void requireAgreement(const inversion::JointRefinement& refinement) {
  const auto& observations = refinement.estimate().back().observations;
  const auto used = std::ranges::count_if(observations, shapesModel, &inversion::Observation::status);
  if (used >= inversion::fewestPicks && 3 * used >= std::ssize(observations)) return;
  throw Error(phrase("Only %1 of its %2 picks fit one reflector. Check that they follow a single event.", used,
                     observations.size()));
}

/// The layer whose velocity refinement has changed most, if that is by a tenth or more.
std::optional<int> mostChangedLayer(const LayeredModel& before, const LayeredModel& after) {
  std::optional<int> found;
  double most = 0.1;
  for (int layer = 0; layer < before.layerCount(); ++layer) {
    const double x = before.layers[layer].base.range().centre();
    if (const double change = std::abs(after.midVelocity(layer, x) / before.midVelocity(layer, x) - 1); change > most) {
      most = change;
      found = layer;
    }
  }
  return found;
}

/// Deeper picks may correct a layer within what its own picks allow. If they move it far beyond that, they share an
/// error that their scatter does not show, and the refined model would be wrong with small error bars.
Inversion unlessOverruled(Inversion refined, Inversion stripped, int layer) {
  constexpr double mostDeviations = 5;
  LayerFit& own = stripped.layers[layer];
  const double wanted = refined.layers[layer].velocity;
  if (!(std::abs(wanted - own.velocity) > mostDeviations * own.sigmaVelocity) ||
      layer + 1 == std::ssize(refined.layers))
    return refined;
  own.notes.push_back(
      phrase("Deeper picks ask for a velocity of %1 here, which this layer's own picks rule out. The "
             "layers are left as stripped; check the deepest horizons.",
             std::round(wanted)));
  return stripped;
}

}  // namespace

std::vector<int> layerOrder(const std::vector<Horizon>& horizons) {
  std::vector<FirstArrivals> times(horizons.size());
  std::ranges::transform(horizons, times.begin(), firstArrivals);
  std::vector<int> order;
  for (int i = 0; i < std::ssize(horizons); ++i) {
    if (!times[i].empty()) order.push_back(i);
  }
  // Horizons that cross have no consistent order, so each is ranked by how many it lies below.
  std::vector<int> rank(horizons.size());
  for (const int a : order) {
    for (const int b : order) {
      if (a < b) ++rank[delayAfter(times[a], times[b]) > 0 ? a : b];
    }
  }
  std::ranges::stable_sort(order, {}, [&rank](int horizon) { return rank[horizon]; });
  return order;
}

InversionOptions resolved(const InversionOptions& options, const std::vector<Horizon>& horizons) {
  InversionOptions filled = options;
  if (filled.v0) return filled;
  const std::vector<int> order = layerOrder(horizons);
  if (order.empty()) return filled;
  std::vector<double> velocities;
  for (const Pick& pick : horizons[order.front()].picks) {
    if (pick.enabled && pick.kNip * pick.t0 > 0) velocities.push_back(2 / (pick.kNip * pick.t0));
  }
  if (!velocities.empty()) filled.v0 = std::ceil(median(std::move(velocities)));
  return filled;
}

void requireVelocityInformation(const std::vector<Horizon>& horizons, const InversionOptions& options) {
  const auto measured = [](const Horizon& horizon) {
    return std::ranges::any_of(horizon.picks, [](const Pick& pick) { return !std::isnan(pick.kNip); });
  };
  if (!options.layers.empty() || options.v0 || std::ranges::any_of(horizons, measured)) return;
  throw Error(
      phrase("The picks have no K_NIP, which takes the offsets of a prestack line, so they tell no velocity. Convert "
             "them to depth with velocities that you know, or fix each layer's with --layers."));
}

namespace {

/// The layers solved one by one from the top, as far as they can be.
struct Stripping {
  InversionOptions options;
  std::vector<int> order;
  std::vector<std::string> names;
  inversion::Estimate estimate;
  std::string failure;

  Stripping(const std::vector<Horizon>& horizons, const InversionOptions& given, Progress progress,
            const std::function<void(const LayeredModel&)>& onLayer)
      : options(resolved(given, horizons)), order(layerOrder(horizons)) {
    checkLimits(parametersOf(options));
    if (order.empty()) throw Error(phrase("There are no picks to invert. Pick at least one horizon."));
    requireVelocityInformation(horizons, options);
    if (!options.v0) throw UsageError(phrase("The picks do not tell the surface velocity; give it (--v0)."));
    for (const int horizon : order) names.push_back(horizons[horizon].name);
    const std::vector<LayerRule> rules = rulesByLayer(names, options);
    for (size_t layer = 0; layer < order.size() && failure.empty(); ++layer) {
      progress.report(static_cast<double>(layer) / static_cast<double>(order.size()));
      try {
        estimate.push_back(inversion::stripLayer(estimate, horizons[order[layer]], rules[layer], options));
      } catch (const Error& reason) {
        fail(layer, reason);
      }
      if (onLayer && failure.empty()) onLayer(model());
    }
  }

  [[nodiscard]] LayeredModel model() const { return inversion::reachedModel(estimate, options.unit); }

  void fail(size_t layer, const Error& reason) {
    failure = phrase("Layer %1, above horizon '%2', cannot be solved. %3", layer + 1, names[layer], reason.what());
    if (layer == 0) throw Error(failure);
  }
};

}  // namespace

LayeredModel strippedLayers(const std::vector<Horizon>& horizons, const InversionOptions& options, Progress progress) {
  return Stripping(horizons, options, progress, {}).model();
}

Inversion invert(const std::vector<Horizon>& horizons, const InversionOptions& options, Progress progress,
                 const std::function<void(const LayeredModel&)>& onLayer, std::span<const PlacedWell> wells) {
  constexpr double strippingShare = 0.4;
  Stripping stripping(horizons, options, progress.part(0, strippingShare), onLayer);
  const InversionOptions& filled = stripping.options;
  inversion::Estimate& estimate = stripping.estimate;

  // A layer may prove unsound only when its rays are traced up again. Those above it are then solved without it.
  for (;; estimate.pop_back()) {
    try {
      const inversion::JointRefinement stripped(estimate, *filled.v0);
      inversion::JointRefinement refinement = stripped;
      if (filled.method == InversionMethod::Joint) refinement.refine(progress.part(strippingShare, 1));
      requireAgreement(refinement);
      const auto appraised = [&](const inversion::JointRefinement& one) {
        return inversion::appraise(one, horizons, stripping.order, filled);
      };
      Inversion result = appraised(refinement);
      if (const auto layer = mostChangedLayer(stripped.model(), refinement.model()))
        result = unlessOverruled(std::move(result), appraised(stripped), *layer);
      result.failure = stripping.failure;
      result.ground = groundUnder(horizons);
      if (!wells.empty()) result = inversion::tiedToWells(result, refinement, horizons, wells, progress.part(1, 1));
      progress.report(1);
      return result;
    } catch (const Error& reason) {
      stripping.fail(estimate.size() - 1, reason);
    }
  }
}

}  // namespace nipwave
