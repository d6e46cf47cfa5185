#include "nipwave/horizons/smoothing.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

using Field = double Pick::*;

/// A curve that may hold wild values, and the departure from its trend below which none is called wild.
struct Watched {
  Field field;
  double tolerance;
  double relativeTolerance;
};

// K_N is left out: it truly diverges at a cusp.
constexpr std::array<Watched, 3> watchedCurves{{{&Pick::t0, 0.006, 0}, {&Pick::beta, 2, 0}, {&Pick::kNip, 0, 0.06}}};

struct WildValue {
  int index;
  double trend;
};

/// What the nearest six picks of the run say of one pick, by Siegel's repeated-median line: the value there, and how
/// far they themselves scatter about the line.
std::pair<double, double> neighbourTrend(std::span<const Pick> run, int index, Field field) {
  constexpr int window = 7;
  const int count = static_cast<int>(run.size()),
            first = std::clamp(index - window / 2, 0, std::max(count - window, 0));
  std::vector<std::pair<double, double>> points;
  for (int i = first; i < std::min(count, first + window); ++i)
    if (i != index && !std::isnan(run[i].*field)) points.emplace_back(run[i].x - run[index].x, run[i].*field);
  if (points.size() < 4) return {absent, absent};

  std::vector<double> slopes, values;
  for (const auto& [x, value] : points) {
    values.clear();
    for (const auto& [otherX, other] : points)
      if (otherX != x) values.push_back((other - value) / (otherX - x));
    slopes.push_back(median(values));
  }
  const double slope = median(slopes);
  values.clear();
  for (const auto& [x, value] : points) values.push_back(value - slope * x);
  return {median(values), robustDeviation(values)};
}

std::vector<WildValue> wildValues(std::span<const Pick> picks, std::span<const IndexRange> runs, const Watched& curve) {
  std::vector<double> departures(picks.size()), scatter(picks.size());
  for (const IndexRange run : runs) {
    for (int i = run.begin; i < run.end; ++i) {
      const auto [trend, spread] = neighbourTrend(picks.subspan(run.begin, run.size()), i - run.begin, curve.field);
      departures[i] = picks[i].*curve.field - trend;
      // A trend that is extrapolated says less, and the curves bend sharply towards a cusp.
      scatter[i] = i == run.begin || i == run.end - 1 ? 3 * spread : spread;
    }
  }
  const double noise = robustDeviation(departures);
  std::vector<WildValue> wild;
  for (int i = 0; i < std::ssize(picks); ++i) {
    const double trend = picks[i].*curve.field - departures[i];
    const double least = curve.tolerance + curve.relativeTolerance * std::abs(trend);
    if (std::abs(departures[i]) > std::max({least, 4.5 * noise, 4.5 * scatter[i]})) wild.push_back({i, trend});
  }
  return wild;
}

/// The weights that give, at the middle one of five picks, the value of their least-squares parabola in x.
std::array<double, 5> parabolaWeights(std::span<const Pick> five) {
  std::array<double, 5> u{}, moments{}, weights{};
  for (int i = 0; i < 5; ++i) {
    u[i] = (five[i].x - five[2].x) / (five[4].x - five[0].x);
    double power = 1;
    for (double& moment : moments) moment += std::exchange(power, power * u[i]);
  }
  const auto [m0, m1, m2, m3, m4] = moments;
  const double c0 = m2 * m4 - m3 * m3, c1 = m2 * m3 - m1 * m4, c2 = m1 * m3 - m2 * m2;
  for (int i = 0; i < 5; ++i) weights[i] = (c0 + c1 * u[i] + c2 * u[i] * u[i]) / (c0 * m0 + c1 * m1 + c2 * m2);
  return weights;
}

void smoothOnce(std::span<Pick> run) {
  const std::vector<Pick> before(run.begin(), run.end());
  for (int i = 2; i + 2 < std::ssize(run); ++i) {
    const auto five = std::span(before).subspan(i - 2, 5);
    const auto weights = parabolaWeights(five);
    for (const Field field : {&Pick::t0, &Pick::beta, &Pick::kNip, &Pick::kN}) {
      double fitted = 0;
      for (int k = 0; k < 5; ++k) fitted += weights[k] * five[k].*field;
      if (std::isfinite(fitted)) run[i].*field = fitted;
    }
  }
}

}  // namespace

std::vector<IndexRange> smoothRuns(std::span<const Pick> inOrder) {
  const int count = static_cast<int>(inOrder.size());
  const auto step = [&](int i) { return i > 0 && i < count ? inOrder[i].x - inOrder[i - 1].x : absent; };
  const auto sameBranch = [&](int i) { return i > 0 && i < count && inOrder[i].branch == inOrder[i - 1].branch; };
  // A pick at which x turns could belong to either side, so it stands alone.
  const auto turnsAt = [&](int i) { return sameBranch(i) && sameBranch(i + 1) && step(i) * step(i + 1) < 0; };

  std::vector<IndexRange> runs;
  for (int i = 0; i < count; ++i) {
    const bool gap = std::abs(step(i)) > 5 * std::fmax(std::abs(step(i - 1)), std::abs(step(i + 1)));
    if (!sameBranch(i) || step(i) == 0 || gap || turnsAt(i) || turnsAt(i - 1)) runs.push_back({i, i});
    ++runs.back().end;
  }
  return runs;
}

std::vector<bool> outliers(std::span<const Pick> inOrder) {
  const auto runs = smoothRuns(inOrder);
  std::vector<bool> found(inOrder.size());
  for (const Watched& curve : watchedCurves)
    for (const WildValue& wild : wildValues(inOrder, runs, curve)) found[wild.index] = true;
  return found;
}

std::vector<Pick> smoothed(std::vector<Pick> inOrder, int passes) {
  if (passes <= 0) return inOrder;
  const auto runs = smoothRuns(inOrder);
  for (const Watched& curve : watchedCurves)
    for (const auto& [index, trend] : wildValues(inOrder, runs, curve)) inOrder[index].*curve.field = trend;
  for (const IndexRange run : runs)
    for (int pass = 0; pass < passes; ++pass) smoothOnce(std::span(inOrder).subspan(run.begin, run.size()));
  return inOrder;
}

}  // namespace nipwave
