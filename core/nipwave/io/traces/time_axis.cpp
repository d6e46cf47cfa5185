#include "nipwave/io/traces/time_axis.hpp"

#include <cmath>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

/// Shifts closer than this to a whole number of samples need no interpolation.
constexpr double wholeShiftTolerance = 1e-3;

/// Moves a trace later by any number of samples. Lanczos's kernel errs by under 1% up to 70% of Nyquist.
void shiftInto(std::span<const float> trace, double shift, std::span<float> shifted) {
  constexpr int reach = 8;
  const double whole = std::floor(shift + wholeShiftTolerance);
  const double fraction = shift - whole;
  std::ranges::fill(shifted, 0.0F);
  if (std::abs(whole) > 2.0 * mostTraceSamples) return;
  const auto addLagged = [&](int lag, float weight) {
    const auto end = std::min(std::ssize(shifted), std::ssize(trace) + lag);
    for (int i = std::max(lag, 0); i < end; ++i) shifted[i] += weight * trace[i - lag];
  };
  if (fraction < wholeShiftTolerance) {
    addLagged(static_cast<int>(whole), 1.0F);
    return;
  }
  for (int tap = 1 - reach; tap <= reach; ++tap) {
    const double angle = std::numbers::pi * (tap - fraction);
    addLagged(static_cast<int>(whole) + tap,
              static_cast<float>(reach * std::sin(angle) * std::sin(angle / reach) / (angle * angle)));
  }
  std::ranges::replace_if(shifted, [](float value) { return !std::isfinite(value); }, 0.0F);
}

class FileSource : public TraceSource {
 public:
  FileSource(std::shared_ptr<const TraceStore> store, std::vector<int> traces, std::vector<double> shifts)
      : store_(std::move(store)), traces_(std::move(traces)), shifts_(std::move(shifts)) {}

  void read(int trace, std::span<float> samples) const override {
    const int stored = traces_[trace];
    if (shifts_[trace] == 0 && store_->sampleCount(stored) == std::ssize(samples)) {
      store_->read(stored, samples);
      return;
    }
    std::vector<float> recorded(store_->sampleCount(stored));
    store_->read(stored, recorded);
    shiftInto(recorded, shifts_[trace], samples);
  }

 private:
  std::shared_ptr<const TraceStore> store_;
  std::vector<int> traces_;
  std::vector<double> shifts_;  ///< in samples
};

}  // namespace

double sampleInterval(const TraceIndex& index, std::span<const int> traces, const ImportOptions& options,
                      Progress progress) {
  if (options.interval) return *options.interval;
  const auto& files = index.store->files();
  auto file = files.begin();
  double interval = 0;
  for (const int trace : traces) {
    while (file + 1 != files.end() && (file + 1)->firstTrace <= trace) ++file;
    const double own = index.headers[trace].interval >= 1e-6 ? index.headers[trace].interval : file->format.interval;
    if (interval == 0) interval = own;
    if (own != 0 && std::abs(own - interval) > 1e-6 * interval) {
      throw Error(
          phrase("%1 has a sample interval of %2 ms, but the traces before it have %3 ms. Resample the line, or give "
                 "--interval if a header is wrong.",
                 index.store->placeOf(trace), own / 1000, interval / 1000));
    }
  }
  if (const double stated = index.format().interval; stated != 0 && std::abs(stated - interval) >= 1) {
    progress.warn(
        phrase("%1: the binary header gives a sample interval of %2 ms, but the traces give %3 ms. The traces are "
               "believed; if they are wrong, give --interval %4.",
               index.name, stated / 1000, interval / 1000, stated / 1e6));
  }
  if (interval >= 1 && interval <= 8 && !index.format().exactInterval) {
    progress.warn(phrase(
        "%1: the headers give a sample interval of %2 microseconds. If they mean milliseconds, give --interval %3.",
        index.name, interval, interval / 1000));
  }
  return interval / 1e6;
}

AlignedTraces alignTraces(const TraceIndex& index, std::vector<int> traces, std::span<const double> statics,
                          double earliest, const ImportOptions& options, Progress progress) {
  const double step = sampleInterval(index, traces, options, progress);
  if (step == 0)
    throw Error(phrase("%1: no header gives the sample interval. Give it with --interval, in seconds.", index.name));
  Interval times = Interval::none();
  int longest = 0;
  for (const int trace : traces) {
    times.include(index.headers[trace].delay);
    times.include(index.headers[trace].delay + (index.store->sampleCount(trace) - 1) * step);
    longest = std::max(longest, index.store->sampleCount(trace));
  }
  times.low = std::max(times.low, earliest);
  if (times.empty())
    throw Error(phrase("%1: every trace ends before time zero. Give the right delay with --delay.", index.name));
  if (times.length() / step > std::min(100.0 * longest + 10000, static_cast<double>(mostTraceSamples))) {
    throw Error(
        phrase("%1: the headers' delays spread the traces from %2 s to %3 s, far more than their length. Give "
               "the right one with --delay.",
               index.name, times.low, times.high));
  }
  const Sampling time = Sampling::covering(times, step);
  std::vector<double> shifts(traces.size());
  for (size_t i = 0; i < traces.size(); ++i)
    shifts[i] = time.position(index.headers[traces[i]].delay + (statics.empty() ? 0 : statics[i]));
  return {time, std::make_shared<FileSource>(index.store, std::move(traces), std::move(shifts))};
}

}  // namespace nipwave
