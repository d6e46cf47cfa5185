#include "nipwave/crs/wide_fit.hpp"

namespace nipwave::crs {
namespace {

// Semblance times fold, which is 1 for noise.
constexpr double preciseAlready = 25;
/// More than fitting three parameters to noise adds, in all but one case in a thousand.
constexpr double gainedFromNoise = 2;
constexpr int wideSteps = 5;

/// The best of a few dips and bends around a surface, spaced for this aperture.
CrsSurface bestNear(const Plan& plan, Aperture& aperture, const CrsSurface& centre, int bends) {
  const double width = std::max(plan.halfWidth(centre.t0), plan.spacing);
  CrsSurface best = centre;
  double highest = 0;
  for (int dip = -1; dip <= 1; ++dip) {
    for (int bend = -bends; bend <= bends; ++bend) {
      const CrsSurface trial =
          plan.confined({centre.t0, centre.a + dip * plan.period / (4 * width),
                         centre.b + bend * centre.t0 * plan.period / (1.5 * width * width), centre.c});
      if (const double semblance = aperture.semblance(trial); semblance > highest) {
        highest = semblance;
        best = trial;
      }
    }
  }
  return best;
}

}  // namespace

std::vector<Plan> WideFit::plansFor(const Plan& plan) {
  std::vector<Plan> plans(2, plan);
  plans[0].midpointAperture.scale(widest / 2);
  plans[1].midpointAperture.scale(widest);
  return plans;
}

WideFit::WideFit(std::span<const Plan> plans, const CmpWindow<Gather>& gathers, std::span<const Station> stations,
                 int cmp)
    : plans_(plans), gathers_(gathers), stations_(stations), cmp_(cmp) {
  apertures_.reserve(plans.size());
}

Fit WideFit::sharpened(Aperture& aperture, const Fit& fit, const CrsSurface& start) {
  Fit last = fit;
  Aperture* narrower = &aperture;
  for (size_t i = 0; i < plans_.size() && last.measure.semblance * last.measure.fold < preciseAlready; ++i) {
    if (i == apertures_.size()) apertures_.emplace_back(plans_[i], gathers_, stations_, cmp_);
    Aperture& wider = apertures_[i];
    // The scan's c has the evidence of the whole path behind it, and its bend is less noisy than the refined one.
    const CrsSurface centre =
        i == 0 ? CrsSurface{start.t0, (start.a + fit.surface.a) / 2, start.b, start.c} : last.surface;
    const Fit wide = refined(plans_[i], wider, bestNear(plans_[i], wider, centre, i == 0 ? 4 : 1), wideSteps);
    const bool agrees =
        (last.measure.semblance - narrower->semblance(wide.surface)) * last.measure.fold < gainedFromNoise;
    const bool gains = wide.measure.semblance * wide.measure.fold > last.measure.semblance * last.measure.fold;
    if (!agrees || !gains) break;
    last = wide;
    narrower = &wider;
  }
  return {last.surface, narrower == &aperture ? fit.measure : aperture.measure(last.surface)};
}

}  // namespace nipwave::crs
