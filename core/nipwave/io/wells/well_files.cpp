#include "nipwave/io/wells/well_files.hpp"

#include <array>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {
namespace {

namespace well_column {
enum : int { Measured, Vertical, Subsea, TwoWay, OneWay, Time, Name, Inclination, Azimuth };
}

constexpr std::array<ColumnSpec, 9> wellColumns{{
    {"md", "measured_depth depth dept mdkb md_kb top_md top_depth profundidade"},
    {"tvd", "true_vertical_depth tvdkb tvd_kb"},
    {"tvdss", "tvd_ss ss subsea tvdmsl tvd_msl"},
    {"twt", "two_way_time twtt"},
    {"owt", "one_way_time owtt"},
    {"time", "t tempo"},
    {"name", "top formation surface marker horizon top_name formação topo", false},
    {"inclination", "inc incl devi deviation inclinação"},
    {"azimuth", "azi azim az azimute"},
}};

/// A table of checkshots, tops or deviation.
class WellTable {
 public:
  WellTable(const NamedBytes& file, const TableOptions& options, Progress progress)
      : table_(file.bytes, file.name, wellColumns, options, progress), name_(file.name), options_(options) {
    using namespace well_column;
    depthColumn_ = table_.has(Measured) ? Measured : table_.has(Vertical) ? Vertical : Subsea;
    const bool timed = table_.has(TwoWay) || table_.has(OneWay);
    if (table_.has(Time) && !timed)
      throw Error(
          phrase("%1 does not say whether its times are one-way or two-way. Title the column 'owt' or 'twt'.", name_));
    if (!table_.has(depthColumn_) || table_.rowCount() == 0 || !(timed || table_.has(Name) || holdsDeviation())) {
      throw Error(
          phrase("%1 is neither a LAS file nor a well's table. Such a table has rows under the title 'md', 'tvd' or "
                 "'tvdss', with 'twt' or 'owt' for checkshots, 'name' for tops, or 'inclination' and 'azimuth'.",
                 name_));
    }
    const std::string& named = table_.unit(depthColumn_);
    if (!named.empty() && named != "m" && named != "ft")
      throw Error(phrase("%1: '%2' is not a unit for %3. Use one of these: %4.", name_, named,
                         wellColumns[depthColumn_].title, "m, ft"));
  }

  [[nodiscard]] bool holdsDeviation() const {
    return table_.has(well_column::Measured) && table_.has(well_column::Inclination) &&
           table_.has(well_column::Azimuth);
  }

  [[nodiscard]] std::optional<LengthUnit> unit() const {
    if (table_.unit(depthColumn_).empty()) return std::nullopt;
    return table_.unit(depthColumn_) == "ft" ? LengthUnit::Foot : LengthUnit::Metre;
  }

  /// `usual` is the unit of depths that name none.
  void addTo(Well& well, LengthUnit usual, Progress progress) const {
    const std::vector<double> depths = depthsIn(well, usual, progress);
    if (holdsDeviation()) {
      addTrack(well, depths);
    } else if (table_.has(well_column::Name)) {
      if (table_.has(well_column::TwoWay) || table_.has(well_column::OneWay)) {
        progress.warn(
            phrase("%1 has names, so it is read as tops, and its times are not used. Give checkshots in a table "
                   "without names.",
                   name_));
      }
      for (int row = 0; row < table_.rowCount(); ++row) {
        if (!std::isnan(depths[row]))
          well.tops.push_back({cellText(std::string(table_.text(row, well_column::Name))), depths[row]});
      }
      std::ranges::stable_sort(well.tops, {}, &FormationTop::depth);
    } else {
      addCheckshots(well, depths);
    }
  }

 private:
  /// Exporters that count upwards write depths below sea level, and times, as negative.
  [[nodiscard]] std::vector<double> downwards(int column) const {
    std::vector<double> values(table_.rowCount());
    for (int row = 0; row < table_.rowCount(); ++row) {
      const double value = table_.number(row, column);
      values[row] = value == -999.25 || value == -999 || value == -9999 || std::abs(value) > 1e6 ? absent : value;
    }
    if (median(values) < 0) std::ranges::transform(values, values.begin(), std::negate());
    return values;
  }

  [[nodiscard]] std::vector<double> depthsIn(const Well& well, LengthUnit usual, Progress progress) const {
    const bool subsea = depthColumn_ == well_column::Subsea;
    if (subsea && std::isnan(well.referenceElevation))
      progress.warn(phrase(
          "%1 has depths below sea level, but no file gives the elevation of the well's reference. It is taken as 0.",
          name_));
    const double lift = subsea && !std::isnan(well.referenceElevation) ? well.referenceElevation : 0;
    std::vector<double> depths = downwards(depthColumn_);
    for (double& depth : depths) {
      depth *= metresPer(unit().value_or(usual)) / metresPer(well.unit);
      if (depthColumn_ != well_column::Measured && !std::isnan(depth)) depth = well.depthOfVertical(depth + lift);
    }
    return depths;
  }

  void addTrack(Well& well, const std::vector<double>& depths) const {
    constexpr int mostStations = 10'000;
    if (table_.rowCount() > mostStations)
      table_.refuse(mostStations, phrase("the table is past the limit of %1 rows. Split it.", mostStations));
    const auto angle = [&](int row, int column) {
      return table_.number(row, column) * (table_.unit(column) == "rad" ? degrees(1) : 1);
    };
    std::vector<Deviation> survey;
    for (int row = 0; row < table_.rowCount(); ++row) {
      Deviation station{depths[row], angle(row, well_column::Inclination), angle(row, well_column::Azimuth)};
      if (station.inclination == 0) station.azimuth = 0;
      if (station.inclination < 0 || station.inclination > 180)
        table_.refuse(row, phrase("the inclination must be from 0 to 180 degrees."));
      if (!std::isnan(station.depth + station.inclination + station.azimuth)) survey.push_back(station);
    }
    std::ranges::stable_sort(survey, {}, &Deviation::depth);
    well.track = trackOf(survey);
  }

  void addCheckshots(Well& well, const std::vector<double>& depths) const {
    const int column = table_.has(well_column::TwoWay) ? well_column::TwoWay : well_column::OneWay;
    const std::vector<double> times = downwards(column);
    // Seconds and milliseconds are told apart by the velocity that they imply.
    std::vector<double> speeds(times.size());
    std::ranges::transform(depths, times, speeds.begin(),
                           [](double depth, double time) { return time > 0 ? depth / time : absent; });
    const bool unsaid = table_.unit(column).empty() && options_.timeUnit == TableTimeUnit::Automatic;
    const double factor =
        secondsPerTableTime(unsaid ? (median(speeds) < 50 ? "ms" : "s") : table_.unit(column), times, options_, name_);
    std::vector<std::pair<Checkshot, int>> rows;
    for (int row = 0; row < table_.rowCount(); ++row) {
      if (!std::isnan(depths[row] + times[row]))
        rows.push_back({{depths[row], times[row] * factor * (column == well_column::OneWay ? 2 : 1)}, row});
    }
    std::ranges::stable_sort(rows, {}, [](const auto& row) { return row.first.depth; });
    well.checkshots.clear();
    for (const auto& [shot, row] : rows) {
      if (!well.checkshots.empty() && shot.depth == well.checkshots.back().depth) continue;
      if (!well.checkshots.empty() && shot.time < well.checkshots.back().time)
        table_.refuse(row, phrase("the time is less than that of the checkshot above. Mend or remove one of them."));
      well.checkshots.push_back(shot);
    }
  }

  Table table_;
  std::string name_;
  TableOptions options_;
  int depthColumn_ = 0;
};

/// A further run of the logs fills in where the earlier ones have nothing.
void mergeInto(Well& well, Well run) {
  if (well.name.empty()) well.name = run.name;
  if (std::isnan(well.head.x)) well.head = run.head;
  if (std::isnan(well.referenceElevation)) well.referenceElevation = run.referenceElevation;
  if (std::isnan(well.groundElevation)) well.groundElevation = run.groundElevation;
  if (well.tops.empty()) well.tops = std::move(run.tops);
  if (well.track.empty()) well.track = std::move(run.track);
  Interval velocities = Interval::none();
  Interval densities = Interval::none();
  std::map<double, LogSample> samples;
  for (const LogSample& sample : well.log) {
    if (!std::isnan(sample.velocity)) velocities.include(sample.depth);
    if (!std::isnan(sample.density)) densities.include(sample.depth);
    samples[sample.depth] = sample;
  }
  for (const LogSample& sample : run.log) {
    for (const auto& [field, logged] :
         {std::pair(&LogSample::velocity, velocities), {&LogSample::density, densities}}) {
      if (!std::isnan(sample.*field) && !logged.contains(sample.depth))
        samples.try_emplace(sample.depth, LogSample{sample.depth}).first->second.*field = sample.*field;
    }
  }
  well.log.clear();
  for (const auto& [depth, sample] : samples) well.log.push_back(sample);
}

}  // namespace

Well parseWell(std::span<const NamedBytes> files, const TableOptions& options, Progress progress) {
  std::optional<Well> well;
  std::optional<LengthUnit> own;
  std::vector<WellTable> tables;
  for (const NamedBytes& file : files) {
    if (!looksLikeLas(file.bytes)) {
      tables.emplace_back(file, options, progress);
      continue;
    }
    const LasFile las = parseLas(file.bytes, file.name, progress);
    if (!own) own = wellIn(las, file.name).unit;
    Well run = wellIn(las, file.name, options.unit.value_or(*own), progress);
    if (well) {
      mergeInto(*well, std::move(run));
    } else {
      well = std::move(run);
    }
  }
  for (const WellTable& table : tables) own = own ? own : table.unit();
  if (!well) well = Well{.unit = options.unit.value_or(own.value_or(LengthUnit::Metre))};
  if (well->name.empty() && !files.empty()) well->name = std::filesystem::path(files.front().name).stem();
  // Vertical depths are turned into measured ones along the track.
  for (const bool deviation : {true, false}) {
    for (const WellTable& table : tables) {
      if (table.holdsDeviation() == deviation) table.addTo(*well, own.value_or(well->unit), progress);
    }
  }
  return std::move(*well);
}

Well readWell(std::span<const std::filesystem::path> files, const TableOptions& options, Progress progress) {
  std::vector<NamedBytes> contents;
  contents.reserve(files.size());
  for (const std::filesystem::path& file : files) contents.push_back({file.string(), readFile(file)});
  return parseWell(contents, options, progress);
}

}  // namespace nipwave
