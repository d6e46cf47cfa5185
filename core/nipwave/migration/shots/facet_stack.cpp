#include "nipwave/migration/shots/facet_stack.hpp"

#include <numeric>

#include "nipwave/base/parallel.hpp"
#include "nipwave/seismic/station_grid.hpp"

namespace nipwave::shots {
namespace {

/// Two samples of a trace that land further apart than this, in samples, belong to different events.
constexpr float longestStretch = 4;
/// Below about this weight, a sample of the image fades.
constexpr float leastDoubtfulWeight = 0.25F;

/// std::ceil for values above -1, without the call that it is on plain x86-64.
int ceiling(float value) {
  const auto whole = static_cast<int>(value);
  return whole + (static_cast<float>(whole) < value ? 1 : 0);
}

/// A trace's triangular weight along one axis of the grid. Its positions are in the axis's steps.
class Tent {
 public:
  Tent(const Sampling& axis, double receiver, double footprint, IndexRange allowed)
      : origin_(static_cast<float>(axis.position(receiver))),
        step_(static_cast<float>(axis.step())),
        perStep_(1 / step_),
        reach_(static_cast<float>(std::max(1.0, 1.5 * footprint / axis.step()))),
        perReach_(1 / reach_),
        height_(static_cast<float>(footprint / axis.step()) / reach_),
        begin_(static_cast<float>(allowed.begin)),
        end_(static_cast<float>(allowed.end)) {}

  [[nodiscard]] IndexRange under(float place) const {
    const float centre = origin_ + place * perStep_;
    return {ceiling(std::clamp(centre - reach_, begin_, end_)), ceiling(std::clamp(centre + reach_, begin_, end_))};
  }
  /// A grid line's place from the receiver.
  [[nodiscard]] float placeOf(int index) const { return (static_cast<float>(index) - origin_) * step_; }
  [[nodiscard]] float weightAt(float distance) const {
    return height_ * std::max(1 - std::abs(distance) * perStep_ * perReach_, 0.0F);
  }

 private:
  float origin_;
  float step_;
  float perStep_;
  float reach_;
  float perReach_;
  float height_;
  float begin_;
  float end_;
};

/// The Catmull-Rom cubic between samples k and k + 1.
class AmplitudeSpan {
 public:
  AmplitudeSpan(std::span<const float> trace, size_t k) : value_(trace[k]) {
    const float rise = trace[k + 1] - trace[k];
    const float endSlope = (trace[std::min(k + 2, trace.size() - 1)] - trace[k]) / 2;
    slope_ = (trace[k + 1] - trace[k > 0 ? k - 1 : 0]) / 2;
    quadratic_ = 3 * rise - 2 * slope_ - endSlope;
    cubic_ = slope_ + endSlope - 2 * rise;
  }

  [[nodiscard]] float at(float between) const {
    return value_ + between * (slope_ + between * (quadratic_ + between * cubic_));
  }

 private:
  float value_;
  float slope_;
  float quadratic_;
  float cubic_;
};

/// Smooths with a two-sided exponential, whose tails reach everywhere, along the axis that has this count and stride.
void spreadAlong(std::span<float> values, int count, size_t stride, double length) {
  const auto kept = static_cast<float>(std::exp(-1 / length));
  const size_t slab = count * stride;
  for (size_t start = 0; start < values.size(); start += slab) {
    float* part = &values[start];
    for (size_t i = stride; i < slab; ++i) part[i] += kept * (part[i - stride] - part[i]);
    for (size_t i = slab - stride; i-- > 0;) part[i] += kept * (part[i + stride] - part[i]);
  }
}

Sampling widened(const Sampling& axis, Interval range) {
  const auto before = static_cast<int>(std::max(0.0, std::ceil(-axis.position(range.low) - 1e-6)));
  const auto last = static_cast<int>(std::max(axis.count() - 1.0, std::ceil(axis.position(range.high) - 1e-6)));
  return {before + last + 1, axis.step(), axis.at(-before)};
}

/// The stations of the inline that lies `y` to the left of the survey's axis.
std::vector<Station> inlineStations(std::vector<Station> stations, int row, double y) {
  const double east = stations.back().easting - stations.front().easting;
  const double north = stations.back().northing - stations.front().northing;
  const double azimuth = std::atan2(north, east);
  for (int cdp = row * static_cast<int>(stations.size()); Station & station : stations) {
    station = {++cdp, station.x, station.easting - y * std::sin(azimuth), station.northing + y * std::cos(azimuth)};
  }
  return stations;
}

}  // namespace

FacetStack::FacetStack(Sampling x, std::optional<Sampling> y, Sampling time)
    : x_(x), y_(y.value_or(Sampling(1, 1))), time_(time), volume_(y.has_value()), sums_(startOf(0, y_.count())) {}

double FacetStack::bytes(Sampling x, std::optional<Sampling> y, Sampling time) {
  constexpr double floatsPerSample = SumCount + 4;
  return floatsPerSample * sizeof(float) * x.count() * (y ? y->count() : 1) * time.count();
}

template <bool volume>
void FacetStack::draw(const MappedTrace& trace, IndexRange columns) {
  const Tent alongX(x_, trace.receiver.x, trace.footprintX, columns);
  const Tent alongY(y_, trace.receiver.y, trace.footprintY, {0, y_.count()});
  const auto perSecond = static_cast<float>(1 / time_.step());
  const auto start = static_cast<float>(time_.first());
  const auto samples = static_cast<float>(time_.count());
  for (size_t k = 0; k + 1 < trace.facets.size(); ++k) {
    const Facet upper = trace.facets[k];
    const Facet lower = trace.facets[k + 1];
    if (upper.weight == 0 || lower.weight == 0) continue;
    const IndexRange reached = alongX.under(upper.x);
    if (reached.empty()) continue;
    const IndexRange rows = volume ? alongY.under(upper.y) : IndexRange{0, 1};
    const AmplitudeSpan amplitude(trace.amplitudes, k);
    for (int row = rows.begin; row < rows.end; ++row) {
      const float y = volume ? alongY.placeOf(row) : 0;
      const float rowWeight = (upper.weight + lower.weight) / 2 * (volume ? alongY.weightAt(y - upper.y) : 1);
      const float upperTime = upper.time + upper.dipY * (y - upper.y) - start;
      const float lowerTime = lower.time + lower.dipY * (y - lower.y) - start;
      for (int column = reached.begin; column < reached.end; ++column) {
        const float x = alongX.placeOf(column);
        const float top = (upperTime + upper.dipX * (x - upper.x)) * perSecond;
        const float bottom = (lowerTime + lower.dipX * (x - lower.x)) * perSecond;
        if (!(top > -1 && top < bottom && bottom < top + longestStretch && bottom <= samples)) continue;
        const float weight = rowWeight * alongX.weightAt(x - upper.x);
        float* sums = &sums_[startOf(column, row)];
        for (int sample = ceiling(top); static_cast<float>(sample) < bottom; ++sample) {
          float* sum = sums + sample * SumCount;
          sum[Amplitude] += weight * amplitude.at((static_cast<float>(sample) - top) / (bottom - top));
          sum[SlownessSquared] += weight * upper.slownessSquared;
          sum[Weight] += weight;
        }
      }
    }
  }
}

void FacetStack::add(std::span<const MappedShot> shots) {
  // Each thread takes a strip of the columns that these shots light, and the outer strips take the rest as well.
  Interval lit = Interval::none();
  for (const MappedShot& shot : shots) {
    for (const MappedTrace& trace : shot.traces) lit.include(trace.receiver.x);
  }
  if (lit.empty()) return;
  const IndexRange busy = x_.within(lit);
  const int strips = std::clamp(busy.size() / 8, 1, threadCount());
  const auto edge = [&](int strip) {
    if (strip == 0) return 0;
    return strip == strips ? x_.count() : busy.begin + busy.size() * strip / strips;
  };
  parallelFor(strips, [&](int strip) {
    const IndexRange columns{edge(strip), edge(strip + 1)};
    for (const MappedShot& shot : shots) {
      for (const MappedTrace& trace : shot.traces) volume_ ? draw<true>(trace, columns) : draw<false>(trace, columns);
    }
  });
}

void FacetStack::cover(Interval x, Interval y) {
  const Sampling widerX = widened(x_, x);
  const Sampling widerY = volume_ ? widened(y_, y) : y_;
  if (widerX.count() == x_.count() && widerY.count() == y_.count()) return;
  FacetStack wider(widerX, volume_ ? std::optional(widerY) : std::nullopt, time_);
  for (int row = 0; row < y_.count(); ++row) {
    std::copy_n(&sums_[startOf(0, row)], startOf(0, 1),
                &wider.sums_[wider.startOf(widerX.nearest(x_.first()), widerY.nearest(y_.at(row)))]);
  }
  *this = std::move(wider);
}

/// A mean of far fewer shots than agree elsewhere in its trace is mostly noise.
float FacetStack::doubtfulWeight(int column, int row) const {
  const float* sums = &sums_[startOf(column, row)];
  float doubtful = leastDoubtfulWeight;
  for (int k = 0; k < time_.count(); ++k) doubtful = std::max(doubtful, 0.15F * sums[k * SumCount + Weight]);
  return doubtful;
}

/// Each sample's sums for the velocity, of which a doubtful one keeps next to nothing. Returns the total weight.
double FacetStack::trustedSums(std::span<float> weights, std::span<float> slownesses) const {
  double total = 0;
  for (int trace = 0; trace < x_.count() * y_.count(); ++trace) {
    const float doubtful = doubtfulWeight(trace % x_.count(), trace / x_.count());
    for (size_t i = static_cast<size_t>(trace) * time_.count(), end = i + time_.count(); i < end; ++i) {
      const float ratio = std::max(sums_[i * SumCount + Weight] / doubtful, 0.01F);
      const float trust = 1 - 1 / (1 + ratio * ratio * ratio);
      weights[i] = trust * sums_[i * SumCount + Weight];
      slownesses[i] = trust * sums_[i * SumCount + SlownessSquared];
      total += weights[i];
    }
  }
  return total;
}

/// The squared slowness at every sample: the weighted mean of what was measured there and, fading with distance, around
/// it. It is the square that a curvature measures, so its mean has no bias.
std::vector<float> FacetStack::filledSlowness() const {
  const size_t count = sums_.size() / SumCount;
  std::vector<float> weights(count);
  std::vector<float> slownesses(count);
  const double totalWeight = trustedSums(weights, slownesses);
  if (totalWeight == 0) return slownesses;
  std::vector filled(count,
                     static_cast<float>(std::accumulate(slownesses.begin(), slownesses.end(), 0.0) / totalWeight));

  // From coarse to fine, each scale overrules the one before wherever it has evidence of its own.
  struct Scale {
    double samples;
    double traces;
    float prior;  ///< the weight of the coarser scale, as a share of the mean weight
  };
  for (const auto& [samples, traces, prior] : {Scale{40, 40, 1e-4F}, Scale{12, 16, 0.1F}, Scale{3, 4, 0.5F}}) {
    const auto priorWeight = static_cast<float>(prior * totalWeight / static_cast<double>(count));
    // A trace of the prior in every sample keeps the tails from fading into slow denormal numbers.
    const float seed = 1e-3F * priorWeight;
    trustedSums(weights, slownesses);
    for (size_t i = 0; i < count; ++i) {
      weights[i] += seed;
      slownesses[i] += seed * filled[i];
    }
    parallelFor(2, [&, samples = samples, traces = traces](int which) {
      std::vector<float>& values = which == 0 ? weights : slownesses;
      spreadAlong(values, time_.count(), 1, samples);
      spreadAlong(values, x_.count(), time_.count(), traces);
      spreadAlong(values, y_.count(), static_cast<size_t>(time_.count()) * x_.count(), traces * x_.step() / y_.step());
    });
    for (size_t i = 0; i < count; ++i)
      filled[i] = (slownesses[i] + priorWeight * filled[i]) / (weights[i] + priorWeight);
  }
  return filled;
}

TimeImage FacetStack::image(std::span<const Station> cmps, LengthUnit unit, float focusing) const {
  const std::vector<float> slownessSquared = filledSlowness();
  const std::vector<Station> axis = stationsAlong(cmps, x_);
  TimeImage result{.y = y_};
  for (int row = 0; row < y_.count(); ++row) {
    Section& image = result.image.emplace_back(volume_ ? inlineStations(axis, row, y_.at(row)) : axis, time_, unit);
    Section& velocity = result.velocity.emplace_back(image);
    Section& confidence = result.confidence.emplace_back(image);
    for (int column = 0; column < x_.count(); ++column) {
      const float* sums = &sums_[startOf(column, row)];
      const float* slowness = &slownessSquared[startOf(column, row) / SumCount];
      // The great weight at a focus casts no doubt on the rest of its trace.
      const float doubtful = focusing > 0 ? leastDoubtfulWeight : doubtfulWeight(column, row);
      for (int k = 0; k < time_.count(); ++k, sums += SumCount) {
        const float evidence = std::sqrt(sums[Weight] * sums[Weight] + doubtful * doubtful);
        image(column, k) = sums[Amplitude] / (focusing > 0 ? std::pow(evidence, 1 - focusing) : evidence);
        confidence(column, k) = sums[Weight] / evidence;
        velocity(column, k) = slowness[k] > 0 ? 1 / std::sqrt(slowness[k]) : 0;
      }
    }
  }
  return result;
}

}  // namespace nipwave::shots
