#include "nipwave/inversion/joint_refinement.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"

namespace nipwave::inversion {
namespace {

/// A pick's position is exact, but is given an error too small to matter, so that at a cusp, where no ray of the model
/// may emerge quite there, the nearest one serves.
constexpr double positionErrorPerTimeError = 0.5;

/// What all picks of a horizon may be off by together when they come from a stack: the wavelet's peak is not quite
/// the arrival, and the moveout not quite the one that was corrected for. No residual can reveal these.
constexpr Misfit sharedStackErrors{0, 0.00025, 0, 0.002};

/// A misfit is wild beyond five deviations, but never within what any interpreter would accept.
bool isWild(const Misfit& misfit, const std::array<Noise, AttributeCount>& noise, Attribute attribute, double v0) {
  const Misfit accepted{0.02 * v0, 0.005, radians(2), 0.05};
  return std::abs(misfit[attribute]) > std::max(5 * noise[attribute].deviation, accepted[attribute]);
}

std::vector<double> misfitsIn(const std::vector<std::optional<Misfit>>& misfits, Attribute attribute) {
  std::vector<double> values(misfits.size(), absent);
  for (size_t i = 0; i < misfits.size(); ++i) {
    if (misfits[i]) values[i] = (*misfits[i])[attribute];
  }
  return values;
}

double priorMisfit(const Estimate& estimate) {
  double sum = 0;
  for (const LayerEstimate& layer : estimate) {
    sum += layer.base.roughness();
    for (int i = 0; i < LawUnknowns::Count; ++i) sum += std::pow(layer.law.priorMisfit(i), 2);
  }
  return sum;
}

double chiSquare(const Misfit& misfit, const Misfit& weights) {
  double sum = 0;
  for (int i = 0; i < AttributeCount; ++i) sum += weights[i] > 0 ? weights[i] * misfit[i] * misfit[i] : 0;
  return sum;
}

double errorOf(const WellInterval& interval) { return std::hypot(interval.error, interval.errorFromDistance); }

bool isPhysical(const LayeredModel& model) {
  try {
    validate(model);
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

JointRefinement::JointRefinement(Estimate start, double v0) : v0_(v0), offsets_{0} {
  for (const LayerEstimate& layer : start) {
    offsets_.push_back(offsets_.back() + LawUnknowns::Count + layer.base.size() + int{AttributeCount});
    noise_.push_back({{{positionErrorPerTimeError * v0 * usualTimeError},
                       {usualTimeError},
                       {usualAngleError},
                       {usualCurvatureError}}});
  }
  state_ = traced(std::move(start));
  judgePicks();
}

Misfit JointRefinement::matchingWeights(int layer) const {
  Misfit weights{};
  for (const int i : {Position, Time, Angle}) weights[i] = std::pow(noise_[layer][i].deviation, -2);
  return weights;
}

JointRefinement::State JointRefinement::traced(Estimate estimate) const {
  State state{.model = workingModel(estimate)};
  for (int layer = 0; layer < state.model.layerCount(); ++layer) {
    const Misfit weights = matchingWeights(layer);
    auto& misfits = state.misfits.emplace_back(estimate[layer].observations.size());
    constexpr int raysAtATime = 32;
    parallelChunks(static_cast<int>(misfits.size()), raysAtATime, [&](int index) {
      Observation& observation = estimate[layer].observations[index];
      if (std::isnan(observation.nipX)) return;
      if (const auto match = matchRay(state.model, layer, observation.nipX, observation.measured, weights, v0_)) {
        observation.nipX = match->nipX;
        misfits[index] = match->misfit;
      }
    });
  }
  state.estimate = std::move(estimate);
  for (const WellInterval& interval : wells_) state.wellTimes.push_back(timeOver(interval, state).time);
  return state;
}

WellTime JointRefinement::timeOver(const WellInterval& interval, const State& state) const {
  std::vector<LayerOffsets> offsets(state.estimate.size());
  for (int layer = 0; layer < std::ssize(offsets); ++layer) offsets[layer] = {lawOffset(layer), baseOffset(layer)};
  return wellTime(state.estimate, state.model, interval, offsets);
}

void JointRefinement::tieTo(std::vector<WellInterval> wells) {
  // The top that belongs to the deepest horizon may lie a little below where the picks alone put that.
  constexpr double mostMistie = 0.05;
  const Interface& deepest = model().layers.back().base;
  std::erase_if(wells, [&](const WellInterval& interval) {
    const double length = interval.bottom.z - interval.top.z;
    const double beyond = interval.bottom.z - deepest.depthAt(interval.bottom.x);
    return !(length > 0 && interval.error > 0) || beyond > mostMistie * length;
  });
  wells_ = std::move(wells);
  state_ = traced(estimate());
  judgeWells();
}

double JointRefinement::wellMisfit(const State& state, int interval) const {
  return (wells_[interval].time - state.wellTimes[interval]) / errorOf(wells_[interval]);
}

void JointRefinement::judgeWells() {
  // From one stretch to the next, so that a mistie which they all share is not taken for scatter.
  double sum = 0;
  for (int i = 1; i < std::ssize(wells_); ++i)
    sum += std::pow(wellMisfit(state_, i) - wellMisfit(state_, i - 1), 2) / 2;
  wellScatter_ = std::max(std::sqrt(sum / std::max(static_cast<double>(wells_.size()) - 1, 1.0)), 1.0);
}

void JointRefinement::judgePicks() {
  const Misfit usual{0, usualTimeError, usualAngleError, usualCurvatureError};
  parallelFor(model().layerCount(), [&](int layer) {
    auto& noise = noise_[layer];
    const double redundancy = apertureRedundancy(misfitsIn(misfits(layer), Curvature));
    for (const Attribute attribute : {Time, Angle, Curvature}) {
      noise[attribute] = estimateNoise(misfitsIn(misfits(layer), attribute), usual[attribute], redundancy);
    }
    noise[Position] = {positionErrorPerTimeError * v0_ * noise[Time].deviation, noise[Time].redundancy};

    LayerEstimate& estimate = state_.estimate[layer];
    for (size_t i = 0; i < estimate.observations.size(); ++i) {
      Observation& observation = estimate.observations[i];
      const auto& misfit = misfits(layer)[i];
      const auto wild = [&](Attribute attribute) { return isWild(*misfit, noise, attribute, v0_); };
      if (!misfit) {
        if (!std::isnan(observation.nipX)) observation.status = PickStatus::NoRay;
      } else if (wild(Position) || wild(Time) || wild(Angle)) {
        observation.status = PickStatus::Outlier;
      } else {
        observation.status = wild(Curvature) && !estimate.law.known() ? PickStatus::Unfocused : PickStatus::Used;
      }
    }
  });
}

Misfit JointRefinement::weightsOf(int layer, int observation) const {
  const Observation& pick = estimate()[layer].observations[observation];
  Misfit weights{};
  if (!shapesModel(pick.status)) return weights;
  for (int i = 0; i < AttributeCount; ++i) weights[i] = noise_[layer][i].weight((*misfits(layer)[observation])[i]);
  // Where the user has set the law, a K_NIP that disagrees must not bend the layers above.
  const bool curvatureCounts = pick.status == PickStatus::Used && !estimate()[layer].law.known();
  weights[Curvature] *= curvatureCounts ? pick.curvatureTrust() : 0;
  return weights;
}

void JointRefinement::addPicks(LeastSquares& equations, int layer, SharedErrors shared) const {
  std::vector<LawUnknowns> laws(estimate().size());
  std::ranges::transform(estimate(), laws.begin(), &LayerEstimate::law);
  const Misfit matching = matchingWeights(layer);
  const auto& observations = estimate()[layer].observations;
  std::array<std::vector<Term>, AttributeCount> rows;
  const auto addTerms = [&rows](int unknown, const auto& factorOf) {
    for (int i = 0; i < AttributeCount; ++i) rows[i].push_back({unknown, factorOf(i)});
  };
  for (int index = 0; index < std::ssize(observations); ++index) {
    if (!shapesModel(observations[index].status)) continue;
    for (auto& row : rows) row.clear();
    const auto legs = sensitivities(model(), laws, layer, observations[index].nipX, matching, v0_);
    for (int crossed = 0; crossed < std::ssize(legs); ++crossed) {
      const LegSensitivity& leg = legs[crossed];
      for (int k = 0; k < LawUnknowns::Count; ++k) {
        if (laws[crossed].isFree(k)) addTerms(lawOffset(crossed) + k, [&](int i) { return leg.byLaw[k][i]; });
      }
      const auto basis = estimate()[crossed].base.basisAt(leg.baseX);
      for (int k = 0; k < std::ssize(basis.shapes); ++k) {
        const Shape& unit = basis.shapes[k];
        addTerms(baseOffset(crossed) + basis.first + k, [&](int i) {
          return leg.byDepth[i] * unit.z + leg.bySlope[i] * unit.slope + leg.byBend[i] * unit.bend;
        });
      }
    }
    const Misfit weights = weightsOf(layer, index);
    const bool sharesErrors = shared == SharedErrors::Included && observations[index].spread > 0;
    for (int i = 0; i < AttributeCount; ++i) {
      if (sharesErrors) rows[i].push_back({sharedOffset(layer) + i, sharedStackErrors[i]});
      equations.add(rows[i], (*misfits(layer)[index])[i], weights[i]);
    }
  }
}

LeastSquares JointRefinement::linearised(SharedErrors shared) const {
  LeastSquares equations(offsets_.back());
  for (int layer = 0; layer < model().layerCount(); ++layer) {
    const LawUnknowns& law = estimate()[layer].law;
    for (int i = 0; i < LawUnknowns::Count; ++i) {
      // A fixed coefficient is in no other equation, so this one holds it still.
      const bool free = law.isFree(i);
      equations.add(std::array{Term{lawOffset(layer) + i, free ? law.priorSlope(i) : 1}},
                    free ? -law.priorMisfit(i) : 0, 1);
    }
    estimate()[layer].base.addPrior(equations, baseOffset(layer));
    for (int i = 0; i < AttributeCount; ++i) equations.add(std::array{Term{sharedOffset(layer) + i, 1}}, 0, 1);
  }
  std::vector<LeastSquares> byLayer(model().layerCount(), LeastSquares(offsets_.back()));
  // The deepest have the longest rays, so they start first.
  parallelFor(model().layerCount(), [&](int i) { addPicks(byLayer[i], model().layerCount() - 1 - i, shared); });
  for (const LeastSquares& picks : byLayer) equations += picks;
  for (const WellInterval& interval : wells_) {
    const auto [time, derivatives] = timeOver(interval, state_);
    equations.add(derivatives, interval.time - time, std::pow(wellScatter_ * errorOf(interval), -2));
  }
  return equations;
}

/// Pins each coefficient that the step would carry past a bound to that bound, and solves for the rest again.
std::optional<Solution> JointRefinement::boundedStep(const LeastSquares& equations, Solution step) const {
  std::optional<LeastSquares> pinned;
  for (int layer = 0; layer < model().layerCount(); ++layer) {
    const LawUnknowns& law = estimate()[layer].law;
    for (int i = LawUnknowns::Count - 1; i >= 0; --i) {
      const std::array term{Term{lawOffset(layer) + i, 1}};
      const double target = law.values[i] + step.valueOf(term);
      if (!law.isFree(i) || law.bounds[i].contains(target)) continue;
      if (!pinned) pinned = equations;
      pinned->add(term, law.bounds[i].clamp(target) - law.values[i], 1e10 / step.varianceOf(term));
      auto next = pinned->solve();
      if (!next) return std::nullopt;
      step = std::move(*next);
    }
  }
  return step;
}

Estimate JointRefinement::moved(const Solution& step, double fraction) const {
  Estimate trial = estimate();
  for (int layer = 0; layer < model().layerCount(); ++layer) {
    LawUnknowns& law = trial[layer].law;
    for (int i = 0; i < LawUnknowns::Count; ++i) {
      law.values[i] = law.bounds[i].clamp(law.values[i] + fraction * step.values[lawOffset(layer) + i]);
    }
    trial[layer].base.move(step, fraction, baseOffset(layer));
  }
  return trial;
}

/// By how much a trial lowers chi-square, at the present weights. One ray that is lost cannot veto it.
double JointRefinement::gainOf(const State& trial) const {
  constexpr double worstLoss = 2 * Noise::lossWidth * Noise::lossWidth;
  if (!isPhysical(trial.model)) return -Interval::infinity;
  double gain = priorMisfit(estimate()) - priorMisfit(trial.estimate);
  for (int i = 0; i < std::ssize(wells_); ++i) {
    gain += std::pow(wellMisfit(state_, i) / wellScatter_, 2) - std::pow(wellMisfit(trial, i) / wellScatter_, 2);
  }
  for (int layer = 0; layer < model().layerCount(); ++layer) {
    const double limit = worstLoss / noise_[layer][Time].redundancy;
    for (int i = 0; i < std::ssize(misfits(layer)); ++i) {
      if (!shapesModel(estimate()[layer].observations[i].status)) continue;
      const Misfit weights = weightsOf(layer, i);
      const auto& after = trial.misfits[layer][i];
      gain += after ? std::max(chiSquare(*misfits(layer)[i], weights) - chiSquare(*after, weights), -limit) : -limit;
    }
  }
  return gain;
}

void JointRefinement::refine(Progress progress) {
  constexpr int mostSteps = 12;
  constexpr double shortestFraction = 0.05;
  constexpr double negligibleGain = 0.5;
  for (int iteration = 0; iteration < mostSteps; ++iteration) {
    progress.report(1.0 * iteration / mostSteps);
    const LeastSquares equations = linearised(SharedErrors::Ignored);
    auto step = equations.solve();
    if (step) step = boundedStep(equations, std::move(*step));
    if (!step) return;

    double gain = 0;
    for (double fraction = 1; !(gain > 0); fraction /= 2) {
      if (fraction < shortestFraction) return;
      State trial = traced(moved(*step, fraction));
      gain = gainOf(trial);
      if (gain > 0) state_ = std::move(trial);
    }
    judgePicks();
    judgeWells();
    if (gain < negligibleGain) return;
    for (int layer = 0; layer < model().layerCount(); ++layer) {
      state_.estimate[layer].base.adaptPrior(*step, baseOffset(layer));
    }
  }
}

}  // namespace nipwave::inversion
