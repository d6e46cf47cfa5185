#include <QBoxLayout>
#include <QFileDialog>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTabWidget>

#include "app/gui/field_links.hpp"
#include "app/gui/view.hpp"
#include "app/gui/views/data/gather_stepper.hpp"
#include "app/gui/views/data/geometry_panes.hpp"
#include "app/gui/views/geometry/cell_sheet.hpp"
#include "app/gui/views/geometry/corner_edits.hpp"
#include "app/gui/views/geometry/survey_map.hpp"
#include "app/gui/views/warning_collector.hpp"
#include "nipwave/io/traces/header_survey.hpp"
#include "nipwave/io/traces/survey_assignment.hpp"
#include "widgets/colour_map.hpp"
#include "widgets/section_plot.hpp"
#include "widgets/theme.hpp"

namespace nipwave::gui {
namespace {

/// The project's settings in which import settings wait until they are applied.
constexpr const char* draftStep = "geometry-draft";

QWidget* titledPane(const QString& title, QWidget* content) {
  auto* pane = new QWidget;
  auto* column = new QVBoxLayout(pane);
  column->setContentsMargins(4, 4, 4, 0);
  column->setSpacing(2);
  column->addWidget(new QLabel(title));
  column->addWidget(content, 1);
  return pane;
}

/// Each trace to its own peak, so that far first breaks show as well as near ones.
Section balancedTraces(Section gather) {
  for (int i = 0; i < gather.traceCount(); ++i) {
    float peak = 0;
    for (const float value : gather.trace(i)) peak = std::max(peak, std::abs(value));
    for (float& value : gather.trace(i)) value = peak > 0 ? value / peak : 0;
  }
  return gather;
}

/// Gives records their positions, and checks those against the first breaks. Edits are tried at once, and reach the
/// project's line when they are applied.
class GeometryView : public View {
 public:
  explicit GeometryView(Workspace& workspace) : View(workspace) {
    makePanes();
    makePanel();
    addAction(tr("Next gather"), Qt::Key_PageDown, this, [this] { stepper_->setIndex(stepper_->index() + 1); });
    addAction(tr("Previous gather"), Qt::Key_PageUp, this, [this] { stepper_->setIndex(stepper_->index() - 1); });
    connect(stepper_, &GatherStepper::moved, this, &GeometryView::showShot);
    connect(map_, &Plot::clicked, this, &GeometryView::clickOnMap);
    connect(chart_, &GeometryPanes::chosen, this, [this](double sourceX) {
      if (line()) stepper_->setIndex(gatherNear(*line(), GatherKind::Shot, sourceX));
    });
    connect(suspects_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
      if (item) stepper_->setIndex(item->data(Qt::UserRole).toInt());
    });
    for (CellSheet* sheet : {stations_, shots_}) {
      connect(sheet, &CellSheet::edited, this, &GeometryView::takeSheets);
      connect(sheet, &CellSheet::tablePasted, this, [this](const QString& text) {
        importSurvey({.surveyText = embeddedText(
                          std::array{NamedBytes{tr("The pasted table").toStdString(), text.toStdString()}})});
      });
    }
    connect(spread_, &ParameterForm::edited, this, &GeometryView::takeSpread);
    connect(&workspace, &Workspace::lineRefused, this, &GeometryView::offerGeometry);
  }

 protected:
  void refresh(Changes changes) override {
    const Survey* open = document().rawSurvey();
    if (!(changes & Change::Project) && shownSource_ == (open ? open->source() : nullptr)) return;
    unopened_ = false;
    shownSource_ = open ? open->source() : nullptr;
    const LineReference& reference = document().project().line;
    const Settings waiting = document().settings(draftStep);
    edit(reference.path.empty() ? Paths() : reference.paths(), document().settings("import"),
         waiting.empty() ? std::nullopt : std::optional(waiting));
  }

 private:
  using Paths = std::vector<std::filesystem::path>;

  [[nodiscard]] const Survey* line() const { return trial_ && trial_->line ? &trial_->line->survey : nullptr; }

  void makePanes() {
    gather_->setObjectName("firstBreakPlot");
    gather_->setLegendCorner(Qt::AlignRight | Qt::AlignTop);
    stations_->setObjectName("stationSheet");
    shots_->setObjectName("shotSheet");
    auto* shotPane = new QWidget;
    auto* column = new QVBoxLayout(shotPane);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(gather_, 1);
    column->addWidget(stepper_);
    auto* charts = new QTabWidget;
    charts->setDocumentMode(true);
    charts->addTab(map_, tr("Map"));
    charts->addTab(chart_, tr("Stacking chart and fold"));
    setContent(splitPanes(Qt::Vertical, {{splitPanes(Qt::Horizontal, {{shotPane, 1}, {charts, 1}}), 7},
                                         {splitPanes(Qt::Horizontal, {{titledPane(tr("Stations"), stations_), 2},
                                                                      {titledPane(tr("Shots"), shots_), 3}}),
                                          3}}));
    addReadout(map_, [](QPointF at) {
      return tr("Easting %1   Northing %2").arg(numberText(at.x(), 1), numberText(at.y(), 1));
    });
  }

  QPushButton* addButton(QGridLayout& grid, const char* name, const QString& text, const QString& help,
                         const std::function<void()>& act) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(plainTip(help));
    grid.addWidget(button, grid.count() / 2, grid.count() % 2);
    connect(button, &QPushButton::clicked, this, [this, act] { workspace().attempt(act); });
    return button;
  }

  QGridLayout& addButtonGrid() {
    auto* holder = new QWidget;
    auto* grid = new QGridLayout(holder);
    grid->setContentsMargins(0, 0, 0, 0);
    addToPanel(holder);
    editors_.push_back(holder);
    return *grid;
  }

  void makePanel() {
    apply_ = addRunButton(tr("Apply"), "open", [this] {
      if (!unopened_) document().setSettings(draftStep, {});
      emit workspace().lineRequested(qt(paths_.front()), draft_);
    });
    findings_ = addNote();
    findings_->setObjectName("geometryFindings");
    findings_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    suspects_->setObjectName("suspects");
    suspects_->setWordWrap(true);
    suspects_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    suspects_->setFixedHeight(8 * fontMetrics().height());
    suspects_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    addToPanel(suspects_);

    addHeading(tr("Tables"));
    QGridLayout& tables = addButtonGrid();
    addButton(tables, "openSurvey", tr("Open…"),
              tr("Reads SPS files, or tables of stations and shots. Choose them all at once."), [this] {
                const QStringList names = QFileDialog::getOpenFileNames(this, tr("Open a survey"),
                                                                        QFileInfo(qt(paths_.front())).absolutePath());
                if (!names.isEmpty()) importSurvey({.survey = names.join('\n').toStdString()});
              });
    fill_ = addButton(tables, "fillTables", tr("Fill in"),
                      tr("Writes the positions that the line has now into the tables, to correct them there."),
                      [this] { setSurvey(surveyInHeaders(*trial_->placed, *trial_->line)); });
    addButton(tables, "clearTables", tr("Clear"), tr("Empties the tables, so that the headers' positions count."),
              [this] { setSurvey({}); });
    addButton(tables, "revertGeometry", tr("Revert"), tr("Goes back to the geometry that was last applied."), [this] {
      draft_ = applied_;
      showDraft();
      tryDraft();
    });

    addHeading(tr("Regular spread"));
    addToPanel(spread_);
    editors_.push_back(spread_);

    addHeading(tr("Centre line"));
    QGridLayout& centre = addButtonGrid();
    const QString help = tr("Click on the map at each corner of the line to bin along; Shift+click removes a corner.");
    draw_ = addButton(centre, "drawCentreLine", tr("Draw"), help, [this, help] {
      if (draw_->isChecked()) workspace().inform(help);
    });
    draw_->setCheckable(true);
    addButton(centre, "automaticCentreLine", tr("Automatic"), tr("Bins along the middle of the midpoints."),
              [this] { setCorners({}); });
  }

  /// Records that were refused for want of geometry are taken up here, before there is a line to open.
  void offerGeometry(const QString& path, const Settings& import, const QString& message) {
    if (!message.contains("--survey")) return;
    catchUp();
    const std::filesystem::path whole = pathOf(path);
    if (whole != document().project().line.path) {
      unopened_ = true;
      edit({whole}, import, {});
    }
    emit workspace().viewRequested("geometry");
  }

  void edit(Paths paths, const Settings& applied, const std::optional<Settings>& draft) {
    jobs().cancel("geometry");
    paths_ = std::move(paths);
    applied_ = applied;
    draft_ = draft.value_or(applied);
    const bool empty = paths_.empty() && !document().rawSurvey();
    showHint(empty ? tr("Open a folder of records or a prestack line from the File menu, or drop one on this window.")
                   : QString());
    for (QWidget* editor : editors_) editor->setEnabled(!paths_.empty());
    for (QWidget* sheet : {stations_, shots_}) sheet->setEnabled(!paths_.empty());
    showTrial(nullptr);
    showDraft();
    if (!empty) tryDraft();
  }

  void showDraft() {
    const auto options = fromSettings<ImportOptions>(draft_);
    spread_->setSettings(draft_);
    corners_ = cornersIn(options.centreLine);
    map_->setCorners(corners_);
    FieldGeometry survey;
    if (options.hasSurvey()) workspace().attempt([&] { survey = readSurvey(options); });
    showSheets(survey);
  }

  /// An empty table of shots starts with the records' numbers.
  void showSheets(FieldGeometry survey) {
    if (survey.shots.empty() && trial_ && trial_->records) {
      for (const int record : recordNumbers(*trial_->records)) survey.shots.push_back({record});
    }
    stations_->setCells(stationCells(survey));
    shots_->setCells(shotCells(survey));
  }

  /// The tables that say anything, as files. The records' numbers alone say nothing.
  [[nodiscard]] std::string sheetText(bool withStations = true, bool withShots = true) const {
    const Cells stations = stations_->cells();
    const Cells shots = shots_->cells();
    const auto saysMore = [](const auto& row) {
      return !std::all_of(row.begin() + 1, row.end(), std::mem_fn(&std::string::empty));
    };
    std::vector<NamedBytes> files;
    if (withStations && stations.size() > 1) files.push_back({tr("Stations").toStdString(), csvText(stations)});
    if (withShots && std::any_of(shots.begin() + 1, shots.end(), saysMore))
      files.push_back({tr("Shots").toStdString(), csvText(shots)});
    return embeddedText(files);
  }

  /// What the files hold replaces that table, and the other stays.
  void importSurvey(ImportOptions source) {
    workspace().attempt([&] {
      WarningCollector collector({});
      const FieldGeometry brought = readSurvey(source, Progress(collector));
      source.surveyText += '\f' + sheetText(brought.stations.empty(), brought.shots.empty());
      for (const QString& warning : collector.warnings) workspace().warn(warning);
      setSurvey(readSurvey(source));
    });
  }

  void setSurvey(const FieldGeometry& survey) {
    showSheets(survey);
    takeSheets();
  }

  void takeSheets() {
    const std::string text = sheetText();
    draft_.erase("survey");
    draft_["survey-text"] = text;
    if (!text.empty()) draft_.erase("layout");
    spread_->setSettings(draft_);
    tryDraft();
  }

  void takeSpread(const Settings& settings) {
    for (const auto& [key, value] : toSettings(RegularSpread{SpreadKind::None, 0, 0, 0, 0, 0, 0})) {
      draft_.erase(key);
      if (settings.contains(key)) draft_[key] = settings.at(key);
    }
    // The tables stay on show, and count again when the spread is set to none.
    const bool regular = fromSettings<ImportOptions>(draft_).spread.kind != SpreadKind::None;
    draft_.erase("survey");
    draft_["survey-text"] = regular ? "" : sheetText();
    tryDraft();
  }

  void clickOnMap(QPointF at, Qt::KeyboardModifiers keys) {
    if (!line()) return;
    if (!draw_->isChecked()) {
      stepper_->setIndex(map_->shotNear(at));
      return;
    }
    const MapPoint place{at.x(), at.y()};
    setCorners(keys.testFlag(Qt::ShiftModifier) ? withoutCornerNear(corners_, place) : withCorner(corners_, place));
  }

  void setCorners(std::vector<MapPoint> corners) {
    corners_ = std::move(corners);
    map_->setCorners(corners_);
    draft_["centre-line"] = corners_.size() > 1 ? cornersText(corners_) : "";
    tryDraft();
  }

  void tryDraft() {
    std::erase_if(draft_, [](const auto& setting) { return setting.second.empty(); });
    const bool changed = draft_ != applied_;
    // A draft with no settings at all must differ from having no draft.
    Settings waiting = changed ? draft_ : Settings();
    if (changed) waiting.try_emplace("layout", "none");
    if (!unopened_ && !paths_.empty()) document().setSettings(draftStep, waiting);
    showStale(unopened_ ? tr("%1 opens when you apply its geometry.").arg(qt(paths_.front().filename()))
              : changed ? tr("This geometry is not applied yet.")
                        : QString());
    apply_->setEnabled(false);
    jobs().start(
        {"geometry", tr("Checking the geometry")},
        [paths = paths_, records = trial_ ? trial_->records : nullptr, draft = draft_,
         example = paths_.empty() ? std::optional(*document().rawSurvey()) : std::nullopt](const JobContext& job) {
          return std::make_shared<const GeometryTrial>(example ? tryGeometry(*example, job.progress)
                                                               : tryGeometry(paths, records, draft, job.progress));
        },
        [this](const std::shared_ptr<const GeometryTrial>& trial) { showTrial(trial); });
  }

  void showTrial(std::shared_ptr<const GeometryTrial> trial) {
    const int number = line() ? line()->shots()[stepper_->index()].number : 0;
    const bool first = !trial_;
    trial_ = std::move(trial);
    if (first && trial_ && shots_->cells().size() <= 1 && stations_->cells().size() <= 1) showSheets({});
    apply_->setEnabled(line() && !paths_.empty() && (unopened_ || draft_ != applied_));
    fill_->setEnabled(line() && trial_->placed);
    map_->setTrial(trial_);
    chart_->setLine(line());
    showFindings();
    const std::vector<int> numbers = line() ? gatherNumbers(*line(), GatherKind::Shot) : std::vector<int>{0};
    const auto kept = std::ranges::find(numbers, number);
    stepper_->setNumbers(numbers, kept == numbers.end() ? fullestShot() : static_cast<int>(kept - numbers.begin()));
    if (line()) spread_->setUnit(line()->unit());
    showShot();
  }

  /// The first shots of a line may have only a few traces.
  [[nodiscard]] int fullestShot() const {
    if (!line()) return 0;
    const auto size = [](const Shot& shot) { return shot.traces.size(); };
    return static_cast<int>(std::ranges::max_element(line()->shots(), {}, size) - line()->shots().begin());
  }

  void showFindings() {
    suspects_->clear();
    QStringList findings = trial_ ? trial_->warnings : QStringList();
    int checked = 0;
    for (int shot = 0; line() && shot < std::ssize(trial_->checks); ++shot) {
      const ShotCheck& check = trial_->checks[shot];
      checked += std::isnan(check.misfit) ? 0 : 1;
      if (!check.suspect) continue;
      auto* item = new QListWidgetItem(qt(complaintAbout(line()->shots()[shot], check, line()->unit())), suspects_);
      item->setData(Qt::UserRole, shot);
    }
    suspects_->setVisible(suspects_->count() > 0);
    QPalette colours;
    if (!findings.isEmpty() || suspects_->count() > 0) colours.setColor(QPalette::WindowText, warningColour(palette()));
    if (line()) {
      findings << tr("Shots: %1. Checked against their first breaks: %2. Suspect: %3.")
                      .arg(line()->shots().size())
                      .arg(checked)
                      .arg(suspects_->count());
    } else if (trial_ && trial_->records && !fromSettings<ImportOptions>(draft_).assignsPositions() &&
               trial_->problem.contains("--survey")) {
      findings = {
          tr("The records do not say where they were shot. Open the survey's files, paste or type its tables, or "
             "describe a regular spread.")};
    } else if (trial_) {
      findings.prepend(trial_->problem);
      colours.setColor(QPalette::WindowText, errorColour(palette()));
    }
    findings_->setPalette(colours);
    QString text = findings.join("\n\n");
    if (!paths_.empty()) text.replace(qt(paths_.front()), qt(paths_.front().filename()));
    findings_->setText(withFieldNames(text, *window()));
  }

  void showShot() {
    if (!line()) {
      jobs().cancel("first breaks");
      gather_->setSection(nullptr);
      gather_->setSeries({});
      gather_->setCaption({});
      return;
    }
    const int shot = stepper_->index();
    map_->mark(shot);
    chart_->mark(line()->shots()[shot].traces);
    shots_->showRow(std::to_string(line()->shots()[shot].number));
    jobs().start(
        {"first breaks"},
        [trial = trial_, shot](const JobContext& job) {
          return readGather(trial->line->survey, trial->line->survey, GatherKind::Shot, shot, job.progress);
        },
        [this, trial = trial_, shot](Gather gather) {
          showGather(std::move(gather), trial->line->survey, trial->checks[shot]);
        });
  }

  void showGather(Gather gather, const Survey& survey, const ShotCheck& check) {
    Series expected{tr("Predicted first breaks"), {}, check.suspect ? errorColour(palette()) : seriesColour(2),
                    Series::Style::Line,          2,  true};
    double latest = 0;
    for (int i = 0; i < gather.raw.traceCount() && !check.expected.empty(); ++i) {
      expected.points << QPointF(gather.raw.x(i), check.timeOf(survey.traces()[gather.traces[i]]));
      latest = std::max(latest, expected.points.back().y());
    }
    const bool fresh = !gather_->section();
    gather_->setSection(std::make_shared<Section>(balancedTraces(std::move(gather.raw))));
    gather_->setAxisTitles(gather.axisTitle, withUnit(tr("Time"), Quantity::Time, {}));
    gather_->setCaption(gather.caption);
    gather_->setSeries({expected});
    const Interval times = gather_->extent(Qt::Vertical);
    if (fresh && latest > times.low)
      gather_->zoomTo(gather_->extent(Qt::Horizontal), {times.low, std::min(times.high, 1.6 * latest)});
  }

  SectionPlot* gather_ = new SectionPlot;
  GatherStepper* stepper_ = new GatherStepper;
  SurveyMap* map_ = new SurveyMap;
  GeometryPanes* chart_ = new GeometryPanes;
  CellSheet* stations_ = new CellSheet;
  CellSheet* shots_ = new CellSheet;
  ParameterForm* spread_ = ParameterForm::of<RegularSpread>();
  QListWidget* suspects_ = new QListWidget;
  QLabel* findings_ = nullptr;
  QPushButton* apply_ = nullptr;
  QPushButton* fill_ = nullptr;
  QPushButton* draw_ = nullptr;
  std::vector<QWidget*> editors_;

  Paths paths_;            ///< empty for an example
  bool unopened_ = false;  ///< they are not the project's line, as they were refused for want of geometry
  std::shared_ptr<const TraceSource> shownSource_;
  Settings applied_;
  Settings draft_;
  std::vector<MapPoint> corners_;
  std::shared_ptr<const GeometryTrial> trial_;
};

const ViewRegistration<GeometryView> geometryView(12, "geometry", [] { return tr("Geometry"); });

}  // namespace
}  // namespace nipwave::gui
