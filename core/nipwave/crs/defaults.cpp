#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/crs/options.hpp"
#include "nipwave/crs/plan.hpp"
#include "nipwave/crs/probe.hpp"
#include "nipwave/seismic/line_frame.hpp"

namespace nipwave {
namespace {

// In metres a second.
constexpr double waterVelocity = 1500;
constexpr double slowestGround = 120;
constexpr double slowestReflection = 1400;
constexpr double fastestReflection = 6000;

double roundedTo(double value, int digits) {
  const int decimals = digits - 1 - static_cast<int>(std::floor(std::log10(value)));
  const double scale = std::pow(10.0, std::abs(decimals));
  return decimals > 0 ? std::round(value * scale) / scale : std::round(value / scale) * scale;
}

void checkRanges(const CrsOptions& options, const Survey& survey) {
  const Sampling& time = survey.time();
  if (survey.traceCount() == 0 || time.count() < 2 || time.last() < time.step()) {
    throw Error(phrase("%1 has no samples after time zero, so there is nothing to stack.", survey.name()));
  }
  if (options.vMin && options.vMax && *options.vMin > *options.vMax) {
    throw UsageError(
        phrase("The lowest velocity (--vmin), %1, is above the highest (--vmax), %2.", *options.vMin, *options.vMax));
  }
  if (options.time && time.within(*options.time).empty()) {
    throw Error(phrase("%1: the times (--time) %2 to %3 s hold no sample. The traces run from %4 to %5 s.",
                       survey.name(), options.time->low, options.time->high, time.first(), time.last()));
  }
  const auto asked = [&](const Station& station) { return options.cdp->contains(station.cdp); };
  if (options.cdp && std::ranges::none_of(survey.stations(), asked)) {
    const auto [first, last] = std::ranges::minmax(survey.stations(), {}, &Station::cdp);
    throw Error(phrase("%1: the CDPs (--cdp) %2 to %3 hold no CMP. The line has CDPs %4 to %5.", survey.name(),
                       options.cdp->low, options.cdp->high, first.cdp, last.cdp));
  }
  if (options.window && *options.window > time.range().length()) {
    throw Error(phrase("%1: the window (--window) of %2 s is longer than the traces, %3 s. Give it in seconds.",
                       survey.name(), *options.window, time.range().length()));
  }
  const Interval band{1 / (time.count() * time.step()), 0.5 / time.step()};
  if (options.frequency && !band.contains(*options.frequency)) {
    throw Error(phrase("%1: the frequency (--frequency) of %2 Hz is outside what the traces can hold, %3 to %4 Hz.",
                       survey.name(), *options.frequency, band.low, band.high));
  }
}

void checkSearch(const CrsOptions& options) {
  if (options.continuity && options.search != CrsSearch::Global) {
    throw UsageError(phrase("Continuity (--continuity) needs the global search (--search global)."));
  }
  if (options.events > 1 && options.search != CrsSearch::Global && options.search != CrsSearch::Exhaustive) {
    throw UsageError(phrase("Several events (--events) need the global or the exhaustive search (--search)."));
  }
}

void checkVelocity(const std::optional<double>& velocity, const char* key, const Survey& survey) {
  // From a tenth of the speed of sound in air: slower is a velocity in km/s.
  const Interval plausible{30 / metresPer(survey.unit()), 1e9};
  if (velocity && !plausible.contains(*velocity)) {
    throw Error(phrase("%1: the velocity (--%2) of %3 is not a seismic one. Give it in %4.", survey.name(), key,
                       *velocity, symbol(Quantity::Velocity, survey.unit())));
  }
}

void checkOffsets(const CrsOptions& options, const Survey& survey) {
  const char* key = options.maxOffsetByTime.empty() ? "max-offset" : "max-offset-by-time";
  const double largest = crs::LengthByTime(options.maxOffsetByTime, *options.maxOffset, key).largest();
  if (const Interval offsets = survey.offsetRange(); largest * crs::offsetTolerance < offsets.low) {
    throw Error(phrase("%1: the largest offset (--%2) of %3 %4 leaves no trace. The offsets run from %5 to %6 %4.",
                       survey.name(), key, largest, symbol(survey.unit()), offsets.low, offsets.high));
  }
}

double defaultFrequency(const CrsOptions& options, const Survey& survey) {
  const double dt = survey.time().step();
  // Reflections too weak to show in the spectrum: a window is usually chosen one period long.
  const double assumed = options.window ? 1 / *options.window : std::max(25.0, 0.05 / dt);
  const double lowest = std::min(1.1 / survey.time().range().length(), 0.3 / dt);
  return roundedTo(std::clamp(crs::signalFrequency(survey).value_or(assumed), lowest, 0.3 / dt), 2);
}

/// The radius of the first Fresnel zone half way down the record, in whole CMPs.
double defaultAperture(const CrsOptions& options, const Survey& survey) {
  const double spacing = stationSpacing(survey.stations());
  const double radius = *options.v0 / 2 * std::sqrt(survey.time().last() / 2 / *options.frequency);
  return spacing > 0 ? roundedTo(spacing * std::clamp(std::round(radius / spacing), 2.0, 15.0), 3) : 0;
}

void fillVelocityRange(CrsOptions& options, double v0, LengthUnit unit) {
  const double slowest = roundedTo(std::min(0.9 * v0, slowestReflection / metresPer(unit)), 2);
  const double fastest = roundedTo(std::max(2 * v0, fastestReflection / metresPer(unit)), 2);
  if (!options.vMin) options.vMin = options.vMax && *options.vMax <= slowest ? *options.vMax / 2 : slowest;
  if (!options.vMax) options.vMax = *options.vMin >= fastest ? *options.vMin * 2 : fastest;
}

double defaultSurfaceVelocity(CrsOptions options, const Survey& survey) {
  const double water = waterVelocity / metresPer(survey.unit());
  const bool anyVelocity = !options.vMin;
  options.v0 = water;
  options.cdp = options.time = std::nullopt;
  fillVelocityRange(options, water, survey.unit());
  std::optional<double> found = crs::shallowVelocity(survey, options);
  if (!found && anyVelocity) {
    // Dry soil is slower than any rock. Searched only now, as ground roll would pass for such a reflection.
    options.vMin = slowestGround / metresPer(survey.unit());
    options.vMax = std::min(*options.vMax, water);
    if (*options.vMin < *options.vMax) found = crs::shallowVelocity(survey, options);
  }
  return roundedTo(found.value_or(water), 3);
}

}  // namespace

CrsOptions resolved(const CrsOptions& options, const Survey& survey) {
  CrsOptions filled = options;
  checkLimits(parametersOf(filled));
  checkSearch(filled);
  requireLine(survey);
  checkRanges(filled, survey);
  checkVelocity(filled.v0, "v0", survey);
  checkVelocity(filled.vMin, "vmin", survey);
  checkVelocity(filled.vMax, "vmax", survey);
  if (!filled.maxOffset) filled.maxOffset = std::max(1.0, std::ceil(survey.offsetRange().high));
  checkOffsets(filled, survey);

  if (!filled.frequency) filled.frequency = defaultFrequency(filled, survey);
  if (!filled.window) {
    const double dt = survey.time().step();
    const double period = 2 * dt * std::max(1.0, std::round(0.5 / (*filled.frequency * dt)));
    filled.window = std::min(roundedTo(period, 6), survey.time().range().length());
  }
  if (!filled.v0) filled.v0 = defaultSurfaceVelocity(filled, survey);
  fillVelocityRange(filled, *filled.v0, survey.unit());
  if (!filled.midpointAperture) filled.midpointAperture = defaultAperture(filled, survey);
  static_cast<void>(crs::LengthByTime(filled.midpointApertureByTime, 0, "midpoint-aperture-by-time"));
  return filled;
}

}  // namespace nipwave
