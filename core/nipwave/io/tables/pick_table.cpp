#include "nipwave/io/tables/pick_table.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <map>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {
namespace {

namespace column {
enum : int { Name, X, T0, Beta, KNip, KN, Coherence, Spread, Branch, Enabled, Colour, Order, Ground };
}

using Need = ColumnSpec::Need;
constexpr std::array<ColumnSpec, 13> pickColumns{{
    {"horizon", "horizon_name name reflector event surface horizonte", false, Need::Expected},
    {"x", "x0 midpoint xm cmp_x cdp_x distance", true, Need::Required},
    {"t0", "t₀ twt time t", true, Need::Required},
    {"beta", "beta0 β β0 emergence_angle angle", true, Need::Expected},
    {"k_nip", "", true, Need::Expected},
    {"k_n", ""},
    {"coherence", "semblance"},
    {"spread", ""},
    {"branch", ""},
    {"enabled", "", false},
    {"colour", "color", false},
    {"order", ""},
    {"ground_z", ""},
}};

/// Our own tables name their units in comments, as scripts rely on the bare titles.
constexpr std::string_view lengthComment = "length unit:";
constexpr std::string_view timeComment = "time unit:";
constexpr std::string_view velocityComment = "v0:";

std::string unitInComments(const Table& table, std::string_view label) {
  for (const std::string& comment : table.comments()) {
    if (!lowerCase(comment).starts_with(label)) continue;
    const std::string_view rest = std::string_view(comment).substr(label.size());
    if (const auto unit = unitNamed(trimmed(rest.substr(0, rest.find_first_of(",;\""))))) return *unit;
  }
  return {};
}

std::string unitOf(const Table& table, int place, std::string_view label) {
  return table.unit(place).empty() ? unitInComments(table, label) : table.unit(place);
}

/// The velocity in the comment "v0: 1500", in the unit of the table's x. A spreadsheet may have padded the comment with
/// separators, or split it at its blanks.
double surfaceVelocityIn(const Table& table) {
  constexpr const char* padding = " \t,;|\"";
  for (const std::string& comment : table.comments()) {
    std::string_view rest = comment;
    rest.remove_prefix(std::min(rest.find_first_not_of(padding), rest.size()));
    if (!lowerCase(rest).starts_with(velocityComment)) continue;
    rest.remove_prefix(std::min(rest.find_first_not_of(padding, velocityComment.size()), rest.size()));
    std::string number(rest.substr(0, rest.find_first_not_of("0123456789.,eE+-")));
    number.erase(number.find_last_not_of(',') + 1);
    // We write no thousands marks, so a comma was a decimal point.
    std::ranges::replace(number, ',', '.');
    if (const auto value = parseNumber(number); value && *value > 0) return *value;
  }
  return absent;
}

/// Programs write these where they have no value. A position may really be one of them.
double measured(const Table& table, int row, int place) {
  constexpr std::array nulls{-999.0, -999.25, -999.99, -9999.0, -99999.0, -999999.0};
  const double value = table.number(row, place);
  return std::ranges::count(nulls, value) > 0 ? absent : value;
}

/// The factors that bring a table's columns to seconds, degrees and one unit of length.
class PickUnits {
 public:
  PickUnits(const Table& table, const std::string& name, const TableOptions& options)
      : name_(name), unit_(options.unit) {
    const std::string lengths = unitOf(table, column::X, lengthComment);
    length = lengths.empty() ? 1 : lengthFactor(lengths, "x");
    // The comment keeps the unit that we wrote it in, whatever the column of x has been retitled to.
    const std::string written = unitInComments(table, lengthComment);
    const std::string& speeds = written.empty() ? lengths : written;
    velocity = speeds.empty() ? 1 : lengthFactor(speeds == "km" ? "m" : speeds, "v0");
    kNip = curvatureFactor(table, column::KNip, lengths);
    kN = table.unit(column::KN).empty() ? kNip : curvatureFactor(table, column::KN, lengths);
    const std::string& angles = table.unit(column::Beta);
    if (!angles.empty() && angles != "deg" && angles != "rad") refuse(angles, "beta", "deg, rad");
    angle = angles == "rad" ? degrees(1) : 1;
    coherence = table.unit(column::Coherence) == "%" ? 0.01 : 1;

    std::vector<double> times(table.rowCount());
    for (int row = 0; row < table.rowCount(); ++row) times[row] = measured(table, row, column::T0);
    const bool told = options.timeUnit != TableTimeUnit::Automatic;
    time = secondsPerTableTime(told ? table.unit(column::T0) : unitOf(table, column::T0, timeComment), std::move(times),
                               options, name);
  }

  [[nodiscard]] std::optional<LengthUnit> unit() const { return unit_; }

  double length = 1, time = 1, angle = 1, kNip = 1, kN = 1, coherence = 1, velocity = 1;

 private:
  double lengthFactor(const std::string& named, std::string_view title) {
    if (named != "m" && named != "km" && named != "ft") refuse(named, title, "m, km, ft");
    const LengthUnit own = named == "ft" ? LengthUnit::Foot : LengthUnit::Metre;
    if (!unit_) unit_ = own;
    return (named == "km" ? 1000 : 1) * metresPer(own) / metresPer(*unit_);
  }

  double curvatureFactor(const Table& table, int place, const std::string& lengths) {
    const std::string& named = table.unit(place);
    const std::string_view title = pickColumns[place].title;
    if (named.empty() && lengths == "km" && table.has(place)) {
      throw Error(phrase("%1: x is in km, but %2 names no unit. Title it '%2 (1/km)' or '%2 (1/m)'.", name_, title));
    }
    if (named.empty()) return 1 / length;
    if (!named.starts_with("1/")) refuse(named, title, "1/m, 1/km, 1/ft");
    return 1 / lengthFactor(named.substr(2), title);
  }

  [[noreturn]] void refuse(const std::string& named, std::string_view title, const char* known) const {
    throw Error(phrase("%1: '%2' is not a unit for %3. Use one of these: %4.", name_, named, title, known));
  }

  std::string name_;
  std::optional<LengthUnit> unit_;
};

bool enabledIn(const Table& table, int row) {
  const std::string word = lowerCase(table.text(row, column::Enabled));
  if (word == "0" || word == "false" || word == "no" || word == "n" || word == "off") return false;
  if (word == "1" || word == "true" || word == "yes" || word == "y" || word == "on" || isNullCell(word)) return true;
  if (const auto number = parseNumber(word)) return *number != 0;
  table.refuse(row, phrase("'%1' in the column enabled is neither 1 nor 0.", table.text(row, column::Enabled)));
}

int branchIn(const Table& table, int row) {
  const double branch = table.number(row, column::Branch);
  if (std::isnan(branch)) return 0;
  if (branch != std::round(branch) || std::abs(branch) > std::numeric_limits<int>::max()) {
    table.refuse(row, phrase("the branch must be a whole number, not %1.", branch));
  }
  return static_cast<int>(branch);
}

double groundIn(const Table& table, int row) {
  const double depth = measured(table, row, column::Ground);
  return std::isnan(depth) ? 0 : depth;
}

/// 0, which leaves the choice open, for anything but "#rrggbb".
std::uint32_t colourIn(std::string_view cell) {
  std::uint32_t colour = 0;
  if (cell.size() != 7 || cell.front() != '#') return 0;
  return std::from_chars(cell.data() + 1, cell.data() + 7, colour, 16).ptr == cell.data() + 7 ? colour : 0;
}

std::string colourCell(std::uint32_t colour) {
  std::array<char, 8> digits{};
  std::to_chars(digits.data(), digits.data() + 7, 0x1000000 | (colour & 0xFFFFFF), 16);
  return colour == 0 ? "" : '#' + std::string(digits.data() + 1);
}

/// A horizon whose every row has a rank was put in order by the user, however the rows have been sorted since.
void restoreOrder(Horizon& horizon, const std::vector<double>& ranks) {
  if (ranks.empty() || std::ranges::any_of(ranks, [](double rank) { return std::isnan(rank); })) return;
  horizon.ordered = true;
  std::multimap<double, Pick> byRank;
  for (size_t i = 0; i < horizon.picks.size(); ++i) byRank.emplace(ranks[i], horizon.picks[i]);
  std::ranges::transform(byRank, horizon.picks.begin(), [](const auto& entry) { return entry.second; });
}

}  // namespace

PickTable parsePickTable(std::string_view bytes, const std::string& name, const TableOptions& options,
                         Progress progress) {
  const Table table(bytes, name, pickColumns, options, progress);
  if (table.rowCount() == 0) throw Error(phrase("%1 has a header but no picks. Add a row for each pick.", name));
  const PickUnits units(table, name, options);

  std::vector<Horizon> horizons;
  std::vector<std::vector<double>> ranks;
  std::map<std::string, size_t> places;
  std::string current = std::filesystem::path(name).stem();
  int incomplete = 0;
  for (int row = 0; row < table.rowCount(); ++row) {
    // Spreadsheets often name a horizon in its first row only.
    if (const auto cell = table.text(row, column::Name); !cell.empty()) current = cellText(std::string(cell));
    const auto [place, isNew] = places.try_emplace(current, horizons.size());
    if (isNew) {
      horizons.push_back({.name = current, .colour = colourIn(table.text(row, column::Colour))});
      ranks.emplace_back();
    }
    const Pick pick{.x = table.number(row, column::X) * units.length,
                    .t0 = measured(table, row, column::T0) * units.time,
                    .beta = measured(table, row, column::Beta) * units.angle,
                    .kNip = measured(table, row, column::KNip) * units.kNip,
                    .kN = measured(table, row, column::KN) * units.kN,
                    .coherence = measured(table, row, column::Coherence) * units.coherence,
                    .branch = branchIn(table, row),
                    .enabled = enabledIn(table, row),
                    .spread = measured(table, row, column::Spread) * units.length,
                    .z = groundIn(table, row) * units.length};
    if (std::isnan(pick.x) != std::isnan(pick.t0)) ++incomplete;
    if (std::isnan(pick.x) || std::isnan(pick.t0)) continue;
    horizons[place->second].picks.push_back(pick);
    ranks[place->second].push_back(table.number(row, column::Order));
  }
  if (incomplete == table.rowCount()) throw Error(phrase("%1: no row has both x and t0. Fill in both columns.", name));
  if (incomplete > 0) progress.warn(phrase("%1: rows that lack x or t0 were left out: %2.", name, incomplete));
  for (size_t i = 0; i < horizons.size(); ++i) restoreOrder(horizons[i], ranks[i]);
  warnOfLikeNames(horizons, name, progress);
  const double v0 = surfaceVelocityIn(table) * units.velocity;
  for (Horizon& horizon : horizons) horizon.v0 = v0;
  return {std::move(horizons), units.unit(), v0};
}

void warnOfLikeNames(std::span<const Horizon> horizons, const std::string& name, Progress progress) {
  std::map<std::string, std::string> spellings;
  for (const Horizon& horizon : horizons) {
    const std::string_view padded = trimmed(horizon.name);
    const std::string_view bare = padded.substr(0, padded.find_last_not_of(" .,;:") + 1);
    const auto [first, isNew] = spellings.try_emplace(lowerCase(bare), horizon.name);
    if (isNew) continue;
    progress.warn(phrase("%1: '%2' and '%3' are read as two horizons. If they are one, spell them alike.", name,
                         first->second, horizon.name));
    return;
  }
}

PickTable readPickTable(const std::filesystem::path& path, const TableOptions& options, Progress progress) {
  return parsePickTable(readFile(path), path.string(), options, progress);
}

std::vector<Horizon> parsePicks(std::string_view bytes, const std::string& name, const TableOptions& options,
                                Progress progress) {
  return parsePickTable(bytes, name, options, progress).horizons;
}

std::vector<Horizon> readPicks(const std::filesystem::path& path, const TableOptions& options, Progress progress) {
  return readPickTable(path, options, progress).horizons;
}

std::string picksText(std::span<const Horizon> horizons, std::optional<LengthUnit> unit, double v0) {
  std::string text = "# Nipwave picks, version 1\n# " + std::string(timeComment) + " s\n";
  if (unit) text += "# " + std::string(lengthComment) + ' ' + symbol(*unit) + '\n';
  for (const Horizon& horizon : horizons) v0 = std::isnan(v0) ? horizon.v0 : v0;
  if (v0 > 0 && std::isfinite(v0)) text += "# " + std::string(velocityComment) + ' ' + exactText(v0) + '\n';
  const bool hilly = std::ranges::any_of(horizons, [](const Horizon& horizon) {
    return std::ranges::any_of(horizon.picks, [](const Pick& pick) { return pick.z != 0; });
  });
  for (const ColumnSpec& spec : std::span(pickColumns).first(hilly ? column::Ground + 1 : column::Ground))
    text.append(spec.title) += ',';
  text.back() = '\n';
  for (const Horizon& horizon : horizons) {
    const std::string name = textCell(horizon.name);
    const std::string colour = colourCell(horizon.colour);
    if (horizon.picks.empty()) text.append(name).append(",,,,,,,,,,").append(colour).append(hilly ? ",,\n" : ",\n");
    int rank = 0;
    for (const Pick& pick : horizon.picks) {
      text += name;
      for (const double value : {pick.x, pick.t0, pick.beta, pick.kNip, pick.kN, pick.coherence, pick.spread}) {
        text.append(",").append(std::isfinite(value) ? exactText(value) : "");
      }
      text.append(",").append(std::to_string(pick.branch)).append(pick.enabled ? ",1," : ",0,").append(colour);
      text.append(",").append(horizon.ordered ? std::to_string(++rank) : "");
      if (hilly) text.append(",").append(exactText(pick.z));
      text += '\n';
    }
  }
  return text;
}

void writePicks(const std::filesystem::path& path, std::span<const Horizon> horizons, std::optional<LengthUnit> unit,
                double v0) {
  writeFile(path, picksText(horizons, unit, v0));
}

}  // namespace nipwave
