#pragma once

#include <string>
#include <vector>

#include "nipwave/inversion/options.hpp"
#include "nipwave/model/velocity_model.hpp"
#include "nipwave/wells/well_stage.hpp"

namespace nipwave {

enum class PickStatus {
  Used,
  Unfocused,   ///< its NIP wave does not focus at the reflector: only t0 and beta were used
  Outlier,     ///< dropped: t0 or beta is far from what its neighbours imply
  NoRay,       ///< dropped: its ray turns back or cannot refract
  AboveTop,    ///< dropped: its time runs out before the ray enters the layer
  Incomplete,  ///< dropped: it has no usable t0 or beta
  Disabled,
};

[[nodiscard]] constexpr bool shapesModel(PickStatus status) {
  return status == PickStatus::Used || status == PickStatus::Unfocused;
}
/// A few words for a label or a table.
[[nodiscard]] std::string statusText(PickStatus status);

/// How the model explains one pick. Residuals are picked minus predicted, and `absent` where there is no ray.
struct PickFit {
  PickStatus status = PickStatus::Disabled;
  double x = 0;  ///< of the pick
  double t0Residual = absent;
  double betaResidual = absent;  ///< degrees
  double kNipResidual = absent;  ///< percent
  /// The two-way time by which the picked NIP wave, sent back down, focuses after reaching the reflector.
  double focusingResidual = absent;
  /// Where the pick's own ray ends, at its picked time.
  Point nip{absent, absent};
  /// The model's normal ray, from the reflector up; empty if there is none.
  std::vector<Point> ray;
};

/// What was learnt about one layer, beside its law and its base.
struct LayerFit {
  int horizon = 0;             ///< among those given to `invert`
  std::vector<PickFit> picks;  ///< one for each pick of that horizon, in its order
  LawKind law = LawKind::Constant;
  bool known = false;  ///< no coefficient was solved for
  /// Halfway down the layer, in the middle of its base.
  double velocity = 0;
  double sigmaVelocity = 0;
  /// The standard deviations of the picks about the model, in the units of the residuals.
  double t0Noise = 0;
  double betaNoise = 0;
  double kNipNoise = absent;
  /// Whole sentences on what to doubt: dropped picks, gradients that are not resolved, bounds that were reached.
  std::vector<std::string> notes;

  [[nodiscard]] int count(PickStatus status) const;
  [[nodiscard]] int usedCount() const;
  [[nodiscard]] int droppedCount() const;
};

struct Inversion {
  LayeredModel model;
  std::vector<LayerFit> layers;  ///< one for each layer of the model
  /// Names the layer that could not be solved, with the reason. The model holds those above it. Empty if all were.
  std::string failure;
  InversionOptions options;         ///< as resolved
  std::optional<Interface> ground;  ///< where the picks were recorded, unless that is the datum
  /// The model of the picks alone, and how each well compared with it. Both are empty if no wells were given.
  LayeredModel beforeWells;
  std::vector<WellComparison> wells;
  std::vector<std::string> wellNotes;  ///< on those that disagree with the picks

  [[nodiscard]] VelocityModel velocityModel() const { return {model, ground}; }
};

/// Whether a gradient that was solved for differs from zero by more than twice its standard deviation.
[[nodiscard]] inline bool isResolved(double gradient, double sigma) { return std::abs(gradient) > 2 * sigma; }

/// "2001.3 ± 1.2": the deviation to two digits and the value to match, or the value alone if the deviation is zero.
[[nodiscard]] std::string withDeviation(double value, double sigma);

}  // namespace nipwave
