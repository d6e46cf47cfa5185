#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "nipwave/base/curve.hpp"

namespace nipwave {

/// The time above which traces are zeroed, linear in |offset| between knots and beyond the last two.
class TopMute {
 public:
  struct Knot {
    double offset = 0;
    double time = 0;
  };

  /// From OFFSET:TIME pairs, as Curve reads them; empty for no mute.
  explicit TopMute(std::string_view text);

  [[nodiscard]] std::vector<Knot> knots() const;
  /// Minus infinity if there is no mute.
  [[nodiscard]] double timeAt(double offset) const;

 private:
  Curve curve_;
};

/// A mute that may change along the line: "X@OFFSET:TIME,...|X@OFFSET:TIME,...", linear in the source's x between
/// those places. One that is the same everywhere needs no "X@".
class MuteLines {
 public:
  struct Place {
    double x = 0;
    std::string pairs;
  };

  explicit MuteLines(std::string_view text);

  /// Ascending in x.
  [[nodiscard]] const std::vector<Place>& places() const { return places_; }
  /// Minus infinity if there is no mute.
  [[nodiscard]] double timeAt(double sourceX, double offset) const;
  /// The offsets, from the first knot to the last.
  [[nodiscard]] bool spans(double offset) const;
  /// The text with one more knot for the shot at `sourceX`, in place of any within `reach` of its offset.
  [[nodiscard]] std::string withKnot(double sourceX, TopMute::Knot knot, double reach) const;
  /// The text without the knot nearest to `offset` at the place nearest to `sourceX`.
  [[nodiscard]] std::string withoutKnot(double sourceX, double offset) const;

 private:
  [[nodiscard]] size_t nearestPlace(double sourceX) const;

  std::vector<Place> places_;
  std::vector<TopMute> lines_;
};

}  // namespace nipwave
