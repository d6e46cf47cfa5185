// True semblance at every node of a grid, and then of a grid four times finer around the best node.
#include "nipwave/crs/distinct_events.hpp"
#include "nipwave/crs/search.hpp"

namespace nipwave::crs {
namespace {

constexpr int zoom = 4;

/// A single node stands in the middle of the range.
Sampling nodesOver(Interval range, int count) {
  return count == 1 ? Sampling(1, 0, range.centre()) : Sampling(count, range.length() / (count - 1), range.low);
}

class ExhaustiveSearch : public Search {
 public:
  explicit ExhaustiveSearch(const Plan& plan)
      : plan_(plan),
        a_(nodesOver(plan.aRange, plan.options.angles)),
        ratio_(nodesOver({-2, 2}, plan.options.curvatures)),
        logC_(nodesOver({std::log(plan.cRange.low), std::log(plan.cRange.high)}, plan.options.velocities)) {}

  [[nodiscard]] double reach() const override { return Aperture::reach(plan_); }

  [[nodiscard]] Findings find(Aperture& aperture, int /*cmp*/, Progress progress) const override {
    Findings findings{.events = std::vector(plan_.options.events, std::vector<CrsSurface>(plan_.time.count()))};
    for (int sample = plan_.searched.begin; sample < plan_.searched.end; ++sample) {
      const std::vector<Fit> events = distinctEvents(plan_, aperture, peaks(aperture, plan_.time.at(sample), progress));
      for (size_t event = 0; event < events.size(); ++event) findings.events[event][sample] = events[event].surface;
    }
    return findings;
  }

 private:
  /// Indices on the grid's three axes, which may be fractional.
  struct Node {
    double a = 0;
    double ratio = 0;
    double c = 0;
    Fit fit;
  };

  /// The best of `start` and the nodes of a box, which gives the indices on each axis.
  [[nodiscard]] Node bestOf(Aperture& aperture, double t0, const Node& start,
                            const std::array<Sampling, 3>& box) const {
    Node best = start;
    for (int k = 0; k < box[2].count(); ++k) {
      const double c = std::exp(logC_.at(box[2].at(k)));
      for (int j = 0; j < box[1].count(); ++j) {
        for (int i = 0; i < box[0].count(); ++i) {
          const CrsSurface surface = plan_.confined({t0, a_.at(box[0].at(i)), c * ratio_.at(box[1].at(j)), c});
          if (const Measure measure = aperture.measure(surface); measure.semblance > best.fit.measure.semblance) {
            best = {box[0].at(i), box[1].at(j), box[2].at(k), {surface, measure}};
          }
        }
      }
    }
    return best;
  }

  /// The peaks of the best semblance at each angle, the highest first.
  [[nodiscard]] std::vector<Fit> peaks(Aperture& aperture, double t0, Progress progress) const {
    std::vector<Node> byAngle(a_.count());
    for (int i = 0; i < a_.count(); ++i) {
      progress.checkpoint();
      byAngle[i] = bestOf(aperture, t0, {}, {{{1, 1, 1.0 * i}, {ratio_.count(), 1}, {logC_.count(), 1}}});
    }
    const auto semblance = [](const Node& node) { return node.fit.measure.semblance; };
    std::vector<Node> tops;
    for (int i = 0; i < a_.count(); ++i) {
      const double below = i > 0 ? semblance(byAngle[i - 1]) : 0;
      const double above = i + 1 < a_.count() ? semblance(byAngle[i + 1]) : 0;
      if (semblance(byAngle[i]) > below && semblance(byAngle[i]) >= above) tops.push_back(byAngle[i]);
    }
    std::ranges::stable_sort(tops, std::greater(), semblance);
    tops.resize(std::min<size_t>(tops.size(), 2 * plan_.options.events - 1));

    std::vector<Fit> fits;
    for (const Node& top : tops) {
      const auto around = [](double index) { return Sampling(2 * zoom + 1, 1.0 / zoom, index - 1); };
      fits.push_back(bestOf(aperture, t0, top, {around(top.a), around(top.ratio), around(top.c)}).fit);
    }
    return fits;
  }

  const Plan& plan_;
  Sampling a_;
  Sampling ratio_;  ///< b / c, which is K_N / K_NIP
  Sampling logC_;
};

}  // namespace

std::unique_ptr<Search> exhaustiveSearch(const Plan& plan) { return std::make_unique<ExhaustiveSearch>(plan); }

}  // namespace nipwave::crs
