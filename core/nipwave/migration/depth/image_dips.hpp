#pragma once

#include "nipwave/model/point.hpp"
#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// The local dip of a depth image's reflectors, from its structure tensor: the image's gradient, squared and averaged
/// around each sample, points across the reflectors.
class ImageDips {
 public:
  struct Dip {
    double slope = 0;      ///< dz/dx
    double linearity = 0;  ///< 1 where the reflectors are parallel; 0 in noise, or where there are none
  };

  /// Flat everywhere.
  ImageDips() = default;
  /// The image's traces are evenly spaced. `reach` is the deviation of the averaging window along each axis.
  ImageDips(const Section& image, Point reach);

  [[nodiscard]] Dip at(Point point) const;
  /// The image's largest power between two depths, over the usual one at that x. 1 if there is no image.
  [[nodiscard]] double relativePower(double x, Interval depths) const;

 private:
  Sampling x_;
  Section xx_, xz_, zz_;
  Section power_;
};

}  // namespace nipwave
