#include "app/gui/views/start/job_board.hpp"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>

#include "app/gui/view.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "widgets/theme.hpp"

namespace nipwave::gui {

JobBoard::JobBoard(Workspace& workspace) : workspace_(workspace) {
  auto* grid = new QGridLayout(this);
  grid->setContentsMargins({});
  grid->setHorizontalSpacing(18);
  grid->setVerticalSpacing(10);
  grid->setColumnStretch(2, 1);
  for (const Task& task : wholeJob()) {
    const int row = static_cast<int>(rows_.size());
    auto* title = new QLabel(qt(task.step->title()).toHtmlEscaped());
    if (const ViewKind* shown = viewOfStep(task.step->name)) {
      title->setText("<a href='view' style='text-decoration: none'>" + title->text() + "</a>");
      title->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
      connect(title, &QLabel::linkActivated, this,
              [&workspace, name = shown->name] { emit workspace.viewRequested(name); });
    }
    const Row& added = rows_.emplace_back(Row{task.step, title, new QLabel, new QLabel});
    added.state->setObjectName("state of " + qt(task.step->name));
    added.state->setMinimumWidth(fontMetrics().averageCharWidth() * 11);
    added.summary->setObjectName("summary of " + qt(task.step->name));
    added.summary->setTextFormat(Qt::PlainText);
    added.summary->setWordWrap(true);
    added.summary->setTextInteractionFlags(Qt::TextSelectableByMouse);
    for (int column = 0; QLabel * label : {title, added.state, added.summary}) {
      label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
      grid->addWidget(label, row, column++);
    }
  }
  connect(&workspace.steps(), &StepJobs::advanced, this, &JobBoard::showProject);
}

void JobBoard::showProject() {
  const Project& project = workspace_.document().project();
  for (const auto& [step, title, state, summary] : rows_) {
    for (QLabel* label : {title, state, summary}) label->setVisible(!step->isIdle(project));
    const Result* result = project.madeBy(step->name, step->kind);
    QString text = "–";
    QColor colour = palette().placeholderText().color();
    if (workspace_.steps().working(step->name)) {
      text = tr("running…");
      colour = palette().link().color();
    } else if (isUpToDate(project, *step)) {
      const bool own = step->kind == "picks" && hasOwnPicks(project);
      text = own || !result ? tr("your own") : "✓ " + numberText(result->record.seconds, 1) + " s";
    } else if (result) {
      text = tr("stale");
      colour = warningColour(palette());
    }
    state->setText(text);
    state->setStyleSheet("color: " + colour.name(QColor::HexArgb));
    state->setToolTip(result ? plainTip(qt(whyStale(project, *result))) : QString());
    QStringList lines;
    for (const std::string& line : summaryOf(project, *step)) lines << qt(line);
    summary->setText(lines.join('\n'));
  }
}

void JobBoard::changeEvent(QEvent* event) {
  QWidget::changeEvent(event);
  if (event->type() != QEvent::PaletteChange) return;
  // A link takes its colour when its text is set.
  for (const Row& row : rows_) {
    const QString text = row.title->text();
    row.title->clear();
    row.title->setText(text);
  }
  showProject();
}

}  // namespace nipwave::gui
