#include "nipwave/crs/gather.hpp"

#include "nipwave/crs/kernels.hpp"

namespace nipwave::crs {

int tracePadding(const Plan& plan) { return plan.halfWindow + 2 * mostLanes; }

Gather::Gather(const Survey& survey, int cmp, const Plan& plan)
    : x_(survey.stations()[cmp].x), z_(survey.stations()[cmp].z), centroid_(x_) {
  const auto members = survey.cmpTraces(cmp);
  const int padding = tracePadding(plan);
  const size_t stride = plan.time.count() + padding;
  samples_.resize(members.size() * stride + padding);
  double midpoints = 0;
  for (const int member : members) {
    const TraceGeometry& geometry = survey.traces()[member];
    const double offset = std::abs(geometry.offset());
    if (offset > plan.maxOffset.largest() * offsetTolerance) break;
    const auto trace = std::span(samples_).subspan(padding + traces_.size() * stride, plan.time.count());
    survey.read(member, trace);
    if (!normalise(trace, plan.gain)) continue;
    const double drop = (geometry.receiver.z - geometry.source.z) / 2;
    traces_.push_back({trace.data(), geometry.midpoint(), static_cast<float>(offset * offset / 4),
                       static_cast<float>(geometry.source.z + drop),
                       static_cast<float>(geometry.offset() < 0 ? -drop : drop)});
    midpoints += geometry.midpoint();
  }
  if (!traces_.empty()) centroid_ = midpoints / static_cast<double>(traces_.size());
}

IndexRange neighbourhood(std::span<const Station> stations, IndexRange cmps, double reach) {
  const auto first = std::ranges::lower_bound(stations, stations[cmps.begin].x - reach, {}, &Station::x);
  const auto last = std::ranges::upper_bound(stations, stations[cmps.end - 1].x + reach, {}, &Station::x);
  return {static_cast<int>(first - stations.begin()), static_cast<int>(last - stations.begin())};
}

}  // namespace nipwave::crs
