#include <sys/mman.h>
#include <unistd.h>

#include "nipwave/io/traces/line_description.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace nipwave::test {
namespace {

/// The first byte chooses them. In SEG-Y it is text, and in SU part of a trace number that nothing reads.
ImportOptions importOptionsFrom(std::string_view bytes) {
  const auto bit = [&](int place) { return !bytes.empty() && (bytes.front() >> place & 1) != 0; };
  ImportOptions options;
  if (bit(0)) options.bin = 12.5;
  if (bit(1)) options.coordinateScale = 0.1;
  if (bit(2)) options.replacementVelocity = 2000;
  if (bit(3)) options.headerStatics = HeaderStatics::Add;
  if (bit(4)) options.geometry = bit(5) ? GeometrySource::Offsets : GeometrySource::Coordinates;
  return options;
}

void checkSection(const Section& section) {
  const auto finite = [](double value) { return std::isfinite(value); };
  ensure(!section.empty() && section.vertical().step() > 0, "a section has samples");
  ensure(std::ranges::all_of(section.values(), finite), "samples are finite");
  ensure(std::ranges::all_of(section.stations(), finite, &Station::x), "positions are finite");
  ensure(std::ranges::is_sorted(section.stations(), {}, &Station::x), "stations ascend");
}

}  // namespace

void fuzz(std::string_view bytes) {
  static const int file = memfd_create("input", 0);
  ensure(ftruncate(file, 0) == 0 && pwrite(file, bytes.data(), bytes.size(), 0) == std::ssize(bytes), "memory is free");
  const std::filesystem::path path = std::filesystem::path("/proc/self/fd") / std::to_string(file);
  const ImportOptions options = importOptionsFrom(bytes);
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

}  // namespace nipwave::test
