#include "nipwave/io/models/velocity_export.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/horizons/placement.hpp"
#include "nipwave/horizons/smoothing.hpp"
#include "nipwave/horizons/unfolding.hpp"
#include "nipwave/io/tables/table_cells.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/io/traces/su_writer.hpp"

namespace nipwave {
namespace {

constexpr double mostGridSamples = 5e8;

/// From `range.low` to just past `range.high`, in at most about 500 steps of 1, 2 or 5 times a power of ten.
Sampling roundSampling(Interval range) {
  const double rough = std::max(range.length(), 1.0) / 500, decade = std::pow(10, std::floor(std::log10(rough)));
  const double step = decade * (rough <= decade ? 1 : rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10);
  return {static_cast<int>(std::ceil(range.length() / step)) + 1, step, range.low};
}

Sampling verticalAxis(const VelocityModel& model, const VelocityGridOptions& options) {
  const bool depth = options.domain == Domain::Depth;
  if (depth ? options.t : options.z)
    throw UsageError(phrase("A grid in depth takes depths (z), and a grid in time takes times (t). Check the domain."));
  const double floor = model.usefulDepth(1.2);
  if (depth) return options.z.value_or(roundSampling({0, floor}));
  return options.t.value_or(
      Sampling::covering({0, VerticalProfile(model, model.xRange().centre()).twoWayTime(floor)}, 0.004));
}

std::vector<Station> gridStations(Sampling x, std::span<const Station> line) {
  std::vector<Station> stations(x.count());
  for (int i = 0; i < x.count(); ++i) {
    stations[i] = {i + 1, x.at(i), x.at(i)};
    if (line.empty()) continue;
    const MapPick place = onMap({x.at(i)}, line);
    stations[i] = {static_cast<int>(place.cdp), x.at(i), place.easting, place.northing};
  }
  return stations;
}

/// Every so many, and the last.
std::vector<Station> analysisStations(std::span<const Station> stations, const VelocityFunctionOptions& options) {
  if (stations.empty()) throw Error(phrase("Stacking velocities are listed by CDP number, so they need the line."));
  std::vector<Station> chosen;
  for (size_t i = 0; i + 1 < stations.size(); i += std::max(options.every, 1)) chosen.push_back(stations[i]);
  chosen.push_back(stations.back());
  return chosen;
}

}  // namespace

Parameters parametersOf(VelocityGridOptions& options) {
  return {
      {"domain", choice(options.domain, {{"time", phrase("Time")}, {"depth", phrase("Depth")}}), phrase("Domain"),
       phrase("Whether a velocity grid is sampled in depth or in vertical two-way time.")},
      {"kind",
       choice(options.kind, {{"interval", phrase("Interval")}, {"rms", phrase("RMS")}, {"average", phrase("Average")}}),
       phrase("Velocity"), phrase("Which velocity the grid holds.")},
      {"x", &options.x, phrase("Positions"), phrase("The grid's traces. By default, the line's CMPs."),
       Quantity::Length},
      {"z", &options.z, phrase("Depths"), phrase("The samples of a grid in depth."), Quantity::Length, notNegative},
      {"t", &options.t, phrase("Times"), phrase("The samples of a grid in time."), Quantity::Time, notNegative},
  };
}

Section exportedGrid(const VelocityModel& model, std::span<const Station> stations,
                     const VelocityGridOptions& options) {
  const Sampling vertical = verticalAxis(model, options), x = options.x.value_or(roundSampling(model.xRange()));
  const bool onCmps = !options.x && !stations.empty();
  const double samples = static_cast<double>(vertical.count()) * (onCmps ? std::ssize(stations) : x.count());
  if (samples > mostGridSamples) throw Error(phrase("The grid would have %1 samples. Use longer steps.", samples));
  auto traces = onCmps ? std::vector(stations.begin(), stations.end()) : gridStations(x, stations);
  Section grid = velocityGrid(model, std::move(traces), vertical, options.domain, options.kind);
  if (!std::ranges::all_of(grid.values(), [](float velocity) { return velocity > 0 && std::isfinite(velocity); }))
    throw Error(phrase("A layer's gradient takes the velocity to zero within the grid. Make the grid smaller."));
  return grid;
}

void writeVelocityGrid(const std::filesystem::path& path, const VelocityModel& model, std::span<const Station> stations,
                       const VelocityGridOptions& options, const std::string& input) {
  const Section grid = exportedGrid(model, stations, options);
  if (lowerCase(path.extension().string()) == ".su") {
    writeSu(path, grid);
  } else {
    writeSection(path, grid, {"Velocity in " + symbol(Quantity::Velocity, model.unit), input, toSettings(options)});
  }
}

Parameters parametersOf(VelocityFunctionOptions& options) {
  return {{"every", &options.every, phrase("CMP step"), phrase("Stacking velocities are listed at every so many CMPs."),
           Quantity::None, Interval{1, 1e6}}};
}

std::vector<VelocityFunction> stackingVelocities(const VelocityModel& model, std::span<const Station> stations,
                                                 const VelocityFunctionOptions& options) {
  std::vector<VelocityFunction> functions;
  for (const Station& station : analysisStations(stations, options)) {
    const VerticalProfile profile(model, station.x);
    VelocityFunction& function =
        functions.emplace_back(VelocityFunction{station.cdp, {{0, profile.rmsVelocity(model.groundAt(station.x))}}});
    for (const Layer& layer : model.layers)
      if (const double z = layer.base.depthAt(station.x); z > model.groundAt(station.x))
        function.velocities.emplace(profile.twoWayTime(z), profile.rmsVelocity(z));
    if (!model.grid) continue;
    constexpr int mostTimes = 100;
    const double end = profile.twoWayTime(model.deepest()), step = std::max(0.1, end / mostTimes);
    for (int i = 1; i * step <= end; ++i)
      function.velocities.emplace(i * step, profile.rmsVelocity(profile.depthAt(i * step)));
  }
  return functions;
}

std::vector<VelocityFunction> stackingVelocities(std::span<const Horizon> horizons, double v0,
                                                 std::span<const Station> stations,
                                                 const VelocityFunctionOptions& options) {
  if (!(v0 > 0)) throw Error(phrase("NMO velocities from picks need v0, the velocity that their attributes refer to."));
  const auto chosen = analysisStations(stations, options);
  const double reach = stationSpacing(stations) / 2;
  std::map<int, VelocityFunction> byStation;
  for (const Horizon& horizon : horizons) {
    // NMO has one velocity for each time, so of a bow-tie's branches only the first arrival is listed.
    std::map<int, Pick> earliest;
    for (const Pick& pick : smoothed(picksAt(horizon, unfoldingOrder(horizon)))) {
      const int station = nearestStation(chosen, pick.x);
      if (std::abs(chosen[station].x - pick.x) > reach || !(pick.kNip > 0 && pick.t0 > 0 && std::abs(pick.beta) < 90))
        continue;
      Pick& held = earliest.try_emplace(station, pick).first->second;
      if (pick.t0 < held.t0) held = pick;
    }
    for (const auto& [station, pick] : earliest) {
      byStation[station].cdp = chosen[station].cdp;
      byStation[station].velocities[pick.t0] = std::sqrt(2 * v0 / (pick.t0 * pick.kNip)) / std::cos(radians(pick.beta));
    }
  }
  std::vector<VelocityFunction> functions;
  functions.reserve(byStation.size());
  for (auto& [station, function] : byStation) functions.push_back(std::move(function));
  return functions;
}

std::string sunmoParameters(std::vector<VelocityFunction> functions) {
  if (functions.empty())
    throw Error(phrase("No pick with beta and K_NIP lies on the chosen CMPs. Pick on a CRS stack."));
  std::ranges::sort(functions, {}, &VelocityFunction::cdp);
  if (const auto twice = std::ranges::adjacent_find(functions, {}, &VelocityFunction::cdp); twice != functions.end())
    throw Error(phrase("The line has CDP %1 more than once, so velocities cannot be listed by CDP.", twice->cdp));
  std::vector<std::string> cdps;
  std::string lines;
  for (const VelocityFunction& function : functions) {
    cdps.push_back(std::to_string(function.cdp));
    std::vector<std::string> times, velocities;
    for (const auto& [time, velocity] : function.velocities) {
      if (!times.empty() && times.back() == fixedText(time, 4)) continue;  // sunmo refuses a repeated time
      times.push_back(fixedText(time, 4));
      velocities.push_back(fixedText(velocity, 1));
    }
    lines.append("tnmo=").append(joined(times, ",")).append("\nvnmo=").append(joined(velocities, ",")).append("\n");
  }
  return std::string("cdp=").append(joined(cdps, ",")).append("\n").append(lines);
}

}  // namespace nipwave
