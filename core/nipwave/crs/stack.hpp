#pragma once

#include <functional>
#include <memory>

#include "nipwave/base/progress.hpp"
#include "nipwave/crs/options.hpp"
#include "nipwave/seismic/stacked_line.hpp"

namespace nipwave {

/// Called between blocks, on the calling thread, when `traces` of the sections have become final.
using BlockListener = std::function<void(const StackedLine& soFar, IndexRange traces)>;

/// The CRS stack and its wavefront attributes, with one trace for each CMP in `options.cdp` and the whole time axis.
/// Reads only the traces it needs, block by block. No sample depends on the thread count or on the range of CDPs.
[[nodiscard]] StackedLine crsStack(const Survey& survey, const CrsOptions& options, Progress progress = {},
                                   const BlockListener& onBlock = {});

/// A quick look at the CMPs within `x`, at `times`. The searches that cost thousands of trials a sample get only as
/// many CMPs from the middle as a few seconds allow.
[[nodiscard]] StackedLine crsPreview(const Survey& survey, CrsOptions options, Interval x, Interval times,
                                     Progress progress = {});

/// As crsStack, but piece by piece, for a result that need not fit in memory. A piece that follows the last one reuses
/// its gathers.
class CrsStacker {
 public:
  /// Resolves the options, and warns if it has to assume v0.
  CrsStacker(const Survey& survey, const CrsOptions& options, Progress progress = {});
  ~CrsStacker();

  /// Of the whole result.
  [[nodiscard]] const std::vector<Station>& stations() const;
  /// With those derived from the data filled in.
  [[nodiscard]] Settings settings() const;
  /// An upper estimate of the memory that blocks of this many CMPs take, besides the result.
  [[nodiscard]] double workingBytes(int blockCmps) const;
  void limitBlocks(int mostCmps);

  /// Only these traces of the whole result, which `onBlock` counts from 0. Pieces may come in any order.
  [[nodiscard]] StackedLine stack(IndexRange traces, Progress progress = {}, const BlockListener& onBlock = {});

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace nipwave
