#include "nipwave/inversion/appraisal.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/inversion/left_out_gradients.hpp"
#include "nipwave/model/structure.hpp"

namespace nipwave::inversion {
namespace {

/// The share by which the first layer's picks contradict the velocity that it was given, beyond what their errors
/// allow.
double errorOfGivenVelocity(const JointRefinement& refinement) {
  if (!refinement.estimate().front().law.known()) return 0;
  std::vector<double> misfits;
  for (const auto& misfit : refinement.misfits(0)) {
    if (misfit && !std::isnan((*misfit)[Curvature])) misfits.push_back((*misfit)[Curvature]);
  }
  if (misfits.empty()) return 0;
  const Noise& noise = refinement.noise(0, Curvature);
  const double chance =
      3 * robustDeviation(misfits) * std::sqrt(noise.redundancy / static_cast<double>(misfits.size()));
  // K_NIP goes with the inverse square of the velocity.
  return std::sqrt(std::max(std::pow(median(misfits), 2) - chance * chance, 0.0)) / 2;
}

/// Standard deviations from the linearised problem. A model that has not been refined is off by the step that is still
/// to take as well, and the two errors are independent.
class Deviations {
 public:
  Deviations(const JointRefinement& refinement, Solution posterior, bool refined)
      : refinement_(refinement),
        posterior_(std::move(posterior)),
        refined_(refined),
        errorOfV0_(errorOfGivenVelocity(refinement)) {}

  /// Of a combination of a law's unknowns.
  [[nodiscard]] double ofLaw(int layer, const std::array<double, LawUnknowns::Count>& factors) const {
    std::vector<Term> terms;
    for (int i = 0; i < LawUnknowns::Count; ++i) {
      if (refinement_.estimate()[layer].law.isFree(i)) terms.push_back({refinement_.lawOffset(layer) + i, factors[i]});
    }
    return of(terms);
  }

  [[nodiscard]] double ofVelocity(int layer, Point point) const {
    return ofLaw(layer, refinement_.estimate()[layer].law.sensitivityAt(point));
  }

  [[nodiscard]] double ofDepth(int layer, double x) const {
    const auto basis = refinement_.estimate()[layer].base.basisAt(x);
    double sigma = of(basis.terms(&Shape::z, refinement_.baseOffset(layer)));
    // Past its picks an interface above is a guess, whose error shows below in proportion to the velocity contrast.
    constexpr double unknownSlope = 0.05;
    const LayeredModel& model = refinement_.model();
    sigma = std::hypot(sigma, errorOfV0_ * model.layers.front().base.depthAt(x));
    for (int above = 0; above < layer; ++above) {
      const Interface& base = model.layers[above].base;
      const Point point{x, base.depthAt(x)};
      const double contrast = 1 / model.layers[above].law.at(point) - 1 / model.layers[above + 1].law.at(point);
      sigma = std::hypot(sigma, unknownSlope * (x - base.range().clamp(x)) * contrast * model.midVelocity(layer, x));
    }
    return sigma;
  }

 private:
  [[nodiscard]] double of(std::span<const Term> terms) const {
    return std::hypot(std::sqrt(posterior_.varianceOf(terms)), refined_ ? 0 : posterior_.valueOf(terms));
  }

  const JointRefinement& refinement_;
  Solution posterior_;
  bool refined_;
  double errorOfV0_;
};

/// Sends the pick's own wave down until its time is up, for its NIP and its focus.
void followPick(const LayeredModel& model, int layer, const Emergence& pick, double v0, PickFit& fit) {
  auto wave = reversed(pick, model.layers[0].law, v0);
  if (wave && layer > 0) {
    const Layer& above = model.layers[layer - 1];
    wave = traceDown(model, *wave, layer - 1);
    if (wave) wave = refract(*wave, above.base.shapeAt(wave->position.x), above.law, model.layers[layer].law);
  }
  if (!wave) return;
  const VelocityLaw& law = model.layers[layer].law;
  const Wavefront end = propagate(*wave, law, pick.time - wave->time);
  fit.nip = end.position;
  fit.focusingResidual = -2 * end.q / (end.p * std::pow(law.at(end.position), 2));
}

std::vector<PickFit> pickFits(const JointRefinement& refinement, int layer, const Horizon& horizon, double v0) {
  std::vector<PickFit> fits(horizon.picks.size());
  std::ranges::transform(horizon.picks, fits.begin(), [](const Pick& pick) {
    return PickFit{pick.enabled ? PickStatus::Incomplete : PickStatus::Disabled, pick.x};
  });
  const auto& observations = refinement.estimate()[layer].observations;
  parallelChunks(static_cast<int>(observations.size()), 32, [&](int i) {
    PickFit& fit = fits[observations[i].pick];
    fit.status = observations[i].status;
    followPick(refinement.model(), layer, observations[i].measured, v0, fit);
    const auto& misfit = refinement.misfits(layer)[i];
    RayPath path;
    if (!misfit || !emergeFrom(refinement.model(), layer, observations[i].nipX, v0, &path)) return;
    fit.t0Residual = 2 * (*misfit)[Time];
    fit.betaResidual = degrees((*misfit)[Angle]);
    fit.kNipResidual = 100 * std::expm1((*misfit)[Curvature]);
    fit.ray = polyline(refinement.model(), path);
  });
  return fits;
}

void noteDroppedPicks(LayerFit& fit) {
  const auto note = [&fit](PickStatus status, const std::string& text) {
    if (fit.count(status) > 0) fit.notes.push_back(text);
  };
  using enum PickStatus;
  note(AboveTop, phrase("Picks dropped because they cross the horizon above: %1.", fit.count(AboveTop)));
  note(NoRay, phrase("Picks dropped because their rays cannot refract: %1.", fit.count(NoRay)));
  note(Outlier, phrase("Picks dropped because t0 or beta is far off: %1.", fit.count(Outlier)));
  note(Incomplete, phrase("Picks dropped for lack of a usable t0 or beta: %1.", fit.count(Incomplete)));
  note(Unfocused, phrase("Picks whose K_NIP is left out because it does not focus: %1.", fit.count(Unfocused)));
}

void noteLaw(LayerFit& fit, const LawUnknowns& unknowns, const Layer& layer) {
  const VelocityLaw& law = layer.law;
  const VelocityLaw& sigma = *layer.sigma;
  if (sigma.gradientZ > 0 && !isResolved(law.gradientZ, sigma.gradientZ)) {
    fit.notes.push_back(phrase("The vertical gradient is not resolved: %1 1/s cannot be told from zero.",
                               withDeviation(law.gradientZ, sigma.gradientZ)));
  }
  if (sigma.gradientX > 0 && !isResolved(law.gradientX, sigma.gradientX)) {
    fit.notes.push_back(phrase("The lateral gradient is not resolved: %1 1/s cannot be told from zero.",
                               withDeviation(law.gradientX, sigma.gradientX)));
  }
  const std::array names{"v0", "gradient_x", "gradient_z"};
  for (int i = 0; i < LawUnknowns::Count; ++i) {
    if (std::abs(unknowns.values[i] - unknowns.bounds[i].centre()) > 0.4999 * unknowns.bounds[i].length()) {
      fit.notes.push_back(phrase("%1 has stopped at its bound, %2.", names[i], unknowns.values[i]));
    }
  }
  if (fit.sigmaVelocity > 0.05 * fit.velocity) {
    fit.notes.push_back(phrase(
        "The velocity is uncertain by %1%: the layer is thin for the noise in K_NIP. Use fewer horizons, or bound it.",
        std::round(100 * fit.sigmaVelocity / fit.velocity)));
  }
}

/// A constant law can mean that the layer has no gradient, or that the picks cannot see one.
void noteLeftOutGradient(LayerFit& fit, const LeftOutGradient& gradient) {
  constexpr double usualGradient = 0.3;
  if (gradient.index != LawUnknowns::GradientZ || std::abs(gradient.value) + 2 * gradient.sigma < usualGradient) return;
  fit.notes.push_back(phrase("The vertical gradient is not resolved (%1 1/s), so none is assumed.",
                             withDeviation(gradient.value, gradient.sigma)));
}

/// Picks of one smooth reflector scatter by far less, also on a field line.
void noteScatter(LayerFit& fit) {
  constexpr double toleratedTime = 0.008;
  constexpr double toleratedAngle = 3;
  if (fit.t0Noise < toleratedTime && fit.betaNoise < toleratedAngle) return;
  fit.notes.push_back(
      phrase("The model fits its picks only to %1 ms and %2 degrees, so distrust it from here down. "
             "Check that they follow one event, closely enough for its folds.",
             roundedText(1000 * fit.t0Noise, 2), roundedText(fit.betaNoise, 2)));
}

/// An interface follows the times, so a beta of the wrong sign or unit shows as a factor on the model's angles.
void noteAngleFactor(LayerFit& fit, const Horizon& horizon) {
  constexpr double clearDip = 2;
  constexpr size_t fewestDipping = 15;
  constexpr Interval tolerated{0.6, 1.6};
  std::vector<double> factors;
  for (size_t i = 0; i < fit.picks.size(); ++i) {
    const double picked = horizon.picks[i].beta;
    const double predicted = picked - fit.picks[i].betaResidual;
    if (std::abs(predicted) > clearDip) factors.push_back(picked / predicted);
  }
  if (factors.size() < fewestDipping || tolerated.contains(median(factors))) return;
  fit.notes.push_back(
      phrase("Its angles are %1 times those that its times imply. Beta is in degrees, and positive "
             "where t0 grows with x; t0 is two-way.",
             roundedText(median(factors), 2)));
}

void noteCurvatureFit(LayerFit& fit, const LayerEstimate& estimate, bool firstLayer) {
  constexpr double toleratedPercent = 5;
  std::vector<double> residuals(fit.picks.size());
  std::ranges::transform(fit.picks, residuals.begin(), &PickFit::kNipResidual);
  const double offset = median(residuals);
  // Nothing absorbs an error in v0, and every depth inherits it, so precise picks are held to less.
  const double toleratedOfV0 = std::clamp(robustDeviation(residuals), 2.0, toleratedPercent);
  if (std::isnan(offset)) fit.kNipNoise = absent;
  if (offset < -90 || offset > 900) {
    fit.notes.push_back(phrase("Its K_NIP is nowhere near the model's. Check its sign and unit, and that of v0."));
  } else if (std::abs(offset) > toleratedOfV0 && firstLayer && fit.known) {
    fit.notes.push_back(
        phrase("Its picks focus at a velocity of about %1, not %2. Check v0, or solve the first layer too "
               "(--solve-first).",
               roundedText(fit.velocity / std::sqrt(1 + offset / 100), 3), roundedText(fit.velocity, 4)));
  } else if (std::abs(offset) > toleratedPercent && std::abs(offset) > 0.6 * fit.kNipNoise) {
    fit.notes.push_back(
        phrase("The picked K_NIP is %1% off the model's throughout. Check the layer's rules, and that the horizon is "
               "no multiple.",
               std::round(offset)));
  }
  const auto blind = std::ranges::count_if(estimate.observations, &Observation::blind);
  if (5 * blind > std::ssize(estimate.observations)) {
    fit.notes.push_back(phrase("%1 rays pass where a horizon above has no picks. Extend that horizon.", blind));
  }
}

}  // namespace

LayeredModel reachedModel(const Estimate& estimate, LengthUnit unit) {
  LayeredModel model{.unit = unit};
  for (const LayerEstimate& layer : estimate) {
    const Interface base = sampledBelow(model.top(model.layerCount()), layer.base, layer.reach());
    std::vector<Interval> gaps = layer.gaps();
    if (base.range().low < layer.reach().low) gaps.insert(gaps.begin(), {base.range().low, layer.reach().low});
    if (base.range().high > layer.reach().high) gaps.push_back({layer.reach().high, base.range().high});
    model.layers.push_back({layer.law.law(), {base.x(), base.z(), {}, gaps, base.breaks()}, layer.name});
  }
  return model;
}

Inversion appraise(const JointRefinement& refinement, const std::vector<Horizon>& horizons,
                   const std::vector<int>& order, const InversionOptions& options) {
  std::optional<Solution> posterior;
  std::vector<LeftOutGradient> leftOut;
  parallelJobs({[&] { leftOut = leftOutGradients(refinement); }, [&] { posterior = refinement.posterior(); }});
  if (!posterior) throw Error(phrase("Too few of its picks agree with each other to define it. Check the picks."));
  const Deviations deviations(refinement, std::move(*posterior), options.method == InversionMethod::Joint);

  Inversion result{.model = reachedModel(refinement.estimate(), options.unit), .options = options};
  for (int index = 0; index < result.model.layerCount(); ++index) {
    const LayerEstimate& estimate = refinement.estimate()[index];
    Layer& layer = result.model.layers[index];
    std::vector<double> sigmaZ(layer.base.x().size());
    std::ranges::transform(layer.base.x(), sigmaZ.begin(), [&](double x) { return deviations.ofDepth(index, x); });
    layer.base = {layer.base.x(), layer.base.z(), std::move(sigmaZ), layer.base.gaps(), layer.base.breaks()};
    layer.sigma = {deviations.ofVelocity(index, {}), deviations.ofLaw(index, {0, 1, 0}),
                   deviations.ofLaw(index, {0, 0, 1})};

    const double x = estimate.reach().centre();
    const Point middle{x, (result.model.top(index).depthAt(x) + layer.base.depthAt(x)) / 2};
    LayerFit fit{.horizon = order[index],
                 .picks = pickFits(refinement, index, horizons[order[index]], *options.v0),
                 .law = layer.law.gradientX != 0   ? LawKind::Full
                        : layer.law.gradientZ != 0 ? LawKind::Vertical
                                                   : LawKind::Constant,
                 .known = estimate.law.known(),
                 .velocity = layer.law.at(middle),
                 .sigmaVelocity = deviations.ofVelocity(index, middle),
                 .t0Noise = 2 * refinement.noise(index, Time).deviation,
                 .betaNoise = degrees(refinement.noise(index, Angle).deviation),
                 .kNipNoise = 100 * refinement.noise(index, Curvature).deviation};
    noteScatter(fit);
    noteAngleFactor(fit, horizons[order[index]]);
    noteLaw(fit, estimate.law, layer);
    for (const LeftOutGradient& gradient : leftOut) {
      if (gradient.layer == index) noteLeftOutGradient(fit, gradient);
    }
    noteCurvatureFit(fit, estimate, index == 0);
    noteDroppedPicks(fit);
    std::ranges::copy(structureOf(result.model, index), std::back_inserter(fit.notes));
    result.layers.push_back(std::move(fit));
  }
  return result;
}

}  // namespace nipwave::inversion
