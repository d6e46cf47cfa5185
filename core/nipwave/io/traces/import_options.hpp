#pragma once

#include <optional>

#include "nipwave/base/error.hpp"
#include "nipwave/base/parameter.hpp"

namespace nipwave {

inline constexpr int mostTraceSamples = 10'000'000;
inline constexpr int mostTraces = 100'000'000;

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

  bool operator==(const ImportOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(ImportOptions& options);

/// The coordinates contradict the offsets, and would not under another scale. Only the user knows which is right.
class WrongCoordinateScale : public Error {
 public:
  WrongCoordinateScale(const std::string& message, double likelyScale) : Error(message), likelyScale_(likelyScale) {}

  [[nodiscard]] double likelyScale() const { return likelyScale_; }

 private:
  double likelyScale_;
};

}  // namespace nipwave
