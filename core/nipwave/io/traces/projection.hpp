#pragma once

#include <memory>
#include <string>

#include "nipwave/base/units.hpp"
#include "nipwave/seismic/map_point.hpp"

namespace nipwave {

/// Takes longitudes and latitudes on WGS 84 to a map, by PROJ. That library takes a while to load, and most lines do
/// not need it, so it is loaded when the first projection is made.
class Projection {
 public:
  /// `name` is "local" for the plane that touches the Earth at `centre`, with its origin there; "utm" for the zone that
  /// `centre` lies in; or a projected system as PROJ names them, such as "EPSG:31983". Throws UsageError for another.
  Projection(const std::string& name, MapPoint centre, LengthUnit unit);
  ~Projection();

  /// The system, for people.
  [[nodiscard]] const std::string& name() const;
  /// Easting and northing in the unit asked for. Throws Error for a place that the system does not reach.
  [[nodiscard]] MapPoint operator()(MapPoint degrees) const;
  /// The reverse.
  [[nodiscard]] MapPoint degreesAt(MapPoint place) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace nipwave
