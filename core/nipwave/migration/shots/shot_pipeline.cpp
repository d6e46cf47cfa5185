#include "nipwave/migration/shots/shot_pipeline.hpp"

#include <map>

#include "nipwave/base/phrase.hpp"
#include "nipwave/migration/shots/trace_filter.hpp"

namespace nipwave::shots {

double ShotPipeline::bytes(const Survey& survey) {
  constexpr double bytesPerSample = sizeof(Wavefront) + (Facets::FieldCount + 12) * sizeof(float);
  size_t traces = 0;
  for (const Shot& shot : survey.shots()) traces = std::max(traces, shot.traces.size());
  return bytesPerSample * static_cast<double>(traces) * survey.time().count();
}

/// Traces that hold one value throughout are dead, and are left out.
void ShotPipeline::read(const Survey& survey, int shot) {
  const std::vector<int>& members = survey.shots()[shot].traces;
  Panel& all = record_.band;
  all.resize(static_cast<int>(members.size()), survey.time().count());
  std::vector<int> live;
  std::map<int, int> rowOf;
  for (int row = 0; row < std::ssize(members); ++row) {
    survey.read(members[row], all.trace(row));
    if (std::ranges::adjacent_find(all.trace(row), std::not_equal_to()) == all.trace(row).end()) continue;
    live.push_back(members[row]);
    rowOf[members[row]] = row;
  }
  record_.spread = Spread(survey, live);
  record_.time = survey.time();
  record_.traces.resize(record_.spread.size(), survey.time().count());
  for (int i = 0; const Receiver& receiver : record_.spread.receivers) {
    std::ranges::copy(all.trace(rowOf[receiver.trace]), record_.traces.trace(i++).begin());
  }
}

std::optional<std::string> ShotPipeline::run(const Survey& survey, int shot, const ShotOptions& options,
                                             Progress progress) {
  read(survey, shot);
  if (auto obstacle = record_.spread.obstacle(options, survey.unit())) return obstacle;
  if (options.y && record_.spread.kind != SpreadKind::Patch) {
    return phrase("Its receivers form one line, which cannot place a reflection in a volume.");
  }
  filterToSignalBand(record_, *options.frequency);
  wavefronts_.assign(record_.traces.values().size(), {});
  if (options.estimator == SlopeEstimator::Robust) {
    measureByHyperbolas(record_, options, wavefronts_, progress);
  } else {
    measureByGradients(record_, options, wavefronts_, panels_);
  }
  mapShot(record_, wavefronts_, options, mapped_);
  return std::nullopt;
}

}  // namespace nipwave::shots
