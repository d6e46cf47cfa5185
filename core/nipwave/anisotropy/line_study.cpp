#include "nipwave/anisotropy/line_study.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave::vti {
namespace {

LineAnalysis alongHorizons(const Survey& survey, std::span<const Horizon> horizons, const EtaOptions& options,
                           const LayeredModel* model, Progress progress) {
  LineAnalysis line = analyseHorizons(survey, horizons, options, model, progress);
  if (line.empty()) {
    throw Error(
        phrase("No gather of %1 shows a reflection at these horizons. Check that they were picked on this line.",
               survey.name()));
  }
  const std::vector<std::string> found = eventNames(line);
  for (const Horizon& horizon : horizons) {
    if (std::ranges::count(found, horizon.name) == 0) {
      progress.warn(phrase("No gather shows a reflection along %1.", horizon.name));
    }
  }
  return line;
}

LineAnalysis alongEvents(const Survey& survey, const EtaOptions& options, const LayeredModel* model,
                         Progress progress) {
  const GatherAnalysis start = analyseGather(survey, options, model, progress.part(0, 0.1));
  for (const std::string& note : start.notes) progress.warn(note);
  return followEvents(survey, start, options, model, progress.part(0.1, 1));
}

}  // namespace

LineStudy studyLine(const Survey& survey, std::span<const Horizon> horizons, const EtaOptions& options,
                    const LayeredModel* model, bool stack, Progress progress) {
  LineStudy study{.options = resolved(options, survey), .unit = survey.unit()};
  const Progress analysing = progress.part(0, stack ? 0.8 : 1);
  study.analysis = horizons.empty() ? alongEvents(survey, study.options, model, analysing)
                                    : alongHorizons(survey, horizons, study.options, model, analysing);
  if (stack) study.stack = nmoStack(survey, MoveoutField(study.analysis), study.options, progress.part(0.8, 1));
  return study;
}

}  // namespace nipwave::vti
