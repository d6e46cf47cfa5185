#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <QToolButton>

#include "app/gui/view.hpp"
#include "app/gui/views/pick/curves_pane.hpp"
#include "app/gui/views/pick/exchange_actions.hpp"
#include "app/gui/views/pick/multiple_marks.hpp"
#include "app/gui/views/pick/pick_actions.hpp"
#include "app/gui/views/pick/proposal_list.hpp"
#include "app/gui/views/pick/tool_box.hpp"
#include "nipwave/horizons/proposals.hpp"
#include "widgets/display_bar.hpp"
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

/// Picks horizons on the stack or on any of its attributes, over the curves that the inversion will get.
class PickView : public View {
 public:
  explicit PickView(Workspace& workspace) : View(workspace), desk_(workspace) {
    arrangePlots();
    fillPanel();
    connect(&desk_, &PickDesk::reviewed, this, &PickView::showHorizon);
    connect(&desk_, &PickDesk::targetChanged, this, &PickView::showHorizon);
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
    menus.help->addAction(tr("Picking shortcuts"), actions_, &PickActions::showShortcuts);
  }

 protected:
  void refresh(Changes changes) override {
    if (changes & (Change::Stacks | Change::Line)) showStack();
    if (changes & (Change::Horizons | Change::Stacks | Change::Settings)) desk_.review();
    if (changes & (Change::Stacks | Change::Settings)) {
      const auto tracker = desk_.tracker();
      form_->setDerived(tracker ? toSettings(tracker->options()) : Settings());
      propose_->setEnabled(tracker != nullptr);
    }
    showHorizon();
  }

 private:
  void arrangePlots() {
    upper_->setObjectName("pickPlot");
    lower_->setObjectName("pickAttributePlot");
    linkPlots({upper_, lower_});
    for (SectionPlot* plot : {upper_, lower_}) {
      desk_.showOn(plot, {}, true);
      proposals_->showOn(plot);
      tools_->serve(plot, true);
      addReadout(plot, [this, plot](QPointF at) { return readout(*plot, at, true); });
    }
    std::vector<Plot*> alongLine{upper_};
    for (Plot* plot : curves_->plots()) {
      tools_->serve(plot, false);
      addReadout(plot, [this, plot](QPointF at) { return readout(*plot, at, false); });
      alongLine.push_back(plot);
    }
    linkPlots(alongLine, Qt::Horizontal);
    for (Plot* plot : {alongLine[0], static_cast<Plot*>(lower_), alongLine[1], alongLine[2], alongLine[3]})
      plot->addActions(
          {actions_->switchPicks, actions_->erasePicks, actions_->selectSuspects, actions_->automaticOrder});

    auto* tabs = new QTabWidget;
    tabs->setObjectName("lowerPane");
    tabs->setDocumentMode(true);
    tabs->addTab(curves_, tr("Curves"));
    tabs->addTab(lower_, tr("Attribute"));
    tabs->setCornerWidget(lowerLayer_);
    lowerLayer_->setEnabled(false);
    connect(tabs, &QTabWidget::currentChanged, this, [this](int tab) { lowerLayer_->setEnabled(tab == 1); });
    setContent(splitPanes(Qt::Vertical, {{upper_, 2}, {tabs, 1}}));
    displayBar().addControl(upperLayer_, tr("Pick on"));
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
    addToPanel(new MultipleMarks(document(), upper_));
    addToPanel(buttonRow({{actions_->newHorizon, tr("New horizon")}, {actions_->shortcuts, tr("Shortcuts")}}));
    addToPanel(buttonRow({{actions_->selectSuspects, tr("Suspects")}, {actions_->switchPicks, tr("Off / on")}}));
    takeAttributes_ = buttonRow({{actions_->takeAttributes, tr("Take attributes from this stack")}});
    addToPanel(takeAttributes_);
  }

  void showStack() {
    const auto stack = document().stack();
    if (stack && stack != std::exchange(shown_, stack).lock()) displayBar().suit(stack->stack);
    upperLayer_->setLine(stack);
    lowerLayer_->setLine(stack);
    if (stack) {
      showHint({});
    } else {
      showHint(tr("Horizons are picked on a stack. Stack the line, or import a stack from the File menu."), "section");
    }
  }

  void showHorizon() {
    curves_->refresh();
    actions_->refresh();
    summary_->setText(summary());
    bool foreign = false;
    for (int i = 0; desk_.reviewOf(i); ++i) foreign |= desk_.reviewOf(i)->foreign;
    takeAttributes_->setVisible(foreign);
    showStale(foreign ? tr("Some picks' attributes do not come from this stack. Press R to take its own.") : QString());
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
    const auto id = desk_.pickUnder({&plot, plot.toPixel(at), at});
    if (!id) return section && document().stack() ? stackReadout(*document().stack(), at) : QString();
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
  SectionPlot* upper_ = new SectionPlot;
  SectionPlot* lower_ = new SectionPlot;
  LayerChooser* upperLayer_ = new LayerChooser(upper_, "stack");
  LayerChooser* lowerLayer_ = new LayerChooser(lower_, "coherence");
  CurvesPane* curves_ = new CurvesPane(desk_);
  ToolBox* tools_ = new ToolBox(desk_);
  ProposalList* proposals_ = new ProposalList(desk_);
  PickActions* actions_ = new PickActions(desk_, *tools_, this);
  ParameterForm* form_ = nullptr;
  QPushButton* propose_ = nullptr;
  QLabel* summary_ = nullptr;
  QWidget* takeAttributes_ = nullptr;
  std::weak_ptr<const StackedLine> shown_;
};

const ViewRegistration<PickView> pickView(40, "pick", [] { return tr("Pick"); }, {"section"}, {"track"});

}  // namespace
}  // namespace nipwave::gui
