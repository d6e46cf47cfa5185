#include "nipwave/conditioning/mute_lines.hpp"

#include <cmath>

#include "nipwave/base/error.hpp"
#include "nipwave/base/interval.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/base/units.hpp"

namespace nipwave {

TopMute::TopMute(std::string_view text)
    : curve_(Curve::parse(text, phrase("OFFSET:TIME pairs, such as 0:0.1,2000:1.2"))) {
  if (!curve_.empty() && curve_.knots().front().x < 0) {
    throw UsageError(
        phrase("A mute's offsets are distances, so %1 cannot be one. Write OFFSET:TIME pairs for one side.",
               curve_.knots().front().x));
  }
}

std::vector<TopMute::Knot> TopMute::knots() const {
  std::vector<Knot> knots;
  knots.reserve(curve_.knots().size());
  for (const auto& [offset, time] : curve_.knots()) knots.push_back({offset, time});
  return knots;
}

double TopMute::timeAt(double offset) const {
  return curve_.empty() ? -Interval::infinity : curve_.extendedAt(std::abs(offset));
}

MuteLines::MuteLines(std::string_view text) {
  for (const std::string_view part : split(text, '|')) {
    const size_t mark = part.find('@');
    const auto x = mark == std::string_view::npos ? absent : parseNumber(part.substr(0, mark));
    if (!x || (std::isnan(*x) && part.size() < text.size())) {
      throw UsageError(
          phrase("'%1' names no place. Write X@OFFSET:TIME,... for each shot that has its own mute.", part));
    }
    const std::string_view pairs = trimmed(mark == std::string_view::npos ? part : part.substr(mark + 1));
    if (!TopMute(pairs).knots().empty()) places_.push_back({*x, std::string(pairs)});
  }
  std::ranges::stable_sort(places_, {}, &Place::x);
  for (const Place& place : places_) lines_.emplace_back(place.pairs);
}

double MuteLines::timeAt(double sourceX, double offset) const {
  if (lines_.empty()) return -Interval::infinity;
  const auto after = std::ranges::upper_bound(places_, sourceX, {}, &Place::x) - places_.begin();
  if (after == 0) return lines_.front().timeAt(offset);
  if (after == std::ssize(lines_)) return lines_.back().timeAt(offset);
  const double share = (sourceX - places_[after - 1].x) / (places_[after].x - places_[after - 1].x);
  return std::lerp(lines_[after - 1].timeAt(offset), lines_[after].timeAt(offset), share);
}

bool MuteLines::spans(double offset) const {
  Interval offsets = Interval::none();
  for (const TopMute& line : lines_) {
    for (const TopMute::Knot& knot : line.knots()) offsets.include(knot.offset);
  }
  return offsets.contains(std::abs(offset));
}

size_t MuteLines::nearestPlace(double sourceX) const {
  const auto distance = [&](const Place& place) { return std::abs(place.x - sourceX); };
  return std::ranges::min_element(places_, {}, distance) - places_.begin();
}

std::string MuteLines::withoutKnot(double sourceX, double offset) const {
  std::vector<std::string> parts;
  for (size_t i = 0; i < places_.size(); ++i) {
    std::vector<Curve::Knot> knots = parsePoints(places_[i].pairs, {});
    const auto distance = [&](const Curve::Knot& knot) { return std::abs(knot.x - std::abs(offset)); };
    if (i == nearestPlace(sourceX)) knots.erase(std::ranges::min_element(knots, {}, distance));
    const std::string place = std::isnan(places_[i].x) ? "" : roundedText(places_[i].x, 9) + '@';
    if (!knots.empty()) parts.push_back(place + Curve(knots).text());
  }
  return parts.empty() ? std::string(noEntries) : joined(parts, "|");
}

std::string MuteLines::withKnot(double sourceX, TopMute::Knot knot, double reach) const {
  // The shot starts from the mute that it has now, at the offsets of the nearest place.
  std::vector<Curve::Knot> knots{{std::abs(knot.offset), knot.time}};
  if (!places_.empty()) {
    for (const TopMute::Knot& old : lines_[nearestPlace(sourceX)].knots()) {
      if (std::abs(old.offset - knots.front().x) > reach) knots.push_back({old.offset, timeAt(sourceX, old.offset)});
    }
  }
  const std::string here = roundedText(sourceX, 9) + '@';
  std::vector<std::string> parts{here + Curve(knots).text()};
  for (const Place& place : places_) {
    const std::string there = roundedText(place.x, 9) + '@';
    if (!std::isnan(place.x) && there != here) parts.push_back(there + place.pairs);
  }
  return joined(parts, "|");
}

}  // namespace nipwave
