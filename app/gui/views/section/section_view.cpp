#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>

#include "app/gui/view.hpp"
#include "app/gui/views/derived_defaults.hpp"
#include "app/gui/views/exports.hpp"
#include "app/gui/views/section/growing_stack.hpp"
#include "app/gui/views/section/preview_pane.hpp"
#include "app/gui/views/section/stack_jobs.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/crs/stack.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "widgets/display_bar.hpp"
#include "widgets/file_dialogs.hpp"

namespace nipwave::gui {
namespace {

/// Whether the later half of the middle trace is live, yet too weak to be seen beside its first quarter.
bool fadesWithTime(const Section& stack) {
  constexpr double visibleRange = 30;
  if (stack.empty() || stack.sampleCount() < 4) return false;
  std::vector<double> magnitudes;
  for (const float value : stack.trace(stack.traceCount() / 2)) magnitudes.push_back(std::abs(value));
  const auto quarter = magnitudes.begin() + stack.sampleCount() / 4;
  const std::vector<double> late(quarter + stack.sampleCount() / 4, magnitudes.end());
  return median(late) > 0 && *std::max_element(magnitudes.begin(), quarter) > visibleRange * quantile(late, 0.9);
}

/// Runs the CRS search, and shows the stack over one of its attributes.
class SectionView : public View {
 public:
  explicit SectionView(Workspace& workspace) : View(workspace) {
    upper_->setObjectName("stackPlot");
    lower_->setObjectName("attributePlot");
    linkPlots({upper_, lower_});
    setContent(splitPanes(Qt::Vertical, {{upper_, 3}, {lower_, 2}}));
    displayBar().addControl(upper_->chooser(), tr("Upper"));
    displayBar().addControl(lower_->chooser(), tr("Lower"));
    for (PreviewPane* pane : {upper_, lower_}) {
      addReadout(pane, [this](QPointF at) { return shown_ ? stackReadout(*shown_, at) : QString(); });
    }

    addHeading(tr("CRS stack"));
    form_ = addForm<CrsOptions>("stack");
    previewing_->setObjectName("preview");
    previewing_->setChecked(true);
    previewing_->setToolTip(plainTip(tr("When a parameter changes, stack just the part that is in view.")));
    addToPanel(previewing_);
    run_ = addRunButton(tr("Stack the line"), "stack", [this] { run(); });
    summary_ = addNote();
    gainAdvice_ = addNote();
    gainAdvice_->setObjectName("gainAdvice");
    gainAdvice_->setText(tr("The stack fades with time. Set an AGC in the Data view, and stack again."));
    gainAdvice_->hide();

    connect(form_, &ParameterForm::edited, this, [this] { this->workspace().attempt([this] { preview(); }); });
    connect(previewing_, &QCheckBox::toggled, this, &SectionView::dropPreview);
    connect(&growing_, &GrowingStack::grew, this, &SectionView::showStack);
    connect(&jobs(), &Jobs::changed, this, [this] {
      if (!jobs().running("stack") && growing_.clear()) showStack();
    });
  }

  void prepare() override {
    if (document().survey() && !document().stack()) run();
  }

  void addMenuActions(const Menus& menus) override {
    offerAction(
        *menus.exports, tr("Stack and attributes…"), this, [this] { return document().stack() != nullptr; },
        [this] { exportStack(); });
  }

 protected:
  void refresh(Changes changes) override {
    if (changes & (Change::Line | Change::Stacks)) {
      dropPreview();
      showStack();
    }
    run_->setEnabled(document().survey() != nullptr);
    if (changes & (Change::Line | Change::Settings)) deriveDefaults<CrsOptions>(workspace(), *form_, "stack");
  }

 private:
  void run() {
    dropPreview();
    jobs().start(
        {"stack", tr("Stacking")},
        [this, line = *document().survey(), given = document().options<CrsOptions>("stack")](const JobContext& job) {
          return crsStack(line, given, job.progress, growing_.listener(job));
        },
        [this, input = lineFingerprint(document().project())](StackedLine result) {
          const std::string search = result.settings["search"];
          document().addStack({search, std::make_shared<StackedLine>(std::move(result)), input});
        });
  }

  void preview() {
    if (!previewing_->isChecked() || !shown_ || !document().survey() || jobs().running("stack")) return;
    previewStack(workspace(), "stack preview", *upper_, [this, times = upper_->range(Qt::Vertical)](const auto& trial) {
      for (PreviewPane* pane : {upper_, lower_}) pane->setPreview(trial, times);
    });
  }

  void dropPreview() {
    jobs().cancel("stack preview");
    for (PreviewPane* pane : {upper_, lower_}) pane->setPreview(nullptr, {});
  }

  void showStack() {
    const bool partial = growing_.line() != nullptr;
    shown_ = partial ? growing_.line() : document().stack();
    for (PreviewPane* pane : {upper_, lower_}) {
      if (partial) pane->chooser()->setLine(nullptr);  // the same sections, with more in them
      pane->chooser()->setLine(shown_);
    }
    const Project& project = document().project();
    const bool stale = shown_ && !partial && document().isStale(project.stacks[project.activeStack]);
    showStale(stale ? tr("The line's import or filters have changed since this stack was made.") : QString());
    summary_->setText(
        shown_ && shown_->seconds > 0
            ? tr("%1 CMPs stacked in %2 s.").arg(shown_->stack.traceCount()).arg(numberText(shown_->seconds, 1))
            : QString());
    gainAdvice_->setVisible(shown_ && !partial && document().survey() && fadesWithTime(shown_->stack));
    if (shown_) {
      showHint({});
    } else if (document().survey()) {
      showHint(tr("Press “Stack the line”. The grey values come from the data, so nothing needs typing."));
    } else {
      showHint(tr("Open a prestack line from the File menu, or drop one on this window."));
    }
  }

  void exportStack() {
    const auto write = [stack = document().stack()](const ExportTarget& to) { writeStack(to.path, *stack, to.input); };
    startExport(workspace(), askFolder(this, tr("Folder for the stack and its attributes")), write);
  }

  PreviewPane* upper_ = new PreviewPane("stack");
  PreviewPane* lower_ = new PreviewPane("coherence");
  QCheckBox* previewing_ = new QCheckBox(tr("Preview changes"));
  ParameterForm* form_ = nullptr;
  QPushButton* run_ = nullptr;
  QLabel* summary_ = nullptr;
  QLabel* gainAdvice_ = nullptr;
  GrowingStack growing_;
  std::shared_ptr<const StackedLine> shown_;
};

const ViewRegistration<SectionView> sectionView(20, "section", [] { return tr("Stack"); });

}  // namespace
}  // namespace nipwave::gui
