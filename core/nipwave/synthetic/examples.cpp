#include "nipwave/synthetic/examples.hpp"

#include <array>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/synthetic/crossing_lines.hpp"
#include "nipwave/synthetic/vti_layers.hpp"

namespace nipwave {
namespace {

/// A Gaussian bulge, downwards for a positive height.
struct Bulge {
  double centre = 0;
  double width = 0;
  double height = 0;
};

/// A plane with bulges on it. `depth` is the plane's at x = 0.
Interface folded(Interval extent, double depth, double slope, std::initializer_list<Bulge> bulges = {}) {
  const Sampling grid = Sampling::covering(extent, 25);
  std::vector<double> x(grid.count());
  std::vector<double> z(grid.count());
  for (int i = 0; i < grid.count(); ++i) {
    x[i] = grid.at(i);
    z[i] = depth + slope * x[i];
    for (const Bulge& bulge : bulges)
      z[i] += bulge.height * std::exp(-std::pow((x[i] - bulge.centre) / bulge.width, 2));
  }
  return {std::move(x), std::move(z)};
}

std::vector<double> endOnSpread(Interval offsets, double spacing) {
  const Sampling channels = Sampling::covering(offsets, spacing);
  std::vector<double> spread(channels.count());
  for (int i = 0; i < channels.count(); ++i) spread[i] = channels.at(i);
  return spread;
}

std::vector<double> splitSpread(Interval offsets, double spacing) {
  std::vector<double> spread = endOnSpread({-offsets.high, -offsets.low}, spacing);
  std::ranges::copy(endOnSpread(offsets, spacing), std::back_inserter(spread));
  return spread;
}

constexpr Interval tenKilometres{0, 10000};

/// The line that Biloti's examples share: 401 CMPs of fold 12 over three reflectors, under a layer of 1500 m/s.
Example layeredLine(std::string summary, std::vector<Layer> layers, double duration, const char* law) {
  return {
      .summary = std::move(summary),
      .model = {std::move(layers)},
      .acquisition = {Sampling::covering(tenKilometres, 25), 50, endOnSpread({50, 1200}, 50),
                      Sampling::covering({0, duration}, 0.004)},
      .snr = 6,
      .stack =
          {{"v0", "1500"}, {"midpoint-aperture", "150"}, {"max-offset", "1200"}, {"vmin", "1400"}, {"vmax", "4000"}},
      .inversion = {{"v0", "1500"}, {"velocity", law}},
  };
}

Example syncline() {
  Example line = layeredLine(phrase("Layers of constant velocity, with a syncline that makes a bow-tie"),
                             {{{1500}, folded(tenKilometres, 560, 0.004, {{2700, 1500, -95}}), "H1"},
                              {{2000}, folded(tenKilometres, 1130, 0.009, {{7000, 500, 235}}), "H2"},
                              {{2500}, folded(tenKilometres, 1740, 0.028, {{4000, 1500, -130}}), "H3"}},
                             2.4, "constant");
  line.seeds = {{"H1", 2000, 0.655}, {"H1", 7500, 0.787}, {"H2", 1500, 1.315}, {"H2", 5000, 1.365},
                {"H2", 6750, 1.493}, {"H2", 7000, 1.624}, {"H2", 7250, 1.504}, {"H2", 8500, 1.404},
                {"H3", 2000, 1.813}, {"H3", 5000, 1.856}, {"H3", 8500, 2.021}};
  return line;
}

std::vector<Layer> foldedLayers(VelocityLaw second, VelocityLaw third) {
  return {{{1500}, folded(tenKilometres, 570, -0.009, {{6200, 1700, -100}}), "H1"},
          {second, folded(tenKilometres, 1450, -0.045, {{3900, 1500, -210}}), "H2"},
          {third, folded(tenKilometres, 2150, 0.022, {{6600, 1900, -230}}), "H3"}};
}

Example gradient() {
  Example line = layeredLine(phrase("Folded layers whose velocity grows with depth"),
                             foldedLayers({1450, 0, 0.65}, {2000, 0, 0.4}), 2.6, "vertical");
  line.seeds = {{"H1", 2000, 0.736}, {"H1", 7500, 0.595}, {"H2", 2000, 1.477},
                {"H2", 7500, 1.278}, {"H3", 2000, 2.133}, {"H3", 7500, 2.043}};
  return line;
}

Example lateral() {
  Example line = layeredLine(phrase("Folded layers whose velocity changes with depth and along the line"),
                             foldedLayers({1700, -0.028, 0.55}, {1950, 0.032, 0.4}), 2.6, "full");
  // NOLINTNEXTLINE(modernize-use-std-numbers): 1.442 is a time, not log2(e)
  line.seeds = {{"H1", 2000, 0.736}, {"H1", 7500, 0.595}, {"H2", 2000, 1.442},
                {"H2", 7500, 1.291}, {"H3", 2000, 2.093}, {"H3", 7500, 2.005}};
  return line;
}

/// Barros's example: CDP 307, at x = 7650 m, has t0 = 2.579 s.
Example dip() {
  const double slope = std::tan(radians(10));
  return {
      .summary = phrase("A plane that dips 10 degrees, buried in noise"),
      .model = {{{{2000}, folded({3000, 12000}, 2618.79 - 7650 * slope, slope), "H1"}}},
      .acquisition = {Sampling::covering({5150, 10150}, 25), 200, splitSpread({150, 2500}, 50),
                      Sampling::covering({0, 3.5}, 0.004)},
      .snr = -15,
      .seeds = {{"H1", 7650, 2.579}},
      .stack = {{"v0", "2000"},
                {"midpoint-aperture", "375"},
                {"max-offset", "2500"},
                {"vmin", "1400"},
                {"vmax", "5000"},
                {"window", "0.04"},
                {"time", "1.8:3.3"}},
      .inversion = {{"v0", "2000"}, {"velocity", "constant"}},
  };
}

/// One velocity throughout, so that whatever blurs in a migration of these shots does so by its curvature alone.
Example scatterers() {
  constexpr Interval extent{0, 4000};
  return {
      .summary = phrase("Flat and curved reflectors and three point scatterers, shot into a dense spread"),
      .model = {{{{2000}, folded(extent, 400, 0), "H1"},
                 {{2000}, folded(extent, 950, 0, {{1300, 450, -130}, {2800, 380, 150}}), "H2"},
                 {{2000}, folded(extent, 1650, -0.05), "H3"}}},
      .scatterers = {{1000, 620}, {2000, 680}, {1800, 1270}},
      .acquisition = {Sampling::covering(extent, 10), 100, splitSpread({20, 1000}, 20),
                      Sampling::covering({0, 2}, 0.004)},
      .snr = 20,
      .seeds = {{"H1", 2000, 0.400},
                {"H2", 1500, 0.832},
                {"H2", 2650, 1.030},
                {"H2", 2800, 1.100},
                {"H2", 2950, 1.030},
                {"H3", 2000, 1.548}},
      .stack =
          {{"v0", "2000"}, {"midpoint-aperture", "100"}, {"max-offset", "1000"}, {"vmin", "1700"}, {"vmax", "4000"}},
      .inversion = {{"v0", "2000"}, {"velocity", "constant"}},
  };
}

/// Aleixo's example, with an isotropic sand and a second shale below it. The model holds the vertical velocities.
Example greenhorn() {
  const std::vector<VtiLayer> layers{greenhornLayer(), {600, 3200, 1800}, {700, 3400, 1700, 0.2, 0}};
  Example line{
      .summary = phrase("Greenhorn shale over a sand and a second shale, recorded to long offsets"),
      .moveout = [layers](double source, double receiver) { return reflectionsOf(layers, receiver - source); },
      .acquisition = {Sampling::covering({0, 1500}, 25), 25, endOnSpread({50, 5000}, 50),
                      Sampling::covering({0, 2.4}, 0.004)},
      .snr = 6,
      .stack =
          {{"v0", "2500"}, {"midpoint-aperture", "100"}, {"max-offset", "800"}, {"vmin", "2200"}, {"vmax", "3600"}},
      .inversion = {{"v0", "2500"}, {"velocity", "constant"}},
  };
  double depth = 0;
  double t0 = 0;
  for (const VtiLayer& layer : layers) {
    const std::string name = 'H' + std::to_string(line.seeds.size() + 1);
    line.model.layers.push_back({{layer.vp0}, folded({0, 1500}, depth += layer.thickness, 0), name});
    line.seeds.push_back({name, 750, t0 += layer.t0()});
  }
  return line;
}

/// Marine shots as they are recorded. It names no settings, as all of them follow from the data.
Example raw() {
  constexpr Interval extent{-1000, 4000};
  return {
      .summary = phrase("Marine shots as recorded, with a direct wave, decay, noise and thin beds"),
      .model = {{{{1500}, folded(extent, 290, 0.008), "H1"},
                 {{1900}, folded(extent, 690, 0.01, {{1100, 800, -45}}), "H2"},
                 {{2300}, folded(extent, 1120, -0.015, {{1900, 900, -60}}), "H3"},
                 {{2800}, folded(extent, 1560, 0.01), "H4"}}},
      .acquisition = {Sampling::covering({0, 3000}, 25), 50, endOnSpread({100, 1500}, 50),
                      Sampling::covering({0, 1.8}, 0.004)},
      .recording = Recording{.bedsPerLayer = 7, .bedding = 0.04, .decay = 1.5},
      .snr = 28,
      .seeds = {{"H1", 1500, 0.403}, {"H2", 1500, 0.790}, {"H3", 1500, 1.118}, {"H4", 1500, 1.496}},
  };
}

struct CatalogueEntry {
  const char* name;
  Example (*define)();
  bool listed = true;
};

constexpr auto catalogue = std::to_array<CatalogueEntry>({
    {"syncline", syncline},
    {"dip", dip},
    {"gradient", gradient},
    {"lateral", lateral},
    {"scatterers", scatterers},
    {"greenhorn", greenhorn},
    {"raw", raw},
    {"crossing", [] { return crossingLine(0, raw()); }},
    {"crossing-b", [] { return crossingLine(1, raw()); }, false},
    {"crossing-c", [] { return crossingLine(2, raw()); }, false},
});

}  // namespace

std::vector<std::string> exampleNames() {
  std::vector<std::string> names;
  for (const CatalogueEntry& entry : catalogue) {
    if (entry.listed) names.emplace_back(entry.name);
  }
  return names;
}

Example example(std::string_view name) {
  const auto* const entry = std::ranges::find(catalogue, name, &CatalogueEntry::name);
  if (entry == catalogue.end()) {
    throw UsageError(phrase("There is no example '%1'. Choose from: %2.", name, joined(exampleNames(), ", ")));
  }
  Example definition = entry->define();
  definition.name = name;
  return definition;
}

}  // namespace nipwave
