#include "nipwave/io/traces/survey_assignment.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace nipwave::test {

// The input is a survey's files, parted by form feeds. They place records 1 to 3 of four channels, and a node's trace.
void fuzz(std::string_view bytes) {
  const ImportOptions options{.surveyText = std::string(bytes)};
  allowingErrors([&] {
    const FieldGeometry geometry = readSurvey(options);
    ensure(!csvText(stationCells(geometry)).empty() && !csvText(shotCells(geometry)).empty(), "tables can be made");
    std::vector<TraceHeader> headers(13);
    for (int i = 0; i < 13; ++i) headers[i] = {.shot = 1 + i / 4, .channel = 1 + i % 4};
    std::vector<TracePegs> pegs(13);
    pegs.back() = {7, 101, 7, 102, true};
    const std::string name = "records";
    static_cast<void>(assignPositions({name, headers, pegs}, options, {}, {}));
    for (const TraceHeader& header : headers)
      ensure(std::isfinite((header.source - header.receiver).length() + header.sourceElevation),
             "positions are finite");
  });
}

}  // namespace nipwave::test
