#include "nipwave/migration/shots/facet_stack.hpp"

#include <numeric>

#include "nipwave/base/parallel.hpp"
#include "nipwave/seismic/station_grid.hpp"

namespace nipwave::shots {
namespace {

/// Below about this weight, a sample of the image fades.
constexpr float leastDoubtfulWeight = 0.25F;

Tent tentOn(const Sampling& axis, double receiver, double footprint, IndexRange allowed) {
  const double reach = std::max(1.0, 1.5 * footprint / axis.step());
  return {.origin = static_cast<float>(axis.position(receiver)),
          .step = static_cast<float>(axis.step()),
          .reach = static_cast<float>(reach),
          .height = static_cast<float>(footprint / axis.step() / reach),
          .count = axis.count(),
          .allowed = allowed};
}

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

void FacetStack::draw(const MappedTrace& trace, IndexRange columns) {
  // A line is one row, which takes a facet at any y in full.
  constexpr Tent onlyRow{.step = 1e15F, .reach = 0.5F, .height = 1, .count = 1, .allowed = {0, 1}};
  drawFacets(trace, {.sums = sums_.data(),
                     .time = time_,
                     .x = tentOn(x_, trace.receiver.x, trace.footprintX, columns),
                     .y = volume_ ? tentOn(y_, trace.receiver.y, trace.footprintY, {0, y_.count()}) : onlyRow});
}

void FacetStack::add(const std::vector<const MappedShot*>& shots) {
  // Each thread takes a strip of the columns that these shots light, and the outer strips take the rest as well.
  Interval lit = Interval::none();
  for (const MappedShot* shot : shots) {
    for (const MappedTrace& trace : shot->traces) lit.include(trace.receiver.x);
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
    for (const MappedShot* shot : shots) {
      for (const MappedTrace& trace : shot->traces) draw(trace, columns);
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
