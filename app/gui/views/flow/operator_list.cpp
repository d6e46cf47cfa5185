#include "app/gui/views/flow/operator_list.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

#include "app/gui/views/flow/flow_marks.hpp"
#include "nipwave/conditioning/stage.hpp"
#include "widgets/parameter_form.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

OperatorList::OperatorList()
    : column_(new QVBoxLayout(this)),
      list_(new QListWidget),
      up_(addButton("moveUp", "↑", tr("Apply it earlier"))),
      down_(addButton("moveDown", "↓", tr("Apply it later"))),
      remove_(addButton("removeOperator", tr("Remove"), tr("Take it out of the flow"))),
      reason_(new QLabel),
      help_(new QLabel),
      estimate_(new QPushButton(tr("Estimate again"))) {
  QToolButton* add = addButton("addOperator", tr("Add"), tr("Add an operator at its usual place"));
  auto* kinds = new QMenu(add);
  kinds->setToolTipsVisible(true);
  for (const std::string& kind : operatorKinds()) {
    const std::unique_ptr<Stage> stage = stageOf({kind});
    const auto insert = [this, kind] {
      const int place = usualPlace(flow_, kind);
      flow_.insert(flow_.begin() + place, {kind, {}, true, tr("Added in the window.").toStdString()});
      commit(place);
    };
    QAction* action = kinds->addAction(qt(stage->label()), this, insert);
    action->setObjectName("add " + qt(kind));
    action->setToolTip(plainTip(qt(stage->help())));
  }
  add->setMenu(kinds);
  add->setPopupMode(QToolButton::InstantPopup);

  list_->setObjectName("operators");
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  reason_->setObjectName("reason");
  help_->setForegroundRole(QPalette::PlaceholderText);
  for (QLabel* label : {reason_, help_}) {
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
  }
  estimate_->setObjectName("estimateAgain");
  estimate_->setToolTip(
      plainTip(tr("What it found stays as it is when an earlier operator changes, until you ask for this.")));
  auto* buttons = new QHBoxLayout;
  for (QToolButton* button : {add, remove_, up_, down_})
    buttons->addWidget(button, button == up_ || button == down_ ? 1 : 2);
  column_->setContentsMargins(0, 0, 0, 0);
  column_->addWidget(list_);
  column_->addLayout(buttons);
  column_->addWidget(reason_);
  column_->addWidget(estimate_);
  column_->addWidget(help_);

  connect(up_, &QToolButton::clicked, this, [this] { move(-1); });
  connect(down_, &QToolButton::clicked, this, [this] { move(1); });
  connect(remove_, &QToolButton::clicked, this, [this] {
    flow_.erase(flow_.begin() + selected());
    commit(selected() - 1);
  });
  connect(estimate_, &QPushButton::clicked, this,
          [this] { editSelected(withoutEstimates(flow_[selected()]).settings); });
  connect(list_, &QListWidget::currentRowChanged, this, [this] {
    showSelected();
    emit selectionChanged();
  });
  connect(list_, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
    const int index = list_->row(item) - 1;
    flow_[index].on = item->checkState() == Qt::Checked;
    commit(index);
  });
  showList(-1);
}

QToolButton* OperatorList::addButton(const char* name, const QString& text, const QString& help) {
  auto* button = new QToolButton(this);
  button->setObjectName(name);
  button->setText(text);
  button->setToolTip(plainTip(help));
  button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  return button;
}

void OperatorList::setFlow(const Flow& flow, LengthUnit unit) {
  if (flow == flow_ && unit == unit_) return;
  const bool sameKinds = std::ranges::equal(flow, flow_, {}, &Operator::kind, &Operator::kind);
  flow_ = flow;
  unit_ = unit;
  showList(sameKinds ? selected() : -1);
}

int OperatorList::selected() const { return std::max(list_->currentRow(), 0) - 1; }

void OperatorList::editSelected(const Settings& settings) {
  Operator& step = flow_[selected()];
  if (settings == step.settings) return;
  step = withSettings(step, settings);
  step.reason = tr("Changed in the window.").toStdString();
  commit(selected());
}

void OperatorList::move(int by) {
  std::swap(flow_[selected()], flow_[selected() + by]);
  commit(selected() + by);
}

void OperatorList::commit(int select) {
  showList(select);
  emit edited();
}

void OperatorList::showList(int select) {
  // Items are reused, as this may run while the list is telling of a change to one.
  const QSignalBlocker quiet(list_);
  const int rows = static_cast<int>(flow_.size()) + 1;
  while (list_->count() > rows) delete list_->takeItem(rows);
  while (list_->count() < rows) list_->addItem(tr("The whole flow"));
  for (int row = 1; const Operator& step : flow_) {
    QListWidgetItem* item = list_->item(row++);
    item->setText(qt(stageOf({step.kind})->label()));
    item->setToolTip(plainTip(qt(step.reason)));
    item->setCheckState(step.on ? Qt::Checked : Qt::Unchecked);
  }
  list_->setCurrentRow(select + 1);
  list_->setFixedHeight(std::max(rows, 5) * list_->sizeHintForRow(rows - 1) + 2 * list_->frameWidth() + 2);
  showSelected();
}

void OperatorList::showSelected() {
  const int index = selected();
  const std::string kind = index < 0 ? "" : flow_[index].kind;
  up_->setEnabled(index > 0);
  down_->setEnabled(index >= 0 && index + 1 < std::ssize(flow_));
  remove_->setEnabled(index >= 0);
  if (kind != formKind_ && form_) {
    form_->disconnect(this);
    form_->hide();
    form_->setParent(nullptr);
    std::exchange(form_, nullptr)->deleteLater();
  }
  formKind_ = kind;
  if (index < 0) {
    QStringList reasons;
    for (const Operator& step : flow_) {
      if (step.on && !step.reason.empty()) reasons << qt(stageOf({step.kind})->label() + ": " + step.reason);
    }
    reason_->setText(reasons.join("\n\n"));
    help_->setText(flow_.empty() ? QString() : tr("Select an operator to see its effect and change it."));
    estimate_->hide();
    return;
  }
  const std::shared_ptr<Stage> stage = stageOf({kind});
  if (!form_) {
    form_ = new ParameterForm(stage->parameters(), stage, {"sources", "receivers"});
    column_->insertWidget(column_->indexOf(estimate_), form_);
    connect(form_, &ParameterForm::edited, this, &OperatorList::editSelected);
  }
  form_->setUnit(unit_);
  form_->setSettings(flow_[index].settings);
  reason_->setText(qt(flow_[index].reason));
  help_->setText((qt(stage->help()) + ' ' + mouseHelp(flow_[index])).trimmed());
  estimate_->setVisible(!stage->estimates().empty() && kind != "statics");
}

}  // namespace nipwave::gui
