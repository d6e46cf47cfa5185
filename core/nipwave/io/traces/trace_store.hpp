#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "nipwave/base/units.hpp"
#include "nipwave/io/storage/input_file.hpp"
#include "nipwave/io/traces/sample_coding.hpp"

namespace nipwave {

inline constexpr int mostTraceSamples = 10'000'000;
inline constexpr int mostTraces = 100'000'000;

enum class FileKind { Segy, Su, Seg2, Segd };

/// What a seismic file says of itself as a whole.
struct FileFormat {
  FileKind kind = FileKind::Segy;
  int revision = 0;
  double interval = 0;         ///< the file header's, in microseconds; 0 if it has none
  bool exactInterval = false;  ///< no writer can have meant another unit
  std::optional<LengthUnit> unit;
  std::string text;                  ///< lines of 80 letters: SEG-Y's text header, or what a recorder noted
  std::vector<std::string> remarks;  ///< where the headers were overruled, as sentences for the user

  [[nodiscard]] bool fromRecorder() const { return kind == FileKind::Seg2 || kind == FileKind::Segd; }
};

/// Where a trace lies in its file.
struct TracePlace {
  std::int64_t header = 0;
  int headerBytes = 0;
  int samples = 0;
  SampleCoding coding;
  float descaling = 1;  ///< turns the stored values into the recorder's input, in millivolts

  [[nodiscard]] std::int64_t start() const { return header + headerBytes; }
  [[nodiscard]] std::int64_t end() const { return start() + coding.bytesFor(samples); }
};

/// The samples of the traces in one or more files. Threads may read at once.
class TraceStore {
 public:
  struct File {
    std::unique_ptr<InputFile> input;
    FileFormat format;
    int firstTrace = 0;
  };

  TraceStore(std::vector<File> files, std::vector<TracePlace> places);

  [[nodiscard]] const std::vector<File>& files() const { return files_; }
  [[nodiscard]] const File& fileOf(int trace) const;
  [[nodiscard]] int traceCount() const { return static_cast<int>(places_.size()); }
  [[nodiscard]] int sampleCount(int trace) const { return places_[trace].samples; }
  [[nodiscard]] const SampleCoding& coding(int trace) const { return places_[trace].coding; }
  /// Fills `samples`, which is no longer than the trace, with finite values, descaled.
  void read(int trace, std::span<float> samples) const;
  void readAsStored(int trace, std::span<float> samples) const;
  /// The standard header of a trace in SEG-Y or SU, and no bytes for others; valid until this thread reads again.
  [[nodiscard]] segy::Words header(int trace) const;
  /// "FILE: trace N", for messages.
  [[nodiscard]] std::string placeOf(int trace) const;

 private:
  std::uint64_t identity_;  ///< unlike an address, never that of an earlier store
  std::vector<File> files_;
  std::vector<TracePlace> places_;
};

}  // namespace nipwave
