#pragma once

#include <complex>
#include <span>
#include <vector>

// Small numerical tools that several operators share.
namespace nipwave {

/// The mean square of any stretch of a trace, in constant time.
class RunningPower {
 public:
  explicit RunningPower(std::span<const float> trace);
  /// Of the samples from `begin` up to `end`, as far as the trace has them; zero if it has none.
  [[nodiscard]] double mean(int begin, int end) const;

 private:
  std::vector<double> energy_;
};

/// Divides each sample by the root mean square of those within `reach` of it.
void balance(std::span<float> samples, int reach);

/// The least-squares straight line through points.
class LineFit {
 public:
  void add(double x, double y, double weight = 1);
  [[nodiscard]] double meanX() const { return meanX_; }
  /// Zero until two points differ in x.
  [[nodiscard]] double slope() const { return xx_ > 0 ? xy_ / xx_ : 0; }
  [[nodiscard]] double at(double x) const { return meanY_ + slope() * (x - meanX_); }

 private:
  double weight_ = 0;
  double meanX_ = 0;
  double meanY_ = 0;
  double xx_ = 0;
  double xy_ = 0;
};

/// The sum of products, over the shorter of the two.
[[nodiscard]] float dotProduct(std::span<const float> one, std::span<const float> other);

/// At lags from 0 to count - 1.
[[nodiscard]] std::vector<double> autocorrelation(std::span<const float> trace, int count);

/// Delays a trace by a number of samples that need not be whole, by an eight-point windowed sinc. Zeros move in.
void delayTrace(std::span<float> trace, double samples);

/// Solves the Hermitian positive definite Toeplitz system that has this first column, by Levinson's recursion.
[[nodiscard]] std::vector<double> solveToeplitz(std::span<const double> column, std::span<const double> right);
[[nodiscard]] std::vector<std::complex<double>> solveToeplitz(std::span<const std::complex<double>> column,
                                                              std::span<const std::complex<double>> right);

/// Rises from 0 at 0 to 1 at 1 as a squared sine, and is constant outside.
[[nodiscard]] double smoothStep(double share);

/// Without the checks for infinities that keep loops over std::complex from being vectorised.
template <typename Real>
[[nodiscard]] constexpr std::complex<Real> times(std::complex<Real> one, std::complex<Real> other) {
  return {one.real() * other.real() - one.imag() * other.imag(), one.real() * other.imag() + one.imag() * other.real()};
}

}  // namespace nipwave
