#include "nipwave/seismic/station_book.hpp"

#include <algorithm>

#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

/// Surveys give point numbers to two decimals.
double toHundredths(double number) { return std::round(100 * number) / 100; }

}  // namespace

std::ptrdiff_t StationBook::Line::rankOf(double number) const {
  return std::ranges::lower_bound(numbers, toHundredths(number)) - numbers.begin();
}

bool StationBook::Line::has(double number) const {
  return rankOf(number) < std::ssize(numbers) && numbers[rankOf(number)] == toHundredths(number);
}

StationBook::StationBook(std::span<const FieldPoint> points) {
  std::map<std::string, std::map<double, std::map<int, FieldPoint>>> sorted;
  for (const FieldPoint& point : points) {
    if (!point.located() || std::isnan(point.peg.number)) continue;
    const double number = toHundredths(point.peg.number);
    if (!sorted[point.peg.line][number].insert_or_assign(point.peg.index, point).second) duplicates_.push_back(number);
  }
  for (auto& [name, numbered] : sorted) {
    Line& line = lines_[name];
    std::vector<double> steps;
    for (auto& [number, indexed] : numbered) {
      if (!line.numbers.empty()) steps.push_back(number - line.numbers.back());
      line.numbers.push_back(number);
      line.points.emplace_back();
      for (auto& [index, point] : indexed) line.points.back().push_back(std::move(point));
      if (const auto [known, isNew] = lineOfNumber_.try_emplace(number, name); !isNew) known->second.reset();
    }
    std::ranges::sort(steps);
    if (!steps.empty()) line.step = steps[(steps.size() - 1) / 2];
  }
}

const StationBook::Line* StationBook::lineOf(const Peg& peg) const {
  if (std::isnan(peg.number)) return nullptr;
  if (const auto named = lines_.find(peg.line); named != lines_.end()) return &named->second;
  if (lines_.size() == 1 && (peg.line.empty() || lines_.begin()->first.empty())) return &lines_.begin()->second;
  const auto holder = lineOfNumber_.find(toHundredths(peg.number));
  return peg.line.empty() && holder != lineOfNumber_.end() && holder->second ? &lines_.at(*holder->second) : nullptr;
}

const FieldPoint* StationBook::find(const Peg& peg) const {
  const Line* line = lineOf(peg);
  if (!line || !line->has(peg.number)) return nullptr;
  const std::vector<FieldPoint>& points = line->points[line->rankOf(peg.number)];
  if (points.size() == 1) return &points.front();
  const auto found =
      std::ranges::lower_bound(points, peg.index, {}, [](const FieldPoint& point) { return point.peg.index; });
  return found != points.end() && found->peg.index == peg.index ? &*found : nullptr;
}

const FieldPoint* StationBook::find(double line, double number) const {
  const std::string name = std::isnan(line) ? "" : exactText(line);
  const bool numbered = !lines_.empty() && parseNumber(lines_.begin()->first);
  return find({numbered ? name : "", number});
}

std::optional<FieldPoint> StationBook::groundAt(const Peg& peg) const {
  const Line* line = lineOf(peg);
  if (!line || (line->numbers.size() < 2 && !line->has(peg.number))) return std::nullopt;
  if (line->numbers.size() < 2) return line->points.front().front();
  const auto after = std::clamp<std::ptrdiff_t>(line->rankOf(peg.number), 1, std::ssize(line->numbers) - 1);
  const FieldPoint& from = line->points[after - 1].front();
  const FieldPoint& to = line->points[after].front();
  const double share = (peg.number - line->numbers[after - 1]) / (line->numbers[after] - line->numbers[after - 1]);
  // A shot off the end lies within a spread's length of it; a number farther out is a slip of the pen.
  const double length = line->numbers.back() - line->numbers.front();
  if (peg.number < line->numbers.front() - length || peg.number > line->numbers.back() + length) return std::nullopt;
  return FieldPoint{peg, from.place + (to.place - from.place) * share,
                    std::lerp(from.elevation, to.elevation, std::clamp(share, 0.0, 1.0))};
}

double StationBook::stationOf(const FieldShot& shot, int channel) const {
  const double first = shot.firstStation.number;
  const Line* line = lineOf(shot.firstStation);
  const double step = line ? line->step : 1;
  if (std::isnan(shot.lastStation)) return first + channel * step;
  if (!shot.lastChannel) {
    const double number = first + channel * std::copysign(step, shot.lastStation - first);
    return std::abs(number - first) <= std::abs(shot.lastStation - first) + 0.005 ? number : absent;
  }
  const auto steps = (std::int64_t{*shot.lastChannel} - shot.firstChannel) / shot.channelStep;
  if (steps <= 0) return first;
  // Stations whose numbers are uneven are taken in turn, if there are just as many as channels.
  if (line && line->has(first) && line->has(shot.lastStation)) {
    const std::ptrdiff_t span = line->rankOf(shot.lastStation) - line->rankOf(first);
    if (std::abs(span) == steps) return line->numbers[line->rankOf(first) + (span < 0 ? -channel : channel)];
  }
  return first + channel * (shot.lastStation - first) / static_cast<double>(steps);
}

const FieldPoint* StationBook::ranked(int rank) const {
  if (lines_.size() != 1 || rank < 0 || rank >= stationCount()) return nullptr;
  return &lines_.begin()->second.points[rank].front();
}

int StationBook::stationCount() const {
  size_t count = 0;
  for (const auto& [name, line] : lines_) count += line.numbers.size();
  return static_cast<int>(count);
}

}  // namespace nipwave
