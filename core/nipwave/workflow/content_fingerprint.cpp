#include "nipwave/workflow/content_fingerprint.hpp"

#include <array>

namespace nipwave {

void addSamples(Fingerprint& print, std::span<const float> samples) {
  // Each step is one to one, so a change of any single sample changes its lane. Lanes let the steps overlap.
  constexpr std::uint32_t oddMultiplier = 0x9e3779b1;
  std::array<std::uint32_t, 8> lanes{};
  for (size_t i = 0; i < samples.size(); ++i) {
    std::uint32_t& lane = lanes[i % lanes.size()];
    lane = std::rotl((lane ^ std::bit_cast<std::uint32_t>(samples[i])) * oddMultiplier, 13) + 1;
  }
  for (const std::uint32_t lane : lanes) print.add(lane);
}

void addSection(Fingerprint& print, const Section& section) {
  print.add(section.traceCount()).add(section.sampleCount());
  addSamples(print, section.values());
}

}  // namespace nipwave
