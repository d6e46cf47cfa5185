#pragma once

#include <functional>

#include "nipwave/migration/shots/image_source.hpp"
#include "nipwave/synthetic/signal.hpp"

// Shots over planes in a constant velocity, where every traveltime is the distance from the source's mirror image.
namespace nipwave::test {

/// z = depth + x tan(dipX) + y tan(dipY)
struct Plane {
  double depth = 0;
  double dipX = 0;  ///< degrees
  double dipY = 0;

  [[nodiscard]] double depthAt(double x, double y = 0) const {
    return depth + x * std::tan(radians(dipX)) + y * std::tan(radians(dipY));
  }
  [[nodiscard]] Position mirror(Position point) const {
    const Position normal{-std::tan(radians(dipX)), -std::tan(radians(dipY)), 1};
    return point + (2 * (depthAt(point.x, point.y) - point.z) / dot(normal, normal)) * normal;
  }
};

/// Receivers from `first` to `last` along x.
inline std::vector<Position> receiverLine(double first, double last, double step, double y = 0) {
  const Sampling x = Sampling::covering({first, last}, step);
  std::vector<Position> line(x.count());
  for (int i = 0; i < x.count(); ++i) line[i] = {x.at(i), y};
  return line;
}

struct MirrorSurvey {
  double velocity = 2000;
  std::vector<Plane> planes{{600, 10}};
  std::vector<Position> sources{{}};
  std::function<std::vector<Position>(Position source)> receivers = [](Position source) {
    return receiverLine(source.x - 600, source.x + 600, 10);
  };
  Sampling time{301, 0.004};
  double frequency = 25;
  double noise = 0;   ///< its deviation; reflections have a peak of 1
  double direct = 0;  ///< the direct wave's peak
  int deadEvery = 0;
  LengthUnit unit = LengthUnit::Metre;

  [[nodiscard]] Survey survey() const {
    std::vector<TraceGeometry> traces;
    std::vector<float> samples;
    for (int shot = 1; const Position& source : sources) {
      for (const Position& receiver : receivers(source)) {
        traces.push_back({source, receiver, shot});
        samples.resize(samples.size() + time.count());
        const auto number = static_cast<int>(traces.size());
        if (deadEvery > 0 && number % deadEvery == 0) continue;
        const auto trace = std::span(samples).last(time.count());
        for (const Plane& plane : planes) {
          addWavelet(trace, time, {norm(plane.mirror(source) - receiver) / velocity}, frequency);
        }
        addWavelet(trace, time, {norm(source - receiver) / velocity, direct}, frequency);
        if (noise > 0) addNoise(trace, noise, 1, number);
      }
      ++shot;
    }
    return {"shots.sgy", time, unit, {{1}}, std::move(traces), tracesInMemory(std::move(samples))};
  }

  /// One of the shots, by its index, alone.
  [[nodiscard]] Survey shot(int index) const {
    MirrorSurvey one = *this;
    one.sources = {sources[index]};
    return one.survey();
  }
};

/// Receivers over an area: lines along x, `rows` on either side of y = 0.
inline std::vector<Position> receiverPatch(double halfLength, double step, int rows, double lineStep) {
  std::vector<Position> patch;
  for (int row = -rows; row <= rows; ++row) {
    std::ranges::copy(receiverLine(-halfLength, halfLength, step, row * lineStep), std::back_inserter(patch));
  }
  return patch;
}

/// The time of the highest sample of the trace nearest to x.
inline double peakTime(const Section& image, double x) {
  const auto trace = image.trace(image.nearestTrace(x));
  return image.vertical().at(static_cast<double>(std::ranges::max_element(trace) - trace.begin()));
}

}  // namespace nipwave::test
