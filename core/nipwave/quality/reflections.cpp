#include "nipwave/quality/reflections.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

/// Semblance times the number of traces. For noise it averages 1, and the best of 10,000 trial surfaces reaches 12.
constexpr double beyondNoise = 20;
constexpr int sampledCmps = 40;

double settingOf(const StackedLine& stack, const char* key, double otherwise) {
  const auto found = stack.settings.find(key);
  return found == stack.settings.end() ? otherwise : parseNumber(found->second).value_or(otherwise);
}

/// Ascending, of the traces that the stack at x draws on.
std::vector<double> offsetsAround(const Survey& line, const StackedLine& stack, double x) {
  const double aperture = settingOf(stack, "midpoint-aperture", 0);
  const double longest = settingOf(stack, "max-offset", Interval::infinity);
  std::vector<double> offsets;
  for (int cmp = nearestStation(line.stations(), x - aperture); cmp <= nearestStation(line.stations(), x + aperture);
       ++cmp) {
    for (const int trace : line.cmpTraces(cmp)) {
      if (const double offset = std::abs(line.traces()[trace].offset()); offset <= longest) offsets.push_back(offset);
    }
  }
  std::ranges::sort(offsets);
  return offsets;
}

bool showsReflection(const Survey& line, const StackedLine& stack, int trace) {
  const std::vector<double> offsets = offsetsAround(line, stack, stack.stack.x(trace));
  const double unstretched = std::sqrt(std::pow(1 + settingOf(stack, "stretch", 50) / 100, 2) - 1);
  const AttributeSections& event = stack.events.front();
  // On a line of very low fold, all that can be asked is that nearly all its traces agree.
  const double least = std::min(beyondNoise, 0.6 * static_cast<double>(offsets.size()));
  for (int sample = 0; sample < stack.stack.sampleCount(); ++sample) {
    const double unmuted = event.vNmo(trace, sample) * stack.stack.vertical().at(sample) * unstretched;
    const auto traces = std::ranges::upper_bound(offsets, unmuted) - offsets.begin();
    if (event.coherence(trace, sample) * static_cast<double>(traces) > least) return true;
  }
  return false;
}

}  // namespace

void requireReflections(const Survey& line, const StackedLine& stack) {
  if (stack.events.empty() || stack.events.front().coherence.empty() || stack.events.front().vNmo.empty()) return;
  const int count = std::min(sampledCmps, stack.stack.traceCount());
  int showing = 0;
  for (int i = 0; i < count; ++i)
    showing += showsReflection(line, stack, (2 * i + 1) * stack.stack.traceCount() / (2 * count)) ? 1 : 0;
  if (3 * showing >= count) return;
  throw Error(
      phrase("%1: only %2 of %3 CMPs that were tried show a reflection that stands out of the noise, so no model can "
             "be made. Check the geometry and the conditioning, or widen the midpoint aperture.",
             line.name(), showing, count));
}

}  // namespace nipwave
