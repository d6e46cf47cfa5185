#include <cmath>

#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/seismic/trace_list.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace nipwave::test {
namespace {

/// Between them, these have a field of every type.
struct Fields {
  ImportOptions import;
  ConditioningOptions conditioning;
  std::optional<Sampling> grid;
  std::optional<int> count;
  bool flag = false;
};

Parameters parametersOf(Fields& fields) {
  Parameters all{{"grid", &fields.grid}, {"count", &fields.count}, {"flag", &fields.flag}};
  std::ranges::copy(parametersOf(fields.import), std::back_inserter(all));
  std::ranges::copy(parametersOf(fields.conditioning), std::back_inserter(all));
  return all;
}

Survey smallLine() {
  constexpr int samples = 32;
  std::vector<TraceGeometry> traces;
  for (int shot = 1; shot <= 3; ++shot) {
    for (int channel = 0; channel < 3; ++channel)
      traces.push_back({{50.0 * shot}, {50.0 * (shot + channel)}, shot, 2 * (shot - 1) + channel});
  }
  std::vector<Station> stations(7);
  for (int cmp = 0; cmp < 7; ++cmp) stations[cmp] = {cmp + 1, 50.0 + 25 * cmp};
  const auto ones = tracesInMemory(std::vector<float>(traces.size() * samples, 1));
  return {"line", Sampling(samples, 0.004), LengthUnit::Metre, stations, traces, ones};
}

}  // namespace

// Each line is KEY=VALUE, as a flag or a project gives them.
void fuzz(std::string_view bytes) {
  static const Survey line = smallLine();
  Settings settings;
  for (const std::string_view row : split(bytes, '\n')) {
    if (const size_t mark = row.find('='); mark != std::string_view::npos)
      settings.emplace(row.substr(0, mark), row.substr(mark + 1));
  }
  allowingErrors([&] {
    Fields fields;
    assign(parametersOf(fields), settings);
    ensure(!settingsOf(parametersOf(fields)).empty(), "settings can be written");
    const std::vector<bool> killed = listedTraces(fields.conditioning.kill, line);
    ensure(listedTraces(traceList(killed, line), line) == killed, "a list of traces reads back");
    const Section gather = conditioned(line, fields.conditioning).cmpGather(1);
    ensure(std::ranges::all_of(gather.values(), [](float value) { return std::isfinite(value); }),
           "samples are finite");
  });
}

}  // namespace nipwave::test
