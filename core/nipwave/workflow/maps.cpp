#include "nipwave/workflow/maps.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/maps/crossing_trace.hpp"
#include "nipwave/maps/levelling.hpp"
#include "nipwave/maps/line_misties.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "nipwave/workflow/steps/picks.hpp"
#include "nipwave/workflow/wells.hpp"

namespace nipwave {
namespace {

std::vector<FaultCut> cutsOn(const AtlasLine& line, std::span<const Fault> faults) {
  std::vector<FaultCut> cuts;
  for (const Fault& fault : faults) {
    for (const MappedHorizon& horizon : line.horizons) {
      double nearest = Interval::infinity, x = 0;
      for (const Point point : horizon.times.points) {
        const double distance = std::abs(fault.xAt(point.z).value_or(absent) - point.x);
        if (distance < nearest) std::tie(nearest, x) = std::pair(distance, *fault.xAt(point.z));
      }
      // A horizon's picks end a few traces short of its fault.
      constexpr double reach = 0.03;
      if (nearest < reach * (line.course.back().x - line.course.front().x))
        cuts.push_back({fault.name, horizon.name, placeOf(stationAt(line.course, x)), fault.colour});
    }
  }
  return cuts;
}

/// `lift` is what to add to the line's z.
void addHorizons(AtlasLine& mapped, const Project& line, double lift) {
  Result model = line.activeResult("model") ? *line.activeResult("model") : Result();
  if (model.text) readValue(model);
  const double v0 = surfaceVelocityOfPicks(line);
  std::optional<HorizonMigrator> migrator;
  if (model.value && !line.horizons.empty()) migrator.emplace(*model.as<VelocityModel>(), v0);
  for (const Horizon& horizon : line.horizons)
    mapped.horizons.push_back(
        {horizon.name, levelsInTime(horizon), migrator ? migrator->levelsOf(horizon) : HorizonLevels()});
  mapped.cuts = cutsOn(mapped, line.faults);
  for (MappedHorizon& horizon : mapped.horizons) {
    for (Point& point : horizon.depths.points) point.z += lift;
    for (Point& point : horizon.times.points)
      point.z += v0 > 0 ? 2 * (stationAt(mapped.course, point.x).z + lift) / v0 : 0;
  }
}

void findCrossings(Atlas& atlas) {
  for (int line = 0; line < std::ssize(atlas.lines); ++line) {
    for (int other = line + 1; other < std::ssize(atlas.lines); ++other) {
      for (const Intersection& where : intersectionsOf(atlas.lines[line].course, atlas.lines[other].course))
        atlas.crossings.push_back({line, other, where});
    }
  }
}

std::vector<double> datumLifts(const Atlas& atlas) {
  std::vector<LineDifference> grounds;
  grounds.reserve(atlas.crossings.size());
  for (const auto& [line, other, where, stacks] : atlas.crossings) {
    grounds.push_back(
        {line, other,
         stationAt(atlas.lines[other].course, where.otherX).z - stationAt(atlas.lines[line].course, where.x).z});
  }
  return levelled(static_cast<int>(atlas.lines.size()), grounds, 0);
}

}  // namespace

Atlas atlasOf(const Project& project, Progress progress) {
  Atlas atlas{unitOf(project)};
  if (const std::string own = georeferenceOf(project).projection; own != "local" && own != "utm")
    atlas.projection = own;
  const std::vector<const Project*> lines = project.allLines();
  for (const Project* line : lines)
    atlas.lines.push_back({nameOfLine(*line), line->course.empty() ? courseOf(stationsOf(*line)) : line->course});
  if (atlas.lines.front().course.empty()) return {};
  findCrossings(atlas);
  const std::vector<double> lifts = datumLifts(atlas);
  std::vector<std::array<CrossingTrace, 2>> traces(atlas.crossings.size());
  for (int line = 0; line < std::ssize(lines); ++line) {
    progress.report(1.0 * line / std::ssize(lines));
    try {
      addHorizons(atlas.lines[line], *lines[line], lifts[line]);
      const auto stack = atlas.crossings.empty() ? nullptr : stackOfLine(*lines[line]);
      for (size_t i = 0; stack && i < traces.size(); ++i) {
        if (atlas.crossings[i].line == line) traces[i][0] = crossingTraceAt(*stack, atlas.crossings[i].where.x);
        if (atlas.crossings[i].other == line) traces[i][1] = crossingTraceAt(*stack, atlas.crossings[i].where.otherX);
      }
    } catch (const Error& error) {
      progress.warn(atlas.lines[line].name + ": " + error.what());
    }
  }
  for (size_t i = 0; i < traces.size(); ++i) atlas.crossings[i].stacks = alignAtCrossing(traces[i][0], traces[i][1]);
  for (const ProjectWell& stored : project.wells) {
    MappedWell& well = atlas.wells.emplace_back(MappedWell{stored.name, {headOf(project, stored)}});
    for (const TrackPoint& point : stored.files->well(atlas.unit).track) {
      if (well.track.front() + point.displacement != well.track.back())
        well.track.push_back(well.track.front() + point.displacement);
    }
  }
  return atlas;
}

Parameters parametersOf(MapOptions& options) {
  return {{.key = "domain",
           .field = choice(options.domain, {{"time", phrase("Time")}, {"depth", phrase("Depth")}}),
           .label = phrase("Values"),
           .help = phrase("Times on the stacks, or depths in each line's model.")},
          {.key = "spread",
           .field = &options.spread,
           .label = phrase("Spread misties"),
           .help = phrase("Move each line's values by a constant, so that the lines agree best where they cross.")},
          {.key = "reference",
           .field = &options.reference,
           .label = phrase("Fixed line"),
           .help = phrase("The line that is not moved. Without one, the corrections sum to zero.")},
          {.key = "cell",
           .field = &options.cell,
           .label = phrase("Cell"),
           .help = phrase("The distance between the grid's nodes; about 120 along its longer side if not given."),
           .quantity = Quantity::Length,
           .limits = positive},
          {.key = "projection",
           .field = &options.projection,
           .label = phrase("Projection"),
           .help = phrase("That of the map's coordinates, such as EPSG:31983. GeoJSON needs it."),
           .advanced = true}};
}

int referenceIn(const Atlas& atlas, const MapOptions& options) {
  if (options.reference.empty()) return -1;
  std::vector<std::string> names;
  std::ranges::transform(atlas.lines, std::back_inserter(names), &AtlasLine::name);
  const auto found = std::ranges::find(names, options.reference);
  if (found == names.end())
    throw UsageError(phrase("The project has no line '%1'. It has: %2.", options.reference, joined(names, ", ")));
  return static_cast<int>(found - names.begin());
}

std::vector<MapSample> horizonSamples(const Atlas& atlas, const std::string& horizon, const MapOptions& options) {
  const std::vector<std::string> names = atlas.horizonNames();
  if (std::ranges::count(names, horizon) == 0)
    throw UsageError(phrase("The project has no horizon '%1'. It has: %2.", horizon, joined(names, ", ")));
  const std::vector<double> corrections =
      options.spread ? horizonCorrections(atlas, horizon, options.domain, referenceIn(atlas, options))
                     : std::vector<double>();
  std::vector<MapSample> samples = samplesOf(atlas, horizon, options.domain, corrections);
  if (samples.empty()) throw Error(phrase("%1 has no depths, as no line that has it has a model.", horizon));
  return samples;
}

void writeTiedStacks(const std::filesystem::path& folder, const Project& project, const Atlas& atlas, int reference,
                     Progress progress) {
  const std::vector<LineOffset> corrections = lineCorrections(atlas, reference);
  OutputFolder output(folder);
  for (int i = 0; i < std::ssize(atlas.lines); ++i) {
    progress.report(1.0 * i / std::ssize(atlas.lines));
    const Project& line = lineNamed(project, atlas.lines[i].name);
    const auto stack = stackOfLine(line);
    if (!stack || stack->domain() != Domain::Time) continue;
    const auto& [time, phase, depth] = corrections[i];
    Section tied = stack->blank();
    for (int trace = 0; trace < tied.traceCount(); ++trace)
      std::ranges::copy(shiftedAndRotated(stack->trace(trace), tied.vertical(), time, phase),
                        tied.trace(trace).begin());
    const std::string name = harmlessFileName(atlas.lines[i].name) + "-tied.sgy";
    for (const Project* each : project.allLines()) refuseToReplace(folder / name, each->line.path);
    writeSection(output / name, tied,
                 {"Stack, tied to the lines that cross it",
                  line.line.origin(),
                  {{"shift", roundedText(time, 4)}, {"phase", roundedText(phase, 4)}}});
  }
  output.commit();
}

}  // namespace nipwave
