#include "nipwave/tomography/nip_stage.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/horizons/attributes.hpp"
#include "nipwave/model/land_surface.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/seismic/ground.hpp"
#include "nipwave/seismic/spectrum.hpp"
#include "nipwave/tomography/boundaries.hpp"
#include "nipwave/tomography/nip_picks.hpp"
#include "nipwave/tomography/observations.hpp"

namespace nipwave::tomography {
namespace {

double timeQuantile(std::span<const Pick> picks, double fraction) {
  std::vector<double> times;
  for (const Pick& pick : picks) {
    if (pick.enabled) times.push_back(pick.t0);
  }
  return quantile(std::move(times), fraction);
}

}  // namespace

NipStage::NipStage(const TomographyInput& input, const TomographyOptions& options)
    : input_(input), v0_(surfaceVelocityOf(input.stack)), boundaries_(input.horizons) {
  if (input.stack.events.empty() || !(v0_ > 0)) {
    throw Error(phrase("A tomography needs a CRS stack with its attributes. Stack the line first."));
  }
  period_ = 1 / dominantFrequency(input.stack.stack);
  gatherPicks();
  trend_.emplace(picks_, v0_, seabed_.picks.empty() ? 0 : timeQuantile(seabed_.picks, 0.5));

  const Station& middle = input.line.stations()[input.line.cmpCount() / 2];
  const double lastTime = std::fmin(timeQuantile(picks_, 0.98) + 2 * period_, input.line.time().last());
  double bottom = middle.z + trend_->depthAt(std::max(lastTime, 4 * period_));
  if (input.start && input.start->grid) bottom = std::min(input.start->grid->z.last(), 1.5 * bottom);
  const double lowestGround = std::ranges::max(input.line.stations(), {}, &Station::z).z;
  bottom = std::max(options.depth.value_or(bottom), lowestGround + trend_->depthAt(4 * period_));
  const double slowest = trend_->law.at({0, trend_->depthAt(trend_->waterTime)});
  layout_.emplace(input.line, period_, bottom, std::max(0.9 * slowest, std::min(slowest, v0_)),
                  trend_->law.at({0, (bottom - middle.z) / 2}), options.cell);
  prior_ = {
      .cell = layout_->cell, .stiffness = options.smoothing, .bounds = input.steering.bounds, .faults = input.faults};
  constexpr double sameWater = 0.03;
  if (std::abs(input.directWave / v0_ - 1) < sameWater) prior_.waterVelocity = input.directWave;
}

void NipStage::gatherPicks() {
  // Slow ground at the surface says nothing of the wavelength at depth.
  const double spacing = period_ * std::max(v0_, 1500 / metresPer(input_.line.unit()));
  picks_ = automaticPicks(input_.stack, spacing, period_);
  automaticCount_ = std::ssize(picks_);
  limitToRecordedOffsets(picks_, input_.line);
  seabed_ = {"Seabed"};
  if (isShotInWater(input_.line, v0_, period_)) seabed_.picks = seabedPicks(picks_, v0_);
  boundaries_.push_back(seabed_);
  rejectWaterMultiples(picks_, seabed_.picks, v0_, period_);
  for (const Horizon& horizon : input_.horizons) {
    double previous = absent;
    for (const Pick& pick : horizon.picks) {
      if (!pick.enabled || !hasNipWave(pick) || std::abs(pick.x - previous) < spacing) continue;
      previous = picks_.emplace_back(pick).x;
    }
  }
  limitToRecordedOffsets(std::span(picks_).subspan(automaticCount_), input_.line);
  for (Pick& pick : picks_) {
    const auto holds = [&](const Polygon& outline) { return contains(outline, {pick.x, pick.t0}); };
    if (std::ranges::any_of(input_.steering.excludedPicks, holds)) pick.enabled = false;
  }
}

bool NipStage::horizonsExplainPicks() const {
  std::vector<Pick> known;
  for (const Horizon& horizon : input_.horizons) known.insert(known.end(), horizon.picks.begin(), horizon.picks.end());
  std::ranges::sort(known, {}, &Pick::x);
  const double reach = 2 * input_.stack.stack.spacing();
  double explained = 0, all = 0;
  for (const Pick& pick : std::span(picks_).first(automaticCount_)) {
    if (!pick.enabled) continue;
    ++all;
    const auto near = std::span(std::ranges::lower_bound(known, pick.x - reach, {}, &Pick::x),
                                std::ranges::upper_bound(known, pick.x + reach, {}, &Pick::x));
    if (std::ranges::any_of(near, [&](const Pick& other) { return std::abs(other.t0 - pick.t0) < period_; }))
      ++explained;
  }
  return explained >= 0.75 * all;
}

VelocityModel NipStage::trendModel() const {
  VelocityModel model;
  model.unit = input_.line.unit();
  model.ground = groundOf(input_.line.stations());
  const Interface bottom = openBase(layout_->x, layout_->z.high);
  VelocityLaw law = trend_->law;
  // The trend counts depth from the ground. It must not fall to nothing at the top of the highest hill.
  law.v0 = std::max(law.v0 - law.gradientZ * model.groundAt(layout_->x.centre()),
                    law.v0 / 2 - law.gradientZ * std::min(layout_->z.low, 0.0));
  if (!seabed_.picks.empty()) {
    model.layers = {{{v0_}, bottom}};
    model = layout_->gridded(std::move(model));
    if (addBoundary(model, seabed_, input_.faults, v0_)) model.layersAboveGrid = 1;
    model.layers.back().law = law;
    return model;
  }
  model.layers = {{law, bottom}};
  return model;
}

std::vector<EquationGroup> NipStage::equations(const VelocityModel& model) const {
  return nipEquations(ReflectionTracer(model), picks_, v0_, period_);
}

std::optional<VelocityModel> NipStage::fit(const MemoryBudget& memory, Progress progress) {
  struct Level {
    double coarseness;
    double stiffness;
  };
  constexpr double nipStiffness = 0.6;
  VelocityModel model = trendModel();
  std::optional<Update> update;
  for (const auto [coarseness, stiffness] : {Level{6, 16}, {6, 8}, {3, 4}, {3, 2}, {3, 1}, {3, 1}}) {
    progress.checkpoint();
    model = layout_->gridded(std::move(model), coarseness);
    Prior prior = prior_;
    prior.stiffness *= nipStiffness * stiffness;
    update.emplace(model, equations(model), prior, memory);
    if (!update->solved()) return std::nullopt;
    model = update->result();
    prior.enforceBounds(model);
  }
  constexpr double outlierWeight = 0.1;
  for (size_t i = 0; i < picks_.size(); ++i) {
    if (update->picks()[i].equations.empty() || update->picks()[i].weight < outlierWeight) picks_[i].enabled = false;
  }
  return layout_->gridded(std::move(model));
}

void NipStage::addMarkedBoundaries(VelocityModel& model) const {
  for (const Horizon& horizon : input_.horizons) {
    const bool marked = std::ranges::count(input_.steering.sharpHorizons, horizon.name) > 0;
    if (marked && std::ranges::count(model.layers, horizon.name, &Layer::name) == 0)
      addBoundary(model, horizon, input_.faults, v0_);
  }
}

}  // namespace nipwave::tomography
