#pragma once

#include "nipwave/api.hpp"

namespace nipwave::api {

/// A caller's traces as a SEG-Y file in a temporary folder, which goes with the object. As a file they are binned and
/// checked like any other line, and a saved project can find them again.
class TraceFile {
 public:
  /// Throws UsageError for lists of the wrong length, and for a value that is not finite.
  explicit TraceFile(const Traces& traces);
  ~TraceFile();
  TraceFile(const TraceFile&) = delete;
  TraceFile& operator=(const TraceFile&) = delete;

  [[nodiscard]] std::filesystem::path path() const { return folder_ / "traces.sgy"; }
  void copyTo(const std::filesystem::path& copy) const;

 private:
  std::filesystem::path folder_;
};

}  // namespace nipwave::api
