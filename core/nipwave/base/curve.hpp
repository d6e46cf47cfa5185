#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nipwave {

/// The value of a list or a table for which the data gave no entry; an empty one would be estimated again.
inline constexpr std::string_view noEntries = "none";

/// A function that is linear between knots and constant beyond them, such as statics by station.
class Curve {
 public:
  struct Knot {
    double x = 0;
    double value = 0;
  };

  Curve() = default;
  /// In any order.
  explicit Curve(std::vector<Knot> knots);
  /// From "X:VALUE,X:VALUE,..." or, with decimal commas, "X:VALUE;..."; "none" has no knots. Throws UsageError for
  /// other text, and shows `form` as what to write.
  [[nodiscard]] static Curve parse(std::string_view text, const std::string& form);

  [[nodiscard]] const std::vector<Knot>& knots() const { return knots_; }
  [[nodiscard]] bool empty() const { return knots_.empty(); }
  /// Zero if there are no knots.
  [[nodiscard]] double at(double x) const;
  /// As `at`, but the last piece continues beyond the last knot.
  [[nodiscard]] double extendedAt(double x) const;
  /// As `parse` reads it, with values to this many significant digits.
  [[nodiscard]] std::string text(int digits = 4) const;

 private:
  std::vector<Knot> knots_;
};

/// X:VALUE pairs in the order of the text, as Curve::parse reads them.
[[nodiscard]] std::vector<Curve::Knot> parsePoints(std::string_view text, const std::string& form);

}  // namespace nipwave
