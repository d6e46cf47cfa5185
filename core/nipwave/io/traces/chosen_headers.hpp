#pragma once

#include "nipwave/io/traces/projection.hpp"
#include "nipwave/io/traces/trace_index.hpp"

namespace nipwave {

using HeaderPoint = MapPoint TraceHeader::*;

/// The headers of some of an index's traces, with their coordinates as lengths: scaled, and projected if need be.
class ChosenHeaders {
 public:
  ChosenHeaders(const TraceIndex& index, std::span<const int> traces, const ImportOptions& options);

  [[nodiscard]] int size() const { return static_cast<int>(traces_.size()); }
  [[nodiscard]] const TraceHeader& operator[](int i) const { return index_.headers[traces_[i]]; }
  [[nodiscard]] const TraceIndex& index() const { return index_; }
  [[nodiscard]] const char* unit() const { return symbol(index_.unit.value_or(LengthUnit::Metre)); }
  [[nodiscard]] bool geographic() const { return projection_ != nullptr; }

  template <typename Value>
  [[nodiscard]] bool filled(Value TraceHeader::* member) const {
    return std::ranges::any_of(traces_, [&](int trace) { return index_.headers[trace].*member != Value{}; });
  }
  template <typename Value>
  [[nodiscard]] bool varies(Value TraceHeader::* member) const {
    return std::ranges::any_of(traces_, [&](int trace) { return index_.headers[trace].*member != (*this)[0].*member; });
  }
  template <typename Value>
  [[nodiscard]] std::vector<Value> all(Value TraceHeader::* member) const {
    std::vector<Value> values(traces_.size());
    std::ranges::transform(traces_, values.begin(), [&](int trace) { return index_.headers[trace].*member; });
    return values;
  }
  /// How many traces share each value, on average.
  template <typename Value>
  [[nodiscard]] double repeats(Value TraceHeader::* member) const {
    std::vector<Value> values = all(member);
    std::ranges::sort(values);
    return size() / static_cast<double>(std::ranges::unique(values).begin() - values.begin());
  }

  [[nodiscard]] MapPoint point(int i, HeaderPoint member) const;
  [[nodiscard]] MapTrace trace(int i) const {
    return {point(i, &TraceHeader::source), point(i, &TraceHeader::receiver)};
  }

  /// The distance between source and receiver over the offset field, if most of the longer offsets agree on it.
  [[nodiscard]] std::optional<double> offsetRatio(std::optional<int> scalar = {}) const;

 private:
  const TraceIndex& index_;
  std::span<const int> traces_;
  std::optional<double> scale_;
  int angles_ = 0;  ///< the code of byte 89
  std::unique_ptr<Projection> projection_;
};

}  // namespace nipwave
