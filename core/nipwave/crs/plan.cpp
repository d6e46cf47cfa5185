#include "nipwave/crs/plan.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/crs/gather.hpp"
#include "nipwave/crs/probe.hpp"

namespace nipwave::crs {
namespace {

int mostCmpsWithin(std::span<const Station> stations, double reach) {
  int most = 1;
  for (int cmp = 0; cmp < std::ssize(stations); ++cmp) {
    most = std::max(most, neighbourhood(stations, {cmp, cmp + 1}, reach).size());
  }
  return most;
}

}  // namespace

LengthByTime::LengthByTime(const std::string& table, double constant, const std::string& key) {
  if (trimmed(table).empty()) {
    points_.emplace_back(0, constant);
    return;
  }
  for (const std::string_view pair : split(table, ',')) {
    const auto parts = split(pair, ':');
    const auto time = parts.size() == 2 ? parseNumber(trimmed(parts[0])) : std::nullopt;
    const auto length = parts.size() == 2 ? parseNumber(trimmed(parts[1])) : std::nullopt;
    if (!time || !length || *length < 0) {
      throw UsageError(
          phrase("--%1: '%2' is not a time and a length; write TIME:LENGTH,TIME:LENGTH and so on.", key, pair));
    }
    if (!points_.empty() && *time <= points_.back().first) {
      throw UsageError(phrase("--%1: the times must ascend, but %2 follows %3.", key, *time, points_.back().first));
    }
    points_.emplace_back(*time, *length);
  }
}

double LengthByTime::at(double time) const {
  if (time >= points_.back().first) return points_.back().second;
  const auto after = std::ranges::upper_bound(points_, time, {}, &std::pair<double, double>::first);
  if (after == points_.begin()) return after->second;
  const auto before = std::prev(after);
  return std::lerp(before->second, after->second, (time - before->first) / (after->first - before->first));
}

double LengthByTime::largest() const {
  return std::ranges::max(points_, {}, &std::pair<double, double>::second).second;
}

void LengthByTime::scale(double factor) {
  for (auto& [time, length] : points_) length *= factor;
}

Plan::Plan(const CrsOptions& chosen, const Survey& survey)
    : options(resolved(chosen, survey)),
      time(survey.time()),
      midpointAperture(options.midpointApertureByTime, *options.midpointAperture, "midpoint-aperture-by-time"),
      maxOffset(options.maxOffsetByTime, *options.maxOffset, "max-offset-by-time"),
      spacing(stationSpacing(survey.stations())),
      lineLength(survey.stations().back().x - survey.stations().front().x),
      longestOffset(survey.offsetRange().high),
      maxFold(survey.maxFold()),
      period(1 / *options.frequency),
      halfWindow(static_cast<int>(*options.window / time.step() / 2 + 0.501)),
      blend(std::min(halfWindow, static_cast<int>(period / time.step() / 4))),
      muteRatio(std::pow(1 + options.stretch / 100, 2) - 1),
      cRange{4 / std::pow(*options.vMax, 2), 4 / std::pow(*options.vMin, 2)},
      samples(time.within(options.time.value_or(Interval::all()))),
      gain(normalisingGain(survey)) {
  const double steepest = 2 * std::sin(radians(options.maxAngle)) / *options.v0;
  aRange = {-steepest, steepest};
  // A diffraction has b = c; only near a caustic is the zero-offset event curved more.
  bRange = {-2 * cRange.high, 2 * cRange.high};
  mostCmps = mostCmpsWithin(survey.stations(), widestEdge());
  const int firstPositive = time.within({time.step() / 2, Interval::infinity}).begin;
  searched = {std::max(firstPositive, samples.begin - blend), std::min(time.count(), samples.end + blend)};
}

std::vector<double> Plan::moveoutGrid(Interval times, double shift) const {
  const Interval considered{std::max(times.low, 2 * period), std::max(times.high, 2 * period)};
  const double farthest = std::max(halfOffset(times.low), halfOffset(times.high));
  if (farthest == 0) return {cRange.centre()};
  std::vector<double> grid;
  for (double c = cRange.low; c < cRange.high;) {
    // Moveout is most sensitive to c where the mute has just reached the far offset.
    const double t0 = considered.clamp(farthest * std::sqrt(c / muteRatio));
    const double h2 = std::min(farthest * farthest, muteRatio * t0 * t0 / c);
    const double next = std::min(cRange.high, c + 2 * std::sqrt(t0 * t0 + c * h2) * shift / h2);
    grid.push_back((c + next) / 2);
    c = next;
  }
  if (grid.empty()) grid.push_back(cRange.low);
  return grid;
}

Plan Plan::widened(double factor, std::span<const Station> stations) const {
  Plan wide = *this;
  wide.midpointAperture.scale(factor);
  wide.widening *= factor;
  wide.mostCmps = mostCmpsWithin(stations, wide.widestEdge());
  return wide;
}

CrsSurface Plan::confined(CrsSurface surface) const {
  return {surface.t0, aRange.clamp(surface.a), bRange.clamp(surface.b), cRange.clamp(surface.c)};
}

}  // namespace nipwave::crs
