#include "nipwave/io/tables/statics_table.hpp"

#include <array>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/tables/table.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {
namespace {

enum StaticsColumn { StationKind, StationX, StationDelay, StationStatic };

/// In seconds. A table that has larger ones and names no unit is probably in milliseconds.
constexpr double largestStatic = 0.5;

double tableLengthFactor(const Table& table, LengthUnit unit) {
  const std::string& named = table.unit(StationX);
  const double metres = named == "m" ? 1 : named == "km" ? 1000 : metresPer(named == "ft" ? LengthUnit::Foot : unit);
  return metres / metresPer(unit);
}

}  // namespace

std::string staticsText(const Statics& statics, LengthUnit unit) {
  std::string text =
      "# Nipwave statics, version 1\n# Each trace is moved up by its source's and its receiver's delay\n";
  text.append("kind,x (").append(symbol(unit)).append("),delay (s)\n");
  for (const auto& [kind, table] : {std::pair("source,", &statics.sources), {"receiver,", &statics.receivers}}) {
    for (const auto& [x, delay] : table->knots()) {
      text.append(kind).append(roundedText(x, 9)).append(",").append(fixedText(delay, 6)).append("\n");
    }
  }
  return text;
}

Statics parseStatics(std::string_view bytes, const std::string& name, LengthUnit unit) {
  using enum ColumnSpec::Need;
  constexpr std::array<ColumnSpec, 4> columns{{{"kind", "type end", false, Required},
                                               {"x", "position distance", true, Required},
                                               {"delay", "delays"},
                                               {"static", "statics correction"}}};
  const Table table(bytes, name, columns);
  if (table.has(StationDelay) == table.has(StationStatic) || table.rowCount() == 0) {
    throw Error(phrase("%1 needs rows with one column of times: 'delay', or 'static' for a correction.", name));
  }
  const int times = table.has(StationDelay) ? StationDelay : StationStatic;
  const double factor = (times == StationDelay ? 1 : -1) * (table.unit(times) == "ms" ? 0.001 : 1);
  std::array<std::map<double, double>, 2> delays;
  for (int row = 0; row < table.rowCount(); ++row) {
    const std::string kind = lowerCase(trimmed(table.text(row, StationKind)));
    const bool source = kind == "source" || kind == "shot" || kind == "s";
    if (!source && kind != "receiver" && kind != "r")
      table.refuse(row, phrase("Write source or receiver, not '%1'.", kind));
    const double x = table.number(row, StationX) * tableLengthFactor(table, unit);
    const double delay = factor * table.number(row, times);
    if (std::isnan(x)) table.refuse(row, phrase("The station has no x. Give one, or remove the row."));
    if (std::isnan(delay)) continue;
    if (std::abs(delay) > largestStatic && table.unit(times).empty()) {
      table.refuse(row,
                   phrase("%1 s is too long for a static. Put (ms) or (s) after the column's title.", std::abs(delay)));
    }
    if (delays[source ? 0 : 1].emplace(x, delay).first->second != delay) {
      table.refuse(row, phrase("There are two values at %1. Remove one.", x));
    }
  }
  const auto curveOf = [](const std::map<double, double>& byX) {
    std::vector<Curve::Knot> knots;
    knots.reserve(byX.size());
    for (const auto& [x, delay] : byX) knots.push_back({x, delay});
    return Curve(std::move(knots));
  };
  return {curveOf(delays[0]), curveOf(delays[1])};
}

}  // namespace nipwave
