#include "nipwave/tomography/tomography.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/horizons/attributes.hpp"
#include "nipwave/migration/depth/kirchhoff.hpp"
#include "nipwave/seismic/line_frame.hpp"
#include "nipwave/seismic/spectrum.hpp"
#include "nipwave/tomography/appraisal.hpp"
#include "nipwave/tomography/boundaries.hpp"
#include "nipwave/tomography/nip_stage.hpp"
#include "nipwave/tomography/observations.hpp"

namespace nipwave {
namespace tomography {
namespace {

/// Gathers are flat if their events are aligned to this share of a period.
constexpr double flatEnough = 0.006;
/// A grid is worth having only if it takes the layers' misalignment down to this share.
constexpr double worthwhileShare = 0.8;
/// Updates end when one gains less than this share.
constexpr double leastGain = 0.02;

/// The interpreter's picks take the place of the automatic ones within a cell of them.
void applyCorrections(std::vector<MoveoutPick>& picks, std::span<const MoveoutCorrection> corrections,
                      const VelocityModel& model, const ImageDips& dips, Point cell) {
  for (const MoveoutCorrection& correction : corrections) {
    std::erase_if(picks, [&](const MoveoutPick& pick) {
      return std::abs(pick.x - correction.position.x) < 2 * cell.x &&
             std::abs(pick.z - correction.position.z) < 2 * cell.z;
    });
  }
  for (const auto& [position, offset, shift] : corrections) {
    constexpr int samples = 16;
    MoveoutPick pick{.z = position.z, .slope = dips.at(position).slope, .semblance = 1};
    const double delay = 2 * shift / model.velocityAt(position.x, position.z);
    for (int i = 1; i <= samples; ++i) {
      const double share = 1.0 * i / samples;
      pick.samples.push_back({static_cast<float>(share * offset), static_cast<float>(share * share * delay), 1});
    }
    for (int aside = -2; aside <= 2; ++aside) {
      pick.x = position.x + aside * cell.x;
      picks.push_back(pick);
    }
  }
}

class Tomographer {
 public:
  Tomographer(const TomographyInput& input, const TomographyOptions& options, Progress progress,
              const Resources& resources, const IterationListener& onIteration)
      : input_(input),
        options_(options),
        progress_(progress),
        memory_(resources.memory),
        onIteration_(onIteration),
        nipStage_(input, options),
        layout_(nipStage_.layout()),
        prior_(nipStage_.prior()) {}

  Tomography run() {
    const bool steered = !input_.steering.bounds.empty() || !input_.steering.corrections.empty();
    const bool layered = input_.start && !input_.start->grid;
    if (input_.start) record(TomographyStage::Start, *input_.start);
    const bool startIsFlat = layered && !steered && moveout_.misalignment() < flatEnough * moveout_.period;
    if (!startIsFlat) {
      if (!input_.start || (layered && !nipStage_.horizonsExplainPicks())) fitNipWaves();
      flattenGathers();
      const double gain = result_.iterations[result_.chosen].misalignment / result_.iterations[0].misalignment;
      if (layered && !steered && gain > worthwhileShare && comparable(result_.iterations[0])) choose(0);
    }
    appraise();
    result_.model = result_.iterations[result_.chosen].model;
    result_.picks = nipStage_.picks();
    progress_.report(1);
    return std::move(result_);
  }

 private:
  void note(std::string sentence) {
    progress_.warn(sentence);
    result_.notes.push_back(std::move(sentence));
  }

  Progress nextPart() {
    const double parts = options_.iterations + 3;
    const double done = std::min<double>(static_cast<double>(result_.iterations.size()), parts - 1);
    return progress_.part(done / parts, (done + 1) / parts);
  }

  ResidualMoveout measure(const VelocityModel& model, Progress progress) const {
    const DepthImage image = migrateDepth(input_.line, model, layout_.migration, progress, {memory_});
    return residualMoveout(image, model, {.spacing = layout_.cell.x});
  }

  /// A model whose gathers show far fewer events than the chosen one's has lost the others, however flat the rest are.
  bool comparable(const TomographyIteration& iteration) const {
    return iteration.events > 0.8 * result_.iterations[result_.chosen].events;
  }

  /// Measures a model, and chooses it if it is the best so far. Returns the share of the misalignment that it gains.
  double record(TomographyStage stage, VelocityModel model) {
    if (!model.ground) model.ground = groundOf(input_.line.stations());
    ResidualMoveout moveout = measure(model, nextPart());
    const TomographyIteration& latest = result_.iterations.emplace_back(
        TomographyIteration{stage, std::move(model), moveout.misalignment(), moveout.velocityError(),
                            static_cast<int>(moveout.picks.size())});
    if (onIteration_) onIteration_(latest);
    const double gain = 1 - latest.misalignment / result_.iterations[result_.chosen].misalignment;
    // The first model of each form is taken as it comes, and so is one that the interpreter's steering has changed.
    const bool obligatory = stage != TomographyStage::Moveout || steering_;
    if (!obligatory && !(gain > -leastGain && comparable(latest))) return -1;
    result_.chosen = static_cast<int>(result_.iterations.size()) - 1;
    moveout_ = std::move(moveout);
    return obligatory ? 1 : gain;
  }

  void choose(int iteration) {
    result_.chosen = iteration;
    moveout_ = measure(result_.iterations[iteration].model, {});
    update_.reset();
  }

  void fitNipWaves() {
    if (auto model = nipStage_.fit(memory_, progress_)) {
      record(TomographyStage::NipWave, std::move(*model));
    } else if (input_.start) {
      note(phrase(
          "The stack has too few coherent samples for a tomography of its attributes, so the layers are the start."));
    } else {
      throw Error(
          phrase("The stack has too few coherent samples for a tomography. Check the conditioning and the stack, or "
                 "pick horizons and invert them."));
    }
  }

  VelocityModel chosenOnGrid() const {
    VelocityModel model = layout_.gridded(result_.iterations[result_.chosen].model);
    nipStage_.addMarkedBoundaries(model);
    return model;
  }

  /// From the chosen model and its moveout.
  bool solveUpdate(std::span<const MoveoutCorrection> corrections = {}) {
    progress_.checkpoint();
    const VelocityModel model = chosenOnGrid();
    std::vector<MoveoutPick> picks = moveout_.picks;
    applyCorrections(picks, corrections, model, moveout_.dips, layout_.cell);
    prior_.dips = moveout_.dips;
    // The picks are trusted as far as the model already fits them, so the smoothing relaxes as the gathers flatten.
    constexpr double noiseShare = 1;
    const double noise = noiseShare * std::fmax(moveout_.misalignment(), flatEnough * moveout_.period);
    update_.reset();
    update_.emplace(model, moveoutEquations(ReflectionTracer(model), picks, noise), prior_, memory_);
    return update_->solved();
  }

  void flattenGathers() {
    const Steering& steering = input_.steering;
    double share = 1;
    for (int iteration = 0; iteration < options_.iterations; ++iteration) {
      const bool corrects = iteration == 0 && result_.chosen == 0 && !steering.corrections.empty();
      steering_ = corrects || (iteration == 0 && !steering.bounds.empty());
      if (share == 1 &&
          !solveUpdate(corrects ? std::span(steering.corrections) : std::span<const MoveoutCorrection>())) {
        return note(phrase("The image gathers have too few clear events to update the model from."));
      }
      VelocityModel model = update_->result(share);
      moveBoundaries(model, nipStage_.boundaries(), nipStage_.v0());
      prior_.enforceBounds(model);
      const double gain = record(TomographyStage::Moveout, std::move(model));
      if (gain < -leastGain && share == 1) {
        share = 0.4;
      } else if (gain < -leastGain) {
        if (iteration > 1) return;
        return note(phrase("Updates from the image gathers made them less flat, so the model before them is kept."));
      } else if (gain < leastGain) {
        return;
      } else {
        share = 1;
      }
    }
  }

  void appraise() {
    // The latest update's equations serve a model that came from it. For any other, that update is itself an error.
    const bool pending = !update_ || result_.iterations[result_.chosen].stage != TomographyStage::Moveout;
    if (!update_) solveUpdate();
    if (!update_->solved()) {
      const VelocityModel model = chosenOnGrid();
      update_.emplace(model, nipStage_.equations(model), prior_, memory_);
    }
    const VelocityModel& model = update_->model();
    result_.coverage = rayCoverage(model, update_->picks());
    result_.sigmaZ = update_->solved() ? depthDeviations(model, update_->system(),
                                                         pending ? update_->changes() : std::span<const double>())
                                       : uncheckedDeviations(model);
  }

  const TomographyInput& input_;
  const TomographyOptions& options_;
  Progress progress_;
  MemoryBudget memory_;
  const IterationListener& onIteration_;
  NipStage nipStage_;
  const Layout& layout_;
  Prior prior_;
  Tomography result_;
  ResidualMoveout moveout_;  ///< of the chosen iteration
  std::optional<Update> update_;
  bool steering_ = false;  ///< the model being measured is the first to obey the interpreter
};

}  // namespace
}  // namespace tomography

Tomography estimateVelocity(const TomographyInput& input, const TomographyOptions& options, Progress progress,
                            const Resources& resources, const IterationListener& onIteration) {
  TomographyOptions checked = options;
  checkLimits(parametersOf(checked));
  requireLine(input.line);
  if (input.start) {
    validate(*input.start);
    requireUnit(*input.start, input.line.unit());
  }
  return tomography::Tomographer(input, options, progress, resources, onIteration).run();
}

Section depthDeviationGrid(const Section& sigmaZ, std::vector<Station> stations, const Sampling& z) {
  const NodeGrid known{{sigmaZ.traceCount(), sigmaZ.spacing(), sigmaZ.x(0)},
                       sigmaZ.vertical(),
                       NodeGrid::Interpolation::Linear,
                       {sigmaZ.values().begin(), sigmaZ.values().end()}};
  Section grid(std::move(stations), z, sigmaZ.unit(), Domain::Depth);
  for (int trace = 0; trace < grid.traceCount(); ++trace) {
    for (int sample = 0; sample < z.count(); ++sample) {
      const Point point{grid.x(trace), z.at(sample)};
      const double aside = std::min(std::abs(point.x - known.x.range().clamp(point.x)), std::max(point.z, 0.0));
      const double beyond = std::max(aside, point.z - known.z.last());
      grid(trace, sample) = static_cast<float>(known.at(point) + tomography::uncheckedShare * beyond);
    }
  }
  return grid;
}

}  // namespace nipwave
