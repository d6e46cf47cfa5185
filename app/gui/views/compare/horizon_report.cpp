#include "app/gui/views/compare/horizon_report.hpp"

#include <QHeaderView>
#include <numeric>

#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/crs/comparison.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

/// Branch by branch, and by x within each.
std::vector<Pick> enabledPicks(const Horizon* horizon) {
  std::vector<Pick> picks;
  if (horizon) std::ranges::copy_if(horizon->picks, std::back_inserter(picks), &Pick::enabled);
  std::ranges::sort(picks, {}, [](const Pick& pick) { return std::pair(pick.branch, pick.x); });
  return picks;
}

double meanCoherence(const StackedLine& line, std::span<const Pick> picks) {
  std::vector<double> values = attributeAtPicks(line, &AttributeSections::coherence, picks);
  std::erase_if(values, [](double value) { return std::isnan(value); });
  return values.empty() ? absent : std::reduce(values.begin(), values.end()) / std::ssize(values);
}

std::string settingOf(const Run& run, const std::string& key) {
  const auto found = run.line->settings.find(key);
  return found == run.line->settings.end() ? std::string() : found->second;
}

QString settingText(const Parameter& parameter, const std::string& value) {
  if (std::holds_alternative<bool*>(parameter.field) && !value.empty()) return value == "true" ? tr("Yes") : tr("No");
  if (const auto* words = std::get_if<Choice>(&parameter.field)) {
    const auto found = std::ranges::find(words->alternatives, value, &Choice::Alternative::key);
    if (found != words->alternatives.end()) return qt(found->label);
  }
  const auto number = parseNumber(value);
  return number ? QLocale().toString(*number, 'g', 6).remove(QLocale().groupSeparator()) : qt(value);
}

}  // namespace

void showRunTable(QTableWidget& table, std::span<const Run> runs, const Horizon* horizon, LengthUnit unit) {
  CrsOptions options;
  Parameters parameters = parametersOf(options);
  // What was done to the traces tells two stacks apart as much as the search does.
  ConditioningOptions conditioning;
  ImportOptions import;
  for (const Parameters& ofLine : {parametersOf(conditioning), parametersOf(import)}) {
    for (Parameter parameter : ofLine) {
      parameter.advanced = true;
      parameters.push_back(std::move(parameter));
    }
  }
  std::string operators;
  parameters.push_back({"operators", &operators, tr("Conditioning").toStdString()});
  const auto varies = [&](const Parameter& parameter) {
    return std::ranges::any_of(
        runs, [&](const Run& run) { return settingOf(run, parameter.key) != settingOf(runs[0], parameter.key); });
  };
  std::erase_if(parameters, [&](const Parameter& parameter) { return parameter.advanced && !varies(parameter); });
  std::ranges::stable_partition(parameters, varies);

  QStringList headings{tr("Run"), withUnit(tr("Time"), Quantity::Time, unit),
                       horizon ? tr("Coherence on %1").arg(qt(horizon->name)) : tr("Coherence on the horizon")};
  for (const Parameter& parameter : parameters) headings << withUnit(qt(parameter.label), parameter.quantity, unit);
  table.setRowCount(static_cast<int>(runs.size()));
  table.setColumnCount(static_cast<int>(headings.size()));
  table.setHorizontalHeaderLabels(headings);

  const std::vector<Pick> picks = enabledPicks(horizon);
  for (int row = 0; row < std::ssize(runs); ++row) {
    const Run& run = runs[row];
    QStringList cells{run.name, numberText(run.line->seconds > 0 ? run.line->seconds : absent, 2),
                      numberText(meanCoherence(*run.line, picks), 3)};
    for (const Parameter& parameter : parameters) cells << settingText(parameter, settingOf(run, parameter.key));
    for (int column = 0; column < cells.size(); ++column) {
      auto* item = new QTableWidgetItem(cells[column]);
      if (constexpr int longest = 40; cells[column].size() > longest) {
        item->setText(cells[column].left(longest) + "…");
        item->setToolTip(plainTip(cells[column]));
      }
      if (column == 0) item->setData(Qt::DecorationRole, run.colour);
      if (column > 0) item->setTextAlignment(Qt::AlignCenter);
      table.setItem(row, column, item);
    }
  }
  table.horizontalHeader()->resizeSections(QHeaderView::ResizeToContents);
}

void showVelocities(Plot& plot, std::span<const Run> runs, const Horizon* horizon, LengthUnit unit) {
  const std::vector<Pick> picks = enabledPicks(horizon);
  std::vector<Series> curves;
  for (const Run& run : runs) {
    if (!run.compared || picks.empty()) continue;
    const std::vector<double> velocities = attributeAtPicks(*run.line, &AttributeSections::vNmo, picks);
    Series curve{.name = run.name, .colour = run.colour};
    for (size_t i = 0; i < picks.size(); ++i) {
      if (i > 0 && picks[i].branch != picks[i - 1].branch) curve.points << QPointF(absent, absent);
      curve.points << QPointF(picks[i].x, velocities[i]);
    }
    curves.push_back(std::move(curve));
  }
  plot.setAxisTitles(withUnit("x", Quantity::Length, unit), withUnit("v_nmo", Quantity::Velocity, unit));
  plot.setCaption(picks.empty() ? tr("Pick a horizon to see the velocities along it") : qt(horizon->name));
  plot.setSeries(std::move(curves));
  plot.fitToSeries();
}

}  // namespace nipwave::gui
