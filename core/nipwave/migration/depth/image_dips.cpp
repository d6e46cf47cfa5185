#include "nipwave/migration/depth/image_dips.hpp"

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/seismic/smoothing.hpp"

namespace nipwave {
namespace {

/// So that a strong reflector does not lend its dip to the weak ones around it.
Section evenlyLoud(Section image, Point reach) {
  Section power = image;
  double total = 0;
  for (float& value : power.values()) total += value *= value;
  blur(power, 2 * reach.x / image.spacing(), reach.z / image.vertical().step());
  const double floor = 1e-3 * total / static_cast<double>(power.values().size());
  std::ranges::transform(image.values(), power.values(), image.values().begin(), [floor](float value, float local) {
    return local + floor > 0 ? static_cast<float>(value / std::sqrt(local + floor)) : 0;
  });
  return image;
}

/// The usual power is above the median, because water and muted zones are silent.
Section powerOverUsual(Section image, Point reach) {
  for (float& value : image.values()) value *= value;
  blur(image, reach.x / image.spacing() / 2, 1.5);
  for (int trace = 0; trace < image.traceCount(); ++trace) {
    const auto powers = image.trace(trace);
    const double usual = quantile({powers.begin(), powers.end()}, 0.7);
    for (float& power : powers) power = usual > 0 ? static_cast<float>(power / usual) : 1;
  }
  return image;
}

}  // namespace

ImageDips::ImageDips(const Section& image, Point reach)
    : x_(image.traceCount(), image.spacing(), image.x(0)), xx_(image.blank()), xz_(xx_), zz_(xx_) {
  const Section even = evenlyLoud(image, reach);
  const auto valueAt = [&](int trace, int sample) {
    return even(std::clamp(trace, 0, image.traceCount() - 1), std::clamp(sample, 0, image.sampleCount() - 1));
  };
  // A matched pair of filters, which keeps a gradient's direction up to 3 samples a wavelength.
  constexpr float smooth[]{0.037659F, 0.249153F, 0.426375F, 0.249153F, 0.037659F};
  constexpr float derive[]{-0.109604F, -0.276691F, 0, 0.276691F, 0.109604F};
  std::vector<float> smoothed(image.sampleCount() + 4), derived(smoothed.size());
  for (int trace = 0; trace < image.traceCount(); ++trace) {
    for (int i = 0; i < std::ssize(smoothed); ++i) {
      smoothed[i] = derived[i] = 0;
      for (int k = 0; k < 5; ++k) {
        smoothed[i] += smooth[k] * valueAt(trace + k - 2, i - 2);
        derived[i] += derive[k] * valueAt(trace + k - 2, i - 2);
      }
    }
    for (int sample = 0; sample < image.sampleCount(); ++sample) {
      float alongX = 0, alongZ = 0;
      for (int k = 0; k < 5; ++k) {
        alongX += smooth[k] * derived[sample + k];
        alongZ += derive[k] * smoothed[sample + k];
      }
      alongX *= static_cast<float>(image.vertical().step() / x_.step());
      xx_(trace, sample) = alongX * alongX;
      xz_(trace, sample) = alongX * alongZ;
      zz_(trace, sample) = alongZ * alongZ;
    }
  }
  const auto average = [&](Section& part) { blur(part, reach.x / x_.step(), reach.z / image.vertical().step()); };
  parallelJobs({[&] { power_ = powerOverUsual(image, reach); }, [&] { average(xx_); }, [&] { average(xz_); },
                [&] { average(zz_); }});
}

double ImageDips::relativePower(double x, Interval depths) const {
  if (power_.empty()) return 1;
  const auto trace = power_.trace(x_.nearest(x));
  const Sampling& z = power_.vertical();
  return *std::max_element(trace.begin() + z.nearest(depths.low), trace.begin() + z.nearest(depths.high) + 1);
}

ImageDips::Dip ImageDips::at(Point point) const {
  if (xx_.empty()) return {};
  const int trace = x_.nearest(point.x);
  const int sample = xx_.vertical().nearest(point.z);
  const double xx = xx_(trace, sample), xz = xz_(trace, sample), zz = zz_(trace, sample);
  const double spread = std::sqrt((zz - xx) * (zz - xx) + 4 * xz * xz);
  if (!(zz - xx + spread > 0)) return {};
  constexpr double steepest = 3;
  return {std::clamp(-2 * xz / (zz - xx + spread), -steepest, steepest), spread / (xx + zz)};
}

}  // namespace nipwave
