#include "nipwave/inversion/breaks.hpp"

#include "nipwave/base/statistics.hpp"
#include "nipwave/base/units.hpp"

namespace nipwave::inversion {
namespace {

/// The fewest NIPs of a block.
constexpr int blockNips = 9;
/// In one-way seconds: about a quarter of a usual period, down and up. A smaller throw does not part a reflection.
constexpr double leastThrow = 0.006;
/// Picks end short of a fault, and do not show its dip. Normal faults form at about this one.
constexpr double usualFaultDip = radians(60);
constexpr double steepestFaultDip = radians(85);

double medianOf(std::span<const double> values, int begin, int end) {
  return median({values.begin() + std::max(begin, 0), values.begin() + std::min<int>(end, values.size())});
}

/// What the dips of a reflector's NIPs leave unexplained of their depths. It changes at faults alone.
class UnexplainedDepths {
 public:
  explicit UnexplainedDepths(std::span<const Nip> nips) : nips_(nips), slopes_(nips.size()), depths_(nips.size()) {
    std::vector<double> measured(nips.size());
    std::ranges::transform(nips, measured.begin(), &Nip::slope);
    double explained = 0;
    for (int i = 0; i < std::ssize(nips); ++i) {
      slopes_[i] = medianOf(measured, i - 2, i + 3);
      if (i > 0) explained += (slopes_[i - 1] + slopes_[i]) / 2 * gapBefore(i);
      depths_[i] = nips[i].position.z - explained;
    }
  }

  [[nodiscard]] double gapBefore(int i) const { return nips_[i].position.x - nips_[i - 1].position.x; }
  /// From the `reach` NIPs before this one to it and those after.
  [[nodiscard]] double stepAt(int i, int reach) const {
    return medianOf(depths_, i, i + reach) - medianOf(depths_, i - reach, i);
  }
  /// What a fold could hide in the gap before this NIP.
  [[nodiscard]] double hidden(int i) const {
    constexpr double unseenSlope = 0.12;
    return gapBefore(i) *
           (unseenSlope + std::abs(medianOf(slopes_, i, i + blockNips) - medianOf(slopes_, i - blockNips, i)) / 2);
  }

 private:
  std::span<const Nip> nips_;
  std::vector<double> slopes_;
  std::vector<double> depths_;
};

/// The first NIP after each fault that the depths show, the sharpest first.
std::vector<int> clearSteps(const UnexplainedDepths& depths, int count, double velocity) {
  std::vector<double> steps;
  for (int i = blockNips; i + blockNips <= count; ++i) steps.push_back(depths.stepAt(i, blockNips));
  const double least = std::max(leastThrow * velocity, 8 * robustDeviation(steps));
  std::vector<int> found;
  for (int i = blockNips; i + blockNips <= count; ++i) {
    const double step = steps[i - blockNips];
    const bool abrupt = depths.stepAt(i, 1) / step > 0.3 && depths.stepAt(i, 3) / step > 0.6;
    if (abrupt && std::abs(step) > std::max(least, depths.hidden(i))) found.push_back(i);
  }
  std::ranges::stable_sort(found, std::greater(), [&](int i) { return std::abs(depths.stepAt(i, 1)); });
  return found;
}

}  // namespace

std::vector<Interval> findBreaks(std::vector<Nip> nips, double velocity, bool search,
                                 const std::function<bool(const Nip&, const Nip&)>& drawn) {
  std::ranges::stable_sort(nips, {}, [](const Nip& nip) { return nip.position.x; });
  const int count = static_cast<int>(nips.size());
  const UnexplainedDepths depths(nips);
  std::vector<int> candidates;
  for (int i = blockNips; i + blockNips <= count; ++i) {
    if (drawn(nips[i - 1], nips[i])) candidates.push_back(i);
  }
  if (search) std::ranges::copy(clearSteps(depths, count, velocity), std::back_inserter(candidates));

  std::vector<int> taken;
  std::vector<Interval> breaks;
  for (const int i : candidates) {
    const double size = std::max(std::abs(depths.stepAt(i, blockNips)), leastThrow * velocity);
    const double heave =
        std::clamp(depths.gapBefore(i), size / std::tan(steepestFaultDip), size / std::tan(usualFaultDip));
    const double middle = (nips[i - 1].position.x + nips[i].position.x) / 2;
    // Each block beside it needs NIPs of its own, and those of a diffraction at its edge all lie at one point.
    const Interval room{middle - 2 * heave, middle + 2 * heave};
    const bool crowded =
        std::ranges::any_of(taken, [i](int other) { return std::abs(other - i) < blockNips; }) ||
        std::ranges::any_of(breaks, [&](Interval other) { return other.low < room.high && room.low < other.high; });
    if (crowded || room.low < nips.front().position.x || room.high > nips.back().position.x) continue;
    taken.push_back(i);
    breaks.push_back({middle - heave / 2, middle + heave / 2});
  }
  std::ranges::sort(breaks, {}, &Interval::low);
  return breaks;
}

}  // namespace nipwave::inversion
