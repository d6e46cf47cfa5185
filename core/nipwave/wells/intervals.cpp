#include "nipwave/wells/intervals.hpp"

#include "nipwave/wells/time_depth.hpp"

namespace nipwave {
namespace {

/// Of a checkshot's two-way time, in seconds.
constexpr double checkshotError = 0.001;
/// Shares of a sonic log's time. Sound in the hole is commonly a few percent faster than seismic waves.
constexpr double sonicError = 0.02;
constexpr double calibratedSonicError = 0.005;

/// The two-way time through the log from its top, at each sample, with the vertical length that was logged.
class SonicTimes {
 public:
  explicit SonicTimes(const Well& well) {
    const LogSample* above = nullptr;
    constexpr double longestStep = 5;  // metres; samples farther apart have a gap between them, unless all are
    double step = longestStep / metresPer(well.unit);
    if (well.log.size() > 1)
      step = std::max(step,
                      2 * (well.log.back().depth - well.log.front().depth) / static_cast<double>(well.log.size() - 1));
    for (const LogSample& sample : well.log) {
      if (!(sample.velocity > 0)) continue;
      Sums sums = sums_.empty() ? Sums() : sums_.back();
      if (above && sample.depth - above->depth <= step) {
        const double drop =
            std::max(well.pointAt(sample.depth).verticalDepth - well.pointAt(above->depth).verticalDepth, 0.0);
        sums.time += drop * (1 / sample.velocity + 1 / above->velocity);
        sums.length += drop;
      }
      sums.depth = sample.depth;
      sums_.push_back(sums);
      above = &sample;
    }
  }

  [[nodiscard]] Interval depths() const {
    return sums_.empty() ? Interval::none() : Interval{sums_.front().depth, sums_.back().depth};
  }

  /// Over a vertical `drop` between two depths; absent unless nearly all of it was logged.
  [[nodiscard]] double between(double top, double bottom, double drop) const {
    const double length = at(bottom).length - at(top).length;
    return length > 0.8 * drop && drop > 0 ? (at(bottom).time - at(top).time) * drop / length : absent;
  }

 private:
  struct Sums {
    double depth = 0;
    double time = 0;
    double length = 0;
  };

  [[nodiscard]] Sums at(double depth) const {
    const auto below = std::ranges::upper_bound(sums_, depth, {}, &Sums::depth);
    if (below == sums_.begin()) return {};
    if (below == sums_.end()) return sums_.back();
    const Sums& above = below[-1];
    const double share = (depth - above.depth) / (below->depth - above.depth);
    return {depth, std::lerp(above.time, below->time, share), std::lerp(above.length, below->length, share)};
  }

  std::vector<Sums> sums_;
};

/// The logged stretches between two depths, and whether they are all of it.
std::pair<std::vector<WellInterval>, bool> sonicIntervals(const PlacedWell& placed, const SonicTimes& sonic,
                                                          Interval depths, double length) {
  if (!(depths.length() > 0)) return {};
  constexpr double mostStretches = 10'000;
  const int count = static_cast<int>(std::clamp(std::round(depths.length() / length), 1.0, mostStretches));
  std::vector<WellInterval> intervals;
  for (int i = 0; i < count; ++i) {
    const double top = depths.low + depths.length() * i / count;
    const double bottom = depths.low + depths.length() * (i + 1) / count;
    WellInterval interval{placed.pointAt(top), placed.pointAt(bottom)};
    interval.time = sonic.between(top, bottom, interval.bottom.z - interval.top.z);
    interval.error = sonicError * interval.time;
    if (!std::isnan(interval.time)) intervals.push_back(interval);
  }
  const bool whole = std::ssize(intervals) == count;
  return {std::move(intervals), whole};
}

std::vector<Checkshot> tiedCheckshots(const PlacedWell& placed) {
  std::vector<Checkshot> checkshots = placed.well.checkshots;
  const Interval logged = loggedDepths(placed.well);
  if (!placed.tie || logged.empty()) return checkshots;
  checkshots.insert(checkshots.end(), {{logged.low}, {logged.high}});
  std::ranges::stable_sort(checkshots, {}, &Checkshot::depth);
  const TimeDepth tied(placed);
  for (Checkshot& shot : checkshots) shot.time = tied.timeAt(shot.depth);
  return checkshots;
}

/// By how much velocities and depths may differ between the well and the line.
double lateralShare(const PlacedWell& placed) {
  constexpr double sharePerMetre = 3e-5;
  return sharePerMetre * placed.distance * metresPer(placed.well.unit);
}

}  // namespace

std::vector<WellInterval> wellIntervals(const PlacedWell& placed, double length) {
  const SonicTimes sonic(placed.well);
  std::vector<WellInterval> all;
  Checkshot above{placed.well.depthOfVertical(-placed.reference.z), 0};
  const std::vector<Checkshot> checkshots = tiedCheckshots(placed);
  for (const Checkshot& shot : checkshots) {
    // Times between checkshots that are close together are mostly their errors.
    const bool last = &shot == &checkshots.back();
    if (shot.depth <= above.depth || shot.time <= above.time || (shot.depth - above.depth < length / 2 && !last))
      continue;
    const double time = shot.time - above.time;
    auto [logged, whole] = sonicIntervals(placed, sonic, {above.depth, shot.depth}, length);
    if (!whole) logged = {{placed.pointAt(above.depth), placed.pointAt(shot.depth), time}};
    double sum = 0;
    for (const WellInterval& interval : logged) sum += interval.time;
    for (WellInterval interval : logged) {
      interval.time *= time / sum;
      interval.error = std::hypot(checkshotError * std::sqrt(2 * interval.time / time),
                                  whole ? calibratedSonicError * interval.time : 0);
      all.push_back(interval);
    }
    above = shot;
  }
  const Interval rest{std::max(sonic.depths().low, above.depth), sonic.depths().high};
  // A few samples of one bed say nothing of a stretch of this length.
  if (rest.length() >= length / 2)
    std::ranges::copy(sonicIntervals(placed, sonic, rest, length).first, std::back_inserter(all));
  for (WellInterval& interval : all) interval.errorFromDistance = lateralShare(placed) * interval.time;
  return all;
}

WellInterval markerInterval(const PlacedWell& placed, Point marker, double time) {
  constexpr double pickError = 0.004;  // mostly of which part of the wavelet the marker is
  return {{marker.x, 0}, marker, time, pickError, lateralShare(placed) * time};
}

}  // namespace nipwave
