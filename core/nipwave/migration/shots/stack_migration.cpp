#include "nipwave/migration/shots/stack_migration.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/resources.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/migration/shots/facet_stack.hpp"

namespace nipwave {
namespace {

using shots::Facets;

/// Halfway between a mean, which leaves a focused scatterer as faint as its tails, and a sum, which turns every jitter
/// of the angle into a stripe.
constexpr float stackFocusing = 0.5F;

/// The coherence of the strong events, against which the others are weighed.
double strongCoherence(const Section& coherence) {
  constexpr size_t sampled = 100'000;
  const auto all = coherence.values();
  std::vector<double> some;
  for (size_t i = 0; i < all.size(); i += all.size() / sampled + 1) {
    if (all[i] > 0) some.push_back(all[i]);
  }
  return some.empty() ? 1 : quantile(some, 0.98);
}

/// With a = 2 sin(beta) / v0 and c = 4 / v_nmo^2, the diffraction t^2 = (t0 + a m)^2 + c m^2 has its apex at
/// m = -t0 a / (a^2 + c), and the migration velocity is 2 / sqrt(a^2 + c).
void moveToApex(Facets& facets, int k, double time, double a, double c) {
  const double sum = a * a + c;
  const double cosine = std::sqrt(c / sum);
  facets[Facets::X][k] = -time * a / sum;
  facets[Facets::Time][k] = time * cosine;
  facets[Facets::DipX][k] = a / cosine;
  facets[Facets::SlownessSquared][k] = sum / 4;
}

shots::MappedTrace mapStackTrace(const StackedLine& line, const AttributeSections& event, int i, double strong,
                                 SampleCounts& counts) {
  const Sampling& time = line.stack.vertical();
  shots::MappedTrace trace{.receiver = {line.stack.x(i)}, .amplitudes = line.stack.trace(i)};
  trace.facets.resize(time.count());
  for (int k = 0; k < time.count(); ++k) {
    const double coherence = event.coherence.empty() ? 1 : event.coherence(i, k) / strong;
    const double beta = radians(event.beta(i, k));
    const double c = event.vNmo.empty() ? 2 * time.at(k) * std::pow(std::cos(beta), 2) * event.kNip(i, k) / line.v0
                                        : 4 / std::pow(event.vNmo(i, k), 2);
    if (!(coherence > 0) || c == 0 || !std::isfinite(c)) {
      ++counts.incoherent;
    } else if (c < 0) {
      ++counts.noRealSolution;
    } else {
      ++counts.imaged;
      const double squared = coherence * coherence;
      moveToApex(trace.facets, k, time.at(k), 2 * std::sin(beta) / line.v0, c);
      trace.facets[Facets::Weight][k] = 1.1 * squared / (squared + 0.1);
    }
  }
  return trace;
}

bool canBeMapped(const AttributeSections& event) {
  return !event.beta.empty() && !(event.vNmo.empty() && event.kNip.empty());
}

}  // namespace

bool hasMigrationAttributes(const StackedLine& line) {
  return !line.stack.empty() && line.v0 > 0 && !line.events.empty() && canBeMapped(line.events.front());
}

TimeImage migrateStack(const StackedLine& line, std::optional<Sampling> x, Progress progress) {
  if (!hasMigrationAttributes(line)) {
    throw Error(
        phrase("The stack lacks the attributes to migrate it by: beta, K_NIP or v_nmo, and the v0 they refer "
               "to. Make a CRS stack of the line first."));
  }
  const Section& stack = line.stack;
  const double spacing = stack.spacing();
  if (!x) x = Sampling::covering({stack.x(0), stack.x(stack.traceCount() - 1) + spacing / 2}, spacing);
  static_cast<void>(MemoryBudget().spareAfter(shots::FacetStack::bytes(*x, {}, stack.vertical())));
  shots::FacetStack sums(*x, {}, stack.vertical());
  const double strong = strongCoherence(line.events.front().coherence);

  constexpr int batchTraces = 256;
  SampleCounts counts;
  for (int first = 0; first < stack.traceCount(); first += batchTraces) {
    progress.report(static_cast<double>(first) / stack.traceCount());
    shots::MappedShot batch;
    for (const AttributeSections& event : line.events) {
      if (!canBeMapped(event)) continue;
      // Conflicting dips map the same samples again, and are not counted twice.
      SampleCounts& counted = &event == &line.events.front() ? counts : batch.samples;
      for (int i = first; i < std::min(first + batchTraces, stack.traceCount()); ++i) {
        batch.traces.push_back(mapStackTrace(line, event, i, strong, counted));
        batch.traces.back().footprintX = spacing;
      }
    }
    sums.add({&batch});
  }
  TimeImage result = sums.image(stack.stations(), stack.unit(), stackFocusing);
  result.samples = counts;
  result.settings = {{"x", toSettings(ShotOptions{.x = x}).at("x")}};
  progress.report(1);
  return result;
}

}  // namespace nipwave
