#pragma once

#include "nipwave/migration/depth/depth_image.hpp"
#include "nipwave/migration/depth/summation.hpp"
#include "nipwave/migration/depth/table_cache.hpp"

namespace nipwave {

/// The image and its gathers while traces are being added.
class ImageSums {
 public:
  /// Traces are added this many at a time: enough to keep all threads busy, few enough to stay in the cache.
  static constexpr int batchSize = 48;

  ImageSums(const Survey& survey, const KirchhoffPlan& plan);

  /// The memory that the sums and the finished image will take together.
  [[nodiscard]] static double bytes(const Survey& survey, const KirchhoffPlan& plan);

  /// Adds at most `batchSize` of the plan's traces, whose tables are prepared. Threads change no sample.
  void add(IndexRange traces, const TableCache& tables);
  [[nodiscard]] std::span<float> values() { return sums_; }

  /// Of every so many columns.
  [[nodiscard]] Section image(int stride = 1) const;
  [[nodiscard]] std::vector<ImageGather> gathers() const;

 private:
  [[nodiscard]] bool hasGather(int column) const { return firstPlane_[column + 1] - firstPlane_[column] > 1; }
  [[nodiscard]] size_t planeStart(int column, int offsetClass) const;
  [[nodiscard]] std::span<float> bank(int slot);
  void fillBank(const PlannedTrace& trace, std::span<float> bank) const;
  void addToStrip(const PlannedTrace& trace, const float* filtered, IndexRange strip, const TableCache& tables);
  void addPlane(int column, int offsetClass, double factor, std::span<float> trace) const;

  const Survey& survey_;
  const KirchhoffPlan& plan_;
  OperatorLayout layout_;
  OversamplingFilter phaseFilter_;
  std::vector<Station> stations_;
  std::vector<int> firstPlane_;  ///< by column: one with a gather has a plane for each offset class, another just one
  PagedSamples sums_;
  std::vector<float> banks_;
};

}  // namespace nipwave
