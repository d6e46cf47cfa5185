#include "nipwave/synthetic/crossing_lines.hpp"

#include <array>

#include "nipwave/base/phrase.hpp"
#include "nipwave/model/velocity_grid.hpp"

namespace nipwave {
namespace {

constexpr MapPoint surveyCorner{500'000, 7'300'000};

struct Bedding {
  double velocity = 0;
  double depth = 0;  ///< of the base, at the corner and away from the dome
  MapPoint slope;
  double dome = 0;

  [[nodiscard]] double depthAt(MapPoint place) const {
    const MapPoint fromCorner = place - surveyCorner;
    return depth + fromCorner.seenAlong(slope).x -
           dome * std::exp(-std::pow((fromCorner - MapPoint{1400, 1800}).length() / 1300, 2));
  }
};

constexpr std::array<Bedding, 4> beddings{{{1500, 290, {0.008, 0.004}, 0},
                                           {1900, 700, {0.006, -0.004}, 35},
                                           {2300, 1130, {-0.008, 0.005}, 55},
                                           {2800, 1570, {0.005, 0.006}, 60}}};

LayeredModel sliceThrough(MapPoint origin, MapPoint heading) {
  const Sampling along = Sampling::covering({-1000, 4000}, 25);
  LayeredModel model;
  for (const Bedding& bedding : beddings) {
    std::vector<double> x(along.count()), z(along.count());
    for (int i = 0; i < along.count(); ++i) z[i] = bedding.depthAt(origin + heading * (x[i] = along.at(i)));
    model.layers.push_back(
        {{bedding.velocity}, {std::move(x), std::move(z)}, 'H' + std::to_string(model.layerCount() + 1)});
  }
  return model;
}

/// Its densities are those that give the lines' own coefficients of reflection.
Well drilled(std::string name, MapPoint head, const Recording& recording, double checkshotDelay) {
  constexpr double rigFloor = 25;
  const LayeredModel model = sliceThrough(head, {1, 0});
  Well well{.name = std::move(name), .head = head, .referenceElevation = rigFloor};
  std::map<double, double> coefficients;
  for (int layer = 0; layer < model.layerCount(); ++layer) {
    const double depth = model.layers[layer].base.depthAt(0);
    well.tops.push_back({model.layers[layer].name, depth + rigFloor});
    if (layer > 0) coefficients[depth] = coefficientAt(model, layer, 0);
  }
  for (const auto& [layer, share, coefficient] : thinBedsOf(model, recording))
    coefficients[std::lerp(model.top(layer).depthAt(0), model.layers[layer].base.depthAt(0), share)] = coefficient;

  const VerticalProfile profile(model, 0);
  const Sampling logged = Sampling::covering({std::round(well.tops.front().depth), well.tops.back().depth + 20}, 0.5);
  double impedance = 1.9 * profile.velocityAt(logged.first());
  auto next = coefficients.lower_bound(logged.first());
  for (int i = 0; i < logged.count(); ++i) {
    const double z = logged.at(i);
    for (; next != coefficients.end() && next->first <= z; ++next) impedance *= (1 + next->second) / (1 - next->second);
    well.log.push_back({z + rigFloor, profile.velocityAt(z), impedance / profile.velocityAt(z)});
    if (i % 400 == 0) well.checkshots.push_back({z + rigFloor, profile.twoWayTime(z) + checkshotDelay});
  }
  return well;
}

}  // namespace

Example crossingLine(int index, Example pattern) {
  const std::array<std::pair<MapPoint, MapPoint>, 3> courses{
      {{{0, 1500}, {1, 0}}, {{900, 300}, {0, 1}}, {{300, 2850}, {0.8, -0.6}}}};
  Example line = std::move(pattern);
  line.summary = phrase("Three marine lines that cross, and two wells. One line and one well are off in time");
  line.title = std::string(1, static_cast<char>('A' + index));
  line.origin = surveyCorner + courses[index].first;
  line.heading = courses[index].second;
  line.model = sliceThrough(line.origin, line.heading);
  if (index == 2) {
    line.recording->delay = 0.008;
    line.recording->phase = -30;
  }
  constexpr double seedX = 1500;
  const VerticalProfile profile(line.model, seedX);
  line.seeds.clear();
  for (const Layer& layer : line.model.layers)
    line.seeds.push_back({layer.name, seedX, profile.twoWayTime(layer.base.depthAt(seedX)) + line.recording->delay});
  if (index > 0) return line;
  line.otherLines = {"crossing-b", "crossing-c"};
  line.wells = {drilled("A-1", surveyCorner + MapPoint{1500, 1500}, *line.recording, 0),
                drilled("B-2", surveyCorner + MapPoint{940, 2000}, *line.recording, 0.012)};
  return line;
}

}  // namespace nipwave
