#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "nipwave/base/parameter.hpp"
#include "nipwave/base/progress.hpp"
#include "nipwave/horizons/horizon.hpp"
#include "nipwave/model/layered_model.hpp"
#include "nipwave/seismic/survey.hpp"
#include "nipwave/synthetic/signal.hpp"
#include "nipwave/wells/well.hpp"

namespace nipwave {

/// A spread that rolls along a flat surface.
struct Acquisition {
  Sampling cmps;  ///< traces whose midpoints lie outside are not recorded
  double shotSpacing = 0;
  std::vector<double> offsets;  ///< receiver x less source x, ascending
  Sampling time;
  double frequency = 25;  ///< the peak of the Ricker wavelet
};

/// What a field record has besides the primaries of the model's interfaces.
struct Recording {
  int bedsPerLayer = 0;  ///< thin beds in every layer but the first, which follow its top and base
  double bedding = 0;    ///< the largest reflection coefficient among them
  double decay = 0;      ///< amplitudes fall as time to this power
  double delay = 0;      ///< of the reflections, as from a wrong static
  double phase = 0;      ///< by which their wavelet is advanced, in degrees
};

struct ThinBed {
  int layer = 0;
  double share = 0;  ///< of the way from the layer's top to its base
  double coefficient = 0;
};

/// From the top down. Every shot and every line sees the same.
[[nodiscard]] std::vector<ThinBed> thinBedsOf(const LayeredModel& model, const Recording& recording);
/// Of reflection at the base of a layer.
[[nodiscard]] double coefficientAt(const LayeredModel& model, int layer, double x);

/// The definition of a synthetic line, with all that is needed to work it through to a model.
struct Example {
  std::string name;
  std::string summary;
  /// The true model. The base of every layer reflects.
  LayeredModel model;
  std::vector<Point> scatterers;
  /// Where set, it gives the arrivals from a source at a receiver, in place of rays through the model.
  std::function<std::vector<Arrival>(double sourceX, double receiverX)> moveout;
  Acquisition acquisition;
  /// Where set, the line also has a direct wave, and reflections as strong as the contrasts of velocity make them.
  std::optional<Recording> recording;
  /// In decibels; none for a line without noise.
  std::optional<double> snr;
  /// At least one on every branch of every reflection.
  std::vector<Seed> seeds;
  Settings stack;
  Settings inversion;

  /// Where x = 0 lies on the map, and the direction in which x grows.
  MapPoint origin;
  MapPoint heading{1, 0};
  /// Of an example of several lines: what this one is called, the examples that are the others, and the wells.
  std::string title;
  std::vector<std::string> otherLines;
  std::vector<Well> wells;
};

[[nodiscard]] std::vector<Station> stationsOf(const Example& definition, const Sampling& cmps);

/// Without those that are only further lines of another.
[[nodiscard]] std::vector<std::string> exampleNames();
/// Throws UsageError, listing the names, if there is no such example.
[[nodiscard]] Example example(std::string_view name);

struct SynthesisOptions {
  bool noise = true;
  std::optional<double> snr;
  int noiseSeed = 1;
  std::optional<double> length;
};

[[nodiscard]] Parameters parametersOf(SynthesisOptions& options);

/// The example's line. It keeps only arrivals and makes each trace when it is read, so it may be of any length.
[[nodiscard]] Survey synthesize(const Example& definition, const SynthesisOptions& options = {},
                                Progress progress = {});

}  // namespace nipwave
