#include "nipwave/workflow/steps/picks.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/horizons/proposals.hpp"
#include "nipwave/horizons/unfolding.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/pick_table.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "nipwave/workflow/crossings.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {
namespace {

using Horizons = std::vector<Horizon>;

struct SeedOptions {
  bool propose = false;
};

Parameters parametersOf(SeedOptions& options) {
  return {{"propose", &options.propose, "", phrase("Also propose horizons where there are seeds.")}};
}

struct TrackStepOptions {
  TrackingOptions tracking;
  ProposalOptions proposals;
  SeedOptions seeds;
};

Parameters parametersOf(TrackStepOptions& options) {
  Parameters all = parametersOf(options.tracking);
  std::ranges::move(parametersOf(options.proposals), std::back_inserter(all));
  std::ranges::move(parametersOf(options.seeds), std::back_inserter(all));
  return all;
}

/// The window has a form for tracking and another for proposals.
Settings trackOptions(const Project& project) {
  Settings given = project.settings("track");
  given.merge(project.settings("propose"));
  given.merge(project.settings("seeds"));
  return toSettings(fromSettings<TrackStepOptions>(given));
}

std::vector<Result> trackHorizons(StepRun& run) {
  const auto options = run.options<TrackStepOptions>();
  const auto stack = run.input<StackedLine>("stack");
  const Project& project = run.project();
  // An example's seeds are for the line of its own length.
  const bool ofExample =
      project.seeds.empty() && !project.line.example.empty() && !project.settings("synth").contains("length");
  const std::vector<Seed> seeds = ofExample ? example(project.line.example).seeds : project.seeds;
  const bool propose = options.seeds.propose || seeds.empty();

  const Tracker tracker(*stack, options.tracking, run.faults());
  Horizons horizons =
      trackSeeds(*stack, seeds, tracker.options(), run.progress().part(0, propose ? 0.1 : 1), run.faults());
  if (propose) {
    Horizons proposed = proposeHorizons(tracker, horizons, options.proposals, run.progress().part(0.1, 1));
    nameAcrossLines(proposed, horizons, stack->stack, project);
    std::ranges::move(proposed, std::back_inserter(horizons));
  }
  if (horizons.empty()) {
    throw Error(phrase(
        "No reflection stands out of the noise along enough of the line. Lower --min-length, or give a --seed."));
  }
  std::ranges::transform(horizons, horizons.begin(), unfolded);
  warnOfLikeNames(horizons, phrase("Horizons"), run.progress());
  return {resultOf("picks", std::move(horizons), toSettings(tracker.options()))};
}

std::vector<Result> takeAttributes(StepRun& run) {
  Horizons horizons = run.project().horizons;
  for (Horizon& horizon : horizons) horizon = withAttributes(horizon, *run.input<StackedLine>("stack"));
  return {resultOf("picks", std::move(horizons))};
}

std::vector<std::string> picksSummary(const Project& project, const Result& /*result*/) {
  std::vector<std::string> lines;
  lines.reserve(project.horizons.size());
  for (const Horizon& horizon : project.horizons)
    lines.push_back(phrase("%1: %2 picks", horizon.name, horizon.picks.size()));
  return lines;
}

void writePicksProduct(const Project& project, OutputFolder& output) {
  output.supersede("picks.csv");
  if (!project.horizons.empty()) writeProjectPicks(output / "picks.csv", project);
}

const KindRegistration picksKind(
    {.name = "picks",
     .type = typeid(Horizons),
     .changed = [] { return phrase("The picks have changed since this was made."); },
     .fileName = "picks.csv",
     .fingerprint = [](const SharedValue& value) { return picksFingerprint(*value.as<Horizons>()); }});

const StepRegistration trackStep({.rank = 30,
                                  .name = "track",
                                  .title = [] { return phrase("Horizons"); },
                                  .activity = [] { return phrase("Tracking"); },
                                  .inputs = {{"stack"}, {"faults", true}},
                                  .kind = "picks",
                                  .groups = {groupOf<TrackingOptions>("track"), groupOf<ProposalOptions>("propose"),
                                             groupOf<SeedOptions>("seeds")},
                                  .options = trackOptions,
                                  .run = trackHorizons,
                                  .summary = picksSummary,
                                  .products = writePicksProduct,
                                  .part = JobPart::Helpful,
                                  .cost = 0.05});

const StepRegistration attributesStep({.rank = 31,
                                       .name = "attributes",
                                       .title = [] { return phrase("The picks' attributes"); },
                                       .activity = [] { return phrase("Taking attributes"); },
                                       .inputs = {{"stack"}},
                                       .kind = "picks",
                                       .options = [](const Project&) { return Settings(); },
                                       .run = takeAttributes,
                                       .cost = 0.01});

}  // namespace

double surfaceVelocityOfPicks(const Project& project) {
  for (const Horizon& horizon : project.horizons) {
    if (!horizon.picks.empty() && horizon.v0 > 0) return horizon.v0;
  }
  const auto stack = project.active<StackedLine>();
  return stack ? stack->v0 : absent;
}

void writeProjectPicks(const std::filesystem::path& path, const Project& project) {
  writePicks(path, project.horizons, project.unit, surfaceVelocityOfPicks(project));
}

LengthUnit unitOf(const Project& project) {
  const auto stack = project.active<StackedLine>();
  return project.unit.value_or(stack ? stack->stack.unit() : LengthUnit::Metre);
}

}  // namespace nipwave
