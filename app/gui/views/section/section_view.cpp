#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>

#include "app/gui/view.hpp"
#include "app/gui/views/derived_defaults.hpp"
#include "app/gui/views/exports.hpp"
#include "app/gui/views/section/preview_pane.hpp"
#include "app/gui/views/section/stack_jobs.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/seismic/ground.hpp"
#include "nipwave/workflow/steps/stack.hpp"
#include "widgets/display_bar.hpp"
#include "widgets/display_gain.hpp"
#include "widgets/file_dialogs.hpp"

namespace nipwave::gui {
namespace {

bool hasFloatingDatum(const StackedLine& line) {
  return line.v0 > 0 &&
         std::ranges::any_of(line.stack.stations(), [](const Station& station) { return station.z != 0; });
}

/// Runs the CRS search, and shows the stack over one of its attributes.
class SectionView : public View {
 public:
  explicit SectionView(Workspace& workspace) : View(workspace) {
    upper_->setObjectName("stackPlot");
    lower_->setObjectName("attributePlot");
    linkPlots({upper_, lower_});
    workspace.landmarks().showOn(upper_);
    setContent(splitPanes(Qt::Vertical, {{upper_, 3}, {lower_, 2}}));
    displayBar().addControl(upper_->chooser(), tr("Upper"));
    displayBar().addControl(lower_->chooser(), tr("Lower"));
    flat_->setObjectName("flatDatum");
    flat_->setToolTip(
        plainTip(tr("Show times from z = 0, and not from the smoothed ground. Changes only this display.")));
    displayBar().addControl(flat_);
    for (PreviewPane* pane : {upper_, lower_}) {
      addReadout(pane, [this](QPointF at) { return shown_ ? stackReadout(*shown_, at) : QString(); });
    }

    addHeading(tr("CRS stack"));
    form_ = addForm<CrsOptions>("stack");
    previewing_->setObjectName("preview");
    previewing_->setChecked(true);
    previewing_->setToolTip(plainTip(tr("When a parameter changes, stack just the part that is in view.")));
    addToPanel(previewing_);
    connect(addStepButton(tr("Stack the line"), "stack"), &QPushButton::clicked, this, &SectionView::dropPreview);
    summary_ = addNote();
    gainAdvice_ = addNote();
    gainAdvice_->setObjectName("gainAdvice");
    gainAdvice_->setText(
        tr("The stack fades with time, so it is shown with AGC. The searches do better on gained traces: add an AGC in "
           "the Flow view, and stack again."));
    gainAdvice_->hide();

    connect(form_, &ParameterForm::edited, this, [this] { this->workspace().attempt([this] { preview(); }); });
    connect(flat_, &QCheckBox::toggled, this, [this] { refresh(Change::Stacks); });
    connect(previewing_, &QCheckBox::toggled, this, &SectionView::dropPreview);
  }

  void prepare() override {
    if (document().survey() && !document().stack()) steps().run("stack");
  }

  void addMenuActions(const Menus& menus) override {
    offerAction(
        *menus.exports, tr("Stack and attributes…"), this, [this] { return document().stack() != nullptr; },
        [this] { exportStack(); });
  }

 protected:
  void refresh(Changes changes) override {
    if (changes & (Change::Line | Change::Stacks)) dropPreview();
    if (changes & (Change::Line | Change::Stacks | Change::Previews)) showStack();
    if (changes & (Change::Line | Change::Settings))
      deriveDefaults(workspace(), *form_, stackOptions(document().project()));
  }

 private:
  [[nodiscard]] std::shared_ptr<const StackedLine> atChosenDatum(const std::shared_ptr<const StackedLine>& line) const {
    if (!line || !flat_->isChecked() || !hasFloatingDatum(*line)) return line;
    return std::make_shared<const StackedLine>(atFlatDatum(*line));
  }

  void preview() {
    if (!previewing_->isChecked() || !shown_ || !document().survey() || steps().working("stack")) return;
    previewStack(workspace(), "stack preview", *upper_, [this, times = upper_->range(Qt::Vertical)](const auto& trial) {
      for (PreviewPane* pane : {upper_, lower_}) pane->setPreview(atChosenDatum(trial), times);
    });
  }

  void dropPreview() {
    jobs().cancel("stack preview");
    for (PreviewPane* pane : {upper_, lower_}) pane->setPreview(nullptr, {});
  }

  void showStack() {
    const auto partial = document().preview<StackedLine>();
    const auto line = partial ? partial : document().stack();
    flat_->setVisible(line && hasFloatingDatum(*line));
    const auto before = std::exchange(shown_, atChosenDatum(line));
    if (shown_ && !partial && shown_ != before) displayBar().suit(shown_->stack);
    for (PreviewPane* pane : {upper_, lower_}) pane->chooser()->setLine(shown_);
    showStaleness(partial ? nullptr : document().project().activeResult("stack"));
    summary_->setText(
        shown_ && shown_->seconds > 0
            ? tr("%1 CMPs stacked in %2 s.").arg(shown_->stack.traceCount()).arg(numberText(shown_->seconds, 1))
            : QString());
    gainAdvice_->setVisible(shown_ && !partial && document().survey() && fadesDownwards(shown_->stack));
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
  QCheckBox* flat_ = new QCheckBox(tr("Flat datum"));
  ParameterForm* form_ = nullptr;
  QLabel* summary_ = nullptr;
  QLabel* gainAdvice_ = nullptr;
  std::shared_ptr<const StackedLine> shown_;
};

const ViewRegistration<SectionView> sectionView(20, "section", [] { return tr("Stack"); }, {}, {"stack"});

}  // namespace
}  // namespace nipwave::gui
