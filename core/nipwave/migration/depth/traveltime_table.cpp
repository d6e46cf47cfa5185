#include "nipwave/migration/depth/traveltime_table.hpp"

#include <utility>

#include "nipwave/base/hermite.hpp"
#include "nipwave/model/rays.hpp"

namespace nipwave {
namespace {

constexpr double usualRows = 100;
constexpr float neverArrives = 1e6;
/// A ray that comes this close to the horizontal is given up.
constexpr double leastDescent = 0.03;

/// Where a ray crosses a row of the table.
struct RowCrossing {
  HermiteCubic::Knot traveltime;
  double descent = 0;  ///< the cosine of the ray's angle from the vertical
  double weight = 0;
};

struct TableRay {
  double angle = 0;
  double slope = 0;
  std::vector<RowCrossing> crossings;  ///< from the first row below its origin on
  bool critical = false;               ///< it ended at an interface that it could not cross
};

/// Follows a ray on to a depth within its layer, by Newton's method.
std::optional<Wavefront> descendTo(Wavefront wave, const VelocityLaw& law, double depth) {
  constexpr int mostSteps = 12;
  constexpr double tolerance = 1e-2;
  for (int step = 0; step < mostSteps; ++step) {
    const double velocity = law.at(wave.position);
    const double gap = depth - wave.position.z;
    if (!(wave.direction.z > leastDescent && velocity > 0)) break;
    if (std::abs(gap) < tolerance) return wave;
    wave = propagate(wave, law, gap / (velocity * wave.direction.z));
  }
  return std::nullopt;
}

class RayInLayers {
 public:
  using Medium = VelocityModel;

  RayInLayers(const Medium& model, Point origin, double angle)
      : model_(model),
        layer_(model.layerAt(origin.x, origin.z)),
        wave_(pointSource(origin, angle, law())),
        exit_(exit()) {}

  bool descend(double depth) {
    while (exit_ && exit_->position.z < depth) {
      const Layer& above = model_.layers[layer_];
      const double x = exit_->position.x;
      layer_ = std::max(layer_ + 1, model_.layerAt(x, exit_->position.z + 1e-3));  // skips layers that have pinched out
      const auto refracted = refract(*exit_, above.base.shapeAt(x), above.law, law());
      critical_ = !refracted;
      if (critical_) return false;
      wave_ = *refracted;
      exit_ = exit();
    }
    const auto below = descendTo(wave_, law(), depth);
    if (below) wave_ = *below;
    return below.has_value();
  }

  bool critical() const { return critical_; }
  double velocity() const { return law().at(wave_.position); }
  RowCrossing crossing() const {
    return {{wave_.position.x, wave_.time, wave_.direction.x / velocity()}, wave_.direction.z};
  }

 private:
  const VelocityLaw& law() const { return model_.layers[layer_].law; }

  /// Where the ray leaves its layer, if it does.
  std::optional<Wavefront> exit() const {
    if (layer_ + 1 == model_.layerCount()) return std::nullopt;
    return propagateTo(wave_, law(), model_.layers[layer_].base, Heading::Down);
  }

  const Medium& model_;
  int layer_;
  Wavefront wave_;
  std::optional<Wavefront> exit_;
  bool critical_ = false;
};

class RayInField {
 public:
  using Medium = VelocityField;

  RayInField(const Medium& field, Point origin, double angle) : field_(field), ray_(field.launch(origin, angle)) {}

  bool descend(double depth) { return field_.traceTo(ray_, depth); }
  /// A field does not tell a critical angle from a turning point.
  static bool critical() { return true; }
  double velocity() const { return 1 / ray_.slowness; }
  RowCrossing crossing() const { return {{ray_.position.x, ray_.time, ray_.slownessX}, ray_.steepness()}; }

 private:
  const Medium& field_;
  DepthRay ray_;
};

}  // namespace

/// Shoots rays downwards, more of them where they spread apart, and fills the table between each two.
template <typename Ray>
class TraveltimeTable::Fan {
 public:
  Fan(TraveltimeTable& table, const Ray::Medium& medium, const TableGrid& grid, Point origin, double maxAngle)
      : table_(table),
        medium_(medium),
        grid_(grid),
        origin_(origin),
        firstRow_(grid.rows.within({origin.z, Interval::infinity}).begin),
        maxAngle_(maxAngle),
        cutOff_(std::cos(maxAngle)),
        taperLength_(std::cos(0.8 * maxAngle) - cutOff_),
        widestGap_(grid.rows.last() / 25),
        covered_{grid.columns.at(table.columns_.begin), grid.columns.at(table.columns_.end - 1)} {}

  void fill() {
    const int halfCount = static_cast<int>(std::ceil(maxAngle_ / radians(2.5)));
    TableRay left = shoot(-maxAngle_);
    for (int i = 1 - halfCount; i <= halfCount; ++i) {
      TableRay right = shoot(maxAngle_ * i / halfCount);
      fillBetween(left, right, 0);
      left = std::move(right);
    }
    for (int column = table_.columns_.begin; column < table_.columns_.end; ++column) {
      const float* weights = table_.column(column).weight;
      table_.firstRows_[column - table_.columns_.begin] = static_cast<int>(
          std::find_if(weights, weights + table_.rows_, [](float weight) { return weight != 0; }) - weights);
    }
  }

 private:
  double taper(double descent) const { return std::clamp((descent - cutOff_) / taperLength_, 0.0, 1.0); }

  /// Past the columns, and moving away, by more than a neighbour that is still among them can be.
  bool hasLeft(const RowCrossing& ray) const {
    const double beyond = ray.traveltime.slope > 0 ? ray.traveltime.x - covered_.high : covered_.low - ray.traveltime.x;
    return beyond * ray.descent > 2 * widestGap_;
  }

  TableRay shoot(double angle) const {
    Ray wave(medium_, origin_, angle);
    double velocity = wave.velocity();
    TableRay ray{.angle = angle, .slope = -std::sin(angle) / velocity};
    ray.crossings.reserve(grid_.rows.count() - firstRow_);
    const double surfaceWeight = std::sqrt(std::cos(angle) * std::numbers::inv_sqrtpi) * taper(std::cos(angle));
    double sigma = 0;  // the integral of v^2 over time, which sets the operator's curvature
    double time = 0;
    for (int row = firstRow_; row < grid_.rows.count(); ++row) {
      if (!wave.descend(grid_.rows.at(row))) {
        ray.critical = wave.critical();
        break;
      }
      RowCrossing crossing = wave.crossing();
      const double velocityBefore = std::exchange(velocity, wave.velocity());
      sigma += velocityBefore * velocity * (crossing.traveltime.value - std::exchange(time, crossing.traveltime.value));
      crossing.weight = sigma > 0 ? surfaceWeight * taper(crossing.descent) / std::sqrt(std::sqrt(sigma)) : 0;
      ray.crossings.push_back(crossing);
      if (hasLeft(crossing)) break;
    }
    return ray;
  }

  static double gapBetween(const RowCrossing& a, const RowCrossing& b) {
    return std::abs(b.traveltime.x - a.traveltime.x) * std::min(a.descent, b.descent);
  }

  bool needsRayBetween(const TableRay& a, const TableRay& b, int sharedRows) const {
    if (sharedRows == 0) return a.critical != b.critical;
    const RowCrossing& endA = a.crossings[sharedRows - 1];
    const RowCrossing& endB = b.crossings[sharedRows - 1];
    const auto& longer = std::ssize(a.crossings) > sharedRows ? a.crossings : b.crossings;
    const bool weightBeyond = std::ssize(longer) > sharedRows + 1 && longer[sharedRows + 1].weight > 0;
    return (weightBeyond && (a.critical || b.critical)) || gapBetween(endA, endB) > widestGap_;
  }

  void fillBetween(const TableRay& a, const TableRay& b, int halvings) {
    constexpr int mostHalvings = 5;
    const auto sharedRows = static_cast<int>(std::min(a.crossings.size(), b.crossings.size()));
    if (halvings < mostHalvings && needsRayBetween(a, b, sharedRows)) {
      const TableRay middle = shoot((a.angle + b.angle) / 2);
      fillBetween(a, middle, halvings + 1);
      fillBetween(middle, b, halvings + 1);
      return;
    }
    for (int row = 0; row < sharedRows; ++row) fillRow(row, a, b);
  }

  void fillRow(int row, const TableRay& rayA, const TableRay& rayB) {
    const RowCrossing& a = rayA.crossings[row];
    const RowCrossing& b = rayB.crossings[row];
    const auto [low, high] = std::minmax(a.traveltime.x, b.traveltime.x);
    const IndexRange spanned = grid_.columns.within({std::max(low, covered_.low), std::min(high, covered_.high)});
    if (spanned.empty() || low == high || gapBetween(a, b) > 4 * widestGap_) return;  // the last is a shadow
    const HermiteCubic traveltime(a.traveltime, b.traveltime);
    const double perLength = 1 / (b.traveltime.x - a.traveltime.x);
    for (int column = spanned.begin; column < spanned.end; ++column) {
      const double x = grid_.columns.at(column);
      const auto time = static_cast<float>(traveltime.at(x));
      float* entry = &table_.values_[table_.start(column) + firstRow_ + row];
      if (time >= entry[0]) continue;
      const double between = (x - a.traveltime.x) * perLength;
      entry[0] = time;
      entry[table_.rows_] = static_cast<float>(rayA.slope + between * (rayB.slope - rayA.slope));
      entry[2 * table_.rows_] = static_cast<float>(a.weight + between * (b.weight - a.weight));
    }
  }

  TraveltimeTable& table_;
  const Ray::Medium& medium_;
  const TableGrid& grid_;
  Point origin_;
  int firstRow_;  ///< at or below the origin
  double maxAngle_;
  double cutOff_;
  double taperLength_;
  double widestGap_;
  Interval covered_;
};

TableGrid::TableGrid(const Sampling& imageX, const Sampling& imageZ)
    : columns(imageX),
      depthsPerCell(static_cast<int>(std::clamp(std::round(imageZ.last() / usualRows / imageZ.step()), 1.0, 8.0))),
      rows((imageZ.count() + depthsPerCell - 1) / depthsPerCell + 1, imageZ.step() * depthsPerCell, imageZ.first()) {}

TraveltimeTable::TraveltimeTable(const TableGrid& grid, double origin, double reach)
    : columns_(grid.columns.within({origin - reach, origin + reach})), rows_(grid.paddedRows()) {
  if (columns_.empty()) return;
  values_.resize(start(columns_.end));
  firstRows_.resize(columns_.size());
  for (int index = columns_.begin; index < columns_.end; ++index) {
    std::fill_n(&values_[start(index)], rows_, neverArrives);
  }
}

TraveltimeTable::TraveltimeTable(const VelocityField& field, const TableGrid& grid, Point origin, double reach,
                                 double maxAngle)
    : TraveltimeTable(grid, origin.x, reach) {
  if (!columns_.empty()) Fan<RayInField>(*this, field, grid, origin, maxAngle).fill();
}

TraveltimeTable::TraveltimeTable(const VelocityModel& layers, const TableGrid& grid, Point origin, double reach,
                                 double maxAngle)
    : TraveltimeTable(grid, origin.x, reach) {
  if (!columns_.empty()) Fan<RayInLayers>(*this, layers, grid, origin, maxAngle).fill();
}

double TraveltimeTable::bytes(const TableGrid& grid, double reach) {
  const double columns = std::min<double>(2 * reach / grid.columns.step() + 1, grid.columns.count());
  return columns * 3 * grid.paddedRows() * sizeof(float);
}

}  // namespace nipwave
