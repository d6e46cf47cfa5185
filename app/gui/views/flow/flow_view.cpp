#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

#include "app/gui/view.hpp"
#include "app/gui/views/data/gather_stepper.hpp"
#include "app/gui/views/flow/flow_marks.hpp"
#include "app/gui/views/flow/flow_panes.hpp"
#include "app/gui/views/flow/operator_list.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/io/results/stage_cache.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/statics_table.hpp"
#include "nipwave/workflow/conditioned_traces.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "widgets/display_bar.hpp"
#include "widgets/file_dialogs.hpp"

namespace nipwave::gui {
namespace {

/// Shows what the conditioning does and why, and edits it.
class FlowView : public View {
 public:
  explicit FlowView(Workspace& workspace) : View(workspace) {
    setContent(panes_);
    kinds_->setObjectName("gatherKind");
    kinds_->addItems({tr("Shots"), tr("CMPs"), tr("Near traces")});
    domains_->setObjectName("domain");
    domains_->addItems({tr("Traces"), tr("Spectra"), tr("f-k spectrum"), tr("Autocorrelations")});
    displayBar().addControl(kinds_);
    displayBar().addControl(domains_);

    addHeading(tr("Flow"));
    state_ = addNote();
    state_->setObjectName("flowState");
    automatic_->setObjectName("automaticFlow");
    addToPanel(automatic_);
    addToPanel(list_);

    addAction(tr("Next gather"), Qt::Key_PageDown, this, [this] { stepper_->setIndex(stepper_->index() + 1); });
    addAction(tr("Previous gather"), Qt::Key_PageUp, this, [this] { stepper_->setIndex(stepper_->index() - 1); });
    connect(kinds_, &QComboBox::currentIndexChanged, this, &FlowView::listGathers);
    connect(domains_, &QComboBox::currentIndexChanged, this, &FlowView::preview);
    connect(stepper_, &GatherStepper::moved, this, &FlowView::preview);
    connect(list_, &OperatorList::selectionChanged, this, &FlowView::preview);
    connect(list_, &OperatorList::edited, this, [this] { attempt([this] { store(list_->flow()); }); });
    connect(automatic_, &QPushButton::clicked, this, [this] { document().setSettings("conditioning", {}); });
    connect(&steps(), &StepJobs::advanced, this, &FlowView::showState);
    for (SectionPlot* plot : panes_->gathers()) {
      addReadout(plot, [plot](QPointF at) {
        return significantText(at.x()) + "   " + significantText(at.y()) + "   " + significantText(plot->valueAt(at));
      });
      connect(plot, &Plot::clicked, this, [this](QPointF at, Qt::KeyboardModifiers keys) {
        if (!shown_ || !selected() || !line_) return;
        attempt([&] {
          list_->editSelected(settingsAfterClick(*selected(), *shown_, *line_, at, keys.testFlag(Qt::ShiftModifier)));
        });
      });
    }
  }

  void addMenuActions(const Menus& menus) override {
    const auto add = [this](QMenu* menu, const QString& text, void (FlowView::*act)()) {
      QAction* action = menu->addAction(text, this, [=, this] {
        catchUp();
        attempt([&] { (this->*act)(); });
      });
      const auto enable = [=, this] {
        action->setEnabled(document().project().active<Conditioning>() && document().rawSurvey());
      };
      connect(&document(), &Document::changed, action, enable);
      enable();
    };
    add(menus.imports, tr("Flow…"), &FlowView::importFlow);
    add(menus.imports, tr("Statics…"), &FlowView::importStatics);
    add(menus.exports, tr("Flow…"), &FlowView::exportFlow);
    add(menus.exports, tr("Statics…"), &FlowView::exportStatics);
    add(menus.exports, tr("Conditioned traces…"), &FlowView::exportTraces);
  }

 protected:
  void refresh(Changes changes) override {
    if (!(changes & (Change::Line | Change::Project))) return;
    const Survey* raw = document().rawSurvey();
    showHint(raw ? QString() : tr("Open a prestack line from the File menu, or drop one on this window."));
    const bool sameLine = raw && line_ && raw->source() == line_->source();
    if (!sameLine) {
      jobs().cancel(previewJob);
      line_ = raw ? std::optional(*raw) : std::nullopt;
      shown_.reset();
      showPreview();
    }
    const Flow before = list_->flow();
    list_->setFlow(raw ? wanted().flow : Flow(), document().unit());
    showState();
    if (!sameLine) {
      listGathers();
    } else if (list_->flow() != before) {
      preview();
    }
  }

 private:
  static constexpr const char* previewJob = "flow preview";

  void attempt(const std::function<void()>& action) { workspace().attempt(action); }
  [[nodiscard]] GatherKind kind() const { return static_cast<GatherKind>(kinds_->currentIndex()); }
  [[nodiscard]] const Operator* selected() const {
    return list_->selected() < 0 ? nullptr : &list_->flow()[list_->selected()];
  }
  [[nodiscard]] bool planned() const { return isUpToDate(document().project(), stepNamed("conditioning")); }

  /// The plan, or until it is ready the flow that it is being made from.
  [[nodiscard]] Conditioning wanted() const {
    if (planned()) return *document().project().active<Conditioning>();
    return namedConditioning(*document().rawSurvey(), document().options<ConditioningOptions>("conditioning"));
  }

  /// The flow has taken in the flags of the Data view, so it replaces them.
  void store(const Flow& flow) {
    Conditioning edited = wanted();
    edited.flow = flow;
    document().setSettings("conditioning", {{"flow", conditioningText(edited)}});
    preview();
  }

  void showState() {
    const Settings settings = document().settings("conditioning");
    const bool chosen = !settings.contains("flow") && document().options<ConditioningOptions>("conditioning").automatic;
    automatic_->setVisible(line_ && !settings.empty());
    list_->setEnabled(line_ && (!chosen || !steps().working("conditioning")));
    if (!line_) {
      state_->clear();
    } else if (steps().working("conditioning")) {
      state_->setText(tr("Looking at the data…"));
    } else if (!chosen) {
      state_->setText(tr("This is your own flow."));
    } else {
      state_->setText(list_->flow().empty() ? tr("The line is clean, and needs no conditioning.")
                                            : tr("Chosen from the data."));
    }
  }

  void listGathers() {
    if (!line_) return;
    stepper_->setNumbers(gatherNumbers(*line_, kind()),
                         gatherNear(*line_, kind(), line_->stations()[line_->cmpCount() / 2].x));
    panes_->gathers().front()->showAll();
    preview();
  }

  void preview() {
    if (!line_ || !document().rawSurvey() || document().rawSurvey()->source() != line_->source()) return;
    const FlowQuestion question{*line_,
                                stageStoreFor(document().project().line.fingerprint),
                                list_->flow(),
                                list_->selected(),
                                kind(),
                                stepper_->index(),
                                static_cast<FlowDomain>(domains_->currentIndex())};
    const auto failed = [this](const QString& message) {
      showStale(message);
      panes_->setPreview(nullptr, nullptr);
    };
    jobs().start(
        {previewJob, kind() == GatherKind::Shot ? QString() : tr("Reading traces"), failed},
        [question, known = shown_ ? shown_->stages : FlowStages()](const JobContext& job) {
          return std::make_shared<const FlowPreview>(previewFlow(question, known, job.progress));
        },
        [this](const std::shared_ptr<const FlowPreview>& result) {
          if (!shown_ && !result->gather.raw.empty()) displayBar().suit(result->gather.raw);
          shown_ = result;
          attempt([this] { showPreview(); });
        });
  }

  void showPreview() {
    showStale({});
    panes_->setPreview(shown_, selected());
    panes_->gathers().front()->setSeries(shown_ && selected() ? operatorMarks(*selected(), *shown_, *line_)
                                                              : std::vector<Series>());
  }

  [[nodiscard]] static QString flowFilter() { return tr("Flows (*.txt *.flow);;All files (*)"); }
  [[nodiscard]] static QString tableFilter() { return tr("Tables (*.csv *.txt);;All files (*)"); }

  void importFlow() {
    const QString path = askFileToOpen(this, tr("Import a flow"), flowFilter());
    if (path.isEmpty()) return;
    const Conditioning read = parseConditioning(readFile(pathOf(path)), path.toStdString());
    document().setSettings("conditioning", {{"flow", conditioningText(read)}});
    emit workspace().viewRequested("flow");
  }

  void importStatics() {
    const QString path = askFileToOpen(this, tr("Import statics"), tableFilter());
    if (path.isEmpty()) return;
    store(withStatics(wanted().flow, parseStatics(readFile(pathOf(path)), path.toStdString(), document().unit()),
                      tr("From %1.").arg(QFileInfo(path).fileName()).toStdString()));
    emit workspace().viewRequested("flow");
  }

  void exportText(const QString& path, const std::string& text) {
    if (path.isEmpty()) return;
    for (const std::filesystem::path& input : document().project().line.paths()) refuseToReplace(pathOf(path), input);
    writeFile(pathOf(path), text);
    workspace().inform(tr("Wrote %1").arg(path));
  }

  void exportFlow() {
    exportText(askFileToSave(this, tr("Export the flow"), flowFilter(), "flow"), conditioningText(wanted()));
  }

  void exportStatics() {
    exportText(askFileToSave(this, tr("Export the statics"), tableFilter(), "statics"),
               staticsText(staticsOf(wanted().flow), document().unit()));
  }

  void exportTraces() {
    if (!planned()) {
      workspace().warn(tr("The flow is not ready yet. Export the traces when it is."));
      return;
    }
    const QString path = askFileToSave(this, tr("Export the conditioned traces"), tr("SEG-Y (*.sgy)"), "conditioned");
    if (path.isEmpty()) return;
    jobs().start(
        {"export " + path, tr("Writing the conditioned traces")},
        [path, project = document().project()](const JobContext& job) {
          writeConditionedTraces(pathOf(path), project, job.progress);
          return true;
        },
        [this, path](bool /*written*/) { workspace().inform(tr("Wrote %1").arg(path)); });
  }

  GatherStepper* stepper_ = new GatherStepper;
  FlowPanes* panes_ = new FlowPanes(stepper_);
  OperatorList* list_ = new OperatorList;
  QComboBox* kinds_ = new QComboBox;
  QComboBox* domains_ = new QComboBox;
  QPushButton* automatic_ = new QPushButton(tr("Go back to the automatic flow"));
  QLabel* state_ = nullptr;

  std::optional<Survey> line_;  ///< as recorded
  std::shared_ptr<const FlowPreview> shown_;
};

const ViewRegistration<FlowView> flowView(15, "flow", [] { return tr("Flow"); }, {}, {"conditioning"});

}  // namespace
}  // namespace nipwave::gui
