#include "app/gui/views/anisotropy/studies.hpp"

#include "nipwave/anisotropy/scan.hpp"

namespace nipwave::gui {

std::vector<vti::EventPick> GatherStudy::picks() const {
  std::vector<vti::EventPick> list;
  list.reserve(analysis.events.size());
  for (const vti::Event& event : analysis.events) {
    const vti::Moveout moveout = event.adjusted.value_or(event.reflection.track.moveout);
    list.push_back({moveout.t0, moveout.vNmo, event.adjusted ? moveout.eta : absent});
  }
  return list;
}

std::shared_ptr<const GatherStudy> studyGather(const Survey& survey, const vti::EtaOptions& options,
                                               const LayeredModel* model, Progress progress) {
  const auto study = std::make_shared<GatherStudy>();
  const vti::EtaOptions& filled = study->options = resolved(options, survey);
  study->gather =
      vti::supergather(survey, vti::cmpNumbered(survey, *filled.cdp), *filled.supergather, *filled.maxOffset);
  const vti::FineGather fine(study->gather, *filled.frequency);
  study->spectrum = velocitySpectrum(fine, filled, survey.unit(), progress.part(0.1, 0.3));
  study->analysis = analyseGather(fine, study->gather.centre, filled, model, progress.part(0.3, 0.9));
  for (const vti::Event& event : study->analysis.events) {
    progress.checkpoint();
    study->maps.push_back(semblanceMap(fine, event.reflection.track, filled, survey.unit()));
    study->comparisons.push_back(compareEstimators(event, filled));
  }
  return study;
}

}  // namespace nipwave::gui
