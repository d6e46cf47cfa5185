#include "nipwave/io/results/well_reports_text.hpp"

#include "nipwave/io/results/json_fields.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {

void fields(auto& archive, Tie& tie) { archive("shift", tie.shift)("stretch", tie.stretch)("phase", tie.phase); }

void fields(auto& archive, MistieRow& row) {
  archive("marker", row.marker)("depth", row.depth)("before", row.before)("after", row.after);
  archive("deviation", row.deviation);
}

void fields(auto& archive, WellReport& well) {
  archive("name", well.name)("x", well.x)("distance", well.distance)("blind", well.blind);
  archive("anisotropic", well.anisotropic)("delta", well.delta)("misties", well.misties);
  archive("correlation", well.correlation)("best_correlation", well.bestCorrelation)("change", well.change)("used",
                                                                                                            well.used);
}

void fields(auto& archive, WellReports& reports) { archive("wells", reports.wells); }

std::string wellReportsText(const WellReports& reports) { return fieldsText(reports); }

WellReports parseWellReports(std::string_view text, const std::string& name) {
  return parseFields<WellReports>(text, name);
}

std::string wellMistiesTable(const WellReports& reports, LengthUnit unit) {
  std::string text =
      std::string("# unit: ") + symbol(unit) + "\nwell,role,marker,x,distance,depth,before,after,sigma_z,delta\n";
  for (const WellReport& well : reports.wells) {
    const char* role = well.blind         ? ",blind,"
                       : well.anisotropic ? ",anisotropic,"
                       : well.used        ? ",used,"
                                          : ",compared,";
    for (const auto& [marker, depth, before, after, deviation] : well.misties) {
      text += textCell(well.name) + role + (marker.empty() ? "" : textCell(marker)) +
              numberCells({well.x, well.distance, depth}, 7) + numberCells({before, after, deviation, well.delta}, 3) +
              '\n';
    }
  }
  return text;
}

}  // namespace nipwave
