#include "nipwave/workflow/line.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/results/stage_cache.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/io/traces/trace_selection.hpp"
#include "nipwave/io/wells/well_texts.hpp"
#include "nipwave/seismic/course.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "nipwave/workflow/content_fingerprint.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {
namespace {

/// Results that a project of format 1 brought along learn what their input is.
void settleUnknownInput(Project& project, const std::string& input, const std::string& fingerprint) {
  for (Result& result : project.results) {
    const auto known = result.record.inputs.find(input);
    if (known != result.record.inputs.end() && known->second.empty()) known->second = fingerprint;
  }
}

/// Null unless the active conditioning was planned for the line that is open.
const Result* conditioningOfLine(const Project& project) {
  const Result* planned = project.activeResult("conditioning");
  if (!planned) return nullptr;
  const auto line = planned->record.inputs.find("line");
  return line != planned->record.inputs.end() && line->second == project.line.fingerprint ? planned : nullptr;
}

Project projectOfLine(const Example& definition) {
  Project project{.line = {.example = definition.name},
                  .steps = {{"stack", definition.stack}, {"invert", definition.inversion}}};
  if (definition.title.empty()) return project;
  project.name = definition.title;
  project.course = courseOf(stationsOf(definition, definition.acquisition.cmps));
  project.unit = definition.model.unit;
  project.steps["import"]["datum"] = "0";
  return project;
}

}  // namespace

Project exampleProject(const std::string& name) {
  const Example definition = example(name);
  Project project = projectOfLine(definition);
  for (const std::string& other : definition.otherLines)
    project.otherLines.push_back(std::make_shared<Project>(projectOfLine(example(other))));
  for (const Well& well : definition.wells)
    project.wells.push_back({well.name, std::make_shared<WellFiles>(wellTexts(well))});
  return project;
}

Project projectOn(const LineReference& files, const Settings& import, Progress progress) {
  Project project{.line = files, .steps = {{"import", import}}};
  // A stack is one file, so several are never cut down to their first.
  if (!files.morePaths.empty()) {
    openLine(project, progress);
    return project;
  }
  const auto onStack = [&] {
    Project stacked;
    // These go on placing it among wells and other lines.
    if (import.contains("datum")) stacked.steps["import"]["datum"] = import.at("datum");
    if (const std::string projection = georeferenceOf(project).projection; !projection.empty())
      stacked.steps["import"]["projection"] = projection;
    StackedLine stack = readStack(files.path, fromSettings<ImportOptions>(import));
    stacked.unit = stack.stack.unit();
    stacked.add(resultOf(files.path.filename(), std::move(stack)));
    return stacked;
  };
  if (std::error_code missing; std::filesystem::exists(files.path / "stack.sgy", missing)) return onStack();
  try {
    openLine(project, progress);
  } catch (const TracesInDepth&) {
    return onStack();
  }
  const bool stacked = project.recorded->maxFold() == 1 && project.recorded->offsetRange().length() == 0;
  return stacked ? onStack() : project;
}

std::vector<Station> stationsOf(const Project& project) {
  if (project.recorded) return project.recorded->stations();
  const auto stack = project.active<StackedLine>();
  return stack ? stack->stack.stations() : std::vector<Station>();
}

Georeference georeferenceOf(const Project& project) {
  if (project.recorded && !project.line.path.empty()) return project.recorded->georeference();
  const auto options = fromSettings<ImportOptions>(project.settings("import"));
  return {options.datum, options.projection};
}

Survey readLine(const Project& project, Progress progress) {
  if (project.line.empty()) throw Error(phrase("The project has no prestack line."));
  if (project.line.path.empty()) {
    return synthesize(example(project.line.example), fromSettings<SynthesisOptions>(project.settings("synth")),
                      progress);
  }
  return openSurvey(project.line.paths(), fromSettings<ImportOptions>(project.settings("import")), progress);
}

std::string lineFingerprint(const Survey& line, Progress progress) {
  constexpr double mostSamples = 64e6;
  const Sampling& time = line.time();
  Fingerprint print;
  print.add(symbol(line.unit())).add(time.count()).add(time.step()).add(time.first());
  for (const Station& station : line.stations()) print.add(station.cdp).add(static_cast<float>(station.x));
  const int stride = static_cast<int>(std::ceil(static_cast<double>(line.traceCount()) * time.count() / mostSamples));
  std::vector<float> samples(time.count());
  for (int index = 0; index < line.traceCount(); ++index) {
    const auto& [source, receiver, shot, cmp] = line.traces()[index];
    for (const double value : {source.x, source.y, source.z, receiver.x, receiver.y, receiver.z}) {
      print.add(static_cast<float>(value));  // coarse enough to be the same on every processor
    }
    print.add(shot).add(cmp);
    if (index % std::max(stride, 1) != 0) continue;
    progress.report(static_cast<double>(index) / line.traceCount());
    line.read(index, samples);
    addSamples(print, samples);
  }
  return print.text();
}

void setLine(Project& project, Survey line, std::string fingerprint) {
  project.unit = line.unit();
  if (!project.course.empty()) project.course = courseOf(line.stations());
  project.recorded = std::move(line);
  project.line.fingerprint = std::move(fingerprint);
  settleUnknownInput(project, "line", project.line.fingerprint);
  applyConditioning(project);
}

void openLine(Project& project, Progress progress) {
  Survey line = readLine(project, progress.part(0, 0.7));
  // An example's samples are modelled as they are read, and its name and parameters settle them.
  Fingerprint ofExample;
  ofExample.add(project.line.example);
  for (const auto& [key, value] : project.settings("synth")) ofExample.add(key).add(value);
  std::string fingerprint = project.line.path.empty() ? ofExample.text() : lineFingerprint(line, progress.part(0.7, 1));
  setLine(project, std::move(line), std::move(fingerprint));
}

void applyConditioning(Project& project) {
  if (!project.recorded) return;
  if (const Result* planned = conditioningOfLine(project)) {
    project.traces =
        conditioned(*project.recorded, *planned->as<Conditioning>(), stageStoreFor(project.line.fingerprint));
    settleUnknownInput(project, "conditioning", planned->fingerprint);
  } else {
    auto flags = fromSettings<ConditioningOptions>(project.settings("conditioning"));
    flags.flow.clear();  // it may have tables to estimate, which is work for its step
    project.traces = conditioned(*project.recorded, flags);
  }
}

Settings lineSettings(const Project& project) {
  Settings settings = changedSettings(fromSettings<ImportOptions>(project.settings("import")));
  settings.merge(changedSettings(fromSettings<ConditioningOptions>(project.settings("conditioning"))));
  settings.erase("flow");  // too long for a header; the operators that it came to follow
  settings.erase("survey-text");
  if (const Result* planned = conditioningOfLine(project)) {
    settings.insert(planned->record.resolved.begin(), planned->record.resolved.end());
  }
  return settings;
}

}  // namespace nipwave
