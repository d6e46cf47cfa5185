#include "nipwave/workflow/steps/tomography.hpp"

#include "nipwave/base/fingerprint.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/io/results/tomography_text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/model/structure.hpp"
#include "nipwave/tomography/error_bars.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {
namespace {

constexpr const char* iterationsFileName = "iterations.json";

Settings tomographyOptions(const Project& project) {
  Settings options = toSettings(fromSettings<TomographyOptions>(project.settings("tomography")));
  // The record needs only to tell when the steering has changed.
  if (const std::string text = steeringText(steeringOf(project)); !text.empty()) {
    Fingerprint print;
    print.add(text);
    options[steeringKey] = print.text();
  }
  return options;
}

std::vector<Result> runTomography(StepRun& run) {
  const auto options = fromSettings<TomographyOptions>(run.project().settings("tomography"));
  TomographyInput input{run.traces(), *run.input<StackedLine>("stack"), run.picks(), {}, steeringOf(run.project())};
  if (const auto given = run.input<StartingModel>("starting-model")) {
    input.start = given->model;
  } else if (const auto layers = run.input<VelocityModel>("invert")) {
    input.start = *layers;
  }
  input.wells = run.wells();
  input.faults = run.faults();
  if (const auto conditioning = run.project().active<Conditioning>()) input.directWave = conditioning->surfaceVelocity;
  const auto show = [&run](const Tomography& soFar, const Section& image) {
    run.preview([&] { return shared(TomographySoFar{soFar, image}); });
  };
  Tomography tomography = estimateVelocity(input, options, run.progress(), run.resources(), show);
  Result model = resultOf("tomography", tomography.model(), toSettings(options));
  model.record.doubts = tomography.notes;
  // Layers that are kept as they are keep their doubts too.
  const Result* layers = run.result("starting-model") ? nullptr : run.result("invert");
  if (layers && tomography.iterations[tomography.chosen].stage == TomographyStage::Start)
    std::ranges::copy(layers->record.doubts, std::back_inserter(model.record.doubts));
  return {model, resultOf("tomography steps", std::move(tomography), toSettings(options))};
}

std::vector<std::string> tomographySummary(const Project& project, const Result& model) {
  const auto tomography = project.active<Tomography>();
  if (!tomography || tomography->model() != *model.as<VelocityModel>()) return {};
  std::vector<std::string> lines;
  for (int i = 0; i < std::ssize(tomography->iterations); ++i) {
    const TomographyIteration& iteration = tomography->iterations[i];
    lines.push_back(iteration.events == 0
                        ? phrase("%1: no clear event in the gathers", iterationName(*tomography, i))
                        : phrase("%1: %2 events misaligned by %3 ms, velocity off by %4%",
                                 iterationName(*tomography, i), iteration.events,
                                 fixedText(1000 * iteration.misalignment, 1), fixedText(iteration.velocityError, 2)));
  }
  std::vector<double> deviations;
  for (size_t i = 0; i < tomography->sigmaZ.values().size(); ++i) {
    if (tomography->coverage.values()[i] >= 1) deviations.push_back(tomography->sigmaZ.values()[i]);
  }
  lines.push_back(phrase("Kept: %1", iterationName(*tomography, tomography->chosen)));
  const LayeredModel layers = tomography->model().layered();
  for (int layer = 0; tomography->model().grid && layer < tomography->model().interfaceCount(); ++layer) {
    for (const std::string& sentence : structureOf(layers, layer))
      lines.push_back(layers.layers[layer].name + ": " + sentence);
  }
  if (deviations.empty()) return lines;
  lines.push_back(phrase("Where rays pass, the median deviation of depth is %1 %2",
                         roundedText(median(std::move(deviations)), 2), symbol(tomography->model().unit)));
  return lines;
}

void writeErrorBars(const Project& project, OutputFolder& output) {
  const auto migrated = project.madeBy("migrate-depth")->as<MigratedImage>();
  writeAppraisal(output, project, *migrated->model, migrated->result.image);
}

const KindRegistration iterationsKind(
    {.name = "iterations",
     .type = typeid(Tomography),
     .write =
         [](const std::filesystem::path& folder, const SharedValue& value, const std::string& line) {
           OutputFolder output(folder);
           writeFile(output / iterationsFileName, tomographyText(*value.as<Tomography>()));
           output.commit(line);
         },
     .read =
         [](const std::filesystem::path& folder, Progress /*progress*/) {
           return shared(parseTomography(readFile(folder / iterationsFileName), folder / iterationsFileName));
         },
     .fingerprint =
         [](const SharedValue& value) {
           Fingerprint print;
           print.add(tomographyText(*value.as<Tomography>()));
           return print.text();
         }});

const KindRegistration startingModelKind(
    {.name = "starting-model",
     .type = typeid(StartingModel),
     .changed = [] { return phrase("The starting model has changed since this was made."); },
     .text = [](const SharedValue& value) { return modelText(value.as<StartingModel>()->model); },
     .parse = [](std::string_view text,
                 const std::string& name) { return shared(StartingModel{parseVelocityModel(text, name)}); }});

const StepRegistration tomographyStep({.rank = 50,
                                       .name = "tomography",
                                       .title = [] { return phrase("Tomography"); },
                                       .activity = [] { return phrase("Flattening the gathers"); },
                                       .inputs = {{"conditioning"},
                                                  {"stack"},
                                                  {"picks", true},
                                                  {"faults", true},
                                                  {"invert", true},
                                                  {"starting-model", true},
                                                  {"wells", true}},
                                       .kind = "model",
                                       .groups = {groupOf<TomographyOptions>("tomography")},
                                       .options = tomographyOptions,
                                       .run = runTomography,
                                       .summary = tomographySummary,
                                       .products = writeErrorBars,
                                       .part = JobPart::Helpful,
                                       .cost = 1});

}  // namespace

Steering steeringOf(const Project& project) {
  return parseSteering(project.settings(steeringKey)["text"], phrase("The steering"));
}

Settings settingsOf(const Steering& steering) {
  return steering == Steering() ? Settings() : Settings{{"text", steeringText(steering)}};
}

Checkerboard checkerboardOf(const Project& project, const VelocityModel& model, std::optional<double> width,
                            Progress progress) {
  return checkerboardTest({project.traces.value(),
                           *project.active<StackedLine>(),
                           project.horizons,
                           model,
                           steeringOf(project),
                           {},
                           absent,
                           project.faults},
                          fromSettings<TomographyOptions>(project.settings("tomography")), width, progress);
}

Section depthDeviationIn(const Project& project, const VelocityModel& model, const Section& like) {
  const Result* iterations = project.activeResult("iterations");
  const auto tomography = iterations ? iterations->as<Tomography>() : nullptr;
  const bool valid = tomography && (tomography->model() == model || !isStale(project, *iterations));
  return depthDeviationOf(model, valid ? tomography.get() : nullptr, like.stations(), like.vertical());
}

void writeDepthDeviation(const std::filesystem::path& path, const Project& project, const VelocityModel& model,
                         const Section& like) {
  writeSection(path, depthDeviationIn(project, model, like),
               {std::string("Standard deviation of depth in ") + symbol(like.unit()), project.line.origin()});
}

void writeAppraisal(OutputFolder& output, const Project& project, const VelocityModel& model, const Section& like) {
  writeDepthDeviation(output / "sigma_z.sgy", project, model, like);
  output.supersede("coverage.sgy");
  if (const auto tomography = project.active<Tomography>()) {
    writeSection(output / "coverage.sgy", mapOnGrid(tomography->coverage, like.stations(), like.vertical()),
                 {"Rays through each cell of the tomography", project.line.origin()});
  }
}

}  // namespace nipwave
