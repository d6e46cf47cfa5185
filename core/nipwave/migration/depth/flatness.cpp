#include "nipwave/migration/depth/flatness.hpp"

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

constexpr Sampling trialRatios(41, 0.01, 0.8);
/// A percent of velocity moves an event by a fraction of a sample, so interpolation must lose less than that does.
constexpr int gatherOversampling = 8;
/// Events are sought at half the gather's depth step, in a window of five of its steps to either side.
constexpr int halfWindow = 10;

/// Sums a gather along the curves of one ratio at a time, for a range of zero-offset depths.
class ResidualScan {
 public:
  struct Peak {
    double power = 0;
    double depth = 0;
    double semblance = 0;
    int fold = 0;
  };

  explicit ResidualScan(const Section& gather) : gather_(gather) {
    const SpectralFilter allPass(gather.vertical(), [](double /*wavenumber*/) { return 1; });
    for (int i = 0; i < gather.traceCount(); ++i)
      fine_.push_back(allPass.oversampled(gather.trace(i), gatherOversampling));
  }

  /// The window in which the sum has the most power. At the ends of the range, that counts exp(-fading) times.
  Peak strongest(double ratio, Interval range, double fading = 0) const {
    const double step = gather_.vertical().step() / 2;
    const Sampling depths = Sampling::covering({range.low - halfWindow * step, range.high + halfWindow * step}, step);
    const std::vector<Sum> sums = sumsAlong(ratio, depths);
    Peak best;
    for (int centre = halfWindow; centre + halfWindow < depths.count(); ++centre) {
      double power = 0;
      double most = 0;
      for (int i = -halfWindow; i <= halfWindow; ++i) {
        const Sum& sum = sums[centre + i];
        const int weight = halfWindow * halfWindow - i * i;
        power += weight * sum.value * sum.value;
        most += weight * sum.fold * sum.energy;
      }
      const double share = std::exp(-fading * std::pow(2 * (depths.at(centre) - range.centre()) / range.length(), 2));
      if (share * power > best.power) best = {share * power, depths.at(centre), power / most, sums[centre].fold};
    }
    return best;
  }

 private:
  struct Sum {
    double value = 0;
    double energy = 0;
    int fold = 0;
  };

  std::vector<Sum> sumsAlong(double ratio, const Sampling& depths) const {
    std::vector<Sum> sums(depths.count());
    for (int trace = 0; trace < gather_.traceCount(); ++trace) {
      for (int i = 0; i < depths.count(); ++i) {
        const Flatness curve{.depth = depths.at(i), .ratio = ratio};
        const double position = gather_.vertical().position(curve.depthAt(gather_.x(trace)));
        const bool muted = interpolate(gather_.trace(trace), position) == 0;
        if (muted) continue;
        const double value = interpolate(fine_[trace], position * gatherOversampling);
        sums[i].value += value;
        sums[i].energy += value * value;
        ++sums[i].fold;
      }
    }
    return sums;
  }

  const Section& gather_;
  std::vector<std::vector<float>> fine_;
};

/// Where the event to measure lies: a field gather has many, and the nearest is preferred to the strongest.
Interval eventWithin(const ResidualScan& scan, Interval depths, double reach) {
  constexpr double fading = 5;
  ResidualScan::Peak best{.depth = depths.centre()};
  for (int trial = 0; trial < trialRatios.count(); trial += 2) {
    const ResidualScan::Peak peak = scan.strongest(trialRatios.at(trial), depths, fading);
    if (peak.power > best.power) best = peak;
  }
  return {best.depth - reach, best.depth + reach};
}

/// In layers, a residual time becomes depth at the velocity where the event lies, not at the RMS velocity that it
/// comes from.
double rmsVelocityError(const Flatness& event, const VerticalProfile& profile, double farOffset) {
  const double local = profile.velocityAt(event.depthAt(farOffset / 2));
  const double rms = profile.rmsVelocity(event.depth);
  return 100 * (event.ratio - 1) * rms * rms / (local * profile.averageVelocity(event.depth));
}

}  // namespace

double Flatness::depthAt(double offset) const {
  return std::sqrt(std::max(0.0, depth * depth + (ratio * ratio - 1) * offset * offset / 4));
}

std::optional<Flatness> flatness(const ImageGather& gather, const VelocityModel& model, Interval depths) {
  if (gather.traces.vertical().within(depths).empty()) return std::nullopt;
  const ResidualScan scan(gather.traces);
  const Interval near = eventWithin(scan, depths, halfWindow * gather.traces.vertical().step());
  std::vector<double> power(trialRatios.count());
  for (int trial = 0; trial < trialRatios.count(); ++trial)
    power[trial] = scan.strongest(trialRatios.at(trial), near).power;
  const auto best = static_cast<int>(std::ranges::max_element(power) - power.begin());
  if (best == 0 || best == trialRatios.count() - 1) return std::nullopt;

  const double ratio = trialRatios.at(best + vertexOffset(power[best - 1], power[best], power[best + 1]));
  const ResidualScan::Peak peak = scan.strongest(ratio, near);
  // Noise alone has a semblance of 1 / fold, and the search finds a few times that.
  if (peak.fold < 3 || peak.semblance < std::min(0.8, 4.0 / peak.fold)) return std::nullopt;
  Flatness event{gather.x, peak.depth, ratio, peak.semblance};
  event.velocityError = rmsVelocityError(event, VerticalProfile(model, gather.x), gather.traces.stations().back().x);
  return event;
}

std::optional<Flatness> flatnessAtBase(const ImageGather& gather, const VelocityModel& model, int layer) {
  constexpr double searchedShare = 0.08;
  const Interface& base = model.layers[layer].base;
  if (!base.reached(gather.x)) return std::nullopt;
  const double depth = base.depthAt(gather.x);
  return flatness(gather, model, {depth * (1 - searchedShare), depth * (1 + searchedShare)});
}

std::vector<Flatness> flatnessAlongBase(std::span<const ImageGather> gathers, const VelocityModel& model, int layer,
                                        int most) {
  const Interval range = model.layers[layer].base.range();
  const std::span reached(std::ranges::lower_bound(gathers, range.low, {}, &ImageGather::x),
                          std::ranges::upper_bound(gathers, range.high, {}, &ImageGather::x));
  std::vector<std::optional<Flatness>> measured(std::min<size_t>(reached.size(), most));
  parallelFor(static_cast<int>(measured.size()), [&](int i) {
    measured[i] = flatnessAtBase(reached[(2 * i + 1) * reached.size() / (2 * measured.size())], model, layer);
  });
  std::vector<Flatness> events;
  for (const auto& event : measured) {
    if (event) events.push_back(*event);
  }
  return events;
}

double medianVelocityError(std::span<const Flatness> events) {
  std::vector<double> errors(events.size());
  std::ranges::transform(events, errors.begin(), &Flatness::velocityError);
  return median(std::move(errors));
}

}  // namespace nipwave
