#include "nipwave/model/arrivals.hpp"

#include <functional>

#include "nipwave/base/hermite.hpp"
#include "nipwave/base/sampling.hpp"
#include "nipwave/model/rays.hpp"

namespace nipwave {
namespace {

/// A ray of a fan, where it has come up to the surface.
struct SurfaceRay {
  double angle = 0;  ///< at the start
  bool emerged = false;
  HermiteCubic::Knot traveltime;
  double spreading = 0;  ///< relative to that at the surface velocity; negative after a caustic
};

/// Shoots rays densely enough over a stretch of the surface to interpolate between neighbours.
class SurfaceFan {
 public:
  using Shooter = std::function<std::optional<Wavefront>(double angle)>;

  SurfaceFan(const LayeredModel& model, Interval stretch, Shooter shooter)
      : firstLayer_(model.layers.front().law), stretch_(stretch), shooter_(std::move(shooter)) {
    constexpr Sampling angles(113, radians(1.5), radians(-84));
    rays_.push_back(shoot(angles.first()));
    for (int i = 1; i < angles.count(); ++i) extendTo(shoot(angles.at(i)), 0);
  }

  /// Calls `found(receiver, time, spreading)` for every branch of the wavefront that covers a receiver.
  template <typename Found>
  void forEachArrival(std::span<const double> receivers, Found found) const {
    for (size_t i = 1; i < rays_.size(); ++i) {
      const SurfaceRay& a = rays_[i - 1];
      const SurfaceRay& b = rays_[i];
      if (!a.emerged || !b.emerged || !close(a, b)) continue;
      const auto [low, high] = std::minmax(a.traveltime.x, b.traveltime.x);
      for (auto x = std::ranges::lower_bound(receivers, low); x != receivers.end() && *x < high; ++x) {
        const double between = (*x - a.traveltime.x) / (b.traveltime.x - a.traveltime.x);
        found(x - receivers.begin(), HermiteCubic(a.traveltime, b.traveltime).at(*x),
              std::lerp(a.spreading, b.spreading, between));
      }
    }
  }

 private:
  SurfaceRay shoot(double angle) const {
    const auto wave = shooter_(angle);
    if (!wave) return {.angle = angle};
    const double v = firstLayer_.at(wave->position);
    return {angle, true, {wave->position.x, wave->time, wave->direction.x / v}, wave->q / (v * wave->time)};
  }

  /// Neighbours are close if the wavefront between them is short and turns little.
  bool close(const SurfaceRay& a, const SurfaceRay& b) const {
    const double v = firstLayer_.at({a.traveltime.x, 0});
    return std::abs(b.traveltime.x - a.traveltime.x) < 0.04 * v * a.traveltime.value &&
           std::abs(b.traveltime.slope - a.traveltime.slope) * v < 0.04;
  }

  bool needsRayBetween(const SurfaceRay& a, const SurfaceRay& b) const {
    if (!a.emerged || !b.emerged) return stretch_.contains((a.emerged ? a : b).traveltime.x) && a.emerged != b.emerged;
    const auto [low, high] = std::minmax(a.traveltime.x, b.traveltime.x);
    const bool cusp = a.spreading * b.spreading < 0;
    return high >= stretch_.low && low <= stretch_.high && (cusp || !close(a, b));
  }

  void extendTo(const SurfaceRay& ray, int halvings) {
    constexpr int mostHalvings = 7;
    if (halvings == mostHalvings || !needsRayBetween(rays_.back(), ray)) {
      rays_.push_back(ray);
      return;
    }
    extendTo(shoot((rays_.back().angle + ray.angle) / 2), halvings + 1);
    extendTo(ray, halvings + 1);
  }

  VelocityLaw firstLayer_;
  Interval stretch_;
  Shooter shooter_;
  std::vector<SurfaceRay> rays_;
};

}  // namespace

void addReflections(const LayeredModel& model, int layer, double source, std::span<const double> receivers,
                    std::span<std::vector<Arrival>> arrivals) {
  constexpr double leastSpreading = 0.25;
  const SurfaceFan fan(model, {receivers.front(), receivers.back()}, [&](double angle) {
    return traceReflection(model, pointSource({source, 0}, angle, model.layers.front().law), layer);
  });
  fan.forEachArrival(receivers, [&](size_t receiver, double time, double spreading) {
    arrivals[receiver].push_back({time, 1 / std::sqrt(std::max(std::abs(spreading), leastSpreading)), spreading < 0});
  });
}

void addDiffractions(const LayeredModel& model, Point scatterer, double source, std::span<const double> receivers,
                     std::span<std::vector<Arrival>> arrivals) {
  constexpr double strength = 0.6;
  const int layer = model.layerAt(scatterer.x, scatterer.z);
  const Interval stretch{std::min(source, receivers.front()), std::max(source, receivers.back())};
  const SurfaceFan fan(model, stretch, [&](double angle) {
    return traceUp(model, pointSource(scatterer, std::numbers::pi - angle, model.layers[layer].law), layer);
  });
  const double apexTime = 2 * scatterer.z / model.velocityAt(scatterer.x, scatterer.z);
  fan.forEachArrival(std::span(&source, 1), [&](size_t /*source*/, double down, double spreadingDown) {
    fan.forEachArrival(receivers, [&](size_t receiver, double up, double spreadingUp) {
      const double time = down + up;
      arrivals[receiver].push_back({time, strength * std::min(apexTime / time, 1.0), spreadingDown * spreadingUp < 0});
    });
  });
}

}  // namespace nipwave
