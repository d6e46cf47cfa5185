// The three one-parameter searches of Jäger et al. (2001), as Barros et al. (2013) describe them: c in each CMP gather,
// then a with b = 0, and then b, both in the CMP stack.
#include "nipwave/base/statistics.hpp"
#include "nipwave/crs/search.hpp"

namespace nipwave::crs {
namespace {

/// Between trials, at the aperture's edge, in periods.
constexpr double scanStep = 1.0 / 6;

/// From -largest to largest, with zero among them.
std::vector<double> symmetricTrials(double largest, double step) {
  const auto half = static_cast<int>(std::min(std::ceil(largest / step), 500.0));
  std::vector<double> trials(2 * half + 1);
  for (int i = 1; i <= half; ++i) trials[half - i] = -(trials[half + i] = largest * i / half);
  return trials;
}

/// Sets one parameter of `surface` to the peak of semblance, between the best trial and its neighbours.
void maximise(Aperture& aperture, CrsSurface& surface, double CrsSurface::* parameter, std::span<const double> trials) {
  std::vector<double> semblance(trials.size());
  for (size_t i = 0; i < trials.size(); ++i) {
    surface.*parameter = trials[i];
    semblance[i] = aperture.semblance(surface);
  }
  const size_t best = std::ranges::max_element(semblance) - semblance.begin();
  surface.*parameter = semblance[best] > 0 ? trials[best] : trials[trials.size() / 2];
  if (best == 0 || best + 1 == trials.size()) return;
  const double offset = vertexOffset(semblance[best - 1], semblance[best], semblance[best + 1]);
  surface.*parameter += offset * (trials[best + 1] - trials[best - 1]) / 2;
}

struct CmpStack {
  double midpoint = 0;
  bool live = false;
  std::vector<double> c;
  std::vector<float> padded;
};

class SequentialSearch : public Search {
 public:
  SequentialSearch(const Plan& plan, std::span<const Station> stations)
      : plan_(plan), stations_(stations), padding_(tracePadding(plan)), moveouts_(plan.time.count()) {
    // The later searches read the CMP stack above and below the samples that are asked for.
    const double edge = plan.widestEdge();
    const double spread = (plan.aRange.high + std::sqrt(plan.bRange.high)) * edge + *plan.options.window;
    stacked_ = plan.time.within({std::max(plan.time.at(plan.searched.begin - 2) - spread, plan.time.step() / 2),
                                 plan.time.at(plan.searched.end + 1) + spread});
    for (int sample = stacked_.begin; sample < stacked_.end; ++sample) {
      const double t0 = plan.time.at(sample);
      moveouts_[sample] = plan.moveoutGrid({t0, t0}, scanStep * plan.period);
    }
  }

  [[nodiscard]] double reach() const override { return Aperture::reach(plan_); }
  [[nodiscard]] std::vector<std::string> byproducts() const override { return {"cmp_stack", "curvature_stack"}; }

  [[nodiscard]] double workingBytes(int /*blockCmps*/, int reached) const override {
    double bytes = static_cast<double>(sizeof(double) + sizeof(float)) * reached * (plan_.time.count() + 2 * padding_);
    for (const std::vector<double>& trials : moveouts_) bytes += sizeof(double) * trials.capacity();
    return bytes;
  }

  void prepare(const CmpWindow<Gather>& gathers, IndexRange block, Progress progress) override {
    stacks_.advance(
        neighbourhood(stations_, block, reach()), [&](int cmp) { return cmpSearch(gathers[cmp]); }, progress);
  }

  [[nodiscard]] Findings find(Aperture& /*aperture*/, int cmp, Progress /*progress*/) const override {
    std::vector<TraceView> traces;
    const IndexRange neighbours = neighbourhood(stations_, {cmp, cmp + 1}, reach());
    for (int other = neighbours.begin; other < neighbours.end; ++other) {
      if (stacks_[other].live) traces.push_back({&stacks_[other].padded[padding_], stacks_[other].midpoint, 0});
    }
    Aperture zeroOffset(plan_, traces, stations_[cmp].x);

    const CmpStack& own = stacks_[cmp];
    std::vector<CrsSurface> surfaces(plan_.time.count());
    std::vector<float> curvatureStack(plan_.time.count());
    for (int sample = plan_.searched.begin; sample < plan_.searched.end; ++sample) {
      CrsSurface& surface = surfaces[sample] = {plan_.time.at(sample), 0, 0, own.c[sample]};
      if (const double width = plan_.halfWidth(surface.t0); traces.size() > 1 && width > 0) {
        const double shift = scanStep * plan_.period;
        // No surface bends so much that it is steeper at the edge than any angle that is tried.
        const double curved = std::min(plan_.bRange.high, plan_.aRange.high * surface.t0 / width);
        maximise(zeroOffset, surface, &CrsSurface::a, symmetricTrials(plan_.aRange.high, shift / width));
        maximise(zeroOffset, surface, &CrsSurface::b,
                 symmetricTrials(curved, 2 * surface.t0 * shift / (width * width)));
      }
      zeroOffset.measure(surface);
      curvatureStack[sample] = zeroOffset.stack(0);
    }
    const auto first = own.padded.begin() + padding_;
    return {{std::move(surfaces)}, {}, {std::vector(first, first + plan_.time.count()), std::move(curvatureStack)}};
  }

 private:
  [[nodiscard]] CmpStack cmpSearch(const Gather& gather) const {
    Aperture aperture(plan_, gather);
    CmpStack stack{gather.centroid(), !aperture.empty(), std::vector<double>(plan_.time.count()),
                   std::vector<float>(plan_.time.count() + 2 * padding_)};
    for (int sample = stacked_.begin; sample < stacked_.end; ++sample) {
      CrsSurface surface{plan_.time.at(sample)};
      maximise(aperture, surface, &CrsSurface::c, moveouts_[sample]);
      aperture.measure(surface);
      stack.c[sample] = surface.c;
      stack.padded[padding_ + sample] = aperture.stack(0);
    }
    return stack;
  }

  const Plan& plan_;
  std::span<const Station> stations_;
  int padding_;
  IndexRange stacked_;
  std::vector<std::vector<double>> moveouts_;  ///< the trials of c, by sample
  CmpWindow<CmpStack> stacks_;
};

}  // namespace

std::unique_ptr<Search> sequentialSearch(const Plan& plan, std::span<const Station> stations) {
  return std::make_unique<SequentialSearch>(plan, stations);
}

}  // namespace nipwave::crs
