#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

#include "app/gui/view.hpp"
#include "app/gui/views/compare/horizon_report.hpp"
#include "app/gui/views/compare/sample_inspector.hpp"
#include "app/gui/views/compare/side_chooser.hpp"
#include "app/gui/views/derived_defaults.hpp"
#include "app/gui/views/section/stack_jobs.hpp"
#include "nipwave/crs/comparison.hpp"
#include "nipwave/workflow/steps/stack.hpp"
#include "widgets/comparison_panes.hpp"
#include "widgets/display_bar.hpp"

namespace nipwave::gui {
namespace {

/// The clearest reflection of the middle trace, below the shallow times at which few traces are left.
QPointF clearestSample(const StackedLine& line) {
  const int trace = line.stack.traceCount() / 2;
  const bool coherent = !line.events.empty() && !line.events[0].coherence.empty();
  const auto strength = [&](int sample) {
    return std::abs(line.stack(trace, sample)) * (coherent ? line.events[0].coherence(trace, sample) : 1);
  };
  int best = line.stack.sampleCount() / 2;
  for (int sample = line.stack.sampleCount() / 6; sample < line.stack.sampleCount(); ++sample) {
    if (strength(sample) > strength(best)) best = sample;
  }
  return {line.stack.x(trace), line.stack.vertical().at(best)};
}

/// Sets two stacks against each other, and shows at any sample why they differ.
class CompareView : public View {
 public:
  explicit CompareView(Workspace& workspace) : View(workspace), inspector_(workspace) {
    makePlots();
    mode_->setObjectName("comparison");
    mode_->addItems({tr("Side by side"), tr("Wipe"), tr("Flicker"), tr("Difference")});
    displayBar().addControl(mode_, tr("Show"));

    addHeading(tr("Compare"));
    addToPanel(sideA_);
    addToPanel(sideB_);
    addHeading(tr("Another run"));
    form_ = addForm<CrsOptions>("stack");
    previewing_->setObjectName("preview");
    previewing_->setChecked(true);
    previewing_->setToolTip(plainTip(tr("When a parameter changes, stack just the part that is in view, as side B.")));
    addToPanel(previewing_);
    run_ = addRunButton(tr("Stack the line"), "compare", [this] { run(document().options<CrsOptions>("stack")); });
    addNote()->setText(tr("Click a section to inspect a sample."));

    const auto safely = [this](void (CompareView::*slot)()) {
      return [this, slot] { this->workspace().attempt([this, slot] { (this->*slot)(); }); };
    };
    connect(mode_, &QComboBox::currentIndexChanged, this,
            [this](int index) { panes_->setMode(static_cast<ComparisonPanes::Mode>(index)); });
    connect(&displayBar(), &DisplayBar::changed, panes_, &ComparisonPanes::shareScale);
    connect(sideA_, &SideChooser::changed, this, safely(&CompareView::showComparison));
    connect(sideB_, &SideChooser::changed, this, safely(&CompareView::chooseSideB));
    connect(previewing_, &QCheckBox::toggled, this, safely(&CompareView::endPreview));
    connect(form_, &ParameterForm::edited, this, safely(&CompareView::preview));
  }

  void prepare() override {
    if (!document().survey() || document().project().resultsOf("stack").size() != 1) return;
    CrsOptions options = optionsOf(*document().stack());
    options.search = options.search == CrsSearch::Sequential ? CrsSearch::Global : CrsSearch::Sequential;
    options.events = 1;
    options.continuity = false;
    run(options);
  }

 protected:
  void refresh(Changes changes) override {
    if (changes & Change::Project) {
      sample_.reset();
      sideA_->forget();
      sideB_->forget();
    }
    run_->setEnabled(document().survey() != nullptr);
    if (changes & (Change::Line | Change::Settings))
      deriveDefaults(workspace(), *form_, stackOptions(document().project()));
    if (changes & Change::Line) inspector_.clear();
    if (changes & (Change::Line | Change::Stacks)) {
      endPreview();
    } else if (changes & (Change::Horizons | Change::Selection)) {
      showHorizon();
    }
  }

 private:
  void makePlots() {
    panes_->first()->setObjectName("sideA");
    panes_->second()->setObjectName("sideB");
    velocities_->setObjectName("horizonVelocities");
    table_->setObjectName("runs");
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->verticalHeader()->hide();
    auto* details = new QTabWidget;
    details->setObjectName("details");
    details->setDocumentMode(true);
    details->addTab(inspector_.semblancePage(), tr("Semblance"));
    details->addTab(inspector_.gatherPage(), tr("Gathers"));
    details->addTab(velocities_, tr("Along the horizon"));
    details->addTab(table_, tr("Runs"));
    setContent(splitPanes(Qt::Vertical, {{panes_, 4}, {details, 3}}));

    for (SectionPlot* plot : {panes_->first(), panes_->second()}) {
      addReadout(plot, [this, plot](QPointF at) {
        const auto line = plot == panes_->second() || panes_->showsSecondAt(at.x()) ? lineB_ : lineA_;
        return line ? stackReadout(*line, at) : QString();
      });
      connect(plot, &Plot::clicked, this, [this](QPointF at) {
        sample_ = at;
        workspace().attempt([this] { inspect(); });
      });
    }
    addReadout(inspector_.mapPlot(), [this](QPointF at) {
      return tr("Semblance %1 at %2, %3")
          .arg(numberText(inspector_.mapPlot()->valueAt(at), 3), significantText(at.x(), 3),
               significantText(at.y(), 3));
    });
    addReadout(velocities_, [this](QPointF at) {
      return "x " + quantityText(at.x(), Quantity::Length, document().unit()) + "     v_nmo " +
             quantityText(at.y(), Quantity::Velocity, document().unit());
    });
  }

  /// Until the user chooses: the active stack against the newest other one or a preview, or else its own coherence.
  void listRuns() {
    const std::vector<Result> stacks = document().project().resultsOf("stack");
    const int last = static_cast<int>(stacks.size()) - 1;
    sideA_->setRuns(stacks, static_cast<int>(std::ranges::find(stacks, true, &Result::active) - stacks.begin()),
                    "stack");
    sideB_->setRuns(stacks, last > 0 && sideA_->index() == last ? last - 1 : last,
                    last > 0 || preview_ ? "stack" : "coherence");
  }

  void run(const CrsOptions& options) {
    jobs().cancel("compare preview");
    const auto keep = [this](const std::vector<Result>& results) {
      // A run for comparison does not take the place of the stack that is being picked.
      const auto active = document().stack();
      sideB_->choose(results.front().as<StackedLine>());
      document().adopt(results);
      document().activate(active);
    };
    steps().run("stack", {{"compare", tr("Stacking")}, toSettings(options), keep, false});
  }

  void preview() {
    if (!previewing_->isChecked() || !lineA_ || !document().survey() || jobs().running("compare")) return;
    previewStack(workspace(), "compare preview", *panes_->first(), [this](const auto& trial) {
      preview_ = trial;
      listRuns();
      workspace().attempt([this] { showComparison(); });
    });
  }

  void endPreview() {
    jobs().cancel("compare preview");
    preview_.reset();
    listRuns();
    showComparison();
  }

  /// Another section of a preview can be looked at; another run ends it.
  void chooseSideB() { sideB_->line() == chosenB_ ? showComparison() : endPreview(); }

  void showComparison() {
    const std::vector<Result> stacks = document().project().resultsOf("stack");
    runs_.clear();
    if (stacks.empty() || sideA_->index() < 0) {
      lineA_ = lineB_ = chosenB_ = nullptr;
      panes_->setSides({}, {});
      inspector_.clear();
      showStale({});
      showHint(tr("Stack the line first. Then run another search here, and compare the two."), "section");
      return;
    }
    showHint({});
    lineA_ = sideA_->line();
    chosenB_ = sideB_->line();
    lineB_ = preview_ ? preview_ : chosenB_;
    for (const Result& stack : stacks) {
      const auto line = stack.as<StackedLine>();
      runs_.push_back({qt(stack.name), line, seriesColour(runs_.size()), line == lineA_ || line == lineB_});
    }
    if (preview_) runs_.push_back({tr("Preview"), preview_, seriesColour(runs_.size()), true});
    panes_->setSides({"A: " + qt(sideA_->run().name), sideA_->layerOf(lineA_)},
                     {"B: " + (preview_ ? runs_.back().name : qt(sideB_->run().name)), sideB_->layerOf(lineB_)});
    const bool stale = document().isStale(sideA_->run()) || (!preview_ && document().isStale(sideB_->run()));
    showStale(stale ? tr("The line or its conditioning has changed since one of these stacks was made.") : QString());
    showHorizon();
    inspect();
  }

  void showHorizon() {
    const int active = document().activeHorizon();
    const Horizon* horizon = active < 0 ? nullptr : &document().horizons()[active];
    showRunTable(*table_, runs_, horizon, document().unit());
    showVelocities(*velocities_, runs_, horizon, document().unit());
  }

  void inspect() {
    if (!lineA_ || lineA_->stack.empty()) return;
    if (!sample_) sample_ = clearestSample(*lineA_);
    const Series mark{
        .points = {*sample_}, .colour = Qt::yellow, .style = Series::Style::Circles, .width = 2.5, .halo = true};
    for (SectionPlot* plot : {panes_->first(), panes_->second()}) plot->setSeries({mark});
    CrsOptions options = optionsOf(*lineA_);
    options.cdp = options.time = std::nullopt;
    inspector_.inspect(*sample_, runs_, options);
  }

  ComparisonPanes* panes_ = new ComparisonPanes;
  SampleInspector inspector_;
  Plot* velocities_ = new Plot;
  QTableWidget* table_ = new QTableWidget;
  QComboBox* mode_ = new QComboBox;
  SideChooser* sideA_ = new SideChooser("A");
  SideChooser* sideB_ = new SideChooser("B");
  QCheckBox* previewing_ = new QCheckBox(tr("Preview changes"));
  ParameterForm* form_ = nullptr;
  QPushButton* run_ = nullptr;

  std::shared_ptr<const StackedLine> lineA_;
  std::shared_ptr<const StackedLine> lineB_;  ///< the preview while there is one, or else chosenB_
  std::shared_ptr<const StackedLine> chosenB_;
  std::shared_ptr<const StackedLine> preview_;
  std::vector<Run> runs_;
  std::optional<QPointF> sample_;
};

const ViewRegistration<CompareView> compareView(30, "compare", [] { return tr("Compare"); }, {"section"});

}  // namespace
}  // namespace nipwave::gui
