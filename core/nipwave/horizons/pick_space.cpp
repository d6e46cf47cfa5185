#include "nipwave/horizons/pick_space.hpp"

#include <numeric>
#include <unordered_map>

#include "nipwave/horizons/waveform.hpp"
#include "nipwave/model/velocity_field.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/seismic/ground.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

constexpr Point nowhere{absent, absent};

double valueAt(const Section& section, Point place) {
  return interpolate(section.trace(section.nearestTrace(place.x)),
                     section.vertical().position(section.vertical().range().clamp(place.z)));
}

class StackSpace : public PickSpace {
 public:
  [[nodiscard]] Point placeOf(const Pick& pick) const override { return {pick.x, pick.t0}; }
  [[nodiscard]] std::optional<Pick> onStack(Point place, double /*slope*/) const override {
    return Pick{place.x, place.z};
  }
};

class FlattenedSpace : public PickSpace {
 public:
  FlattenedSpace(SharedTracker tracker, std::vector<double> shifts)
      : tracker_(std::move(tracker)), shifts_(std::move(shifts)) {}

  [[nodiscard]] Point placeOf(const Pick& pick) const override { return placeOfFaultPoint({pick.x, pick.t0}); }
  [[nodiscard]] std::optional<Pick> onStack(Point place, double /*slope*/) const override {
    return Pick{place.x, faultPointAt(place).z};
  }
  [[nodiscard]] Point placeOfFaultPoint(Point point) const override { return point - shiftAt(point.x); }
  [[nodiscard]] Point faultPointAt(Point place) const override { return place + shiftAt(place.x); }

 private:
  [[nodiscard]] Point shiftAt(double x) const { return {0, shifts_[tracker_->line().stack.nearestTrace(x)]}; }

  SharedTracker tracker_;
  std::vector<double> shifts_;
};

/// Migrates each pick once, by the dip that it has on the stack.
class MigratedSpace : public PickSpace {
 public:
  MigratedSpace(SharedTracker tracker, std::shared_ptr<const Section> image)
      : tracker_(std::move(tracker)), image_(std::move(image)), wavelength_(1 / dominantFrequency(*image_)) {}

  [[nodiscard]] Point placeOf(const Pick& pick) const final {
    const Key key{pick.x, pick.t0, std::isnan(pick.beta) ? Interval::infinity : pick.beta};
    const auto [known, isNew] = places_.try_emplace(key);
    if (isNew) known->second = migrated(pick, tracker_->dipOf(pick));
    return known->second;
  }

  [[nodiscard]] std::optional<Pick> onStack(Point place, double slope) const final {
    if (std::isnan(slope)) slope = scannedSlope(*image_, image_->nearestTrace(place.x), place.z, wavelength_, 8);
    return demigrated(place, slope);
  }

 protected:
  /// `dip` is dt0/dx.
  [[nodiscard]] virtual Point migrated(const Pick& pick, double dip) const = 0;
  [[nodiscard]] virtual std::optional<Pick> demigrated(Point place, double slope) const = 0;

  [[nodiscard]] const Section& stack() const { return tracker_->line().stack; }

 private:
  using Key = std::array<double, 3>;
  struct KeyHash {
    size_t operator()(const Key& key) const { return std::hash<double>()(key[0] + 1e6 * key[1]); }
  };

  SharedTracker tracker_;
  std::shared_ptr<const Section> image_;
  double wavelength_;
  mutable std::unordered_map<Key, Point, KeyHash> places_;
};

class TimeImageSpace : public MigratedSpace {
 public:
  TimeImageSpace(SharedTracker tracker, std::shared_ptr<const Section> image, std::shared_ptr<const Section> velocity)
      : MigratedSpace(std::move(tracker), std::move(image)), velocity_(std::move(velocity)) {}

 protected:
  /// The velocity is that at the migrated point, which is found by iteration.
  [[nodiscard]] Point migrated(const Pick& pick, double dip) const override {
    Point place{pick.x, pick.t0};
    for (int round = 0; round < 4; ++round) {
      const double half = valueAt(*velocity_, place) / 2, sine = half * dip;
      if (!(std::abs(sine) < 1)) return nowhere;
      place = {pick.x - half * pick.t0 * sine, pick.t0 * std::sqrt(1 - sine * sine)};
    }
    return place;
  }

  [[nodiscard]] std::optional<Pick> demigrated(Point place, double slope) const override {
    const double half = valueAt(*velocity_, place) / 2, tangent = half * slope;
    return Pick{place.x + half * place.z * tangent, place.z * std::hypot(1, tangent)};
  }

 private:
  std::shared_ptr<const Section> velocity_;
};

Point depthOfVerticalTime(const VelocityModel& model, Point point) {
  return {point.x, VerticalProfile(model, point.x).depthAt(point.z)};
}
Point verticalTimeOfDepth(const VelocityModel& model, Point place) {
  return {place.x, VerticalProfile(model, place.x).twoWayTime(place.z)};
}

class DepthImageSpace : public MigratedSpace {
 public:
  DepthImageSpace(SharedTracker tracker, std::shared_ptr<const VelocityModel> model,
                  const std::shared_ptr<const Section>& image)
      : MigratedSpace(std::move(tracker), image),
        model_(std::move(model)),
        field_(*model_, {stack().x(0), stack().stations().back().x}, levelsFor(*image)) {}

  [[nodiscard]] Point placeOfFaultPoint(Point point) const override { return depthOfVerticalTime(*model_, point); }
  [[nodiscard]] Point faultPointAt(Point place) const override { return verticalTimeOfDepth(*model_, place); }

 protected:
  [[nodiscard]] Point migrated(const Pick& pick, double dip) const override {
    // Along sloping ground, the dip on the stack also holds the change of elevation.
    const Point start{pick.x, pick.z};
    const double tilt = groundAt(stack().stations(), stack().nearestTrace(pick.x)).slope;
    const double sine = dip / (2 * field_.slownessAt(start) * std::hypot(1, tilt));
    if (!(std::abs(sine) < 1)) return nowhere;
    const DepthRay ray = field_.launch(start, -std::asin(sine) - std::atan(tilt));
    const auto end = field_.descend(ray, pick.t0 / 2, field_.levels().last());
    return end ? end->position : nowhere;
  }

  [[nodiscard]] std::optional<Pick> demigrated(Point place, double slope) const override {
    const auto groundNear = [&](double x) { return stack().stations()[stack().nearestTrace(x)].z; };
    DepthRay ray = field_.launch(place, std::atan(slope));
    while (ray.position.z > groundNear(ray.position.x) + 1e-6) {
      if (!field_.step(ray, field_.nextDepth(ray.position.z, groundNear(ray.position.x)))) return {};
    }
    const bool onLine = std::abs(stack().x(stack().nearestTrace(ray.position.x)) - ray.position.x) <= stack().spacing();
    return onLine && ray.time > 0 ? std::optional(Pick{ray.position.x, 2 * ray.time}) : std::nullopt;
  }

 private:
  [[nodiscard]] Sampling levelsFor(const Section& image) const {
    constexpr int slabs = 200;
    const double top = std::min(std::ranges::min(stack().stations(), {}, &Station::z).z, 0.0);
    return {slabs + 1, (1.2 * image.vertical().last() - top) / slabs, top};
  }

  std::shared_ptr<const VelocityModel> model_;
  VelocityField field_;
};

class VerticalDepthSpace : public PickSpace {
 public:
  explicit VerticalDepthSpace(std::shared_ptr<const VelocityModel> model) : model_(std::move(model)) {}

  [[nodiscard]] Point placeOf(const Pick& pick) const override {
    const auto known = profiles_.try_emplace(pick.x, *model_, pick.x).first;
    return {pick.x, known->second.depthAt(pick.t0)};
  }
  [[nodiscard]] std::optional<Pick> onStack(Point place, double /*slope*/) const override {
    return Pick{place.x, faultPointAt(place).z};
  }
  [[nodiscard]] Point placeOfFaultPoint(Point point) const override { return depthOfVerticalTime(*model_, point); }
  [[nodiscard]] Point faultPointAt(Point place) const override { return verticalTimeOfDepth(*model_, place); }

 private:
  std::shared_ptr<const VelocityModel> model_;
  mutable std::unordered_map<double, VerticalProfile> profiles_;
};

}  // namespace

std::vector<Pick> PickSpace::strokeOnStack(std::span<const Point> stroke, double traceSpacing) const {
  // A hand trembles, and a degree of dip moves a deep point by several traces.
  const double reach = 20 * traceSpacing;
  std::vector<Pick> picks;
  for (const Point& point : stroke) {
    std::vector<Pick> near;
    for (const Point& other : stroke) {
      if (std::abs(other.x - point.x) <= reach) near.push_back({other.x, other.z});
    }
    const auto [left, right] = std::ranges::minmax(near, {}, &Pick::x);
    const double chord = (stroke.back().z - stroke.front().z) / (stroke.back().x - stroke.front().x);
    const bool longSegment = std::abs(stroke.back().x - stroke.front().x) > reach;
    const double slope = right.x - left.x > reach / 4 ? fitLine(near).slope : longSegment ? chord : absent;
    if (const auto pick = onStack(point, slope)) picks.push_back(*pick);
  }
  return picks;
}

std::unique_ptr<PickSpace> stackSpace() { return std::make_unique<StackSpace>(); }

std::unique_ptr<PickSpace> flattenedSpace(SharedTracker tracker, std::vector<double> shifts) {
  return std::make_unique<FlattenedSpace>(std::move(tracker), std::move(shifts));
}

std::unique_ptr<PickSpace> timeImageSpace(SharedTracker tracker, std::shared_ptr<const Section> image,
                                          std::shared_ptr<const Section> velocity) {
  return std::make_unique<TimeImageSpace>(std::move(tracker), std::move(image), std::move(velocity));
}

std::unique_ptr<PickSpace> depthImageSpace(SharedTracker tracker, std::shared_ptr<const VelocityModel> model,
                                           const std::shared_ptr<const Section>& image) {
  if (!image) return std::make_unique<VerticalDepthSpace>(std::move(model));
  return std::make_unique<DepthImageSpace>(std::move(tracker), std::move(model), image);
}

std::vector<double> flatteningShifts(const Section& section, const Horizon& horizon) {
  const Branch first = firstArrivalsOf(horizon);
  std::vector<double> shifts(section.traceCount());
  if (first.empty()) return shifts;
  for (int trace = 0; trace < section.traceCount(); ++trace)
    shifts[trace] = timeAt(first, extentOf(first).clamp(section.x(trace)));
  const double mean = std::reduce(shifts.begin(), shifts.end()) / section.traceCount();
  for (double& shift : shifts) shift -= mean;
  return shifts;
}

Section flattened(const Section& section, std::span<const double> shifts) {
  Section result = section.blank();
  for (int trace = 0; trace < section.traceCount(); ++trace) {
    const double lag = shifts[trace] / section.vertical().step();
    for (int sample = 0; sample < section.sampleCount(); ++sample)
      result(trace, sample) = interpolate(section.trace(trace), sample + lag);
  }
  return result;
}

}  // namespace nipwave
