#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "nipwave/base/sampling.hpp"
#include "nipwave/inversion/least_squares.hpp"
#include "nipwave/model/interface.hpp"

namespace nipwave::inversion {

/// An interface while it is being solved for: a cubic B-spline with more knots than it needs, held smooth by a prior
/// on the third differences of its coefficients. That prior is learnt from the data, place by place, so a tight
/// syncline stays sharp while the noise on its flanks is ironed out. Each block between two faults is a spline of its
/// own.
class Reflector {
 public:
  /// Level, at this depth. `breaks` ascend, apart from each other and inside the range.
  Reflector(Interval range, double knotSpacing, double depth, std::vector<Interval> breaks = {});

  [[nodiscard]] int size() const { return static_cast<int>(coefficients_.size()); }
  [[nodiscard]] Interval range() const { return {blocks_.front().knots.first(), blocks_.back().knots.last()}; }
  [[nodiscard]] const std::vector<Interval>& breaks() const { return breaks_; }
  [[nodiscard]] double knotSpacing() const { return knotSpacing_; }

  /// The four coefficients that act at one x, and the shape that each gives there for a value of one.
  struct Basis {
    int first = 0;
    std::array<Shape, 4> shapes;

    /// The depth or its slope, when the reflector's coefficients are the unknowns from `offset` on.
    [[nodiscard]] std::array<Term, 4> terms(double Shape::* part, int offset = 0) const;
  };
  /// Past the ends, the reflector moves up and down with the end, and in a break with the nearer block.
  [[nodiscard]] Basis basisAt(double x) const;
  [[nodiscard]] Shape shapeAt(double x) const;

  // The unknowns from `offset` on are changes of the coefficients.
  void addPrior(LeastSquares& equations, int offset = 0) const;
  void move(const Solution& step, double fraction = 1, int offset = 0);
  /// Takes the prior one step towards that which makes the data most likely. Call it after `move`.
  void adaptPrior(const Solution& step, int offset = 0);

  /// What the prior adds to the misfit.
  [[nodiscard]] double roughness() const;
  /// Sets the prior so that it halves a wave of this length, given the summed weights of the depths and of the slopes.
  void setPrior(double wavelength, double depthWeight, double slopeWeight);
  void freezePrior() { adaptive_ = false; }

 private:
  struct Block {
    Sampling knots;
    int first = 0;  ///< of its coefficients
  };

  [[nodiscard]] double thirdDifference(int index) const;

  std::vector<Interval> breaks_;
  std::vector<Block> blocks_;
  double knotSpacing_ = 0;
  std::vector<int> differences_;  ///< the first coefficient of each third difference
  std::vector<double> coefficients_;
  std::vector<double> priorVariances_;  ///< of each third difference
  bool adaptive_ = true;
};

/// A normal-incidence point, with the slope of a reflector that is normal to its ray.
struct Nip {
  Point position;
  double slope = 0;
  double focusingMisfit = 0;
  double verticalTime = 0;  ///< two-way
};

/// The robust least-squares reflector through NIPs, which are in the order of their picks. `velocity` is that just
/// above them. Nothing if they do not define one.
[[nodiscard]] std::optional<Reflector> fitReflector(std::span<const Nip> nips, double velocity,
                                                    std::optional<double> shortestWavelength,
                                                    const std::vector<Interval>& breaks = {});

}  // namespace nipwave::inversion
