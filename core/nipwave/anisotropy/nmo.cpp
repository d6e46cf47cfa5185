#include "nipwave/anisotropy/nmo.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave::vti {
namespace {

Moveout blend(const Moveout& from, const Moveout& to, double share) {
  return {std::lerp(from.t0, to.t0, share), std::lerp(from.vNmo, to.vNmo, share), std::lerp(from.eta, to.eta, share)};
}

/// The events ascend in t0.
Moveout moveoutAt(std::span<const Moveout> events, double t0, double period) {
  const auto below = std::ranges::upper_bound(events, t0, {}, &Moveout::t0);
  Moveout result = below == events.end() ? events.back() : *below;
  if (below != events.begin() && below != events.end()) {
    const Moveout& above = *std::prev(below);
    const double gap = below->t0 - above.t0;
    const double held = std::min(period, gap / 4);
    result = blend(above, *below, std::clamp((t0 - above.t0 - held) / (gap - 2 * held), 0.0, 1.0));
  }
  result.t0 = t0;
  return result;
}

/// Catmull-Rom: at a quarter of Nyquist it loses 1% where a straight line loses 8%.
float cubicAt(std::span<const float> trace, double position) {
  if (!(position >= 1 && position < static_cast<double>(trace.size()) - 2)) return interpolate(trace, position);
  const auto i = static_cast<size_t>(position);
  const auto s = static_cast<float>(position - static_cast<double>(i));
  const float a = trace[i - 1];
  const float b = trace[i];
  const float c = trace[i + 1];
  const float d = trace[i + 2];
  return b + s / 2 * (c - a + s * (2 * a - 5 * b + 4 * c - d + s * (3 * (b - c) + d - a)));
}

}  // namespace

Section correctNmo(const Section& gather, std::vector<Moveout> events, MoveoutLaw law, const EtaOptions& options) {
  Section corrected = gather.blank();
  if (events.empty()) return corrected;
  std::ranges::sort(events, {}, &Moveout::t0);
  const Sampling& time = gather.vertical();
  for (int sample = time.within({time.step() / 2, Interval::infinity}).begin; sample < time.count(); ++sample) {
    const Moveout moveout = moveoutAt(events, time.at(sample), 1 / *options.frequency);
    const double latest = std::min(moveout.t0 * (1 + options.stretch / 100), time.last());
    for (int trace = 0; trace < gather.traceCount(); ++trace) {
      const double arrival = traveltime(law, moveout, gather.x(trace));
      if (arrival > latest) break;
      corrected(trace, sample) = cubicAt(gather.trace(trace), time.position(arrival));
    }
  }
  return corrected;
}

std::vector<Moveout> correctionsOf(const GatherAnalysis& analysis) {
  std::vector<Moveout> moveouts(analysis.events.size());
  std::ranges::transform(analysis.events, moveouts.begin(), &Event::correction);
  return moveouts;
}

MoveoutField::MoveoutField(std::span<const GatherAnalysis> line) {
  for (const std::string& name : eventNames(line)) {
    std::vector<Knot>& knots = events_.emplace_back();
    for (const GatherAnalysis& analysis : line) {
      const auto event = std::ranges::find(analysis.events, name, &Event::name);
      if (event != analysis.events.end()) knots.push_back({analysis.station.x, event->correction()});
    }
  }
  if (events_.empty()) throw Error(phrase("No event was measured, so there is no moveout to correct with."));
}

std::vector<Moveout> MoveoutField::at(double x) const {
  std::vector<Moveout> moveouts;
  for (const std::vector<Knot>& knots : events_) {
    const auto next = std::ranges::upper_bound(knots, x, {}, &Knot::x);
    if (next == knots.begin() || next == knots.end()) {
      moveouts.push_back((next == knots.begin() ? knots.front() : knots.back()).moveout);
    } else {
      const Knot& previous = *std::prev(next);
      moveouts.push_back(blend(previous.moveout, next->moveout, (x - previous.x) / (next->x - previous.x)));
    }
  }
  return moveouts;
}

Section correctedCmp(const Survey& survey, int cmp, const MoveoutField& field, const EtaOptions& options) {
  const Gather gather = supergather(survey, cmp, 1, *options.maxOffset);
  return correctNmo(gather.traces, field.at(gather.centre.x), options.moveout, options);
}

Section nmoStack(const Survey& survey, const MoveoutField& field, const EtaOptions& options, Progress progress) {
  Section stack(survey.stations(), survey.time(), survey.unit());
  const auto stackCmp = [&](int cmp) {
    const Section gather = correctedCmp(survey, cmp, field, options);
    for (int sample = 0; sample < stack.sampleCount(); ++sample) {
      double sum = 0;
      int live = 0;
      for (int trace = 0; trace < gather.traceCount(); ++trace) {
        sum += gather(trace, sample);
        live += gather(trace, sample) != 0;
      }
      if (live > 0) stack(cmp, sample) = static_cast<float>(sum / live);
    }
  };
  parallelFor(survey.cmpCount(), stackCmp, progress);
  return stack;
}

}  // namespace nipwave::vti
