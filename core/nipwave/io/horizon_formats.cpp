#include "nipwave/io/horizon_formats.hpp"

namespace nipwave {

MapHorizon& horizonNamed(std::vector<MapHorizon>& horizons, const std::string& name) {
  const auto found = std::find_if(horizons.rbegin(), horizons.rend(),
                                  [&](const MapHorizon& horizon) { return horizon.blank.name == name; });
  return found != horizons.rend() ? *found : horizons.emplace_back(MapHorizon{{name}});
}

bool isNullTime(double value) { return !(value > -999 && value < 99999); }

std::string onOneLine(std::string name) {
  std::ranges::replace_if(name, [](unsigned char letter) { return letter < ' ' || letter == '"'; }, ' ');
  return name;
}

}  // namespace nipwave
