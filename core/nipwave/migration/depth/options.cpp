#include "nipwave/migration/depth/options.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

constexpr int usualOffsetClasses = 24;
constexpr double usualGatherBytes = 64e6;

/// The largest of 1, 2, 2.5 and 5 times a power of ten that is at most `value`.
double roundStepBelow(double value) {
  const double decade = std::pow(10, std::floor(std::log10(value)));
  for (const double multiple : {5.0, 2.5, 2.0}) {
    if (multiple * decade <= value) return multiple * decade;
  }
  return decade;
}

/// To half as deep again as the layers or to the bottom of the grid, or to the end of the traces, in steps that keep
/// 60% of their band.
Sampling usualDepths(const Survey& survey, const VelocityModel& model, double x) {
  const double recordEnd = VerticalProfile(model, x).depthAt(std::max(survey.time().last(), survey.time().step()));
  const double bottom = std::min(model.usefulDepth(1.5), recordEnd);
  // SEG-Y holds no depth step above 32.767.
  const double step = roundStepBelow(std::min(0.85 * model.velocityAt(x, 0) * survey.time().step(), 32.0));
  return Sampling::covering({0, std::max(bottom, step)}, step);
}

/// Across a beam the wavefront is taken to be plane. This width keeps the mean error under a sixtieth of a period from
/// a sixth of the image's depth down.
double usualBeamWidth(const Survey& survey, const VelocityModel& model, const DepthOptions& options) {
  const Station& middle = survey.stations()[survey.cmpCount() / 2];
  const double velocity = model.velocityAt(options.x->range().clamp(middle.x), middle.z);
  const double wavelength = velocity / dominantFrequency(survey);
  const double aliasFree = wavelength / (4 * std::sin(radians(options.maxAngle)));
  if (options.antiAlias * stationSpacing(survey.stations()) > aliasFree) return 0;
  return std::round(std::sqrt(0.4 * wavelength * std::max(options.z->last() - middle.z, 0.0) / 6));
}

}  // namespace

Parameters parametersOf(DepthOptions& options) {
  return {
      {.key = "x",
       .field = &options.x,
       .label = phrase("Positions"),
       .help = phrase("Where the image has traces; at the CMPs if not given."),
       .quantity = Quantity::Length},
      {.key = "z",
       .field = &options.z,
       .label = phrase("Depths"),
       .help = phrase("The image's depths; to half as deep again as the model if not given."),
       .quantity = Quantity::Length,
       .limits = notNegative},
      {.key = "aperture",
       .field = &options.aperture,
       .label = phrase("Aperture"),
       .help = phrase("How far a trace migrates to either side of its midpoint; the image's depth if not given."),
       .quantity = Quantity::Length,
       .limits = positive},
      {.key = "max-angle",
       .field = &options.maxAngle,
       .label = phrase("Steepest ray"),
       .help = phrase("The largest angle of a ray from the vertical. It limits the dips that are imaged."),
       .quantity = Quantity::Angle,
       .limits = {5, 85},
       .advanced = true},
      {.key = "mute-angle",
       .field = &options.muteAngle,
       .label = phrase("Mute angle"),
       .help = phrase("Mutes stretched far offsets: a trace is left out above the depth half offset / tan(angle)."),
       .quantity = Quantity::Angle,
       .limits = {5, 90},
       .advanced = true},
      {.key = "anti-alias",
       .field = &options.antiAlias,
       .label = phrase("Anti-aliasing"),
       .help = phrase("Scales the filter against operator aliasing: 1 suits the CMP spacing, 0 switches it off."),
       .limits = {0, 4},
       .advanced = true},
      {.key = "beam-width",
       .field = &options.beamWidth,
       .label = phrase("Beam width"),
       .help = phrase("Receivers of a shot within this length are slant stacked and migrate as one, without the filter "
                      "against aliasing. 0 migrates each trace alone. If not given, beams are used where the CMPs are "
                      "too close to alias."),
       .quantity = Quantity::Length,
       .limits = notNegative,
       .advanced = true},
      {.key = "offset-classes",
       .field = &options.offsetClasses,
       .label = phrase("Offset classes"),
       .help = phrase("Traces in an image gather; the fold, up to 24, if not given."),
       .limits = {1, 1000},
       .advanced = true},
      {.key = "gather-step",
       .field = &options.gatherStep,
       .label = phrase("Gather step"),
       .help = phrase("Keep an image gather at every so many traces; as many as fit in 64 MB if not given."),
       .limits = {1, 1e6},
       .advanced = true},
  };
}

DepthOptions resolved(const DepthOptions& options, const Survey& survey, const VelocityModel& model) {
  DepthOptions filled = options;
  checkLimits(parametersOf(filled));
  validate(model);
  requireUnit(model, survey.unit());
  if (survey.traceCount() == 0) throw Error(phrase("%1 has no traces to migrate.", survey.name()));

  const auto& cmps = survey.stations();
  const double spacing = stationSpacing(cmps);
  const Interval line{cmps.front().x, cmps.back().x};
  if (!filled.x) filled.x = Sampling::covering({line.low, line.high + spacing / 2}, spacing);
  requirePositiveVelocity(model, filled.x->range(), survey.time().step());
  if (!filled.z) filled.z = usualDepths(survey, model, model.xRange().clamp(filled.x->range().centre()));
  requirePositiveVelocity(model, filled.x->range(), filled.z->last());
  if (!filled.aperture) filled.aperture = std::max(filled.z->last(), spacing);
  if (!filled.beamWidth) filled.beamWidth = usualBeamWidth(survey, model, filled);
  if (!filled.offsetClasses) filled.offsetClasses = std::min(survey.maxFold(), usualOffsetClasses);
  if (!filled.gatherStep) {
    const double bytes = 4.0 * filled.x->count() * filled.z->count() * *filled.offsetClasses;
    filled.gatherStep = static_cast<int>(std::min(std::ceil(bytes / usualGatherBytes), 1e6));
  }
  return filled;
}

}  // namespace nipwave
