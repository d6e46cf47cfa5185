#include "app/gui/view.hpp"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSplitter>
#include <QStackedWidget>

#include "app/gui/field_links.hpp"
#include "widgets/display_bar.hpp"

namespace nipwave::gui {
namespace {

/// As wide as its content needs, so it scrolls only vertically.
class PanelArea : public QScrollArea {
 public:
  PanelArea() {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  }

  [[nodiscard]] QSize minimumSizeHint() const override {
    return {widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width(), 100};
  }
  [[nodiscard]] QSize sizeHint() const override { return minimumSizeHint().expandedTo({270, 0}); }

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override {
    if (watched == widget() && event->type() == QEvent::LayoutRequest) updateGeometry();
    return QScrollArea::eventFilter(watched, event);
  }
};

QLabel* wrappingLabel() {
  auto* label = new QLabel;
  label->setTextFormat(Qt::PlainText);
  label->setWordWrap(true);
  return label;
}

QVBoxLayout* tightColumn(QWidget* parent) {
  auto* column = new QVBoxLayout(parent);
  column->setContentsMargins(0, 0, 0, 0);
  column->setSpacing(0);
  return column;
}

void emphasise(QPushButton& button) {
  button.setStyleSheet(
      "QPushButton { background: palette(highlight); color: white; border: 1px solid transparent; border-radius: 3px; "
      "padding: 3px 14px; }"
      "QPushButton:hover, QPushButton:focus { border-color: palette(text); }"
      "QPushButton:disabled { background: rgba(128, 128, 128, 50); color: gray; }");
}

}  // namespace

View::View(Workspace& workspace)
    : workspace_(workspace),
      displayBar_(new DisplayBar),
      stale_(wrappingLabel()),
      refreshButton_(new QPushButton(tr("Bring up to date"))),
      hint_(wrappingLabel()),
      hintButton_(new QPushButton),
      pages_(new QStackedWidget) {
  auto* plotPage = new QWidget;
  plots_ = tightColumn(plotPage);
  plots_->addWidget(displayBar_);
  plots_->addWidget(makeStaleStrip());
  pages_->addWidget(plotPage);
  pages_->addWidget(makeHintPage());

  auto* panel = new QWidget;
  panel_ = new QVBoxLayout(panel);
  panel_->setContentsMargins(8, 6, 10, 8);
  panel_->addStretch();
  auto* panelArea = new PanelArea;
  panelArea->setWidget(panel);

  auto* splitter = new QSplitter;
  splitter->addWidget(pages_);
  splitter->addWidget(panelArea);
  splitter->setStretchFactor(0, 1);
  splitter->setCollapsible(0, false);
  tightColumn(this)->addWidget(splitter);

  connect(&document(), &Document::changed, this, [this](Changes changes) {
    pending_ |= changes;
    if (isVisible()) QMetaObject::invokeMethod(this, &View::catchUp, Qt::QueuedConnection);
  });
}

QWidget* View::makeStaleStrip() {
  auto* strip = new QFrame;
  strip->setStyleSheet(".QFrame { background: rgba(240, 160, 0, 60); }");
  strip->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
  stale_->setObjectName("stale");
  refreshButton_->setObjectName("bringUpToDate");
  auto* row = new QHBoxLayout(strip);
  row->setContentsMargins(8, 3, 8, 3);
  row->addWidget(stale_, 1);
  row->addWidget(refreshButton_);
  connect(refreshButton_, &QPushButton::clicked, this,
          [this] { workspace_.attempt([this] { steps().refresh(staleStep_); }); });
  strip->hide();
  return strip;
}

QWidget* View::makeHintPage() {
  auto* page = new QWidget;
  page->setAutoFillBackground(true);
  page->setBackgroundRole(QPalette::Base);
  QFont large = font();
  large.setPointSizeF(large.pointSizeF() * 1.2);
  hint_->setObjectName("hint");
  hint_->setFont(large);
  hint_->setAlignment(Qt::AlignCenter);
  hint_->setForegroundRole(QPalette::PlaceholderText);
  hint_->setMargin(16);
  auto* column = new QVBoxLayout(page);
  column->addStretch(2);
  column->addWidget(hint_);
  column->addWidget(hintButton_, 0, Qt::AlignHCenter);
  column->addStretch(3);
  connect(hintButton_, &QPushButton::clicked, this, [this] { emit workspace_.viewRequested(hintView_); });
  return page;
}

void View::catchUp() {
  if (const Changes changes = std::exchange(pending_, {})) workspace_.attempt([&] { refresh(changes); });
}

void View::showEvent(QShowEvent* event) {
  QWidget::showEvent(event);
  catchUp();
}

void View::setContent(QWidget* content) {
  plots_->addWidget(content, 1);
  for (SectionPlot* plot : findChildren<SectionPlot*>()) displayBar_->control(plot);
}

void View::addAboveContent(QWidget* strip) { plots_->insertWidget(2, strip); }

void View::setPage(QWidget* page) {
  layout()->itemAt(0)->widget()->hide();
  layout()->addWidget(page);
}

void View::showHint(const QString& text, const QString& viewName) {
  const ViewKind* kind = findViewKind(viewName);
  hint_->setText(withFieldNames(text, *window()));
  hintView_ = viewName;
  hintButton_->setVisible(kind != nullptr);
  if (kind) hintButton_->setText(tr("Go to %1").arg(kind->title()));
  pages_->setCurrentIndex(text.isEmpty() ? 0 : 1);
}

void View::showStale(const QString& reason, const std::string& step) {
  stale_->setText(withFieldNames(reason, *window()));
  staleStep_ = step;
  refreshButton_->setVisible(!step.empty());
  stale_->parentWidget()->setVisible(!reason.isEmpty());
}

void View::showStaleness(const Result* result) {
  result ? showStale(document().whyStale(*result), result->record.step) : showStale({});
}

void View::addReadout(Plot* plot, std::function<QString(QPointF)> text) {
  connect(plot, &Plot::hovered, this, [this, text = std::move(text)](std::optional<QPointF> data) {
    emit workspace_.readoutChanged(data ? text(*data) : QString());
  });
}

QLabel* View::addHeading(const QString& text) {
  auto* heading = new QLabel(text);
  QFont bold = font();
  bold.setBold(true);
  heading->setFont(bold);
  heading->setContentsMargins(0, panel_->count() > 1 ? 10 : 2, 0, 0);
  addToPanel(heading);
  return heading;
}

void View::addToPanel(QWidget* widget) { panel_->insertWidget(panel_->count() - 1, widget); }

QLabel* View::addNote() {
  QLabel* note = wrappingLabel();
  note->setForegroundRole(QPalette::PlaceholderText);
  note->setTextInteractionFlags(Qt::TextSelectableByMouse);
  addToPanel(note);
  return note;
}

ParameterForm* View::bindForm(ParameterForm* form, const std::string& step) {
  const auto showDocument = [this, form, step] {
    form->setSettings(document().settings(step));
    form->setUnit(document().unit());
  };
  showDocument();
  connect(&document(), &Document::changed, form, showDocument);
  connect(form, &ParameterForm::edited, this, [this, step, showDocument](const Settings& settings) {
    if (!workspace_.attempt([&] { document().setSettings(step, settings); })) showDocument();
  });
  addToPanel(form);
  return form;
}

QPushButton* View::addRunButton(const QString& text, const QString& jobKey, std::function<void()> run) {
  auto* button = new QPushButton(text);
  button->setObjectName("run " + jobKey);
  button->setMinimumHeight(button->sizeHint().height() + 6);
  if (!std::exchange(hasRunButton_, true)) {
    emphasise(*button);
    button->setToolTip("Ctrl+R");
    addAction(text, Qt::CTRL | Qt::Key_R, button, &QPushButton::click);
  }
  connect(&jobs(), &Jobs::changed, button,
          [=, this] { button->setText(jobs().running(jobKey) ? tr("Cancel") : text); });
  connect(button, &QPushButton::clicked, this, [this, jobKey, run = std::move(run)] {
    if (jobs().running(jobKey)) {
      jobs().cancel(jobKey);
    } else if (std::ranges::all_of(findChildren<ParameterForm*>(), &ParameterForm::commit)) {
      workspace_.attempt(run);
    }
  });
  addToPanel(button);
  return button;
}

QPushButton* View::addStepButton(const QString& text, const std::string& step) {
  QPushButton* button = addRunButton(text, qt(step), [this, step] { steps().run(step); });
  enableWithInputs(button, step);
  return button;
}

void View::enableWithInputs(QWidget* control, const std::string& step) {
  const auto enable = [=, this] { control->setEnabled(missingInput(document().project(), stepNamed(step)).empty()); };
  enable();
  connect(&document(), &Document::changed, control, enable);
}

QPushButton* makeWholeJobButton(Workspace& workspace) {
  auto* button = new QPushButton;
  button->setObjectName("run whole job");
  button->setToolTip(
      plainTip(tr("From the shots to a depth model and its image. Steps that are up to date are kept, and "
                  "so are your own picks. Key: F5")));
  emphasise(*button);
  const auto running = [&workspace] { return workspace.jobs().running(StepJobs::wholeJobKey); };
  const auto show = [=, &workspace] {
    button->setText(running() ? tr("Stop the job") : tr("Run the whole job"));
    button->setEnabled(workspace.document().survey() != nullptr);
  };
  show();
  QObject::connect(&workspace.jobs(), &Jobs::changed, button, show);
  QObject::connect(&workspace.document(), &Document::changed, button, show);
  QObject::connect(button, &QPushButton::clicked, button, [=, &workspace] {
    running() ? workspace.jobs().cancel(StepJobs::wholeJobKey) : workspace.steps().runWholeJob();
  });
  return button;
}

QSplitter* splitPanes(Qt::Orientation orientation, const std::vector<std::pair<QWidget*, int>>& panes) {
  auto* splitter = new QSplitter(orientation);
  QList<int> sizes;
  for (const auto& [pane, share] : panes) {
    splitter->addWidget(pane);
    sizes << 2000 * share;  // far more than there is room for, so that only the proportions count
  }
  splitter->setSizes(sizes);
  return splitter;
}

std::vector<ViewKind>& viewKinds() {
  static std::vector<ViewKind> all;
  return all;
}

const ViewKind* findViewKind(const QString& name) {
  const auto found = std::ranges::find(viewKinds(), name, &ViewKind::name);
  return found == viewKinds().end() ? nullptr : &*found;
}

const ViewKind* viewOfStep(const std::string& step) {
  const auto found =
      std::ranges::find_if(viewKinds(), [&](const ViewKind& kind) { return kind.steps.contains(qt(step)); });
  return found == viewKinds().end() ? nullptr : &*found;
}

}  // namespace nipwave::gui
