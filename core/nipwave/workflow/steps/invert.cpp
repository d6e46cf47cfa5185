#include "nipwave/workflow/steps/invert.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/inversion/invert.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/model/structure.hpp"
#include "nipwave/model/velocity_model.hpp"
#include "nipwave/workflow/step.hpp"
#include "nipwave/workflow/steps/picks.hpp"

namespace nipwave {
namespace {

Settings inversionOptions(const Project& project) {
  auto options = fromSettings<InversionOptions>(project.settings("invert"));
  if (const double v0 = surfaceVelocityOfPicks(project); !options.v0 && v0 > 0) options.v0 = v0;
  return toSettings(options);
}

/// Layers that do not explain their picks, or that the picks do not settle.
std::vector<std::string> doubtsOf(const Inversion& inversion) {
  constexpr double mostUnexplained = 0.25;
  constexpr double mostDeviation = 0.05;
  std::vector<std::string> doubts = inversion.wellNotes;
  for (int layer = 0; layer < inversion.model.layerCount(); ++layer) {
    const LayerFit& fit = inversion.layers[layer];
    const std::string& name = inversion.model.layers[layer].name;
    const int unexplained = fit.droppedCount() + fit.count(PickStatus::Unfocused);
    if (const int all = fit.usedCount() + fit.droppedCount(); unexplained > mostUnexplained * all) {
      doubts.push_back(
          phrase("The layer above %1 does not explain %2 of that horizon's %3 picks.", name, unexplained, all));
    }
    if (fit.sigmaVelocity > mostDeviation * fit.velocity) {
      doubts.push_back(phrase("The picks leave the velocity above %1 uncertain by %2%.", name,
                              std::round(100 * fit.sigmaVelocity / fit.velocity)));
    }
  }
  return doubts;
}

std::vector<Result> invertPicks(StepRun& run) {
  auto options = run.options<InversionOptions>();
  options.unit = unitOf(run.project());
  options.faults = run.faults();
  const auto show = [&run](const LayeredModel& soFar) { run.preview([&] { return shared(VelocityModel(soFar)); }); };
  const std::vector<PlacedWell> wells = options.useWells ? run.wells() : std::vector<PlacedWell>();
  Inversion inversion = invert(run.picks(), options, run.progress(), show, wells);
  Settings resolved = toSettings(inversion.options);
  Result result = resultOf(resolved["velocity"] + ", " + resolved["method"], inversion.velocityModel(), resolved);
  result.record.shortfall = inversion.failure;
  result.record.doubts = doubtsOf(inversion);
  result.details = shared(std::move(inversion));
  return {result};
}

std::vector<std::string> layersSummary(const Project& /*project*/, const Result& result) {
  const auto inversion = result.details.as<Inversion>();
  const LayeredModel model = result.as<VelocityModel>()->layered();
  std::vector<std::string> lines;
  for (int layer = 0; layer < model.layerCount(); ++layer) {
    // Without its details, as after reopening, a model has no deviations of its velocities.
    const std::string velocity =
        inversion ? withDeviation(inversion->layers[layer].velocity, inversion->layers[layer].sigmaVelocity)
                  : std::to_string(std::lround(model.midVelocity(layer, model.layers[layer].base.range().centre())));
    lines.push_back(
        phrase("Above %1: %2 %3", model.layers[layer].name, velocity, symbol(Quantity::Velocity, model.unit)));
    for (const std::string& sentence : structureOf(model, layer))
      lines.push_back(model.layers[layer].name + ": " + sentence);
  }
  return lines;
}

const KindRegistration modelKind(
    {.name = "model",
     .type = typeid(VelocityModel),
     .changed = [] { return phrase("The model has changed since this was made."); },
     .alternatives = true,
     .fileName = "model.json",
     .text = [](const SharedValue& value) { return modelText(*value.as<VelocityModel>()); },
     .parse = [](std::string_view text, const std::string& name) { return shared(parseVelocityModel(text, name)); }});

const StepRegistration invertStep({.rank = 40,
                                   .name = "invert",
                                   .title = [] { return phrase("Layered model"); },
                                   .activity = [] { return phrase("Inverting"); },
                                   .inputs = {{"picks"}, {"faults", true}, {"wells", true}},
                                   .kind = "model",
                                   .groups = {groupOf<InversionOptions>("invert")},
                                   .options = inversionOptions,
                                   .run = invertPicks,
                                   .summary = layersSummary,
                                   .part = JobPart::Helpful,
                                   .cost = 0.1});

}  // namespace

std::vector<std::string> notesOf(const Inversion& inversion) {
  std::vector<std::string> notes;
  for (int layer = 0; layer < inversion.model.layerCount(); ++layer) {
    for (const std::string& note : inversion.layers[layer].notes) {
      notes.push_back(inversion.model.layers[layer].name + ": " + note);
    }
  }
  std::ranges::copy(inversion.wellNotes, std::back_inserter(notes));
  return notes;
}

}  // namespace nipwave
