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

/// The deviation in time that the picks of an image are given. They are trusted as far as the model already fits them,
/// so the smoothing relaxes as the gathers flatten, and holds where they do not: there the picks are often on
/// diffractions or on the migration's smiles, and a model that followed them would run away.
class MoveoutNoise {
 public:
  /// The moveout must outlive it. `cell` is the grid's.
  MoveoutNoise(const ResidualMoveout& moveout, Point cell);

  /// Of a clean pick where the gathers are as flat as usual.
  [[nodiscard]] double usual() const { return usual_; }
  [[nodiscard]] double at(Point place) const;

 private:
  const ResidualMoveout& moveout_;
  Point reach_;
  double usual_;
};

/// `noiseAt` gives the deviation in time of a clean pick.
[[nodiscard]] std::vector<EquationGroup> moveoutEquations(const ReflectionTracer& tracer,
                                                          std::span<const MoveoutPick> picks,
                                                          const std::function<double(Point)>& noiseAt);

/// Removes the picks whose reflections lie within an outline on the stack.
void excludePicks(std::vector<MoveoutPick>& picks, std::span<const Polygon> outlines, const ReflectionTracer& tracer);

/// The interpreter's corrections as picks. It removes the automatic `picks` within two cells of them.
std::vector<MoveoutPick> takeCorrections(std::vector<MoveoutPick>& picks,
                                         std::span<const MoveoutCorrection> corrections, const VelocityModel& model,
                                         const ImageDips& dips, Point cell);

}  // namespace nipwave::tomography
