#include "nipwave/conditioning/signal_tools.hpp"

#include <algorithm>
#include <array>
#include <numbers>
#include <numeric>

namespace nipwave {
namespace {

/// Of a trace's mean power. Keeps AGC from raising the rounding errors in silent stretches to full scale.
constexpr double agcFloor = 1e-8;

double conjugate(double value) { return value; }
std::complex<double> conjugate(std::complex<double> value) { return std::conj(value); }
double product(double one, double other) { return one * other; }
std::complex<double> product(std::complex<double> one, std::complex<double> other) { return times(one, other); }

template <typename Number>
std::vector<Number> levinson(std::span<const Number> column, std::span<const Number> right) {
  const size_t size = right.size();
  std::vector<Number> solution(size);
  std::vector<Number> predictor(size);
  std::vector<Number> reversed(size);
  double error = size > 0 ? std::real(column[0]) : 0;
  for (size_t n = 0; n < size && error > 0; ++n) {
    Number mismatch{};
    Number reached{};
    for (size_t i = 0; i < n; ++i) {
      mismatch += product(column[n - i], predictor[i]);
      reached += product(column[n - i], solution[i]);
    }
    if (n == 0) predictor[0] = 1;
    const Number reflection = -mismatch / error;
    for (size_t i = 0; i <= n; ++i) reversed[i] = conjugate(predictor[n - i]);
    for (size_t i = 0; i <= n; ++i) predictor[i] += product(reflection, reversed[i]);
    error *= 1 - std::norm(reflection);
    if (!(error > 0)) break;
    const Number step = (right[n] - reached) / error;
    for (size_t i = 0; i <= n; ++i) solution[i] += product(step, conjugate(predictor[n - i]));
  }
  return solution;
}

}  // namespace

RunningPower::RunningPower(std::span<const float> trace) : energy_(trace.size() + 1) {
  for (size_t i = 0; i < trace.size(); ++i) energy_[i + 1] = energy_[i] + double{trace[i]} * trace[i];
}

double RunningPower::mean(int begin, int end) const {
  begin = std::max(begin, 0);
  end = std::min(end, static_cast<int>(energy_.size()) - 1);
  return end > begin ? (energy_[end] - energy_[begin]) / (end - begin) : 0;
}

void balance(std::span<float> samples, int reach) {
  const int count = static_cast<int>(samples.size());
  const RunningPower power(samples);
  const double whole = power.mean(0, count);
  if (whole == 0) return;
  // As shares of the whole trace's power the levels fit in floats, whose roots are taken several at a time.
  std::vector<float> levels(count);
  const double perPower = 1 / whole, perAmplitude = std::sqrt(perPower);
  for (int i = 0; i < count; ++i)
    levels[i] = static_cast<float>(perPower * power.mean(i - reach, i + reach + 1) + agcFloor);
  for (int i = 0; i < count; ++i) samples[i] = static_cast<float>(perAmplitude * samples[i]) / std::sqrt(levels[i]);
}

void LineFit::add(double x, double y, double weight) {
  if (!(weight > 0)) return;
  const double dx = x - meanX_;
  weight_ += weight;
  meanX_ += weight / weight_ * dx;
  meanY_ += weight / weight_ * (y - meanY_);
  xx_ += weight * dx * (x - meanX_);
  xy_ += weight * dx * (y - meanY_);
}

float dotProduct(std::span<const float> one, std::span<const float> other) {
  // Separate sums let the compiler use vectors without reordering additions.
  constexpr size_t lanes = 16;
  const size_t count = std::min(one.size(), other.size());
  std::array<float, lanes> sums{};
  size_t i = 0;
  for (; i + lanes <= count; i += lanes) {
    for (size_t lane = 0; lane < lanes; ++lane) sums[lane] += one[i + lane] * other[i + lane];
  }
  float sum = std::accumulate(sums.begin(), sums.end(), 0.0F);
  for (; i < count; ++i) sum += one[i] * other[i];
  return sum;
}

std::vector<double> autocorrelation(std::span<const float> trace, int count) {
  std::vector<double> lags(count);
  for (size_t lag = 0; lag < std::min(lags.size(), trace.size()); ++lag)
    lags[lag] = dotProduct(trace, trace.subspan(lag));
  return lags;
}

void delayTrace(std::span<float> trace, double samples) {
  using std::numbers::pi;
  constexpr int reach = 4;
  if (samples == 0) return;
  const int count = static_cast<int>(trace.size());
  const std::vector<float> input(trace.begin(), trace.end());
  std::ranges::fill(trace, 0.0F);
  if (!(std::abs(samples) < count)) return;
  const auto whole = static_cast<int>(std::floor(samples));
  for (int shift = whole - reach + 1; shift <= whole + reach; ++shift) {
    const double x = pi * (shift - samples);
    const auto weight = static_cast<float>(x == 0 ? 1 : std::sin(x) / x * (1 + std::cos(x / (reach + 0.5))) / 2);
    for (int i = std::max(shift, 0); i < std::min(count, count + shift); ++i) trace[i] += weight * input[i - shift];
  }
}

std::vector<double> solveToeplitz(std::span<const double> column, std::span<const double> right) {
  return levinson(column, right);
}

std::vector<std::complex<double>> solveToeplitz(std::span<const std::complex<double>> column,
                                                std::span<const std::complex<double>> right) {
  return levinson(column, right);
}

double smoothStep(double share) {
  if (share <= 0) return 0;
  return share >= 1 ? 1 : std::pow(std::sin(std::numbers::pi / 2 * share), 2);
}

}  // namespace nipwave
