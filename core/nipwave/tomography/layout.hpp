#pragma once

#include "nipwave/migration/depth/depth_image.hpp"
#include "nipwave/migration/depth/options.hpp"

namespace nipwave::tomography {

/// The sizes that a tomography works at. All follow from the line, its wavelet and the depth to reach.
struct Layout {
  /// `slowest` and `typical` are velocities: the least, and that half way down.
  Layout(const Survey& line, double period, double bottom, double slowest, double typical,
         std::optional<double> cellHeight);

  /// The model on a grid whose cells are `coarseness` times the finest.
  [[nodiscard]] VelocityModel gridded(VelocityModel model, double coarseness = 1) const;

  /// Blanks each offset of the gathers within a Fresnel zone of where the line's traces of that offset end. The
  /// migration's sum is cut short there, and bends the events.
  void blankEdges(DepthImage& image) const;

  Interval x;
  Interval z;
  Point cell;
  /// For an image that is just fine enough to measure dips and moveout.
  DepthOptions migration;

 private:
  Sampling offsets_;
  std::vector<Interval> midpoints_;  ///< by offset
  double fresnelRadius_;
};

}  // namespace nipwave::tomography
