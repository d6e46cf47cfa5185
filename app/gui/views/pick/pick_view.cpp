#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <QToolButton>

#include "app/gui/view.hpp"
#include "app/gui/views/exports.hpp"
#include "app/gui/views/pick/curves_pane.hpp"
#include "app/gui/views/pick/exchange_actions.hpp"
#include "app/gui/views/pick/multiple_marks.hpp"
#include "app/gui/views/pick/pick_actions.hpp"
#include "app/gui/views/pick/pick_sections.hpp"
#include "app/gui/views/pick/profile_pane.hpp"
#include "app/gui/views/pick/proposal_list.hpp"
#include "app/gui/views/pick/tool_box.hpp"
#include "nipwave/horizons/fault_likelihood.hpp"
#include "nipwave/horizons/proposals.hpp"
#include "nipwave/horizons/typed_layers.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/profile_table.hpp"
#include "nipwave/migration/shots/stack_migration.hpp"
#include "widgets/display_bar.hpp"
#include "widgets/file_dialogs.hpp"
#include "widgets/stack_layers.hpp"

namespace nipwave::gui {
namespace {

QWidget* buttonRow(const std::vector<std::pair<QAction*, QString>>& actions) {
  auto* row = new QWidget;
  auto* layout = new QHBoxLayout(row);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(3);
  for (const auto& [action, shortText] : actions) {
    auto* button = new QToolButton;
    action->setIconText(shortText);
    button->setDefaultAction(action);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    button->setFocusPolicy(Qt::TabFocus);
    layout->addWidget(button);
  }
  return row;
}

/// Picks horizons and faults on the stack, its attributes or the migrated images, over the curves that the inversion
/// will get.
class PickView : public View {
 public:
  explicit PickView(Workspace& workspace) : View(workspace), desk_(workspace) {
    arrangePlots();
    fillPanel();
    connect(&desk_, &PickDesk::reviewed, this, &PickView::showHorizon);
    connect(actions_->flatten, &QAction::toggled, sections_, &PickSections::setFlattened);
    connect(sections_->chooser(), &QComboBox::currentIndexChanged, this, &PickView::showHorizon);
    connect(&desk_, &PickDesk::targetChanged, this, &PickView::showHorizon);
    connect(&workspace, &Workspace::placeRequested, this, &PickView::showPlace);
  }

  void prepare() override {
    if (!document().stack() || !document().horizons().empty()) return;
    const auto keep = [this](const std::vector<Result>& results) {
      document().adopt(results);
      const std::vector<Horizon>& found = document().horizons();
      const auto richest = std::ranges::max_element(found, {}, [](const Horizon& one) { return one.picks.size(); });
      document().setActiveHorizon(static_cast<int>(richest - found.begin()));
    };
    steps().run("track", {.keep = keep});
  }

  void addMenuActions(const Menus& menus) override {
    addExchangeActions(menus, workspace(), this);
    offerAction(
        *menus.exports, tr("Values along the horizons…"), this,
        [this] { return desk_.tracker() && !document().horizons().empty(); }, [this] { exportProfiles(); });
    menus.help->addAction(tr("Picking shortcuts"), actions_, &PickActions::showShortcuts);
  }

 protected:
  void refresh(Changes changes) override {
    if (changes & Change::Previews) sections_->showDepthImage();
    if (changes == Change::Previews) return;
    if (changes & Change::Stacks) actions_->flatten->setChecked(false);
    if (changes & (Change::Stacks | Change::Results | Change::Settings)) sections_->refresh(changes);
    if (changes & (Change::Stacks | Change::Line)) showStack();
    if (changes & (Change::Horizons | Change::Stacks | Change::Settings)) desk_.review();
    if (changes & (Change::Stacks | Change::Settings)) {
      const auto tracker = desk_.tracker();
      form_->setDerived(tracker ? toSettings(tracker->options()) : Settings());
      for (QPushButton* button : {propose_, proposeFaults_}) button->setEnabled(tracker != nullptr);
    }
    showHorizon();
  }

 private:
  void arrangePlots() {
    SectionPlot* stack = sections_->plots().front();
    lower_->setObjectName("pickAttributePlot");
    desk_.showOn(lower_, {}, true);
    linkPlots({stack, lower_});
    std::vector<Plot*> picking(sections_->plots().begin(), sections_->plots().end());
    picking.push_back(lower_);
    for (Plot* plot : picking) {
      tools_->serve(plot, true);
      addReadout(plot, [this, plot](QPointF at) { return readout(*plot, at, true); });
      proposals_->showOn(plot);
    }
    std::vector<Plot*> alongLine{stack};
    for (Plot* plot : curves_->plots()) {
      tools_->serve(plot, false);
      addReadout(plot, [this, plot](QPointF at) { return readout(*plot, at, false); });
      alongLine.push_back(plot);
      picking.push_back(plot);
    }
    alongLine.insert(alongLine.end(), profiles_->plots().begin(), profiles_->plots().end());
    linkPlots(alongLine, Qt::Horizontal);
    for (Plot* plot : picking)
      plot->addActions(
          {actions_->switchPicks, actions_->erasePicks, actions_->selectSuspects, actions_->automaticOrder});

    auto* tabs = new QTabWidget;
    tabs->setObjectName("lowerPane");
    tabs->setDocumentMode(true);
    tabs->addTab(curves_, tr("Curves"));
    tabs->addTab(lower_, tr("Attribute"));
    tabs->addTab(profiles_, tr("Along the horizon"));
    tabs->setCornerWidget(lowerLayer_);
    lowerLayer_->setEnabled(false);
    connect(tabs, &QTabWidget::currentChanged, this, [this](int tab) { lowerLayer_->setEnabled(tab == 1); });
    setContent(splitPanes(Qt::Vertical, {{sections_, 2}, {tabs, 1}}));
    displayBar().addControl(sections_->chooser(), tr("Pick on"));
    displayBar().addControl(sections_->stackLayer());
  }

  void fillPanel() {
    addHeading(tr("Mouse"));
    addToPanel(tools_);
    form_ = addForm<TrackingOptions>("track");

    addHeading(tr("Horizons"));
    propose_ = addRunButton(tr("Propose horizons"), "propose", [this] { proposals_->propose(); });
    addAction(tr("Propose horizons"), Qt::Key_P, propose_, &QPushButton::click);
    addAction(tr("Accept proposed horizons"), Qt::Key_Y, proposals_, &ProposalList::accept);
    addToPanel(proposals_);
    addForm<ProposalOptions>("propose");
    summary_ = addNote();
    summary_->setObjectName("pickSummary");
    addToPanel(new MultipleMarks(document(), sections_->plots().front()));
    addToPanel(workspace().liveImage().makeSwitch());
    addToPanel(buttonRow({{actions_->newHorizon, tr("New horizon")}, {actions_->shortcuts, tr("Shortcuts")}}));
    addToPanel(buttonRow({{actions_->selectSuspects, tr("Suspects")}, {actions_->switchPicks, tr("Off / on")}}));
    addToPanel(
        buttonRow({{actions_->hide, tr("Hide")}, {actions_->lock, tr("Lock")}, {actions_->flatten, tr("Flatten")}}));
    takeAttributes_ = buttonRow({{actions_->takeAttributes, tr("Take attributes from this stack")}});
    addToPanel(takeAttributes_);

    addHeading(tr("Faults"));
    proposeFaults_ = addRunButton(tr("Propose faults"), "propose faults", [this] { proposeFaults(); });
    addForm<FaultOptions>("faults");

    conversion_ = {addHeading(tr("Depth conversion")), addForm<TypedLayerOptions>("typed-layers"),
                   addRunButton(tr("Convert to depth"), "convert", [this] { convertToDepth(); })};
  }

  /// On the time image where the attributes give one, since migration sharpens a fault and puts it in its place.
  void proposeFaults() {
    jobs().start(
        {"propose faults", tr("Proposing faults")},
        [stack = document().stack(), known = document().faults(),
         options = document().options<FaultOptions>("faults")](const JobContext& job) {
          if (!hasMigrationAttributes(*stack))
            return nipwave::proposeFaults(stack->stack, known, options, job.progress);
          const TimeImage migrated = migrateStack(*stack, {}, job.progress.part(0, 0.3));
          return nipwave::proposeFaults(migrated.image.front(), known, options, job.progress.part(0.3, 1));
        },
        [this](const std::vector<Fault>& found) {
          std::vector<Fault> faults = document().faults();
          std::vector<Fault> named = faultsOfAllLines(document().project());
          for (const Fault& fault : found)
            faults.emplace_back(fault).name = named.emplace_back(Fault{nextFaultName(named)}).name;
          document().editFaults(tr("Propose faults"), std::move(faults));
          workspace().inform(found.empty()
                                 ? tr("No further fault is likely enough to propose.")
                                 : tr("Faults proposed: %1. Ctrl+click erases one, and Ctrl+Z all.").arg(found.size()));
        });
  }

  /// With the velocities that are typed, or else in the active model.
  void convertToDepth() {
    const Job job{"convert", tr("Converting")};
    if (document().options<TypedLayerOptions>("typed-layers").velocities.empty() && document().model()) {
      steps().run("convert-depth", {job});
    } else {
      steps().run("typed-layers", {.job = job, .then = {"convert-depth"}});
    }
    sections_->chooser()->setCurrentIndex(PickSections::DepthImage);
  }

  void exportProfiles() {
    catchUp();
    const QString path = askFileToSave(this, tr("Values along the horizons"), "CSV (*.csv)", "horizon-values");
    startExport(workspace(), path,
                [text = profilesText(document().horizons(), profiles_->profiles(), document().unit())](
                    const ExportTarget& to) { writeFile(to.path, text); });
  }

  void showPlace(double x) {
    catchUp();
    SectionPlot* stack = sections_->plots().front();
    if (!stack->section()) return;
    constexpr int tracesInView = 300;
    const Interval whole = stack->extent(Qt::Horizontal);
    const double half = std::min(tracesInView * stack->section()->spacing(), whole.length()) / 2;
    const double middle = std::min(std::max(x, whole.low + half), whole.high - half);
    stack->zoomTo({middle - half, middle + half}, stack->range(Qt::Vertical));
    // Once the view has its size.
    QTimer::singleShot(0, stack, [=] { stack->setCrosshair(QPointF(x, absent)); });
  }

  void showStack() {
    const auto stack = document().stack();
    if (stack && stack != std::exchange(shown_, stack).lock()) displayBar().suit(stack->stack);
    // With offsets, velocities are measured rather than typed.
    for (QWidget* part : conversion_) part->setVisible(desk_.tracker() && !hasMigrationAttributes(*stack));
    if (stack && stack->stack.domain() == Domain::Depth) {
      showHint(tr("This section is in depth, and horizons are kept in time. Open a section in time to pick it."));
    } else if (stack) {
      showHint({});
    } else {
      showHint(tr("Horizons are picked on a stack. Stack the line, or import a stack from the File menu."), "section");
    }
  }

  void showHorizon() {
    curves_->refresh();
    profiles_->refresh();
    actions_->refresh();
    summary_->setText(summary());
    bool foreign = false;
    for (int i = 0; desk_.reviewOf(i); ++i) foreign |= desk_.reviewOf(i)->foreign;
    takeAttributes_->setVisible(foreign);
    if (foreign) {
      showStale(tr("Some picks' attributes do not come from this stack. Press R to take its own."));
    } else {
      const auto [reason, step] = sections_->staleness();
      showStale(reason, step);
    }
  }

  [[nodiscard]] QString summary() const {
    const HorizonReview* review = desk_.reviewOf(document().activeHorizon());
    const QString target = qt(desk_.targetName());
    if (!review || desk_.horizonFinished()) return tr("The next pick starts horizon %1.").arg(target);
    QStringList lines{tr("Active horizon: %1").arg(fontMetrics().elidedText(target, Qt::ElideRight, 140)),
                      tr("Picks: %1, branches: %2").arg(review->horizon.picks.size()).arg(review->branches),
                      tr("Suspect: %1, switched off: %2").arg(review->suspects.size()).arg(review->off.size())};
    if (review->horizon.ordered) lines << tr("The order was set by hand.");
    return lines.join('\n');
  }

  /// The pick under the cursor, or else the stack there.
  [[nodiscard]] QString readout(const Plot& plot, QPointF at, bool section) const {
    if (const auto crossing = workspace().landmarks().pickAt(&plot, plot.toPixel(at)))
      return tr("%1 on the crossing line. Click it with the Track tool to carry it onto this one.")
          .arg(qt(crossing->first.horizon));
    const auto id = desk_.pickUnder({&plot, plot.toPixel(at), at});
    if (!id) {
      const auto point = section && document().stack() ? desk_.onStack({&plot, {}, at}) : std::nullopt;
      const QString depth = &plot == sections_->plots().back()
                                ? "z " + quantityText(at.y(), Quantity::Length, document().unit()) + "     "
                                : QString();
      return point ? depth + stackReadout(*document().stack(), {point->x, point->t0}) : depth;
    }
    const Pick& pick = desk_.pick(*id);
    const auto value = [&](double number, Quantity quantity) {
      return quantityText(number, quantity, document().unit());
    };
    QStringList parts{
        qt(document().horizons()[id->horizon].name), "x " + value(pick.x, Quantity::Length),
        "t0 " + value(pick.t0, Quantity::Time),      tr("Coherence") + ' ' + numberText(pick.coherence, 2),
        "β " + value(pick.beta, Quantity::Angle),    "K_NIP " + value(pick.kNip, Quantity::Curvature),
        "K_N " + value(pick.kN, Quantity::Curvature)};
    if (!pick.enabled) parts << tr("Switched off");
    if (const HorizonReview* review = desk_.reviewOf(id->horizon)) {
      const size_t rank = std::ranges::find(review->order, id->pick) - review->order.begin();
      const Suspicion doubt = rank < review->order.size() ? review->suspicion[rank] : Suspicion::None;
      if (doubt == Suspicion::LowCoherence) parts << tr("Suspect: low coherence");
      if (doubt == Suspicion::Outlier) parts << tr("Suspect: off its neighbours' trend");
    }
    return parts.join("     ");
  }

  PickDesk desk_;
  SectionPlot* lower_ = new SectionPlot;
  LayerChooser* lowerLayer_ = new LayerChooser(lower_, "coherence");
  PickSections* sections_ = new PickSections(desk_, lower_, lowerLayer_);
  ProfilePane* profiles_ = new ProfilePane(desk_, *sections_);
  CurvesPane* curves_ = new CurvesPane(desk_);
  ToolBox* tools_ = new ToolBox(desk_);
  ProposalList* proposals_ = new ProposalList(desk_);
  PickActions* actions_ = new PickActions(desk_, *tools_, this);
  ParameterForm* form_ = nullptr;
  QPushButton* propose_ = nullptr;
  QPushButton* proposeFaults_ = nullptr;
  std::vector<QWidget*> conversion_;
  QLabel* summary_ = nullptr;
  QWidget* takeAttributes_ = nullptr;
  std::weak_ptr<const StackedLine> shown_;
};

const ViewRegistration<PickView> pickView(40, "pick", [] { return tr("Pick"); }, {"section"}, {"track"});

}  // namespace
}  // namespace nipwave::gui
