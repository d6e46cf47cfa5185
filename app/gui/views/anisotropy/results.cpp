#include "app/gui/views/anisotropy/results.hpp"

#include <QHeaderView>

#include "widgets/colour_map.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

QString measureCell(const vti::Measure& measure, int decimals) {
  return qt(measureText(measure, decimals)).replace('.', QLocale().decimalPoint());
}

/// The last column takes the room that is left, and its text is also its tooltip.
void fillResultTable(QTableWidget& table, const QStringList& headings, const std::vector<QStringList>& rows,
                     int current) {
  const QSignalBlocker quiet(table);
  table.setColumnCount(static_cast<int>(headings.size()));
  table.setRowCount(static_cast<int>(rows.size()));
  table.setHorizontalHeaderLabels(headings);
  for (int row = 0; row < std::ssize(rows); ++row) {
    for (int column = 0; column < headings.size(); ++column) {
      auto* item = new QTableWidgetItem(rows[row].value(column));
      if (column > 0 && column + 1 < headings.size()) item->setTextAlignment(Qt::AlignCenter);
      if (column + 1 == headings.size() && !item->text().isEmpty()) item->setToolTip(plainTip(item->text()));
      table.setItem(row, column, item);
    }
  }
  table.horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
  table.horizontalHeader()->setSectionResizeMode(table.columnCount() - 1, QHeaderView::Stretch);
  table.setCurrentCell(current, 0);
}

QString remarkOn(const vti::Estimate& estimate) {
  if (!estimate.resolved()) return qt(explain(estimate.verdict));
  return estimate.iterations.empty() ? QString() : tr("Settled at iteration %1.").arg(estimate.iterations.size() - 1);
}

QString velocityHeading(const GatherStudy& study) {
  return withUnit("v_nmo", Quantity::Velocity, study.spectrum.unit());
}

}  // namespace

QTableWidget* makeResultTable(const QString& objectName) {
  auto* table = new QTableWidget;
  table->setObjectName(objectName);
  table->setEditTriggers(QAbstractItemView::NoEditTriggers);
  table->setSelectionBehavior(QAbstractItemView::SelectRows);
  table->setSelectionMode(QAbstractItemView::SingleSelection);
  table->setWordWrap(false);
  table->verticalHeader()->hide();
  table->verticalHeader()->setMinimumSectionSize(1);
  table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 5);
  table->horizontalHeader()->setHighlightSections(false);
  table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
  table->horizontalHeader()->setDefaultSectionSize(table->horizontalHeader()->minimumSectionSize());
  table->horizontalHeader()->setStretchLastSection(true);
  return table;
}

void showEventTable(QTableWidget& table, const GatherStudy& study, int chosen) {
  std::vector<QStringList> rows;
  for (const vti::Event& event : study.analysis.events) {
    const QString remark = event.adjusted
                               ? tr("Corrected with your values: %1, η %2.")
                                     .arg(quantityText(event.adjusted->vNmo, Quantity::Velocity, study.spectrum.unit()),
                                          numberText(event.adjusted->eta, 3))
                               : qt(explain(event.estimate.verdict));
    rows.push_back({qt(event.name), numberText(event.reflection.track.moveout.t0, 3),
                    measureCell(event.estimate.vNmo, 0), measureCell(event.estimate.eta, 3),
                    measureCell({event.layeringEta}, 3), measureCell(event.interval.vNmo, 0),
                    measureCell(event.interval.eta, 3), remark});
  }
  fillResultTable(table,
                  {tr("Event"),
                   "t0 (s)",
                   velocityHeading(study),
                   "η",
                   tr("Layering η"),
                   tr("Interval v_nmo"),
                   tr("Interval η"),
                   {}},
                  rows, chosen);
  table.horizontalHeaderItem(4)->setToolTip(plainTip(
      study.analysis.modelled ? tr("The η that the active isotropic model would show on the same offsets.")
                              : tr("The η that flat isotropic layers with these events' Dix velocities would show.")));
  for (int row = 0; row < table.rowCount(); ++row) table.item(row, 0)->setData(Qt::DecorationRole, seriesColour(row));
}

void showEstimatorTable(QTableWidget& table, const GatherStudy& study, int chosen) {
  std::vector<QStringList> rows;
  for (int method = 0; chosen >= 0 && method < vti::estimatorCount; ++method) {
    const vti::Estimate& estimate = study.comparisons[chosen][method];
    rows.push_back({qt(labelOf(estimate.method)), measureCell(estimate.t0, 4), measureCell(estimate.vNmo, 0),
                    measureCell(estimate.eta, 3), remarkOn(estimate)});
  }
  fillResultTable(table, {tr("Estimator"), "t0 (s)", velocityHeading(study), "η", {}}, rows,
                  static_cast<int>(study.options.method));
}

void showIterationTable(QTableWidget& table, const GatherStudy& study, int chosen) {
  std::vector<QStringList> rows;
  if (chosen >= 0) {
    const vti::Estimate& estimate = study.comparisons[chosen][static_cast<int>(vti::Estimator::Iterative)];
    for (const vti::Moveout& step : estimate.iterations) {
      rows.push_back({QString::number(rows.size()), numberText(step.vNmo, 1), numberText(step.eta, 4)});
    }
    if (rows.empty()) rows.push_back({{}, {}, {}});
    rows.front() << remarkOn(estimate);
  }
  fillResultTable(table, {tr("Iteration"), velocityHeading(study), "η", {}}, rows, -1);
}

void showResiduals(Plot& plot, const GatherStudy& study, int chosen) {
  std::vector<Series> series;
  if (chosen >= 0) {
    const vti::Event& event = study.analysis.events[chosen];
    const auto add = [&](const QString& name, vti::MoveoutLaw law, const vti::Moveout& moveout, const QColor& colour) {
      series.push_back({.name = name, .colour = colour, .style = Series::Style::Dots});
      for (const vti::TimePick& pick : event.reflection.picks) {
        series.back().points << QPointF(pick.offset, 1000 * (pick.time - traveltime(law, moveout, pick.offset)));
      }
    };
    add(tr("Best hyperbola"), vti::MoveoutLaw::Hyperbolic, event.hyperbola, Qt::gray);
    add(qt(labelOf(study.options.moveout)), study.options.moveout, event.correction(), seriesColour(chosen));
  }
  plot.setAxisTitles(withUnit(tr("Offset"), Quantity::Length, study.spectrum.unit()), tr("Residual (ms)"));
  plot.setSeries(std::move(series));
  plot.fitToSeries();
}

}  // namespace nipwave::gui
