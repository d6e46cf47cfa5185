#include "nipwave/migration/shots/options.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/migration/shots/spread.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

// In metres a second.
constexpr double usualSlowest = 1000;
constexpr double usualFastest = 7000;

void requireShotGeometry(const Survey& survey) {
  if (survey.traceCount() == 0) throw Error(phrase("%1 has no traces to migrate.", survey.name()));
  const auto apart = [](const TraceGeometry& trace) {
    return trace.offset() != 0 || trace.source.z != trace.receiver.z;
  };
  if (std::ranges::none_of(survey.traces(), apart)) {
    throw Error(
        phrase("%1 has no shot geometry: every source is at its receiver, as in a stacked section. This method needs "
               "shot gathers with source and receiver coordinates.",
               survey.name()));
  }
}

/// The spread of the fullest shot that can be migrated.
shots::Spread usableSpread(const Survey& survey, const ShotOptions& options) {
  std::vector<const Shot*> bySize;
  bySize.reserve(survey.shots().size());
  for (const Shot& shot : survey.shots()) bySize.push_back(&shot);
  std::ranges::stable_sort(bySize, std::greater(), [](const Shot* shot) { return shot->traces.size(); });
  for (const Shot* shot : bySize) {
    shots::Spread spread(survey, shot->traces);
    if (!spread.obstacle(options, survey.unit())) return spread;
  }
  const Shot& fullest = *bySize.front();
  throw Error(phrase("%1: no shot can be migrated. The fullest is shot %2. %3", survey.name(), fullest.number,
                     *shots::Spread(survey, fullest.traces).obstacle(options, survey.unit())));
}

/// On multiples of the step, so that the grids of different files agree.
Sampling gridOver(Interval range, double step) {
  step = *parseNumber(roundedText(step, 3));
  return Sampling::covering({std::floor(range.low / step) * step, std::ceil(range.high / step) * step}, step);
}

/// Dipping reflectors are lit beyond the midpoints, so the image spans the sources and receivers.
void chooseGrid(ShotOptions& options, const Survey& survey, const shots::Spread& spread) {
  Interval x = Interval::none();
  Interval y = Interval::none();
  for (const TraceGeometry& trace : survey.traces()) {
    const bool well = spread.kind == shots::SpreadKind::Well;
    x.include(well ? trace.receiver.x - trace.offset() : trace.source.x);
    x.include(trace.receiver.x);
    y.include(trace.source.y);
    y.include(trace.receiver.y);
  }
  if (spread.kind != shots::SpreadKind::Patch) {
    if (options.y) {
      throw Error(phrase("%1 has no areal receiver patches, so its image is a line. Leave out --y.", survey.name()));
    }
    if (!options.x) options.x = gridOver(x, spread.spacing / 2);
    return;
  }
  const bool linesAlongX = std::abs(spread.along.x) >= std::abs(spread.along.y);
  const double crossStep = std::max(spread.spacing, spread.lineSpacing / 2);
  if (!options.x) options.x = gridOver(x, linesAlongX ? spread.spacing : crossStep);
  if (!options.y) options.y = gridOver(y, linesAlongX ? crossStep : spread.spacing);
}

}  // namespace

Parameters parametersOf(ShotOptions& options) {
  return {
      {.key = "estimator",
       .field = choice(options.estimator, {{"robust", phrase("Robust")}, {"gradient", phrase("Gradients")}}),
       .label = phrase("Estimator"),
       .help = phrase("How slope and curvature are measured: by fitting local hyperbolas, which stands noise, or from "
                      "smoothed amplitude gradients, as in Bóna's paper.")},
      {.key = "x",
       .field = &options.x,
       .label = phrase("Positions"),
       .help = phrase("Where the image has traces; over all sources and receivers if not given."),
       .quantity = Quantity::Length},
      {.key = "vmin",
       .field = &options.vmin,
       .label = phrase("Lowest velocity"),
       .help = phrase("Slower events are discarded; 1000 m/s if not given."),
       .quantity = Quantity::Velocity,
       .limits = {10, 1e5}},
      {.key = "vmax",
       .field = &options.vmax,
       .label = phrase("Highest velocity"),
       .help = phrase("Faster events are discarded; 7000 m/s if not given."),
       .quantity = Quantity::Velocity,
       .limits = {10, 1e5}},
      {.key = "y",
       .field = &options.y,
       .label = phrase("Inlines"),
       .help = phrase("For areal receiver patches, the y of the volume's inlines; over the whole survey if not given."),
       .quantity = Quantity::Length,
       .advanced = true},
      {.key = "aperture",
       .field = &options.aperture,
       .label = phrase("Aperture"),
       .help = phrase("Half the width of the robust estimator's hyperbolas at 1 s; it grows with the root of time. "
                      "Wider stands more noise, narrower follows more structure."),
       .quantity = Quantity::Length,
       .limits = positive,
       .advanced = true},
      {.key = "smoothing",
       .field = &options.smoothing,
       .label = phrase("Smoothing"),
       .help = phrase("The length over which gradients are smoothed along the receivers; a wavelength if not given."),
       .quantity = Quantity::Length,
       .limits = positive,
       .advanced = true},
      {.key = "frequency",
       .field = &options.frequency,
       .label = phrase("Frequency"),
       .help = phrase("The reflections' dominant frequency; from the traces' spectrum if not given."),
       .quantity = Quantity::Frequency,
       .limits = positive,
       .advanced = true},
      {.key = "mute-angle",
       .field = &options.muteAngle,
       .label = phrase("Mute angle"),
       .help = phrase("Reflections at a wider angle of incidence are too stretched, and are left out."),
       .quantity = Quantity::Angle,
       .limits = {5, 75},
       .advanced = true},
  };
}

ShotOptions resolved(const ShotOptions& options, const Survey& survey) {
  ShotOptions filled = options;
  checkLimits(parametersOf(filled));
  requireShotGeometry(survey);
  const double metre = 1 / metresPer(survey.unit());
  if (!filled.vmin) filled.vmin = std::min(std::round(usualSlowest * metre), filled.vmax.value_or(1e5) / 2);
  if (!filled.vmax) filled.vmax = std::min(std::max(std::round(usualFastest * metre), 2 * *filled.vmin), 1e5);
  if (*filled.vmin >= *filled.vmax) {
    throw UsageError(phrase("--vmin (%1) must be below --vmax (%2).", *filled.vmin, *filled.vmax));
  }

  const Sampling& time = survey.time();
  constexpr int fewestSamples = 16;
  if (time.count() < fewestSamples) {
    throw Error(phrase("%1 has %2 samples a trace, too few to follow an event.", survey.name(), time.count()));
  }
  const Interval band{2 / (time.count() * time.step()), 0.4 / time.step()};
  if (!filled.frequency) filled.frequency = band.clamp(*parseNumber(roundedText(dominantFrequency(survey), 3)));
  if (!band.contains(*filled.frequency)) {
    throw Error(phrase("%1 holds frequencies from %2 to %3 Hz. Give a --frequency between them.", survey.name(),
                       roundedText(band.low, 3), roundedText(band.high, 3)));
  }

  const shots::Spread spread = usableSpread(survey, filled);
  // At this distance a reflection at the typical velocity has sagged by half a period.
  if (!filled.aperture) filled.aperture = std::ceil(filled.typicalVelocity() / std::sqrt(*filled.frequency));
  if (!filled.smoothing) filled.smoothing = std::ceil(std::max(filled.wavelength(), 4 * spread.spacing));
  chooseGrid(filled, survey, spread);
  return filled;
}

}  // namespace nipwave
