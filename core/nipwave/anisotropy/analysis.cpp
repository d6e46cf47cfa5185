#include "nipwave/anisotropy/analysis.hpp"

#include "nipwave/anisotropy/detection.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave::vti {
namespace {

const Moveout& trackOf(const Event& event) { return event.reflection.track.moveout; }

void dropRepeats(std::vector<Event>& events, double period) {
  std::vector<Event> distinct;
  for (Event& event : events) {
    const auto same = [&](const Event& other) {
      const auto gap = [&](double offset) {
        return std::abs(traveltime(MoveoutLaw::Acoustic, trackOf(event), offset) -
                        traveltime(MoveoutLaw::Acoustic, trackOf(other), offset));
      };
      return std::max(gap(0), gap(event.reflection.picks.back().offset / 2)) < period / 2;
    };
    if (std::ranges::none_of(distinct, same)) distinct.push_back(std::move(event));
  }
  events = std::move(distinct);
}

/// Measures each event again, now that it is known where the others cross it.
void avoidCrossings(const FineGather& gather, std::vector<Event>& events, double maxRatio) {
  if (events.size() < 2) return;
  std::vector<Reflection> all(events.size());
  std::ranges::transform(events, all.begin(), &Event::reflection);
  for (size_t i = 0; i < events.size(); ++i) {
    std::swap(all[0], all[i]);
    const Interval t0Range = gather.around(all[0].track.moveout.t0, 0.3);
    if (auto again = measureReflection(gather, all[0].track, maxRatio, t0Range, std::span(all).subspan(1))) {
      events[i].reflection = std::move(*again);
    }
  }
}

/// Whatever the chosen estimator, layers are stripped with the joint acoustic fit: differences magnify any bias.
void stripLayers(std::vector<Event>& events, const EtaOptions& options) {
  const EtaOptions joint{.etaMargin = options.etaMargin};
  const Event* above = nullptr;
  Estimate top;
  for (Event& event : events) {
    const std::vector<TimePick>& picks = event.reflection.picks;
    const Estimate base = estimate(picks, trackOf(event), joint);
    if (!above) {
      event.interval = {base.vNmo, base.eta};
    } else {
      event.above = above->name;
      if (top.resolved() && base.resolved()) {
        event.interval = stripLayer(fitMoveout(above->reflection.picks, MoveoutLaw::Acoustic, top.moveout()),
                                    fitMoveout(picks, MoveoutLaw::Acoustic, base.moveout()), picks.back().offset);
      }
      if (!(event.interval.eta.margin <= 2 * options.etaMargin)) {
        event.interval = {dixVelocity(top.t0.value, top.vNmo, base.t0.value, base.vNmo)};
      }
    }
    if (std::isnan(event.interval.vNmo.value)) continue;  // a multiple, perhaps: the top of no layer
    above = &event;
    top = base;
  }
}

void predictLayering(GatherAnalysis& analysis, const LayeredModel* model, double period, MoveoutLaw law) {
  std::vector<Moveout> moveouts(analysis.events.size());
  std::ranges::transform(analysis.events, moveouts.begin(), trackOf);
  const LayeredModel flat = model ? LayeredModel() : dixLayers(moveouts);
  analysis.modelled = model != nullptr;
  for (Event& event : analysis.events) {
    if (event.spread() < shortestSpread) continue;
    const auto picks = isotropicPicks(model ? *model : flat, model ? analysis.station.x : 0, trackOf(event).t0, period,
                                      event.reflection.picks);
    if (std::ssize(picks) < fewestTraces) continue;
    const Moveout start = fitHyperbola(picks);
    if (start.t0 > 0 && start.vNmo > 0) event.layeringEta = fitMoveout(picks, law, start).moveout.eta;
  }
}

}  // namespace

Moveout Event::correction() const { return adjusted.value_or(estimate.resolved() ? estimate.moveout() : hyperbola); }

GatherAnalysis appraise(const FineGather& gather, const Station& station, std::vector<Event> events,
                        const EtaOptions& options, const LayeredModel* model) {
  dropRepeats(events, gather.period());
  avoidCrossings(gather, events, options.maxRatio);
  std::ranges::stable_sort(events, {}, [](const Event& event) { return trackOf(event).t0; });
  for (int number = 1; Event & event : events) {
    if (event.name.empty()) event.name = 'E' + std::to_string(number++);
    event.estimate = estimate(event.reflection.picks, trackOf(event), options);
    event.hyperbola = fitMoveout(event.reflection.picks, MoveoutLaw::Hyperbolic, trackOf(event)).moveout;
    event.hyperbola.eta = 0;
  }
  stripLayers(events, options);
  GatherAnalysis analysis{station, std::move(events)};
  predictLayering(analysis, model, gather.period(),
                  options.moveout == MoveoutLaw::Hyperbolic ? MoveoutLaw::Acoustic : options.moveout);
  return analysis;
}

GatherAnalysis analyseGather(const FineGather& gather, const Station& station, const EtaOptions& options,
                             const LayeredModel* model, Progress progress) {
  std::vector<Event> events;
  std::vector<std::string> notes;
  if (!options.events.empty()) {
    for (const EventPick& pick : parseEventPicks(options.events)) {
      progress.checkpoint();
      auto reflection = reflectionNear(gather, pick, options);
      if (!reflection) {
        notes.push_back(phrase("CDP %1 has no coherent reflection near %2 s.", station.cdp, pick.t0));
        continue;
      }
      events.push_back({.reflection = std::move(*reflection)});
      if (!std::isnan(pick.eta)) events.back().adjusted = Moveout{pick.t0, pick.vNmo, pick.eta};
    }
  } else if (looksCorrected(gather, options)) {
    notes.push_back(
        phrase("The events of CDP %1 are flat: it seems to be corrected for NMO already. Eta needs the "
               "gather without that correction.",
               station.cdp));
  } else {
    for (Reflection& reflection : findReflections(gather, options, progress)) {
      events.push_back({.reflection = std::move(reflection)});
    }
    if (events.empty()) {
      notes.push_back(
          phrase("No reflection stands out from the noise at CDP %1. A wider supergather, a band-pass or "
                 "AGC may bring one out.",
                 station.cdp));
    }
  }
  GatherAnalysis analysis = appraise(gather, station, std::move(events), options, model);
  analysis.notes = std::move(notes);
  progress.report(1);
  return analysis;
}

GatherAnalysis analyseGather(const Survey& survey, const EtaOptions& options, const LayeredModel* model,
                             Progress progress) {
  if (model) requireUnit(*model, survey.unit());
  const EtaOptions filled = resolved(options, survey);
  const Gather gather = supergather(survey, cmpNumbered(survey, *filled.cdp), *filled.supergather, *filled.maxOffset);
  return analyseGather(FineGather(gather, *filled.frequency), gather.centre, filled, model, progress);
}

std::vector<Estimate> compareEstimators(const Event& event, EtaOptions options) {
  std::vector<Estimate> estimates(estimatorCount);
  for (int i = 0; i < estimatorCount; ++i) {
    options.method = static_cast<Estimator>(i);
    estimates[i] = estimate(event.reflection.picks, trackOf(event), options);
  }
  return estimates;
}

}  // namespace nipwave::vti
