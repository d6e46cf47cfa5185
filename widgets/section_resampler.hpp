#pragma once

#include <memory>
#include <span>
#include <vector>

#include "nipwave/seismic/section.hpp"

namespace nipwave::gui {

/// Brings a section to a grid of pixels. It low-passes when there are more samples than pixels, so nothing aliases,
/// and keeps copies with ever fewer traces, so that a frame costs the same however long the line is.
class SectionResampler {
 public:
  /// How to fill in when there are more pixels than samples. Attributes jump between events, so they are not blended.
  enum class Magnify { Smooth, Blocks };

  /// The weights that make each pixel of a row or a column.
  struct Taps {
    std::vector<int> first;
    std::vector<int> start{0};  ///< into `weights`; one more than there are pixels
    std::vector<float> weights;
  };

  /// One picture's worth of weights.
  class Frame {
   public:
    /// One column of pixels; NaN where there is no data. Threads may call this at once, each with its own scratch.
    void column(int index, std::span<float> pixels, std::vector<float>& scratch) const;

   private:
    friend SectionResampler;
    const Section* level_ = nullptr;
    Taps across_;
    Taps down_;
    IndexRange samples_;
  };

  SectionResampler(std::shared_ptr<const Section> section, Magnify magnify);

  [[nodiscard]] const Section& section() const { return *levels_.front(); }
  /// The samplings give the centres of the pixels. The frame must not outlive the resampler.
  [[nodiscard]] Frame frame(Sampling columns, Sampling rows) const;

 private:
  std::vector<std::shared_ptr<const Section>> levels_;
  std::vector<double> spacings_;
  Magnify magnify_;
};

}  // namespace nipwave::gui
