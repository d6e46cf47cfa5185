#include "nipwave/io/tables/horizon_formats.hpp"

#include <ranges>

namespace nipwave {

MapHorizon& horizonNamed(std::vector<MapHorizon>& horizons, const std::string& name) {
  for (MapHorizon& horizon : horizons | std::views::reverse) {
    if (horizon.blank.name == name) return horizon;
  }
  return horizons.emplace_back(MapHorizon{{name}});
}

bool isNullTime(double value) { return !(value > -999 && value < 99999); }

std::string onOneLine(std::string name) {
  std::ranges::replace_if(name, [](unsigned char letter) { return letter < ' ' || letter == '"'; }, ' ');
  return name;
}

}  // namespace nipwave
