#include "nipwave/anisotropy/estimators.hpp"

#include "nipwave/base/phrase.hpp"

namespace nipwave::vti {
namespace {

/// What rocks allow, for the margin of v_nmo where the picks leave eta open.
constexpr double usualEtaDeviation = 0.15;

/// The paper's: the hyperbola starts at this normalised offset, and the iteration ends at this change of v_nmo.
constexpr double nearestRatio = 0.1;
constexpr double paperTolerance = 1e-4;
constexpr int mostIterations = 200;
/// Eta is the mean over the offsets beyond this share of the largest.
constexpr double farShare = 0.9;

/// The estimators that take v_nmo from the near offsets and then eta from the far ones.
class TwoSteps {
 public:
  TwoSteps(std::span<const TimePick> picks, const Moveout& start, const EtaOptions& options)
      : picks_(picks.begin(), picks.end()),
        iterative_(options.method == Estimator::Iterative),
        factor_(static_cast<MoveoutLaw>(static_cast<int>(MoveoutLaw::B1) + static_cast<int>(options.factor))),
        formula_(options.method) {
    if (iterative_) formula_ = factor_ == MoveoutLaw::B5 ? Estimator::Aleixo18 : Estimator::Aleixo16;
    const auto firstFrom = [&](double offset) {
      return static_cast<int>(std::ranges::lower_bound(picks, offset, {}, &TimePick::offset) - picks.begin());
    };
    const double unit = start.t0 * start.vNmo;
    near_ = {firstFrom(nearestRatio * unit), firstFrom(options.nearRatio * unit)};
    far_ = {firstFrom(farShare * picks.back().offset), static_cast<int>(picks.size())};
  }

  [[nodiscard]] bool hasHyperbola() const {
    if (near_.size() < 3 || picks_[near_.end - 1].offset < 1.2 * picks_[near_.begin].offset) return false;
    const Moveout hyperbola = fitHyperbola(part(near_));
    return hyperbola.t0 > 0 && hyperbola.vNmo > 0;
  }

  /// One pair of values, or one for each iteration until it has settled, has run away, or has had `most`.
  [[nodiscard]] std::vector<Moveout> run(int most, double tolerance) const {
    const Moveout apparent = fitHyperbola(part(near_));
    std::vector<Moveout> steps{withEta(apparent)};
    while (iterative_ && std::ssize(steps) < most && etaLimits.contains(steps.back().eta) &&
           !settled(steps, tolerance)) {
      const double eta = steps.back().eta;
      const double correction = std::sqrt(factorB(factor_, eta) + 1 / (1 + 2 * eta));  // equation 21
      steps.push_back(withEta({apparent.t0, correction * apparent.vNmo}));
    }
    return steps;
  }

  [[nodiscard]] static bool settled(std::span<const Moveout> steps, double tolerance) {
    return steps.size() > 1 && std::abs(steps.back().vNmo / steps[steps.size() - 2].vNmo - 1) < tolerance;
  }

  /// Each pick's margin, carried through so many steps to first order.
  [[nodiscard]] Moveout margins(double pickMargin, int steps) {
    const Moveout result = run(steps, 0).back();
    Moveout squares;
    for (int i = 0; i < std::ssize(picks_); ++i) {
      if ((i < near_.begin || i >= near_.end) && i < far_.begin) continue;
      const double nudge = 1e-7 * result.t0;
      const TimePick kept = picks_[i];
      picks_[i].time += nudge;
      const Moveout moved = run(steps, 0).back();
      picks_[i] = kept;
      for (const auto parameter : {&Moveout::t0, &Moveout::vNmo, &Moveout::eta}) {
        squares.*parameter += std::pow((moved.*parameter - result.*parameter) / nudge * pickMargin, 2) / kept.weight;
      }
    }
    return {std::sqrt(squares.t0), std::sqrt(squares.vNmo), std::sqrt(squares.eta)};
  }

 private:
  [[nodiscard]] std::span<const TimePick> part(IndexRange range) const {
    return std::span(picks_).subspan(range.begin, range.size());
  }

  [[nodiscard]] Moveout withEta(Moveout hyperbola) const {
    double sum = 0;
    double weight = 0;
    for (const TimePick& pick : part(far_)) {
      sum += pick.weight * etaFromTime(formula_, hyperbola.normalised(pick.offset), pick.time / hyperbola.t0);
      weight += pick.weight;
    }
    hyperbola.eta = sum / weight;
    return hyperbola;
  }

  std::vector<TimePick> picks_;
  bool iterative_;
  MoveoutLaw factor_;
  Estimator formula_;
  IndexRange near_;
  IndexRange far_;
};

Verdict verdictOn(const Measure& eta, bool longSpread, const EtaOptions& options) {
  if (!longSpread) return Verdict::ShortSpread;
  if (!(eta.margin <= options.etaMargin)) return Verdict::Uncertain;
  return eta.value > etaLimits.low + 1e-4 && eta.value < etaLimits.high - 1e-4 ? Verdict::Resolved
                                                                               : Verdict::OutOfRange;
}

Estimate fitJointly(std::span<const TimePick> picks, const Moveout& start, bool longSpread, const EtaOptions& options) {
  MoveoutFit fit = fitMoveout(picks, options.moveout, start);
  const Verdict verdict = options.moveout == MoveoutLaw::Hyperbolic
                              ? Verdict::Hyperbolic
                              : verdictOn(fit.measure(&Moveout::eta), longSpread, options);
  if (verdict != Verdict::Resolved) fit = fitMoveout(picks, options.moveout, start, usualEtaDeviation);
  return {Estimator::Joint, verdict, fit.measure(&Moveout::t0), fit.measure(&Moveout::vNmo),
          fit.measure(&Moveout::eta)};
}

Estimate takeTwoSteps(std::span<const TimePick> picks, const Moveout& start, bool longSpread, EtaOptions options) {
  Estimate result{options.method};
  const bool iterates = options.method == Estimator::Iterative && longSpread;
  if (options.method == Estimator::Iterative && !iterates) options.method = Estimator::Aleixo16;
  TwoSteps procedure(picks, start, options);
  if (!procedure.hasHyperbola()) return {result.method, Verdict::NoNearOffsets};
  const std::vector<Moveout> steps = procedure.run(mostIterations, paperTolerance);
  const Moveout& last = steps.back();
  if (iterates) {
    result.iterations = steps;
    if (!TwoSteps::settled(steps, paperTolerance) || !etaLimits.contains(last.eta)) {
      result.verdict = Verdict::Diverged;
      return result;
    }
  }
  const MoveoutFit joint = fitMoveout(picks, MoveoutLaw::Acoustic, start);
  const Moveout margins = procedure.margins(joint.pickMargin, static_cast<int>(steps.size()));
  result.t0 = {last.t0, margins.t0};
  result.vNmo = {last.vNmo, margins.vNmo};
  result.eta = {last.eta, margins.eta};
  // Two steps answer only weakly to eta, so their own margin can be small where the picks leave eta open.
  const double margin = std::max(margins.eta, joint.measure(&Moveout::eta).margin);
  result.verdict = verdictOn({last.eta, margin}, longSpread, options);
  return result;
}

}  // namespace

double etaFromTime(Estimator formula, double x, double time) {
  const double xx = x * x;
  const double residual = 1 + xx - time * time;  // equation 5
  const double y = 1 - residual / xx;            // equation 13
  switch (formula) {
    case Estimator::Alkhalifah: return residual * (1 + xx) / (2 * xx * (xx - residual));
    case Estimator::Aleixo18: return 5 * (1 + xx) * (1 - y) / (20 * y + 10 * xx * y - 18);
    default: return (1 + xx) * (1 - y) / (4 * y + 2 * xx * y - 4);
  }
}

Estimate estimate(std::span<const TimePick> picks, const Moveout& start, const EtaOptions& options) {
  const bool longSpread = start.normalised(picks.back().offset) >= shortestSpread;
  Estimate result = options.method == Estimator::Joint ? fitJointly(picks, start, longSpread, options)
                                                       : takeTwoSteps(picks, start, longSpread, options);
  if (!result.resolved()) result.eta = {};
  return result;
}

std::string keyOf(Verdict verdict) {
  constexpr std::array keys{"resolved", "short-spread",    "uncertain", "out-of-range",
                            "diverged", "no-near-offsets", "hyperbolic"};
  return keys.at(static_cast<size_t>(verdict));
}

std::string explain(Verdict verdict) {
  switch (verdict) {
    case Verdict::ShortSpread:
      return phrase("The spread is too short to resolve eta: that takes offsets of 1.5 times the depth.");
    case Verdict::Uncertain:
      return phrase("The spread is too short to resolve eta at this scatter of the traveltimes.");
    case Verdict::OutOfRange: return phrase("No plausible eta explains this moveout.");
    case Verdict::Diverged: return phrase("The iteration diverged. The joint fit does not need it.");
    case Verdict::NoNearOffsets: return phrase("Too few near offsets for the first of the two steps.");
    case Verdict::Hyperbolic: return phrase("A hyperbola has no eta. Choose another moveout.");
    default: return {};
  }
}

}  // namespace nipwave::vti
