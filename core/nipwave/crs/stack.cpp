#include "nipwave/crs/stack.hpp"

#include <chrono>

#include "nipwave/base/phrase.hpp"
#include "nipwave/crs/refinement.hpp"
#include "nipwave/crs/search.hpp"

namespace nipwave {
namespace {

using namespace crs;

/// What the samples of a block's own gathers may take; the global search keeps twice as much again.
constexpr double blockBytes = 32e6;
constexpr int mostBlockCmps = 96;
constexpr int fewestBlockCmps = 8;

std::unique_ptr<Search> searchFor(const Plan& plan, std::span<const Station> stations) {
  switch (plan.options.search) {
    case CrsSearch::Sequential: return sequentialSearch(plan, stations);
    case CrsSearch::Vfsa: return annealingSearch(plan, stations);
    case CrsSearch::Exhaustive: return exhaustiveSearch(plan);
    case CrsSearch::Global: break;
  }
  return globalSearch(plan, stations);
}

/// The CMPs whose CDP numbers are asked for, as blocks of neighbours. Numbers need not ascend along the line.
std::vector<IndexRange> blocksOf(const Survey& survey, const CrsOptions& options) {
  const double cmpBytes = sizeof(float) * static_cast<double>(survey.maxFold()) * survey.time().count();
  const bool slow = options.search == CrsSearch::Vfsa || options.search == CrsSearch::Exhaustive;
  const double fitting = slow ? 0 : std::min<double>(blockBytes / cmpBytes, mostBlockCmps);
  const int most = std::max({static_cast<int>(fitting), fewestBlockCmps, 2 * threadCount()});

  const auto asked = [&](int cmp) { return !options.cdp || options.cdp->contains(survey.stations()[cmp].cdp); };
  std::vector<IndexRange> blocks;
  for (int first = 0, end = 0; first < survey.cmpCount(); first = end + 1) {
    for (end = first; end < survey.cmpCount() && asked(end);) ++end;
    const std::int64_t run = end - first;
    const std::int64_t count = (run + most - 1) / most;
    for (int i = 0; i < count; ++i) {
      blocks.push_back({first + static_cast<int>(run * i / count), first + static_cast<int>(run * (i + 1) / count)});
    }
  }
  return blocks;
}

StackedLine blankLine(const Survey& survey, const Plan& plan, std::span<const IndexRange> blocks,
                      const Search& search) {
  std::vector<Station> stations;
  for (const IndexRange block : blocks) {
    stations.insert(stations.end(), survey.stations().begin() + block.begin, survey.stations().begin() + block.end);
  }
  StackedLine line{.stack = Section(std::move(stations), survey.time(), survey.unit()),
                   .v0 = *plan.options.v0,
                   .settings = toSettings(plan.options)};
  const Section& grid = line.stack;
  for (int event = 0; event < plan.options.events; ++event) {
    line.events.push_back({grid.blank(), grid.blank(), grid.blank(), grid.blank(), grid.blank()});
  }
  for (const std::string& name : search.byproducts()) line.byproducts[name] = grid.blank();
  return line;
}

void storeAttributes(AttributeSections& sections, int trace, int sample, const Fit& fit, double v0) {
  sections.coherence(trace, sample) = fit.measure.semblance;
  sections.beta(trace, sample) = fit.surface.beta(v0);
  sections.kNip(trace, sample) = fit.surface.kNip(v0);
  sections.kN(trace, sample) = fit.surface.kN(v0);
  sections.vNmo(trace, sample) = fit.surface.vNmo();
}

/// Stacks along the surfaces. Each gives the stack over a whole window, and those of neighbouring samples are
/// cross-faded: where the search jumps from one surface to another, the trace does not.
void stackTrace(const Plan& plan, Aperture& aperture, const Findings& findings, StackedLine& line, int trace) {
  const std::span<float> stack = line.stack.trace(trace);
  const float fade = 1 / plan.gain / static_cast<float>((plan.blend + 1) * (plan.blend + 1));
  std::vector<Fit> fits;
  for (int sample = plan.searched.begin; sample < plan.searched.end; ++sample) {
    fits.clear();
    for (const std::vector<CrsSurface>& surfaces : findings.events) {
      if (surfaces[sample].c == 0) continue;
      const Measure measure = aperture.measure(surfaces[sample]);
      if (measure.power < silence * silence) continue;
      fits.push_back({surfaces[sample], measure});
      const int end = std::min(sample + plan.blend + 1, plan.samples.end);
      for (int i = std::max(sample - plan.blend, plan.samples.begin); i < end; ++i) {
        stack[i] += fade * static_cast<float>(plan.blend + 1 - std::abs(i - sample)) * aperture.stack(i - sample);
      }
    }
    if (sample < plan.samples.begin || sample >= plan.samples.end) continue;
    std::ranges::sort(fits, std::greater(), [](const Fit& fit) { return fit.measure.semblance; });
    for (size_t event = 0; event < fits.size(); ++event) {
      storeAttributes(line.events[event], trace, sample, fits[event], line.v0);
    }
  }
}

void storeByproducts(const Plan& plan, const Search& search, const Findings& findings, StackedLine& line, int trace) {
  const std::vector<std::string> names = search.byproducts();
  for (size_t i = 0; i < names.size(); ++i) {
    Section& section = line.byproducts.at(names[i]);
    for (int sample = plan.samples.begin; sample < plan.samples.end; ++sample) {
      section(trace, sample) = findings.byproducts[i][sample] / plan.gain;
    }
  }
}

}  // namespace

StackedLine crsStack(const Survey& survey, const CrsOptions& options, Progress progress, const BlockListener& onBlock) {
  const auto start = std::chrono::steady_clock::now();
  const Plan plan(options, survey);
  if (!options.v0) {
    progress.warn(
        phrase("No surface velocity (--v0) was given, so %1 %2 is assumed. Angles and curvatures depend on it.",
               *plan.options.v0, symbol(Quantity::Velocity, survey.unit())));
  }
  const std::unique_ptr<Search> search = searchFor(plan, survey.stations());
  const std::vector<IndexRange> blocks = blocksOf(survey, plan.options);
  StackedLine line = blankLine(survey, plan, blocks, *search);
  const double shared = options.search == CrsSearch::Global || options.search == CrsSearch::Sequential ? 0.6 : 0.05;

  CmpWindow<Gather> gathers;
  int done = 0;
  for (const IndexRange block : blocks) {
    const double total = line.stack.traceCount();
    const Progress stage = progress.part(done / total, (done + block.size()) / total);
    gathers.advance(
        neighbourhood(survey.stations(), block, search->reach()), [&](int cmp) { return Gather(survey, cmp, plan); },
        stage.part(0, 0.05));
    search->prepare(gathers, block, stage.part(0.05, shared));
    parallelFor(
        block.size(),
        [&](int i) {
          Aperture aperture(plan, gathers, survey.stations(), block.begin + i);
          if (aperture.empty()) return;
          const Findings findings = search->find(aperture, block.begin + i, progress);
          stackTrace(plan, aperture, findings, line, done + i);
          storeByproducts(plan, *search, findings, line, done + i);
        },
        stage.part(shared, 1));
    line.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    if (onBlock) onBlock(line, {done, done + block.size()});
    done += block.size();
  }
  return line;
}

}  // namespace nipwave
