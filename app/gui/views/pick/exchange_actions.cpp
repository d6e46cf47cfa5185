#include "app/gui/views/pick/exchange_actions.hpp"

#include <QMenu>

#include "app/gui/views/exports.hpp"
#include "nipwave/horizons/attributes.hpp"
#include "nipwave/io/models/velocity_export.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/fault_sticks.hpp"
#include "nipwave/io/tables/horizon_exchange.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "widgets/file_dialogs.hpp"

namespace nipwave::gui {
namespace {

struct HorizonImport {
  PlacementOptions placement;
  TableOptions table;
};

Parameters parametersOf(HorizonImport& options) {
  Parameters all = parametersOf(options.placement);
  std::ranges::move(parametersOf(options.table), std::back_inserter(all));
  return all;
}

class Exchange : public QObject {
 public:
  Exchange(Workspace& workspace, QWidget* parent) : QObject(parent), workspace_(workspace), parent_(parent) {}

  void offer(QMenu* menu, const QString& text, void (Exchange::*run)(), std::function<bool()> possible) {
    offerAction(*menu, text, this, std::move(possible), [=, this] { workspace_.attempt([&] { (this->*run)(); }); });
  }

  void importHorizonFile() {
    const QString file =
        askFileToOpen(parent_, tr("Import horizons"), tr("Horizons (*.csv *.tsv *.txt *.dat *.iesx);;All files (*)"));
    if (!file.isEmpty()) readHorizons(file, {});
  }

  void importStackFolder() { readStackAt(askFolder(parent_, tr("Folder with a stack and its attributes")), {}); }

  void importSection() {
    readStackAt(
        askFileToOpen(parent_, tr("Import a stacked section"), tr("Seismic files (*.sgy *.segy *.su);;All files (*)")),
        {});
  }

  void exportHorizons() {
    int filter = 0;
    const QString file = askFileToSave(parent_, tr("Export horizons"),
                                       "CSV (*.csv);;OpendTect ASCII (*.dat);;IESX (*.iesx)", "horizons", &filter);
    const HorizonFormat byName = horizonFormatFor(pathOf(file));
    const bool named = file.endsWith(".csv") || file.endsWith(".iesx") || (filter == 0 && byName != HorizonFormat::Csv);
    startExport(workspace_, file,
                [horizons = document().horizons(), line = lineMap(),
                 format = named ? byName : static_cast<HorizonFormat>(filter)](const ExportTarget& to) {
                  writeFile(to.path, horizonsText(horizons, line, format, to.progress));
                });
  }

  void importFaults() {
    const QString file =
        askFileToOpen(parent_, tr("Import faults"), tr("Fault sticks (*.dat *.flt *.txt);;All files (*)"));
    if (file.isEmpty()) return;
    workspace_.jobs().start(
        {"import " + file, tr("Importing")},
        [file, line = lineMap()](const JobContext& job) {
          return parseFaultSticks(readFile(pathOf(file)), file.toStdString(), line, job.progress);
        },
        [this](std::vector<Fault> found) {
          std::vector<Fault> faults = document().faults();
          for (Fault& fault : found) {
            fault.name = unusedName(faults, fault.name);
            faults.push_back(std::move(fault));
          }
          document().editFaults(tr("Import faults"), std::move(faults));
          emit workspace_.viewRequested("pick");
        });
  }

  void exportFaults() {
    startExport(workspace_, askFileToSave(parent_, tr("Export faults"), "OpendTect (*.dat);;Petrel (*.flt)", "faults"),
                [faults = document().faults(), line = lineMap()](const ExportTarget& to) {
                  writeFile(to.path, faultSticksText(faults, line, stickFormatFor(to.path)));
                });
  }

  void exportGrid() {
    const Result model = *document().project().activeResult("model");
    if (!askSettings<VelocityGridOptions>(tr("Export a velocity grid"), gridSettings_)) return;
    startExport(
        workspace_,
        askFileToSave(parent_, tr("Export a velocity grid"), "SEG-Y (*.sgy);;Seismic Unix (*.su)", "velocity"),
        [model, line = lineMap(), options = fromSettings<VelocityGridOptions>(gridSettings_)](const ExportTarget& to) {
          if (line.unit) requireUnit(*model.as<VelocityModel>(), *line.unit);
          writeVelocityGrid(to.path, *model.as<VelocityModel>(), line.stations, options, model.name);
        });
  }

  void exportModelVelocities() {
    exportFunctions([model = document().model()](const LineMap& line, const VelocityFunctionOptions& options) {
      if (line.unit) requireUnit(*model, *line.unit);
      return stackingVelocities(*model, line.stations, options);
    });
  }

  void exportPickedVelocities() {
    exportFunctions([horizons = document().horizons(), v0 = surfaceVelocityOf(*document().stack())](
                        const LineMap& line, const VelocityFunctionOptions& options) {
      return stackingVelocities(horizons, v0, line.stations, options);
    });
  }

 private:
  [[nodiscard]] Document& document() const { return workspace_.document(); }

  [[nodiscard]] LineMap lineMap() const {
    const std::string name =
        document().project().line.empty() && document().project().name.empty() ? "" : nameOfLine(document().project());
    LineMap line{.name = name.empty() ? "line" : name};
    if (const auto stack = document().stack()) line.stations = stack->stack.stations();
    // A stack may cover only part of the line.
    const bool ownStack = !document().stack() || !document().project().activeResult("stack")->record.step.empty();
    if (document().survey() && ownStack) line.stations = document().survey()->stations();
    if (!line.stations.empty()) line.unit = document().unit();
    return line;
  }

  /// False if the user cancels.
  template <typename Options>
  bool askSettings(const QString& title, Settings& settings) {
    return gui::askSettings(parent_, title, ParameterForm::of<Options>(), document().unit(), settings);
  }

  /// A failed import becomes a notice from which it can be tried again with other options.
  template <typename Options>
  Job importJob(const QString& path, const Settings& settings,
                void (Exchange::*retry)(const QString&, const Settings&)) {
    const auto again = [=, this, chosen = settings]() mutable {
      if (askSettings<Options>(tr("Import options"), chosen)) (this->*retry)(path, chosen);
    };
    return {"import " + path, tr("Importing"), [=, this](const QString& message) {
              emit workspace_.noticed({Notice::Kind::Error, message, {{tr("Import options…"), again}}});
            }};
  }

  void readHorizons(const QString& file, const Settings& settings) {
    workspace_.jobs().start(
        importJob<HorizonImport>(file, settings, &Exchange::readHorizons),
        [=, line = lineMap()](const JobContext& job) {
          const auto options = fromSettings<HorizonImport>(settings);
          return importHorizons(pathOf(file), line, options.placement, options.table, job.progress);
        },
        [this](std::vector<Horizon> found) {
          auto horizons = document().horizons();
          const int first = static_cast<int>(horizons.size());
          for (Horizon& horizon : found) {
            horizon.name = unusedName(horizons, horizon.name);
            horizons.push_back(std::move(horizon));
          }
          document().editHorizons(tr("Import horizons"), std::move(horizons));
          document().setActiveHorizon(first);
          emit workspace_.viewRequested("pick");
        });
  }

  void readStackAt(const QString& path, const Settings& settings) {
    if (path.isEmpty()) return;
    const bool unitFixed = document().survey() || document().stack();
    workspace_.jobs().start(
        importJob<ImportOptions>(path, settings, &Exchange::readStackAt),
        [=, unit = document().unit()](const JobContext& job) {
          auto line = std::make_shared<StackedLine>(
              readStack(pathOf(path), fromSettings<ImportOptions>(settings), job.progress));
          if (unitFixed && line->stack.unit() != unit)
            throw Error(tr("%1 is in %2, but this project is in %3. If its header is wrong, set the unit.")
                            .arg(path, symbol(line->stack.unit()), symbol(unit))
                            .toStdString());
          return line;
        },
        [=, this](const std::shared_ptr<const StackedLine>& line) {
          document().import(pathOf(path).stem(), line);
          emit workspace_.viewRequested("pick");
        });
  }

  template <typename Source>
  void exportFunctions(const Source& source) {
    if (!askSettings<VelocityFunctionOptions>(tr("Export stacking velocities"), functionSettings_)) return;
    startExport(workspace_,
                askFileToSave(parent_, tr("Export stacking velocities"), tr("Seismic Unix parameters (*.par)"), "nmo"),
                [source, line = lineMap(), options = fromSettings<VelocityFunctionOptions>(functionSettings_)](
                    const ExportTarget& to) { writeFile(to.path, sunmoParameters(source(line, options))); });
  }

  Workspace& workspace_;
  QWidget* parent_;
  Settings gridSettings_;
  Settings functionSettings_;
};

}  // namespace

void addExchangeActions(const Menus& menus, Workspace& workspace, QWidget* parent) {
  auto* exchange = new Exchange(workspace, parent);
  const Document* document = &workspace.document();
  const auto always = [] { return true; };
  const auto picked = [=] { return !document->horizons().empty(); };
  const auto modelled = [=] { return document->model() != nullptr; };
  exchange->offer(menus.imports, tr("Horizons from a file…"), &Exchange::importHorizonFile, always);
  const auto placed = [=] { return document->survey() || document->stack(); };
  exchange->offer(menus.imports, tr("Fault sticks…"), &Exchange::importFaults, placed);
  exchange->offer(menus.imports, tr("Stack with attributes, from a folder…"), &Exchange::importStackFolder, always);
  exchange->offer(menus.imports, tr("Stacked section…"), &Exchange::importSection, always);
  exchange->offer(menus.exports, tr("Horizons…"), &Exchange::exportHorizons, picked);
  exchange->offer(menus.exports, tr("Faults…"), &Exchange::exportFaults,
                  [=] { return placed() && !document->faults().empty(); });
  exchange->offer(menus.exports, tr("Velocity grid…"), &Exchange::exportGrid, modelled);
  exchange->offer(menus.exports, tr("Stacking velocities of the picks…"), &Exchange::exportPickedVelocities,
                  [=] { return picked() && document->stack(); });
  exchange->offer(menus.exports, tr("Stacking velocities of the model…"), &Exchange::exportModelVelocities, modelled);
}

}  // namespace nipwave::gui
