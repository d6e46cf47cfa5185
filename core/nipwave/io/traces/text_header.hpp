#pragma once

#include <optional>
#include <string>

#include "nipwave/base/parameter.hpp"
#include "nipwave/seismic/section.hpp"

// The text header of the files that we write.
namespace nipwave {

/// How a file was made, for its text header.
struct Provenance {
  std::string title;
  std::string input;  ///< the file it was made from, which it refuses to replace
  Settings settings;
};

/// A section's vertical axis, which SEG-Y's own words cannot hold exactly and do not mark as depth.
struct SectionAxis {
  Domain domain = Domain::Time;
  Sampling vertical;
};

/// 3200 bytes of EBCDIC. Prestack traces have no `axis`.
[[nodiscard]] std::string textHeader(const Provenance& provenance, LengthUnit unit,
                                     const std::optional<SectionAxis>& axis, int revision);

/// Whether `text`, which is ASCII, is the header of a section that we wrote.
[[nodiscard]] bool isOwnSection(std::string_view text);
/// The axis that `textHeader` recorded in `text`, which is ASCII. Nothing for another program's header. The trace
/// headers' axis, `stored`, wins where another program has changed it since.
[[nodiscard]] std::optional<SectionAxis> sectionAxisIn(std::string_view text, const Sampling& stored);

}  // namespace nipwave
