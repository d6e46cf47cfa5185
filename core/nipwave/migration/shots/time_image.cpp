#include "nipwave/migration/shots/time_image.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {

SampleCounts& SampleCounts::operator+=(const SampleCounts& other) {
  imaged += other.imaged;
  incoherent += other.incoherent;
  noRealSolution += other.noRealSolution;
  outOfRange += other.outOfRange;
  notReflected += other.notReflected;
  return *this;
}

Section crossline(std::span<const Section> inlines, const Sampling& y, int trace) {
  std::vector<Station> stations(y.count());
  for (int i = 0; i < y.count(); ++i) {
    stations[i] = inlines[i].stations()[trace];
    stations[i].x = y.at(i);
  }
  Section section(std::move(stations), inlines.front().vertical(), inlines.front().unit());
  for (int i = 0; i < y.count(); ++i) std::ranges::copy(inlines[i].trace(trace), section.trace(i).begin());
  return section;
}

std::string summaryOf(const TimeImage& result) {
  const SampleCounts& samples = result.samples;
  const auto share = [&](std::int64_t count) {
    return fixedText(100 * static_cast<double>(count) / std::max(static_cast<double>(samples.total()), 1.0), 1);
  };
  std::vector<std::string> lines;
  if (result.shots > 0) lines.push_back(phrase("Shots migrated: %1", result.shots));
  if (result.skippedShots > 0) lines.push_back(phrase("Shots skipped: %1", result.skippedShots));
  lines.insert(
      lines.end(),
      {phrase("Samples: %1", samples.total()), phrase("Imaged: %1 (%2%)", samples.imaged, share(samples.imaged)),
       phrase("No event: %1 (%2%)", samples.incoherent, share(samples.incoherent)),
       phrase("No real solution: %1 (%2%)", samples.noRealSolution, share(samples.noRealSolution)),
       phrase("Too slow or fast: %1 (%2%)", samples.outOfRange, share(samples.outOfRange)),
       phrase("Direct or wide: %1 (%2%)", samples.notReflected, share(samples.notReflected))});
  return joined(lines, "\n");
}

}  // namespace nipwave
