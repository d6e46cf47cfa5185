#include "nipwave/model/land_surface.hpp"

namespace nipwave {

std::optional<Interface> groundOf(std::span<const Station> stations) {
  std::vector<double> x, z;
  for (const Station& station : stations) {
    if (!x.empty() && station.x <= x.back()) continue;
    x.push_back(station.x);
    z.push_back(station.z);
  }
  if (x.size() < 2 || std::ranges::all_of(z, [](double depth) { return depth == 0; })) return std::nullopt;
  return Interface(std::move(x), std::move(z));
}

std::vector<Station> stationsOn(const std::optional<Interface>& ground, Sampling x) {
  std::vector<Station> stations = straightLine(x);
  for (Station& station : stations) station.z = ground ? ground->depthAt(station.x) : 0;
  return stations;
}

}  // namespace nipwave
