#pragma once

#include <sys/mman.h>
#include <unistd.h>

#include "nipwave/io/traces/line_description.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace nipwave::test {

inline void checkSection(const Section& section) {
  const auto finite = [](double value) { return std::isfinite(value); };
  ensure(!section.empty() && section.vertical().step() > 0, "a section has samples");
  ensure(std::ranges::all_of(section.values(), finite), "samples are finite");
  ensure(std::ranges::all_of(section.stations(), finite, &Station::x), "positions are finite");
  ensure(std::ranges::is_sorted(section.stations(), {}, &Station::x), "stations ascend");
}

/// Reads the bytes as a line and as a section, in whichever format they are.
inline void readSeismicFile(std::string_view bytes, const ImportOptions& options) {
  static const int file = memfd_create("input", 0);
  ensure(ftruncate(file, 0) == 0 && pwrite(file, bytes.data(), bytes.size(), 0) == std::ssize(bytes), "memory is free");
  const std::filesystem::path path = std::filesystem::path("/proc/self/fd") / std::to_string(file);
  allowingErrors([&] {
    const LineDescription line = describeLine(std::span(&path, 1), options, Detail::Amplitudes);
    ensure(!factsOf(line).empty(), "there is something to say");
    if (line.survey) {
      ensure(std::ranges::is_sorted(line.survey->stations(), {}, &Station::x), "CMPs ascend");
      for (int cmp = 0; cmp < line.survey->cmpCount(); ++cmp) checkSection(line.survey->cmpGather(cmp));
    }
    checkSection(readSection(path, options));
  });
}

/// A recorder's file, half the time with a regular spread in place of its own positions.
inline void readRecord(std::string_view bytes) {
  ImportOptions options;
  if (bytes.size() % 2 == 1) options.spread = {SpreadKind::Rolling, 10, 20, -25};
  readSeismicFile(bytes, options);
}

}  // namespace nipwave::test
