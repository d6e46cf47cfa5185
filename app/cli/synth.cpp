#include "app/cli/command.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/io/wells/well_texts.hpp"
#include "nipwave/synthetic/examples.hpp"

namespace nipwave::cli {
namespace {

class Synth : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"NAME", &name_, "The example: " + joined(exampleNames(), ", ") + "."},
            {"--out", &out_, "The SEG-Y file to write.", "FILE", true},
            {"--true-model", &modelFile_, "Also write the example's model to this file.", "MODEL"},
            {"--wells", &wellsFolder_, "Also write the files of the example's wells to this folder.", "DIR"}};
  }

  Parameters parameters() override { return parametersOf(options_); }

  void run(Progress progress) override {
    const Example definition = example(name_);
    if (!wellsFolder_.empty() && definition.wells.empty()) throw UsageError("The example " + name_ + " has no wells.");
    if (!options_.snr && options_.noise) options_.snr = definition.snr;
    const Survey line = synthesize(definition, options_, progress.part(0, 0.1));
    writeSurvey(out_, line, {"Ray-traced example line", name_, toSettings(options_)}, progress.part(0.1, 1),
                definition.origin, definition.heading);
    if (!modelFile_.empty()) writeModel(modelFile_, definition.model);
    if (wellsFolder_.empty()) return;
    OutputFolder output(wellsFolder_);
    for (const Well& well : definition.wells) {
      for (const auto& [name, text] : wellTexts(well)) writeFile(output / name, text);
    }
    output.commit(out_);
  }

 private:
  std::string name_;
  std::string out_;
  std::string modelFile_;
  std::string wellsFolder_;
  SynthesisOptions options_;
};

const Registration<Synth> synthRegistration(20, "synth", "Write an example line, ray-traced through its model");

}  // namespace
}  // namespace nipwave::cli
