#include <cstdio>
#include <nlohmann/json.hpp>

#include "app/cli/command.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/geometry/shot_check.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/storage/input_file.hpp"
#include "nipwave/io/traces/line_description.hpp"
#include "nipwave/io/wells/well_files.hpp"

namespace nipwave::cli {
namespace {

class InfoCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"FILE", &paths_,
             "A SEG-Y, SU, SEG-2, SEG-D or LAS file, several shot files or a folder of them, or - for standard input."},
            {"--json", &json_, "Prints JSON, for scripts."},
            {"--headers", &headers_, "Also prints the text header and the range of each trace header word."},
            {"--check-shots", &checkShots_, "Also warns of shots whose first breaks disagree with the geometry."}};
  }

  Parameters parameters() override { return flagsOf(import_, conditioning_); }

  void run(Progress progress) override {
    const std::vector<std::filesystem::path> paths(paths_.begin(), paths_.end());
    if (std::error_code missing; paths.size() == 1 && std::filesystem::is_regular_file(paths.front(), missing) &&
                                 looksLikeLas(InputFile(paths.front()).bytesAt(0, 1 << 16))) {
      describeLog(paths.front(), progress);
      return;
    }
    const bool asStored = conditioning_ == ConditioningOptions();
    LineDescription line = describeLine(paths, import_, asStored ? Detail::Amplitudes : Detail::Headers,
                                        progress.part(0, asStored ? 1 : 0.2));
    if (!asStored && !line.survey) throw Error(line.problem);
    if (!asStored) line.amplitudes = amplitudesOf(conditioned(*line.survey, conditioning_), progress.part(0.2, 1));
    if (!line.problem.empty()) progress.warn(line.problem);
    if (checkShots_ && line.problem.empty()) warnOfSuspectShots(*line.survey, progress.part(1, 1));
    progress.report(1);
    if (json_) {
      printJson(line);
    } else {
      printText(line);
    }
  }

 private:
  void describeLog(const std::string& name, Progress progress) const {
    const LasFile las = parseLas(readFile(name), name, progress);
    try {
      static_cast<void>(wellIn(las, name, {}, progress));
    } catch (const Error& error) {
      progress.warn(error.what());
    }
    std::vector<std::string> curves;
    for (const LasCurve& curve : las.log) curves.push_back(curve.item.name);
    const auto [top, bottom] = las.depths();
    const std::string& unit = las.depth().item.unit;
    if (json_) {
      const nlohmann::ordered_json json{{"rows", las.depth().values.size()},
                                        {"top", top},
                                        {"bottom", bottom},
                                        {"unit", unit == "f" ? "ft" : unit},
                                        {"well", las.item("well").value},
                                        {"curves", curves}};
      std::puts(json.dump(2, ' ', false, nlohmann::ordered_json::error_handler_t::replace).c_str());
      return;
    }
    printFacts(name, {{phrase("Format"), "LAS " + las.version},
                      {phrase("Well"), las.item("well").value},
                      {phrase("Rows"), std::to_string(las.depth().values.size())},
                      {phrase("Depths"), phrase("%1 to %2 %3", top, bottom, unit)},
                      {phrase("Curves"), joined(curves, " ")}});
  }

  static void printFacts(const std::string& name, const std::vector<Fact>& facts) {
    std::puts(name.c_str());
    for (const auto& [label, value] : facts) std::printf("  %-14s%s\n", label.c_str(), value.c_str());
  }

  void printJson(const LineDescription& line) const {
    const auto& survey = line.survey;
    nlohmann::ordered_json json{{"traces", line.traces},
                                {"samples", line.samples},
                                {"dt", line.interval},
                                {"min", line.amplitudes->range.low},
                                {"max", line.amplitudes->range.high},
                                {"sum_abs", line.amplitudes->sumOfMagnitudes},
                                {"cmps", survey ? survey->cmpCount() : 0},
                                {"max_fold", survey ? survey->maxFold() : 0},
                                {"shots", survey ? survey->shots().size() : 0},
                                {"unit", symbol(line.unit.value_or(LengthUnit::Metre))}};
    if (headers_) json["text_header"] = line.textHeader;
    std::puts(json.dump(2).c_str());
  }

  void printText(const LineDescription& line) const {
    printFacts(line.name, factsOf(line));
    if (!headers_) return;
    std::printf("\n  %-20s%5s%16s%16s\n", "Trace header", "Byte", "Least", "Greatest");
    for (const HeaderWord& word : line.words) {
      if (word.range.empty()) continue;
      std::printf("  %-20s%5d%16s%16s\n", word.label.c_str(), word.byte, roundedText(word.range.low, 10).c_str(),
                  roundedText(word.range.high, 10).c_str());
    }
    if (!line.textHeader.empty()) std::printf("\n%s", line.textHeader.c_str());
  }

  std::vector<std::string> paths_;
  bool json_ = false;
  bool headers_ = false;
  bool checkShots_ = false;
  ImportOptions import_;
  ConditioningOptions conditioning_;
};

const Registration<InfoCommand> infoCommand(10, "info", "Describe a seismic file and its geometry");

}  // namespace
}  // namespace nipwave::cli
