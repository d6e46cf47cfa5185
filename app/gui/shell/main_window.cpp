#include "app/gui/shell/main_window.hpp"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenuBar>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QUndoStack>

#include "app/gui/field_links.hpp"
#include "app/gui/shell/layout.hpp"
#include "app/gui/shell/menu_bar.hpp"
#include "app/gui/shell/notice_board.hpp"
#include "app/gui/shell/preferences.hpp"
#include "app/gui/shell/project_tree.hpp"
#include "app/gui/shell/status_line.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "widgets/plot.hpp"

namespace nipwave::gui {
namespace {

constexpr const char* tabStyle = R"(
  QTabBar::tab { padding: 7px 16px; border: none; border-bottom: 2px solid transparent; color: palette(text); }
  QTabBar::tab:hover { background: rgba(128, 128, 128, 35); }
  QTabBar::tab:selected { border-bottom-color: palette(highlight); color: palette(link); })";

QString droppedFile(const QMimeData& mime) {
  return mime.urls().size() == 1 ? mime.urls()[0].toLocalFile() : QString();
}

}  // namespace

MainWindow::MainWindow() {
  setAcceptDrops(true);
  setWindowIcon(QIcon(sharedFile("nipwave.svg")));
  const QSize roomy(1440, 900);
  resize(QGuiApplication::platformName() == "offscreen" ? roomy : roomy.boundedTo(screen()->availableSize() * 0.95));
  restoreGeometry(QSettings().value("geometry").toByteArray());
  session_.setWindow(this, [this] { return arrangement(); });
  build();
  connect(&workspace_, &Workspace::viewRequested, this, &MainWindow::showView);
  connect(&workspace_, &Workspace::placeRequested, this,
          [this] { showView(workspace_.document().stack() ? "pick" : "data"); });
  connect(&workspace_.document(), &Document::changed, this, &MainWindow::showTitle);
  connect(&workspace_.steps(), &StepJobs::wholeJobDone, this, [this] {
    // Whoever is looking at another view is not taken away from it.
    if (currentView()->objectName() == "start" || currentView()->objectName() == "data") showView("depth");
  });
  connect(&session_, &Session::opened, this, &MainWindow::onOpened);
  connect(&walkthrough_, &Walkthrough::finished, this, [this] {
    // What an example makes by itself is not work that the user would want to be asked about.
    Document& document = workspace_.document();
    if (document.example() && session_.path().isEmpty() && document.undoStack().count() <= 1) {
      document.markSaved(document.project(), document.revision());
    }
  });
}

// The widgets refer to the workspace, so they go before it does.
MainWindow::~MainWindow() {
  workspace_.jobs().shutDown();
  delete menuWidget();
  delete takeCentralWidget();
  setStatusBar(nullptr);
}

void MainWindow::build() {
  columns_ = nullptr;
  tabs_ = new QTabBar;
  tabs_->setObjectName("viewTabs");
  tabs_->setStyleSheet(tabStyle);
  tabs_->setExpanding(false);
  tabs_->setDrawBase(false);
  views_ = new QStackedWidget;
  for (const ViewKind& kind : viewKinds()) {
    View* made = kind.make(workspace_);
    made->setObjectName(kind.name);
    views_->addWidget(made);
    tabs_->addTab(kind.title());
    for (const Plot* plot : made->findChildren<Plot*>())
      connect(plot, &Plot::exportFailed, &workspace_, &Workspace::fail);
  }
  const auto bringForward = [this](int index) {
    // A stack is as large as its largest page, unless the hidden ones are told to ask for nothing.
    for (int i = 0; i < views_->count(); ++i) {
      const auto policy = i == index ? QSizePolicy::Preferred : QSizePolicy::Ignored;
      views_->widget(i)->setSizePolicy(policy, policy);
    }
    views_->setCurrentIndex(index);
    if (columns_) columns_->widget(0)->setVisible(index > 0);  // the start page has no use for the tree
  };
  bringForward(0);
  connect(tabs_, &QTabBar::currentChanged, views_, bringForward);
  notices_ = new NoticeBoard;
  connect(&workspace_, &Workspace::noticed, notices_,
          [this](const Notice& notice) { notices_->post(withFieldLinks(notice, *this, workspace_)); });
  // Notices are about the last thing that was tried, so they go when the next thing starts.
  connect(&workspace_.jobs(), &Jobs::changed, notices_, [this, wasBusy = false]() mutable {
    const bool busy = !workspace_.jobs().statuses().empty();
    if (!std::exchange(wasBusy, busy) && busy && !walkthrough_.running()) notices_->dismissPlain();
  });

  columns_ = new QSplitter;
  columns_->setContentsMargins(8, 0, 0, 0);
  columns_->addWidget(new ProjectTree(workspace_));
  columns_->addWidget(views_);
  columns_->setStretchFactor(1, 1);
  columns_->setCollapsible(1, false);
  columns_->setSizes({columns_->widget(0)->sizeHint().width(), 1});  // the views stretch over the rest
  columns_->widget(0)->hide();
  auto* rule = new QWidget;
  rule->setFixedHeight(1);
  rule->setStyleSheet("background: rgba(128, 128, 128, 70);");
  auto* centre = new QWidget;
  auto* rows = new QVBoxLayout(centre);
  rows->setContentsMargins(0, 0, 0, 0);
  rows->setSpacing(0);
  QPushButton* wholeJob = makeWholeJobButton(workspace_);
  centre->addAction(QString(), Qt::Key_F5, wholeJob, &QPushButton::click);
  auto* top = new QHBoxLayout;
  top->setContentsMargins(0, 0, 8, 0);
  top->addWidget(tabs_, 1);
  top->addWidget(wholeJob);
  rows->addLayout(top);
  rows->addWidget(rule);
  rows->addWidget(notices_);
  rows->addWidget(columns_, 1);
  setCentralWidget(centre);
  setStatusBar(new StatusLine(workspace_));
  setMenuBar(makeMenuBar(*this));
  showTitle();
}

void MainWindow::rebuild() {
  const Settings layout = arrangement();
  walkthrough_.stop();
  workspace_.jobs().shutDown();
  delete takeCentralWidget();
  build();
  arrange(layout);
}

View* MainWindow::view(const QString& name) const { return views_->findChild<View*>(name, Qt::FindDirectChildrenOnly); }

View* MainWindow::currentView() const { return static_cast<View*>(views_->currentWidget()); }

void MainWindow::showView(const QString& name) {
  if (View* wanted = view(name)) tabs_->setCurrentIndex(views_->indexOf(wanted));
}

void MainWindow::workTowards(const QString& viewName) { goal_ = viewName; }

void MainWindow::onOpened() {
  const Document& document = workspace_.document();
  const QString goal = std::exchange(goal_, {});
  const bool freshExample = document.example() && !document.stack() && document.horizons().empty();
  showTitle();
  showView(document.project().madeBy("migrate-depth") ? "depth" : document.survey() ? "data" : "pick");
  arrange(document.project().layout);

  QStringList steps;
  if (freshExample && !document.project().otherLines.empty()) {
    if (goal.isEmpty()) steps = {"map"};
    showView("map");
  } else if (freshExample && !document.example()->seeds.empty()) {
    steps = {"section", "pick", "model"};
    showView("pick");
  }
  if (const ViewKind* kind = findViewKind(goal)) {
    steps << kind->needs << goal;
    showView(goal);
  }
  steps.removeDuplicates();
  std::vector<View*> route;
  for (const QString& step : steps) {
    if (View* next = view(step)) route.push_back(next);
  }
  walkthrough_.start(std::move(route));
}

void MainWindow::showTitle() {
  const Document& document = workspace_.document();
  const QString path = session_.path();
  QString name = path.isEmpty() ? qt(document.project().line.name()) : QFileInfo(path).completeBaseName();
  if (name.isEmpty() && document.project().otherLines.empty()) name = qt(nameOfLine(document.project()));
  if (name == "project" && !document.project().line.empty() && document.project().otherLines.empty())
    name = qt(document.project().line.name());  // as process names it
  if (!document.project().otherLines.empty())
    name = (path.isEmpty() ? QString() : name + " – ") + qt(document.project().name);
  setWindowTitle(name.isEmpty() ? "Nipwave[*]" : name.replace("[*]", "[*][*]") + "[*] – Nipwave");
  setWindowModified(document.modified());
}

Settings MainWindow::arrangement() const {
  Settings layout{{"view", currentView()->objectName().toStdString()},
                  {"columns", columns_->saveState().toBase64().toStdString()}};
  for (int i = 0; i < views_->count(); ++i) saveLayout(*views_->widget(i), layout);
  return layout;
}

void MainWindow::arrange(const Settings& layout) {
  if (layout.contains("view")) showView(qt(layout.at("view")));
  if (layout.contains("columns")) columns_->restoreState(QByteArray::fromBase64(layout.at("columns").c_str()));
  for (int i = 0; i < views_->count(); ++i) restoreLayout(*views_->widget(i), layout);
}

void MainWindow::closeEvent(QCloseEvent* event) {
  event->setAccepted(session_.mayClose());
  if (!event->isAccepted()) return;
  walkthrough_.stop();
  session_.close();
  QSettings().setValue("geometry", saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (!droppedFile(*event->mimeData()).isEmpty()) event->acceptProposedAction();
}

// Later, since opening may ask a question, and the program that the file came from waits until the drop returns.
void MainWindow::dropEvent(QDropEvent* event) {
  QTimer::singleShot(0, this, [this, path = droppedFile(*event->mimeData())] { session_.open(path); });
}

}  // namespace nipwave::gui
