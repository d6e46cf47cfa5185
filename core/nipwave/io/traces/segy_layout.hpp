#pragma once

#include <optional>
#include <vector>

#include "nipwave/base/units.hpp"
#include "nipwave/io/storage/input_file.hpp"
#include "nipwave/io/traces/segy_format.hpp"

namespace nipwave::segy {

/// How a file's traces are laid out: what its headers say, where the bytes bear them out.
struct Layout {
  bool su = false;
  int revision = 0;
  std::endian order = std::endian::big;
  SampleFormat format = SampleFormat::Ieee;
  std::int64_t firstTrace = 0;
  std::int64_t end = 0;            ///< where the traces stop and any trailer starts
  int extensions = 0;              ///< further 240-byte headers on each trace
  int samples = 0;                 ///< of the first trace
  std::uint64_t statedTraces = 0;  ///< 0 if the file does not say
  double interval = 0;             ///< the binary header's, in microseconds; 0 if it has none
  bool exactInterval = false;      ///< from revision 2's wider word, which overrides the traces'
  std::optional<LengthUnit> unit;
  std::string text;                  ///< the first text header, as `plainText` gives it
  std::vector<std::string> remarks;  ///< where the headers were overruled, as sentences for the user

  [[nodiscard]] int headerBytes() const { return traceHeaderBytes * (1 + extensions); }
  [[nodiscard]] std::int64_t traceBytes(std::int64_t count) const {
    return headerBytes() + count * bytesPerSample(format);
  }
};

/// Tells SEG-Y from SU and finds the layout, from the content alone. `format` replaces the file's sample format.
[[nodiscard]] Layout findLayout(const InputFile& file, std::optional<int> format = {});

/// The sample count in a trace header, or in its first extension if `header` reaches that far.
[[nodiscard]] std::int64_t statedSamples(const Words& header);
/// Whether the bytes start with trace header extension 1.
[[nodiscard]] bool isFirstExtension(std::string_view bytes);

}  // namespace nipwave::segy
