#include "nipwave/horizons/spreading.hpp"

#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

constexpr int comparedPlaces = 64;

/// An event's first arrival and stacking velocity at places spread along the line; absent where it has no pick.
struct Course {
  std::vector<double> times = std::vector(comparedPlaces, absent);
  std::vector<double> velocities = std::vector(comparedPlaces, absent);
  double time = 0;  ///< the median

  Course(const Horizon& horizon, const Tracker& tracker) {
    const Section& stack = tracker.line().stack;
    std::vector<std::vector<double>> timesAt(comparedPlaces), velocitiesAt(comparedPlaces);
    for (const Pick& pick : horizon.picks) {
      const int place = stack.nearestTrace(pick.x) * comparedPlaces / stack.traceCount();
      timesAt[place].push_back(pick.t0);
      // v_nmo cos(beta), which dip does not raise.
      velocitiesAt[place].push_back(std::sqrt(2 * tracker.attributes().v0() / (pick.t0 * pick.kNip)));
    }
    for (int place = 0; place < comparedPlaces; ++place) {
      times[place] = quantile(timesAt[place], 0.25);
      velocities[place] = median(velocitiesAt[place]);
    }
    time = median(times);
  }
};

/// Over the places where `value` is not NaN; NaN if there is none.
double medianAlong(const std::function<double(int place)>& value) {
  std::vector<double> values(comparedPlaces);
  for (int place = 0; place < comparedPlaces; ++place) values[place] = value(place);
  return median(std::move(values));
}

/// Of the deeper one's time. Events that share no place are compared by their typical times.
double separationOf(const Course& a, const Course& b) {
  const auto share = [](double one, double other) { return std::abs(one - other) / std::max(one, other); };
  const double along = medianAlong([&](int place) { return share(a.times[place], b.times[place]); });
  return std::isnan(along) ? share(a.time, b.time) : along;
}

/// Whether the event arrives at the sum of two others' times, and is no faster than their paths together.
bool isMultipleOf(const Course& event, const Course& a, const Course& b, double period) {
  const double miss = medianAlong([&](int i) { return std::abs(event.times[i] - a.times[i] - b.times[i]); });
  if (!(miss < period / 3)) return false;
  return medianAlong([&](int i) {
           const double squared = a.times[i] * std::pow(a.velocities[i], 2) + b.times[i] * std::pow(b.velocities[i], 2);
           return event.velocities[i] / std::sqrt(squared / (a.times[i] + b.times[i]));
         }) < 1.04;
}

/// Whether Dix's formula gives the layer between two events a velocity that rock could have, and a steady one. True if
/// they do not tell.
bool boundALayer(const Course& a, const Course& b) {
  constexpr double mostScatter = 0.1;  // of the velocity, from place to place
  constexpr double mostRange = 0.2;    // and along the whole line
  const auto squared = [&](int i) {
    return (b.times[i] * std::pow(b.velocities[i], 2) - a.times[i] * std::pow(a.velocities[i], 2)) /
           (b.times[i] - a.times[i]);
  };
  const Course& upper = a.time < b.time ? a : b;
  const double ratio = medianAlong([&](int i) { return squared(i) / std::pow(upper.velocities[i], 2); });
  if (std::isnan(ratio)) return true;
  // Second differences leave out a trend. For Gaussian noise their median size is 1.65 deviations, against 0.67 for the
  // noise itself. A velocity's relative deviation is half of its square's.
  constexpr int lag = comparedPlaces / 8;
  const double roughness = medianAlong([&](int i) {
    return i < lag || i + lag >= comparedPlaces ? absent
                                                : std::abs(squared(i - lag) - 2 * squared(i) + squared(i + lag));
  });
  const double typical = medianAlong(squared);
  const double range = medianAlong([&](int i) { return std::abs(squared(i) - typical); });
  return Interval{0.6 * 0.6, 4 * 4}.contains(ratio) && !(roughness / 1.65 / 2 > mostScatter * typical) &&
         range / 0.67 / 2 <= mostRange * typical;
}

struct Contender {
  EventCandidate candidate;
  Course course;
};

/// Takes out what is left of the direct wave, and surface multiples.
void keepPrimaries(std::vector<Contender>& contenders, const std::vector<Course>& known, double period) {
  std::erase_if(contenders, [&](const Contender& one) { return one.course.time < 2 * period; });
  std::ranges::stable_sort(contenders, {}, [](const Contender& one) { return one.course.time; });
  std::vector<Course> primaries = known;
  std::erase_if(contenders, [&](const Contender& one) {
    // A multiple that matters has bounced off the first, strong reflector, such as the seabed.
    const auto first = std::ranges::min_element(primaries, {}, &Course::time);
    const bool multiple = std::ranges::any_of(
        primaries, [&](const Course& other) { return isMultipleOf(one.course, *first, other, period); });
    if (!multiple) primaries.push_back(one.course);
    return multiple;
  });
}

}  // namespace

std::vector<Horizon> spreadHorizons(const Tracker& tracker, std::vector<EventCandidate> candidates,
                                    std::span<const Horizon> known, const SpreadingLimits& limits) {
  std::vector<Course> taken;
  for (const Horizon& horizon : known) {
    if (!horizon.picks.empty()) taken.emplace_back(horizon, tracker);
  }
  std::vector<Contender> contenders;
  for (EventCandidate& candidate : candidates) {
    Course course(candidate.horizon, tracker);
    contenders.push_back({std::move(candidate), std::move(course)});
  }
  keepPrimaries(contenders, taken, tracker.period());

  const auto room = [&](const Course& course) {
    double least = 1;
    for (const Course& other : taken)
      least = std::min(least, boundALayer(course, other) ? separationOf(course, other) : -1);
    return least;
  };
  std::vector<Horizon> chosen;
  while (std::ssize(chosen) < limits.most) {
    std::erase_if(contenders, [&](const Contender& one) { return room(one.course) < limits.separation; });
    if (contenders.empty()) break;
    // The first is the strongest of the shallowest. After it, distance from those taken counts beside strength.
    const double top = contenders.front().course.time / (1 - std::min(limits.separation, 0.9));
    const auto best = std::ranges::max_element(contenders, {}, [&](const Contender& one) {
      return one.candidate.strength *
             (taken.empty() ? static_cast<double>(one.course.time <= top) : std::sqrt(room(one.course)));
    });
    taken.push_back(best->course);
    chosen.push_back(std::move(best->candidate.horizon));
    contenders.erase(best);
  }
  return chosen;
}

}  // namespace nipwave
