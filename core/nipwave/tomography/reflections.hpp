#pragma once

#include <functional>

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/model/velocity_field.hpp"
#include "nipwave/tomography/unknowns.hpp"

namespace nipwave::tomography {

/// A small piece of a reflector.
struct Facet {
  Point position;
  double slope = 0;  ///< dz/dx
};

/// Two rays that leave a facet at equal angles to its normal, and reach the surface.
struct Reflection {
  double midpoint = 0;
  double offset = 0;
  double time = 0;
  /// How much later it would be for each unit that the facet sank.
  double timePerDepth = 0;
  /// The derivatives of the time by the unknowns, with the ends held. By Fermat's principle the path may be held too.
  std::vector<Term> derivatives;
};

/// Traces reflections through a model that has a grid. Threads may use it at once.
class ReflectionTracer {
 public:
  /// The model must outlive it.
  explicit ReflectionTracer(const VelocityModel& model);

  [[nodiscard]] const VelocityModel& model() const { return model_; }

  /// Where a pick's normal ray, sent back down, is when its time runs out. `v0` is the velocity that beta refers to.
  [[nodiscard]] std::optional<Facet> migrated(const Pick& pick, double v0) const;

  /// The reverse: where its normal ray emerges, with the two-way time as z.
  [[nodiscard]] std::optional<Point> onStack(const Facet& facet) const;

  /// About `count` reflections, spread evenly over `offsets`; fewer where rays turn back. They end at the model's
  /// ground, or at the depth `level` if that is given. `sum` is for scratch.
  [[nodiscard]] std::vector<Reflection> fan(const Facet& facet, Interval offsets, int count, TermSum& sum,
                                            std::optional<double> level = {}) const;

  /// The group that `make` returns for each index up to `count`, made on all threads. Empty groups are kept.
  [[nodiscard]] std::vector<EquationGroup> groups(int count,
                                                  const std::function<EquationGroup(int, TermSum&)>& make) const;

 private:
  [[nodiscard]] std::optional<DepthRay> rise(Point start, double angle, std::optional<double> level,
                                             TermSum* sum) const;

  const VelocityModel& model_;
  VelocityField field_;
  VelocityDerivatives derivatives_;
};

}  // namespace nipwave::tomography
