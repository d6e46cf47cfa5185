#include "app/gui/shell/project_tree.hpp"

#include <QColorDialog>
#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QMessageBox>
#include <QPainter>

#include "nipwave/io/tables/pick_table.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "widgets/text.hpp"
#include "widgets/theme.hpp"

namespace nipwave::gui {
namespace {

constexpr int storedNameRole = Qt::UserRole;

QIcon colourDot(const QColor& colour) {
  QPixmap dot(32, 32);
  dot.fill(Qt::transparent);
  QPainter painter(&dot);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(QColor(0, 0, 0, 120), 2));
  painter.setBrush(colour);
  painter.drawEllipse(6, 6, 20, 20);
  return dot;
}

class DocumentWarner : public Observer {
 public:
  explicit DocumentWarner(Document& document) : document_(document) {}

  void advanced(double /*fraction*/) override {}
  void warned(const std::string& message) override { emit document_.objected(qt(message)); }
  [[nodiscard]] bool cancelled() const override { return false; }

 private:
  Document& document_;
};

/// How it was made.
QString recordTip(const Record& record, const QString& whyStale) {
  const Step* step = findStep(record.step);
  QStringList lines{step ? tr("%1, made in %2 s").arg(qt(step->title()), numberText(record.seconds, 1))
                         : tr("Imported")};
  if (!whyStale.isEmpty()) lines << whyStale;
  for (const auto& [key, value] : record.resolved) lines << qt(key) + ' ' + qt(value);
  return lines.join('\n');
}

}  // namespace

ProjectTree::ProjectTree(Workspace& workspace) : workspace_(workspace), document_(workspace.document()) {
  setColumnCount(2);
  setHeaderHidden(true);
  header()->setStretchLastSection(false);
  header()->setMinimumSectionSize(10);
  header()->setSectionResizeMode(0, QHeaderView::Stretch);
  header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
  setFrameShape(QFrame::NoFrame);
  setRootIsDecorated(false);
  setItemsExpandable(false);
  setIndentation(8);
  setEditTriggers(NoEditTriggers);
  viewport()->setBackgroundRole(QPalette::Window);
  for (const QString& title :
       {tr("Line"), tr("Stacks"), tr("Horizons"), tr("Faults"), tr("Models"), tr("Images and analyses")}) {
    auto* group = new QTreeWidgetItem(this, {title});
    group->setFlags(Qt::ItemIsEnabled);
    group->setSizeHint(0, {0, fontMetrics().height() + 14});
    group->setTextAlignment(0, Qt::AlignBottom | Qt::AlignLeft);
    group->setExpanded(true);
  }
  connect(&document_, &Document::changed, this, [this](Changes changes) {
    if (changes != Change::Previews) showDocument();
  });
  connect(this, &QTreeWidget::itemClicked, this, [this](QTreeWidgetItem* item) { activate(entryOf(item)); });
  connect(this, &QTreeWidget::itemDoubleClicked, this, [this](QTreeWidgetItem* item) {
    if (isEditable(entryOf(item))) editItem(item);
  });
  connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
    const QString name = item->text(0).trimmed();
    if (!name.isEmpty() && name != item->data(0, storedNameRole)) rename(entryOf(item), name.toStdString());
    showDocument();
  });
  showDocument();
}

void ProjectTree::showDocument() {
  const Project& project = document_.project();
  std::vector<Row> rows;
  topLevelItem(Line)->setText(0, project.otherLines.empty() ? tr("Line") : tr("Lines"));
  if (!project.otherLines.empty()) {
    for (const Project* line : project.allLines()) {
      const bool open = line == &project, missing = open && !line->line.empty() && !document_.survey();
      rows.push_back({.name = line->name,
                      .detail = missing ? tr("missing") : QString(),
                      .tip = qt(line->line.path),
                      .active = open});
    }
  } else if (!project.line.empty()) {
    rows.push_back({project.line.name(), document_.survey() ? QString() : tr("missing"), qt(project.line.path)});
  }
  fill(Line, std::exchange(rows, {}));
  for (const Horizon& horizon : project.horizons) {
    const QString state = horizon.hidden   ? tr("hidden")
                          : horizon.locked ? tr("locked")
                                           : QString::number(horizon.picks.size());
    rows.push_back({horizon.name, state, {}, false, QColor(horizon.colour), std::ssize(rows) == project.activeHorizon});
  }
  fill(Horizons, std::exchange(rows, {}));
  for (const Fault& fault : project.faults) rows.push_back({.name = fault.name, .colour = QColor(fault.colour)});
  fill(Faults, std::exchange(rows, {}));
  for (const Group group : {Stacks, Models, Images}) {
    for (const Result* result : resultsIn(group)) {
      const QString whyStale = document_.whyStale(*result);
      rows.push_back({result->name,
                      {},
                      recordTip(result->record, whyStale),
                      !whyStale.isEmpty(),
                      {},
                      result->active && group != Images});
    }
    fill(group, std::exchange(rows, {}));
  }
  for (const Group rare : {Faults, Images}) topLevelItem(rare)->setHidden(topLevelItem(rare)->childCount() == 0);
}

std::vector<const Result*> ProjectTree::resultsIn(int group) const {
  std::vector<const Result*> found;
  for (const Result& result : document_.project().results) {
    const bool hasFolder = findKind(result.kind)->read != nullptr;
    const int own = result.kind == "stack" ? Stacks : result.kind == "model" ? Models : hasFolder ? Images : -1;
    if (own == group && own >= 0) found.push_back(&result);
  }
  std::ranges::stable_sort(found, {}, &Result::name);
  return found;
}

SharedValue ProjectTree::valueOf(Entry entry) const {
  const std::vector<const Result*> results = resultsIn(entry.group);
  return entry.index >= 0 && entry.index < std::ssize(results) ? results[entry.index]->value : SharedValue();
}

// Items are reused, so that a change to the document does not end a rename or lose the selection.
void ProjectTree::fill(Group group, const std::vector<Row>& rows) {
  const QSignalBlocker quiet(this);
  QTreeWidgetItem* parent = topLevelItem(group);
  parent->setForeground(0, palette().placeholderText());
  while (parent->childCount() > std::ssize(rows)) delete parent->takeChild(parent->childCount() - 1);
  for (int i = 0; i < std::ssize(rows); ++i) {
    const Row& row = rows[i];
    QTreeWidgetItem* item = i < parent->childCount() ? parent->child(i) : new QTreeWidgetItem(parent);
    QFont weight = font();
    weight.setBold(row.active);
    item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable |
                   (isEditable({group, i}) ? Qt::ItemIsEditable : Qt::NoItemFlags));
    item->setText(0, qt(row.name));
    item->setData(0, storedNameRole, qt(row.name));
    item->setFont(0, weight);
    item->setToolTip(0, plainTip((qt(row.name) + '\n' + row.tip).trimmed()));
    if (row.colour.isValid()) item->setIcon(0, colourDot(row.colour));
    item->setText(1, row.stale ? tr("stale") : row.detail);
    item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    item->setForeground(1, row.stale ? warningColour(palette()) : palette().placeholderText().color());
  }
}

ProjectTree::Entry ProjectTree::entryOf(QTreeWidgetItem* item) const {
  if (!item || !item->parent()) return {};
  return {indexOfTopLevelItem(item->parent()), item->parent()->indexOfChild(item)};
}

bool ProjectTree::isEditable(Entry entry) const {
  return entry.group > Line || (entry.group == Line && !document_.project().otherLines.empty());
}

void ProjectTree::activate(Entry entry) {
  if (entry.group == Line && isEditable(entry))
    emit workspace_.otherLineRequested(qt(lineNames(document_.project())[entry.index]));
  if (entry.group == Horizons) document_.setActiveHorizon(entry.index);
  document_.activate(valueOf(entry));
}

void ProjectTree::rename(Entry entry, const std::string& name) {
  document_.rename(valueOf(entry), name);
  if (entry.group == Line) {
    const std::string old = lineNames(document_.project())[entry.index];
    workspace_.attempt([&] { document_.changeLines([&](Project& project) { renameLine(project, old, name); }); });
  }
  if (entry.group == Faults) document_.renameFault(entry.index, name);
  if (entry.group != Horizons) return;
  document_.renameHorizon(entry.index, name);
  DocumentWarner warner(document_);
  warnOfLikeNames(document_.horizons(), tr("Horizons").toStdString(), Progress(warner));
}

void ProjectTree::recolour(Entry entry) {
  const auto recoloured = [&](const auto& now, auto commit) {
    const QColor colour = QColorDialog::getColor(QColor(now[entry.index].colour), this);
    auto items = now;  // a job may have changed them while the dialog stood
    if (!colour.isValid() || entry.index >= std::ssize(items)) return;
    items[entry.index].colour = std::max(colour.rgb() & 0xffffffU, 1U);  // 0 would mean that none is chosen
    (document_.*commit)(tr("Change a colour"), std::move(items));
  };
  if (entry.group == Faults) {
    recoloured(document_.faults(), &Document::editFaults);
  } else {
    recoloured(document_.horizons(), &Document::editHorizons);
  }
}

void ProjectTree::remove(Entry entry) {
  if (entry.group == Faults) {
    std::vector<Fault> faults = document_.faults();
    faults.erase(faults.begin() + entry.index);
    document_.editFaults(tr("Remove a fault"), std::move(faults));
    return;
  }
  if (entry.group == Horizons) {
    std::vector<Horizon> horizons = document_.horizons();
    horizons.erase(horizons.begin() + entry.index);
    document_.editHorizons(tr("Remove horizon"), std::move(horizons));
    return;
  }
  const QString name = topLevelItem(entry.group)->child(entry.index)->text(0);
  QMessageBox question(QMessageBox::Question, tr("Remove"), {}, QMessageBox::Yes | QMessageBox::Cancel, this);
  question.setTextFormat(Qt::PlainText);
  question.setText(tr("Remove “%1”? This cannot be undone.").arg(name));
  const SharedValue value = valueOf(entry);  // a job may end while the question stands
  if (question.exec() != QMessageBox::Yes) return;
  if (entry.group != Line) return document_.remove(value);
  workspace_.attempt(
      [&] { document_.changeLines([&](Project& project) { removeLine(project, name.toStdString()); }); });
}

void ProjectTree::contextMenuEvent(QContextMenuEvent* event) {
  const Entry entry = entryOf(itemAt(event->pos()));
  if (!isEditable(entry)) return;
  QMenu menu(this);
  const QAction* renaming = menu.addAction(tr("Rename") + "\tF2");
  const QAction* colouring = entry.group == Horizons || entry.group == Faults ? menu.addAction(tr("Colour…")) : nullptr;
  const auto addSwitch = [&](const QString& text, bool Horizon::* flag) -> const QAction* {
    if (entry.group != Horizons) return nullptr;
    QAction* action = menu.addAction(text);
    action->setCheckable(true);
    action->setChecked(document_.horizons()[entry.index].*flag);
    return action;
  };
  const QAction* hiding = addSwitch(tr("Hidden"), &Horizon::hidden);
  const QAction* locking = addSwitch(tr("Locked"), &Horizon::locked);
  const QAction* removing = menu.addAction(tr("Remove") + "\tDel");
  const QAction* chosen = menu.exec(event->globalPos());
  QTreeWidgetItem* item = topLevelItem(entry.group)->child(entry.index);
  if (!chosen || !item) return;
  if (chosen == renaming) editItem(item);
  if (chosen == colouring) recolour(entry);
  if (chosen == hiding) document_.toggle(entry.index, &Horizon::hidden);
  if (chosen == locking) document_.toggle(entry.index, &Horizon::locked);
  if (chosen == removing) remove(entry);
}

void ProjectTree::changeEvent(QEvent* event) {
  QTreeWidget::changeEvent(event);
  if (event->type() == QEvent::PaletteChange && topLevelItemCount() > Images) showDocument();
}

void ProjectTree::keyPressEvent(QKeyEvent* event) {
  const Entry entry = entryOf(currentItem());
  if (isEditable(entry) && event->key() == Qt::Key_F2) {
    editItem(currentItem());
  } else if (isEditable(entry) && event->key() == Qt::Key_Delete) {
    remove(entry);
  } else {
    QTreeWidget::keyPressEvent(event);
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) activate(entryOf(currentItem()));
  }
}

}  // namespace nipwave::gui
