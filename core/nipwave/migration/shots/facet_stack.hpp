#pragma once

#include "nipwave/migration/shots/facet_kernel.hpp"

namespace nipwave::shots {

/// The weighted sums that an image is made from. A facet is drawn along its dip as far as its neighbours, and from one
/// sample's time to the next, so the mapping leaves no holes. A fully confident shot adds a weight of about 1.
class FacetStack {
 public:
  /// A line has no `y`.
  FacetStack(Sampling x, std::optional<Sampling> y, Sampling time);

  /// What a stack of this size takes, with the image that is made from it.
  [[nodiscard]] static double bytes(Sampling x, std::optional<Sampling> y, Sampling time);

  /// On all threads. The result does not depend on how many there are.
  void add(const std::vector<const MappedShot*>& shots);
  /// Widens the grid, on its own steps, until it covers these ranges.
  void cover(Interval x, Interval y);

  [[nodiscard]] const Sampling& x() const { return x_; }
  [[nodiscard]] const Sampling& y() const { return y_; }
  /// Every sum, for adding those of other processes.
  [[nodiscard]] std::span<float> values() { return sums_; }

  /// Fills in the sections of a TimeImage. `cmps` give the traces their map coordinates. With `focusing` at 0 the image
  /// is the mean of what was mapped to a place; at 1 it is the sum, and grows where facets converge.
  [[nodiscard]] TimeImage image(std::span<const Station> cmps, LengthUnit unit, float focusing = 0) const;

 private:
  [[nodiscard]] size_t startOf(int column, int row) const {
    return (static_cast<size_t>(row) * x_.count() + column) * time_.count() * SumCount;
  }
  void draw(const MappedTrace& trace, IndexRange columns);
  [[nodiscard]] float doubtfulWeight(int column, int row) const;
  double trustedSums(std::span<float> weights, std::span<float> slownesses) const;
  [[nodiscard]] std::vector<float> filledSlowness() const;

  Sampling x_;
  Sampling y_;
  Sampling time_;
  bool volume_;
  std::vector<float> sums_;
};

}  // namespace nipwave::shots
