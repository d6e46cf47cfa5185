#include "nipwave/io/wells/well_texts.hpp"

#include "nipwave/base/text.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {

std::vector<NamedBytes> wellTexts(const Well& well) {
  const std::string unit = symbol(well.unit);
  const auto number = [](double value) { return std::isnan(value) ? "-999.25" : roundedText(value, 9); };
  const auto item = [&](const std::string& name, double length) {
    return name + '.' + unit + ' ' + number(length) + " :\n";
  };
  std::string las = "~Version\nVERS. 2.0 :\nWRAP. NO :\n~Well\nNULL. -999.25 :\nWELL. " + well.name + " :\n" +
                    item("X", well.head.x) + item("Y", well.head.y) + item("EKB", well.referenceElevation) +
                    "~Curve\nDEPT." + unit + " :\nDT.US/" + unit + " :\nRHOB.G/CC :\n~A\n";
  for (const auto& [depth, velocity, density] : well.log)
    las += number(depth) + ' ' + number(1e6 / velocity) + ' ' + number(density) + '\n';
  std::string checkshots = "md (" + unit + "),twt (s)\n", tops = "md (" + unit + "),name\n";
  for (const auto& [depth, time] : well.checkshots) checkshots += number(depth) + ',' + number(time) + '\n';
  for (const auto& [name, depth] : well.tops) tops += number(depth) + ',' + textCell(name) + '\n';

  std::vector<NamedBytes> files{{well.name + ".las", las}};
  if (!well.checkshots.empty()) files.push_back({well.name + "-checkshots.csv", checkshots});
  if (!well.tops.empty()) files.push_back({well.name + "-tops.csv", tops});
  return files;
}

}  // namespace nipwave
