#include "nipwave/io/traces/import_options.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/storage/encoding.hpp"
#include "nipwave/io/storage/files.hpp"

namespace nipwave {

Parameters parametersOf(RegularSpread& spread) {
  const auto length = [](const char* key, std::optional<double>& field, std::string label, std::string help,
                         bool advanced = false) {
    return Parameter{key, &field, std::move(label), std::move(help), Quantity::Length, {-1e8, 1e8}, advanced};
  };
  return {
      {.key = "layout",
       .field = choice(spread.kind, {{"none", phrase("None")},
                                     {"fixed", phrase("Fixed")},
                                     {"rolling", phrase("Rolling")},
                                     {"towed", phrase("Towed")}}),
       .label = phrase("Layout"),
       .help = phrase("Places the traces on a straight line by record and channel, in a spread that stays, moves with "
                      "the shot, or is towed behind it.")},
      length("group-interval", spread.groupInterval, phrase("Group interval"),
             phrase("From each channel of a regular spread to the next; negative if the numbers run the other way.")),
      length("shot-interval", spread.shotInterval, phrase("Shot interval"),
             phrase("From each record's shot to the next, in a regular spread; negative towards lower x.")),
      length(
          "first-offset", spread.firstOffset, phrase("First offset"),
          phrase("From the first shot to the first channel, negative towards lower x; if towed, the distance behind.")),
      length("shot-gap", spread.gap, phrase("Shot gap"),
             phrase("Between the two channels on either side of the shot, in a rolling split spread with a gap."),
             true),
      length("first-shot", spread.firstShot, phrase("First shot"),
             phrase("The x of the first record's shot, in a regular spread; 0 if not given."), true),
      {.key = "first-record",
       .field = &spread.firstRecord,
       .label = phrase("First record"),
       .help = phrase("The number of the record at the first shot of a regular spread; the lowest if not given."),
       .advanced = true},
  };
}

Parameters parametersOf(ImportOptions& options) {
  const auto position = [](const char* key, int& field, std::string label, std::string help) {
    return Parameter{key, &field, std::move(label), std::move(help), Quantity::None, {1, 237}, true};
  };
  HeaderBytes& bytes = options.bytes;
  Parameters parameters{
      {.key = "coordinate-scale",
       .field = &options.coordinateScale,
       .label = phrase("Coordinate scale"),
       .help = phrase("Multiplies the headers' coordinates, in place of their scalar: 0.01 for centimetres."),
       .limits = {1e-9, 1e6}},
      {.key = "unit",
       .field =
           choice(options.unit, {{"auto", phrase("From the file")}, {"m", phrase("Metres")}, {"ft", phrase("Feet")}}),
       .label = phrase("Length unit"),
       .help = phrase("The unit of the file's lengths, in place of the binary header's. Metres if neither names one.")},
      {.key = "bin",
       .field = &options.bin,
       .label = phrase("CMP spacing"),
       .help = phrase("Makes new CMPs this far apart from the coordinates. Without coordinates, the distance from one "
                      "CDP number to the next."),
       .quantity = Quantity::Length,
       .limits = {1e-4, 1e6}},
      {.key = "interval",
       .field = &options.interval,
       .label = phrase("Sample interval"),
       .help = phrase("The time between samples, in place of the headers'."),
       .quantity = Quantity::Time,
       .limits = {1e-9, 1}},
      {.key = "replacement-velocity",
       .field = &options.replacementVelocity,
       .label = phrase("Statics velocity"),
       .help = phrase("Moves sources and receivers from their elevations to the datum, vertically at this velocity."),
       .quantity = Quantity::Velocity,
       .limits = {10, 1e5}},
      {.key = "datum",
       .field = &options.datum,
       .label = phrase("Datum"),
       .help = phrase("The elevation of zero depth, and of zero time after statics; the shots' median if not given."),
       .quantity = Quantity::Length,
       .limits = {-1e5, 1e5}},
      {.key = "elevations",
       .field = &options.elevations,
       .label = phrase("Use elevations"),
       .help = phrase("Sources and receivers stand at the headers' elevations, and not on a flat datum.")},
      {.key = "header-statics",
       .field = choice(options.headerStatics,
                       {{"ignore", phrase("Ignore")}, {"add", phrase("Add")}, {"subtract", phrase("Subtract")}}),
       .label = phrase("Header statics"),
       .help = phrase("Adds the source and group statics at bytes 99 and 101 to the times, or subtracts them.")},
      {.key = "geometry",
       .field = choice(options.geometry, {{"auto", phrase("Automatic")},
                                          {"coordinates", phrase("Coordinates")},
                                          {"offsets", phrase("CDP and offset")}}),
       .label = phrase("Geometry from"),
       .help = phrase("Places traces by their source and receiver coordinates, or by CDP number and offset alone."),
       .advanced = true},
      {.key = "sample-format",
       .field = &options.sampleFormat,
       .label = phrase("Sample format"),
       .help = phrase("The SEG-Y format code, in place of the binary header's: 1 for IBM floats, 5 for IEEE floats."),
       .limits = {1, 16},
       .advanced = true},
      {.key = "delay",
       .field = &options.delay,
       .label = phrase("Delay"),
       .help = phrase(
           "The time of the first sample, in place of the headers'; negative if recording began before the shot."),
       .quantity = Quantity::Time,
       .limits = {-1000, 1000},
       .advanced = true},
      {.key = "coordinate-unit",
       .field = choice(options.coordinateUnit, {{"auto", phrase("From the file")},
                                                {"lengths", phrase("Lengths")},
                                                {"arc-seconds", phrase("Arc seconds")},
                                                {"degrees", phrase("Degrees")}}),
       .label = phrase("Coordinate unit"),
       .help = phrase("Whether the headers' coordinates are lengths, or longitudes and latitudes."),
       .advanced = true},
      {.key = "projection",
       .field = &options.projection,
       .label = phrase("Projection"),
       .help = phrase("The map for longitudes and latitudes: local, utm, or a code such as EPSG:31983."),
       .advanced = true},
      {.key = "receivers",
       .field = choice(options.receivers,
                       {{"auto", phrase("From the file")}, {"ahead", phrase("Ahead")}, {"behind", phrase("Behind")}}),
       .label = phrase("Receivers' side"),
       .help =
           phrase("Where offsets have no sign: whether the receivers, or a split spread's later channels, lie ahead "
                  "of the source in the direction of shooting, or behind it."),
       .advanced = true},
      {.key = "centre-line",
       .field = &options.centreLine,
       .label = phrase("Centre line"),
       .help = phrase("The corners of the line along which a crooked line is binned, as 'X,Y X,Y ...' on the map."),
       .advanced = true},
      {.key = "survey",
       .field = &options.survey,
       .label = phrase("Survey"),
       .help =
           phrase("An SPS file, or a table of stations or of shots, that places the traces. Repeat it for each file."),
       .advanced = true},
      {.key = "survey-text",
       .field = &options.surveyText,
       .label = phrase("Survey text"),
       .help = phrase("The content of the survey's files, parted by form feeds, as a project keeps it."),
       .advanced = true},
      {.key = "survey-decimal-mark",
       .field = choice(options.surveyDecimalMark,
                       {{"auto", phrase("From the table")}, {"point", phrase("Point")}, {"comma", phrase("Comma")}}),
       .label = phrase("Survey's decimal mark"),
       .help = phrase("The table's decimal mark, where its numbers leave that in doubt."),
       .advanced = true},
      position("shot-byte", bytes.shot, phrase("Shot byte"), phrase("Where the trace header holds the shot number.")),
      position("cdp-byte", bytes.cdp, phrase("CDP byte"), phrase("Where the trace header holds the CDP number.")),
      position("offset-byte", bytes.offset, phrase("Offset byte"), phrase("Where the trace header holds the offset.")),
      position("source-x-byte", bytes.sourceX, phrase("Source X byte"),
               phrase("Where the trace header holds the source's X.")),
      position("source-y-byte", bytes.sourceY, phrase("Source Y byte"),
               phrase("Where the trace header holds the source's Y.")),
      position("receiver-x-byte", bytes.receiverX, phrase("Receiver X byte"),
               phrase("Where the trace header holds the receiver's X.")),
      position("receiver-y-byte", bytes.receiverY, phrase("Receiver Y byte"),
               phrase("Where the trace header holds the receiver's Y.")),
      position("cdp-x-byte", bytes.cdpX, phrase("CDP X byte"), phrase("Where the trace header holds the CDP's X.")),
      position("cdp-y-byte", bytes.cdpY, phrase("CDP Y byte"), phrase("Where the trace header holds the CDP's Y.")),
  };
  for (Parameter& ofSpread : parametersOf(options.spread)) {
    ofSpread.advanced = true;
    parameters.push_back(std::move(ofSpread));
  }
  return parameters;
}

std::optional<LengthUnit> chosenUnit(const ImportOptions& options) {
  if (options.unit == ImportUnit::Automatic) return std::nullopt;
  return options.unit == ImportUnit::Metre ? LengthUnit::Metre : LengthUnit::Foot;
}

std::vector<std::string> surveyFiles(const ImportOptions& options) {
  std::vector<std::string> names;
  for (const std::string_view name : split(options.survey, '\n')) {
    if (!name.empty()) names.emplace_back(name);
  }
  return names;
}

std::string embeddedText(std::span<const NamedBytes> files) {
  const auto plain = [](std::string text) {
    std::erase_if(text, [](char letter) { return letter == '\f' || letter == '\v'; });
    return text;
  };
  std::vector<std::string> parts;
  parts.reserve(files.size());
  for (const NamedBytes& file : files) parts.push_back(plain(file.name) + '\v' + plain(file.bytes));
  return joined(parts, "\f");
}

std::vector<NamedBytes> embeddedFiles(std::string_view text) {
  std::vector<NamedBytes> files;
  for (const std::string_view part : split(text, '\f')) {
    const size_t mark = part.find('\v');
    const std::string_view content = part.substr(mark + 1);
    std::string name(mark == std::string_view::npos ? std::string_view() : part.substr(0, mark));
    std::erase(name, '\0');  // it would end every message that names the file
    if (!trimmed(content).empty()) files.push_back({name.empty() ? phrase("Survey") : name, std::string(content)});
  }
  return files;
}

ImportOptions withSurveyEmbedded(ImportOptions options) {
  std::vector<NamedBytes> files = embeddedFiles(options.surveyText);
  // A file's name, unlike a project's text, need not be UTF-8.
  for (const std::string& name : surveyFiles(options))
    files.push_back({decodeText(name, name).utf8, decodeText(readFile(name), name).utf8});
  options.surveyText = embeddedText(files);
  options.survey.clear();
  return options;
}

std::vector<MapPoint> cornersIn(std::string_view text) {
  constexpr size_t mostCorners = 10'000;
  std::string words(text);
  std::ranges::replace_if(words, [](char letter) { return letter == ',' || letter == ';' || letter == '\n'; }, ' ');
  std::vector<double> numbers;
  for (const std::string_view word : split(words, ' ')) {
    if (!trimmed(word).empty()) numbers.push_back(parseNumber(word).value_or(absent));
  }
  std::vector<MapPoint> corners;
  for (size_t i = 0; i + 1 < numbers.size(); i += 2) corners.push_back({numbers[i], numbers[i + 1]});
  const bool sound = numbers.size() % 2 == 0 && corners.size() <= mostCorners &&
                     std::ranges::all_of(corners, [](MapPoint corner) { return corner.length() < 1e9; });
  if (!sound || (!corners.empty() && std::ranges::count(corners, corners.front()) == std::ssize(corners)))
    throw UsageError(phrase("--centre-line takes 2 to %1 points on the map, written as 'X,Y X,Y ...'.", mostCorners));
  return corners;
}

std::string cornersText(std::span<const MapPoint> corners) {
  std::vector<std::string> points;
  points.reserve(corners.size());
  for (const MapPoint corner : corners) points.push_back(roundedText(corner.x, 10) + ',' + roundedText(corner.y, 10));
  return joined(points, " ");
}

}  // namespace nipwave
