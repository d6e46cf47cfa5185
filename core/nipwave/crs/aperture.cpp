#include "nipwave/crs/aperture.hpp"

#include <numbers>

namespace nipwave::crs {
namespace {

constexpr double steepestSine = 0.998;

/// Whether the depths of a trace's ends change its times by more than rounding does.
bool offLevel(const Plan& plan, const TraceView& trace, double z) {
  const double slowness = 2 / *plan.options.v0;
  return std::abs(trace.z - z) * slowness > plan.period / 200 || std::abs(trace.hz) * slowness > plan.period / 10;
}

std::vector<TraceView> tracesOf(const CmpWindow<Gather>& gathers, IndexRange cmps) {
  std::vector<TraceView> traces;
  for (int cmp = cmps.begin; cmp < cmps.end; ++cmp) {
    traces.insert(traces.end(), gathers[cmp].traces().begin(), gathers[cmp].traces().end());
  }
  return traces;
}

std::vector<TraceView> centred(const Gather& gather) {
  std::vector<TraceView> traces(gather.traces().begin(), gather.traces().end());
  for (TraceView& trace : traces) trace.midpoint = gather.x();
  return traces;
}

}  // namespace

CrsSurface levelled(const CrsSurface& alongGround, const GroundShape& ground, double v0) {
  if (ground.slope == 0 && ground.bend == 0) return alongGround;
  // Along the ground, a = 2 (sin(beta) - slope cos(beta)) / v0.
  const double cosDip = 1 / std::sqrt(1 + ground.slope * ground.slope);
  const double sine = std::clamp(alongGround.a * v0 * cosDip / 2, -steepestSine, steepestSine);
  const double sinBeta =
      std::clamp(cosDip * (sine + ground.slope * std::sqrt(1 - sine * sine)), -steepestSine, steepestSine);
  const double cosBeta = std::sqrt(1 - sinBeta * sinBeta);
  const double stretch = std::max(1 + ground.slope * sinBeta / cosBeta, 0.1);
  return {alongGround.t0, 2 * sinBeta / v0,
          (alongGround.b + 2 * alongGround.t0 * cosBeta * ground.bend / v0) / (stretch * stretch), alongGround.c};
}

Aperture::Aperture(const Plan& plan, std::span<const TraceView> traces, double x, GroundShape ground)
    : plan_(plan), ground_(ground), sums_(static_cast<int>(traces.size()), 2 * plan.halfWindow + 3) {
  std::vector<TraceView> inside;
  std::ranges::copy_if(traces, std::back_inserter(inside),
                       [&](const TraceView& trace) { return std::abs(trace.midpoint - x) < plan.widestEdge(); });
  std::ranges::stable_sort(inside, {}, &TraceView::h2);
  m_.resize(paddedToLanes(static_cast<int>(inside.size())));
  h2_.resize(m_.size());
  traces_.resize(inside.size());
  leastWeight_ = std::clamp(static_cast<float>(inside.size()) / 10, 1.0F, 2 * leastFold);
  for (size_t i = 0; i < inside.size(); ++i) {
    traces_[i] = inside[i].samples;
    m_[i] = static_cast<float>(inside[i].midpoint - x);
    h2_[i] = inside[i].h2;
  }
  if (std::ranges::none_of(inside, [&](const TraceView& trace) { return offLevel(plan, trace, ground.z); })) {
    ground_ = {ground.z};
    return;
  }
  mz_ = hx_ = hz_ = std::vector<float>(m_.size());
  for (size_t i = 0; i < inside.size(); ++i) {
    mz_[i] = static_cast<float>(inside[i].z - ground.z);
    hx_[i] = std::sqrt(inside[i].h2);
    hz_[i] = inside[i].hz;
  }
}

Aperture::Aperture(const Plan& plan, const Gather& gather)
    : Aperture(plan, centred(gather), gather.x(), {gather.z()}) {}

Aperture::Aperture(const Plan& plan, const CmpWindow<Gather>& gathers, std::span<const Station> stations, int cmp,
                   Frame frame)
    : Aperture(plan, tracesOf(gathers, neighbourhood(stations, {cmp, cmp + 1}, reach(plan))), stations[cmp].x,
               frame == Frame::AlongGround ? groundAt(stations, cmp) : GroundShape{stations[cmp].z}) {}

const SurfaceQuery& Aperture::queryFor(const CrsSurface& surface, int halfWindow) {
  const double rate = 1 / plan_.time.step();
  if (surface.t0 != queryTime_) {
    queryTime_ = surface.t0;
    const double edge = plan_.edge(surface.t0);
    const double flat = plan_.midpointAperture.at(surface.t0) * (1 - plan_.options.taper / 100);
    query_.t0 = surface.t0 * rate;
    query_.firstTime = plan_.time.first() * rate;
    query_.lastPosition = plan_.time.count() - 1;
    query_.edge = edge;
    query_.taperSlope = 1 / std::max(edge - flat, 1e-6);
    query_.muteLimit = plan_.muteRatio * query_.t0 * query_.t0;
    offsetLimit_ = std::pow(plan_.maxOffset.at(surface.t0) * offsetTolerance / 2, 2);
  }
  query_.traces = traces_.data();
  query_.m = m_.data();
  query_.h2 = h2_.data();
  const double v0 = *plan_.options.v0;
  const CrsSurface level = levelled(surface, ground_, v0);
  if (!mz_.empty()) {
    const double sinBeta = std::clamp(level.a * v0 / 2, -steepestSine, steepestSine);
    const double cosBeta = std::sqrt(1 - sinBeta * sinBeta);
    query_.mz = mz_.data();
    query_.hx = hx_.data();
    query_.hz = hz_.data();
    query_.tanBeta = sinBeta / cosBeta;
    query_.timePerDepth = 2 * cosBeta / v0 * rate;
    query_.openingScale = surface.c * v0 * v0 / (4 * cosBeta * cosBeta);
  }
  query_.a = level.a * rate;
  query_.b = level.b * rate * rate;
  query_.c = surface.c * rate * rate;
  query_.halfWindow = halfWindow;
  const auto all = std::span(h2_).first(traces_.size());
  const float limit = std::min(offsetLimit_, query_.muteLimit / query_.c);
  const auto end = all.empty() || all.back() <= limit ? all.end() : std::ranges::upper_bound(all, limit);
  query_.count = static_cast<int>(end - all.begin());
  return query_;
}

Measure Aperture::measured(int firstLag) const {
  if (sums_.weight <= 0) return {};
  const int lags = 2 * plan_.halfWindow + 1;
  double power = 0;
  double energy = static_cast<double>(lags) * sums_.weight * silence * silence;
  for (int lag = firstLag; lag < firstLag + lags; ++lag) {
    power += static_cast<double>(sums_.amplitude[lag]) * sums_.amplitude[lag];
    energy += sums_.energy[lag];
  }
  const double fold = sums_.weight;
  return {std::min(1.0, power / (std::max<double>(fold, leastFold) * energy)), power / (fold * fold), fold};
}

Measure Aperture::measure(const CrsSurface& surface) {
  sumAlongSurface(queryFor(surface, plan_.halfWindow), sums_);
  return measured(0);
}

Measure Aperture::measureWithMoments(const CrsSurface& surface) {
  sumWithMoments(queryFor(surface, plan_.halfWindow + 1), sums_);
  return measured(1);
}

template <typename Value>
double Aperture::meanOver(const CrsSurface& surface, Value valueAt) {
  // Any trace in five is plenty for a mean; a prime stride does not fall into step with the fold.
  const int count = queryFor(surface, 0).count;
  const int stride = count > 100 ? 5 : 1;
  double sum = 0;
  double weight = 0;
  for (int i = 0; i < count; i += stride) {
    const double taper = std::clamp((query_.edge - std::abs(m_[i])) * query_.taperSlope, 0.0F, 1.0F);
    weight += taper;
    sum += taper * valueAt(m_[i], std::sqrt(h2_[i]));
  }
  return weight > 0 ? sum / weight : 0;
}

double Aperture::overlap(const CrsSurface& one, const CrsSurface& other) {
  return meanOver(other, [&](double m, double h) {
    const double periods = (one.time(m, h) - other.time(m, h)) / plan_.period;
    if (!(std::abs(periods) < 1.5)) return 0.0;
    // The autocorrelation of a Ricker wavelet.
    const double u = std::pow(std::numbers::pi * periods, 2);
    return (1 - 2 * u + u * u / 3) * std::exp(-u / 2);
  });
}

double Aperture::meanMoveoutChange(const CrsSurface& surface) {
  return meanOver(surface, [&](double m, double /*h*/) { return surface.followed(m).c - surface.c; });
}

}  // namespace nipwave::crs
