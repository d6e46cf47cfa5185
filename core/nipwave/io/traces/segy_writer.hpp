#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "nipwave/base/progress.hpp"
#include "nipwave/io/traces/text_header.hpp"
#include "nipwave/seismic/map_point.hpp"
#include "nipwave/seismic/survey.hpp"

// SEG-Y revision 1 with big-endian IEEE floats, or revision 2 for a sampling that revision 1 cannot hold. A file
// appears whole or not at all, and never holds NaN.
namespace nipwave {

/// `offsets`, one for each trace, are for gathers side by side; a stack or an image has none.
void writeSection(const std::filesystem::path& path, const Section& section, const Provenance& provenance,
                  std::span<const double> offsets = {});

/// The same, a block of traces at a time.
class SectionWriter {
 public:
  /// `stations` are those of the whole section. It takes its vertical axis and unit from `like`.
  SectionWriter(const std::filesystem::path& path, std::span<const Station> stations, const Section& like,
                const Provenance& provenance);
  ~SectionWriter();

  /// `offsets`, one for each trace, are for a gather.
  void append(const Section& block, std::span<const double> offsets = {});
  /// The next inline of a volume. Inlines and crosslines are numbered from 1, at bytes 189 and 193.
  void appendInline(const Section& section);
  /// Until then nothing has the file's name.
  void commit();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Coordinates are those of the line's frame, whose origin and x axis are put on the map as given.
void writeSurvey(const std::filesystem::path& path, const Survey& survey, const Provenance& provenance,
                 Progress progress = {}, MapPoint origin = {}, MapPoint heading = {1, 0});

}  // namespace nipwave
