#include "nipwave/seismic/trace_attributes.hpp"

#include "nipwave/base/parallel.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

using Analytic = std::vector<std::complex<float>>;

Analytic analyticTrace(std::span<const float> trace) {
  const std::vector<float> quadrature = hilbert(trace);
  Analytic analytic(trace.size());
  for (size_t i = 0; i < trace.size(); ++i) analytic[i] = {trace[i], quadrature[i]};
  return analytic;
}

Section fromAnalytic(const Section& section, const std::function<float(const Analytic&, int sample)>& value) {
  Section result = section.blank();
  parallelFor(section.traceCount(), [&](int trace) {
    const Analytic analytic = analyticTrace(section.trace(trace));
    for (int sample = 0; sample < section.sampleCount(); ++sample) result(trace, sample) = value(analytic, sample);
  });
  return result;
}

/// In place: the sum over `reach` samples to either side.
template <typename Value>
void sumAround(std::span<Value> values, int reach) {
  const int count = static_cast<int>(values.size());
  const std::vector<Value> given(values.begin(), values.end());
  for (int i = 0; i < count; ++i) {
    values[i] = {};
    for (int k = std::max(i - reach, 0); k <= std::min(i + reach, count - 1); ++k) values[i] += given[k];
  }
}

double samplesPerPeriod(const Section& section) { return 1 / (dominantFrequency(section) * section.vertical().step()); }

/// The dip of the events in samples a trace, from the turn of the phase across traces and down them. A fault disturbs
/// only a few traces, so over many it leaves the dip as it is.
Section eventDips(const Section& section, int traces, int samples) {
  const int count = section.sampleCount();
  std::vector<Analytic> analytic(section.traceCount()), across(analytic), down(analytic);
  parallelFor(section.traceCount(), [&](int trace) { analytic[trace] = analyticTrace(section.trace(trace)); });
  parallelFor(section.traceCount(), [&](int trace) {
    const Analytic &here = analytic[trace], &next = analytic[std::min(trace + 1, section.traceCount() - 1)];
    across[trace] = down[trace] = Analytic(count);
    for (int i = 0; i + 1 < count; ++i) {
      across[trace][i] = here[i] * std::conj(next[i]);
      down[trace][i] = here[i + 1] * std::conj(here[i]);
    }
    sumAround(std::span(across[trace]), samples);
    sumAround(std::span(down[trace]), samples);
  });
  Section dips = section.blank();
  parallelFor(section.traceCount(), [&](int trace) {
    Analytic sideways(count), downwards(count);
    for (int other = std::max(trace - traces, 0); other <= std::min(trace + traces, section.traceCount() - 1);
         ++other) {
      std::ranges::transform(sideways, across[other], sideways.begin(), std::plus());
      std::ranges::transform(downwards, down[other], downwards.begin(), std::plus());
    }
    for (int i = 0; i < count; ++i)
      dips(trace, i) = std::arg(downwards[i]) > 0.01F ? std::arg(sideways[i]) / std::arg(downwards[i]) : 0;
  });
  return dips;
}

}  // namespace

Section envelopeOf(const Section& section) {
  return fromAnalytic(section, [](const Analytic& trace, int sample) { return std::abs(trace[sample]); });
}

Section instantaneousPhase(const Section& section) {
  return fromAnalytic(
      section, [](const Analytic& trace, int sample) { return static_cast<float>(degrees(std::arg(trace[sample]))); });
}

Section instantaneousFrequency(const Section& section) {
  return fromAnalytic(section, [&](const Analytic& trace, int sample) {
    std::complex<float> turn;
    for (int i = std::max(sample - 2, 0); i < std::min(sample + 2, section.sampleCount() - 1); ++i)
      turn += trace[i + 1] * std::conj(trace[i]);
    return static_cast<float>(std::arg(turn) / (2 * std::numbers::pi * section.vertical().step()));
  });
}

SideBySide compareSides(const Section& section, Progress progress) {
  // A migrated edge is a few traces wide, so the nearest traces tell little.
  constexpr int nearest = 2;
  constexpr int farthest = 6;
  const Section dips = eventDips(section, 5 * farthest, static_cast<int>(samplesPerPeriod(section)));
  SideBySide sides{section.blank(), section.blank()};
  const auto compare = [&](int trace) {
    // With fewer traces to a side, noise would look like a break.
    if (trace < farthest || trace + farthest >= section.traceCount()) return;
    for (int sample = 0; sample < section.sampleCount(); ++sample) {
      float left = 0, right = 0;
      for (int k = nearest; k <= farthest; ++k) {
        left += interpolate(section.trace(trace - k), sample - k * dips(trace, sample));
        right += interpolate(section.trace(trace + k), sample + k * dips(trace, sample));
      }
      sides.agreeing(trace, sample) = 2 * left * right;
      sides.total(trace, sample) = left * left + right * right;
    }
  };
  parallelFor(section.traceCount(), compare, progress);
  return sides;
}

Section similarityOf(const Section& section, Progress progress) {
  SideBySide sides = compareSides(section, progress);
  const int reach = std::max(static_cast<int>(samplesPerPeriod(section) / 2), 1);
  parallelFor(section.traceCount(), [&](int trace) {
    const auto agreeing = sides.agreeing.trace(trace), total = sides.total.trace(trace);
    sumAround(agreeing, reach);
    sumAround(total, reach);
    for (size_t i = 0; i < total.size(); ++i)
      agreeing[i] = total[i] > 0 ? std::clamp(agreeing[i] / total[i], 0.0F, 1.0F) : 1;
  });
  return std::move(sides.agreeing);
}

}  // namespace nipwave
