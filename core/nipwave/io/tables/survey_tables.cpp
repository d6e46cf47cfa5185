#include "nipwave/io/tables/survey_tables.hpp"

#include <array>
#include <functional>
#include <utility>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/storage/encoding.hpp"
#include "nipwave/io/tables/sps.hpp"
#include "nipwave/io/tables/table_cells.hpp"
#include "nipwave/seismic/station_book.hpp"

namespace nipwave {
namespace {

namespace survey_column {
enum : int {
  RecordNumber,
  Station,
  X,
  Y,
  Longitude,
  Latitude,
  Elevation,
  Depth,
  Static,
  Line,
  Index,
  FirstStation,
  LastStation,
  FirstChannel,
  LastChannel,
  ChannelStep,
  ReceiverLine,
  ReceiverIndex
};
}

/// Of both tables. One with records is the table of shots.
constexpr std::array<ColumnSpec, 18> surveyColumns{{
    {"record",
     "record_number record_no ffid field_record fldr file file_number file_no registro arquivo shot shot_number "
     "shot_no tiro",
     false},
    {"station",
     "shot_station source_station shot_point source_point sp station_number station_no stn sta peg flag point "
     "receiver_station receiver geophone channel estação estacao estaca",
     false},
    {"x", "easting east e shot_x source_x sx receiver_x gx utm_x x_coord position distance chainage leste"},
    {"y", "northing north n shot_y source_y sy receiver_y gy utm_y y_coord norte"},
    {"longitude", "lon long"},
    {"latitude", "lat"},
    {"elevation", "elev z height altitude alt surface_elevation cota elevação elevacao"},
    {"depth", "shot_depth source_depth hole_depth charge_depth profundidade"},
    {"static", "statics static_correction"},
    {"line", "line_name line_number source_line shot_line linha", false},
    {"index", "point_index"},
    {"first_station",
     "from_station first_receiver from_receiver first_geophone start_station first_live_station primeira_estação",
     false},
    {"last_station", "to_station last_receiver to_receiver last_geophone end_station last_live_station última_estação",
     false},
    {"first_channel", "from_channel"},
    {"last_channel", "to_channel channels"},
    {"channel_step", "channel_increment"},
    {"receiver_line", "", false},
    {"receiver_index", ""},
}};

/// A station or shot table, in one unit of length.
class SurveyTable {
 public:
  SurveyTable(const NamedBytes& file, const TableOptions& options, FieldGeometry& geometry, Progress progress)
      : table_(file.bytes, file.name, surveyColumns, options, progress), name_(file.name), unit_(geometry.unit) {
    using namespace survey_column;
    if (geographic() && !table_.has(Latitude))
      throw Error(phrase("%1 has longitudes but no column 'latitude'.", name_));
    const bool placed = table_.has(X) || geographic();
    if (holdsShots() ? !placed && !table_.has(Station) : !placed || !table_.has(Station)) {
      throw Error(
          phrase("%1 is neither SPS nor a table that places anything. A table of stations needs the columns "
                 "'station' and 'x'; one of shots needs 'record', and 'station' or 'x'.",
                 name_));
    }
    if (table_.rowCount() == 0)
      throw Error(phrase("%1 has a header but no rows. Add a row for each station or shot.", name_));
    // A length whose title names no unit is in that of x, unless that is kilometres.
    const double usual = factorOf(geographic() ? Elevation : X, 1);
    across_ = geographic() ? 1 : usual;
    along_ = geographic() ? 1 : factorOf(Y, usual);
    height_ = factorOf(Elevation, table_.unit(X) == "km" ? usual / 1000 : usual);
    depth_ = factorOf(Depth, height_);
    groupsThousands_ = std::ranges::any_of(std::array{RecordNumber, Station, FirstStation, LastStation},
                                           [this](int column) { return showsThousands(column); });
  }

  [[nodiscard]] bool holdsShots() const { return table_.has(survey_column::RecordNumber); }
  [[nodiscard]] bool geographic() const {
    return !table_.has(survey_column::X) && table_.has(survey_column::Longitude);
  }
  [[nodiscard]] int rowCount() const { return table_.rowCount(); }

  [[nodiscard]] FieldPoint point(int row) const {
    using namespace survey_column;
    const int north = geographic() ? Latitude : Y;
    MapPoint place{across_ * number(row, geographic() ? Longitude : X),
                   along_ * (table_.has(north) ? number(row, north) : 0)};
    if (std::isnan(place.y) && !geographic() && !hasAny(north)) place.y = 0;
    if (std::isnan(place.x + place.y)) place = {absent, absent};
    if (geographic() && (std::abs(place.x) > 360 || std::abs(place.y) > 90))
      table_.refuse(row, phrase("longitude and latitude must be in degrees, with decimals."));
    const double elevation = number(row, Elevation);
    const bool unknown = std::ranges::count(std::array{-999.0, -999.25, -9999.0, -99999.0}, elevation) > 0;
    return {pegOf(row, Line, Station, Index), place, unknown ? absent : height_ * elevation,
            depth_ * number(row, Depth, 0), number(row, Static, 0) / (table_.unit(Static) == "s" ? 1 : 1000)};
  }

  [[nodiscard]] FieldShot shot(int row) const {
    using namespace survey_column;
    return {whole(row, RecordNumber, label(row, RecordNumber)),
            point(row),
            whole(row, FirstChannel).value_or(1),
            whole(row, LastChannel),
            std::max(whole(row, ChannelStep).value_or(1), 1),
            pegOf(row, ReceiverLine, FirstStation, ReceiverIndex),
            label(row, LastStation)};
  }

 private:
  double factorOf(int column, double otherwise) {
    const std::string& named = table_.unit(column);
    if (named.empty()) return otherwise;
    if (named != "m" && named != "km" && named != "ft") {
      throw Error(phrase("%1: '%2' is not a unit for %3. Use one of these: %4.", name_, named,
                         surveyColumns[column].title, "m, km, ft"));
    }
    const LengthUnit own = named == "ft" ? LengthUnit::Foot : LengthUnit::Metre;
    if (!unit_) unit_ = own;
    return (named == "km" ? 1000 : 1) * (metresPer(own) / metresPer(*unit_));
  }

  /// 1.000 may be station 1 with its decimals filled up, but not in a table that also has 1.120.
  [[nodiscard]] bool showsThousands(int column) const {
    for (int row = 0; row < rowCount(); ++row) {
      const std::string_view cell = trimmed(table_.text(row, column));
      const bool threeDigits = cell.size() > 4 && cell.find_last_not_of("0123456789") == cell.size() - 4;
      if (threeDigits && cell[cell.size() - 4] == '.' && !cell.ends_with("00")) return true;
    }
    return false;
  }

  [[nodiscard]] bool hasAny(int column) const {
    if (!filled_[column]) {
      filled_[column] = false;
      for (int row = 0; row < rowCount() && !*filled_[column]; ++row)
        filled_[column] = !isNullCell(table_.text(row, column));
    }
    return *filled_[column];
  }

  [[nodiscard]] double number(int row, int column, double otherwise = absent) const {
    const double value = table_.number(row, column);
    if (std::abs(value) > 1e9) table_.refuse(row, phrase("%1 is too large.", table_.text(row, column)));
    return std::isnan(value) ? otherwise : value;
  }

  /// A station's or a record's number, also where it is written as "R101" or "1001.dat". Such numbers have no more
  /// than two decimals, so three digits after a mark are thousands.
  [[nodiscard]] double label(int row, int column) const {
    const std::string cell = cellText(std::string(table_.text(row, column)));
    if (isNullCell(cell)) return absent;
    std::string_view digits = cell;
    const auto isLetter = [](char letter) { return std::isalpha(static_cast<unsigned char>(letter)) != 0; };
    if (isLetter(digits.front())) digits.remove_prefix(std::min(digits.find_first_of("0123456789"), digits.size()));
    if (const size_t dot = digits.rfind('.'); dot < digits.size() - 1 && isLetter(digits[dot + 1]))
      digits = digits.substr(0, dot);
    const auto withPoint = cellNumber(digits, '.');
    const auto withComma = cellNumber(digits, ',');
    const bool padded = !groupsThousands_ && digits.ends_with("00") && digits.find(',') == std::string_view::npos &&
                        table_.decimalMark() == '.';
    const auto value = padded ? withPoint : std::max(withPoint, withComma);
    if (!value || std::abs(*value) > 1e9) {
      table_.refuse(row, phrase("'%1' in the column %2 is not a number. Mend it, or leave the cell empty.",
                                cell.substr(0, 40), surveyColumns[column].title));
    }
    return *value;
  }

  [[nodiscard]] std::optional<int> whole(int row, int column, double value) const {
    if (std::isnan(value)) return std::nullopt;
    if (value != std::round(value)) table_.refuse(row, phrase("'%1' is not a whole number.", table_.text(row, column)));
    return static_cast<int>(value);
  }
  [[nodiscard]] std::optional<int> whole(int row, int column) const { return whole(row, column, number(row, column)); }

  [[nodiscard]] Peg pegOf(int row, int line, int station, int index) const {
    return {lineNamed(cellText(std::string(table_.text(row, line)))), label(row, station),
            whole(row, index).value_or(1)};
  }

  Table table_;
  std::string name_;
  std::optional<LengthUnit>& unit_;
  double across_ = 1, along_ = 1, height_ = 1, depth_ = 1;
  bool groupsThousands_ = false;
  mutable std::array<std::optional<bool>, surveyColumns.size()> filled_;
};

/// Gathers the files into one geometry.
class SurveyParts {
 public:
  SurveyParts(std::optional<LengthUnit> unit, Progress progress) : geometry_{.unit = unit}, progress_(progress) {}

  void add(SpsCards cards, const std::string& name) {
    if (!geometry_.unit) geometry_.unit = cards.unit;
    const double factor = cards.unit ? metresPer(*cards.unit) / metresPer(*geometry_.unit) : 1;
    for (const auto& [from, to] : {std::pair(&cards.sources, &sources_), {&cards.receivers, &geometry_.stations}}) {
      for (FieldPoint& point : *from) {
        point.place = point.place * factor;
        point.elevation *= factor;
        point.depth *= factor;
        noteSystem(point, false, name);
        to->push_back(std::move(point));
      }
    }
    std::ranges::move(cards.relations, std::back_inserter(relations_));
  }

  void add(const NamedBytes& file, const TableOptions& options) {
    const SurveyTable table(file, options, geometry_, progress_);
    for (int row = 0; row < table.rowCount(); ++row) {
      if (row % 4096 == 0) progress_.checkpoint();
      noteSystem(table.holdsShots() ? geometry_.shots.emplace_back(table.shot(row)).source
                                    : geometry_.stations.emplace_back(table.point(row)),
                 table.geographic(), file.name);
    }
  }

  FieldGeometry finish() {
    if (!relations_.empty() && sources_.empty())
      throw Error(phrase("The survey has SPS relations but no source points. Give the file of S cards too."));
    const StationBook book(sources_);
    if (!book.duplicates().empty()) {
      progress_.warn(phrase("The survey lists these source points twice, and the later is used: %1.",
                            numberList(book.duplicates())));
    }
    std::vector<double> missing;
    for (FieldShot& relation : relations_) {
      if (const FieldPoint* source = book.find(relation.source.peg)) {
        relation.source = *source;
        geometry_.shots.push_back(std::move(relation));
      } else {
        missing.push_back(relation.source.peg.number);
      }
    }
    if (!missing.empty())
      progress_.warn(
          phrase("The survey's relations name source points that it does not list: %1.", numberList(missing)));
    if (relations_.empty()) addSourcesAlone(book);
    return std::move(geometry_);
  }

 private:
  /// Without relations, source points serve the shots of a table that name them, and records whose headers do.
  void addSourcesAlone(const StationBook& book) {
    for (FieldShot& shot : geometry_.shots) {
      if (const FieldPoint* source = book.find(shot.source.peg); source && !shot.source.located())
        shot.source = *source;
    }
    for (FieldPoint& source : sources_) geometry_.shots.push_back({.source = std::move(source)});
  }

  void noteSystem(const FieldPoint& point, bool geographic, const std::string& name) {
    if (!point.located()) return;
    if (std::exchange(located_, true) && geographic != geometry_.geographic) {
      throw Error(
          phrase("%1: the survey's files mix longitudes and latitudes with map coordinates. Give all places in "
                 "one system.",
                 name));
    }
    geometry_.geographic = geographic;
  }

  FieldGeometry geometry_;
  std::vector<FieldPoint> sources_;
  std::vector<FieldShot> relations_;
  bool located_ = false;
  Progress progress_;
};

/// Builds a table column by column.
template <typename Row>
class CellColumns {
 public:
  CellColumns(const std::vector<Row>& rows, const FieldGeometry& geometry)
      : rows_(rows), geometry_(geometry), cells_(rows.size() + 1) {}

  /// A column that is not `usual` is left out if all its cells are empty.
  void addText(int column, bool usual, const std::function<std::string(const Row&)>& cellOf,
               std::string_view unit = {}) {
    std::vector<std::string> texts(rows_.size());
    std::ranges::transform(rows_, texts.begin(), cellOf);
    if (!usual && std::ranges::all_of(texts, &std::string::empty)) return;
    cells_.front().emplace_back(surveyColumns[column].title);
    if (!unit.empty()) cells_.front().back().append(" (").append(unit).append(")");
    for (size_t i = 0; i < texts.size(); ++i) cells_[i + 1].push_back(std::move(texts[i]));
  }

  /// The value that a reader takes for an empty cell is written as one.
  void add(int column, bool usual, const std::function<double(const Row&)>& valueOf, double implied = absent,
           std::string_view unit = {}) {
    addText(
        column, usual,
        [&](const Row& row) {
          const double value = valueOf(row);
          return std::isnan(value) || value == implied ? std::string() : roundedText(value, 15);
        },
        unit);
  }

  void addPoint(const auto& pointOf, bool shots) {
    using namespace survey_column;
    const std::string_view unit = geometry_.unit ? symbol(*geometry_.unit) : "";
    const std::string_view mapUnit = geometry_.geographic ? "" : unit;
    addText(Line, false, [&](const Row& row) { return pointOf(row).peg.line; });
    add(Station, true, [&](const Row& row) { return pointOf(row).peg.number; });
    add(Index, false, [&](const Row& row) { return pointOf(row).peg.index; }, 1);
    add(
        geometry_.geographic ? Longitude : X, true, [&](const Row& row) { return pointOf(row).place.x; }, absent,
        mapUnit);
    add(
        geometry_.geographic ? Latitude : Y, true, [&](const Row& row) { return pointOf(row).place.y; }, absent,
        mapUnit);
    add(Elevation, true, [&](const Row& row) { return pointOf(row).elevation; }, absent, unit);
    add(Depth, shots, [&](const Row& row) { return pointOf(row).depth; }, 0, unit);
    add(Static, false, [&](const Row& row) { return 1000 * pointOf(row).staticShift; }, 0, "ms");
  }

  [[nodiscard]] Cells take() { return std::move(cells_); }

 private:
  const std::vector<Row>& rows_;
  const FieldGeometry& geometry_;
  Cells cells_;
};

}  // namespace

FieldGeometry parseSurvey(std::span<const NamedBytes> files, TableOptions options, Progress progress) {
  options.flagPrefix = "survey-";
  SurveyParts parts(options.unit, progress);
  for (const NamedBytes& file : files) {
    const std::string text = decodeText(file.bytes, file.name, options.encoding).utf8;
    if (looksLikeSps(text)) {
      parts.add(parseSps(text, file.name, progress), file.name);
    } else {
      parts.add(file, options);
    }
  }
  return parts.finish();
}

Cells stationCells(const FieldGeometry& geometry) {
  CellColumns columns(geometry.stations, geometry);
  columns.addPoint(std::identity(), false);
  return columns.take();
}

Cells shotCells(const FieldGeometry& geometry) {
  using namespace survey_column;
  const auto given = [](std::optional<int> number) { return number ? *number : absent; };
  CellColumns columns(geometry.shots, geometry);
  columns.add(RecordNumber, true, [&](const FieldShot& shot) { return given(shot.record); });
  columns.addPoint([](const FieldShot& shot) -> const FieldPoint& { return shot.source; }, true);
  columns.add(FirstStation, true, [](const FieldShot& shot) { return shot.firstStation.number; });
  columns.add(LastStation, true, &FieldShot::lastStation);
  columns.add(FirstChannel, true, &FieldShot::firstChannel, 1);
  columns.add(LastChannel, true, [&](const FieldShot& shot) { return given(shot.lastChannel); });
  columns.add(ChannelStep, false, &FieldShot::channelStep, 1);
  columns.addText(ReceiverLine, false, [](const FieldShot& shot) { return shot.firstStation.line; });
  columns.add(ReceiverIndex, false, [](const FieldShot& shot) { return shot.firstStation.index; }, 1);
  return columns.take();
}

std::string csvText(const Cells& cells) {
  std::string text;
  for (const std::vector<std::string>& row : cells) {
    for (const std::string& cell : row) text.append(cell.empty() || parseNumber(cell) ? cell : textCell(cell)) += ',';
    if (!row.empty()) text.back() = '\n';
  }
  return text;
}

}  // namespace nipwave
