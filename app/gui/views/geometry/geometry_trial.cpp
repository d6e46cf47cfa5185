#include "app/gui/views/geometry/geometry_trial.hpp"

#include "app/gui/views/warning_collector.hpp"

namespace nipwave::gui {

GeometryTrial tryGeometry(const std::vector<std::filesystem::path>& paths, std::shared_ptr<const TraceIndex> records,
                          const Settings& import, Progress progress) {
  GeometryTrial trial{std::move(records)};
  WarningCollector collector(progress.part(0.4, 0.6));
  try {
    const auto options = fromSettings<ImportOptions>(import);
    if (!trial.records) {
      WarningCollector ofFiles(progress.part(0, 0.4));
      trial.records = std::make_shared<TraceIndex>(numbered(indexRecords(paths, options, Progress(ofFiles))));
    }
    trial.placed = std::make_shared<TraceIndex>(withPositions(*trial.records, options, Progress(collector)));
    trial.line = mappedLineOf(*trial.placed, options, Progress(collector));
    trial.checks = checkShots(trial.line->survey, progress.part(0.6, 1));
  } catch (const Error& error) {
    trial.line.reset();
    trial.problem = error.what();
  }
  trial.warnings = collector.warnings;
  return trial;
}

GeometryTrial tryGeometry(const Survey& line, Progress progress) {
  GeometryTrial trial{.line = MappedLine{line}, .checks = checkShots(line, progress)};
  for (const TraceGeometry& trace : line.traces())
    trial.line->places.push_back({{trace.source.x, trace.source.y}, {trace.receiver.x, trace.receiver.y}});
  return trial;
}

}  // namespace nipwave::gui
