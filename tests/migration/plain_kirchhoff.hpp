#pragma once

#include "nipwave/migration/depth/table_cache.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave::test {

/// Kirchhoff migration as textbooks give it: one thread, one sample at a time, with the triangle filter taken from
/// the twice-integrated trace. It takes a plan without beams. It is the oracle of the tests and the baseline of the
/// benchmark.
class PlainKirchhoff {
 public:
  PlainKirchhoff(const Survey& survey, const KirchhoffPlan& plan)
      : survey_(survey),
        plan_(plan),
        image_(*plan.options.x, *plan.options.z, survey.unit(), Domain::Depth),
        phaseFilter_(survey.time(), [](double frequency) {
          return std::sqrt(std::complex<double>(0, -2 * std::numbers::pi * frequency));
        }) {}

  [[nodiscard]] const Section& image() const { return image_; }

  void add(IndexRange traces, const TableCache& tables) {
    for (int i = traces.begin; i < traces.end; ++i) {
      const PlannedTrace& trace = plan_.traces[i];
      integrateTwice(trace);
      const IndexRange columns = plan_.columnsOf(trace);
      for (int column = columns.begin; column < columns.end; ++column) {
        addToColumn(trace, tables[trace.source.table].column(column), tables[trace.receiver.table].column(column),
                    column);
      }
    }
  }

 private:
  static constexpr int oversampling = 4;

  void integrateTwice(const PlannedTrace& trace) {
    std::vector<float> samples(survey_.time().count());
    survey_.read(plan_.members[trace.members.begin].index, samples);
    samples = phaseFilter_.oversampled(samples, oversampling);
    integral_.assign(samples.size() + 1, 0);
    double once = 0;
    for (size_t i = 0; i < samples.size(); ++i) integral_[i + 1] = integral_[i] + (once += samples[i]);
  }

  void addToColumn(const PlannedTrace& trace, TableColumn source, TableColumn receiver, int column) {
    const Sampling& z = image_.vertical();
    const auto perSecond = static_cast<float>(oversampling / survey_.time().step());
    const auto start = static_cast<float>(survey_.time().first()) - trace.source.delay - trace.receiver.delay;
    const auto widthPerSlope = static_cast<float>(plan_.aliasSpacing) * perSecond;
    const float columnWeight = plan_.weight(trace, column);
    const Interval mute = plan_.muteRamp(trace);
    const double muteRise = 1 / mute.length();
    const int depthsPerCell = plan_.grid.depthsPerCell;
    const float perDepth = 1.0F / static_cast<float>(depthsPerCell);
    const auto last = static_cast<float>(integral_.size() - 1);
    const std::span<float> sums = image_.trace(column);

    const int first = z.within({mute.low, Interval::infinity}).begin;
    for (int i = first, row = first / depthsPerCell; i < z.count(); ++i) {
      if (i == (row + 1) * depthsPerCell) ++row;
      const float between = static_cast<float>(i - row * depthsPerCell) * perDepth;
      const auto at = [&](const float* table) { return table[row] + between * (table[row + 1] - table[row]); };
      const float weight = at(source.weight) * at(receiver.weight);
      if (weight == 0) continue;
      const float sourceSlope = at(source.slope);
      const float receiverSlope = at(receiver.slope);
      const float time =
          at(source.time) + sourceSlope * trace.source.shift + at(receiver.time) + receiverSlope * trace.receiver.shift;
      const float position = (time - start) * perSecond + 0.5F;
      const float width = std::max(1.0F, std::abs(sourceSlope + receiverSlope) * widthPerSlope + 0.5F);
      if (position < width || position + width >= last) continue;
      const auto centre = static_cast<int>(position);
      const auto reach = static_cast<int>(width);
      const double smoothed =
          (integral_[centre - reach] - 2 * integral_[centre] + integral_[centre + reach]) / (reach * reach);
      sums[i] += static_cast<float>(columnWeight * weight * std::min(1.0, (z.at(i) - mute.low) * muteRise) * smoothed);
    }
  }

  const Survey& survey_;
  const KirchhoffPlan& plan_;
  Section image_;
  SpectralFilter phaseFilter_;
  std::vector<double> integral_;
};

}  // namespace nipwave::test
