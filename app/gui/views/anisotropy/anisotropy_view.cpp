#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QSplitter>
#include <QTabWidget>
#include <QUndoStack>

#include "app/gui/view.hpp"
#include "app/gui/views/anisotropy/eta_exports.hpp"
#include "app/gui/views/anisotropy/moveout_panes.hpp"
#include "app/gui/views/anisotropy/profile_panes.hpp"
#include "app/gui/views/anisotropy/results.hpp"
#include "nipwave/workflow/steps/eta.hpp"
#include "widgets/display_bar.hpp"

namespace nipwave::gui {
namespace {

constexpr const char* etaStep = "eta";
/// The events that the user has picked, by CDP. In a gather that is not listed they are found automatically.
constexpr const char* eventsStep = "eta-events";

class EventsEdit : public QUndoCommand {
 public:
  EventsEdit(const QString& action, Document& document, Settings after)
      : QUndoCommand(action), document_(document), before_(document.settings(eventsStep)), after_(std::move(after)) {}

  void undo() override { document_.setSettings(eventsStep, before_); }
  void redo() override { document_.setSettings(eventsStep, after_); }

 private:
  Document& document_;
  Settings before_;
  Settings after_;
};

/// Measures v_nmo and eta in one gather, and along the line.
class AnisotropyView : public View {
 public:
  explicit AnisotropyView(Workspace& workspace) : View(workspace) {
    layOutPlots();
    fillPanel();
    addReadouts();
    connectEditing();
    // At once, even while the view is hidden: the export menu must not offer another line's results.
    connect(&document(), &Document::changed, this, [this](Changes changes) {
      studies_.line = document().project().active<vti::LineStudy>();
      if (!(changes & Change::Line)) return;
      jobs().cancel("eta");
      studies_.gather.reset();
      studied_.reset();
      enableEditing();
    });
  }

  void prepare() override {
    if (document().example() && document().survey() && !studies_.line) analyseLine();
  }

  void addMenuActions(const Menus& menus) override { addEtaExports(*menus.exports, *this, workspace(), studies_); }

 protected:
  void refresh(Changes changes) override {
    if (changes & Change::Results) showLine();
    const bool hasLine = document().survey() != nullptr;
    for (QPushButton* button : {findButton_, lineButton_}) button->setEnabled(hasLine);
    if (changes & Change::Horizons) {
      const bool picked =
          std::ranges::any_of(document().horizons(), [](const Horizon& one) { return !one.picks.empty(); });
      const bool followed = studies_.line && document().options<EtaLineOptions>("eta-line").follow;
      if (picked != guides_->isEnabled() || (changes & Change::Project))
        guides_->setCurrentIndex(picked && !followed ? 0 : 1);
      guides_->setEnabled(picked);
    }
    if (!hasLine) {
      showHint(
          tr("Open a prestack line or a CMP gather from the File menu. Eta needs offsets of 1.5 times the depth."));
      return;
    }
    if (studied_ != std::pair(options(), document().model())) analyseGather();
    showLineState();
  }

 private:
  void layOutPlots() {
    residuals_->setObjectName("residuals");
    auto* details = new QTabWidget;
    details->setObjectName("details");
    details->setDocumentMode(true);
    details->addTab(estimators_, tr("Estimators"));
    details->addTab(iterations_, tr("Iterations"));
    details->addTab(residuals_, tr("Residuals"));
    QSplitter* gathers =
        splitPanes(Qt::Horizontal,
                   {{panes_->gather, 6}, {panes_->spectrum, 5}, {panes_->hyperbolic, 5}, {panes_->nonhyperbolic, 5}});
    QSplitter* figures = splitPanes(Qt::Horizontal, {{panes_->map, 2}, {details, 3}});
    pages_->setObjectName("pages");
    pages_->setDocumentMode(true);
    pages_->addTab(splitPanes(Qt::Vertical, {{gathers, 9}, {events_, 3}, {figures, 6}}), tr("Gather"));
    pages_->addTab(splitPanes(Qt::Vertical, {{line_.stack, 3}, {line_.velocity, 2}, {line_.eta, 2}}),
                   tr("Along the line"));
    setContent(pages_);

    position_->setObjectName("position");
    displayBar().addControl(position_, tr("CDP"));
  }

  void fillPanel() {
    addHeading(tr("Gather"));
    form_ = addForm<vti::EtaOptions>(etaStep, {"events"});
    findButton_ = addRunButton(tr("Find events"), "eta find", [this] { findEvents(); });
    addToPanel(refit_);
    addToPanel(remove_);
    note_ = addNote();
    note_->setObjectName("note");

    addHeading(tr("Along the line"));
    guides_->setObjectName("guides");
    guides_->addItems({tr("Along the horizons"), tr("Along this gather's events")});
    values_->setObjectName("values");
    values_->addItems({tr("Effective values"), tr("Interval values")});
    addToPanel(guides_);
    addToPanel(values_);
    lineButton_ = addRunButton(tr("Analyse the line"), "eta line", [this] {
      analyseLine();
      pages_->setCurrentIndex(1);
    });
    connect(values_, &QComboBox::currentIndexChanged, this, &AnisotropyView::showLine);
    connect(guides_, &QComboBox::currentIndexChanged, this, &AnisotropyView::showLineState);
    connect(pages_, &QTabWidget::currentChanged, this, &AnisotropyView::showLineState);
  }

  void addReadouts() {
    const auto text = [this](double value, Quantity quantity) {
      return quantityText(value, quantity, document().unit());
    };
    for (SectionPlot* plot : {panes_->gather, panes_->hyperbolic, panes_->nonhyperbolic}) {
      addReadout(plot, [=](QPointF at) {
        return tr("Offset %1     t %2     Amplitude %3")
            .arg(text(at.x(), Quantity::Length), text(at.y(), Quantity::Time), significantText(plot->valueAt(at), 3));
      });
    }
    addReadout(panes_->spectrum, [=, this](QPointF at) {
      return tr("v_nmo %1     t0 %2     Semblance %3")
          .arg(text(at.x(), Quantity::Velocity), text(at.y(), Quantity::Time),
               numberText(panes_->spectrum->valueAt(at), 2));
    });
    addReadout(panes_->map, [=, this](QPointF at) {
      return tr("v_nmo %1     η %2     Semblance %3")
          .arg(text(at.x(), Quantity::Velocity), numberText(at.y(), 3), numberText(panes_->map->valueAt(at), 2));
    });
    const auto along = [=](QPointF at, const QString& value) {
      return QString("x %1     %2").arg(text(at.x(), Quantity::Length), value);
    };
    addReadout(line_.stack, [=](QPointF at) { return along(at, "t " + text(at.y(), Quantity::Time)); });
    addReadout(line_.velocity, [=](QPointF at) { return along(at, "v_nmo " + text(at.y(), Quantity::Velocity)); });
    addReadout(line_.eta, [=](QPointF at) { return along(at, "η " + numberText(at.y(), 3)); });
  }

  void connectEditing() {
    connect(panes_, &MoveoutPanes::chosen, this, &AnisotropyView::choose);
    connect(events_, &QTableWidget::currentCellChanged, this, &AnisotropyView::choose, Qt::QueuedConnection);
    connect(estimators_, &QTableWidget::cellClicked, this,
            [this](int row) { setOption("method", keyOf(static_cast<vti::Estimator>(row))); });
    connect(position_, &QSlider::valueChanged, this, &AnisotropyView::goToCmp);
    for (Plot* plot : std::initializer_list<Plot*>{line_.stack, line_.velocity, line_.eta}) {
      connect(plot, &Plot::clicked, this, [this](QPointF at) {
        if (!studies_.line) return;
        goToCmp(studies_.line->stack.nearestTrace(at.x()));
        pages_->setCurrentIndex(0);
      });
    }
    connect(&displayBar(), &DisplayBar::changed, this, &AnisotropyView::showGather, Qt::QueuedConnection);

    using Picks = std::vector<vti::EventPick>;
    connect(panes_, &MoveoutPanes::picked, this, [this](const vti::EventPick& pick) {
      chosenTime_ = pick.t0;
      editEvents(tr("Pick an event"), [&](Picks& picks) { picks.push_back(pick); });
    });
    connect(panes_, &MoveoutPanes::adjusted, this, [this](const vti::Moveout& moveout) {
      editEvents(tr("Adjust the moveout"),
                 [&](Picks& picks) { picks[chosen_] = {moveout.t0, moveout.vNmo, moveout.eta}; });
    });
    refit_->setObjectName("refit");
    connect(refit_, &QPushButton::clicked, this, [this] {
      const vti::Moveout fit = studies_.gather->analysis.events[chosen_].reflection.track.moveout;
      editEvents(tr("Back to the estimate"), [&](Picks& picks) { picks[chosen_] = {fit.t0, fit.vNmo}; });
    });
    remove_->setObjectName("remove");
    remove_->setShortcut(QKeySequence::Delete);
    connect(remove_, &QPushButton::clicked, this, [this] {
      editEvents(tr("Remove the event"), [&](Picks& picks) { picks.erase(picks.begin() + chosen_); });
    });
  }

  /// With the events that the user has picked in that gather.
  [[nodiscard]] vti::EtaOptions options() const {
    auto options = document().options<vti::EtaOptions>(etaStep);
    options.events = document().settings(eventsStep)[std::to_string(cdp())];
    return options;
  }

  [[nodiscard]] int cdp() const {
    return document().options<vti::EtaOptions>(etaStep).cdp.value_or(vti::centralCdp(*document().survey()));
  }

  void setOption(const std::string& key, const std::string& value) {
    Settings settings = document().settings(etaStep);
    settings[key] = value;
    document().setSettings(etaStep, settings);
  }

  void goToCmp(int cmp) {
    if (document().survey()) setOption("cdp", std::to_string(document().survey()->stations().at(cmp).cdp));
  }

  void storeEvents(const QString& action, int cdp, const std::string& text) {
    Settings all = document().settings(eventsStep);
    all.erase(std::to_string(cdp));
    if (!text.empty()) all[std::to_string(cdp)] = text;
    if (all != document().settings(eventsStep)) document().undoStack().push(new EventsEdit(action, document(), all));
  }

  void editEvents(const QString& action, const std::function<void(std::vector<vti::EventPick>&)>& edit) {
    if (!studies_.gather) return;
    std::vector<vti::EventPick> picks = studies_.gather->picks();
    edit(picks);
    storeEvents(action, *studies_.gather->options.cdp, eventPicksText(picks));
  }

  void findEvents() {
    storeEvents(tr("Find events"), cdp(), {});
    analyseGather();
    pages_->setCurrentIndex(0);
  }

  void analyseGather() {
    studied_ = {options(), document().model()};
    if (!studies_.gather) showHint(tr("Analysing the gather…"));
    const auto fail = [this](const QString& message) {
      studies_.gather.reset();
      enableEditing();
      showHint(message);
    };
    jobs().start(
        {"eta", tr("Analysing"), fail},
        [line = *document().survey(), given = *studied_](const JobContext& job) {
          const auto layers = isotropicLayers(given.second.get(), line.unit());
          return studyGather(line, given.first, layers ? &*layers : nullptr, job.progress);
        },
        [this](std::shared_ptr<const GatherStudy> study) {
          studies_.gather = std::move(study);
          showGather();
        });
  }

  [[nodiscard]] bool followsHorizons() const { return guides_->currentIndex() == 0; }

  void analyseLine() {
    document().setSettings("eta-line",
                           changedSettings(EtaLineOptions{followsHorizons() ? std::nullopt : std::optional(cdp())}));
    steps().run("eta", {{"eta line", tr("Analysing the line")}});
  }

  void choose(int event) {
    if (!studies_.gather || event < 0 || event >= std::ssize(studies_.gather->analysis.events)) return;
    chosenTime_ = studies_.gather->analysis.events[event].reflection.track.moveout.t0;
    showGather();
  }

  void showGather() {
    if (!studies_.gather || !document().survey()) return;
    const GatherStudy& study = *studies_.gather;
    const std::vector<vti::Event>& events = study.analysis.events;
    const auto distance = [&](const vti::Event& one) {
      return std::abs(one.reflection.track.moveout.t0 - chosenTime_);
    };
    chosen_ = events.empty() ? -1 : static_cast<int>(std::ranges::min_element(events, {}, distance) - events.begin());
    showHint({});
    panes_->show(studies_.gather, chosen_);
    showEventTable(*events_, study, chosen_);
    showEstimatorTable(*estimators_, study, chosen_);
    showIterationTable(*iterations_, study, chosen_);
    showResiduals(*residuals_, study, chosen_);
    line_.mark(study.gather.centre.x);
    form_->setDerived(toSettings(study.options));
    enableEditing();

    const Survey& line = *document().survey();
    const QSignalBlocker quiet(position_);
    position_->setRange(0, line.cmpCount() - 1);
    position_->setEnabled(line.cmpCount() > 1);
    if (!position_->isSliderDown()) position_->setValue(nearestStation(line.stations(), study.gather.centre.x));

    QStringList sentences;
    for (const std::string& note : study.analysis.notes) sentences << qt(note);
    if (chosen_ >= 0 && !events[chosen_].estimate.resolved())
      sentences << qt(explain(events[chosen_].estimate.verdict));
    sentences << tr("Click the spectrum to pick an event. Drag on the map to try other values. Intervals are 95%.");
    note_->setText(sentences.join("\n\n"));
  }

  void enableEditing() {
    const bool chosen = studies_.gather && chosen_ >= 0;
    remove_->setEnabled(chosen);
    refit_->setEnabled(chosen && studies_.gather->analysis.events[chosen_].adjusted);
    if (!studies_.gather) note_->clear();
  }

  void showLine() {
    line_.show(studies_.line, values_->currentIndex() == 1);
    showLineState();
  }

  void showLineState() {
    const Result* study = pages_->currentIndex() == 1 ? document().project().activeResult("eta") : nullptr;
    if (study && study->record.options.contains("follow") == followsHorizons()) {
      showStale(tr("The parameters have changed since this was made."));
    } else {
      showStaleness(study);
    }
  }

  MoveoutPanes* panes_ = new MoveoutPanes(this);
  ProfilePanes line_;
  QTabWidget* pages_ = new QTabWidget;
  QTableWidget* events_ = makeResultTable("events");
  QTableWidget* estimators_ = makeResultTable("estimators");
  QTableWidget* iterations_ = makeResultTable("iterationTable");
  Plot* residuals_ = new Plot;
  QSlider* position_ = new QSlider(Qt::Horizontal);
  QPushButton* refit_ = new QPushButton(tr("Back to the estimate"));
  QPushButton* remove_ = new QPushButton(tr("Remove the event"));
  QComboBox* guides_ = new QComboBox;
  QComboBox* values_ = new QComboBox;
  ParameterForm* form_ = nullptr;
  QPushButton* findButton_ = nullptr;
  QPushButton* lineButton_ = nullptr;
  QLabel* note_ = nullptr;

  EtaStudies studies_;
  /// What the latest analysis of a gather was started with.
  std::optional<std::pair<vti::EtaOptions, std::shared_ptr<const VelocityModel>>> studied_;
  double chosenTime_ = 0;  ///< the choice is kept as a time, so that it survives another gather or another list
  int chosen_ = -1;
};

const ViewRegistration<AnisotropyView> anisotropyView(80, "anisotropy", [] { return tr("Anisotropy"); }, {}, {"eta"});

}  // namespace
}  // namespace nipwave::gui
