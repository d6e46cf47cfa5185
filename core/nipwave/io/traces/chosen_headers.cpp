#include "nipwave/io/traces/chosen_headers.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

enum CoordinateCode : std::int16_t { LengthCode = 1, ArcSecondCode, DegreeCode, SexagesimalCode };

double degreesOf(double value, int code) {
  if (code == ArcSecondCode) return value / 3600;
  if (code == DegreeCode) return value;
  return std::trunc(value / 1e4) + std::trunc(std::fmod(value, 1e4) / 100) / 60 + std::fmod(value, 100) / 3600;
}

}  // namespace

ChosenHeaders::ChosenHeaders(const TraceIndex& index, std::span<const int> traces, const ImportOptions& options)
    : index_(index), traces_(traces) {
  if (index.surveyed) return;
  scale_ = options.coordinateScale;
  const bool told = options.coordinateUnit != CoordinateUnit::Automatic;
  const int code = told ? static_cast<int>(options.coordinateUnit) : (*this)[0].coordinateUnits;
  if (code <= LengthCode || code > SexagesimalCode) return;
  Interval longitudes = Interval::none();
  Interval latitudes = Interval::none();
  for (int i = 0; i < size(); ++i) {
    const bool hasEnds = (*this)[i].source != MapPoint{} || (*this)[i].receiver != MapPoint{};
    for (const HeaderPoint member : {&TraceHeader::source, &TraceHeader::receiver, &TraceHeader::centre}) {
      if ((*this)[i].*member == MapPoint{} || (member == &TraceHeader::centre && hasEnds)) continue;
      longitudes.include(degreesOf(point(i, member).x, code));
      latitudes.include(degreesOf(point(i, member).y, code));
    }
  }
  if (latitudes.empty()) return;
  if (latitudes.low < -90 || latitudes.high > 90 || longitudes.low < -360 || longitudes.high > 360) {
    if (!told) return;
    throw Error(
        phrase("%1: its coordinates cannot be longitudes and latitudes, as they reach %2 and %3 degrees. Check "
               "--coordinate-unit and --coordinate-scale.",
               index.name, longitudes.high, latitudes.high));
  }
  // Many files say arc seconds and hold lengths, which the offsets or an impossible latitude give away.
  if (const auto ratio = offsetRatio(); !told && ratio && std::abs(*ratio - 1) < 0.05) return;
  angles_ = code;
  projection_ =
      std::make_unique<Projection>(options.projection.empty() ? "local" : options.projection,
                                   MapPoint{longitudes.length() > 180 ? 180 : longitudes.centre(), latitudes.centre()},
                                   index.unit.value_or(LengthUnit::Metre));
}

MapPoint ChosenHeaders::point(int i, HeaderPoint member) const {
  const TraceHeader& header = (*this)[i];
  const MapPoint raw = header.*member;
  const MapPoint value =
      scale_ ? raw * *scale_ : MapPoint{segy::scaled(raw.x, header.scalar), segy::scaled(raw.y, header.scalar)};
  if (!geographic() || raw == MapPoint{}) return value;
  return (*projection_)({degreesOf(value.x, angles_), degreesOf(value.y, angles_)});
}

std::optional<double> ChosenHeaders::offsetRatio(std::optional<int> scalar) const {
  std::vector<double> offsets(size());
  for (int i = 0; i < size(); ++i)
    offsets[i] = scalar.value_or((*this)[i].scalar) == (*this)[i].scalar ? std::abs((*this)[i].offset) : absent;
  const double shortest = std::max(quantile(offsets, 0.9) / 2, 1e-9);
  std::vector<double> ratios;
  for (int i = 0; i < size(); ++i) {
    if (offsets[i] >= shortest) ratios.push_back(trace(i).offset() / offsets[i]);
  }
  const double ratio = median(ratios);
  const double tolerance = 0.05 + 0.5 / shortest;  // the field holds whole numbers
  if (!(ratio > 0) || quantile(ratios, 0.1) < ratio * (1 - tolerance) ||
      quantile(ratios, 0.9) > ratio * (1 + tolerance))
    return std::nullopt;
  return std::abs(ratio - 1) <= std::min(tolerance, 0.5) ? 1 : ratio;
}

}  // namespace nipwave
