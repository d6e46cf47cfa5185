#include "nipwave/migration/depth/residual_moveout.hpp"

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/migration/depth/moveout_picker.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/seismic/smoothing.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

/// Reads traces at one fractional sample by cubic convolution; zero where its four samples are not all there.
class CubicTap {
 public:
  CubicTap(double position, int count) {
    if (!(position >= 1 && position < count - 2)) return;
    first_ = static_cast<int>(position) - 1;
    weights_ = cubicWeights(static_cast<float>(position - first_ - 1));
  }

  float of(std::span<const float> trace) const {
    const float* near = &trace[first_];
    return weights_[0] * near[0] + weights_[1] * near[1] + weights_[2] * near[2] + weights_[3] * near[3];
  }

 private:
  int first_ = 0;
  std::array<float, 4> weights_{};
};

double dominantPeriod(const Section& image, const VelocityModel& model) {
  constexpr int sampledTraces = 32;
  const double duration = VerticalProfile(model, image.x(image.traceCount() / 2)).twoWayTime(image.vertical().last());
  if (!(duration > 0)) return 0;
  const auto count = static_cast<int>(std::min(2 * image.vertical().last() / image.vertical().step(), 1e4)) + 8;
  Section inTime(Sampling(sampledTraces, 1), Sampling(count, duration / count), image.unit());
  for (int i = 0; i < sampledTraces; ++i) {
    const int trace = (2 * i + 1) * image.traceCount() / (2 * sampledTraces);
    const VerticalProfile profile(model, image.x(trace));
    for (int sample = 0; sample < count; ++sample) {
      const double position = image.vertical().position(profile.depthAt(inTime.vertical().at(sample)));
      inTime(i, sample) = CubicTap(position, image.sampleCount()).of(image.trace(trace));
    }
  }
  return 1 / dominantFrequency(inTime);
}

/// The mean of `neighbours` along the dip, below `x` and in vertical time. What is muted at `x` stays zero.
Section gatherInTime(std::span<const ImageGather> neighbours, const ImageGather& centre, const VerticalProfile& profile,
                     const ResidualMoveout& found) {
  const Sampling& z = centre.traces.vertical();
  const double top = std::max(profile.twoWayTime(z.first()), 0.0);
  const Interval times{top, std::max(profile.twoWayTime(z.last()), top)};
  Section gather(centre.traces.stations(), Sampling::covering(times, found.period / samplesPerPeriod),
                 centre.traces.unit());
  for (int sample = 0; sample < gather.sampleCount(); ++sample) {
    const double depth = profile.depthAt(gather.vertical().at(sample));
    const double slope = found.dips.at({centre.x, depth}).slope;
    for (const ImageGather& neighbour : neighbours) {
      if (neighbour.traces.traceCount() != gather.traceCount()) continue;
      const CubicTap tap(z.position(depth + slope * (neighbour.x - centre.x)), z.count());
      for (int i = 0; i < gather.traceCount(); ++i) gather(i, sample) += tap.of(neighbour.traces.trace(i));
    }
    for (int i = 0; i < gather.traceCount(); ++i) {
      if (centre.traces(i, z.nearest(depth)) == 0) gather(i, sample) = 0;
    }
  }
  return gather;
}

/// By sample: the offset at which a flat reflector is met at `angle`.
std::vector<double> offsetLimits(const Sampling& time, const VerticalProfile& profile, double angle) {
  std::vector<double> limits(time.count());
  for (int i = 0; i < time.count(); ++i) {
    const double depth = profile.depthAt(time.at(i));
    const double rms = profile.rmsVelocity(depth);
    const double sine = std::sin(angle) * std::min(rms / profile.velocityAt(depth), 1.0);
    limits[i] = rms * time.at(i) * sine / std::sqrt(1 - sine * sine);
  }
  return limits;
}

MoveoutPick pickOf(GatherEvent event, double x, const VerticalProfile& profile, const ImageDips& dips) {
  // The line through the shifts against the squared offsets.
  double weight = 0, meanSquare = 0, meanShift = 0;
  for (const MoveoutSample& sample : event.samples) {
    weight += sample.quality;
    meanSquare += sample.quality * sample.offset * sample.offset;
    meanShift += sample.quality * sample.shift;
  }
  double covariance = 0, variance = 0, scatter = 0;
  for (const MoveoutSample& sample : event.samples) {
    const double square = sample.offset * sample.offset - meanSquare / weight;
    const double shift = sample.shift - meanShift / weight;
    covariance += sample.quality * square * shift;
    variance += sample.quality * square * square;
    scatter += sample.quality * shift * shift;
  }
  const double z = profile.depthAt(event.time);
  return {.x = x,
          .z = z,
          .slope = dips.at({x, z}).slope,
          .semblance = event.semblance,
          .velocityError = 100 * covariance / variance * event.time * std::pow(profile.rmsVelocity(z), 2),
          .misalignment = std::sqrt(scatter / weight),
          .samples = std::move(event.samples)};
}

}  // namespace

double ResidualMoveout::misalignment() const {
  double sum = 0;
  for (const MoveoutPick& pick : picks) sum += std::log(std::max(pick.misalignment, 1e-4 * period));
  return picks.empty() ? absent : std::exp(sum / static_cast<double>(picks.size()));
}

double ResidualMoveout::velocityError() const {
  std::vector<double> errors(picks.size());
  std::ranges::transform(picks, errors.begin(), [](const MoveoutPick& pick) { return std::abs(pick.velocityError); });
  return median(std::move(errors));
}

ResidualMoveout residualMoveout(const DepthImage& image, const VelocityModel& model, const MoveoutOptions& options,
                                Progress progress) {
  constexpr int fewestDepths = 8;
  const std::span gathers(image.gathers);
  if (gathers.empty() || image.image.sampleCount() < fewestDepths) return {};
  ResidualMoveout found{.period = dominantPeriod(image.image, model)};
  if (!(found.period > 0)) return {};
  const double middle = gathers[gathers.size() / 2].x;
  const double wavelength = found.period / 2 * model.velocityAt(middle, image.image.vertical().range().centre());
  found.dips = ImageDips(image.image, {wavelength, wavelength / 2});

  const double spacing = options.spacing.value_or(2 * wavelength);
  const auto stride =
      static_cast<size_t>(gathers.size() > 1 ? std::max(1.0, std::round(spacing / (gathers[1].x - gathers[0].x))) : 1);
  std::vector<std::vector<MoveoutPick>> byGather((gathers.size() + stride - 1) / stride);
  const auto measure = [&](int index) {
    const size_t centre = index * stride + (gathers.size() - 1) % stride / 2;
    const size_t reach = std::min({stride / 2, centre, gathers.size() - 1 - centre});
    const double x = gathers[centre].x;
    const VerticalProfile profile(model, x);
    const Section gather =
        gatherInTime(gathers.subspan(centre - reach, 2 * reach + 1), gathers[centre], profile, found);
    const auto limits = offsetLimits(gather.vertical(), profile, radians(options.maxAngle));
    for (GatherEvent& event : gatherEvents(gather, limits, options.reach)) {
      byGather[index].push_back(pickOf(std::move(event), x, profile, found.dips));
    }
  };
  parallelFor(static_cast<int>(byGather.size()), measure, progress);
  for (auto& picks : byGather) std::ranges::move(picks, std::back_inserter(found.picks));
  return found;
}

}  // namespace nipwave
