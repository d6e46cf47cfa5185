#include "nipwave/io/tables/horizon_formats.hpp"

#include <array>
#include <ranges>

#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

/// Of the numbers that stand for no value, those that could be a time counted upwards.
bool isNegativeNull(double value) {
  return std::ranges::count(std::array{-999.0, -999.25, -999.99, -9999.0, -9999.25, -9999.99}, value) > 0;
}

/// Whether the times count upwards, as Petrel's do: most of those that are not null are below zero.
bool countsUpwards(std::span<const double> times) {
  return std::ranges::count_if(times, [](double time) {
           return time < 0 && !isNullTime(-time) && !isNegativeNull(time);
         }) > std::ranges::count_if(times, [](double time) { return time > 0 && !isNullTime(time); });
}

}  // namespace

MapHorizon& horizonNamed(std::vector<MapHorizon>& horizons, const std::string& name) {
  for (MapHorizon& horizon : horizons | std::views::reverse) {
    if (horizon.blank.name == name) return horizon;
  }
  return horizons.emplace_back(MapHorizon{{name}});
}

bool isNullTime(double value) { return !(value > -999 && value < 99999); }

void takeTimes(std::vector<MapPick>& points, double secondsPerUnit, const std::string& name, Progress progress) {
  std::vector<double> times(points.size());
  std::ranges::transform(points, times.begin(), [](const MapPick& point) { return point.pick.t0; });
  const double sign = countsUpwards(times) ? -1 : 1;
  if (sign < 0)
    progress.warn(phrase("%1: its times are negative, as Petrel writes them, and are read without the sign.", name));
  std::erase_if(
      points, [&](const MapPick& point) { return isNegativeNull(point.pick.t0) || isNullTime(sign * point.pick.t0); });
  for (MapPick& point : points) point.pick.t0 *= sign * secondsPerUnit;
}

std::string onOneLine(std::string name) {
  std::ranges::replace_if(name, [](unsigned char letter) { return letter < ' ' || letter == '"'; }, ' ');
  return name;
}

}  // namespace nipwave
