#include "app/cli/command.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/horizons/attributes.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/models/stacking_velocities.hpp"
#include "nipwave/io/models/velocity_export.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/horizon_exchange.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/io/traces/trace_index.hpp"

namespace nipwave::cli {
namespace {

/// Rather than a prestack line, whose traces have several offsets.
bool holdsStack(const std::filesystem::path& path, const ImportOptions& options) {
  if (std::error_code missing; std::filesystem::is_directory(path, missing)) {
    return std::ranges::any_of(std::array{"stack.sgy", "stack.segy", "stack.su"},
                               [&](const char* name) { return std::filesystem::exists(path / name, missing); });
  }
  const auto headers = indexTraces(std::span(&path, 1), options, {}).headers;
  const auto offsets = [](const TraceHeader& header) {
    return std::pair(header.offset, header.receiver - header.source);
  };
  return std::ranges::adjacent_find(headers, std::ranges::not_equal_to(), offsets) == headers.end();
}

class Export : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"WHAT", &what_, phrase("horizons, velocity (a grid) or nmo (stacking velocities for Seismic Unix).")},
            {"INPUT", &input_, phrase("Horizons as CSV, OpendTect ASCII or IESX; or a model. nmo takes either.")},
            {"--line", &linePath_, phrase("The stack or the prestack line that gives CDP numbers and coordinates."),
             "PATH"},
            {"--out", &output_, phrase("Where to write. A velocity grid is SU if the name ends in .su, else SEG-Y."),
             "FILE", true}};
  }

  Parameters parameters() override {
    Parameters flags{
        {"format",
         choice(format_, {{"auto", phrase("Automatic")}, {"csv", "CSV"}, {"opendtect", "OpendTect"}, {"iesx", "IESX"}}),
         phrase("Format"), phrase("Of horizons. Automatic is OpendTect for .dat and .txt, IESX for .iesx, else CSV.")},
        {"v0", &v0_, phrase("Surface velocity"),
         phrase("What the picks' attributes refer to, if the stack does not say."), Quantity::Velocity, positive}};
    std::ranges::move(flagsOf(placement_, grid_, functions_, table_, import_), std::back_inserter(flags));
    return flags;
  }

  void run(Progress progress) override {
    if (what_ != "horizons" && what_ != "velocity" && what_ != "nmo")
      throw UsageError(phrase("'%1' cannot be exported. Choose horizons, velocity or nmo.", what_));
    if (what_ != "velocity" && linePath_.empty())
      throw UsageError(phrase("Give --line, for the CDP numbers and the coordinates."));
    refuseToReplace(output_, input_);
    if (!linePath_.empty()) readLine(progress.part(0, 0.5));
    progress = progress.part(0.5, 1);

    if (what_ == "horizons") {
      exportHorizons(progress);
    } else if (what_ == "velocity") {
      writeVelocityGrid(output_, readModelAlong(input_, line_.stations, line_.unit), line_.stations, grid_, input_);
    } else {
      writeFile(output_, sunmoParameters(velocityFunctions(progress)));
    }
  }

 private:
  enum class Format { Automatic, Csv, OpendTect, Iesx };

  void readLine(Progress progress) {
    refuseToReplace(output_, linePath_);
    const std::filesystem::path path = std::filesystem::absolute(linePath_).lexically_normal();
    line_.name = !placement_.lineName.empty() ? placement_.lineName
                                              : (path.has_filename() ? path : path.parent_path()).stem().string();
    if (holdsStack(linePath_, import_)) {
      const StackedLine stack = readStack(linePath_, import_, progress);
      line_.stations = stack.stack.stations();
      line_.unit = stack.stack.unit();
      v0_ = v0_.value_or(surfaceVelocityOf(stack));
    } else {
      const Survey survey = openSurvey(linePath_, import_, progress);
      line_.stations = survey.stations();
      line_.unit = survey.unit();
    }
  }

  void exportHorizons(Progress progress) const {
    const HorizonFormat format = format_ == Format::Automatic
                                     ? horizonFormatFor(output_)
                                     : static_cast<HorizonFormat>(static_cast<int>(format_) - 1);
    writeFile(output_,
              horizonsText(importHorizons(input_, line_, placement_, table_, progress), line_, format, progress));
  }

  [[nodiscard]] std::vector<VelocityFunction> velocityFunctions(Progress progress) const {
    const std::string bytes = readFile(input_);
    const size_t first = bytes.find_first_not_of(" \t\r\n\xEF\xBB\xBF");
    if (first != std::string::npos && bytes[first] == '{')
      return stackingVelocities(parseVelocityModel(bytes, input_, line_.unit), line_.stations, functions_);
    return stackingVelocities(parseHorizons(bytes, input_, line_, placement_, table_, progress), v0_.value_or(absent),
                              line_.stations, functions_);
  }

  std::string what_;
  std::string input_;
  std::string linePath_;
  std::string output_;
  Format format_ = Format::Automatic;
  std::optional<double> v0_;
  PlacementOptions placement_;
  VelocityGridOptions grid_;
  VelocityFunctionOptions functions_;
  TableOptions table_;
  ImportOptions import_;
  LineMap line_;
};

const Registration<Export> exportCommand(100, "export", "Convert horizons and velocities for other programs");

}  // namespace
}  // namespace nipwave::cli
