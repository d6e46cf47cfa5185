#include "nipwave/api/trace_file.hpp"

#include <cstdlib>
#include <fstream>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/traces/segy_output.hpp"

namespace nipwave::api {
namespace {

struct TraceColumn {
  const char* name;
  std::vector<double> Traces::* values;
  segy::Field<std::int32_t> word;
  enum Scale { Coordinate, Elevation, Whole } scale;
};

constexpr std::array<TraceColumn, 8> traceColumns{{
    {"source_x", &Traces::sourceX, segy::trace::sourceX, TraceColumn::Coordinate},
    {"receiver_x", &Traces::receiverX, segy::trace::receiverX, TraceColumn::Coordinate},
    {"source_y", &Traces::sourceY, segy::trace::sourceY, TraceColumn::Coordinate},
    {"receiver_y", &Traces::receiverY, segy::trace::receiverY, TraceColumn::Coordinate},
    {"source_elevation", &Traces::sourceElevation, segy::trace::sourceElevation, TraceColumn::Elevation},
    {"receiver_elevation", &Traces::receiverElevation, segy::trace::receiverElevation, TraceColumn::Elevation},
    {"source_depth", &Traces::sourceDepth, segy::trace::sourceDepth, TraceColumn::Elevation},
    {"shot", &Traces::shot, segy::trace::shot, TraceColumn::Whole},
}};

void checkColumn(const TraceColumn& column, const Traces& traces) {
  const std::vector<double>& values = traces.*column.values;
  if (values.size() != traces.sourceX.size() && (!values.empty() || column.values == &Traces::receiverX)) {
    throw UsageError(phrase("%1 has %2 values for %3 traces.", column.name, values.size(), traces.sourceX.size()));
  }
  const auto bad = std::ranges::find_if(values, [&](double value) {
    return !(std::abs(value) < 2e9) || (column.scale == TraceColumn::Whole && value != std::round(value));
  });
  if (bad != values.end()) {
    throw UsageError(phrase("%1[%2] cannot be %3.", column.name, bad - values.begin(), std::to_string(*bad)));
  }
}

Sampling checkedTimes(const Traces& traces) {
  const size_t count = traces.sourceX.size();
  if (count == 0 || traces.values.size() < 2 * count || traces.values.size() % count != 0) {
    throw UsageError(phrase("%1 samples do not make %2 traces of two samples or more.", traces.values.size(), count));
  }
  if (!(traces.interval > 0 && traces.interval < 1) || !std::isfinite(traces.firstTime)) {
    throw UsageError(phrase("The sample interval and the first time are in seconds, such as 0.004 and 0."));
  }
  for (const TraceColumn& column : traceColumns) checkColumn(column, traces);
  const auto samples = static_cast<std::ptrdiff_t>(traces.values.size() / count);
  const auto bad = std::ranges::find_if(traces.values, [](float value) { return !std::isfinite(value); });
  if (bad != traces.values.end()) {
    const auto index = bad - traces.values.begin();
    throw UsageError(phrase("samples[%1, %2] is NaN or infinite. Put zero where there are no data.", index / samples,
                            index % samples));
  }
  return {static_cast<int>(samples), traces.interval, traces.firstTime};
}

void writeTraces(const std::filesystem::path& path, const Traces& traces, const Sampling& time) {
  std::array<ScalarChoice, 3> scalars;
  for (const TraceColumn& column : traceColumns) {
    for (const double value : traces.*column.values) scalars[column.scale].include(value);
  }
  SegyOutput output(path, {"Traces given as arrays"}, {Domain::Time, time},
                    traces.feet ? LengthUnit::Foot : LengthUnit::Metre, 1);
  output.setSorting(Sorting::AsRecorded);
  output.header().set(segy::trace::coordinateScalar, scalars[TraceColumn::Coordinate].scalar());
  output.header().set(segy::trace::elevationScalar, scalars[TraceColumn::Elevation].scalar());
  for (size_t trace = 0; trace < traces.sourceX.size(); ++trace) {
    for (const auto& [name, values, word, scale] : traceColumns) {
      if (!(traces.*values).empty()) output.header().set(word, (traces.*values)[trace], scalars[scale].scalar());
    }
    output.write(traces.values.subspan(trace * time.count(), time.count()));
  }
  output.commit();
}

}  // namespace

TraceFile::TraceFile(const Traces& traces) {
  const Sampling time = checkedTimes(traces);
  std::string name = std::filesystem::temp_directory_path() / "nipwave-XXXXXX";
  if (!mkdtemp(name.data())) failToWrite(name, errno);
  folder_ = name;
  try {
    writeTraces(path(), traces, time);
  } catch (...) {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
    throw;
  }
}

TraceFile::~TraceFile() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

void TraceFile::copyTo(const std::filesystem::path& copy) const {
  std::ifstream input(path(), std::ios::binary);
  OutputFile output(copy);
  std::string block(1 << 20, '\0');
  while (input.read(block.data(), std::ssize(block)).gcount() > 0) {
    output.write(std::string_view(block).substr(0, input.gcount()));
  }
  if (!input.eof()) failToRead(path(), errno);
  output.commit();
}

}  // namespace nipwave::api
