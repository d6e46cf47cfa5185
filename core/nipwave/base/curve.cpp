#include "nipwave/base/curve.hpp"

#include <algorithm>
#include <cmath>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {

Curve::Curve(std::vector<Knot> knots) : knots_(std::move(knots)) { std::ranges::stable_sort(knots_, {}, &Knot::x); }

std::vector<Curve::Knot> parsePoints(std::string_view text, const std::string& form) {
  if (trimmed(text).empty() || trimmed(text) == noEntries) return {};
  // Where semicolons part the pairs, or there is only one, a comma is a decimal mark.
  const bool decimalCommas = text.find(';') != std::string_view::npos || std::ranges::count(text, ':') == 1;
  std::vector<Curve::Knot> knots;
  for (const std::string_view pair : split(text, decimalCommas ? ';' : ',')) {
    std::string pointed(pair);
    std::ranges::replace(pointed, ',', '.');
    const auto parts = split(pointed, ':');
    const auto x = parseNumber(parts.front());
    const auto value = parseNumber(parts.back());
    if (parts.size() != 2 || !x || !value) throw UsageError(phrase("'%1' is not a point. Write %2.", pair, form));
    knots.push_back({*x, *value});
  }
  return knots;
}

Curve Curve::parse(std::string_view text, const std::string& form) {
  Curve curve(parsePoints(text, form));
  if (const auto twin = std::ranges::adjacent_find(curve.knots_, {}, &Knot::x); twin != curve.knots_.end()) {
    throw UsageError(phrase("There are two values at %1. Remove one.", twin->x));
  }
  return curve;
}

double Curve::at(double x) const { return knots_.empty() ? 0 : extendedAt(std::min(x, knots_.back().x)); }

double Curve::extendedAt(double x) const {
  if (knots_.empty()) return 0;
  if (knots_.size() == 1 || x <= knots_.front().x) return knots_.front().value;
  const auto after = std::ranges::upper_bound(knots_.begin() + 1, knots_.end() - 1, x, {}, &Knot::x);
  const Knot& before = *(after - 1);
  return std::lerp(before.value, after->value, (x - before.x) / (after->x - before.x));
}

std::string Curve::text(int digits) const {
  std::vector<std::string> pairs;
  pairs.reserve(knots_.size());
  for (const Knot& knot : knots_) pairs.push_back(roundedText(knot.x, 9) + ':' + roundedText(knot.value, digits));
  return pairs.empty() ? std::string(noEntries) : joined(pairs, ",");
}

}  // namespace nipwave
