#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "nipwave/base/parallel.hpp"
#include "nipwave/crs/plan.hpp"

namespace nipwave::crs {

/// A trace as the kernels read it: `samples` has tracePadding() zeros before and after it.
struct TraceView {
  const float* samples = nullptr;
  double midpoint = 0;
  float h2 = 0;  ///< the half offset, squared
  float z = 0;   ///< of the midpoint
  float hz = 0;  ///< half of how much deeper the end with the greater x lies
};

/// How far the kernels may read beyond either end of a trace.
[[nodiscard]] int tracePadding(const Plan& plan);

/// The live traces of one CMP within the largest offset, by ascending offset, with the plan's gain applied.
class Gather {
 public:
  Gather(const Survey& survey, int cmp, const Plan& plan);
  Gather(Gather&&) = default;
  Gather& operator=(Gather&&) = default;

  [[nodiscard]] double x() const { return x_; }
  /// Of the smoothed ground.
  [[nodiscard]] double z() const { return z_; }
  /// The mean of the traces' midpoints, which need not be the centre of the bin.
  [[nodiscard]] double centroid() const { return centroid_; }
  [[nodiscard]] std::span<const TraceView> traces() const { return traces_; }

 private:
  double x_;
  double z_;
  double centroid_;
  std::vector<float> samples_;
  std::vector<TraceView> traces_;
};

/// The CMPs within `reach` of those in `cmps`.
[[nodiscard]] IndexRange neighbourhood(std::span<const Station> stations, IndexRange cmps, double reach);

/// Something for each CMP of a range that moves along the line, so that memory does not grow with the line's length.
template <typename Item>
class CmpWindow {
 public:
  /// Drops what lies outside `cmps`, and makes what is missing on all threads.
  void advance(IndexRange cmps, const std::function<Item(int)>& make, Progress progress = {}) {
    if (cmps.begin < first_) items_.clear();
    items_.erase(items_.begin(), items_.begin() + std::clamp<int>(cmps.begin - first_, 0, items_.size()));
    first_ = cmps.begin;
    items_.resize(cmps.size());
    parallelFor(
        cmps.size(),
        [&](int i) {
          if (!items_[i]) items_[i].emplace(make(first_ + i));
        },
        progress);
  }

  [[nodiscard]] const Item& operator[](int cmp) const { return *items_[cmp - first_]; }

 private:
  int first_ = 0;
  std::deque<std::optional<Item>> items_;
};

}  // namespace nipwave::crs
