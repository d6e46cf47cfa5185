#include "nipwave/tomography/prior.hpp"

#include "nipwave/seismic/smoothing.hpp"
#include "nipwave/tomography/boundaries.hpp"

namespace nipwave::tomography {
namespace {

// Standard deviations of ln v and of its differences over the prior's cell. "Along" follows the dip.
constexpr double levelDeviation = 2;
constexpr double downDeviation = 0.1;
constexpr double downDownDeviation = 0.1;
constexpr double alongDeviation = 0.014;
constexpr double alongAlongDeviation = 0.007;
constexpr double alongDownDeviation = 0.009;
/// In deviations. Beyond it a difference is taken for a real edge, such as a fault or the top of a hard layer.
constexpr double downTolerance = 2;
constexpr double alongTolerance = 1;
/// Velocity falls with depth less often than it grows, and a multiple that is taken for a primary asks for a fall.
constexpr double fallShare = 0.3;
/// A difference across a fault may be this many times the usual one.
constexpr double faultSlack = 5;
/// Across a reflector it grows with the image's relative power, up to a limit.
constexpr double slackPerPower = 0.8;
constexpr double reflectorSlack = 6;
constexpr double jumpDeviation = 0.15;
constexpr double waterDeviation = 0.0002;

/// Differences of ln v between the nodes of the grid.
class Roughness {
 public:
  Roughness(const Prior& prior, const VelocityModel& model)
      : prior_(prior),
        grid_(*model.grid),
        faults_(faultsInDepth(prior.faults, model)),
        sum_(unknownCount(model)),
        logs_(unknownCount(model)),
        size_{grid_.x.step() / prior.cell.x, grid_.z.step() / prior.cell.z} {
    std::ranges::transform(grid_.values, logs_.begin(), [](float value) { return std::log(value); });
  }

  std::vector<EquationGroup> equations() {
    for (int column = 0; column < grid_.x.count(); ++column) {
      for (int row = 0; row < grid_.z.count(); ++row) addAround(column, row);
    }
    return std::move(groups_);
  }

 private:
  struct Tap {
    int columns = 0;
    int rows = 0;
    float factor = 0;
  };

  void addAround(int column, int row) {
    const auto [slope, linearity] = prior_.dips.at(grid_.position(grid_.node(column, row)));
    constexpr double leastLinearity = 0.3;
    const double trust = std::clamp(linearity / leastLinearity - 1, 0.0, 1.0);
    const double rowsPerColumn = trust * slope * grid_.x.step() / grid_.z.step();
    const double along = size_.x * std::hypot(1, trust * slope * prior_.cell.z / prior_.cell.x), down = size_.z;
    const auto require = [&](std::initializer_list<Tap> taps, double deviation, double tolerance) {
      const auto inside = [&](const Tap& tap) {
        return column + tap.columns >= 0 && column + tap.columns < grid_.x.count() && row + tap.rows >= 0 &&
               row + tap.rows < grid_.z.count();
      };
      if (!std::ranges::all_of(taps, inside)) return;
      const auto rowOf = [&](const Tap& tap) { return row + tap.rows + tap.columns * rowsPerColumn; };
      const auto placeOf = [&](const Tap& tap) {
        return Point{grid_.x.at(column + tap.columns), grid_.z.at(rowOf(tap))};
      };
      for (const Tap& tap : taps) addBetweenRows(column + tap.columns, rowOf(tap), tap.factor);
      const auto parted = [&](const Tap& tap) { return crossesFault(faults_, placeOf(*taps.begin()), placeOf(tap)); };
      if (!faults_.empty() && std::ranges::any_of(taps, parted)) deviation *= faultSlack;
      Equation equation{sum_.take(), 0, deviation / prior_.stiffness / std::sqrt(size_.x * size_.z)};
      equation.value = -equation.sumFor(logs_);
      groups_.push_back({.equations = {std::move(equation)}, .tolerance = tolerance * std::sqrt(size_.x * size_.z)});
    };
    require({{0, 0, 1}}, levelDeviation, Interval::infinity);
    const bool falls = row + 1 < grid_.z.count() && logs_[grid_.node(column, row + 1)] < logs_[grid_.node(column, row)];
    require({{0, 0, -1}, {0, 1, 1}}, (falls ? fallShare : 1) * downDeviation * down * slackAt(column, row, row + 1),
            falls ? Interval::infinity : downTolerance);
    require({{0, -1, 1}, {0, 0, -2}, {0, 1, 1}}, downDownDeviation * down * down * slackAt(column, row - 1, row + 1),
            downTolerance);
    require({{0, 0, -1}, {1, 0, 1}}, alongDeviation * along, alongTolerance);
    require({{-1, 0, 1}, {0, 0, -2}, {1, 0, 1}}, alongAlongDeviation * along * along, alongTolerance);
    require({{0, 0, 1}, {0, 1, -1}, {1, 0, -1}, {1, 1, 1}}, alongDownDeviation * along * down, alongTolerance);
  }

  /// A step in velocity makes a strong reflection, so that is where the grid should put it.
  [[nodiscard]] double slackAt(int column, int topRow, int bottomRow) const {
    const double power = prior_.dips.relativePower(grid_.x.at(column), {grid_.z.at(topRow), grid_.z.at(bottomRow)});
    return std::clamp(slackPerPower * power, 1.0, reflectorSlack);
  }

  /// By cubic convolution: linear interpolation would blur a dipping layer, and so count it as rough.
  void addBetweenRows(int column, double row, float factor) {
    const int above = static_cast<int>(std::floor(row));
    const std::array<float, 4> weights = cubicWeights(static_cast<float>(row - above));
    for (int i = 0; i < 4; ++i) {
      sum_.add(grid_.node(column, std::clamp(above - 1 + i, 0, grid_.z.count() - 1)), factor * weights[i]);
    }
  }

  const Prior& prior_;
  const NodeGrid& grid_;
  std::vector<Fault> faults_;
  TermSum sum_;
  std::vector<double> logs_;
  Point size_;  ///< of the grid's cell, in those of the prior
  std::vector<EquationGroup> groups_;
};

EquationGroup layerEquations(const VelocityModel& model, double waterVelocity) {
  EquationGroup group;
  for (int layer = 0; layer < model.layerCount(); ++layer) {
    const int unknown = layerUnknown(model, layer);
    const VelocityLaw& law = model.layers[layer].law;
    if (layer < model.layersAboveGrid && waterVelocity > 0) {
      group.equations.push_back({{{unknown, 1}}, std::log(waterVelocity / law.v0), waterDeviation});
    } else if (layer <= model.layersAboveGrid) {
      group.equations.push_back({{{unknown, 1}}, 0, jumpDeviation});
    } else {
      const Layer& above = model.layers[layer - 1];
      const double x = above.base.range().centre();
      const Point top{x, above.base.depthAt(x)};
      group.equations.push_back(
          {{{unknown - 1, -1}, {unknown, 1}}, std::log(above.law.at(top) / law.at(top)), jumpDeviation});
    }
  }
  return group;
}

/// The model's vertical time over each stretch of a well is the one that was measured.
EquationGroup wellEquations(const VelocityModel& model, std::span<const WellInterval> intervals, double cellHeight) {
  EquationGroup group;
  if (intervals.empty()) return group;
  const VelocityDerivatives derivatives(model);
  TermSum sum(unknownCount(model));
  // The picks claim far more precision than they have, so a well must too, or it is outvoted. A coarse grid cannot
  // follow it.
  constexpr double wellShare = 0.1;
  const double share = wellShare * std::pow(std::max(model.grid->z.step() / cellHeight, 1.0), 2);
  for (const auto& [top, bottom, measured, error, errorFromDistance] : intervals) {
    if (!(bottom.z > top.z && measured > 0 && error > 0) || bottom.z > model.grid->z.last()) continue;
    const int steps = static_cast<int>(16 * (bottom.z - top.z) / cellHeight) + 1;
    double time = 0;
    for (int step = 0; step < steps; ++step) {
      const Point point = top + (step + 0.5) / steps * (bottom - top);
      const double part = 2 * (bottom.z - top.z) / steps / model.velocityAt(point.x, point.z);
      derivatives.add(point, -part, sum);
      time += part;
    }
    group.equations.push_back({sum.take(), measured - time, std::hypot(share * error, errorFromDistance)});
  }
  return group;
}

/// Calls `visit` with each node that a bound holds, its layer, and the factor that would bring it within the bound.
template <typename Visit>
void forEachHeldNode(const VelocityModel& model, std::span<const VelocityBound> bounds, Visit visit) {
  for (const VelocityBound& bound : bounds) {
    for (int node = 0; node < model.grid->nodeCount(); ++node) {
      const Point position = model.grid->position(node);
      if (!contains(bound.outline, position)) continue;
      const int layer = std::max(model.layerAt(position.x, position.z), model.layersAboveGrid);
      const double velocity = model.layers[layer].law.at(position) * model.grid->values[node];
      constexpr double touching = 1.0001;
      if (velocity > bound.velocities.low * touching && velocity * touching < bound.velocities.high) continue;
      visit(node, layer, bound.velocities.clamp(velocity) / velocity);
    }
  }
}

}  // namespace

std::vector<EquationGroup> Prior::equations(const VelocityModel& model) const {
  std::vector<EquationGroup> groups = Roughness(*this, model).equations();
  groups.push_back(layerEquations(model, waterVelocity));
  groups.push_back(wellEquations(model, wells, cell.z));
  EquationGroup& held = groups.emplace_back();
  forEachHeldNode(model, bounds, [&](int node, int layer, double factor) {
    constexpr double boundDeviation = 0.002;
    held.equations.push_back({{{node, 1}, {layerUnknown(model, layer), 1}}, std::log(factor), boundDeviation});
  });
  return groups;
}

void Prior::enforceBounds(VelocityModel& model) const {
  forEachHeldNode(model, bounds, [&](int node, int /*layer*/, double factor) {
    model.grid->values[node] *= static_cast<float>(factor);
  });
}

}  // namespace nipwave::tomography
