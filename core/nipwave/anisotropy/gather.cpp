#include "nipwave/anisotropy/gather.hpp"

#include <Eigen/Core>
#include <numeric>

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave::vti {
namespace {

/// Amplitudes this far below the gather's peak are not trusted: in noise-free data they are coherent rounding errors.
constexpr double dynamicRange = 300;

/// Scales that give the traces one root mean square, without raising a nearly dead one to the level of the rest.
std::vector<double> balancingScales(const Section& traces) {
  std::vector<double> scales(traces.traceCount());
  for (int i = 0; i < traces.traceCount(); ++i) {
    for (const double value : traces.trace(i)) scales[i] += value * value;
  }
  const double least = median(scales) / 16;
  for (double& scale : scales) scale = scale > 0 ? std::sqrt(traces.sampleCount() / std::max(scale, least)) : 0;
  return scales;
}

}  // namespace

int centralCdp(const Survey& survey) {
  const int wanted = survey.maxFold() - survey.maxFold() / 10;
  int best = -1;
  for (int cmp = 0, middle = survey.cmpCount() / 2; cmp < survey.cmpCount(); ++cmp) {
    if (std::ssize(survey.cmpTraces(cmp)) < wanted) continue;
    if (best < 0 || std::abs(cmp - middle) < std::abs(best - middle)) best = cmp;
  }
  return best < 0 ? 0 : survey.stations()[best].cdp;
}

int cmpNumbered(const Survey& survey, int cdp) {
  const auto& stations = survey.stations();
  const auto distance = [cdp](const Station& station) { return std::abs(static_cast<double>(station.cdp) - cdp); };
  const auto nearest = std::ranges::min_element(stations, {}, distance);
  if (nearest->cdp == cdp) return static_cast<int>(nearest - stations.begin());
  if (stations.size() == 1) {
    throw Error(phrase("%1 has no CDP %2. Its only gather is CDP %3.", survey.name(), cdp, nearest->cdp));
  }
  const auto [first, last] = std::ranges::minmax(stations, {}, &Station::cdp);
  throw Error(phrase("%1 has no CDP %2. Its CDPs run from %3 to %4, and the nearest is %5.", survey.name(), cdp,
                     first.cdp, last.cdp, nearest->cdp));
}

Gather supergather(const Survey& survey, int cmp, int width, double maxOffset) {
  const auto offsetOf = [&](int trace) { return std::abs(survey.traces()[trace].offset()); };
  std::vector<int> members;
  for (int i = std::max(cmp - (width - 1) / 2, 0); i <= std::min(cmp + width / 2, survey.cmpCount() - 1); ++i) {
    std::ranges::copy_if(survey.cmpTraces(i), std::back_inserter(members),
                         [&](int trace) { return offsetOf(trace) <= maxOffset * (1 + 1e-6); });
  }
  std::ranges::stable_sort(members, {}, offsetOf);

  Gather gather{survey.stations()[cmp]};
  std::vector<Station> places;
  std::vector<float> values;
  std::vector<float> samples(survey.time().count());
  for (const int member : members) {
    survey.read(member, samples);
    if (std::ranges::all_of(samples, [](float value) { return value == 0; })) continue;
    values.insert(values.end(), samples.begin(), samples.end());
    Station& place = places.emplace_back(survey.stations()[survey.traces()[member].cmp]);
    gather.displacements.push_back(place.x - gather.centre.x);
    place.x = offsetOf(member);
  }
  gather.traces = Section(std::move(places), survey.time(), survey.unit());
  std::ranges::copy(values, gather.traces.values().begin());
  return gather;
}

FineGather::FineGather(const Gather& gather, double frequency)
    : displacements_(gather.displacements),
      period_(1 / frequency),
      times_(gather.traces.vertical().range()),
      fine_(Sampling::covering({times_.low - 1.5 * period_, times_.high + 1.5 * period_}, period_ / samplesPerPeriod)),
      rowLength_(fine_.count() / phases + 1),
      samples_(rowLength_ * phases * gather.traces.traceCount()) {
  const Section& traces = gather.traces;
  for (const Station& station : traces.stations()) {
    offsets_.push_back(station.x);
    squaredOffsets_.push_back(static_cast<float>(station.x * station.x));
  }
  const Sampling& time = traces.vertical();
  const SpectralFilter band(time, [frequency](double f) {
    const double low = std::pow(6 * f / frequency, 2);
    return low / (1 + low) / (1 + std::pow(f / (2.3 * frequency), 8));
  });
  const int factor = static_cast<int>(std::ceil(30 * time.step() * frequency));
  const std::vector<double> scales = balancingScales(traces);
  const IndexRange recorded = fine_.within(times_);
  parallelFor(traceCount(), [&](int trace) {
    std::vector<float> balanced(time.count());
    std::ranges::transform(traces.trace(trace), balanced.begin(), [&](float value) { return value * scales[trace]; });
    const std::vector<float> dense = band.oversampled(balanced, factor);
    for (int i = recorded.begin; i < recorded.end; ++i) {
      samples_[place(trace, i)] = interpolate(dense, factor * time.position(fine_.at(i)));
    }
  });
  measureNoise();
}

void FineGather::measureNoise() {
  std::array<double, windowLags> correlation{};
  std::vector<double> peaks(traceCount());
  for (int trace = 0; trace < traceCount(); ++trace) {
    const std::span<const float> row(&samples_[place(trace, 0)], rowLength_);
    for (int lag = 0; lag < windowLags; ++lag) {
      correlation[lag] += std::transform_reduce(row.begin() + lag, row.end(), row.begin(), 0.0F);
    }
    for (const float value : row) peaks[trace] = std::max<double>(peaks[trace], std::abs(value));
  }
  if (!(correlation[0] > 0)) return;
  floor_ = windowLags * std::pow(median(peaks) / dynamicRange, 2);
  double redundancy = windowLags;
  for (int lag = 1; lag < windowLags; ++lag) {
    redundancy += 2 * (windowLags - lag) * std::pow(correlation[lag] / correlation[0], 2);
  }
  freedom_ = windowLags * windowLags / redundancy;
}

int FineGather::countWithin(double offset) const {
  return static_cast<int>(std::ranges::upper_bound(offsets_, offset) - offsets_.begin());
}

float FineGather::at(int trace, double time) const {
  const double position = fine_.position(time);
  if (!(position >= 0 && position < fine_.count() - 1)) return 0;
  const int below = static_cast<int>(position);
  const float before = samples_[place(trace, below)];
  return before + static_cast<float>(position - below) * (samples_[place(trace, below + 1)] - before);
}

std::vector<double> FineGather::timesOf(const Track& track, double maxRatio) const {
  const Moveout& moveout = track.moveout;
  std::vector<double> times;
  for (int i = 0; i < traceCount() && moveout.normalised(offsets_[i]) <= maxRatio; ++i) {
    const double time = traveltime(MoveoutLaw::Acoustic, moveout, offsets_[i]);
    if (time > times_.high - period_ / 2) break;
    times.push_back(time + track.dip * displacements_[i] * moveout.t0 / time);
  }
  return times;
}

Coherence FineGather::sumWindows(std::span<const float> times) const {
  constexpr int halfWindow = (windowLags - 1) * phases / 2;
  const auto perSecond = static_cast<float>(1 / fine_.step());
  const auto start = static_cast<float>(fine_.position(0) - halfWindow + 0.5);
  const int last = fine_.count() - 1 - 2 * halfWindow;  // a window of padding, as is the first
  using Window = Eigen::Array<float, windowLags, 1>;
  Window sum = Window::Zero();
  Window energy = Window::Zero();
  const int count = static_cast<int>(times.size());
  for (int trace = 0; trace < count; ++trace) {
    const int first = std::clamp(static_cast<int>(start + times[trace] * perSecond), 0, last);
    const Eigen::Map<const Window> window(&samples_[place(trace, first)]);
    sum += window;
    energy += window.square();
  }
  return {sum.square().sum(), energy.sum() + count * floor_, count};
}

Coherence FineGather::coherence(std::span<const double> times) const {
  return sumWindows(std::vector<float>(times.begin(), times.end()));
}

Coherence FineGather::coherence(const MoveoutTable& table, double t0, double vNmo, int count) const {
  thread_local std::vector<float> buffer;
  buffer.resize(count);
  const std::span<float> times(buffer);
  const auto scale = static_cast<float>(1 / std::pow(t0 * vNmo, 2));
  for (int i = 0; i < count; ++i) {
    const float xSquared = squaredOffsets_[i] * scale;
    times[i] = 1 + xSquared * table.slownessRatio(xSquared);
  }
  const auto latest = static_cast<float>(fine_.last());
  for (float& time : times) time = std::min(static_cast<float>(t0) * std::sqrt(time), latest);
  return sumWindows(times);
}

// The semblance of Gaussian noise has a beta distribution; this is Chernoff's bound on its tail.
double FineGather::evidence(const Coherence& sums) const {
  if (sums.gain() <= 1 || sums.count < 2) return 0;
  const double n = sums.count;
  const double incoherent = std::max(1 - sums.semblance(), 1e-6);
  return freedom_ / 2 * ((n - 1) * std::log((1 - 1 / n) / incoherent) - std::log(sums.gain()));
}

void FineGather::blank(std::span<const double> times, Interval around) {
  for (int trace = 0; trace < std::ssize(times); ++trace) {
    const IndexRange zone = fine_.within({times[trace] + around.low, times[trace] + around.high});
    for (int i = zone.begin; i < zone.end; ++i) samples_[place(trace, i)] = 0;
  }
}

}  // namespace nipwave::vti
