#pragma once

#include "nipwave/horizons/fault.hpp"
#include "nipwave/migration/depth/image_dips.hpp"
#include "nipwave/tomography/steering.hpp"
#include "nipwave/tomography/unknowns.hpp"
#include "nipwave/wells/intervals.hpp"

namespace nipwave::tomography {

/// What rock is expected to be like, and what wells and the interpreter know of it, before any pick is seen. It judges
/// the model that an update leads to, not the update, so the result does not keep the faults of the start.
struct Prior {
  /// Roughness is measured over this cell, whatever the grid's own.
  Point cell;
  /// The grid is smoother along these than across them.
  ImageDips dips;
  /// Above 1, the model is smoother.
  double stiffness = 1;
  /// Of the layers above the grid, if it is known.
  double waterVelocity = absent;
  std::vector<VelocityBound> bounds;
  std::vector<WellInterval> wells;
  std::vector<Fault> faults;

  [[nodiscard]] std::vector<EquationGroup> equations(const VelocityModel& model) const;
  /// Changes the nodes that break the bounds.
  void enforceBounds(VelocityModel& model) const;
};

}  // namespace nipwave::tomography
