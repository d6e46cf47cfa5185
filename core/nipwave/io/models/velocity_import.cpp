#include "nipwave/io/models/velocity_import.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/io/traces/trace_index.hpp"

namespace nipwave {
namespace {

/// In metres a second: from dry soil to the upper mantle.
constexpr Interval earthlyVelocities{80, 8500};

Sampling depthsOf(const Section& section, const TraceIndex& index) {
  if (section.domain() == Domain::Depth) return section.vertical();
  constexpr int segyDepthTrace = 25, suDepthTrace = 130;
  if (const int kind = index.headers.front().kind; kind != segyDepthTrace && kind != suDepthTrace) {
    throw Error(
        phrase("This grid is in time, but a model needs interval velocities in depth. Convert it to depth; or, if it "
               "is in depth already, set byte 29 of its trace headers to 25."));
  }
  // A unit of depth takes the place of a millisecond.
  const auto inDepth = [](double seconds) { return std::round(seconds * 1e9) / 1e6; };
  return {section.sampleCount(), inDepth(section.vertical().step()), inDepth(section.vertical().first())};
}

/// Gives the air above each trace the velocity of the ground, and returns the depth of that.
std::vector<double> fillAir(Section& section, const Sampling& depths) {
  std::vector<double> ground;
  for (int i = 0; i < section.traceCount(); ++i) {
    const std::span<float> trace = section.trace(i);
    const auto rock = std::ranges::find_if(trace, [](float velocity) { return velocity > 0; });
    const auto hole =
        rock == trace.end() ? trace.begin() : std::find_if(rock, trace.end(), [](float v) { return !(v > 0); });
    if (hole != trace.end()) {
      throw Error(
          phrase("The grid has a hole: at x = %1, z = %2 its velocity is %3. Fill the holes, and export it again.",
                 section.x(i), depths.at(static_cast<double>(hole - trace.begin())), *hole));
    }
    std::fill(trace.begin(), rock, *rock);
    ground.push_back(rock == trace.begin() ? 0 : depths.at(static_cast<double>(rock - trace.begin()) - 0.5));
  }
  return ground;
}

void requireEarthlyVelocities(const Section& section, LengthUnit unit) {
  const double typical = median({section.values().begin(), section.values().end()});
  if (earthlyVelocities.contains(typical * metresPer(unit))) return;
  throw Error(
      phrase("The grid's typical value is %1, which is no velocity in %2/s. It seems to be in another unit, or not to "
             "hold velocities. Convert it to %2/s.",
             typical, symbol(unit)));
}

/// Traces that are not evenly spaced are interpolated to their median spacing.
NodeGrid evenGrid(const Section& section, const Sampling& depths) {
  const int last = section.traceCount() - 1;
  for (int i = 0; i < last; ++i) {
    if (section.x(i + 1) > section.x(i)) continue;
    throw Error(phrase("The grid has two traces at x = %1. Give each trace its position at byte 181.", section.x(i)));
  }
  const double length = section.x(last) - section.x(0);
  const int spans = static_cast<int>(std::min(std::round(length / section.spacing()), 16.0 * last));
  NodeGrid grid{{spans + 1, spans > 0 ? length / spans : 1, section.x(0)}, depths, NodeGrid::Interpolation::Linear};
  grid.values.reserve(grid.nodeCount());
  for (int column = 0, left = 0; column <= spans; ++column) {
    const double x = grid.x.at(column);
    while (left + 1 < last && section.x(left + 1) <= x) ++left;
    const int right = std::min(left + 1, last);
    const double share = right > left ? (x - section.x(left)) / (section.x(right) - section.x(left)) : 0;
    for (int row = 0; row < depths.count(); ++row) {
      grid.values.push_back(
          std::lerp(section(left, row), section(right, row), std::min(static_cast<float>(share), 1.0F)));
    }
  }
  return grid;
}

}  // namespace

VelocityModel importVelocityGrid(const std::filesystem::path& file, std::optional<LengthUnit> lineUnit) {
  const TraceIndex index = indexTraces(std::span(&file, 1), {}, {});
  Section section = readSection(file);
  try {
    VelocityModel model;
    model.unit = index.unit.value_or(lineUnit.value_or(LengthUnit::Metre));
    const Sampling depths = depthsOf(section, index);
    if (lineUnit) requireUnit(model, *lineUnit);
    std::vector<double> ground = fillAir(section, depths);
    requireEarthlyVelocities(section, model.unit);
    model.grid = evenGrid(section, depths);
    if (ground.size() > 1 && std::ranges::any_of(ground, [](double z) { return z != 0; })) {
      std::vector<double> x(ground.size());
      std::ranges::transform(section.stations(), x.begin(), &Station::x);
      model.ground.emplace(std::move(x), std::move(ground));
    }
    validate(model);
    return model;
  } catch (const Error& error) {
    throw Error(file.string() + ": " + error.what());
  }
}

}  // namespace nipwave
