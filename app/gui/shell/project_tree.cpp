#include "app/gui/shell/project_tree.hpp"

#include <QColorDialog>
#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QMessageBox>
#include <QPainter>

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

QString settingsTip(const Settings& settings) {
  QStringList lines;
  for (const auto& [key, value] : settings) lines << qt(key) + ' ' + qt(value);
  return lines.join('\n');
}

}  // namespace

ProjectTree::ProjectTree(Document& document) : document_(document) {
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
  for (const QString& title : {tr("Line"), tr("Stacks"), tr("Horizons"), tr("Models")}) {
    auto* group = new QTreeWidgetItem(this, {title});
    group->setFlags(Qt::ItemIsEnabled);
    group->setSizeHint(0, {0, fontMetrics().height() + 14});
    group->setTextAlignment(0, Qt::AlignBottom | Qt::AlignLeft);
    group->setExpanded(true);
  }
  connect(&document, &Document::changed, this, &ProjectTree::showDocument);
  connect(this, &QTreeWidget::itemClicked, this, [this](QTreeWidgetItem* item) { activate(entryOf(item)); });
  connect(this, &QTreeWidget::itemDoubleClicked, this, [this](QTreeWidgetItem* item) {
    if (entryOf(item).group > Line) editItem(item);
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
  if (!project.line.empty()) {
    rows.push_back({project.line.name(), document_.survey() ? QString() : tr("missing"), qt(project.line.path)});
  }
  fill(Line, std::exchange(rows, {}), -1);
  for (const ProjectStack& stack : project.stacks) {
    rows.push_back({stack.name, {}, settingsTip(stack.line->settings), document_.isStale(stack)});
  }
  fill(Stacks, std::exchange(rows, {}), project.activeStack);
  for (const Horizon& horizon : project.horizons) {
    rows.push_back({horizon.name, QString::number(horizon.picks.size()), {}, false, QColor(horizon.colour)});
  }
  fill(Horizons, std::exchange(rows, {}), project.activeHorizon);
  for (const ProjectModel& model : project.models) {
    rows.push_back({model.name, {}, settingsTip(model.settings), document_.isStale(model)});
  }
  fill(Models, rows, project.activeModel);
}

// Items are reused, so that a change to the document does not end a rename or lose the selection.
void ProjectTree::fill(Group group, const std::vector<Row>& rows, int active) {
  const QSignalBlocker quiet(this);
  QTreeWidgetItem* parent = topLevelItem(group);
  parent->setForeground(0, palette().placeholderText());
  while (parent->childCount() > std::ssize(rows)) delete parent->takeChild(parent->childCount() - 1);
  for (int i = 0; i < std::ssize(rows); ++i) {
    const Row& row = rows[i];
    QTreeWidgetItem* item = i < parent->childCount() ? parent->child(i) : new QTreeWidgetItem(parent);
    QFont weight = font();
    weight.setBold(i == active);
    item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | (group == Line ? Qt::NoItemFlags : Qt::ItemIsEditable));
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

void ProjectTree::activate(Entry entry) {
  if (entry.group == Stacks) document_.setActiveStack(entry.index);
  if (entry.group == Horizons) document_.setActiveHorizon(entry.index);
  if (entry.group == Models) document_.setActiveModel(entry.index);
}

void ProjectTree::rename(Entry entry, const std::string& name) {
  if (entry.group == Stacks) document_.renameStack(entry.index, name);
  if (entry.group == Models) document_.renameModel(entry.index, name);
  if (entry.group != Horizons) return;
  std::vector<Horizon> horizons = document_.horizons();
  horizons[entry.index].name = unusedName(horizons, name);
  document_.editHorizons(tr("Rename horizon"), std::move(horizons));
}

void ProjectTree::recolour(int horizon) {
  const QColor colour = QColorDialog::getColor(QColor(document_.horizons()[horizon].colour), this);
  std::vector<Horizon> horizons = document_.horizons();
  if (!colour.isValid() || horizon >= std::ssize(horizons)) return;
  horizons[horizon].colour = std::max(colour.rgb() & 0xffffffU, 1U);  // 0 would mean that none is chosen
  document_.editHorizons(tr("Colour horizon"), std::move(horizons));
}

void ProjectTree::remove(Entry entry) {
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
  if (question.exec() != QMessageBox::Yes || entry.index >= topLevelItem(entry.group)->childCount()) return;
  entry.group == Stacks ? document_.removeStack(entry.index) : document_.removeModel(entry.index);
}

void ProjectTree::contextMenuEvent(QContextMenuEvent* event) {
  const Entry entry = entryOf(itemAt(event->pos()));
  if (entry.group <= Line) return;
  QMenu menu(this);
  const QAction* renaming = menu.addAction(tr("Rename") + "\tF2");
  const QAction* colouring = entry.group == Horizons ? menu.addAction(tr("Colour…")) : nullptr;
  const QAction* removing = menu.addAction(tr("Remove") + "\tDel");
  const QAction* chosen = menu.exec(event->globalPos());
  QTreeWidgetItem* item = topLevelItem(entry.group)->child(entry.index);
  if (!chosen || !item) return;
  if (chosen == renaming) editItem(item);
  if (chosen == colouring) recolour(entry.index);
  if (chosen == removing) remove(entry);
}

void ProjectTree::changeEvent(QEvent* event) {
  QTreeWidget::changeEvent(event);
  if (event->type() == QEvent::PaletteChange && topLevelItemCount() > Models) showDocument();
}

void ProjectTree::keyPressEvent(QKeyEvent* event) {
  const Entry entry = entryOf(currentItem());
  if (entry.group > Line && event->key() == Qt::Key_F2) {
    editItem(currentItem());
  } else if (entry.group > Line && event->key() == Qt::Key_Delete) {
    remove(entry);
  } else {
    QTreeWidget::keyPressEvent(event);
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) activate(entryOf(currentItem()));
  }
}

}  // namespace nipwave::gui
