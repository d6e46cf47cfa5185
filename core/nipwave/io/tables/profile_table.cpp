#include "nipwave/io/tables/profile_table.hpp"

#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {

std::string profilesText(std::span<const Horizon> horizons, std::span<const HorizonProfile> profiles, LengthUnit unit) {
  std::string text = std::string("# unit: ") + symbol(unit) +
                     "\nhorizon,branch,x,t0,amplitude,migrated_x,depth,time_thickness,thickness\n";
  for (size_t i = 0; i < profiles.size(); ++i) {
    for (const ProfilePoint& point : profiles[i]) {
      text += textCell(horizons[i].name) + ',' + std::to_string(point.branch);
      text += numberCells({point.x, point.t0, point.amplitude, point.migrated.x, point.migrated.z, point.timeThickness,
                           point.thickness}) +
              '\n';
    }
  }
  return text;
}

}  // namespace nipwave
