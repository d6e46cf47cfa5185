#include "nipwave/model/velocity_field.hpp"

#include "nipwave/base/parallel.hpp"
#include "nipwave/model/velocity_grid.hpp"

namespace nipwave {
namespace {

/// The lateral smoothing is a Gaussian of this deviation, in columns.
constexpr double fieldSmoothing = 2;
constexpr int fieldMargin = 6;

Sampling fieldColumns(Interval x, const Sampling& levels) {
  const double step = std::max(levels.step(), levels.range().length() / 200);
  return {static_cast<int>(std::ceil(x.length() / step)) + 1 + 2 * fieldMargin, step, x.low - fieldMargin * step};
}

}  // namespace

VelocityField::VelocityField(const VelocityModel& model, Interval x, const Sampling& levels)
    : columns_(fieldColumns(x, levels)),
      levels_(levels),
      slabCount_(levels.count() - 1),
      perWidth_(1 / columns_.step()),
      perThickness_(1 / levels.step()),
      nodes_(static_cast<size_t>(columns_.count()) * slabCount_) {
  const auto start = [this](int column) {
    return static_cast<size_t>(std::clamp(column, 0, columns_.count() - 1)) * slabCount_;
  };
  std::vector<float> means(nodes_.size());
  parallelFor(columns_.count(), [&](int column) {
    const VerticalProfile profile(model, x.clamp(columns_.at(column)));
    double above = profile.twoWayTime(levels.first());
    for (int slab = 0; slab < slabCount_; ++slab) {
      const double below = profile.twoWayTime(levels.at(slab + 1));
      means[start(column) + slab] = static_cast<float>((below - above) / 2 * perThickness_);
      above = below;
    }
  });

  std::vector<double> weights;
  double total = 0;
  for (int shift = -fieldMargin; shift <= fieldMargin; ++shift) {
    total += weights.emplace_back(std::exp(-0.5 * std::pow(shift / fieldSmoothing, 2)));
  }
  for (int column = 0; column < columns_.count(); ++column) {
    for (int shift = -fieldMargin; shift <= fieldMargin; ++shift) {
      const auto weight = static_cast<float>(weights[shift + fieldMargin] / total);
      const float* neighbour = &means[start(column + shift)];
      Node* own = &nodes_[start(column)];
      for (int slab = 0; slab < slabCount_; ++slab) own[slab].slowness += weight * neighbour[slab];
    }
  }
  for (int column = 1; column + 1 < columns_.count(); ++column) {
    for (int slab = 0; slab < slabCount_; ++slab) {
      const float rise = nodes_[start(column + 1) + slab].slowness - nodes_[start(column - 1) + slab].slowness;
      nodes_[start(column) + slab].gradient = static_cast<float>(rise * perWidth_ / 2);
    }
  }
}

}  // namespace nipwave
