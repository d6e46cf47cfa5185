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

int usualBlockCmps(const Plan& plan) {
  const double cmpBytes = sizeof(float) * static_cast<double>(plan.maxFold) * plan.time.count();
  const bool slow = plan.options.search == CrsSearch::Vfsa || plan.options.search == CrsSearch::Exhaustive;
  const double fitting = slow ? 0 : std::min<double>(blockBytes / cmpBytes, mostBlockCmps);
  return std::max({static_cast<int>(fitting), fewestBlockCmps, 2 * threadCount()});
}

/// Ascending CMPs as blocks of neighbours, of about equal size.
std::vector<IndexRange> blocksOf(std::span<const int> cmps, int most) {
  std::vector<IndexRange> blocks;
  while (!cmps.empty()) {
    std::int64_t run = 1;
    while (run < std::ssize(cmps) && cmps[run] == cmps[0] + run) ++run;
    const std::int64_t count = (run + most - 1) / most;
    for (int i = 0; i < count; ++i) blocks.push_back({cmps[run * i / count], cmps[run * (i + 1) / count - 1] + 1});
    cmps = cmps.subspan(run);
  }
  return blocks;
}

StackedLine blankLine(const Plan& plan, std::span<const Station> stations, LengthUnit unit, const Search& search) {
  StackedLine line{.stack = Section({stations.begin(), stations.end()}, plan.time, unit),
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

struct CrsStacker::State {
  State(const Survey& line, const CrsOptions& options)
      : survey(line),
        plan(options, survey),
        search(searchFor(plan, survey.stations())),
        blockCmps(usualBlockCmps(plan)) {
    // CDP numbers need not ascend along the line.
    for (int cmp = 0; cmp < survey.cmpCount(); ++cmp) {
      if (options.cdp && !options.cdp->contains(survey.stations()[cmp].cdp)) continue;
      cmps.push_back(cmp);
      stations.push_back(survey.stations()[cmp]);
    }
  }

  void stackBlock(IndexRange block, StackedLine& line, int firstTrace, Progress progress) {
    const bool shares = plan.options.search == CrsSearch::Global || plan.options.search == CrsSearch::Sequential;
    const double prepared = shares ? 0.6 : 0.05;
    gathers.advance(
        neighbourhood(survey.stations(), block, search->reach()), [&](int cmp) { return Gather(survey, cmp, plan); },
        progress.part(0, 0.05));
    search->prepare(gathers, block, progress.part(0.05, prepared));
    parallelFor(
        block.size(),
        [&](int i) {
          Aperture aperture(plan, gathers, survey.stations(), block.begin + i);
          if (aperture.empty()) return;
          const Findings findings = search->find(aperture, block.begin + i, progress);
          stackTrace(plan, aperture, findings, line, firstTrace + i);
          storeByproducts(plan, *search, findings, line, firstTrace + i);
        },
        progress.part(prepared, 1));
  }

  Survey survey;
  Plan plan;
  std::unique_ptr<Search> search;
  int blockCmps;
  std::vector<int> cmps;  ///< for each trace of the result
  std::vector<Station> stations;
  CmpWindow<Gather> gathers;
};

CrsStacker::CrsStacker(const Survey& survey, const CrsOptions& options, Progress progress)
    : state_(std::make_unique<State>(survey, options)) {
  if (options.v0) return;
  progress.warn(phrase("No surface velocity (--v0) was given, so %1 %2 is assumed. Angles and curvatures depend on it.",
                       *state_->plan.options.v0, symbol(Quantity::Velocity, survey.unit())));
}

CrsStacker::~CrsStacker() = default;

const std::vector<Station>& CrsStacker::stations() const { return state_->stations; }

Settings CrsStacker::settings() const { return toSettings(state_->plan.options); }

double CrsStacker::workingBytes(int blockCmps) const {
  const Plan& plan = state_->plan;
  const auto& all = state_->survey.stations();
  int cmps = 0;
  for (int first = 0; first < std::ssize(all); ++first) {
    const IndexRange block{first, std::min<int>(first + blockCmps, all.size())};
    cmps = std::max(cmps, neighbourhood(all, block, state_->search->reach()).size());
  }
  const double traceBytes = sizeof(float) * (plan.time.count() + 2.0 * tracePadding(plan));
  const double perThread = 100.0 * plan.mostCmps * plan.maxFold +
                           static_cast<double>(sizeof(CrsSurface)) * (plan.options.events + 1) * plan.time.count();
  return traceBytes * cmps * plan.maxFold + threadCount() * perThread + state_->search->workingBytes(blockCmps, cmps);
}

void CrsStacker::limitBlocks(int mostCmps) {
  state_->blockCmps = std::clamp(mostCmps, 1, usualBlockCmps(state_->plan));
}

StackedLine CrsStacker::stack(IndexRange traces, Progress progress, const BlockListener& onBlock) {
  const auto start = std::chrono::steady_clock::now();
  StackedLine line = blankLine(state_->plan, std::span(state_->stations).subspan(traces.begin, traces.size()),
                               state_->survey.unit(), *state_->search);
  const double total = traces.size();
  int done = 0;
  for (const IndexRange block :
       blocksOf(std::span(state_->cmps).subspan(traces.begin, traces.size()), state_->blockCmps)) {
    state_->stackBlock(block, line, done, progress.part(done / total, (done + block.size()) / total));
    line.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    if (onBlock) onBlock(line, {done, done + block.size()});
    done += block.size();
  }
  return line;
}

StackedLine crsStack(const Survey& survey, const CrsOptions& options, Progress progress, const BlockListener& onBlock) {
  CrsStacker stacker(survey, options, progress);
  return stacker.stack({0, static_cast<int>(stacker.stations().size())}, progress, onBlock);
}

}  // namespace nipwave
