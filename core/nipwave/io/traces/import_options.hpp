#pragma once

#include <optional>

#include "nipwave/base/error.hpp"
#include "nipwave/base/parameter.hpp"
#include "nipwave/io/storage/named_bytes.hpp"
#include "nipwave/io/tables/table.hpp"
#include "nipwave/seismic/map_point.hpp"

namespace nipwave {

/// Where the trace header holds each four-byte integer, counted from 1 as the SEG-Y standard does.
struct HeaderBytes {
  int shot = 9;
  int cdp = 21;
  int offset = 37;
  int sourceX = 73;
  int sourceY = 77;
  int receiverX = 81;
  int receiverY = 85;
  int cdpX = 181;
  int cdpY = 185;

  bool operator==(const HeaderBytes&) const = default;
};

enum class ImportUnit { Automatic, Metre, Foot };
enum class GeometrySource { Automatic, Coordinates, Offsets };
enum class HeaderStatics { Ignore, Add, Subtract };
enum class CoordinateUnit { Automatic, Lengths, ArcSeconds, Degrees };
enum class ReceiverSide { Automatic, Ahead, Behind };
enum class SpreadKind { None, Fixed, Rolling, Towed };

/// A straight line whose shots and channels are evenly spaced, along x.
struct RegularSpread {
  SpreadKind kind = SpreadKind::None;
  std::optional<double> groupInterval;
  std::optional<double> shotInterval;
  std::optional<double> firstOffset;
  std::optional<double> gap;
  std::optional<double> firstShot;
  std::optional<int> firstRecord;

  bool operator==(const RegularSpread&) const = default;
};

/// What to believe in place of a seismic file's headers. A good file needs none of it.
struct ImportOptions {
  std::optional<double> coordinateScale;
  ImportUnit unit = ImportUnit::Automatic;
  std::optional<double> bin;
  std::optional<double> interval;
  std::optional<double> replacementVelocity;
  std::optional<double> datum;
  HeaderStatics headerStatics = HeaderStatics::Ignore;
  GeometrySource geometry = GeometrySource::Automatic;
  std::optional<int> sampleFormat;
  HeaderBytes bytes;
  bool elevations = true;
  std::optional<double> delay;
  CoordinateUnit coordinateUnit = CoordinateUnit::Automatic;
  std::string projection;
  ReceiverSide receivers = ReceiverSide::Automatic;
  std::string survey;      ///< the names of SPS files and tables, one a line
  std::string surveyText;  ///< the content of such files, as `embeddedText` joins them for a project
  DecimalMark surveyDecimalMark = DecimalMark::Automatic;
  RegularSpread spread;
  std::string centreLine;  ///< as `cornersIn` reads it

  [[nodiscard]] bool hasSurvey() const { return !survey.empty() || !surveyText.empty(); }
  [[nodiscard]] bool assignsPositions() const { return hasSurvey() || spread.kind != SpreadKind::None; }
  bool operator==(const ImportOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(ImportOptions& options);
[[nodiscard]] Parameters parametersOf(RegularSpread& spread);

[[nodiscard]] std::optional<LengthUnit> chosenUnit(const ImportOptions& options);
[[nodiscard]] std::vector<std::string> surveyFiles(const ImportOptions& options);
/// Texts in UTF-8 as one: a form feed parts the files, and a vertical tab each one's name from its text.
[[nodiscard]] std::string embeddedText(std::span<const NamedBytes> files);
[[nodiscard]] std::vector<NamedBytes> embeddedFiles(std::string_view text);
/// The same options with the text of the survey's files in place of their names, for a project or a fingerprint.
[[nodiscard]] ImportOptions withSurveyEmbedded(ImportOptions options);

/// The points of "X,Y X,Y ...". Throws UsageError for other text, and for a single point.
[[nodiscard]] std::vector<MapPoint> cornersIn(std::string_view text);
[[nodiscard]] std::string cornersText(std::span<const MapPoint> corners);

/// The coordinates contradict the offsets, and would not under another scale. Only the user knows which is right.
class WrongCoordinateScale : public Error {
 public:
  WrongCoordinateScale(const std::string& message, double likelyScale) : Error(message), likelyScale_(likelyScale) {}

  [[nodiscard]] double likelyScale() const { return likelyScale_; }

 private:
  double likelyScale_;
};

}  // namespace nipwave
