#pragma once

#include <span>
#include <vector>

#include "nipwave/base/paging.hpp"
#include "nipwave/base/sampling.hpp"
#include "nipwave/base/units.hpp"

namespace nipwave {

/// Where a trace of a section stands.
struct Station {
  int cdp = 0;
  double x = 0;        ///< along the line; in a gather, whatever the traces are ordered by
  double easting = 0;  ///< map coordinates, as the input's headers have them
  double northing = 0;
  double z = 0;  ///< of the smoothed ground from which a time section's times count, down from the datum

  bool operator==(const Station&) const = default;
};

/// Along the X axis, with CDPs numbered from 1.
[[nodiscard]] std::vector<Station> straightLine(Sampling x);

enum class Domain { Time, Depth };

/// Traces side by side: a stack, an attribute, a gather or an image. Stations ascend in x, not always evenly.
class Section {
 public:
  Section() = default;
  /// All zero.
  Section(std::vector<Station> stations, Sampling vertical, LengthUnit unit, Domain domain = Domain::Time);
  /// All zero, on a `straightLine`.
  Section(Sampling x, Sampling vertical, LengthUnit unit, Domain domain = Domain::Time);

  /// All zero, on the same grid.
  [[nodiscard]] Section blank() const { return {stations_, vertical_, unit_, domain_}; }

  [[nodiscard]] bool empty() const { return values_.empty(); }
  [[nodiscard]] int traceCount() const { return static_cast<int>(stations_.size()); }
  [[nodiscard]] int sampleCount() const { return vertical_.count(); }
  [[nodiscard]] const std::vector<Station>& stations() const { return stations_; }
  [[nodiscard]] double x(int trace) const { return stations_[trace].x; }
  [[nodiscard]] const Sampling& vertical() const { return vertical_; }
  [[nodiscard]] LengthUnit unit() const { return unit_; }
  [[nodiscard]] Domain domain() const { return domain_; }

  [[nodiscard]] std::span<float> trace(int index) { return values().subspan(start(index), sampleCount()); }
  [[nodiscard]] std::span<const float> trace(int index) const { return values().subspan(start(index), sampleCount()); }
  [[nodiscard]] float& operator()(int trace, int sample) { return values_[start(trace) + sample]; }
  [[nodiscard]] float operator()(int trace, int sample) const { return values_[start(trace) + sample]; }
  /// Every sample, trace after trace.
  [[nodiscard]] std::span<float> values() { return values_; }
  [[nodiscard]] std::span<const float> values() const { return values_; }

  [[nodiscard]] int nearestTrace(double position) const;
  /// The median distance between neighbouring traces; 1 for a single trace.
  [[nodiscard]] double spacing() const { return spacing_; }

  bool operator==(const Section&) const = default;

 private:
  [[nodiscard]] size_t start(int trace) const { return static_cast<size_t>(trace) * sampleCount(); }

  std::vector<Station> stations_;
  double spacing_ = 1;
  Sampling vertical_;
  LengthUnit unit_ = LengthUnit::Metre;
  Domain domain_ = Domain::Time;
  PagedSamples values_;
};

/// Enough traces to fill any screen: every so many of a long section, for a look that costs little.
inline constexpr int previewTraces = 4000;
[[nodiscard]] Section thinned(const Section& section);

/// The index of the station closest to x. Stations ascend in x, and there is at least one.
[[nodiscard]] int nearestStation(std::span<const Station> stations, double x);
/// The median distance between neighbours; 1 for fewer than two stations.
[[nodiscard]] double stationSpacing(std::span<const Station> stations);

/// A trace's value at a fractional sample, linearly interpolated; zero outside it.
[[nodiscard]] inline float interpolate(std::span<const float> trace, double position) {
  if (!(position >= 0 && position <= static_cast<double>(trace.size()) - 1)) return 0;
  const auto below = static_cast<size_t>(position);
  const auto between = static_cast<float>(position - static_cast<double>(below));
  return between == 0 ? trace[below] : trace[below] + between * (trace[below + 1] - trace[below]);
}

}  // namespace nipwave
