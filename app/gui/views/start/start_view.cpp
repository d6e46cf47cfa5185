#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>

#include "app/gui/recent_files.hpp"
#include "app/gui/view.hpp"
#include "app/gui/views/start/job_board.hpp"
#include "nipwave/synthetic/examples.hpp"

namespace nipwave::gui {
namespace {

QLabel* startHeading(const QString& text, double scale) {
  auto* label = new QLabel(text);
  QFont font = label->font();
  font.setPointSizeF(font.pointSizeF() * scale);
  font.setBold(true);
  label->setFont(font);
  label->setTextFormat(Qt::PlainText);
  return label;
}

QLabel* startRemark(const QString& text) {
  auto* label = new QLabel(text);
  label->setTextFormat(Qt::PlainText);
  label->setWordWrap(true);
  label->setForegroundRole(QPalette::PlaceholderText);
  return label;
}

QListWidget* choiceList(const char* name) {
  auto* list = new QListWidget;
  list->setObjectName(name);
  list->setFrameShape(QFrame::NoFrame);
  list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  list->setMouseTracking(true);
  list->setStyleSheet(
      "QListWidget::item { padding: 3px; color: palette(link); }"
      "QListWidget::item:hover, QListWidget::item:selected { background: rgba(128, 128, 128, 35); }");
  list->viewport()->setCursor(Qt::PointingHandCursor);
  return list;
}

void addChoice(QListWidget& list, const QString& text, const QString& value, const QString& tip) {
  auto* item = new QListWidgetItem(text, &list);
  item->setData(Qt::UserRole, value);
  item->setToolTip(plainTip(tip));
}

/// Where work begins: a line, a recent project or an example; and how far the whole job has come.
class StartView : public View {
 public:
  explicit StartView(Workspace& workspace) : View(workspace) {
    auto* page = new QWidget;
    auto* columns = new QHBoxLayout(page);
    columns->setContentsMargins(36, 28, 36, 20);
    columns->setSpacing(48);
    columns->addWidget(makeOpening());
    columns->addLayout(makeJob(), 1);
    auto* area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setBackgroundRole(QPalette::Base);
    setPage(area);
  }

 protected:
  void refresh(Changes /*changes*/) override {
    const Project& project = document().project();
    lineName_->setText(project.line.empty() ? tr("The whole job") : qt(project.line.name()));
    advice_->setText(document().survey()
                         ? tr("One button takes the shots to a depth model and its image, and the views fill in as it "
                              "goes. Afterwards any step can be inspected, changed and run again.")
                         : tr("Open a prestack line or an example. One button then takes it through these steps, with "
                              "nothing to type."));
    board_->showProject();
  }

  void showEvent(QShowEvent* event) override {
    View::showEvent(event);
    recent_->clear();
    for (const QString& path : recentFiles()) {
      const QFileInfo file(path);
      addChoice(*recent_, file.fileName() + "  –  " + QFileInfo(file.path()).fileName(), path, path);
    }
    for (QWidget* widget : std::initializer_list<QWidget*>{recentHeading_, recent_})
      widget->setVisible(recent_->count() > 0);
    recent_->setFixedHeight(std::max(recent_->sizeHintForRow(0), 0) * (recent_->count() + 1));
  }

 private:
  QWidget* makeOpening() {
    auto* openFile = new QPushButton(tr("Open a line or project…"));
    auto* openFolder = new QPushButton(tr("Open a folder of shots…"));
    openFile->setObjectName("openFile");
    connect(openFile, &QPushButton::clicked, &workspace(), &Workspace::fileDialogRequested);
    connect(openFolder, &QPushButton::clicked, &workspace(), &Workspace::folderDialogRequested);
    QListWidget* examples = choiceList("examples");
    for (const std::string& name : exampleNames()) addChoice(*examples, qt(name), qt(name), qt(example(name).summary));
    onChoice(recent_, &Workspace::openRequested);
    onChoice(examples, &Workspace::exampleRequested);

    auto* opening = new QWidget;
    opening->setFixedWidth(fontMetrics().averageCharWidth() * 42);
    auto* column = new QVBoxLayout(opening);
    column->setContentsMargins({});
    column->addWidget(startHeading("Nipwave", 1.9));
    column->addWidget(startRemark(tr("From 2-D shots as recorded to a depth model. Drop a file on this window, or:")));
    column->addSpacing(8);
    column->addWidget(openFile);
    column->addWidget(openFolder);
    column->addSpacing(18);
    column->addWidget(recentHeading_);
    column->addWidget(recent_);
    column->addWidget(startHeading(tr("Examples"), 1));
    column->addWidget(examples, 1);
    return opening;
  }

  /// One click chooses, and so does Enter.
  void onChoice(QListWidget* list, void (Workspace::*request)(const QString&)) {
    const auto choose = [this, request](const QListWidgetItem* item) {
      if (!jobs().running("open")) (workspace().*request)(item->data(Qt::UserRole).toString());
    };
    connect(list, &QListWidget::itemClicked, this, choose);
    list->addAction(QString(), Qt::Key_Return, this,
                    [=] {
                      if (list->currentItem()) choose(list->currentItem());
                    })
        ->setShortcutContext(Qt::WidgetShortcut);
  }

  QLayout* makeJob() {
    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    column->addSpacing(6);
    column->addWidget(lineName_);
    column->addWidget(advice_);
    column->addSpacing(8);
    column->addWidget(makeWholeJobButton(workspace()), 0, Qt::AlignLeft);
    column->addSpacing(18);
    column->addWidget(board_);
    column->addStretch(1);
    return column;
  }

  QLabel* recentHeading_ = startHeading(tr("Recent"), 1);
  QListWidget* recent_ = choiceList("recent");
  QLabel* lineName_ = startHeading({}, 1.4);
  QLabel* advice_ = startRemark({});
  JobBoard* board_ = new JobBoard(workspace());
};

const ViewRegistration<StartView> startView(0, "start", [] { return tr("Start"); });

}  // namespace
}  // namespace nipwave::gui
