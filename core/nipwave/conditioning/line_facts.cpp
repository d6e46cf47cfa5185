#include "nipwave/conditioning/line_facts.hpp"

#include "nipwave/base/statistics.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

constexpr size_t sampledTraces = 500;
constexpr int fewestSampledShots = 6;
constexpr size_t mostSampledChannels = 250;
constexpr Interval waterVelocities{1400, 1580};  // in metres a second

size_t mostChannels(const Survey& line) {
  size_t channels = 1;
  for (const Shot& shot : line.shots()) channels = std::max(channels, shot.traces.size());
  return channels;
}

/// Balanced first, so that the reflections count and not only the loud waves near the source.
double dominantPeriod(Section traces) {
  for (int i = 0; i < traces.traceCount(); ++i) balance(traces.trace(i), traces.sampleCount() / 12 + 1);
  const double frequency = dominantFrequency(traces);
  const Sampling& time = traces.vertical();
  return std::max(3 * time.step(), frequency > 0 ? std::min(1 / frequency, time.range().length() / 8) : 0);
}

/// Whether the background between the strong events is louder early than late. Where rays have modelled a few
/// reflectors, it is silence or steady noise.
bool backgroundDecays(const Section& traces) {
  const size_t fifth = traces.sampleCount() / 5;
  const auto background = [](std::span<const float> part) {
    std::vector<float> sizes(part.size());
    std::ranges::transform(part, sizes.begin(), [](float value) { return std::abs(value); });
    const auto rank = sizes.begin() + std::ssize(sizes) / 4;
    std::ranges::nth_element(sizes, rank);
    return *rank;
  };
  int decaying = 0;
  int live = 0;
  for (int i = 0; fifth >= 16 && i < traces.traceCount(); i += 3) {
    const auto early = traces.trace(i).subspan(fifth, fifth);
    const double power = dotProduct(early, early) / static_cast<double>(fifth);
    if (power == 0) continue;
    ++live;
    const float level = background(early);
    const float late = background(traces.trace(i).last(fifth));
    if (level > 0.1 * std::sqrt(power) && late > 0 && level > 2.5 * late) ++decaying;
  }
  return 3 * decaying > live;
}

}  // namespace

std::vector<int> sampleShots(const Survey& line, int count) {
  const size_t channels = mostChannels(line);
  std::vector<int> eligible;
  for (int shot = 0; shot < std::ssize(line.shots()); ++shot) {
    if (2 * line.shots()[shot].traces.size() >= channels) eligible.push_back(shot);
  }
  std::vector<int> chosen(std::min<size_t>(count, eligible.size()));
  for (size_t i = 0; i < chosen.size(); ++i) chosen[i] = eligible[(2 * i + 1) * eligible.size() / (2 * chosen.size())];
  return chosen;
}

TraceSample::TraceSample(const Survey& line) {
  const size_t channels = mostChannels(line);
  const size_t stride = (channels + mostSampledChannels - 1) / mostSampledChannels;
  for (const int shot : sampleShots(line, std::max(fewestSampledShots, static_cast<int>(sampledTraces / channels)))) {
    const std::vector<int>& members = line.shots()[shot].traces;
    for (size_t i = shot % stride; i < members.size(); i += stride) traces.push_back(members[i]);
  }
  samples = Section(Sampling(static_cast<int>(traces.size()), 1), line.time(), line.unit());
  for (int row = 0; const int trace : traces) line.read(trace, samples.trace(row++));
}

bool LineFacts::inWater() const {
  return firstArrivals() && waterVelocities.contains(firstArrivals()->velocity * metresPer(raw_.unit()));
}

const LineFacts::Findings& LineFacts::found() const {
  const std::scoped_lock lock(mutex_);
  if (findings_) return *findings_;
  const TraceSample sample(raw_);
  if (sample.samples.empty()) return findings_.emplace(4 * raw_.time().step());
  Findings findings{dominantPeriod(sample.samples), backgroundDecays(sample.samples)};
  std::vector<Curve::Knot> picks;
  picks.reserve(sample.traces.size());
  for (int row = 0; const int trace : sample.traces) {
    picks.push_back({directDistance(raw_.traces()[trace]),
                     pickFirstBreak(sample.samples.trace(row++), raw_.time(), findings.period)});
  }
  // On a line that is plainly raw, the nearest traces may already begin with a head wave.
  const double latestStart = (findings.decays ? 4 : 1.25) * findings.period;
  findings.arrivals = fitFirstArrivals(std::move(picks), findings.period, latestStart, raw_.unit());
  return findings_.emplace(std::move(findings));
}

}  // namespace nipwave
