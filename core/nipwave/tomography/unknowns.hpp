#pragma once

#include "nipwave/model/velocity_model.hpp"
#include "nipwave/tomography/equations.hpp"

// The tomography works on layers times a spline grid. Its unknowns are relative changes of velocity, so no update can
// make a velocity negative: one for each node of the grid, and after those one for the law of each layer.
namespace nipwave::tomography {

[[nodiscard]] inline int layerUnknown(const VelocityModel& model, int layer) { return model.grid->nodeCount() + layer; }
[[nodiscard]] inline int unknownCount(const VelocityModel& model) { return layerUnknown(model, model.layerCount()); }

/// The same velocities, as nearly as layers times a spline on these nodes can give them. A model that lacks layers
/// gets one, and one that lacks a grid gets a grid of ones.
[[nodiscard]] VelocityModel onNodes(VelocityModel model, const Sampling& x, const Sampling& z);

/// With each velocity multiplied by exp(share * change).
[[nodiscard]] VelocityModel updated(VelocityModel model, std::span<const double> changes, double share = 1);

/// The base for a last layer that has none: at the bottom of the grid, and marked as reached by no ray.
[[nodiscard]] Interface openBase(Interval x, double depth);

/// How the velocity at a point depends on the unknowns. The spline's weights are taken as those of linear
/// interpolation, which are a quarter as many, and agree with them for any change that is smooth across a cell.
class VelocityDerivatives {
 public:
  /// The model must outlive it.
  explicit VelocityDerivatives(const VelocityModel& model);

  /// Adds `scale` times the derivatives of ln v.
  void add(Point point, double scale, TermSum& sum) const;
  [[nodiscard]] double groundAt(double x) const { return depthOf(0, x); }

 private:
  /// Of the top of a layer.
  [[nodiscard]] double depthOf(int layer, double x) const;

  const VelocityModel& model_;
  Sampling x_;
  std::vector<std::vector<float>> tops_;  ///< by layer, at `x_`
};

}  // namespace nipwave::tomography
