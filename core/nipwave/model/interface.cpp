#include "nipwave/model/interface.hpp"

#include <functional>
#include <span>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

/// Second derivatives at the samples, from the spline's tridiagonal system with parabolic end spans.
std::vector<double> splineBends(std::span<const double> x, std::span<const double> z) {
  const int last = static_cast<int>(x.size()) - 1;
  std::vector<double> bends(x.size());
  if (last < 2) return bends;
  std::vector<double> upper(x.size(), -1);
  for (int i = 1; i < last; ++i) {
    const double left = x[i] - x[i - 1];
    const double right = x[i + 1] - x[i];
    const double pivot = 2 * (left + right) - left * upper[i - 1];
    upper[i] = right / pivot;
    bends[i] = (6 * ((z[i + 1] - z[i]) / right - (z[i] - z[i - 1]) / left) - left * bends[i - 1]) / pivot;
  }
  bends[last] = bends[last - 1] / (1 + upper[last - 1]);
  for (int i = last - 1; i >= 0; --i) bends[i] -= upper[i] * bends[i + 1];
  return bends;
}

}  // namespace

Interface::Interface(std::vector<double> x, std::vector<double> z, std::vector<double> sigmaZ,
                     std::vector<Interval> gaps, std::vector<Interval> breaks)
    : x_(std::move(x)),
      z_(std::move(z)),
      sigmaZ_(std::move(sigmaZ)),
      gaps_(std::move(gaps)),
      breaks_(std::move(breaks)) {
  if (x_.size() != z_.size()) throw Error(phrase("x has %1 values but z has %2.", x_.size(), z_.size()));
  if (!sigmaZ_.empty() && sigmaZ_.size() != x_.size()) {
    throw Error(phrase("x has %1 values but sigma_z has %2.", x_.size(), sigmaZ_.size()));
  }
  if (x_.size() < 2) throw Error(phrase("An interface needs at least two samples."));
  if (const auto step = std::ranges::adjacent_find(x_, std::greater_equal()); step != x_.end()) {
    throw Error(phrase("x must ascend, but %1 is followed by %2.", step[0], step[1]));
  }
  bends_.resize(x_.size() - 1);
  const auto fitBlock = [this](size_t first, size_t last) {
    const std::vector<double> bends =
        splineBends(std::span(x_).subspan(first, last - first + 1), std::span(z_).subspan(first, last - first + 1));
    for (size_t i = first; i < last; ++i) bends_[i] = {bends[i - first], bends[i - first + 1]};
    for (const double bend : bends) sharpestBend_ = std::max(sharpestBend_, std::abs(bend));
  };
  size_t first = 0;
  for (const Interval& fault : breaks_) {
    const size_t low = std::ranges::find(x_, fault.low) - x_.begin();
    const size_t high = std::ranges::find(x_, fault.high) - x_.begin();
    if (low < first || high <= low || high >= x_.size()) {
      throw Error(
          phrase("The break from %1 to %2 must run from one value of x to a later one, after the break before it.",
                 fault.low, fault.high));
    }
    fitBlock(first, low);
    first = high;
  }
  fitBlock(first, x_.size() - 1);
}

double Interface::nextCorner(double x, double heading) const {
  double distance = Interval::infinity;
  for (const Interval& fault : breaks_) {
    for (const double corner : {fault.low, fault.high}) {
      if ((corner - x) * heading > 0) distance = std::min(distance, std::abs(corner - x));
    }
  }
  return x + std::copysign(distance, heading);
}

double Interface::sigmaAt(double x) const {
  return sigmaZ_.empty() ? 0 : sigmaZ_[std::ranges::lower_bound(x_, range().clamp(x)) - x_.begin()];
}

bool Interface::reached(double x) const {
  const auto holds = [x](Interval gap) { return gap.low < x && x < gap.high; };
  return range().contains(x) && std::ranges::none_of(gaps_, holds) && std::ranges::none_of(breaks_, holds);
}

Shape Interface::shapeAt(double x) const {
  if (range().contains(x)) return shapeWithin(x);
  const double end = x < x_.front() ? x_.front() : x_.back();
  const Shape edge = shapeWithin(end);
  const double reach = range().length() / 10;
  const double level = std::tanh((x - end) / reach);
  const double slope = edge.slope * (1 - level * level);
  return {edge.z + edge.slope * reach * level, slope, -2 * slope * level / reach};
}

Shape Interface::shapeWithin(double x) const {
  // Samples are nearly always evenly spaced, which saves the search.
  const int spans = static_cast<int>(x_.size()) - 1;
  int span = std::min(static_cast<int>((x - x_.front()) / range().length() * spans), spans - 1);
  if (x < x_[span] || x > x_[span + 1]) {
    span = static_cast<int>(std::upper_bound(x_.begin(), x_.end() - 1, x) - x_.begin()) - 1;
  }
  const double width = x_[span + 1] - x_[span];
  const auto [bend, endBend] = bends_[span];
  const double twist = (endBend - bend) / width;
  const double slope = (z_[span + 1] - z_[span]) / width - width * (2 * bend + endBend) * (1.0 / 6);
  const double d = x - x_[span];
  return {z_[span] + d * (slope + d * (bend / 2 + d * twist * (1.0 / 6))), slope + d * (bend + d * twist / 2),
          bend + d * twist};
}

}  // namespace nipwave
