#include "nipwave/maps/atlas.hpp"

#include <map>

namespace nipwave {

const MappedHorizon* AtlasLine::horizon(const std::string& wanted) const {
  const auto found = std::ranges::find(horizons, wanted, &MappedHorizon::name);
  return found == horizons.end() ? nullptr : &*found;
}

std::vector<std::string> Atlas::horizonNames() const {
  std::vector<std::string> names;
  std::map<std::string, double> times;
  for (const AtlasLine& line : lines) {
    for (const MappedHorizon& horizon : line.horizons) {
      const std::vector<Point>& points = horizon.times.points;
      if (!points.empty() && times.emplace(horizon.name, points[points.size() / 2].z).second)
        names.push_back(horizon.name);
    }
  }
  std::ranges::stable_sort(names, {}, [&](const std::string& name) { return times.at(name); });
  return names;
}

}  // namespace nipwave
