#include "nipwave/io/models/stacking_velocities.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/storage/encoding.hpp"
#include "nipwave/io/storage/files.hpp"

namespace nipwave {
namespace {

constexpr size_t mostSunmoValues = 2'000'000;

/// Each "key=value,value..." of the text, in order. A list may go on over blanks and lines; other words end it.
std::map<std::string, std::vector<std::vector<double>>> sunmoLists(std::string_view text, const std::string& name) {
  std::map<std::string, std::vector<std::vector<double>>> lists;
  std::vector<double>* open = nullptr;
  size_t values = 0;
  for (int number = 1; !text.empty(); ++number) {
    std::string line(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    line.erase(std::min(line.find('#'), line.size()));
    std::ranges::replace_if(
        line, [](char letter) { return std::string_view(",\t\\\"'").find(letter) != std::string_view::npos; }, ' ');
    for (std::string_view rest = trimmed(line); !rest.empty();) {
      std::string_view word = rest.substr(0, rest.find(' '));
      rest = trimmed(rest.substr(word.size()));
      if (const size_t mark = word.find('='); mark != std::string_view::npos) {
        const std::string key(word.substr(0, mark));
        open = key == "cdp" || key == "tnmo" || key == "vnmo" ? &lists[key].emplace_back() : nullptr;
        word.remove_prefix(mark + 1);
      }
      if (++values > mostSunmoValues) throw Error(phrase("%1 is past the limit of %2 values.", name, mostSunmoValues));
      if (!open || word.empty()) continue;
      const auto value = parseNumber(word);
      if (!value || std::abs(*value) > 1e9)
        throw Error(phrase("%1: line %2: %3", name, number, phrase("'%1' is not a number.", word.substr(0, 40))));
      open->push_back(*value);
    }
  }
  return lists;
}

/// The interval velocity above each base, by the base's depth.
std::map<double, double> dixLayers(const VelocityFunction& function, const std::string& name) {
  std::map<double, double> layers;
  double depth = 0;
  double timeAbove = 0;
  double momentAbove = 0;
  for (const auto& [time, velocity] : function.velocities) {
    if (time == 0) continue;
    const double moment = velocity * velocity * time;
    if (moment <= momentAbove) {
      throw Error(
          phrase("%1: at CDP %2 the velocity falls so fast from %3 s to %4 s that no layer can explain it. Mend "
                 "or remove one of those picks.",
                 name, function.cdp, timeAbove, time));
    }
    const double interval = std::sqrt((moment - momentAbove) / (time - timeAbove));
    depth += interval * (time - timeAbove) / 2;
    layers[depth] = interval;
    std::tie(timeAbove, momentAbove) = std::pair(time, moment);
  }
  // One velocity at time zero holds throughout.
  if (layers.empty()) layers[function.velocities.begin()->second] = function.velocities.begin()->second;
  return layers;
}

/// Between the stations with the nearest numbers, or in line with the last two.
double xOfCdp(int cdp, const std::map<int, double>& positions) {
  if (positions.size() == 1) return positions.begin()->second + (static_cast<double>(cdp) - positions.begin()->first);
  auto after = positions.lower_bound(cdp);
  if (after == positions.end()) --after;
  if (after == positions.begin()) ++after;
  const auto before = std::prev(after);
  return std::lerp(before->second, after->second,
                   (static_cast<double>(cdp) - before->first) / (static_cast<double>(after->first) - before->first));
}

}  // namespace

bool looksLikeSunmoParameters(std::string_view bytes) {
  const std::string_view opening = bytes.substr(0, size_t{1} << 16);
  return opening.find("vnmo=") != std::string_view::npos && opening.find('\0') == std::string_view::npos &&
         !trimmed(opening).starts_with('{');
}

std::vector<VelocityFunction> parseSunmoParameters(std::string_view bytes, const std::string& name) {
  auto lists = sunmoLists(decodeText(bytes, name).utf8, name);
  const auto& velocities = lists["vnmo"];
  auto& times = lists["tnmo"];
  std::vector<double> cdps;
  for (const std::vector<double>& list : lists["cdp"]) cdps.insert(cdps.end(), list.begin(), list.end());
  if (velocities.size() == 1 && cdps.empty()) cdps = {0};
  if (velocities.size() == 1 && times.empty()) times = {{0}};
  if (velocities.empty() || times.size() != velocities.size() || cdps.size() != velocities.size()) {
    throw Error(phrase("%1 has %2 CDPs, %3 lists tnmo and %4 lists vnmo. Give one list of each for every CDP.", name,
                       cdps.size(), times.size(), velocities.size()));
  }
  std::vector<VelocityFunction> functions;
  for (size_t i = 0; i < cdps.size(); ++i) {
    VelocityFunction& function = functions.emplace_back(VelocityFunction{static_cast<int>(cdps[i])});
    constexpr double latestTime = 60;
    const bool sound = !times[i].empty() && times[i].size() == velocities[i].size() && times[i].front() >= 0 &&
                       times[i].back() <= latestTime &&
                       std::ranges::adjacent_find(times[i], std::greater_equal()) == times[i].end() &&
                       std::ranges::min(velocities[i]) >= 10;
    if (!sound) {
      throw Error(
          phrase("%1: at CDP %2, tnmo must ascend, in seconds, and vnmo must hold a velocity for each time, in "
                 "m/s or ft/s.",
                 name, function.cdp));
    }
    for (size_t j = 0; j < times[i].size(); ++j) function.velocities[times[i][j]] = velocities[i][j];
  }
  std::ranges::stable_sort(functions, {}, &VelocityFunction::cdp);
  return functions;
}

VelocityModel dixModel(std::span<const VelocityFunction> functions, std::span<const Station> stations, LengthUnit unit,
                       const std::string& name) {
  if (stations.empty()) throw Error(phrase("Stacking velocities are listed by CDP number, so they need the line."));
  std::map<int, double> positions;
  for (const Station& station : stations) positions[station.cdp] = station.x;
  if (functions.size() > 1 &&
      (functions.back().cdp < positions.begin()->first || functions.front().cdp > positions.rbegin()->first)) {
    throw Error(phrase("%1 misses the line: its CDPs run from %2 to %3, and the line's from %4 to %5.", name,
                       functions.front().cdp, functions.back().cdp, positions.begin()->first,
                       positions.rbegin()->first));
  }
  std::map<double, std::map<double, double>> columns;
  double deepest = 1;
  for (const VelocityFunction& function : functions) {
    const auto& layers = columns[xOfCdp(function.cdp, positions)] = dixLayers(function, name);
    deepest = std::max(deepest, layers.rbegin()->first);
  }
  const auto velocityIn = [](const std::map<double, double>& layers, double depth) {
    const auto base = layers.upper_bound(depth);
    return base == layers.end() ? layers.rbegin()->second : base->second;
  };
  constexpr int mostColumns = 500;
  constexpr int rows = 601;
  const int spans = static_cast<int>(std::clamp<std::ptrdiff_t>(std::ssize(stations) - 1, 1, mostColumns));
  NodeGrid grid{{spans + 1, std::max(stations.back().x - stations.front().x, 1.0) / spans, stations.front().x},
                {rows, 1.2 * deepest / (rows - 1)},
                NodeGrid::Interpolation::Linear};
  grid.values.resize(grid.nodeCount());
  for (int node = 0; node < grid.nodeCount(); ++node) {
    const auto [x, z] = grid.position(node);
    const auto beyond = columns.upper_bound(x);
    const auto left = beyond == columns.begin() ? beyond : std::prev(beyond);
    const auto right = beyond == columns.end() ? left : beyond;
    const double share = left == right ? 0 : (x - left->first) / (right->first - left->first);
    grid.values[node] = static_cast<float>(std::lerp(velocityIn(left->second, z), velocityIn(right->second, z), share));
  }
  VelocityModel model;
  model.grid = std::move(grid);
  model.unit = unit;
  return model;
}

std::optional<std::vector<VelocityFunction>> stackingVelocitiesIn(const std::filesystem::path& path) {
  constexpr std::uintmax_t mostBytes = 16'000'000;
  std::error_code irregular;
  if (std::filesystem::file_size(path, irregular) > mostBytes || irregular) return {};
  const std::string bytes = readFile(path);
  if (!looksLikeSunmoParameters(bytes)) return {};
  return parseSunmoParameters(bytes, path.string());
}

VelocityModel readModelAlong(const std::filesystem::path& path, std::span<const Station> stations,
                             std::optional<LengthUnit> unit) {
  const auto functions = stackingVelocitiesIn(path);
  if (!functions) return readVelocityModel(path, unit);
  if (stations.empty()) throw Error(phrase("%1: stacking velocities need a line, to place their CDPs.", path.string()));
  return dixModel(*functions, stations, unit.value_or(LengthUnit::Metre), path.string());
}

}  // namespace nipwave
