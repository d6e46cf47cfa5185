#include <array>
#include <numeric>
#include <utility>

#include "nipwave/base/parallel.hpp"
#include "nipwave/migration/shots/event_fit.hpp"
#include "nipwave/migration/shots/kernels.hpp"
#include "nipwave/migration/shots/wavefronts.hpp"

namespace nipwave::shots {
namespace {

/// Blocks overlap by half. Peaks near a block's ends may be flanks of a higher one beyond, and are left to the next.
constexpr int blockStep = blockSamples / 2;
constexpr int blockMargin = 12;

/// The receivers of one line that share a hyperbola, over one block of times.
struct Neighbourhood {
  int firstSample = 0;
  IndexRange line;
  IndexRange receivers;
  int anchor = 0;
  double reach = 0;  ///< from the anchor to the furthest of them
};

struct LocalEvent {
  FittedEvent fit;
  float confidence = 0;
};

/// The semblance that the best of all trials reaches in noise alone.
double chanceSemblance(size_t receivers) { return 10.0 / (static_cast<double>(receivers) + 8); }

class EventSearch {
 public:
  EventSearch(const ShotRecord& record, const ShotOptions& options)
      : spread_(record.spread),
        options_(options),
        gather_(record, *options.frequency),
        greatestSlowness_(1 / (*options.vmin * gather_.step())) {}

  [[nodiscard]] const BalancedGather& gather() const { return gather_; }

  /// Each receiver lies in about four neighbourhoods of every block.
  [[nodiscard]] std::vector<Neighbourhood> neighbourhoods() const {
    std::vector<Neighbourhood> all;
    for (const IndexRange line : spread_.lines) {
      const Interval extent = spread_.extent(line);
      for (int first = -blockMargin; first + blockMargin < gather_.sampleCount(); first += blockStep) {
        if (middleOf(first) <= 0) continue;
        const double half = apertureAt(first);
        const double room = std::max(extent.length() - 1.6 * half, 0.0);
        const auto steps = static_cast<int>(std::min<double>(std::round(2 * room / half), line.size()));
        for (int n = 0; n <= steps; ++n) {
          const double centre = extent.centre() + (steps > 0 ? room * (static_cast<double>(n) / steps - 0.5) : 0);
          const IndexRange receivers = spread_.within(line, {centre - half, centre + half});
          if (receivers.size() >= fewestReceivers) all.push_back(around(first, line, receivers));
        }
      }
    }
    return all;
  }

  [[nodiscard]] std::vector<LocalEvent> eventsIn(const Neighbourhood& place) const {
    const Position& anchor = spread_.local(place.anchor);
    std::vector<float> along(place.receivers.size() + mostLanes);
    std::vector<float> inward(along.size());
    float relief = 0;
    for (int i = 0; i < place.receivers.size(); ++i) {
      const Position step = spread_.local(place.receivers.begin + i) - anchor;
      along[i] = static_cast<float>(step.x);
      inward[i] = static_cast<float>(step.z);
      relief = std::max(relief, std::abs(inward[i]));
    }
    const std::vector<Trial> trials = trialsFor(place, relief);
    std::array<float, blockSamples> peak{};
    std::array<std::int32_t, blockSamples> winner{};
    scanBlock({.samples = gather_.trace(place.receivers.begin) + place.firstSample,
               .traces = place.receivers.size(),
               .stride = gather_.stride(),
               .along = along.data(),
               .inward = inward.data(),
               .time = static_cast<float>(middleOf(place.firstSample)),
               .earliest = static_cast<float>(-place.firstSample - blockSamples),
               .latest = static_cast<float>(gather_.sampleCount() - place.firstSample),
               .trials = trials},
              peak, winner);

    std::vector<LocalEvent> events;
    const int lobe = std::min(static_cast<int>(std::ceil(0.8 * gather_.period())), blockMargin);
    for (int k = blockMargin; k < blockSamples - blockMargin; ++k) {
      const auto highest = std::max_element(peak.begin() + k - lobe, peak.begin() + k + lobe + 1);
      if (highest != peak.begin() + k || peak[k] < faintest * place.receivers.size()) continue;
      if (const auto event = refined(place, shapeOf(place, trials[winner[k]], k))) events.push_back(*event);
    }
    return events;
  }

 private:
  /// The mean amplitude, in balanced traces, below which a peak is the numerical tail of some wavelet.
  static constexpr float faintest = 0.1F;

  [[nodiscard]] double middleOf(int firstSample) const { return gather_.start() + firstSample + blockSamples / 2.0; }

  /// It grows as a Fresnel zone does, so the hyperbola's sag, and with it the velocity's precision, stays the same.
  [[nodiscard]] double apertureAt(int firstSample) const {
    return std::max(*options_.aperture * std::sqrt(middleOf(firstSample) * gather_.step()), 6.1 * spread_.spacing);
  }

  [[nodiscard]] Neighbourhood around(int firstSample, IndexRange line, IndexRange receivers) const {
    const Interval extent = spread_.extent(receivers);
    const int anchor = spread_.within(receivers, {extent.centre(), extent.high}).begin;
    const double x = spread_.local(anchor).x;
    return {firstSample, line, receivers, anchor, std::max(x - extent.low, extent.high - x)};
  }

  /// Neighbouring trials differ by a quarter of a period at the furthest receiver.
  [[nodiscard]] std::vector<Trial> trialsFor(const Neighbourhood& place, double relief) const {
    constexpr double finest = 1.0 / 300;  // of the range; it bounds the work that an absurd velocity or aperture makes
    const double tolerance = gather_.period() / 4;
    const double slopeStep = std::max(tolerance / place.reach, finest * greatestSlowness_);
    const double time = middleOf(place.firstSample);
    std::vector<Trial> trials;
    for (double rise = 0; rise < greatestSlowness_;) {
      const auto slopes = static_cast<int>(std::sqrt(greatestSlowness_ * greatestSlowness_ - rise * rise) / slopeStep);
      for (int n = -slopes; n <= slopes; ++n) {
        trials.push_back({static_cast<float>(n * slopeStep), static_cast<float>(rise)});
      }
      const double edgeTime = std::hypot(time, rise * place.reach);
      const double bySag = std::sqrt(rise * rise + 2 * tolerance * edgeTime / (place.reach * place.reach)) - rise;
      rise += std::max(relief * bySag > tolerance ? tolerance / relief : bySag, finest * greatestSlowness_);
    }
    return trials;
  }

  /// The scan gave a whole block the moveout of its middle. This is the hyperbola that has it at the peak's own time.
  [[nodiscard]] Hyperboloid shapeOf(const Neighbourhood& place, Trial trial, int k) const {
    const Position& anchor = spread_.local(place.anchor);
    const Hyperboloid middle{anchor, middleOf(place.firstSample), trial.slope, 0, trial.rise * trial.rise};
    Hyperboloid shape = middle;
    shape.time = gather_.start() + place.firstSample + k;
    // Relief fixes the rise directly; on level ground only the sag, rise^2 / time, is known.
    const auto misfit = [&](const Hyperboloid& candidate) {
      double sum = 0;
      for (int i = place.receivers.begin; i < place.receivers.end; i += place.receivers.size() / 8 + 1) {
        sum +=
            std::abs(candidate.timeAt(spread_.local(i)) - shape.time - middle.timeAt(spread_.local(i)) + middle.time);
      }
      return sum;
    };
    Hyperboloid sameSag = shape;
    sameSag.riseSquared *= shape.time / middle.time;
    return misfit(sameSag) < misfit(shape) ? sameSag : shape;
  }

  /// An even choice of the receivers around the anchor, on its own line and those beside it.
  [[nodiscard]] std::vector<int> patchAround(const Neighbourhood& place) const {
    constexpr size_t most = 160;
    const double width = std::max(place.reach, 2.1 * spread_.lineSpacing);
    std::vector<int> all;
    for (const IndexRange line : spread_.lines) {
      const IndexRange abreast = spread_.within(line, spread_.extent(place.receivers));
      for (int i = abreast.begin; i < abreast.end; ++i) {
        if (std::abs(spread_.local(i).y - spread_.local(place.anchor).y) <= width) all.push_back(i);
      }
    }
    std::vector<int> chosen(std::min(all.size(), most));
    for (size_t i = 0; i < chosen.size(); ++i) chosen[i] = all[i * all.size() / chosen.size()];
    return chosen;
  }

  [[nodiscard]] FittedEvent fitAlong(IndexRange members, const Hyperboloid& shape, double hopeless) const {
    std::vector<int> receivers(members.size());
    std::iota(receivers.begin(), receivers.end(), members.begin);
    return fitEvent(gather_, spread_, receivers, shape, false, hopeless);
  }

  /// A fast event sags less than the aperture was made for, so it takes in more receivers while it stays coherent.
  [[nodiscard]] Hyperboloid widened(const Neighbourhood& place, FittedEvent fit) const {
    const double typicalSlowness = 1 / (options_.typicalVelocity() * gather_.step());
    const double floor = 0.85 * fit.semblance;
    IndexRange members = place.receivers;
    for (const double growth : {1.5, 2.25}) {
      if (fit.shape.slownessSquared() * growth * growth > std::pow(1.3 * typicalSlowness, 2)) break;
      const double half = growth * place.reach;
      const IndexRange more = spread_.within(place.line, {fit.shape.anchor.x - half, fit.shape.anchor.x + half});
      if (std::exchange(members, more) == more) break;
      const FittedEvent wider = fitAlong(members, fit.shape, 0.5 * floor);
      if (wider.semblance < floor) break;
      fit = wider;
    }
    return fit.shape;
  }

  [[nodiscard]] std::optional<LocalEvent> refined(const Neighbourhood& place, const Hyperboloid& shape) const {
    double chance = chanceSemblance(place.receivers.size());
    FittedEvent fit = fitAlong(place.receivers, shape, 0.6 * chance);
    if (fit.semblance > chance) fit.shape = widened(place, fit);
    if (spread_.kind == SpreadKind::Patch && fit.semblance > 0.6 * chance) {
      // The line's own receivers were chosen for their coherence, and in a narrow patch they are much of the whole.
      const std::vector<int> receivers = patchAround(place);
      chance = std::max(1.5 * chanceSemblance(receivers.size()), fit.semblance / 2);
      fit = fitEvent(gather_, spread_, receivers, withCrossSlope(gather_, spread_, receivers, fit.shape), true, 0);
    }
    if (!(fit.semblance > chance)) return std::nullopt;
    const double excess = (fit.semblance - chance) / (1 - chance);
    return LocalEvent{fit, static_cast<float>(excess * (2 - excess))};
  }

  const Spread& spread_;
  const ShotOptions& options_;
  BalancedGather gather_;
  double greatestSlowness_;
};

/// Gives each sample the event whose wavelet is strongest there, with a preference for one that was fitted nearby.
class EventPainter {
 public:
  EventPainter(const ShotRecord& record, const BalancedGather& gather, Wavefronts& wavefronts)
      : record_(record), gather_(gather), wavefronts_(wavefronts), claims_(wavefronts_.size()) {}

  void paint(const Neighbourhood& place, const LocalEvent& event) {
    const Hyperboloid& shape = event.fit.shape;
    const Sampling& time = record_.time;
    const double step = gather_.step();
    const double halfLength = 1.5 * gather_.period() * step;
    const auto perSample = static_cast<float>(time.step() / halfLength);
    for (int i = place.receivers.begin; i < place.receivers.end; ++i) {
      const Position& receiver = record_.spread.local(i);
      const double arrival = shape.timeAt(receiver);
      const Position slowness = (step / arrival) * shape.moment(receiver);
      Wavefront front{static_cast<float>(slowness.x), static_cast<float>(slowness.y),
                      static_cast<float>(shape.slownessSquared() * step * step)};
      const double remoteness = std::pow((receiver.x - shape.anchor.x) / place.reach, 2);
      const auto strength = static_cast<float>(event.fit.amplitude * event.confidence * (1 - 0.6 * remoteness));
      const auto centre = static_cast<float>(time.position(arrival * step));
      const IndexRange samples = time.within({arrival * step - halfLength, arrival * step + halfLength});
      for (int k = samples.begin; k < samples.end; ++k) {
        const float lag = (static_cast<float>(k) - centre) * perSample;
        const float bell = 1 - lag * lag;
        const size_t sample = static_cast<size_t>(i) * time.count() + k;
        if (strength * bell * bell <= claims_[sample]) continue;
        claims_[sample] = strength * bell * bell;
        front.confidence = event.confidence * std::clamp(2 * bell, 0.0F, 1.0F);
        wavefronts_[sample] = front;
      }
    }
  }

 private:
  const ShotRecord& record_;
  const BalancedGather& gather_;
  Wavefronts& wavefronts_;
  std::vector<float> claims_;
};

}  // namespace

void measureByHyperbolas(const ShotRecord& record, const ShotOptions& options, Wavefronts& wavefronts,
                         Progress progress) {
  const EventSearch search(record, options);
  const std::vector<Neighbourhood> places = search.neighbourhoods();
  std::vector<std::vector<LocalEvent>> events(places.size());
  parallelFor(static_cast<int>(places.size()), [&](int i) {
    progress.checkpoint();
    events[i] = search.eventsIn(places[i]);
  });
  EventPainter painter(record, search.gather(), wavefronts);
  for (size_t i = 0; i < places.size(); ++i) {
    for (const LocalEvent& event : events[i]) painter.paint(places[i], event);
  }
}

}  // namespace nipwave::shots
