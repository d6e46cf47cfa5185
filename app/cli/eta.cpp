#include <iostream>
#include <set>

#include "app/cli/columns.hpp"
#include "app/cli/line_input.hpp"
#include "nipwave/anisotropy/line_study.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/results/eta_files.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/pick_table.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/sequence.hpp"
#include "nipwave/workflow/steps/eta.hpp"

namespace nipwave::cli {
namespace {

using TextRows = std::vector<std::vector<std::string>>;

std::string velocityTitle(LengthUnit unit) { return phrase("v_nmo (%1)", symbol(Quantity::Velocity, unit)); }

void printIterations(const vti::Estimate& estimate, LengthUnit unit) {
  if (estimate.iterations.empty()) return;
  TextRows rows{{phrase("Iteration"), velocityTitle(unit), "eta"}};
  for (const vti::Moveout& step : estimate.iterations) {
    rows.push_back({std::to_string(rows.size() - 1), fixedText(step.vNmo, 1), fixedText(step.eta, 4)});
  }
  printColumns(rows);
}

void printComparison(const vti::Event& event, const vti::EtaOptions& options, LengthUnit unit) {
  TextRows rows{{event.name, "t0 (s)", velocityTitle(unit), "eta"}};
  for (const vti::Estimate& estimate : compareEstimators(event, options)) {
    rows.push_back({keyOf(estimate.method), measureText(estimate.t0, 4), measureText(estimate.vNmo, 0),
                    measureText(estimate.eta, 3), explain(estimate.verdict)});
  }
  std::cout << '\n';
  printColumns(rows);
}

void printGather(const vti::GatherAnalysis& gather, const vti::EtaOptions& options, LengthUnit unit, bool compare) {
  if (gather.events.empty()) return;
  std::cout << phrase("CDP %1, with 95% intervals:", gather.station.cdp) << '\n';
  TextRows rows{{phrase("Event"), "t0 (s)", velocityTitle(unit), "eta", phrase("Layering eta"),
                 phrase("Interval v_nmo"), phrase("Interval eta"), phrase("Semblance")}};
  for (const vti::Event& event : gather.events) {
    rows.push_back({event.name, fixedText(event.reflection.track.moveout.t0, 4), measureText(event.estimate.vNmo, 0),
                    measureText(event.estimate.eta, 3), vti::measureText({event.layeringEta}, 3),
                    measureText(event.interval.vNmo, 0), measureText(event.interval.eta, 3),
                    fixedText(event.reflection.sums.semblance(), 2)});
  }
  printColumns(rows);
  for (const vti::Event& event : gather.events) {
    if (compare) printComparison(event, options, unit);
    if (!event.estimate.iterations.empty()) std::cout << '\n' << event.name << '\n';
    printIterations(event.estimate, unit);
  }
}

void printLine(const vti::LineAnalysis& line, LengthUnit unit) {
  TextRows rows{{phrase("Event"), phrase("CMPs"), phrase("With eta"), "t0 (s)", velocityTitle(unit), "eta",
                 phrase("Layering eta"), phrase("Interval eta")}};
  for (const std::string& name : eventNames(line)) {
    std::vector<const vti::Event*> events;
    for (const vti::GatherAnalysis& gather : line) {
      const auto found = std::ranges::find(gather.events, name, &vti::Event::name);
      if (found != gather.events.end()) events.push_back(&*found);
    }
    const auto typical = [&](double (*value)(const vti::Event*), int decimals) {
      std::vector<double> values(events.size());
      std::ranges::transform(events, values.begin(), value);
      return vti::measureText({median(values)}, decimals);
    };
    rows.push_back(
        {name, std::to_string(events.size()),
         std::to_string(std::ranges::count_if(events, [](auto* event) { return event->estimate.resolved(); })),
         typical([](auto* event) { return event->reflection.track.moveout.t0; }, 3),
         typical([](auto* event) { return event->estimate.vNmo.value; }, 0),
         typical([](auto* event) { return event->estimate.eta.value; }, 3),
         typical([](auto* event) { return event->layeringEta; }, 3),
         typical([](auto* event) { return event->interval.eta.value; }, 3)});
  }
  std::cout << phrase("Medians along the line:") << '\n';
  printColumns(rows);
}

/// One warning for each reason why an event has no eta.
void warnOfMissingFigures(const vti::LineAnalysis& line, Progress progress) {
  std::map<vti::Verdict, std::vector<std::string>> names;
  for (const vti::GatherAnalysis& gather : line) {
    for (const vti::Event& event : gather.events) {
      if (!event.estimate.resolved()) names[event.estimate.verdict].push_back(event.name);
    }
  }
  for (const auto& [verdict, list] : names) {
    progress.warn(line.size() == 1 ? joined(list, ", ") + ": " + explain(verdict)
                                   : phrase("%1 measurements have no eta. %2", list.size(), explain(verdict)));
  }
}

class EtaCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {line_.argument(),
            {"--json", &json_, phrase("Prints JSON, for scripts.")},
            {"--compare", &compare_, phrase("Also prints every estimator's result for each event.")},
            {"--horizons", &horizonsFile_, phrase("Analyse along these horizons, not in one gather."), "PICKS"},
            {"--follow", &follow_, phrase("Follow the gather's events along the whole line.")},
            {"--model", &modelFile_,
             phrase("The isotropic model whose eta is shown beside the measured one. By default, flat layers with the "
                    "events' own Dix velocities."),
             "MODEL"},
            {"--out", &tableFile_, phrase("Write the events and their values as a table."), "CSV"},
            {"--traveltimes", &timesFile_, phrase("Write the time that was measured on each trace."), "CSV"},
            {"--gathers", &gathersFile_, phrase("Write the gather after NMO, or along the line all of them."), "SGY"},
            {"--stack", &stackFile_,
             phrase("Write the NMO stack of the line. Without --horizons, it implies --follow."), "SGY"}};
  }

  Parameters parameters() override { return joinedFlags({parametersOf(options_), line_.parameters()}); }

  void run(Progress progress) override {
    checkFlags();
    Project project = line_.open(progress.part(0, 0.05));
    const Survey survey = *project.traces;
    if (!modelFile_.empty()) project.add(resultOf(modelFile_, readVelocityModel(modelFile_, survey.unit())));
    if (const auto model = project.active<VelocityModel>(); model && model->grid)
      progress.warn(phrase("%1 has a grid, so the events' own Dix velocities stand in for its layers.", modelFile_));
    options_ = resolved(options_, survey);
    const vti::LineStudy study =
        alongLine() ? studyLine(project, progress.part(0.05, 0.8)) : studyGather(project, progress.part(0.05, 0.8));
    const vti::LineAnalysis& line = study.analysis;
    warnOfMissingFigures(line, progress);
    write(project, study, progress.part(0.8, 1));
    progress.report(1);
    if (json_) {
      std::cout << etaJson(line, options_, survey.unit(), compare_);
    } else if (alongLine()) {
      printLine(line, survey.unit());
    } else {
      printGather(line.front(), options_, survey.unit(), compare_);
    }
  }

 private:
  [[nodiscard]] bool alongLine() const { return follow_ || !horizonsFile_.empty() || !stackFile_.empty(); }

  void checkFlags() const {
    if (!horizonsFile_.empty() && (follow_ || !options_.events.empty())) {
      throw UsageError(phrase("--horizons says where the events are. Leave out --follow and --events."));
    }
    std::set<std::filesystem::path> outputs;
    for (const std::string& output : {tableFile_, timesFile_, gathersFile_, stackFile_}) {
      if (output.empty()) continue;
      if (!outputs.insert(std::filesystem::absolute(output).lexically_normal()).second) {
        throw UsageError(phrase("%1 is named for two outputs. Give each a file of its own.", output));
      }
      line_.refuseToReplace(output);
      for (const std::string& input : {horizonsFile_, modelFile_}) refuseToReplace(output, input);
      if (!std::filesystem::exists(output)) static_cast<void>(OutputFile(output));  // says now if it cannot be written
    }
  }

  vti::LineStudy studyGather(const Project& project, Progress progress) const {
    const auto layers = isotropicLayers(project.active<VelocityModel>().get(), project.traces->unit());
    vti::GatherAnalysis gather = analyseGather(*project.traces, options_, layers ? &*layers : nullptr, progress);
    for (const std::string& note : gather.notes) progress.warn(note);
    return {options_, {std::move(gather)}};
  }

  vti::LineStudy studyLine(Project& project, Progress progress) const {
    if (!horizonsFile_.empty()) project.horizons = readPicks(horizonsFile_, {.unit = project.unit});
    project.steps["eta"] = toSettings(options_);
    project.steps["eta-line"] =
        toSettings(EtaLineOptions{horizonsFile_.empty() ? options_.cdp : std::nullopt, !stackFile_.empty()});
    const auto analyse = [&] { runTasks(project, tasksFor({"eta"}), progress); };
    horizonsFile_.empty() ? analyse() : namingFile(horizonsFile_, analyse);
    return *project.active<vti::LineStudy>();
  }

  void write(const Project& project, const vti::LineStudy& study, Progress progress) const {
    const Survey& survey = *project.traces;
    const vti::LineAnalysis& line = study.analysis;
    if (!gathersFile_.empty()) {
      const int cmp = vti::cmpNumbered(survey, *options_.cdp);
      writeCorrectedGathers(gathersFile_, survey,
                            alongLine() ? IndexRange{0, survey.cmpCount()} : IndexRange{cmp, cmp + 1},
                            vti::MoveoutField(line), options_, line_.path(), progress);
    }
    if (!stackFile_.empty()) {
      Settings settings = toSettings(options_);
      settings.merge(lineSettings(project));
      writeSection(stackFile_, study.stack, {"Nonhyperbolic NMO stack", line_.path(), settings});
    }
    if (!tableFile_.empty()) writeFile(tableFile_, etaTableText(line, survey.unit()));
    if (!timesFile_.empty()) writeFile(timesFile_, traveltimeTableText(line, survey.unit()));
  }

  LineInput line_{{.automatic = false}};
  vti::EtaOptions options_;
  bool json_ = false;
  bool compare_ = false;
  bool follow_ = false;
  std::string horizonsFile_;
  std::string modelFile_;
  std::string tableFile_;
  std::string timesFile_;
  std::string gathersFile_;
  std::string stackFile_;
};

const Registration<EtaCommand> etaRegistration(85, "eta", "Measure v_nmo and the anisotropy eta from long offsets");

}  // namespace
}  // namespace nipwave::cli
