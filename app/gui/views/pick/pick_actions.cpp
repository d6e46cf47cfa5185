#include "app/gui/views/pick/pick_actions.hpp"

#include <QAction>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>

#include "app/gui/views/pick/tool_box.hpp"
#include "nipwave/horizons/editing.hpp"
#include "nipwave/horizons/proposals.hpp"
#include "nipwave/workflow/crossings.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

/// A column of the shortcut sheet.
class KeyColumn : public QFormLayout {
 public:
  void heading(const QString& text) {
    auto* label = new QLabel(text);
    label->setStyleSheet(rowCount() == 0 ? "font-weight: bold;" : "font-weight: bold; margin-top: 10px;");
    addRow(label);
  }

  void row(const QString& keys, const QString& meaning) {
    auto* name = new QLabel(keys);
    name->setStyleSheet("background: rgba(128, 128, 128, 45); border-radius: 3px; padding: 0 5px;");
    name->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    auto* text = new QLabel(meaning);
    text->setWordWrap(true);
    text->setMinimumWidth(300);
    addRow(name, text);
  }
};

}  // namespace

PickActions::PickActions(PickDesk& desk, ToolBox& tools, QWidget* view)
    : QObject(view), desk_(desk), tools_(tools), view_(view) {
  newHorizon = add(tr("New horizon"), Qt::Key_N, [this] { startHorizon(); });
  selectSuspects = add(tr("Select suspect picks"), Qt::Key_U, [this] { selectActiveSuspects(); });
  switchPicks = add(tr("Switch picks off or on"), Qt::Key_X, [this] { switchSelection(); });
  erasePicks = add(tr("Erase selected picks"), Qt::Key_Delete,
                   [this] { desk_.edit(tr("Erase picks"), desk_.document().selection(), erased); });
  erasePicks->setShortcutContext(Qt::WidgetWithChildrenShortcut);  // the project tree has its own use for the key
  automaticOrder = add(tr("Unfold automatically"), Qt::SHIFT | Qt::Key_O, [this] {
    if (desk_.document().horizons().empty()) return;
    desk_.edit(tr("Unfold automatically"), desk_.document().activeHorizon(), [](Horizon horizon) {
      horizon.ordered = false;
      return horizon;
    });
  });
  takeAttributes = add(tr("Take attributes from this stack"), Qt::Key_R, [this] { takeStackAttributes(); });
  shortcuts = add(tr("Picking shortcuts"), Qt::Key_Question, [this] { showShortcuts(); });
  hide = add(tr("Hide or show the horizon"), Qt::Key_H,
             [this] { desk_.document().toggle(desk_.document().activeHorizon(), &Horizon::hidden); });
  lock = add(tr("Lock or unlock the horizon"), Qt::Key_L,
             [this] { desk_.document().toggle(desk_.document().activeHorizon(), &Horizon::locked); });
  flatten = add(tr("Flatten on the horizon"), Qt::SHIFT | Qt::Key_F, [] {});
  for (QAction* action : {hide, lock, flatten}) action->setCheckable(true);
  addKeys();
}

QAction* PickActions::add(const QString& text, const QKeySequence& key, std::function<void()> run) {
  QAction* action = view_->addAction(text, key, this, [this, run = std::move(run)] { desk_.workspace().attempt(run); });
  action->setToolTip(text + " (" + key.toString(QKeySequence::NativeText) + ')');
  return action;
}

void PickActions::addKeys() {
  Document& document = desk_.document();
  add(tr("Previous horizon"), Qt::Key_BracketLeft, [&] { document.setActiveHorizon(document.activeHorizon() - 1); });
  add(tr("Next horizon"), Qt::Key_BracketRight, [&] { document.setActiveHorizon(document.activeHorizon() + 1); });
  add(tr("Drop the gesture and the selection"), Qt::Key_Escape, [&] {
    tools_.cancel();
    document.select({});
  })->setShortcutContext(Qt::WidgetWithChildrenShortcut);

  TrackingOptions options;
  int key = Qt::Key_1;
  const Parameter snap = parametersOf(options).front();
  for (const Choice::Alternative& target : std::get<Choice>(snap.field).alternatives) {
    add(tr("Snap to: %1").arg(qt(target.label)), key++, [&document, name = snap.key, value = target.key] {
      Settings settings = document.settings("track");
      settings[name] = value;
      document.setSettings("track", settings);
    });
  }
}

void PickActions::refresh() {
  const int active = desk_.document().activeHorizon();
  for (QAction* action : {hide, lock, flatten}) action->setEnabled(active >= 0 || action->isChecked());
  hide->setChecked(active >= 0 && desk_.document().horizons()[active].hidden);
  lock->setChecked(active >= 0 && desk_.document().horizons()[active].locked);
  const Document& document = desk_.document();
  const HorizonReview* review = desk_.reviewOf(document.activeHorizon());
  selectSuspects->setEnabled(review && !review->suspects.empty());
  switchPicks->setEnabled(!document.selection().empty());
  erasePicks->setEnabled(!document.selection().empty());
  automaticOrder->setEnabled(review && review->horizon.ordered);
  takeAttributes->setEnabled(document.stack() && !document.stack()->events.empty() && !document.horizons().empty());
}

void PickActions::startHorizon() {
  desk_.edit(tr("New horizon"), nextHorizonName(horizonsOfAllLines(desk_.document().project())), std::identity());
}

void PickActions::selectActiveSuspects() {
  const int active = desk_.document().activeHorizon();
  const HorizonReview* review = desk_.reviewOf(active);
  if (!review || !review->describes(desk_.document().horizons()[active])) return;
  std::vector<PickId> picks;
  for (size_t i = 0; i < review->order.size(); ++i)
    if (review->suspicion[i] != Suspicion::None) picks.push_back({active, review->order[i]});
  desk_.document().select(std::move(picks));
}

void PickActions::switchSelection() {
  const auto picks = desk_.document().selection();
  const bool on = std::ranges::none_of(picks, [&](PickId id) { return desk_.pick(id).enabled; });
  desk_.edit(on ? tr("Switch picks on") : tr("Switch picks off"), picks,
             [&](Horizon horizon, std::span<const int> indices) { return switched(std::move(horizon), indices, on); });
}

void PickActions::takeStackAttributes() {
  const auto stack = desk_.document().stack();
  if (!stack || stack->events.empty()) return;
  auto horizons = desk_.document().horizons();
  qsizetype bare = 0;
  for (Horizon& horizon : horizons) {
    horizon = withAttributes(std::move(horizon), *stack);
    bare += std::ranges::count_if(horizon.picks, [](const Pick& pick) { return std::isnan(pick.beta); });
  }
  desk_.document().editHorizons(tr("Take attributes from this stack"), std::move(horizons));
  if (bare > 0) desk_.workspace().warn(tr("Picks for which this stack has no attributes: %1.").arg(bare));
}

void PickActions::showShortcuts() {
  auto* left = new KeyColumn;
  left->heading(tr("Modes"));
  for (const ToolBox::Mode& mode : tools_.modes())
    left->row(mode.action->shortcut().toString() + "  " + mode.action->text(), mode.usage);
  left->heading(tr("In every mode"));
  left->row(tr("Ctrl+click or drag"), tr("Erase a pick, or a box of picks"));
  left->row(tr("Middle drag"), tr("Pan. So does Shift with the left button, except in Select."));
  left->row(tr("Wheel"), tr("Zoom; with Shift only in x, with Ctrl only in time"));
  left->row("Home", tr("Show all"));

  auto* right = new KeyColumn;
  right->heading(tr("Keys"));
  right->row("Ctrl+Z, Ctrl+Y", tr("Undo, redo"));
  for (const QAction* action : view_->actions())
    right->row(action->shortcut().toString(QKeySequence::NativeText), action->text());

  auto* sheet = new QDialog(view_);
  sheet->setObjectName("shortcutSheet");
  sheet->setAttribute(Qt::WA_DeleteOnClose);
  sheet->setWindowTitle(tr("Picking shortcuts"));
  auto* close = new QDialogButtonBox(QDialogButtonBox::Close);
  connect(close, &QDialogButtonBox::rejected, sheet, &QDialog::close);
  auto* grid = new QGridLayout(sheet);
  grid->setHorizontalSpacing(24);
  grid->addLayout(left, 0, 0);
  grid->addLayout(right, 0, 1);
  grid->addWidget(close, 1, 1);
  sheet->show();
}

}  // namespace nipwave::gui
