#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

#include "app/gui/view.hpp"
#include "app/gui/views/data/fact_list.hpp"
#include "app/gui/views/data/gather_stepper.hpp"
#include "app/gui/views/data/geometry_panes.hpp"
#include "app/gui/views/data/import_dialog.hpp"
#include "app/gui/views/data/trace_edits.hpp"
#include "widgets/colour_map.hpp"
#include "widgets/display_bar.hpp"
#include "widgets/file_dialogs.hpp"

namespace nipwave::gui {
namespace {

/// Shows the line's gathers beside its geometry, and conditions its traces.
class DataView : public View {
 public:
  explicit DataView(Workspace& workspace) : View(workspace) {
    makePlots();
    makePanel();
    addAction(tr("Next gather"), Qt::Key_PageDown, this, [this] { stepper_->setIndex(stepper_->index() + 1); });
    addAction(tr("Previous gather"), Qt::Key_PageUp, this, [this] { stepper_->setIndex(stepper_->index() - 1); });
    addAction(unconditioned_->text(), Qt::Key_B, unconditioned_, &QCheckBox::toggle);

    connect(kinds_, &QComboBox::currentIndexChanged, this, &DataView::listGathers);
    connect(stepper_, &GatherStepper::moved, this, &DataView::readChosenGather);
    connect(unconditioned_, &QCheckBox::toggled, this, &DataView::showGather);
    connect(gatherPlot_, &Plot::clicked, this,
            [this](QPointF at, Qt::KeyboardModifiers keys) { this->workspace().attempt([&] { editAt(at, keys); }); });
    connect(geometry_, &GeometryPanes::chosen, this, [this](double sourceX, double midpointX) {
      if (line_) stepper_->setIndex(gatherNear(*line_, kind(), kind() == GatherKind::Shot ? sourceX : midpointX));
    });
    connect(&workspace, &Workspace::lineRefused, this, &DataView::offerImport);
  }

  void addMenuActions(const Menus& menus) override {
    menus.imports->addAction(tr("Line, checking its headers…"), this, [this] {
      importLine(askFileToOpen(this, tr("Import a line"),
                               tr("Seismic files (*.sgy *.segy *.su *.SGY *.SEGY *.SU);;All files (*)")),
                 {});
    });
    menus.imports->addAction(tr("Folder of shots, checking their headers…"), this,
                             [this] { importLine(askFolder(this, tr("Folder of shots")), {}); });
  }

 protected:
  void refresh(Changes changes) override {
    if (!(changes & (Change::Line | Change::Project))) return;
    const Survey* raw = document().rawSurvey();
    showHint(raw ? QString() : tr("Open a prestack line from the File menu, or drop one on this window."));
    import_->setEnabled(!document().project().line.path.empty());
    for (QWidget* control : needingLine_) control->setEnabled(raw != nullptr);
    if (raw && line_ && raw->source() == line_->source()) {
      readChosenGather();
      return;
    }
    jobs().cancel("gather");
    line_ = raw ? std::optional(*raw) : std::nullopt;
    gather_.reset();
    place_ = absent;
    showGather();
    geometry_->setLine(raw);
    facts_->setFacts(raw ? factsOf(*raw) : std::vector<Fact>());
    if (raw && raw->cmpCount() == 1) kinds_->setCurrentIndex(static_cast<int>(GatherKind::Cmp));
    listGathers();
  }

 private:
  void makePlots() {
    gatherPlot_->setObjectName("gatherPlot");
    gatherPlot_->setLegendCorner(Qt::AlignRight | Qt::AlignBottom);
    spectrum_->setObjectName("spectrumPlot");
    spectrum_->setAxisTitles(withUnit(tr("Frequency"), Quantity::Frequency, {}),
                             withUnit(tr("Level"), Quantity::Decibel, {}));
    auto* gatherPane = new QWidget;
    auto* column = new QVBoxLayout(gatherPane);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(gatherPlot_, 1);
    column->addWidget(stepper_);
    setContent(
        splitPanes(Qt::Horizontal, {{gatherPane, 5}, {splitPanes(Qt::Vertical, {{geometry_, 5}, {spectrum_, 2}}), 3}}));

    kinds_->setObjectName("gatherKind");
    kinds_->addItems({tr("Shots"), tr("CMPs"), tr("Near traces")});
    displayBar().addControl(kinds_);
    addReadout(gatherPlot_, [this](QPointF at) { return traceReadout(at); });
    addReadout(geometry_->foldPlot(), [this](QPointF at) { return foldReadout(at.x()); });
    addReadout(spectrum_, [](QPointF at) { return quantityText(at.x(), Quantity::Frequency, {}); });
  }

  void makePanel() {
    addHeading(tr("Conditioning"));
    needingLine_ = {addForm<ConditioningOptions>("conditioning", {"flow"}), new QWidget, unconditioned_};
    auto* tools = new QHBoxLayout(needingLine_[1]);
    tools->setContentsMargins(0, 0, 0, 0);
    mute_ = addTool(*tools, "muteTool", tr("Mute"), Qt::Key_M,
                    tr("Click on the gather to add a point to the top mute; Shift+click removes one. Key: M"));
    kill_ =
        addTool(*tools, "killTool", tr("Kill"), Qt::Key_K, tr("Click on a trace to kill it or bring it back. Key: K"));
    reverse_ = addTool(*tools, "reverseTool", tr("Reverse"), Qt::Key_R,
                       tr("Click on a trace to reverse its polarity. Key: R"));
    addToPanel(needingLine_[1]);
    unconditioned_->setObjectName("unconditioned");
    unconditioned_->setToolTip(
        plainTip(tr("Changes only this display: the other steps always use the conditioned traces. Key: B")));
    addToPanel(unconditioned_);

    addHeading(tr("Line"));
    addToPanel(facts_);
    import_->setObjectName("importSettings");
    addToPanel(import_);
    connect(import_, &QPushButton::clicked, this,
            [this] { importLine(qt(document().project().line.path), document().settings("import")); });
  }

  /// At most one tool is down, and pressing it again releases it.
  QToolButton* addTool(QHBoxLayout& row, const char* name, const QString& text, Qt::Key key, const QString& help) {
    auto* tool = new QToolButton;
    tool->setObjectName(name);
    tool->setText(text);
    tool->setToolTip(plainTip(help));
    tool->setCheckable(true);
    tool->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    row.addWidget(tool);
    addAction(text, key, tool, &QToolButton::click);
    connect(tool, &QToolButton::clicked, this, [=, this](bool down) {
      for (QToolButton* other : {mute_, kill_, reverse_}) other->setChecked(other == tool && down);
      if (down) workspace().inform(help);
    });
    return tool;
  }

  [[nodiscard]] GatherKind kind() const { return static_cast<GatherKind>(kinds_->currentIndex()); }

  /// Stays at the same place on the line when the kind of gather changes.
  void listGathers() {
    if (!line_) return;
    const double x = std::isnan(place_) ? line_->stations()[line_->cmpCount() / 2].x : place_;
    stepper_->setNumbers(gatherNumbers(*line_, kind()), gatherNear(*line_, kind(), x));
    gatherPlot_->zoomTo(gatherPlot_->extent(Qt::Horizontal), gatherPlot_->range(Qt::Vertical));
    readChosenGather();
  }

  [[nodiscard]] bool showsTheOpenLine() const {
    return line_ && document().rawSurvey() && document().rawSurvey()->source() == line_->source();
  }

  void readChosenGather() {
    if (!showsTheOpenLine()) return;
    if (kind() != GatherKind::NearTraces) place_ = gatherPlace(*line_, kind(), stepper_->index());
    jobs().start(
        {"gather", kind() == GatherKind::NearTraces ? tr("Reading traces") : QString()},
        [raw = *line_, conditioned = *document().survey(), shown = kind(),
         index = stepper_->index()](const JobContext& job) {
          return std::make_shared<const Gather>(readGather(raw, conditioned, shown, index, job.progress));
        },
        [this](const std::shared_ptr<const Gather>& gather) {
          gather_ = gather;
          geometry_->mark(gather->traces);
          showGather();
        });
  }

  void showGather() {
    if (!gather_ || !showsTheOpenLine()) {
      gatherPlot_->setSection(nullptr);
      gatherPlot_->setSeries({});
      spectrum_->setSeries({});
      return;
    }
    gatherPlot_->setSection(share(gather_, unconditioned_->isChecked() ? gather_->raw : gather_->conditioned));
    gatherPlot_->setAxisTitles(gather_->axisTitle, withUnit(tr("Time"), Quantity::Time, {}));
    gatherPlot_->setCaption(gather_->caption);
    gatherPlot_->setSeries(editMarks(*gather_, *line_, document().options<ConditioningOptions>("conditioning")));

    const bool filtered = !gather_->conditionedSpectrum.amplitude.empty();
    std::vector<Series> spectra{spectrumCurve({}, gather_->rawSpectrum, filtered ? QColor(Qt::gray) : seriesColour(0))};
    if (filtered) spectra.push_back(spectrumCurve({}, gather_->conditionedSpectrum, seriesColour(0)));
    spectrum_->setSeries(std::move(spectra));
    spectrum_->setExtent({0, 0.5 / line_->time().step()}, {quietestLevel, 3});
  }

  /// The survey's trace under a point of the gather.
  [[nodiscard]] std::optional<int> traceAt(QPointF at) const {
    if (!gather_ || gather_->raw.empty() || !showsTheOpenLine()) return std::nullopt;
    return gather_->traces[gather_->raw.nearestTrace(at.x())];
  }

  void editAt(QPointF at, Qt::KeyboardModifiers keys) {
    const auto trace = traceAt(at);
    if (!trace) return;
    Settings settings = document().settings("conditioning");
    if (kill_->isChecked()) settings["kill"] = withTraceToggled(settings["kill"], *line_, *trace);
    if (reverse_->isChecked()) settings["reverse"] = withTraceToggled(settings["reverse"], *line_, *trace);
    if (mute_->isChecked()) {
      const double offset = std::abs(line_->traces()[*trace].offset());
      std::string& mute = settings["top-mute"];
      mute = keys.testFlag(Qt::ShiftModifier) ? withoutNearestMutePoint(mute, offset)
                                              : withMutePoint(mute, {offset, at.y()}, line_->offsetRange().high / 40);
    }
    std::erase_if(settings, [](const auto& setting) { return setting.second.empty(); });
    document().setSettings("conditioning", settings);
  }

  [[nodiscard]] QString traceReadout(QPointF at) const {
    const auto index = traceAt(at);
    if (!index) return {};
    const TraceGeometry& trace = line_->traces()[*index];
    return tr("Shot %1   Channel %2   CDP %3   Offset %4   t %5   Amplitude %6")
        .arg(trace.shot)
        .arg(channelOf(*line_, *index))
        .arg(line_->stations()[trace.cmp].cdp)
        .arg(quantityText(trace.offset(), Quantity::Length, line_->unit()), quantityText(at.y(), Quantity::Time, {}),
             significantText(gatherPlot_->valueAt(at)));
  }

  [[nodiscard]] QString foldReadout(double x) const {
    if (!line_) return {};
    const int cmp = nearestStation(line_->stations(), x);
    const Station& station = line_->stations()[cmp];
    return tr("CDP %1   x %2   Fold %3   Easting %4   Northing %5")
        .arg(station.cdp)
        .arg(quantityText(station.x, Quantity::Length, line_->unit()))
        .arg(line_->cmpTraces(cmp).size())
        .arg(numberText(station.easting, 1), numberText(station.northing, 1));
  }

  void importLine(const QString& path, const Settings& import) {
    if (!path.isEmpty()) (new ImportDialog(workspace(), path, import, window()))->open();
  }

  void offerImport(const QString& path, const Settings& import) {
    if (!QFileInfo::exists(path)) return;
    emit workspace().noticed({Notice::Kind::Information,
                              tr("You can look at the file's headers, and correct how they are read."),
                              {{tr("Import settings…"), [=, this] { importLine(path, import); }}}});
  }

  SectionPlot* gatherPlot_ = new SectionPlot;
  GatherStepper* stepper_ = new GatherStepper;
  GeometryPanes* geometry_ = new GeometryPanes;
  Plot* spectrum_ = new Plot;
  QComboBox* kinds_ = new QComboBox;
  QCheckBox* unconditioned_ = new QCheckBox(tr("Show as recorded"));
  FactList* facts_ = new FactList;
  QPushButton* import_ = new QPushButton(tr("Import settings…"));
  QToolButton* mute_ = nullptr;
  QToolButton* kill_ = nullptr;
  QToolButton* reverse_ = nullptr;
  std::vector<QWidget*> needingLine_;

  std::optional<Survey> line_;  ///< as recorded; the indices in `gather_` and the stepper refer to it
  std::shared_ptr<const Gather> gather_;
  double place_ = absent;
};

const ViewRegistration<DataView> dataView(10, "data", [] { return tr("Data"); });

}  // namespace
}  // namespace nipwave::gui
