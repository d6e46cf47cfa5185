#include "app/gui/shell/status_line.hpp"

#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

#include "widgets/text.hpp"

namespace nipwave::gui {

StatusLine::StatusLine(Workspace& workspace)
    : jobs_(workspace.jobs()), job_(new QLabel), bar_(new QProgressBar), cancel_(new QToolButton) {
  auto* readout = new QLabel;
  readout->setObjectName("readout");
  readout->setTextFormat(Qt::PlainText);
  readout->setIndent(6);
  readout->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  job_->setTextFormat(Qt::PlainText);
  bar_->setFixedSize(140, fontMetrics().height() + 2);
  cancel_->setObjectName("cancelJobs");
  cancel_->setText(tr("Cancel"));
  readout->setMinimumHeight(cancel_->sizeHint().height());  // or the plots would jump when a job starts
  addWidget(readout, 1);
  for (QWidget* widget : std::initializer_list<QWidget*>{job_, bar_, cancel_}) addPermanentWidget(widget);
  setSizeGripEnabled(false);

  connect(&workspace, &Workspace::readoutChanged, this, [this, readout](const QString& text) {
    if (!text.isEmpty()) clearMessage();
    readout->setText(text);
  });
  connect(&workspace, &Workspace::informed, this, [this](const QString& text) { showMessage(text, 6000); });
  connect(cancel_, &QToolButton::clicked, &jobs_, &Jobs::cancelVisible);
  connect(&jobs_, &Jobs::changed, this, &StatusLine::showJobs);
  connect(&tick_, &QTimer::timeout, this, &StatusLine::showJobs);
  showJobs();
}

void StatusLine::showJobs() {
  constexpr double leastSeconds = 0.15;  // a quicker job would only flicker
  const auto statuses = jobs_.statuses();
  const bool shown = !statuses.empty() && statuses.front().seconds >= leastSeconds;
  for (QWidget* widget : std::initializer_list<QWidget*>{job_, bar_, cancel_}) widget->setVisible(shown);
  if (statuses.empty()) {
    tick_.stop();
    return;
  }
  if (!tick_.isActive()) tick_.start(100);
  const Jobs::Status& oldest = statuses.front();
  QString text = oldest.title + "  " + numberText(oldest.seconds, 0) + " s";
  if (statuses.size() > 1) text += QString("  (+%1)").arg(statuses.size() - 1);
  job_->setText(text);
  bar_->setValue(qRound(100 * oldest.fraction));
}

}  // namespace nipwave::gui
