#include <iostream>

#include "app/cli/columns.hpp"
#include "app/cli/command.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/synthetic/eta_experiment.hpp"

namespace nipwave::cli {
namespace {

/// What one estimator, or one formula given the true velocity, made of every gather.
struct ExperimentColumn {
  std::string key;
  std::vector<double> eta;
  std::vector<double> vNmo;
};

std::vector<ExperimentColumn> columnsOf(std::span<const vti::ExperimentRow> rows) {
  std::vector<ExperimentColumn> columns;
  for (int method = 0; method < vti::estimatorCount; ++method) {
    ExperimentColumn& column = columns.emplace_back(ExperimentColumn{keyOf(static_cast<vti::Estimator>(method))});
    for (const vti::ExperimentRow& row : rows) {
      column.eta.push_back(row.estimates.empty() ? absent : row.estimates[method].eta.value);
      column.vNmo.push_back(row.estimates.empty() ? absent : row.estimates[method].vNmo.value);
    }
  }
  for (size_t formula = 0; formula < rows[0].withTrueVelocity.size(); ++formula) {
    ExperimentColumn column{columns[formula + 1].key + "-true-v", {}, std::vector(rows.size(), absent)};
    for (const vti::ExperimentRow& row : rows) column.eta.push_back(row.withTrueVelocity[formula]);
    columns.push_back(std::move(column));
  }
  return columns;
}

void printErrors(std::span<const vti::ExperimentRow> rows, std::span<const ExperimentColumn> columns) {
  const auto text = [](double value, int decimals) { return vti::measureText({value}, decimals); };
  std::vector<std::vector<std::string>> table{{phrase("Estimator"), phrase("No figure"), phrase("Median eta error (%)"),
                                               phrase("Worst (%)"), phrase("Worst v_nmo error (%)"), "Greenhorn v_nmo",
                                               "Greenhorn eta"}};
  for (const ExperimentColumn& column : columns) {
    std::vector<double> etaErrors;
    std::vector<double> velocityErrors;
    for (size_t i = 0; i + 1 < rows.size(); ++i) {
      etaErrors.push_back(100 * std::abs(column.eta[i] / rows[i].eta - 1));
      velocityErrors.push_back(100 * std::abs(column.vNmo[i] / vti::experimentVelocity - 1));
    }
    const auto missing = std::ranges::count_if(etaErrors, [](double error) { return std::isnan(error); });
    table.push_back({column.key, std::to_string(missing), text(median(etaErrors), 1), text(quantile(etaErrors, 1), 1),
                     text(quantile(velocityErrors, 1), 2), text(column.vNmo.back(), 1), text(column.eta.back(), 4)});
  }
  table.push_back({phrase("true"), "", "", "", "", text(vti::experimentVelocity, 1), text(rows.back().eta, 4)});
  std::cout << phrase("%1 gathers, for eta from %2 to %3:", rows.size() - 1, rows.front().eta,
                      rows[rows.size() - 2].eta)
            << '\n';
  printColumns(table);
}

std::string experimentTable(std::span<const vti::ExperimentRow> rows, std::span<const ExperimentColumn> columns) {
  const auto cell = [](double value) { return ',' + (std::isfinite(value) ? roundedText(value) : std::string()); };
  std::string text = "estimator,true_eta,eta,v_nmo\n";
  for (const ExperimentColumn& column : columns) {
    for (size_t i = 0; i < rows.size(); ++i) {
      text.append(column.key).append(cell(rows[i].eta)).append(cell(column.eta[i])).append(cell(column.vNmo[i])) +=
          '\n';
    }
  }
  return text;
}

class EtaExperiment : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"--out", &out_, phrase("Write every estimate, for the paper's figures."), "CSV"}};
  }

  Parameters parameters() override {
    Parameters all = parametersOf(options_);
    std::ranges::copy_if(parametersOf(analysis_), std::back_inserter(all),
                         [](const Parameter& parameter) { return parameter.key == "factor"; });
    return all;
  }

  void run(Progress progress) override {
    const std::vector<vti::ExperimentRow> rows = runExperiment(options_, analysis_.factor, progress);
    const std::vector<ExperimentColumn> columns = columnsOf(rows);
    if (!out_.empty()) writeFile(out_, experimentTable(rows, columns));
    printErrors(rows, columns);
  }

 private:
  vti::ExperimentOptions options_;
  vti::EtaOptions analysis_;
  std::string out_;
};

const Registration<EtaExperiment> etaExperimentRegistration(86, "eta-experiment",
                                                            "Repeat the published test of the eta estimators");

}  // namespace
}  // namespace nipwave::cli
