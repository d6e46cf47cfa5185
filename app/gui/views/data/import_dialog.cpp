#include "app/gui/views/data/import_dialog.hpp"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFontDatabase>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QPointer>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>
#include <QTableWidget>

#include "app/gui/views/data/fact_list.hpp"
#include "app/gui/views/data/geometry_panes.hpp"
#include "app/gui/views/warning_collector.hpp"
#include "nipwave/base/text.hpp"
#include "widgets/parameter_form.hpp"
#include "widgets/text.hpp"
#include "widgets/theme.hpp"

namespace nipwave::gui {
namespace {

constexpr const char* describingJob = "describe line";
constexpr int mostWarningsShown = 5;

/// The options that this dialog leaves out, because the Geometry view edits them.
std::vector<std::string> geometryKeys() {
  std::vector<std::string> keys{"survey", "survey-text", "survey-decimal-mark", "centre-line"};
  RegularSpread spread;
  for (const Parameter& parameter : parametersOf(spread)) keys.push_back(parameter.key);
  return keys;
}

}  // namespace

ImportDialog::ImportDialog(Workspace& workspace, const QString& path, const Settings& import, QWidget* parent)
    : QDialog(parent),
      workspace_(workspace),
      path_(path),
      form_(ParameterForm::of<ImportOptions>(geometryKeys())),
      facts_(new FactList),
      geometry_(new GeometryPanes),
      words_(new QTableWidget),
      text_(new QPlainTextEdit),
      findings_(new QLabel),
      mend_(new QPushButton) {
  setObjectName("importDialog");
  setAttribute(Qt::WA_DeleteOnClose);
  setWindowTitle(tr("Import %1").arg(QFileInfo(path).fileName()));
  form_->setSettings(import);
  form_->setContentsMargins(0, 0, 6, 0);
  auto* formArea = new QScrollArea;
  formArea->setWidget(form_);
  formArea->setWidgetResizable(true);
  formArea->setFrameShape(QFrame::NoFrame);
  formArea->setFixedWidth(std::max(290, form_->minimumSizeHint().width() + 30));
  findings_->setObjectName("findings");
  findings_->setTextFormat(Qt::PlainText);
  findings_->setWordWrap(true);
  findings_->setTextInteractionFlags(Qt::TextSelectableByMouse);

  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
  open_ = buttons->button(QDialogButtonBox::Open);
  open_->setObjectName("openLine");
  mend_->setObjectName("mend");
  buttons->addButton(mend_, QDialogButtonBox::ActionRole);
  auto* panes = new QHBoxLayout;
  panes->addWidget(makeTabs(), 1);
  panes->addWidget(formArea);
  auto* column = new QVBoxLayout(this);
  column->addLayout(panes, 1);
  column->addWidget(findings_);
  column->addWidget(buttons);
  resize(1040, 620);

  connect(form_, &ParameterForm::edited, this, &ImportDialog::describe);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  connect(buttons, &QDialogButtonBox::accepted, this, [this] {
    if (form_->commit()) accept();
  });
  connect(mend_, &QPushButton::clicked, this, [this] {
    Settings mended = form_->settings();
    mended["coordinate-scale"] = exactText(likelyScale_.value_or(1));
    form_->setSettings(mended);
    describe();
  });
  describe();
}

QWidget* ImportDialog::makeTabs() {
  auto* understood = new QWidget;
  auto* row = new QHBoxLayout(understood);
  facts_->setFixedWidth(270);
  row->addWidget(facts_);
  row->addWidget(geometry_, 1);
  row->addStretch();
  words_->setObjectName("headerWords");
  words_->setEditTriggers(QAbstractItemView::NoEditTriggers);
  words_->setAlternatingRowColors(true);
  words_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
  text_->setObjectName("textHeader");
  text_->setReadOnly(true);
  text_->setLineWrapMode(QPlainTextEdit::NoWrap);
  text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
  text_->setPlaceholderText(tr("This file has no text header."));
  auto* tabs = new QTabWidget;
  tabs->addTab(understood, tr("Geometry"));
  tabs->addTab(words_, tr("Trace headers"));
  tabs->addTab(text_, tr("Text header"));
  return tabs;
}

void ImportDialog::done(int result) {
  workspace_.jobs().cancel(describingJob);
  // Opening may ask about unsaved work, so it waits until the dialog has gone.
  const auto request = [&workspace = workspace_, path = path_, import = form_->settings()] {
    emit workspace.lineRequested(path, import);
  };
  if (result == Accepted) QMetaObject::invokeMethod(&workspace_, request, Qt::QueuedConnection);
  QDialog::done(result);
}

void ImportDialog::describe() {
  open_->setEnabled(false);
  mend_->hide();
  findings_->setPalette({});
  findings_->setText(tr("Reading the headers…"));
  const QPointer<ImportDialog> self(this);
  const auto refused = [self](const QString& message) {
    if (self) self->showDescription({.problem = message.toStdString()}, {});
  };
  workspace_.jobs().start(
      {describingJob, tr("Reading the headers"), refused},
      [path = pathOf(path_), import = form_->settings()](const JobContext& job) {
        WarningCollector collector(job.progress);
        LineDescription line = describeLine(std::span(&path, 1), fromSettings<ImportOptions>(import), Detail::Headers,
                                            Progress(collector));
        return std::pair(std::move(line), collector.warnings);
      },
      [self](const std::pair<LineDescription, QStringList>& result) {
        if (self) self->showDescription(result.first, result.second);
      });
}

void ImportDialog::showDescription(const LineDescription& line, const QStringList& warnings) {
  facts_->setFacts(line.traces > 0 ? factsOf(line) : std::vector<Fact>());
  geometry_->setLine(line.survey ? &*line.survey : nullptr);
  geometry_->setVisible(line.survey.has_value());
  showWords(line.words);
  text_->setPlainText(qt(line.textHeader));

  Settings derived;
  if (line.interval > 0) derived["interval"] = exactText(line.interval);
  if (line.survey && line.survey->cmpCount() > 1) derived["bin"] = exactText(stationSpacing(line.survey->stations()));
  form_->setDerived(derived);
  form_->setUnit(line.unit.value_or(LengthUnit::Metre));

  likelyScale_ = line.likelyScale;
  mend_->setText(tr("Use a coordinate scale of %1").arg(significantText(likelyScale_.value_or(1), 5)));
  mend_->setVisible(likelyScale_.has_value());
  open_->setEnabled(line.survey.has_value());
  showFindings(qt(line.problem), warnings);
}

void ImportDialog::showWords(const std::vector<HeaderWord>& words) {
  QStringList columns{tr("Byte"), tr("Least"), tr("Greatest")};
  for (size_t trace = 1; !words.empty() && trace <= words.front().first.size(); ++trace)
    columns << tr("Trace %1").arg(trace);
  words_->clear();
  words_->setColumnCount(static_cast<int>(columns.size()));
  words_->setHorizontalHeaderLabels(columns);
  words_->setRowCount(static_cast<int>(words.size()));
  for (int row = 0; row < words_->rowCount(); ++row) {
    const HeaderWord& word = words[row];
    words_->setVerticalHeaderItem(row, new QTableWidgetItem(qt(word.label)));
    std::vector<double> values{static_cast<double>(word.byte), word.range.low, word.range.high};
    values.insert(values.end(), word.first.begin(), word.first.end());
    for (int column = 0; column < words_->columnCount(); ++column) {
      const double value = values[column];
      auto* cell = new QTableWidgetItem(
          std::isfinite(value) ? significantText(value, value == std::round(value) ? 12 : 7) : QString());
      cell->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
      words_->setItem(row, column, cell);
    }
  }
  words_->resizeColumnsToContents();
}

void ImportDialog::showFindings(const QString& problem, const QStringList& warnings) {
  QStringList findings = warnings.mid(0, mostWarningsShown);
  if (warnings.size() > mostWarningsShown)
    findings << tr("Further warnings: %1.").arg(warnings.size() - mostWarningsShown);
  if (!problem.isEmpty()) findings.prepend(problem);
  QPalette colours;
  if (!findings.isEmpty())
    colours.setColor(QPalette::WindowText, open_->isEnabled() ? warningColour(palette()) : errorColour(palette()));
  findings_->setPalette(colours);
  findings_->setText(findings.isEmpty() ? tr("The headers agree with each other, so nothing needs typing.")
                                        : findings.join('\n').replace(path_, QFileInfo(path_).fileName()));
}

}  // namespace nipwave::gui
