#pragma once

#include "nipwave/base/parameter.hpp"
#include "nipwave/model/velocity_model.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave {

struct DepthOptions {
  std::optional<Sampling> x;
  std::optional<Sampling> z;
  std::optional<double> aperture;   ///< from a trace's midpoint, to either side
  double maxAngle = 70;             ///< of a ray from the vertical, in degrees
  double muteAngle = 55;            ///< of the straight line from half the offset down to the depth, in degrees
  double antiAlias = 1;             ///< scales the filter's length
  std::optional<double> beamWidth;  ///< of the receivers that migrate as one
  std::optional<int> offsetClasses;
  std::optional<int> gatherStep;  ///< in traces of the image
  /// For a first look: fewer traveltime tables, and quicker rays through layers. It is not among the parameters.
  bool rough = false;

  bool operator==(const DepthOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(DepthOptions& options);

/// The options with every empty one derived from the line and the model.
/// Throws Error for a model that is not valid, is in another unit, or has no velocity somewhere in the image.
[[nodiscard]] DepthOptions resolved(const DepthOptions& options, const Survey& survey, const VelocityModel& model);

}  // namespace nipwave
