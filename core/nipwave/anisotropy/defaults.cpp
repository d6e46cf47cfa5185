#include "nipwave/anisotropy/detection.hpp"
#include "nipwave/anisotropy/options.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/seismic/line_frame.hpp"

namespace nipwave::vti {
namespace {

int defaultWidth(const Survey& survey) {
  constexpr int enoughTraces = 24;
  int width = 1;
  while (width < std::min(5, survey.cmpCount()) && width * survey.maxFold() < enoughTraces) width += 2;
  return width;
}

void fillVelocities(EtaOptions& options, const Survey& survey) {
  const bool metric = survey.unit() == LengthUnit::Metre;
  const Interval usual = metric ? Interval{1200, 6500} : Interval{4000, 21000};
  // From a tenth of the speed of sound in air: slower is a velocity in km/s.
  const auto check = [&](double velocity, const char* key) {
    if (!std::isnan(velocity) && !Interval{30, 1e6}.contains(velocity * metresPer(survey.unit()))) {
      throw Error(phrase("%1: the velocity (--%2) of %3 is not a seismic one. Give it in %4.", survey.name(), key,
                         velocity, symbol(Quantity::Velocity, survey.unit())));
    }
  };
  check(options.vMin.value_or(absent), "vmin");
  check(options.vMax.value_or(absent), "vmax");
  for (const EventPick& pick : parseEventPicks(options.events)) check(pick.vNmo, "events");
  if (!options.vMin) options.vMin = std::min(usual.low, options.vMax.value_or(usual.high) / 2);
  if (!options.vMax) options.vMax = std::max(usual.high, *options.vMin * 2);
  if (*options.vMin >= *options.vMax) {
    throw UsageError(phrase("The lowest velocity (--vmin), %1, must be below the highest (--vmax), %2.", *options.vMin,
                            *options.vMax));
  }
}

void checkTimes(const EtaOptions& options, const Survey& survey) {
  const Sampling& time = survey.time();
  if (time.within(positive).size() < 16) {
    throw Error(phrase("%1 has too few samples after time zero to hold a reflection.", survey.name()));
  }
  if (options.time && time.within(*options.time).empty()) {
    throw Error(phrase("%1: the times (--time) %2 to %3 s hold no sample. The traces run from %4 to %5 s.",
                       survey.name(), options.time->low, options.time->high, time.first(), time.last()));
  }
  for (const EventPick& pick : parseEventPicks(options.events)) {
    if (time.range().contains(pick.t0)) continue;
    throw Error(phrase("%1: the event (--events) at %2 s is outside the traces, which run from %3 to %4 s.",
                       survey.name(), pick.t0, time.first(), time.last()));
  }
  const Interval band{1 / (time.count() * time.step()), 0.5 / time.step()};
  if (options.frequency && !band.contains(*options.frequency)) {
    throw Error(phrase("%1: the frequency (--frequency) of %2 Hz is outside what the traces can hold, %3 to %4 Hz.",
                       survey.name(), *options.frequency, band.low, band.high));
  }
}

void checkGather(const Gather& gather, const Survey& survey) {
  const Section& traces = gather.traces;
  if (traces.traceCount() < fewestTraces) {
    throw Error(
        phrase("%1: CDP %2 has %3 live traces within the largest offset, and a moveout needs %4. Choose another "
               "CDP, a wider supergather (--supergather) or a larger offset (--max-offset).",
               survey.name(), gather.centre.cdp, traces.traceCount(), fewestTraces));
  }
  const Interval offsets{traces.x(0), traces.stations().back().x};
  if (offsets.length() <= 0.01 * offsets.high) {
    throw Error(
        phrase("%1: the traces of CDP %2 all have the offset %3 %4, so they show no moveout. Put coordinates or "
               "offsets in the headers, or give the whole line.",
               survey.name(), gather.centre.cdp, offsets.high, symbol(survey.unit())));
  }
}

}  // namespace

EtaOptions resolved(const EtaOptions& options, const Survey& survey) {
  EtaOptions filled = options;
  checkLimits(parametersOf(filled));
  requireLine(survey);
  checkTimes(filled, survey);
  fillVelocities(filled, survey);
  if (!filled.cdp) filled.cdp = centralCdp(survey);
  const int cmp = cmpNumbered(survey, *filled.cdp);
  if (!filled.supergather) filled.supergather = defaultWidth(survey);
  if (!filled.maxOffset) filled.maxOffset = std::ceil(survey.offsetRange().high);
  if (!filled.time) filled.time = Interval{survey.time().first(), *parseNumber(roundedText(survey.time().last()))};
  const Gather gather = supergather(survey, cmp, *filled.supergather, *filled.maxOffset);
  checkGather(gather, survey);
  if (!filled.frequency) filled.frequency = parseNumber(roundedText(reflectionFrequency(gather, filled), 2));
  return filled;
}

}  // namespace nipwave::vti
