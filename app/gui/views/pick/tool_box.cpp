#include "app/gui/views/pick/tool_box.hpp"

#include <QActionGroup>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

#include "widgets/plot.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

ToolBox::ToolBox(PickDesk& desk) : usage_(new QLabel) {
  addMode(tr("Track"), Qt::Key_T, Qt::CrossCursor, makeTrackTool(desk),
          tr("Click an event to track it, or drag to draw. Double-click to finish the horizon."));
  addMode(tr("Draw"), Qt::Key_D, Qt::CrossCursor, makeDrawTool(desk),
          tr("Drag along an event, or click from point to point and double-click to finish."));
  erase_ = addMode(tr("Erase"), Qt::Key_E, Qt::CrossCursor, makeEraseTool(desk),
                   tr("Click a pick or a fault, or drag a box. Holding Ctrl erases in every mode."));
  select_ = addMode(tr("Select"), Qt::Key_V, Qt::ArrowCursor, makeSelectTool(desk),
                    tr("Click a pick, or double-click its branch. Shift adds picks or a box. Drag to pan."));
  addMode(tr("Move"), Qt::Key_M, Qt::SizeAllCursor, makeMoveTool(desk), tr("Drag a pick to its new place."));
  addMode(tr("Order"), Qt::Key_O, Qt::PointingHandCursor, makeOrderTool(desk),
          tr("Click the end of a branch, then the start of the one that should follow it."));
  addMode(tr("Split"), Qt::Key_S, Qt::SplitHCursor, makeSplitTool(desk),
          tr("Click the pick that starts a new branch."));
  addMode(tr("Join"), Qt::Key_J, Qt::PointingHandCursor, makeJoinTool(desk), tr("Click one branch, then the other."));
  addMode(tr("Reassign"), Qt::Key_A, Qt::PointingHandCursor, makeAssignTool(desk),
          tr("Click a branch to move it to the active horizon."));
  addMode(tr("Fault"), Qt::Key_F, Qt::CrossCursor, makeFaultTool(desk),
          tr("Click from point to point and double-click to finish. Drag a point, or the whole fault."));

  constexpr int columns = 4;
  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(0, 0, 0, 0);
  grid->setSpacing(3);
  auto* group = new QActionGroup(this);
  for (int i = 0; i < std::ssize(modes_); ++i) {
    auto* button = new QToolButton;
    button->setDefaultAction(group->addAction(modes_[i].action));
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    button->setFocusPolicy(Qt::TabFocus);
    button->setStyleSheet("QToolButton:checked { background: palette(highlight); color: white; border-radius: 3px; }");
    grid->addWidget(button, i / columns, i % columns);
    grid->setColumnStretch(i % columns, 1);
  }
  usage_->setWordWrap(true);
  usage_->setAlignment(Qt::AlignTop);
  usage_->setForegroundRole(QPalette::PlaceholderText);
  usage_->setFixedHeight(3 * fontMetrics().lineSpacing());  // so that the panel stays still when the mode changes
  grid->addWidget(usage_, grid->rowCount(), 0, 1, columns);
  choose(0);

  connect(&desk.document(), &Document::changed, this, [this](Changes changes) {
    if (changes & (Change::Horizons | Change::Stacks | Change::Faults)) cancel();
  });
}

PickTool* ToolBox::addMode(const QString& name, Qt::Key key, Qt::CursorShape cursor, std::unique_ptr<PickTool> tool,
                           const QString& usage) {
  QAction* action = addAction(name, key, this, [this, mode = modes_.size()] { choose(mode); });
  action->setCheckable(true);
  action->setToolTip(plainTip(name + " (" + action->shortcut().toString() + ")\n" + usage));
  return modes_.emplace_back(Mode{action, usage, cursor, std::move(tool)}).tool.get();
}

void ToolBox::serve(Plot* plot, bool section) {
  filters_.push_back(new GestureFilter(plot, [this, section](const Pointer& at) -> GestureHandler& {
    PickTool* tool = modes_[chosen_].tool.get();
    if (!section && tool != erase_) tool = select_;
    if (at.modifiers.testFlag(Qt::ControlModifier)) tool = erase_;
    if (last_ && last_ != tool) last_->leave();
    return *(last_ = tool);
  }));
  if (!section) return;
  sections_.push_back(plot);
  plot->canvas()->setCursor(modes_[chosen_].cursor);
}

void ToolBox::choose(size_t mode) {
  cancel();
  chosen_ = mode;
  modes_[mode].action->setChecked(true);
  usage_->setText(modes_[mode].usage);
  for (Plot* plot : sections_) plot->canvas()->setCursor(modes_[mode].cursor);
}

void ToolBox::cancel() {
  for (GestureFilter* filter : filters_) filter->cancel();
  for (const Mode& mode : modes_) mode.tool->reset();
}

}  // namespace nipwave::gui
