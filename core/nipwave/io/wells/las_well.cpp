#include <array>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/tables/table_cells.hpp"
#include "nipwave/io/wells/well_files.hpp"

namespace nipwave {
namespace {

/// Nothing for a unit that is no length.
std::optional<double> metresPerLasUnit(std::string_view unit) {
  if (unit == "f" || unit == "ft" || unitNamed(unit) == "ft") return 0.3048;
  if (unit == ".1in" || unit == "0.1in") return 0.00254;
  if (unit == "cm") return 0.01;
  if (unitNamed(unit) == "km") return 1000;
  return unitNamed(unit) == "m" ? std::optional(1.0) : std::nullopt;
}

/// Seconds in a unit of time.
std::optional<double> secondsPerLasUnit(std::string_view unit) {
  if (unit == "us" || unit == "usec" || unit == "µs" || unit == "μs") return 1e-6;
  if (unitNamed(unit) == "ms") return 1e-3;
  return unitNamed(unit) == "s" ? std::optional(1.0) : std::nullopt;
}

/// In metres a second, from slownesses or velocities.
std::vector<double> velocitiesIn(const LasCurve& curve, const std::string& name, Progress progress) {
  const std::string& stated = curve.item.unit;
  const std::string_view unit = stated == "uspf" || stated == "usft" ? "us/f"
                                : stated == "uspm"                   ? "us/m"
                                                                     : std::string_view(stated);
  const std::string_view over = unit.substr(0, unit.find('/'));
  const std::string_view under = unit.substr(std::min(over.size() + 1, unit.size()));
  const bool slowness = secondsPerLasUnit(over) && metresPerLasUnit(under);
  if (!slowness && !(metresPerLasUnit(over) && secondsPerLasUnit(under))) {
    throw Error(
        phrase("%1: the unit of the sonic curve %2 is '%3', which is not known. Write US/F, US/M, M/S or FT/S after "
               "its dot in the section ~Curve.",
               name, curve.item.name, stated));
  }
  const double factor = *metresPerLasUnit(slowness ? under : over) / *secondsPerLasUnit(slowness ? over : under);
  constexpr Interval rockVelocities{150, 9000};
  std::vector<double> velocities = curve.values;
  std::ptrdiff_t logged = 0;
  std::ptrdiff_t impossible = 0;
  for (double& value : velocities) {
    if (std::isnan(value)) continue;
    ++logged;
    value = slowness ? factor / value : factor * value;
    if (rockVelocities.contains(value)) continue;
    value = absent;
    ++impossible;
  }
  if (2 * impossible > logged) {
    throw Error(phrase(
        "%1: in its unit '%3', most values of %2 are no velocity that rock has. Check the unit and the null value.",
        name, curve.item.name, stated));
  }
  if (impossible > 0)
    progress.warn(phrase("%1: values of %2 that no rock has are left out: %3.", name, curve.item.name, impossible));
  return velocities;
}

/// In g/cm³. The two units in use differ by a thousand, so the values tell them apart better than the many spellings.
std::vector<double> densitiesIn(const LasCurve& curve) {
  const double factor = median(curve.values) > 100 ? 1e-3 : 1;
  std::vector<double> densities = curve.values;
  for (double& value : densities) value = Interval{0.8, 6}.contains(value * factor) ? value * factor : absent;
  return densities;
}

/// Turns a LAS file's lengths into one unit. Those that name none are in that of the depths.
class LasLengths {
 public:
  LasLengths(const LasFile& las, double metresPerDepth, LengthUnit unit)
      : las_(las), usual_(metresPerDepth), unit_(unit) {}

  [[nodiscard]] double factorOf(const std::string& unit) const {
    return metresPerLasUnit(unit).value_or(usual_) / metresPer(unit_);
  }

  /// The first of these items that holds a number, which may be followed by its unit.
  [[nodiscard]] double itemAmong(std::string_view names) const {
    for (const std::string_view name : split(names, ' ')) {
      const LasItem item = las_.item(std::string(name));
      const std::string_view number = std::string_view(item.value).substr(0, item.value.find(' '));
      const double value = cellNumber(number, number.find('.') == std::string_view::npos ? ',' : '.').value_or(absent);
      if (!(std::abs(value) < 1e9) || value == -999.25 || value == parseNumber(las_.item("null").value)) continue;
      return value * factorOf(item.unit.empty() ? lowerCase(trimmed(item.value.substr(number.size()))) : item.unit);
    }
    return absent;
  }

  /// The unit of a curve beside the log may stand apart from its dot, where the value belongs.
  [[nodiscard]] double valueIn(const LasCurve& curve, size_t row) const {
    return curve.values[row] * factorOf(curve.item.unit.empty() ? lowerCase(curve.item.value) : curve.item.unit);
  }

 private:
  const LasFile& las_;
  double usual_;
  LengthUnit unit_;
};

/// The first curve with one of these names that holds any value.
const LasCurve* loggedCurve(const LasFile& las, std::string_view names) {
  for (const std::string_view name : split(names, ' ')) {
    const LasCurve* curve = curveNamed(las.log, name);
    if (curve && std::ranges::any_of(curve->values, [](double value) { return !std::isnan(value); })) return curve;
  }
  return nullptr;
}

void takeElevations(Well& well, const LasFile& las, const LasLengths& lengths) {
  well.groundElevation = lengths.itemAmong("egl gl gle");
  const std::string named = lowerCase(las.item("dref").value + las.item("lmf").value);
  const bool fromGround = named.starts_with('g');
  well.referenceElevation = lengths.itemAmong(fromGround               ? "eref egl gl gle"
                                              : named.starts_with('d') ? "eref edf df ekb kb"
                                                                       : "eref ekb kb kbe edf df elz elev");
  if (std::isnan(well.referenceElevation))
    well.referenceElevation = lengths.itemAmong("epd") + lengths.itemAmong("apd");
  if (fromGround && std::isnan(well.groundElevation)) well.groundElevation = well.referenceElevation;
}

void takeTopsAndTrack(Well& well, const LasFile& las, const LasLengths& lengths) {
  const LasCurve* depth = curveNamed(las.tops, "topt");
  const LasCurve* name = curveNamed(las.tops, "topn");
  for (size_t row = 0; depth && name && row < depth->values.size(); ++row) {
    if (!std::isnan(depth->values[row])) well.tops.push_back({name->texts[row], lengths.valueIn(*depth, row)});
  }
  std::ranges::stable_sort(well.tops, {}, &FormationTop::depth);
  depth = curveNamed(las.inclinometry, "md");
  const LasCurve* inclination = curveNamed(las.inclinometry, "devi inc incl");
  const LasCurve* azimuth = curveNamed(las.inclinometry, "azim azi");
  std::vector<Deviation> survey;
  for (size_t row = 0; depth && inclination && azimuth && row < depth->values.size(); ++row) {
    const Deviation station{lengths.valueIn(*depth, row), inclination->values[row], azimuth->values[row]};
    if (!std::isnan(station.depth + station.inclination + station.azimuth)) survey.push_back(station);
  }
  std::ranges::stable_sort(survey, {}, &Deviation::depth);
  if (!survey.empty()) well.track = trackOf(survey);
}

}  // namespace

Well wellIn(const LasFile& las, const std::string& name, std::optional<LengthUnit> unit, Progress progress) {
  const auto metres = metresPerLasUnit(las.depth().item.unit);
  if (!metres) {
    throw Error(
        phrase("%1: the unit of its depths is '%2', which is not known. Write M or FT after the dot of %3 in the "
               "section ~Curve.",
               name, las.depth().item.unit, las.depth().item.name));
  }
  const bool imperial = *metres == 0.3048 || *metres == 0.00254;
  Well well{las.item("well").value, unit.value_or(imperial ? LengthUnit::Foot : LengthUnit::Metre)};
  const LasLengths lengths(las, *metres, well.unit);
  well.head = {lengths.itemAmong("x xcoord xwell easting"), lengths.itemAmong("y ycoord ywell northing")};
  takeElevations(well, las, lengths);
  takeTopsAndTrack(well, las, lengths);

  const LasCurve* sonic =
      loggedCurve(las, "dt dtc dtco dt4p dtp dtcomp ac sonic son delt dtln dtlf dt24 vp vel velp pvel");
  const LasCurve* density = loggedCurve(las, "rhob rhoz den dens zden rho denb density");
  if (!sonic && las.log.size() > 1)
    progress.warn(phrase("%1 has no sonic curve with values. If one of its curves is that, name it DT.", name));
  const std::vector<double> none(las.depth().values.size(), absent);
  const std::vector<double> velocities = sonic ? velocitiesIn(*sonic, name, progress) : none;
  const std::vector<double> densities = density ? densitiesIn(*density) : none;
  for (size_t row = 0; row < none.size(); ++row) {
    const LogSample sample{lengths.valueIn(las.depth(), row), velocities[row] / metresPer(well.unit), densities[row]};
    const bool repeats = !well.log.empty() && well.log.back().depth == sample.depth;
    if (!repeats && !(std::isnan(sample.velocity) && std::isnan(sample.density))) well.log.push_back(sample);
  }
  return well;
}

}  // namespace nipwave
