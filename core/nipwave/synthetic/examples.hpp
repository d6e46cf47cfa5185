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
};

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
};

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
