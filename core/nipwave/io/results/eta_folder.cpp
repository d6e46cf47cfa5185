#include "nipwave/io/results/eta_folder.hpp"

#include "nipwave/io/results/eta_files.hpp"
#include "nipwave/io/results/json_fields.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/survey_reader.hpp"

namespace nipwave {

void fields(auto& archive, Station& station) {
  archive("cdp", station.cdp)("x", station.x)("easting", station.easting)("northing", station.northing)("z", station.z);
}

namespace vti {

void fields(auto& archive, Moveout& moveout) { archive("t0", moveout.t0)("v_nmo", moveout.vNmo)("eta", moveout.eta); }
void fields(auto& archive, Measure& measure) { archive("value", measure.value)("margin", measure.margin); }
void fields(auto& archive, TimePick& pick) { archive("offset", pick.offset)("time", pick.time)("weight", pick.weight); }

void fields(auto& archive, Reflection& reflection) {
  archive("moveout", reflection.track.moveout)("dip", reflection.track.dip)("picks", reflection.picks);
  archive("stacked", reflection.sums.stacked)("total", reflection.sums.total)("count", reflection.sums.count);
  archive("extent", reflection.extent)("near_share", reflection.nearShare);
}

void fields(auto& archive, Estimate& estimate) {
  archive("method", estimate.method)("verdict", estimate.verdict)("iterations", estimate.iterations);
  archive("t0", estimate.t0)("v_nmo", estimate.vNmo)("eta", estimate.eta);
}

void fields(auto& archive, Event& event) {
  archive("name", event.name)("reflection", event.reflection)("estimate", event.estimate);
  archive("hyperbola", event.hyperbola)("adjusted", event.adjusted)("layering_eta", event.layeringEta);
  archive("above", event.above)("interval_v_nmo", event.interval.vNmo)("interval_eta", event.interval.eta);
}

void fields(auto& archive, GatherAnalysis& gather) {
  archive("station", gather.station)("events", gather.events)("modelled", gather.modelled)("notes", gather.notes);
}

}  // namespace vti

namespace {

constexpr const char* studyFileName = "study.json";
constexpr const char* nmoStackFileName = "nmo-stack.sgy";

struct StoredStudy {
  Settings options;
  vti::LineAnalysis gathers;
  LengthUnit unit = LengthUnit::Metre;
};

void fields(auto& archive, StoredStudy& study) {
  archive("options", study.options)("gathers", study.gathers)("unit", study.unit);
}

}  // namespace

void writeLineStudy(const std::filesystem::path& folder, const vti::LineStudy& study, const std::string& input) {
  OutputFolder output(folder);
  const Settings options = toSettings(study.options);
  writeFile(output / studyFileName, fieldsText(StoredStudy{options, study.analysis, study.unit}));
  writeFile(output / "eta.csv", etaTableText(study.analysis, study.unit));
  output.supersede(nmoStackFileName);
  if (!study.stack.empty()) {
    writeSection(output / nmoStackFileName, study.stack, {"Nonhyperbolic NMO stack", input, options});
  }
  output.commit(input);
}

vti::LineStudy readLineStudy(const std::filesystem::path& folder, Progress progress) {
  const std::string file = folder / studyFileName;
  auto stored = parseFields<StoredStudy>(readFile(file), file);
  vti::LineStudy study{fromSettings<vti::EtaOptions>(stored.options), std::move(stored.gathers)};
  study.unit = stored.unit;
  if (std::error_code missing; std::filesystem::exists(folder / nmoStackFileName, missing)) {
    study.stack = readSection(folder / nmoStackFileName, {}, progress);
  }
  return study;
}

}  // namespace nipwave
