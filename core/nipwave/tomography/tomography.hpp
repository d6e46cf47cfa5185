#pragma once

#include <functional>

#include "nipwave/base/resources.hpp"
#include "nipwave/horizons/fault.hpp"
#include "nipwave/horizons/horizon.hpp"
#include "nipwave/model/velocity_model.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/seismic/survey.hpp"
#include "nipwave/tomography/options.hpp"
#include "nipwave/tomography/steering.hpp"
#include "nipwave/wells/well_stage.hpp"

namespace nipwave {

struct TomographyInput {
  const Survey& line;  ///< conditioned
  const StackedLine& stack;
  std::vector<Horizon> horizons;
  /// Layers, which are kept only if their gathers bear them out; or a model with a grid, to carry on from.
  std::optional<VelocityModel> start;
  Steering steering;
  std::vector<PlacedWell> wells;
  /// The velocity of the direct wave, if it was measured. At sea the water keeps it; otherwise the gathers find that
  /// too.
  double directWave = absent;
  /// The smoothing is weak across these, and sharp boundaries break at them.
  std::vector<Fault> faults;
};

enum class TomographyStage {
  Start,    ///< the model that was given
  NipWave,  ///< fitted to the attributes of the stack
  Moveout,  ///< updated from the image gathers
  Wells,    ///< updated from the gathers and the wells together
};

struct TomographyIteration {
  TomographyStage stage = TomographyStage::Start;
  VelocityModel model;
  /// Of the events in this model's image gathers, as ResidualMoveout has them; `absent` if none was measured.
  double misalignment = absent;
  double velocityError = absent;
  int events = 0;
};

struct Tomography {
  std::vector<TomographyIteration> iterations;
  int chosen = 0;  ///< the iteration whose model is the result
  /// In depth, on the nodes of the tomography's grid: the standard deviation of the depth to which a point's vertical
  /// time converts, and the number of rays through its cell.
  Section sigmaZ;
  Section coverage;
  Section sigmaV;  ///< the standard deviation of velocity, as a share of it; it may be empty
  /// The iteration that was chosen before any well had a say.
  int beforeWells = 0;
  std::vector<WellComparison> wells;
  /// The automatic picks on the stack. Multiples, outliers and those that the interpreter excluded are switched off.
  std::vector<Pick> picks;
  /// Whole sentences on what went wrong, if anything did. Each is also a warning.
  std::vector<std::string> notes;
  /// The DepthOptions that the gathers were made with.
  Settings migration;

  [[nodiscard]] const VelocityModel& model() const { return iterations[chosen].model; }
};

/// The depth down to which rays have checked the model at x.
[[nodiscard]] double deepestCovered(const Tomography& tomography, double x);

/// Such as "NIP waves" or "Update 2".
[[nodiscard]] std::string iterationName(const Tomography& tomography, int iteration);

/// Called when an iteration has been added, with its depth image.
using IterationListener = std::function<void(const Tomography& soFar, const Section& image)>;

/// The simplest model that flattens the image gathers: the layers of the start if they do; otherwise a spline grid,
/// fitted to thousands of NIP waves of the stack and then updated from the gathers until they get no flatter. Wells
/// come last, in further updates. If an update fails, it keeps the best model so far, with a note. Throws Error if
/// there is neither a start nor enough picks to make one. It does not use the team: whichever process calls it does all
/// the work.
[[nodiscard]] Tomography estimateVelocity(const TomographyInput& input, const TomographyOptions& options = {},
                                          Progress progress = {}, const Resources& resources = {},
                                          const IterationListener& onIteration = {});

/// A pattern of changes of velocity from -1 to 1, and what an update would make of it.
struct Checkerboard {
  Section pattern;
  Section recovered;
};

/// On the rays of the events in the gathers of `input.start`, with the smoothing that an update would have. The squares
/// are `width` wide and half as high; five cells wide if it is empty. Throws Error if the gathers have too few events.
[[nodiscard]] Checkerboard checkerboardTest(const TomographyInput& input, const TomographyOptions& options,
                                            std::optional<double> width = {}, Progress progress = {});

}  // namespace nipwave
