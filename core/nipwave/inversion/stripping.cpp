#include "nipwave/inversion/stripping.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/inversion/breaks.hpp"
#include "nipwave/inversion/focusing.hpp"
#include "nipwave/inversion/spread.hpp"

namespace nipwave::inversion {
namespace {

constexpr int raysInATask = 32;

/// The layers that are solved already, as the rays of the next horizon meet them.
class Overburden {
 public:
  Overburden(const Estimate& estimate, double v0) : model_(workingModel(estimate)), v0_(v0) {
    for (const LayerEstimate& layer : estimate) gaps_.push_back(layer.gaps());
  }

  [[nodiscard]] const LayeredModel& model() const { return model_; }

  /// The wave at the top of the next layer; its time may have run out. For the first layer, that top is the surface,
  /// with v0 above it.
  [[nodiscard]] std::optional<Arrival> sendDown(const Emergence& wave, bool* blind = nullptr) const {
    const VelocityLaw first = model_.layers.empty() ? VelocityLaw{v0_} : model_.layers.front().law;
    const auto start = reversed(wave, first, v0_);
    if (!start) return std::nullopt;
    if (model_.layers.empty()) return Arrival{*start, {}, first, wave.time};
    RayPath path;
    const auto end = traceDown(model_, *start, model_.layerCount() - 1, &path);
    if (!end) return std::nullopt;
    if (blind) *blind = std::ranges::any_of(path, [this](const Leg& leg) { return endsUnpicked(leg); });
    const Layer& last = model_.layers.back();
    return Arrival{*end, last.base.shapeAt(end->position.x), last.law, wave.time - end->time};
  }

 private:
  [[nodiscard]] bool endsUnpicked(const Leg& leg) const {
    const double x = leg.end.position.x;
    return !model_.layers[leg.layer].base.reached(x) ||
           std::ranges::any_of(gaps_[leg.layer], [x](Interval gap) { return gap.contains(x); });
  }

  LayeredModel model_;
  std::vector<std::vector<Interval>> gaps_;
  double v0_;
};

/// A spike in beta would lead the ray astray, so such a pick follows its neighbours until the model can judge it.
const Emergence& trustedWave(const Observation& observation) {
  return observation.status == PickStatus::Outlier ? observation.smoothed : observation.measured;
}

bool isLost(const Observation& observation) {
  return observation.status == PickStatus::NoRay || observation.status == PickStatus::AboveTop;
}

void dropUnreachable(std::vector<Observation>& observations, const Overburden& overburden) {
  parallelChunks(static_cast<int>(observations.size()), raysInATask, [&](int index) {
    Observation& observation = observations[index];
    const auto arrival = overburden.sendDown(trustedWave(observation), &observation.blind);
    if (!arrival) {
      observation.status = PickStatus::NoRay;
    } else if (arrival->timeLeft <= 0) {
      observation.status = PickStatus::AboveTop;
    }
  });
}

/// For each observation that is not lost.
std::vector<std::optional<Arrival>> arrivalsOf(const std::vector<Observation>& observations,
                                               const Overburden& overburden,
                                               const std::function<Emergence(const Observation&)>& waveOf) {
  std::vector<std::optional<Arrival>> arrivals(observations.size());
  parallelChunks(static_cast<int>(observations.size()), raysInATask, [&](int index) {
    if (!isLost(observations[index])) arrivals[index] = overburden.sendDown(waveOf(observations[index]));
  });
  return arrivals;
}

/// A few stray picks are only dropped, but a horizon that runs through the one above is a mistake of interpretation.
void refuseCrossing(const std::vector<Observation>& observations, const Overburden& overburden) {
  constexpr double toleratedShare = 0.1;
  const int crossing = countOf(observations, PickStatus::AboveTop);
  if (crossing <= toleratedShare * static_cast<double>(observations.size())) return;
  Interval where = Interval::none();
  for (const Observation& observation : observations) {
    if (observation.status == PickStatus::AboveTop) where.include(observation.measured.x);
  }
  throw Error(
      phrase("It crosses horizon '%1': %2 of its %3 picks, from x = %4 to %5, lie above that one. Erase or move "
             "the picks that are on the wrong event.",
             overburden.model().layers.back().name, crossing, observations.size(), where.low, where.high));
}

void requireRays(const std::vector<Observation>& observations) {
  const auto lost = std::ranges::count_if(observations, isLost);
  if (std::ssize(observations) - lost >= fewestPicks && 2 * lost <= std::ssize(observations)) return;
  throw Error(
      phrase("%1 of its %2 rays cannot refract into the layer. Their angles are too steep for these velocities; "
             "check beta, v0 and the horizons above.",
             lost, observations.size()));
}

std::optional<LawUnknowns> knownLaw(const LayerRule& rule) {
  LawUnknowns law{.kind = rule.law == LawKind::Auto ? LawKind::Constant : *rule.law};
  const std::array<bool, LawUnknowns::Count> needed{true, rule.law >= LawKind::Full, rule.law >= LawKind::Vertical};
  for (int i = 0; i < LawUnknowns::Count; ++i) {
    if (rule.bounds[i] ? rule.bounds[i]->length() > 0 : needed[i]) return std::nullopt;
    law.fix(i, rule.bounds[i].value_or(Interval{}).low);
  }
  return law;
}

LawUnknowns solveLaw(const std::vector<Observation>& observations, const Overburden& overburden, const LayerRule& rule,
                     double v0) {
  if (const auto known = knownLaw(rule)) return *known;
  std::vector<Arrival> arrivals;
  for (size_t i = 0; const auto& arrival : arrivalsOf(observations, overburden, &Observation::smoothed)) {
    const Observation& observation = observations[i++];
    if (arrival && arrival->timeLeft > 0 && !std::isnan(observation.smoothed.curvature))
      arrivals.emplace_back(*arrival).trust = observation.curvatureTrust();
  }
  if (std::ssize(arrivals) < fewestPicks) {
    throw Error(
        phrase("Only %1 of its picks have a K_NIP, and a velocity needs at least %2. Pick on a CRS stack, or fix "
               "this layer's velocity.",
               arrivals.size(), fewestPicks));
  }
  return focus(arrivals, rule, v0);
}

/// For each NIP, whether it lies so far from its neighbours that a spline would reach out to it rather than outvote it.
std::vector<bool> strays(const std::vector<Nip>& nips) {
  const int count = static_cast<int>(nips.size());
  std::vector<double> distances(count, Interval::infinity);
  std::vector<double> depths(count);
  for (int i = 0; i < count; ++i) {
    depths[i] = nips[i].position.z;
    for (int j = std::max(i - 2, 0); j < std::min(i + 3, count); ++j) {
      if (j != i) distances[i] = std::min(distances[i], norm(nips[j].position - nips[i].position));
    }
  }
  const double limit = std::max(median(std::move(depths)) / 2, 20 * median(distances));
  std::vector<bool> found(count);
  for (int i = 0; i < count; ++i) found[i] = distances[i] > limit;
  return found;
}

/// The NIPs come from the picks as measured: the spline smooths them itself, and needs to see their true noise.
Reflector solveBase(std::vector<Observation>& observations, const Overburden& overburden, const VelocityLaw& law,
                    const InversionOptions& options) {
  constexpr double steepestDip = radians(80);
  std::vector<Nip> candidates;
  std::vector<Observation*> owners;
  for (size_t i = 0; const auto& arrival : arrivalsOf(observations, overburden, trustedWave)) {
    Observation& observation = observations[i++];
    if (isLost(observation)) continue;
    const auto end = arrival ? arrival->endIn(law) : std::nullopt;
    if (!end || !(end->direction.z > std::cos(steepestDip))) {
      observation.status = PickStatus::NoRay;
      observation.nipX = absent;
      continue;
    }
    owners.push_back(&observation);
    candidates.push_back({end->position, -end->direction.x / end->direction.z, end->q,
                          2 * trustedWave(observation).time * end->direction.z});
  }
  requireRays(observations);
  const std::vector<bool> stray = strays(candidates);
  std::vector<Nip> nips;
  for (size_t i = 0; i < candidates.size(); ++i) {
    owners[i]->nipX = stray[i] ? absent : candidates[i].position.x;
    if (stray[i]) {
      owners[i]->status = PickStatus::Outlier;
    } else {
      nips.push_back(candidates[i]);
    }
  }
  const double velocity = law.at(nips[nips.size() / 2].position);
  const auto drawn = [&](const Nip& one, const Nip& next) {
    return crossesFault(options.faults, {one.position.x, one.verticalTime}, {next.position.x, next.verticalTime});
  };
  auto base = fitReflector(nips, velocity, options.smoothness, findBreaks(nips, velocity, options.findFaults, drawn));
  if (!base) {
    throw Error(phrase("Its rays all end at one point, as those of a diffraction do. Pick along a reflection."));
  }
  return *base;
}

}  // namespace

LayerEstimate stripLayer(const Estimate& above, const Horizon& horizon, const LayerRule& rule,
                         const InversionOptions& options) {
  std::vector<Observation> observations = observe(horizon, options);
  if (std::ssize(observations) < fewestPicks) {
    throw Error(phrase("It has too few picks: %1 usable, and at least %2 are needed. Pick more of it, or remove it.",
                       observations.size(), fewestPicks));
  }
  const Overburden overburden(above, *options.v0);
  dropUnreachable(observations, overburden);
  refuseCrossing(observations, overburden);
  requireRays(observations);

  const auto solve = [&] {
    const LawUnknowns law = solveLaw(observations, overburden, rule, *options.v0);
    Reflector base = solveBase(observations, overburden, law.law(), options);
    return LayerEstimate{horizon.name, law, std::move(base), observations};
  };
  Estimate estimate = above;
  estimate.push_back(solve());
  const LayeredModel model = workingModel(estimate);
  validate(model);
  if (estimate.back().law.known() || !removeSpreadBias(observations, model, *options.v0)) return estimate.back();
  estimate.back() = solve();
  validate(workingModel(estimate));
  return estimate.back();
}

}  // namespace nipwave::inversion
