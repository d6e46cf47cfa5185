#pragma once

#include <filesystem>
#include <memory>
#include <vector>

#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/io/traces/segy_layout.hpp"
#include "nipwave/seismic/line_frame.hpp"

namespace nipwave {

/// What a trace's header says of it. Coordinates are as stored, before their scalar; times are seconds.
struct TraceHeader {
  MapPoint source;
  MapPoint receiver;
  MapPoint centre;  ///< the CDP's
  double offset = 0;
  double delay = 0;
  float sourceElevation = 0;
  float sourceDepth = 0;
  float receiverElevation = 0;
  float pendingStatic = 0;  ///< source plus group static, unless the header says that one has been applied
  float appliedStatic = 0;
  float interval = 0;  ///< microseconds
  int shot = 0;
  int cdp = 0;
  std::int16_t kind = 0;  ///< the trace identification code
  std::int16_t scalar = 0;
  std::int16_t coordinateUnits = 0;
};

/// The samples of the traces in one or more files. Threads may read at once.
class TraceStore {
 public:
  struct File {
    std::unique_ptr<InputFile> input;
    segy::Layout layout;
    int firstTrace = 0;
  };
  struct Place {
    std::int64_t header = 0;
    int headerBytes = 0;
    int samples = 0;
  };

  TraceStore(std::vector<File> files, std::vector<Place> places);

  [[nodiscard]] const std::vector<File>& files() const { return files_; }
  [[nodiscard]] int traceCount() const { return static_cast<int>(places_.size()); }
  [[nodiscard]] int sampleCount(int trace) const { return places_[trace].samples; }
  /// Fills `samples`, which is no longer than the trace, with finite values.
  void read(int trace, std::span<float> samples) const;
  /// The standard trace header; valid until this thread reads again.
  [[nodiscard]] segy::Words header(int trace) const;
  /// "FILE: trace N", for messages.
  [[nodiscard]] std::string placeOf(int trace) const;

 private:
  [[nodiscard]] const File& fileOf(int trace) const;
  [[nodiscard]] std::int64_t endOf(int trace, const File& file) const;

  std::uint64_t identity_;  ///< unlike an address, never that of an earlier store
  std::vector<File> files_;
  std::vector<Place> places_;
};

/// The outcome of one pass over a line's files. There is at least one trace.
struct TraceIndex {
  std::string name;
  std::vector<TraceHeader> headers;
  std::shared_ptr<const TraceStore> store;
  std::optional<LengthUnit> unit;  ///< if the options or the files name one

  [[nodiscard]] const segy::Layout& layout() const { return store->files().front().layout; }
};

/// Indexes files, folders of files, or "-" for standard input. Warns of what it overrules or leaves out.
[[nodiscard]] TraceIndex indexTraces(std::span<const std::filesystem::path> paths, const ImportOptions& options,
                                     Progress progress);

}  // namespace nipwave
