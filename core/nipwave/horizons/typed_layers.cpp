#include "nipwave/horizons/typed_layers.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/horizons/branch.hpp"
#include "nipwave/model/velocity_grid.hpp"

namespace nipwave {
namespace {

std::vector<VelocityLaw> typedLaws(std::string text) {
  // Where semicolons part the values, a comma is a decimal mark.
  std::ranges::replace(text, ',', text.find(';') == std::string::npos ? ' ' : '.');
  std::ranges::replace(text, ';', ' ');
  std::vector<VelocityLaw> laws;
  for (const std::string_view word : split(text, ' ')) {
    if (word.empty()) continue;
    const auto parts = split(word, '+');
    const auto v0 = parseNumber(parts.front());
    const auto gradient = parts.size() == 2 ? parseNumber(parts.back()) : 0;
    if (parts.size() > 2 || !v0 || !gradient || *v0 < 30 || *gradient < 0) {
      throw UsageError(
          phrase("'%1' is not a velocity (--velocities). Write one such as 2200, or 1800+0.6 for a gradient.", word));
    }
    laws.push_back({*v0, 0, *gradient});
  }
  return laws;
}

struct TimedHorizon {
  std::string name;
  Branch first;
  double time = 0;
};

std::vector<TimedHorizon> shallowestFirst(std::span<const Horizon> horizons) {
  std::vector<TimedHorizon> timed;
  for (const Horizon& horizon : horizons) {
    Branch first = firstArrivalsOf(horizon);
    std::vector<double> times;
    std::ranges::transform(first, std::back_inserter(times), &Pick::t0);
    if (first.size() >= 2) timed.push_back({horizon.name, std::move(first), median(times)});
  }
  std::ranges::stable_sort(timed, {}, &TimedHorizon::time);
  return timed;
}

}  // namespace

Parameters parametersOf(TypedLayerOptions& options) {
  return {{"velocities", &options.velocities, phrase("Velocities"),
           phrase("For a migrated section: the velocity above each horizon from the top, and optionally one below the "
                  "last, such as 1480, 1800+0.6, 3000. A number after + is a gradient in depth.")}};
}

LayeredModel typedLayers(std::span<const Horizon> horizons, const TypedLayerOptions& options, LengthUnit unit) {
  const std::vector<VelocityLaw> laws = typedLaws(options.velocities);
  const std::vector<TimedHorizon> timed = shallowestFirst(horizons);
  if (timed.empty()) throw Error(phrase("There are no picks to invert. Pick at least one horizon."));
  if (laws.size() != timed.size() && laws.size() != timed.size() + 1) {
    throw UsageError(
        phrase("There are %1 horizons and %2 velocities (--velocities). Give one for the layer above each horizon.",
               timed.size(), laws.size()));
  }
  // All bases share their samples, so that where one is pressed against another they do not cross between samples.
  Interval range = Interval::none();
  size_t count = 2;
  for (const TimedHorizon& horizon : timed) {
    for (const Pick& pick : horizon.first) range.include(pick.x);
    count = std::max(count, horizon.first.size());
  }
  std::vector<double> x(count), z(count);
  for (size_t i = 0; i < count; ++i)
    x[i] = std::lerp(range.low, range.high, static_cast<double>(i) / static_cast<double>(count - 1));

  LayeredModel model{.unit = unit};
  for (size_t layer = 0; layer < timed.size(); ++layer) {
    const Interval picked = extentOf(timed[layer].first);
    model.layers.push_back({laws[layer], Interface(x, z), timed[layer].name});  // the last law goes on below its base
    const VelocityModel soFar = model;
    for (size_t i = 0; i < count; ++i) {
      z[i] = std::max(z[i], VerticalProfile(soFar, x[i]).depthAt(timeAt(timed[layer].first, picked.clamp(x[i]))));
    }
    std::vector<Interval> gaps{{range.low, picked.low}, {picked.high, range.high}};
    std::erase_if(gaps, [](Interval gap) { return gap.length() <= 0; });
    model.layers.back().base = Interface(x, z, {}, gaps);
  }
  if (laws.size() > timed.size()) {
    std::ranges::fill(z, 1.25 * model.deepest());
    model.layers.push_back({laws.back(), Interface(x, z, {}, {{range.low - 1, range.high + 1}})});
  }
  return model;
}

}  // namespace nipwave
