#include "nipwave/anisotropy/options.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave::vti {
namespace {

constexpr const char* noEvents = "none";

Choice estimatorChoice(Estimator& field) {
  std::vector<Choice::Alternative> alternatives(estimatorCount);
  for (int i = 0; i < estimatorCount; ++i) {
    alternatives[i] = {keyOf(static_cast<Estimator>(i)), labelOf(static_cast<Estimator>(i))};
  }
  return choice(field, std::move(alternatives));
}

Choice lawChoice(MoveoutLaw& field) {
  constexpr std::array keys{"hyperbolic", "alkhalifah-tsvankin", "b1", "b2", "b3", "b4", "b5", "fomel", "acoustic"};
  std::vector<Choice::Alternative> alternatives(moveoutLawCount);
  for (int i = 0; i < moveoutLawCount; ++i) alternatives[i] = {keys[i], labelOf(static_cast<MoveoutLaw>(i))};
  return choice(field, std::move(alternatives));
}

}  // namespace

std::string keyOf(Estimator method) {
  constexpr std::array keys{"joint", "alkhalifah", "aleixo-16", "aleixo-18", "iterative"};
  return keys.at(static_cast<size_t>(method));
}

std::string labelOf(Estimator method) {
  switch (method) {
    case Estimator::Alkhalifah: return phrase("Alkhalifah, eq. 6");
    case Estimator::Aleixo16: return phrase("Aleixo, eq. 16");
    case Estimator::Aleixo18: return phrase("Aleixo, eq. 18");
    case Estimator::Iterative: return phrase("Aleixo, iterated");
    default: return phrase("Joint fit");
  }
}

Parameters parametersOf(EtaOptions& options) {
  using enum Quantity;
  constexpr bool advanced = true;
  const Interval any = Interval::all();
  return {
      {"cdp", &options.cdp, phrase("CDP"), phrase("The gather to analyse. By default the fullest near the middle.")},
      {"supergather",
       &options.supergather,
       phrase("Supergather"),
       phrase("How many neighbouring CMPs are merged. By default enough for 24 traces, and at most 5."),
       None,
       {1, 101}},
      {"method", estimatorChoice(options.method), phrase("Estimator"),
       phrase("How v_nmo and eta are found from the measured traveltimes.")},
      {"factor", choice(options.factor, {{"b1", "B1"}, {"b2", "B2"}, {"b3", "B3"}, {"b4", "B4"}, {"b5", "B5"}}),
       phrase("Iterate with"), phrase("The factor B with which the iterative estimator corrects v_nmo.")},
      {"moveout", lawChoice(options.moveout), phrase("Moveout"),
       phrase("The traveltime law of the joint fit, the semblance map and the NMO correction.")},
      {"max-offset", &options.maxOffset, phrase("Largest offset"),
       phrase("The largest distance from source to receiver that is used."), Length, positive},
      {"events", &options.events, phrase("Events"),
       phrase("Analyse these events instead of searching, each as T0, T0:V or T0:V:ETA, with commas between. One with "
              "an eta is corrected with just those values."),
       None, any, advanced},
      {"time", &options.time, phrase("Times"), phrase("The zero-offset times at which events are sought."), Time, any,
       advanced},
      {"vmin", &options.vMin, phrase("Lowest velocity"), phrase("The lowest NMO velocity that is tried."), Velocity,
       positive, advanced},
      {"vmax", &options.vMax, phrase("Highest velocity"), phrase("The highest NMO velocity that is tried."), Velocity,
       positive, advanced},
      {"frequency", &options.frequency, phrase("Frequency"),
       phrase("The dominant frequency of the reflections, which sets the steps of the search."), Frequency, positive,
       advanced},
      {"max-ratio",
       &options.maxRatio,
       phrase("Longest spread"),
       phrase("Offsets beyond this many times t0 v_nmo, which is about twice the depth, are left out."),
       None,
       {0.1, 10},
       advanced},
      {"near-ratio",
       &options.nearRatio,
       phrase("Short spread"),
       phrase("The two-step estimators fit their hyperbola out to this many times t0 v_nmo."),
       None,
       {0.15, 2},
       advanced},
      {"eta-margin",
       &options.etaMargin,
       phrase("Largest margin"),
       phrase("Eta gets no figure if its 95% interval reaches further than this to either side."),
       None,
       {0.001, 1},
       advanced},
      {"stretch",
       &options.stretch,
       phrase("Stretch mute"),
       phrase("Traces are muted where NMO would stretch them by more than this."),
       Percent,
       {5, 1000},
       advanced},
      {"every",
       &options.every,
       phrase("CMP step"),
       phrase("Along the line, analyse one CMP in this many."),
       None,
       {1, 100000},
       advanced},
  };
}

std::vector<EventPick> parseEventPicks(std::string_view text) {
  std::vector<EventPick> picks;
  if (trimmed(text) == noEvents) return picks;
  for (const std::string_view item : split(text, ',')) {
    if (trimmed(item).empty()) continue;
    const auto parts = split(item, ':');
    constexpr std::array limits{positive, positive, etaLimits};
    std::array values{absent, absent, absent};
    for (size_t i = 0; i < parts.size(); ++i) {
      const auto value = parseNumber(trimmed(parts[i]));
      if (i >= values.size() || !value || !limits[i].contains(*value)) {
        throw UsageError(phrase("'%1' names no event (--events). Write T0, T0:V or T0:V:ETA, with eta from %2 to %3.",
                                item, etaLimits.low, etaLimits.high));
      }
      values[i] = *value;
    }
    picks.push_back({values[0], values[1], values[2]});
  }
  return picks;
}

std::string eventPicksText(std::span<const EventPick> picks) {
  std::vector<std::string> items;
  for (const EventPick& pick : picks) {
    std::string& item = items.emplace_back(roundedText(pick.t0));
    if (!std::isnan(pick.vNmo)) item += ':' + roundedText(pick.vNmo);
    if (!std::isnan(pick.eta)) item += ':' + fixedText(pick.eta, 4);
  }
  return items.empty() ? noEvents : joined(items, ",");
}

}  // namespace nipwave::vti
