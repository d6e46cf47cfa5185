// Very fast simulated annealing (Ingber, 1989) of the true semblance, on its own at every sample.
#include <random>

#include "nipwave/crs/search.hpp"

namespace nipwave::crs {
namespace {

/// Each parameter scaled to run from 0 to 1.
using Model = std::array<double, 3>;

/// The share of the trials that are drawn evenly, to find a slope to start on.
constexpr double exploration = 0.3;
/// The temperature at the end, which is the finest step as a share of each range.
constexpr double finalTemperature = 1e-4;
/// At temperature 1, a loss of this share of the semblance is accepted once in e times.
constexpr double tolerance = 1;

class Annealing {
 public:
  Annealing(const Plan& plan, Aperture& aperture, int cdp, int sample)
      : plan_(plan), aperture_(aperture), t0_(plan.time.at(sample)) {
    std::seed_seq seeds{plan.options.randomSeed, cdp, sample};
    random_.seed(seeds);
  }

  CrsSurface run(std::span<const double> temperatures) {
    Model current{};
    Model best{};
    double semblance = -1;
    double highest = -1;
    for (const double temperature : temperatures) {
      const bool exploring = temperature >= 1;
      const Model trial = exploring ? Model{uniform(), uniform(), uniform()} : neighbour(current, temperature);
      const double found = aperture_.semblance(surface(trial));
      if (found > semblance ||
          (!exploring && semblance - found < -tolerance * temperature * semblance * std::log(uniform()))) {
        current = trial;
        semblance = found;
      }
      if (found > highest) {
        best = trial;
        highest = found;
      }
    }
    return surface(best);
  }

 private:
  /// Strictly between 0 and 1, and the same with every standard library.
  double uniform() { return static_cast<double>(random_()) / std::minstd_rand::modulus; }

  /// Ingber's steps are spread evenly over the orders of magnitude from the temperature up to the whole range.
  Model neighbour(Model model, double temperature) {
    const double orders = std::log1p(1 / temperature);
    for (double& value : model) {
      double moved = -1;
      while (moved < 0 || moved > 1) {
        const double u = 2 * uniform() - 1;
        moved = value + std::copysign(temperature * (std::exp(orders * std::abs(u)) - 1), u);
      }
      value = moved;
    }
    return model;
  }

  [[nodiscard]] CrsSurface surface(const Model& model) const {
    // Slowness and the ratio K_N / K_NIP: both ranges are then about equally easy to resolve throughout.
    const double c = std::pow(std::lerp(std::sqrt(plan_.cRange.low), std::sqrt(plan_.cRange.high), model[2]), 2);
    const double ratio = 2 * model[1] - 1;
    return plan_.confined(
        {t0_, std::lerp(plan_.aRange.low, plan_.aRange.high, model[0]), 4 * c * ratio * std::abs(ratio), c});
  }

  const Plan& plan_;
  Aperture& aperture_;
  double t0_;
  std::minstd_rand random_;
};

class AnnealingSearch : public Search {
 public:
  AnnealingSearch(const Plan& plan, std::span<const Station> stations)
      : plan_(plan), stations_(stations), temperatures_(plan.options.iterations, 1.0) {
    const auto cooling = std::span(temperatures_).subspan(static_cast<size_t>(exploration * plan.options.iterations));
    for (size_t k = 0; k < cooling.size(); ++k) {
      cooling[k] = std::pow(finalTemperature, std::cbrt(static_cast<double>(k + 1) / std::ssize(cooling)));
    }
  }

  [[nodiscard]] double reach() const override { return Aperture::reach(plan_); }

  [[nodiscard]] Findings find(Aperture& aperture, int cmp, Progress progress) const override {
    std::vector<CrsSurface> surfaces(plan_.time.count());
    for (int sample = plan_.searched.begin; sample < plan_.searched.end; ++sample) {
      progress.checkpoint();
      surfaces[sample] = Annealing(plan_, aperture, stations_[cmp].cdp, sample).run(temperatures_);
    }
    return {.events = {std::move(surfaces)}};
  }

 private:
  const Plan& plan_;
  std::span<const Station> stations_;
  std::vector<double> temperatures_;  ///< for each trial
};

}  // namespace

std::unique_ptr<Search> annealingSearch(const Plan& plan, std::span<const Station> stations) {
  return std::make_unique<AnnealingSearch>(plan, stations);
}

}  // namespace nipwave::crs
