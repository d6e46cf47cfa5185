#include "nipwave/geometry/shot_check.hpp"

#include <array>

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/line_facts.hpp"

namespace nipwave {
namespace {

constexpr size_t mostPicksAShot = 48;
constexpr size_t fewestPicks = 4;
/// On each side.
constexpr int neighbourShots = 5;

struct FirstBreak {
  TraceGeometry trace;
  Position mirrored;  ///< where its receiver would be if the channels ran the other way
  double time = 0;
};

using FirstBreaks = std::vector<FirstBreak>;

FirstBreaks firstBreaksOf(const Survey& line, const Shot& shot, double period) {
  FirstBreaks breaks;
  std::vector<float> samples(line.time().count());
  const size_t count = shot.traces.size();
  for (size_t i = 0; i < count; i += (count + mostPicksAShot - 1) / mostPicksAShot) {
    line.read(shot.traces[i], samples);
    const double time = pickFirstBreak(samples, line.time(), period);
    if (std::isnan(time)) continue;
    breaks.push_back({line.traces()[shot.traces[i]], line.traces()[shot.traces[count - 1 - i]].receiver, time});
  }
  return breaks;
}

/// Through the medians of runs of picks, so that a few wrong shots among the neighbours do not bend it.
Curve curveAround(std::span<const FirstBreaks> shots, int shot) {
  const int count = static_cast<int>(shots.size());
  const int first = std::max(0, std::min(shot - neighbourShots, count - 1 - 2 * neighbourShots));
  std::vector<std::pair<double, double>> picks;
  size_t run = 0;
  for (int other = first; other <= std::min(first + 2 * neighbourShots, count - 1); ++other) {
    if (other == shot && count > 3) continue;
    for (const FirstBreak& pick : shots[other]) picks.emplace_back(directDistance(pick.trace), pick.time);
    ++run;
  }
  std::ranges::sort(picks);
  std::vector<Curve::Knot> knots;
  for (size_t at = 0; at < picks.size();) {
    std::vector<double> distances;
    std::vector<double> times;
    for (; at < picks.size() && (times.size() < std::max<size_t>(run, 3) || picks[at].first == distances.back());
         ++at) {
      distances.push_back(picks[at].first);
      times.push_back(picks[at].second);
    }
    if (2 * times.size() > run) knots.push_back({median(distances), median(times)});
  }
  return knots.size() < 2 ? Curve() : Curve(std::move(knots));
}

double misfitOf(const FirstBreaks& breaks, const ShotCheck& check, double shift = 0, bool reversed = false) {
  std::vector<double> errors;
  errors.reserve(breaks.size());
  for (const FirstBreak& pick : breaks) {
    TraceGeometry trace = pick.trace;
    trace.source.x += shift;
    if (reversed) trace.receiver = pick.mirrored;
    errors.push_back(std::abs(pick.time - check.timeOf(trace)));
  }
  return median(std::move(errors));
}

/// Half the difference between the typical errors on the two sides of a split spread; absent for one side. A source
/// that is out of place shows in this even where statics hide it in the single traces.
double tiltOf(const FirstBreaks& breaks, const ShotCheck& check) {
  std::array<std::vector<double>, 2> sides;
  for (const FirstBreak& pick : breaks)
    sides[pick.trace.offset() > 0 ? 1 : 0].push_back(pick.time - check.timeOf(pick.trace));
  if (std::min(sides[0].size(), sides[1].size()) < 2 * fewestPicks) return absent;
  return std::abs(median(sides[1]) - median(sides[0])) / 2;
}

/// Looks for the slip that would explain a suspect shot: the spread reversed, or the source elsewhere on the line.
void explain(ShotCheck& check, const FirstBreaks& breaks, double reach, double tolerance) {
  const double enough = std::min(tolerance, 0.7 * check.misfit);
  check.reversed = misfitOf(breaks, check, 0, true) < enough;
  if (check.reversed) return;
  constexpr int trials = 100;
  std::pair best(check.misfit, 0.0);
  for (const double step : {reach / trials, 2 * reach / trials / trials}) {
    const double centre = best.second;
    for (int i = -trials; i <= trials; ++i)
      best = std::min(best, {misfitOf(breaks, check, centre + i * step), centre + i * step});
  }
  if (best.first < enough) check.shift = best.second;
}

}  // namespace

double ShotCheck::timeOf(const TraceGeometry& trace) const {
  const std::vector<Curve::Knot>& knots = expected.knots();
  if (knots.empty()) return absent;
  const double distance = directDistance(trace);
  if (distance >= knots.front().x && distance <= knots.back().x) return expected.at(distance);
  // Beyond the picks the curve goes on at the mean slope of its nearest third.
  const size_t third = std::max<size_t>(knots.size() / 3, 1);
  const bool near = distance < knots.front().x;
  const Curve::Knot& end = near ? knots.front() : knots.back();
  const Curve::Knot& inner = knots[near ? third : knots.size() - 1 - third];
  return end.value + (distance - end.x) * (inner.value - end.value) / (inner.x - end.x);
}

std::vector<ShotCheck> checkShots(const Survey& line, Progress progress) {
  const double period = LineFacts(line).period();
  const int count = static_cast<int>(line.shots().size());
  std::vector<FirstBreaks> breaks(count);
  parallelFor(
      count, [&](int shot) { breaks[shot] = firstBreaksOf(line, line.shots()[shot], period); }, progress.part(0, 0.9));
  std::vector<ShotCheck> checks(count);
  std::vector<double> misfits(count, absent);
  std::vector<double> tilts(count);
  parallelFor(count, [&](int shot) {
    ShotCheck& check = checks[shot];
    check.expected = curveAround(breaks, shot);
    tilts[shot] = tiltOf(breaks[shot], check);
    if (breaks[shot].size() >= fewestPicks) misfits[shot] = check.misfit = misfitOf(breaks[shot], check);
  });
  // Statics and picking leave every shot some misfit, so a suspect is one that stands out from the line's.
  const double tolerance = std::max(period / 8, 4 * median(misfits));
  const double tiltTolerance = std::max(period / 8, 6 * median(tilts));
  parallelFor(
      count,
      [&](int shot) {
        checks[shot].suspect = checks[shot].misfit > tolerance || tilts[shot] > tiltTolerance;
        if (checks[shot].suspect) explain(checks[shot], breaks[shot], line.offsetRange().high, tolerance);
      },
      progress.part(0.9, 1));
  return checks;
}

std::string complaintAbout(const Shot& shot, const ShotCheck& check, LengthUnit unit) {
  const std::string misfit = roundedText(1000 * check.misfit, 2);
  if (check.reversed)
    return phrase("Shot %1: its first breaks are %2 ms off, and would fit with the channels in reverse order.",
                  shot.number, misfit);
  if (std::isnan(check.shift))
    return phrase("Shot %1: its first breaks are %2 ms off. Check its place, its spread and its trigger.", shot.number,
                  misfit);
  return phrase("Shot %1: its first breaks are %2 ms off, and would fit a source at x = %3 %4 rather than %5.",
                shot.number, misfit, roundedText(shot.source.x + check.shift, 4), symbol(unit),
                roundedText(shot.source.x, 6));
}

void warnOfSuspectShots(const Survey& line, Progress progress) {
  const std::vector<ShotCheck> checks = checkShots(line, progress);
  for (size_t shot = 0; shot < checks.size(); ++shot) {
    if (checks[shot].suspect) progress.warn(complaintAbout(line.shots()[shot], checks[shot], line.unit()));
  }
}

}  // namespace nipwave
