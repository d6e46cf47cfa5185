#include "nipwave/workflow/steps/well_ties.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/inversion/inversion.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/io/results/well_reports_text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/tomography/error_bars.hpp"
#include "nipwave/wells/misties.hpp"
#include "nipwave/workflow/step.hpp"
#include "nipwave/workflow/steps/picks.hpp"
#include "nipwave/workflow/synthetic_ties.hpp"
#include "nipwave/workflow/wells.hpp"

namespace nipwave {
namespace {

std::vector<WellMistie> allMisties(const Project& project, const PlacedWell& placed, const VelocityModel& model,
                                   double deepest) {
  std::vector<WellMistie> misties = mistiesAtTops(placed, model, project.horizons, surfaceVelocityOfPicks(project));
  std::erase_if(misties, [&](const WellMistie& top) { return isOnAnotherEvent(top, placed, model); });
  std::ranges::move(mistiesOfTimes(placed, model, deepest), std::back_inserter(misties));
  std::ranges::stable_sort(misties, {}, [](const WellMistie& mistie) { return mistie.place.z; });
  return misties;
}

/// What is known of the part that the wells had in the active model.
struct WellsPart {
  std::optional<VelocityModel> before;
  std::vector<WellComparison> comparisons;
  bool fitted = false;
};

WellsPart partOfWells(const Project& project) {
  if (const auto tomography = tomographyOfModel(project)) {
    return {tomography->iterations[tomography->beforeWells].model, tomography->wells,
            tomography->chosen != tomography->beforeWells};
  }
  const auto inversion = project.activeResult("model")->details.as<Inversion>();
  if (!inversion || inversion->wells.empty()) return {};
  return {VelocityModel(inversion->beforeWells, inversion->ground), inversion->wells, true};
}

void addMisties(WellReport& report, const Project& project, const PlacedWell& placed, const VelocityModel& model) {
  const auto tomography = tomographyOfModel(project);
  const WellsPart part = partOfWells(project);
  const double deepest = tomography ? deepestCovered(*tomography, placed.reference.x) : model.deepest();
  const std::vector<WellMistie> before =
      part.before ? allMisties(project, placed, *part.before, deepest) : std::vector<WellMistie>();
  for (const auto& [marker, place, error] : allMisties(project, placed, model, deepest)) {
    MistieRow& row = report.misties.emplace_back(MistieRow{.marker = marker, .depth = place.z, .after = error});
    if (const auto same = std::ranges::find(before, place, &WellMistie::place); same != before.end())
      row.before = same->error;
    if (tomography) row.deviation = depthDeviationGrid(tomography->sigmaZ, {{.x = place.x}}, {1, 1, place.z})(0, 0);
  }
  constexpr double stretches = 20;
  report.delta = velocityExcess(wellIntervals(placed, deepest / stretches), model, deepest).delta();
  const auto compared = std::ranges::find(part.comparisons, report.name, &WellComparison::well);
  if (compared == part.comparisons.end()) return;
  report.delta = compared->delta;
  report.anisotropic = compared->anisotropic;
  report.used = compared->used && part.fitted;
}

void warnOfOtherEvents(const Project& project, const PlacedWell& placed, const VelocityModel& model,
                       Progress progress) {
  for (const WellMistie& top : mistiesAtTops(placed, model, project.horizons, surfaceVelocityOfPicks(project))) {
    if (!isOnAnotherEvent(top, placed, model)) continue;
    progress.warn(
        phrase("The top %1 of %2 is left out: by the well's own times, the horizon of that name is another "
               "event, %3 %4 away. Rename one of them, or check the well's times.",
               top.marker, placed.well.name, std::round(std::abs(top.error)), symbol(unitOf(project))));
  }
}

void addTie(WellReport& report, const Project& project, const PlacedWell& placed) {
  const WellSeismic seismic = seismicAt(project, placed);
  const Tie present = presentTie(project, placed), best = bestTie(placed, present, seismic);
  const SyntheticTrace asItStands = syntheticTrace(placed, present, seismic),
                       atBest = syntheticTrace(placed, best, seismic);
  report.correlation = asItStands.correlation;
  report.bestCorrelation = atBest.correlation;
  report.change = {atBest.window.centre() - asItStands.window.centre(), best.stretch - present.stretch,
                   std::remainder(best.phase - present.phase, 360)};
}

/// Wells whose times have gone into the model although their synthetic traces fit elsewhere, and wells that it misses.
std::vector<std::string> doubtsOnWells(const Project& project, const WellReports& reports) {
  constexpr double mostShift = 0.006;
  constexpr double mostDeviations = 3;
  std::vector<std::string> doubts;
  const std::vector<PlacedWell> placed = placedWells(project);
  for (size_t i = 0; i < placed.size(); ++i) {
    const WellReport& well = reports.wells[i];
    const bool timed = placed[i].tie || !placed[i].well.checkshots.empty();
    if (timed && !well.blind && well.bestCorrelation >= leastTieCorrelation &&
        std::abs(well.change.shift) > mostShift) {
      doubts.push_back(phrase(
          "The times of %1 are %2 ms off the seismic, and the model follows them. Check its checkshots, or tie it.",
          well.name, std::round(1000 * std::abs(well.change.shift))));
    }
    const auto missed = std::ranges::find_if(
        well.misties, [](const MistieRow& row) { return std::abs(row.after) > mostDeviations * row.deviation; });
    if (!well.anisotropic && missed != well.misties.end()) {
      doubts.push_back(phrase("The model misses the well %1 by %2 %3 at %4 %3, which is beyond its error bars.",
                              well.name, roundedText(missed->after, 2), symbol(unitOf(project)),
                              std::round(missed->depth)));
    }
  }
  return doubts;
}

std::vector<Result> checkWells(StepRun& run) {
  if (!run.wells().empty()) {
    for (const char* input : {"model", "depth-image", "stack"}) static_cast<void>(run.result(input));
    static_cast<void>(run.picks());
  }
  const WellReports reports = reportOnWells(run.project(), run.progress());
  Result result = resultOf("wells", reports);
  result.record.doubts = doubtsOnWells(run.project(), reports);
  return {result};
}

std::vector<std::string> wellsSummary(const Project& project, const Result& result) {
  std::vector<std::string> lines;
  for (const WellReport& well : result.as<WellReports>()->wells)
    std::ranges::move(sentencesOn(well, unitOf(project)), std::back_inserter(lines));
  return lines;
}

void writeWellProducts(const Project& project, OutputFolder& output) {
  output.supersede("wells.csv");
  output.supersede("depth_tied.sgy");
  const auto reports = project.active<WellReports>();
  if (!reports || reports->wells.empty()) return;
  writeFile(output / "wells.csv", wellMistiesTable(*reports, unitOf(project)));
  std::vector<std::vector<WellMistie>> misties;
  for (const WellReport& well : reports->wells) {
    if (well.blind) continue;
    misties.emplace_back();
    for (const MistieRow& row : well.misties) misties.back().push_back({row.marker, {well.x, row.depth}, row.after});
  }
  if (std::ranges::none_of(reports->wells, [](const WellReport& well) { return well.anisotropic && !well.blind; }))
    return;
  const auto migrated = project.madeBy("migrate-depth")->as<MigratedImage>();
  writeSection(output / "depth_tied.sgy", stretchedToWells(migrated->result.image, *migrated->model, misties),
               {"Depth image, stretched to the wells", project.line.origin()});
}

const KindRegistration wellReportsKind(
    {.name = "well-reports",
     .type = typeid(WellReports),
     .changed = [] { return phrase("The wells have changed since this was made."); },
     .fileName = "wells.json",
     .text = [](const SharedValue& value) { return wellReportsText(*value.as<WellReports>()); },
     .parse = [](std::string_view text, const std::string& name) { return shared(parseWellReports(text, name)); }});

const StepRegistration wellsStep(
    {.rank = 65,
     .name = "check-wells",
     .title = [] { return phrase("Wells"); },
     .activity = [] { return phrase("Checking the wells"); },
     .inputs = {{"model", true}, {"depth-image", true}, {"stack", true}, {"picks", true}, {"wells", true}},
     .kind = "well-reports",
     .options = [](const Project&) { return Settings(); },
     .run = checkWells,
     .summary = wellsSummary,
     .products = writeWellProducts,
     .idle =
         [](const Project& project) {
           return std::ranges::none_of(project.wells,
                                       [&](const ProjectWell& well) { return isOnOpenLine(project, well); });
         },
     .part = JobPart::Helpful,
     .cost = 0.02});

}  // namespace

std::shared_ptr<const Tomography> tomographyOfModel(const Project& project) {
  const auto model = project.active<VelocityModel>();
  const auto tomography = project.active<Tomography>();
  return model && tomography && tomography->model() == *model ? tomography : nullptr;
}

WellReports reportOnWells(const Project& project, Progress progress) {
  WellReports reports;
  const std::vector<PlacedWell> wells = placedWells(project);
  const auto wanted = [&](const ProjectWell& well) { return isOnOpenLine(project, well); };
  // How each was placed has been said when it was added, and is repeated only if one has been lost.
  if (std::ssize(wells) < std::ranges::count_if(project.wells, wanted))
    static_cast<void>(placedWells(project, progress));
  for (const PlacedWell& placed : wells) {
    progress.checkpoint();
    WellReport& report =
        reports.wells.emplace_back(WellReport{placed.well.name, placed.reference.x, placed.distance, placed.blind});
    if (const auto model = project.active<VelocityModel>()) {
      addMisties(report, project, placed, *model);
      warnOfOtherEvents(project, placed, *model, progress);
    }
    if (loggedDepths(placed.well).empty() || !(project.active<StackedLine>() || project.active<MigratedImage>()))
      continue;
    try {
      addTie(report, project, placed);
    } catch (const Error& error) {
      progress.warn(error.what());
    }
  }
  return reports;
}

std::vector<std::string> sentencesOn(const WellReport& well, LengthUnit unit) {
  std::vector<std::string> lines{phrase("%1 at x = %2 %3, %4 %3 off the line", well.name, std::round(well.x),
                                        symbol(unit), std::round(well.distance))};
  if (well.blind) lines.back() = phrase("%1, left out as a blind test", lines.back());
  const auto largest = [&](double MistieRow::* mistie) {
    double most = absent;
    for (const MistieRow& row : well.misties) most = std::fmax(most, std::abs(row.*mistie));
    return most;
  };
  const double before = largest(&MistieRow::before), after = largest(&MistieRow::after);
  if (before >= 0 && before != after) {
    lines.push_back(phrase("%1: the largest mistie is %2 %3, and was %4 %3 before the wells", well.name,
                           fixedText(after, 1), symbol(unit), fixedText(before, 1)));
  } else if (after >= 0) {
    lines.push_back(phrase("%1: the largest mistie is %2 %3", well.name, fixedText(after, 1), symbol(unit)));
  }
  if (!std::isnan(well.delta))
    lines.push_back(phrase("%1: the apparent Thomsen delta is %2", well.name,
                           fixedText(std::round(1000 * well.delta) / 1000 + 0.0, 3)));
  if (well.bestCorrelation >= leastTieCorrelation) {
    lines.push_back(phrase("%1: its synthetic trace correlates by %2, and by %3 if moved by %4 ms and %5 degrees",
                           well.name, fixedText(well.correlation, 2), fixedText(well.bestCorrelation, 2),
                           fixedText(1000 * well.change.shift, 1), std::lround(well.change.phase)));
  } else if (well.bestCorrelation >= -1) {
    lines.push_back(phrase("%1: its synthetic trace correlates by %2 at best, which is no tie", well.name,
                           fixedText(well.bestCorrelation, 2)));
  }
  return lines;
}

}  // namespace nipwave
