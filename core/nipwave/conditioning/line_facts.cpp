#include "nipwave/conditioning/line_facts.hpp"

#include <array>

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/seismic/ground.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

constexpr size_t sampledTraces = 500;
constexpr int fewestSampledShots = 6;
constexpr size_t mostSampledChannels = 250;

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

/// In water the direct wave keeps its shape, and no statics disturb it. So the velocity at which the near traces add up
/// best is more precise than that of their picks, above all where the sea surface's ghosts have left the wave faint.
double stackedVelocity(const FirstArrivals& arrivals, const TraceSample& sample, const Survey& line, double period) {
  constexpr int lags = 9;
  const Sampling trials(61, 0.001 * arrivals.velocity, 0.97 * arrivals.velocity);
  const double middle = line.offsetRange().low + 4 * period * arrivals.velocity;
  std::vector<double> powers(trials.count());
  for (int trial = 0; trial < trials.count(); ++trial) {
    std::array<double, lags> stack{};
    for (int row = 0; row < std::ssize(sample.traces); ++row) {
      const double beyond = directDistance(line.traces()[sample.traces[row]]) - middle;
      if (beyond > 4 * period * arrivals.velocity) continue;
      const double time = arrivals.directTime(middle) + beyond / trials.at(trial);
      std::array<float, lags> wavelet{};
      for (int lag = 0; lag < lags; ++lag) {
        wavelet[lag] = interpolate(sample.samples.trace(row), line.time().position(time + period * (lag - 4) / 8));
      }
      const float norm = std::sqrt(dotProduct(wavelet, wavelet));
      for (int lag = 0; std::isnormal(norm) && lag < lags; ++lag) stack[lag] += wavelet[lag] / norm;
    }
    for (const double value : stack) powers[trial] += value * value;
  }
  const auto best = static_cast<int>(std::ranges::max_element(powers) - powers.begin());
  return best > 0 && best + 1 < trials.count() ? trials.at(best) : arrivals.velocity;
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

double receiverSpacing(const Survey& line) {
  std::vector<double> steps;
  for (const int shot : sampleShots(line, 20)) {
    const std::vector<int>& traces = line.shots()[shot].traces;
    for (size_t i = 1; i < traces.size(); ++i) {
      steps.push_back(line.traces()[traces[i]].receiver.x - line.traces()[traces[i - 1]].receiver.x);
    }
  }
  return steps.empty() ? 0 : median(std::move(steps));
}

void requireChannels(const Survey& line, int count) {
  if (mostChannels(line) >= static_cast<size_t>(count) && receiverSpacing(line) > 0) return;
  throw Error(phrase("%1 has at most %2 traces in a shot, and %3 at different places are needed.", line.name(),
                     mostChannels(line), count));
}

bool hasRepeatedStations(const Survey& line) {
  constexpr double leastRepeats = 4;
  Interval extent = Interval::none();
  for (const TraceGeometry& trace : line.traces()) extent.include(trace.receiver.x);
  const double spacing = receiverSpacing(line);
  return spacing > 0 && line.traceCount() >= leastRepeats * (extent.length() / spacing + 1);
}

void requireRepeatedStations(const Survey& line) {
  if (hasRepeatedStations(line)) return;
  throw Error(phrase("%1 has too few shots into each receiver to tell their effects apart.", line.name()));
}

TraceSample::TraceSample(const Survey& line) {
  const size_t channels = mostChannels(line);
  const size_t stride = (channels + mostSampledChannels - 1) / mostSampledChannels;
  for (const int shot : sampleShots(line, std::max(fewestSampledShots, static_cast<int>(sampledTraces / channels)))) {
    const std::vector<int>& members = line.shots()[shot].traces;
    for (size_t i = shot % stride; i < members.size(); i += stride) traces.push_back(members[i]);
  }
  samples = Section(Sampling(static_cast<int>(traces.size()), 1), line.time(), line.unit());
  constexpr int tracesInATask = 64;
  parallelChunks(samples.traceCount(), tracesInATask, [&](int row) { line.read(traces[row], samples.trace(row)); });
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
  findings.inWater = findings.arrivals && isShotInWater(raw_, findings.arrivals->velocity, findings.period);
  if (findings.inWater)
    findings.arrivals->velocity = stackedVelocity(*findings.arrivals, sample, raw_, findings.period);
  return findings_.emplace(std::move(findings));
}

}  // namespace nipwave
