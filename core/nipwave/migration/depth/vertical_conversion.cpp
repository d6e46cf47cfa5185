#include "nipwave/migration/depth/vertical_conversion.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

Section stretched(const Section& from, Section into, const VelocityModel& model, Progress progress) {
  // Linear interpolation between the samples themselves would dull the wavelet.
  constexpr int finer = 4;
  const SpectralFilter allPass(from.vertical(), [](double) { return 1.0; });
  const auto stretch = [&](int trace) {
    const VerticalProfile profile(model, from.x(trace));
    const std::vector<float> fine = allPass.oversampled(from.trace(trace), finer);
    for (int sample = 0; sample < into.sampleCount(); ++sample) {
      const double level = into.vertical().at(sample);
      const double source = into.domain() == Domain::Depth ? profile.twoWayTime(level) : profile.depthAt(level);
      into(trace, sample) = interpolate(fine, finer * from.vertical().position(source));
    }
  };
  parallelFor(from.traceCount(), stretch, progress);
  return into;
}

Sampling depthsFor(const Section& inTime, const VelocityModel& model) {
  const VerticalProfile middle(model, inTime.x(inTime.traceCount() / 2));
  const double bottom = middle.depthAt(inTime.vertical().last());
  const double step = bottom / inTime.sampleCount() / 1.5;
  const double decade = std::pow(10, std::floor(std::log10(step)));
  return Sampling::covering({0, bottom}, decade * std::floor(step / decade));
}

}  // namespace

Section convertedToDepth(const Section& inTime, const VelocityModel& model, std::optional<Sampling> z,
                         Progress progress) {
  if (inTime.domain() != Domain::Time || inTime.vertical().last() <= 0)
    throw Error(phrase("The section has no samples in time to convert."));
  requireUnit(model, inTime.unit());
  if (!z) z = depthsFor(inTime, model);
  requirePositiveVelocity(model, {inTime.x(0), inTime.stations().back().x}, z->last());
  return stretched(inTime, {inTime.stations(), *z, inTime.unit(), Domain::Depth}, model, progress);
}

Section convertedToTime(const Section& inDepth, const VelocityModel& model, const Sampling& time, Progress progress) {
  return stretched(inDepth, {inDepth.stations(), time, inDepth.unit()}, model, progress);
}

}  // namespace nipwave
