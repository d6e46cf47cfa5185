#pragma once

#include <span>
#include <vector>

namespace nipwave::shots {

/// Traces of intermediate values. Unlike a Section, it keeps its memory when it takes another size.
class Panel {
 public:
  /// The values are whatever was there.
  void resize(int traces, int samples) {
    samples_ = samples;
    values_.resize(static_cast<size_t>(traces) * samples);
  }

  [[nodiscard]] int sampleCount() const { return samples_; }
  [[nodiscard]] std::span<float> trace(int index) { return values().subspan(start(index), samples_); }
  [[nodiscard]] std::span<const float> trace(int index) const { return {&values_[start(index)], start(1)}; }
  [[nodiscard]] float& operator()(int trace, int sample) { return values_[start(trace) + sample]; }
  [[nodiscard]] float operator()(int trace, int sample) const { return values_[start(trace) + sample]; }
  [[nodiscard]] std::span<float> values() { return values_; }

 private:
  [[nodiscard]] size_t start(int trace) const { return static_cast<size_t>(trace) * samples_; }

  int samples_ = 0;
  std::vector<float> values_;
};

}  // namespace nipwave::shots
