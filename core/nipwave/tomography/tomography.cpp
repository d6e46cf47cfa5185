#include "nipwave/tomography/tomography.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/migration/depth/kirchhoff.hpp"
#include "nipwave/model/land_surface.hpp"
#include "nipwave/seismic/line_frame.hpp"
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

/// Every iteration reads the whole line, so its conditioned traces are held if they take a small part of the memory.
Survey heldIfSmall(const Survey& line, const MemoryBudget& memory, Progress progress) {
  const size_t samples = line.time().count();
  if (4.0 * sizeof(float) * samples * line.traceCount() > memory.spareAfter(0)) return line;
  std::vector<float> all(samples * line.traceCount());
  const auto readShot = [&](int shot) {
    for (const int trace : line.shots()[shot].traces)
      line.read(trace, std::span(all).subspan(trace * samples, samples));
  };
  parallelFor(static_cast<int>(line.shots().size()), readShot, progress);
  return line.withSource(tracesInMemory(std::move(all)));
}

void checkInput(const TomographyInput& input, TomographyOptions options) {
  checkLimits(parametersOf(options));
  requireLine(input.line);
  validate(input.steering);
  const Section& stack = input.stack.stack;
  const std::vector<Station>& cmps = input.line.stations();
  if (stack.empty() || stack.unit() != input.line.unit() || stack.x(0) > cmps.back().x ||
      stack.stations().back().x < cmps.front().x) {
    throw Error(phrase("The stack is not that of %1: its unit or its positions differ. Stack the line again.",
                       input.line.name()));
  }
  if (!input.start) return;
  validate(*input.start);
  requireUnit(*input.start, input.line.unit());
}

class Tomographer {
 public:
  Tomographer(const TomographyInput& input, const TomographyOptions& options, Progress progress,
              const MemoryBudget& memory, IterationListener onIteration)
      : input_(input),
        options_(options),
        progress_(progress),
        memory_(memory),
        onIteration_(std::move(onIteration)),
        nipStage_(input, options),
        layout_(nipStage_.layout()),
        prior_(nipStage_.prior()),
        wells_(input.wells, input.horizons, nipStage_.v0(), layout_.cell.z),
        line_(heldIfSmall(input.line, memory, progress.part(0, 0.02))),
        result_{.migration = toSettings(layout_.migration)} {}

  Tomography run() {
    for (const std::string& name : input_.steering.sharpHorizons) {
      if (std::ranges::count(input_.horizons, name, &Horizon::name) > 0) continue;
      note(phrase("The horizon %1 is marked as a sharp boundary, but the picks have none of that name.", name));
    }
    const bool steered = isSteered() || !input_.steering.corrections.empty();
    const bool layered = input_.start && !input_.start->grid;
    if (input_.start) record(TomographyStage::Start, *input_.start);
    const bool startIsFlat = layered && !steered && moveout_.misalignment() < flatEnough * moveout_.period;
    if (!startIsFlat) {
      if (!input_.start || (layered && !nipStage_.horizonsExplainPicks())) fitNipWaves();
      flattenGathers(TomographyStage::Moveout, options_.iterations);
      const double gain = result_.iterations[result_.chosen].misalignment / result_.iterations[0].misalignment;
      if (layered && !steered && gain > worthwhileShare && comparable(result_.iterations[0])) choose(0);
    }
    appraise();
    result_.beforeWells = result_.chosen;
    if (!input_.wells.empty()) tieToWells();
    result_.picks = nipStage_.picks();
    progress_.report(1);
    return std::move(result_);
  }

  Checkerboard checkerboard(std::optional<double> width) {
    record(TomographyStage::Start, input_.start.value());
    if (!solveUpdate()) throw Error(phrase("The image gathers have too few clear events to update the model from."));
    const VelocityModel& model = update_->model();
    const double perLength = std::numbers::pi / width.value_or(5 * layout_.cell.x);
    std::vector<double> pattern(unknownCount(model));
    for (int node = 0; node < model.grid->nodeCount(); ++node) {
      const Point at = model.grid->position(node);
      pattern[node] = std::sin(perLength * at.x) * std::sin(2 * perLength * at.z);
    }
    std::vector<double> recovered = update_->recovered(pattern);
    for (int node = 0; node < model.grid->nodeCount(); ++node) {
      const Point at = model.grid->position(node);
      const int layer = model.layerAt(at.x, at.z);
      recovered[node] += recovered[layerUnknown(model, layer)];
      if (layer < model.layersAboveGrid) pattern[node] = recovered[node] = 0;
    }
    return {nodeSection(model, pattern), nodeSection(model, recovered)};
  }

 private:
  /// Whether the model has to meet anything besides the picks.
  bool isSteered() const { return !prior_.bounds.empty() || !input_.steering.sharpHorizons.empty(); }

  void note(std::string sentence) {
    progress_.warn(sentence);
    result_.notes.push_back(std::move(sentence));
  }

  Progress nextPart() {
    const double parts = options_.iterations + 3;
    const double done = std::min<double>(static_cast<double>(result_.iterations.size()), parts - 1);
    return progress_.part(done / parts, (done + 1) / parts);
  }

  std::pair<ResidualMoveout, Section> measure(const VelocityModel& model, Progress progress) const {
    DepthImage image = migrateDepth(line_, model, layout_.migration, progress, {memory_});
    layout_.blankEdges(image);
    ResidualMoveout moveout = residualMoveout(image, model, {.spacing = layout_.cell.x});
    return {std::move(moveout), std::move(image.image)};
  }

  /// A model whose gathers show far fewer events than the chosen one's has lost the others, however flat the rest are.
  bool comparable(const TomographyIteration& iteration) const {
    return iteration.events > 0.8 * result_.iterations[result_.chosen].events;
  }

  /// Measures a model, and chooses it if it is the best so far. Returns the share of the misalignment that it gains.
  double record(TomographyStage stage, VelocityModel model) {
    // Layers know the ground only as far as their picks reach.
    if (!model.ground || !model.grid) model.ground = groundOf(input_.line.stations());
    auto [moveout, image] = measure(model, nextPart());
    const TomographyIteration& latest = result_.iterations.emplace_back(
        TomographyIteration{stage, std::move(model), moveout.misalignment(), moveout.velocityError(),
                            static_cast<int>(moveout.picks.size())});
    if (onIteration_) onIteration_(result_, image);
    const double gain = 1 - latest.misalignment / result_.iterations[result_.chosen].misalignment;
    // The first model is taken as it comes, and so is one that the interpreter's steering has changed. That of the NIP
    // waves need not be flatter than the layers yet: it is the better start, as it has no jumps that were guessed.
    const bool promising = stage == TomographyStage::NipWave && 2 * latest.events > result_.iterations[0].events;
    const bool obligatory = result_.iterations.size() == 1 || promising || steering_;
    if (!obligatory && !(gain > -leastGain && comparable(latest))) return -1;
    result_.chosen = static_cast<int>(result_.iterations.size()) - 1;
    moveout_ = std::move(moveout);
    return obligatory ? 1 : gain;
  }

  void choose(int iteration) {
    result_.chosen = iteration;
    moveout_ = measure(result_.iterations[iteration].model, {}).first;
    update_.reset();
  }

  void fitNipWaves() {
    if (auto model = nipStage_.fit(memory_, progress_)) {
      record(TomographyStage::NipWave, std::move(*model));
      // The stack of pure noise has samples that are coherent by chance, but no gather bears them out.
      constexpr int telltaleFold = 8, fewestEvents = 10;
      if (input_.start || input_.line.maxFold() < telltaleFold || std::ssize(moveout_.picks) >= fewestEvents) return;
    }
    if (input_.start) {
      note(phrase(
          "The stack has too few coherent samples for a tomography of its attributes, so the layers are the start."));
    } else {
      throw Error(
          phrase("The stack has too few coherent samples for a tomography. Check the conditioning and the stack, or "
                 "pick horizons and invert them."));
    }
  }

  VelocityModel chosenOnGrid() const {
    VelocityModel model = layout_.gridded(result_.model());
    nipStage_.addMarkedBoundaries(model);
    // A well's misfit is the rock's. Water that took a part of it would spoil the gathers of the seabed.
    const double middle = layout_.x.centre();
    if (wells_.anyInUse() && !result_.model().grid && topOfRock(model, middle) > model.groundAt(middle))
      model.layersAboveGrid = 1;
    return model;
  }

  /// From the chosen model and its moveout.
  bool solveUpdate(std::span<const MoveoutCorrection> corrections = {}) {
    progress_.checkpoint();
    const VelocityModel model = chosenOnGrid();
    std::vector<MoveoutPick> picks = moveout_.picks;
    const ReflectionTracer tracer(model);
    excludePicks(picks, input_.steering.excludedPicks, tracer);
    const std::vector<MoveoutPick> drawn = takeCorrections(picks, corrections, model, moveout_.dips, layout_.cell);
    prior_.dips = moveout_.dips;
    prior_.wells = wells_.intervalsIn(model);
    const MoveoutNoise noise(moveout_, layout_.cell);
    update_.reset();
    std::vector<EquationGroup> groups = moveoutEquations(tracer, picks, [&](Point at) { return noise.at(at); });
    for (EquationGroup& group : moveoutEquations(tracer, drawn, [&](Point) { return noise.usual(); }))
      groups.emplace_back(std::move(group)).trusted = true;
    update_.emplace(model, std::move(groups), prior_, memory_);
    return update_->solved();
  }

  void flattenGathers(TomographyStage stage, int iterations) {
    const Steering& steering = input_.steering;
    double share = 1;
    for (int iteration = 0; iteration < iterations; ++iteration) {
      const bool tying = stage == TomographyStage::Wells;
      const bool corrects = iteration == 0 && !tying && result_.chosen == 0 && !steering.corrections.empty();
      steering_ = corrects || (iteration == 0 && (tying || isSteered()));
      if (share == 1 &&
          !solveUpdate(corrects ? std::span(steering.corrections) : std::span<const MoveoutCorrection>())) {
        return note(phrase("The image gathers have too few clear events to update the model from."));
      }
      VelocityModel model = update_->result(share);
      moveBoundaries(model, nipStage_.boundaries(), input_.faults, nipStage_.v0());
      prior_.enforceBounds(model);
      const double gain = record(stage, std::move(model));
      if (gain < -leastGain && share == 1) {
        share = 0.4;
      } else if (gain < -leastGain) {
        if (iteration > 1 || tying) return;
        return note(phrase("Updates from the image gathers made them less flat, so the model before them is kept."));
      } else if (gain < leastGain) {
        return;
      } else {
        share = 1;
      }
    }
  }

  void tieToWells() {
    const Section& sigmaZ = result_.sigmaZ;
    result_.wells = wells_.compareWith(
        {result_.model(), [this](double x) { return deepestCovered(result_, x); },
         [&sigmaZ](Point point) { return sigmaZ(sigmaZ.nearestTrace(point.x), sigmaZ.vertical().nearest(point.z)); }});
    if (wells_.anyInUse()) {
      constexpr int mostUpdates = 4;
      flattenGathers(TomographyStage::Wells, std::clamp(options_.iterations, 1, mostUpdates));
      appraise();
      const double before = result_.iterations[result_.beforeWells].misalignment;
      const double after = result_.iterations[result_.chosen].misalignment;
      constexpr double mostLoss = 1.25;
      if (after > mostLoss * std::max(before, flatEnough * moveout_.period)) {
        note(
            phrase("To fit the wells has bent the gathers: their misalignment has grown from %1 to %2 ms. Check the "
                   "wells' places and logs.",
                   roundedText(1000 * before, 2), roundedText(1000 * after, 2)));
      }
    }
    for (std::string& sentence : wells_.notes()) note(std::move(sentence));
    wells_.widen(result_.sigmaZ, result_.model());
  }

  void appraise() {
    // The latest update's equations serve a model that came from it. For any other, that update is itself an error.
    const bool pending = !update_ || result_.iterations[result_.chosen].stage < TomographyStage::Moveout;
    if (!update_) solveUpdate();
    if (!update_->solved()) {
      const VelocityModel model = chosenOnGrid();
      update_.emplace(model, nipStage_.equations(model), prior_, memory_);
    }
    const VelocityModel& model = update_->model();
    result_.coverage = rayCoverage(model, update_->picks());
    auto [ofDepth, ofVelocity] = update_->solved()
                                     ? deviationsOf(model, update_->system(), update_->picks(),
                                                    pending ? update_->changes() : std::span<const double>())
                                     : uncheckedDeviations(model);
    result_.sigmaZ = std::move(ofDepth);
    result_.sigmaV = std::move(ofVelocity);
  }

  const TomographyInput& input_;
  const TomographyOptions& options_;
  Progress progress_;
  MemoryBudget memory_;
  IterationListener onIteration_;
  NipStage nipStage_;
  const Layout& layout_;
  Prior prior_;
  WellStage wells_;
  Survey line_;
  Tomography result_;
  ResidualMoveout moveout_;  ///< of the chosen iteration
  std::optional<Update> update_;
  bool steering_ = false;  ///< the model being measured is the first to obey the interpreter or the wells
};

}  // namespace
}  // namespace tomography

double deepestCovered(const Tomography& tomography, double x) {
  const std::span<const float> rays = tomography.coverage.trace(tomography.coverage.nearestTrace(x));
  const auto last = std::ranges::find_if(rays.rbegin(), rays.rend(), [](float count) { return count >= 1; });
  return tomography.coverage.vertical().at(static_cast<double>(rays.rend() - last - 1));
}

std::string iterationName(const Tomography& tomography, int iteration) {
  const auto upTo = std::span(tomography.iterations).first(iteration + 1);
  if (upTo.back().stage == TomographyStage::Start) return upTo.back().model.grid ? phrase("Start") : phrase("Layers");
  if (upTo.back().stage == TomographyStage::NipWave) return phrase("NIP waves");
  const auto number = std::ranges::count(upTo, upTo.back().stage, &TomographyIteration::stage);
  return upTo.back().stage == TomographyStage::Wells ? phrase("With wells %1", number) : phrase("Update %1", number);
}

Tomography estimateVelocity(const TomographyInput& input, const TomographyOptions& options, Progress progress,
                            const Resources& resources, const IterationListener& onIteration) {
  tomography::checkInput(input, options);
  return tomography::Tomographer(input, options, progress, resources.memory, onIteration).run();
}

Checkerboard checkerboardTest(const TomographyInput& input, const TomographyOptions& options,
                              std::optional<double> width, Progress progress) {
  tomography::checkInput(input, options);
  return tomography::Tomographer(input, options, progress, {}, {}).checkerboard(width);
}

}  // namespace nipwave
