#pragma once

#include "nipwave/base/progress.hpp"
#include "nipwave/inversion/estimate.hpp"
#include "nipwave/inversion/noise.hpp"
#include "nipwave/inversion/normal_ray.hpp"
#include "nipwave/inversion/well_times.hpp"

namespace nipwave::inversion {

/// NIP-wave tomography in a layered model: every law and interface against t0, beta and K_NIP of every pick, each
/// weighted by the noise that its horizon shows.
class JointRefinement {
 public:
  /// Traces every pick's ray, measures the noise, and marks the picks that do not fit.
  JointRefinement(Estimate start, double v0);

  /// Gauss-Newton steps until the model rests.
  void refine(Progress progress);

  /// Fits these too from now on, as far as they lie above the deepest horizon.
  void tieTo(std::vector<WellInterval> wells);

  /// Solves from now on for a gradient that was left out.
  void admit(int layer, int gradient) { state_.estimate[layer].law.admit(gradient); }

  /// The next step, with its covariance. Nothing if the picks leave the model open.
  [[nodiscard]] std::optional<Solution> posterior() const { return linearised(SharedErrors::Included).solve(); }
  /// Where a layer's unknowns begin in a solution.
  [[nodiscard]] int lawOffset(int layer) const { return offsets_[layer]; }
  [[nodiscard]] int baseOffset(int layer) const { return offsets_[layer] + LawUnknowns::Count; }

  [[nodiscard]] const Estimate& estimate() const { return state_.estimate; }
  [[nodiscard]] const LayeredModel& model() const { return state_.model; }
  /// For each of the layer's observations; nothing for one without a ray.
  [[nodiscard]] const std::vector<std::optional<Misfit>>& misfits(int layer) const { return state_.misfits[layer]; }
  [[nodiscard]] const Noise& noise(int layer, Attribute attribute) const { return noise_[layer][attribute]; }

 private:
  /// Errors that a whole horizon shares widen the error bars, but are not solved for.
  enum class SharedErrors { Ignored, Included };

  struct State {
    Estimate estimate;
    LayeredModel model;
    std::vector<std::vector<std::optional<Misfit>>> misfits;
    std::vector<double> wellTimes;
  };

  [[nodiscard]] State traced(Estimate estimate) const;
  void judgePicks();
  [[nodiscard]] WellTime timeOver(const WellInterval& interval, const State& state) const;
  /// In the deviations that the well itself claims.
  [[nodiscard]] double wellMisfit(const State& state, int interval) const;
  void judgeWells();
  [[nodiscard]] Misfit matchingWeights(int layer) const;
  [[nodiscard]] Misfit weightsOf(int layer, int observation) const;
  [[nodiscard]] int sharedOffset(int layer) const { return offsets_[layer + 1] - AttributeCount; }
  [[nodiscard]] LeastSquares linearised(SharedErrors shared) const;
  void addPicks(LeastSquares& equations, int layer, SharedErrors shared) const;
  [[nodiscard]] std::optional<Solution> boundedStep(const LeastSquares& equations, Solution step) const;
  [[nodiscard]] Estimate moved(const Solution& step, double fraction) const;
  [[nodiscard]] double gainOf(const State& trial) const;

  double v0_;
  std::vector<int> offsets_;
  std::vector<std::array<Noise, AttributeCount>> noise_;
  std::vector<WellInterval> wells_;
  /// A layer's law cannot follow every bed of a log, so the wells' errors are scaled up to their scatter about it.
  double wellScatter_ = 1;
  State state_;
};

}  // namespace nipwave::inversion
