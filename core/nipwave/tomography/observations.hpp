#pragma once

#include "nipwave/migration/depth/residual_moveout.hpp"
#include "nipwave/tomography/reflections.hpp"
#include "nipwave/tomography/steering.hpp"

// What picks say about the model. Either kind gives the times of one facet at several offsets; the facet's depth is
// free, so only their moveout counts. Each function returns one group for each pick, empty where it has no rays.
namespace nipwave::tomography {

/// The NIP wave of a pick gives its times over the offsets that it was stacked over. Tracing those, rather than the
/// wavefront's curvature at zero offset, spares the bias of fitting a hyperbola to a long spread.
[[nodiscard]] std::vector<EquationGroup> nipEquations(const ReflectionTracer& tracer, std::span<const Pick> picks,
                                                      double v0, double period);

/// `noise` is the deviation in time of a clean pick.
[[nodiscard]] std::vector<EquationGroup> moveoutEquations(const ReflectionTracer& tracer,
                                                          std::span<const MoveoutPick> picks, double noise);

/// Removes the picks whose reflections lie within an outline on the stack.
void excludePicks(std::vector<MoveoutPick>& picks, std::span<const Polygon> outlines, const ReflectionTracer& tracer);

/// The interpreter's corrections as picks. It removes the automatic `picks` within two cells of them.
std::vector<MoveoutPick> takeCorrections(std::vector<MoveoutPick>& picks,
                                         std::span<const MoveoutCorrection> corrections, const VelocityModel& model,
                                         const ImageDips& dips, Point cell);

}  // namespace nipwave::tomography
