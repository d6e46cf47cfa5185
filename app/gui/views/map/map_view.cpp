#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>

#include "app/gui/field_links.hpp"
#include "app/gui/view.hpp"
#include "app/gui/views/exports.hpp"
#include "app/gui/views/map/base_map.hpp"
#include "app/gui/views/map/mistie_tables.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/io/maps/map_files.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/maps/line_misties.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/maps.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "widgets/display_bar.hpp"
#include "widgets/file_dialogs.hpp"

namespace nipwave::gui {
namespace {

/// Of those that are on the most lines: `shown` if it is among them, and else the middle one.
std::string widestHorizon(const Atlas& atlas, const std::string& shown) {
  std::map<std::ptrdiff_t, std::vector<std::string>> byLines;
  for (const std::string& name : atlas.horizonNames())
    byLines[std::ranges::count_if(atlas.lines, [&](const AtlasLine& line) { return line.horizon(name); })].push_back(
        name);
  if (byLines.empty()) return {};
  const std::vector<std::string>& widest = byLines.rbegin()->second;
  return std::ranges::count(widest, shown) > 0 ? shown : widest[widest.size() / 2];
}

MapScene mapSceneOf(const std::shared_ptr<const Atlas>& atlas, const std::string& horizon, const MapOptions& options) {
  MapScene scene{atlas, horizon, options.domain};
  try {
    if (!horizon.empty()) scene.grid = gridded(scene.samples = horizonSamples(*atlas, horizon, options), options.cell);
  } catch (const Error& error) {
    scene.problem = error.what();
  }
  return scene;
}

/// The project from above: its lines and wells, a horizon between them, and the misties where lines cross.
class MapView : public View {
 public:
  explicit MapView(Workspace& workspace) : View(workspace) {
    displayBar().hide();
    crossings_->setObjectName("lineMisties");
    corrections_->setObjectName("lineCorrections");
    for (TextTable* table : {crossings_, corrections_})
      table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    tables_ = splitPanes(Qt::Horizontal, {{crossings_, 3}, {corrections_, 2}});
    setContent(splitPanes(Qt::Vertical, {{map_, 5}, {tables_, 1}}));
    addReadout(map_, [this](QPointF at) { return readout(at); });
    connect(map_, &Plot::clicked, this, [this](QPointF at) {
      if (const auto line = map_->lineAt(at)) emit this->workspace().otherLineRequested(qt(line->first), line->second);
    });
    connect(crossings_, &QTableWidget::cellDoubleClicked, this, [this](int row) {
      const LineCrossing& crossing = scene_->atlas->crossings.at(row);
      emit this->workspace().otherLineRequested(qt(scene_->atlas->lines[crossing.line].name), crossing.where.x);
    });
    fillPanel();
  }

  void prepare() override {
    catchUp();
    if (document().example() && !document().project().otherLines.empty() && !document().model())
      steps().runOnAllLines();
  }

  void addMenuActions(const Menus& menus) override {
    offerAction(*menus.imports, tr("More lines…"), this, [this] { return hasLine(); }, [this] { askForLines(); });
    offerAction(
        *menus.imports, tr("Another line from a folder of shots…"), this, [this] { return hasLine(); },
        [this] { addLinesAsThisOne({askFolder(this, tr("Folder of shots"))}); });
    const auto offer = [&](const QString& text, void (MapView::*write)()) {
      offerAction(
          *menus.exports, text, this, [this] { return hasLine(); },
          [=, this] { workspace().attempt([&] { (this->*write)(); }); });
    };
    offer(tr("Lines and wells as GeoJSON…"), &MapView::exportGeoJson);
    offer(tr("Grid of the mapped horizon…"), &MapView::exportGrid);
    offer(tr("Misties between lines…"), &MapView::exportMisties);
    offer(tr("Stacks with the misties spread…"), &MapView::exportStacks);
  }

 protected:
  void refresh(Changes changes) override {
    const bool several = !document().project().otherLines.empty();
    addLines_->setEnabled(hasLine());
    for (QWidget* control : forSeveral_) control->setEnabled(several);
    showHint(hasLine() ? QString() : tr("Open a prestack line from the File menu, or drop one on this window."));
    if (changes & (Change::Lines | Change::Line | Change::Wells | Change::Horizons | Change::Faults | Change::Stacks |
                   Change::Models)) {
      jobs().start(
          {"atlas"},
          [project = document().project()](const JobContext& job) {
            return std::make_shared<const Atlas>(atlasOf(project, job.progress));
          },
          [this](const std::shared_ptr<const Atlas>& atlas) { setAtlas(atlas); });
    } else if (changes & Change::Settings) {
      mapHorizon();
    }
  }

 private:
  [[nodiscard]] bool hasLine() const {
    return document().survey() || document().stack() || !document().project().otherLines.empty();
  }

  /// A fixed line that has been removed or renamed is none.
  [[nodiscard]] MapOptions options() const {
    auto all = document().options<MapOptions>("map");
    if (std::ranges::count(lineNames(document().project()), all.reference) == 0) all.reference.clear();
    return all;
  }

  void fillPanel() {
    addHeading(tr("Lines"));
    addLines_->setObjectName("addLines");
    addToPanel(addLines_);
    connect(addLines_, &QPushButton::clicked, this, &MapView::askForLines);
    auto* share = new QPushButton(tr("Give all lines this one's flow"));
    share->setObjectName("shareFlow");
    addToPanel(share);
    connect(share, &QPushButton::clicked, this, [this] {
      document().shareSettings("conditioning");
      workspace().inform(tr("All lines now have the flow of %1.").arg(qt(document().project().name)));
    });
    QPushButton* runAll =
        addRunButton(tr("Run the whole job on all lines"), StepJobs::wholeJobKey, [this] { steps().runOnAllLines(); });
    runAll->setObjectName("runAllLines");
    addNote()->setText(tr("Click a line to open it there."));

    addHeading(tr("Horizon"));
    auto* choices = new QWidget;
    auto* form = new QFormLayout(choices);
    form->setContentsMargins({});
    form->addRow(tr("Show"), horizon_);
    form->addRow(tr("Fixed line"), reference_);
    for (QComboBox* box : {horizon_, reference_})
      box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    horizon_->setObjectName("mapHorizon");
    reference_->setObjectName("fixedLine");
    reference_->setToolTip(plainTip(tr("The line that is not moved. Without one, the corrections sum to zero.")));
    addToPanel(choices);
    addForm<MapOptions>("map", {"reference"});
    problem_ = addNote();
    problem_->setObjectName("mapProblem");
    forSeveral_ = {share, runAll, reference_};
    connect(horizon_, &QComboBox::activated, this, [this] {
      chosen_ = horizon_->currentData().toString();
      mapHorizon();
    });
    connect(reference_, &QComboBox::activated, this, [this] {
      Settings settings = document().settings("map");
      settings["reference"] = reference_->currentData().toString().toStdString();
      document().setSettings("map", settings);
    });
  }

  void setAtlas(const std::shared_ptr<const Atlas>& atlas) {
    atlas_ = atlas->lines.empty() ? nullptr : atlas;
    const auto fill = [](QComboBox& box, const std::vector<std::string>& names, const QString& wanted) {
      box.clear();
      box.addItem(tr("None"), QString());
      for (const std::string& name : names) box.addItem(qt(name), qt(name));
      box.setCurrentIndex(std::max(box.findData(wanted), 0));
    };
    const std::vector<std::string> horizons = atlas->horizonNames();
    const bool known = chosen_ && (chosen_->isEmpty() || std::ranges::count(horizons, chosen_->toStdString()) > 0);
    fill(*horizon_, horizons,
         known ? *chosen_ : qt(widestHorizon(*atlas, horizon_->currentData().toString().toStdString())));
    fill(*reference_, lineNames(document().project()), qt(options().reference));
    mapHorizon();
  }

  void mapHorizon() {
    if (!atlas_) return map_->setScene(scene_ = nullptr, {});
    const MapOptions wanted = options();
    jobs().start(
        {"horizon map"},
        [wanted, atlas = atlas_, horizon = horizon_->currentData().toString().toStdString()](const JobContext&) {
          return std::make_shared<const MapScene>(mapSceneOf(atlas, horizon, wanted));
        },
        [this, reference = referenceIn(*atlas_, wanted)](const std::shared_ptr<const MapScene>& scene) {
          map_->setScene(scene_ = scene, nameOfLine(document().project()));
          problem_->setText(withFieldNames(scene->problem, *window()));
          const std::vector<LineOffset> corrections = lineCorrections(*scene->atlas, reference);
          crossings_->setColumns(crossingColumns(*scene->atlas, corrections));
          corrections_->setColumns(correctionColumns(*scene->atlas, corrections));
          tables_->setVisible(!scene->atlas->crossings.empty());
        });
  }

  [[nodiscard]] QString readout(QPointF at) const {
    QStringList parts{"E " + numberText(at.x(), 0), "N " + numberText(at.y(), 0)};
    if (const auto line = map_->lineAt(at))
      parts << qt(line->first) + ", x " + quantityText(line->second, Quantity::Length, document().unit());
    if (const double value = scene_ ? scene_->grid.near({at.x(), at.y()}) : absent; !std::isnan(value))
      parts << qt(scene_->horizon) + ' ' +
                   quantityText(value, scene_->domain == Domain::Time ? Quantity::Time : Quantity::Length,
                                document().unit());
    return parts.join("     ");
  }

  void askForLines() {
    addLinesAsThisOne(askFilesToOpen(this, tr("Lines to add, one in each file"),
                                     tr("Seismic files (*.sgy *.segy *.su);;All files (*)")));
  }

  /// In the open line's projection and datum.
  void addLinesAsThisOne(QStringList paths) {
    paths.removeAll(QString());
    Settings import = document().settings("import");
    std::erase_if(import,
                  [](const auto& setting) { return setting.first != "projection" && setting.first != "datum"; });
    if (!paths.isEmpty()) addLines(paths, import);
  }

  void addLines(const QStringList& paths, const Settings& import) {
    const auto again = [=, this, chosen = import]() mutable {
      if (askSettings(this, tr("Import options"), ParameterForm::of<ImportOptions>({"survey-text"}), document().unit(),
                      chosen))
        addLines(paths, chosen);
    };
    const auto failed = [=, this](const QString& message) {
      emit workspace().noticed({Notice::Kind::Error, message, {{tr("Import options…"), again}}});
    };
    const auto work = [=, project = document().project()](const JobContext& job) mutable {
      std::vector<Project> lines;
      const auto count = static_cast<double>(paths.size());
      for (double done = 0; const QString& path : paths) {
        const Progress own = job.progress.part(done / count, (done + 1) / count);
        // Here for its errors and warnings. The document may have changed by the time that the lines are read.
        lines.push_back(lineNamed(project, addLine(project, projectOn({pathOf(path)}, import, own), own)));
        ++done;
      }
      return lines;
    };
    jobs().start({"add lines", tr("Reading the lines"), failed}, work, [this](const std::vector<Project>& lines) {
      workspace().attempt([&] {
        document().changeLines([&](Project& project) {
          for (const Project& line : lines) addLine(project, line);
        });
      });
      emit workspace().viewRequested("map");
    });
  }

  /// From the project as it is now, whatever the view has shown so far.
  void exportAtlas(const QString& path,
                   std::function<void(const ExportTarget&, const Project&, const Atlas&, const MapOptions&)> write) {
    startExport(workspace(), path,
                [write = std::move(write), project = document().project(), options = options()](
                    const ExportTarget& to) { write(to, project, atlasOf(project, to.progress), options); });
  }

  void exportGeoJson() {
    exportAtlas(askFileToSave(this, tr("Lines and wells"), "GeoJSON (*.geojson)", "lines"),
                [](const ExportTarget& to, const Project&, const Atlas& atlas, const MapOptions& options) {
                  writeFile(to.path, geoJsonText(atlas, options.projection, to.progress));
                });
  }

  void exportGrid() {
    if (!scene_ || scene_->horizon.empty()) return workspace().warn(tr("Choose a horizon in the Map view first."));
    exportAtlas(
        askFileToSave(this, tr("Grid of the mapped horizon"), "ZMAP+ (*.zmap);;XYZ (*.xyz)", qt(scene_->horizon)),
        [horizon = scene_->horizon](const ExportTarget& to, const Project&, const Atlas& atlas,
                                    const MapOptions& options) {
          writeMapGrid(to.path, gridded(horizonSamples(atlas, horizon, options), options.cell), horizon, options.domain,
                       atlas.unit);
        });
  }

  void exportMisties() {
    exportAtlas(askFileToSave(this, tr("Misties between lines"), "CSV (*.csv)", "misties"),
                [](const ExportTarget& to, const Project&, const Atlas& atlas, const MapOptions& options) {
                  writeFile(to.path, lineMistiesTable(atlas, referenceIn(atlas, options)));
                });
  }

  void exportStacks() {
    exportAtlas(askFolder(this, tr("Folder for the stacks")),
                [](const ExportTarget& to, const Project& project, const Atlas& atlas, const MapOptions& options) {
                  writeTiedStacks(to.path, project, atlas, referenceIn(atlas, options), to.progress);
                });
  }

  BaseMap* map_ = new BaseMap;
  TextTable* crossings_ = new TextTable(2);
  TextTable* corrections_ = new TextTable;
  QSplitter* tables_ = nullptr;
  QPushButton* addLines_ = new QPushButton(tr("Add lines…"));
  QComboBox* horizon_ = new QComboBox;
  QComboBox* reference_ = new QComboBox;
  QLabel* problem_ = nullptr;
  std::vector<QWidget*> forSeveral_;
  std::optional<QString> chosen_;  ///< the horizon, once the user has chosen
  std::shared_ptr<const Atlas> atlas_;
  std::shared_ptr<const MapScene> scene_;
};

const ViewRegistration<MapView> mapView(64, "map", [] { return tr("Map"); });

}  // namespace
}  // namespace nipwave::gui
