#include <iostream>

#include "app/cli/line_input.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/statics_table.hpp"
#include "nipwave/workflow/conditioned_traces.hpp"
#include "nipwave/workflow/sequence.hpp"

namespace nipwave::cli {
namespace {

class Condition : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {line_.argument(),
            {"--out", &out_, phrase("Write the conditioned traces to this SEG-Y file."), "FILE"},
            {"--save-flow", &flowOut_, phrase("Write the flow, to edit and to give to --flow."), "FILE"},
            {"--save-statics", &staticsOut_, phrase("Write the flow's statics as a table."), "FILE"},
            {"--statics", &staticsIn_, phrase("Use the statics of this table in place of any others."), "FILE"}};
  }

  Parameters parameters() override { return line_.parameters(); }

  void run(Progress progress) override {
    for (const std::string& output : {out_, flowOut_, staticsOut_}) {
      if (output.empty()) continue;
      line_.refuseToReplace(output);
      if (!staticsIn_.empty()) refuseToReplace(output, staticsIn_);
    }
    const std::string table = staticsIn_.empty() ? "" : readFile(staticsIn_);
    const double planning = out_.empty() ? 1 : 0.5;
    Project project = line_.open(progress.part(0, planning));
    if (!staticsIn_.empty()) useStatics(project, table);

    const Conditioning& plan = *project.active<Conditioning>();
    if (!out_.empty()) writeConditionedTraces(out_, project, progress.part(planning, 1));
    if (!flowOut_.empty()) writeFile(flowOut_, conditioningText(plan));
    if (!staticsOut_.empty()) writeFile(staticsOut_, staticsText(staticsOf(plan.flow), project.recorded->unit()));
    for (const std::string& sentence : conditioningSummary(plan)) std::cout << sentence << '\n';
    if (plan.flow.empty()) std::cout << phrase("The flow is empty: the traces are used as they are.") << '\n';
  }

 private:
  void useStatics(Project& project, const std::string& table) const {
    Conditioning plan = *project.active<Conditioning>();
    plan.flow = withStatics(plan.flow, parseStatics(table, staticsIn_, project.recorded->unit()),
                            phrase("From %1.", std::filesystem::path(staticsIn_).filename().string()));
    project.steps["conditioning"] = {{"flow", conditioningText(plan)}};
    runTasks(project, tasksFor({"conditioning"}));
  }

  LineInput line_;
  std::string out_;
  std::string flowOut_;
  std::string staticsOut_;
  std::string staticsIn_;
};

const Registration<Condition> conditionRegistration(
    25, "condition", "Say what conditioning a line needs, and write the flow or the traces");

}  // namespace
}  // namespace nipwave::cli
