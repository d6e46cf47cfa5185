#include "nipwave/crs/stack.hpp"

#include <chrono>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/crs/refinement.hpp"
#include "nipwave/crs/search.hpp"

namespace nipwave {
namespace {

using namespace crs;

/// What the samples of a block's own gathers may take; the global search keeps about as much again.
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

/// Of the searches that measure prestack semblance at every trial; zero for those that share work between CMPs.
double trialsPerSample(const CrsOptions& options) {
  if (options.search == CrsSearch::Vfsa) return options.iterations;
  if (options.search != CrsSearch::Exhaustive) return 0;
  return static_cast<double>(options.angles) * options.curvatures * options.velocities;
}

int usualBlockCmps(const Plan& plan) {
  const double cmpBytes = sizeof(float) * static_cast<double>(plan.maxFold) * plan.time.count();
  const double fitting = trialsPerSample(plan.options) > 0 ? 0 : std::min<double>(blockBytes / cmpBytes, mostBlockCmps);
  return std::max({static_cast<int>(fitting), fewestBlockCmps, 2 * threadCount()});
}

/// The line as a whole has traces within the largest offset, but the chosen CDPs and times need not.
void requireTraces(const Plan& plan, const Survey& survey, std::span<const int> cmps) {
  double nearest = Interval::infinity;
  const IndexRange reached = neighbourhood(survey.stations(), {cmps.front(), cmps.back() + 1}, plan.widestEdge());
  for (int cmp = reached.begin; cmp < reached.end; ++cmp) {
    const auto traces = survey.cmpTraces(cmp);
    if (!traces.empty()) nearest = std::min(nearest, std::abs(survey.traces()[traces.front()].offset()));
  }
  double allowed = 0;
  for (int sample = plan.samples.begin; sample < plan.samples.end; ++sample) {
    allowed = std::max(allowed, plan.maxOffset.at(plan.time.at(sample)));
  }
  const char* unit = symbol(survey.unit());
  if (std::isinf(nearest)) {
    throw Error(phrase("%1: the CDPs (--cdp) have no trace within the midpoint aperture (--midpoint-aperture).",
                       survey.name()));
  }
  if (allowed * offsetTolerance < nearest) {
    throw Error(
        phrase("%1: the largest offset (--%2) of %3 %4 leaves no trace at the chosen CDPs and times. Their "
               "nearest offset is %5 %4.",
               survey.name(), plan.options.maxOffsetByTime.empty() ? "max-offset" : "max-offset-by-time", allowed, unit,
               nearest));
  }
  const double latest = plan.time.at(plan.samples.end - 1);
  if (latest <= 0 || plan.cRange.low * nearest * nearest / 4 >= plan.muteRatio * latest * latest) {
    throw Error(
        phrase("%1: the stretch mute (--stretch) leaves no trace up to %2 s, where the nearest offset is %3 %4. "
               "Raise it or the highest velocity (--vmax), or choose later times (--time).",
               survey.name(), latest, nearest, unit));
  }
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
      fits.push_back({levelled(surfaces[sample], aperture.ground(), line.v0), measure});
      const float weight = findings.trust.empty() ? fade : fade * findings.trust[sample];
      const int end = std::min(sample + plan.blend + 1, plan.samples.end);
      for (int i = std::max(sample - plan.blend, plan.samples.begin); i < end; ++i) {
        stack[i] += weight * static_cast<float>(plan.blend + 1 - std::abs(i - sample)) * aperture.stack(i - sample);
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
  State(Survey line, const CrsOptions& options)
      : survey(std::move(line)),
        plan(options, survey),
        search(searchFor(plan, survey.stations())),
        blockCmps(usualBlockCmps(plan)) {
    // CDP numbers need not ascend along the line.
    for (int cmp = 0; cmp < survey.cmpCount(); ++cmp) {
      if (options.cdp && !options.cdp->contains(survey.stations()[cmp].cdp)) continue;
      cmps.push_back(cmp);
      stations.push_back(survey.stations()[cmp]);
    }
    requireTraces(plan, survey, cmps);
  }

  void stackBlock(IndexRange block, StackedLine& line, int firstTrace, Progress progress) {
    const double prepared = trialsPerSample(plan.options) > 0 ? 0.05 : 0.6;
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
  const Plan& plan = state_->plan;
  if (!options.v0) {
    progress.warn(
        phrase("No surface velocity (--v0) was given, so %1 %2 is assumed. Angles and curvatures depend on it.",
               *plan.options.v0, symbol(Quantity::Velocity, survey.unit())));
  }
  if (survey.cmpCount() > 1 && plan.widestEdge() <= plan.spacing) {
    progress.warn(
        phrase("The midpoint aperture (--midpoint-aperture) of %1 %2 holds no neighbouring CMP, as they are "
               "%3 %2 apart. The result is a CMP stack, without angles or K_N.",
               plan.midpointAperture.largest(), symbol(survey.unit()), plan.spacing));
  }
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
  const double perThread =
      Aperture::bytes(plan) + static_cast<double>(sizeof(CrsSurface)) * (plan.options.events + 1) * plan.time.count();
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

StackedLine crsPreview(const Survey& survey, CrsOptions options, Interval x, Interval times, Progress progress) {
  constexpr double tracesPerThread = 3e9;
  options.cdp.reset();
  options.time = times;
  const Plan plan(options, survey);
  IndexRange cmps{nearestStation(survey.stations(), x.low), nearestStation(survey.stations(), x.high) + 1};
  const double perCmp = trialsPerSample(options) * plan.searched.size() * plan.mostCmps * plan.maxFold;
  if (perCmp * cmps.size() > tracesPerThread * threadCount()) {
    const int count = std::min(cmps.size(), threadCount() * std::max(1, static_cast<int>(tracesPerThread / perCmp)));
    cmps.begin += (cmps.size() - count) / 2;
    cmps.end = cmps.begin + count;
  }
  return CrsStacker(survey, plan.options).stack(cmps, progress);
}

}  // namespace nipwave
