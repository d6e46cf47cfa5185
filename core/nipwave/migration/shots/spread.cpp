#include "nipwave/migration/shots/spread.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave::shots {
namespace {

using Receivers = std::vector<Receiver>;

double localX(const Receiver& receiver) { return receiver.local.x; }
double localY(const Receiver& receiver) { return receiver.local.y; }

Interval rangeOf(const Receivers& receivers, double Position::* coordinate) {
  Interval range = Interval::none();
  for (const Receiver& receiver : receivers) range.include(receiver.place.*coordinate);
  return range;
}

/// The usual step on the map from a receiver to its nearest neighbour; it points along the receiver lines.
Position usualStep(const Receivers& receivers) {
  constexpr size_t sampled = 64;
  std::vector<Position> steps;
  for (size_t i = 0; i < receivers.size(); i += receivers.size() / sampled + 1) {
    Position nearest{Interval::infinity};
    for (const Receiver& other : receivers) {
      const Position step{other.place.x - receivers[i].place.x, other.place.y - receivers[i].place.y};
      if (dot(step, step) > 0 && dot(step, step) < dot(nearest, nearest)) nearest = step;
    }
    if (std::isfinite(nearest.x)) steps.push_back(nearest);
  }
  Position usual;
  int mostParallel = 0;
  for (const Position& candidate : steps) {
    Position sum;
    int parallel = 0;
    for (const Position& step : steps) {
      const double cosine = dot(step, candidate) / (norm(step) * norm(candidate));
      if (std::abs(cosine) < 0.9) continue;
      sum = sum + std::copysign(1.0, cosine) * step;
      ++parallel;
    }
    if (parallel > mostParallel) usual = (1.0 / parallel) * sum;
    mostParallel = std::max(mostParallel, parallel);
  }
  return usual.x + usual.y < 0 ? -1.0 * usual : usual;
}

void turnTo(Spread& spread, double azimuth) {
  spread.along = {std::cos(azimuth), std::sin(azimuth), 0};
  spread.across = {-spread.along.y, spread.along.x, 0};
}

void placeInFrame(Receivers& receivers, const Spread& frame) {
  for (Receiver& receiver : receivers) {
    const Position& place = receiver.place;
    receiver.local = {dot(place, frame.along), dot(place, frame.across), dot(place, frame.inward)};
  }
}

/// Whether receivers that follow one another along the lines lie far apart across them, as they do over an area but
/// not on a crooked line.
bool coverAnArea(Receivers receivers, double step) {
  std::ranges::sort(receivers, {}, localX);
  int jumps = 0;
  for (size_t i = 1; i < receivers.size(); ++i) {
    const Position move = receivers[i].local - receivers[i - 1].local;
    jumps += std::abs(move.y) > 0.7 * step && std::abs(move.y) > 3 * move.x ? 1 : 0;
  }
  return 3 * jumps > std::ssize(receivers);
}

/// Lines end at gaps across the patch. Receivers that are scattered, or on lines that wander, are cut into strips.
std::vector<Receivers> splitIntoLines(Receivers receivers, double step) {
  std::ranges::sort(receivers, {}, localY);
  std::vector<Receivers> bands(1);
  for (const Receiver& receiver : receivers) {
    if (!bands.back().empty() && receiver.local.y - bands.back().back().local.y > 0.6 * step) bands.emplace_back();
    bands.back().push_back(receiver);
  }
  std::vector<Receivers> lines;
  for (const Receivers& band : bands) {
    const double width = coverAnArea(band, step) ? 2 * step : Interval::infinity;
    lines.emplace_back();
    for (const Receiver& receiver : band) {
      if (!lines.back().empty() && receiver.local.y - lines.back().front().local.y > width) lines.emplace_back();
      lines.back().push_back(receiver);
    }
  }
  return lines;
}

/// The straight line that fits the receivers best, in the plane of x and another coordinate.
struct Axis {
  Axis(const Receivers& receivers, double Position::* other) {
    for (const Receiver& receiver : receivers) centre = centre + receiver.place;
    centre = (1 / static_cast<double>(receivers.size())) * centre;
    double stretch = 0;
    double shear = 0;
    for (const Receiver& receiver : receivers) {
      const Position step = receiver.place - centre;
      stretch += step.x * step.x - step.*other * step.*other;
      shear += 2 * step.x * step.*other;
    }
    angle = std::atan2(shear, stretch) / 2;
  }

  Position centre;
  double angle = 0;  ///< from x, within a right angle
};

/// One well cannot tell the azimuth of a ray, so the reflections are taken to come from the source's side.
void arrangeAsWell(Spread& spread, Receivers& receivers) {
  double side = 0;
  for (Receiver& receiver : receivers) {
    receiver.source.x = receiver.place.x - TraceGeometry{receiver.source, receiver.place}.offset();
    receiver.source.y = receiver.place.y = 0;
    side += receiver.source.x - receiver.place.x;
  }
  const Axis axis(receivers, &Position::z);
  spread.kind = SpreadKind::Well;
  spread.along = std::copysign(1.0, axis.angle) * Position{std::cos(axis.angle), 0, std::sin(axis.angle)};
  spread.inward = std::copysign(1.0, side) * Position{spread.along.z, 0, -spread.along.x};
  for (Receiver& receiver : receivers) {
    const Position step = receiver.place - axis.centre;
    // Rounding must not give a straight well a relief.
    receiver.local = {axis.centre.z + dot(step, spread.along), 0, std::round(1e6 * dot(step, spread.inward)) / 1e6};
  }
}

/// Along the receivers' own axis, which for a feathered cable is not the survey's.
void arrangeAsLine(Spread& spread, Receivers& receivers) {
  const Axis axis(receivers, &Position::y);
  turnTo(spread, axis.angle);
  for (Receiver& receiver : receivers) {
    receiver.local = {axis.centre.x + dot(receiver.place - axis.centre, spread.along), 0, receiver.place.z};
  }
}

/// Sets the spread's kind and frame, and returns its lines.
std::vector<Receivers> arrange(Spread& spread, Receivers receivers) {
  const double width = rangeOf(receivers, &Position::y).length();
  if (rangeOf(receivers, &Position::z).length() > std::hypot(rangeOf(receivers, &Position::x).length(), width)) {
    arrangeAsWell(spread, receivers);
    return {std::move(receivers)};
  }
  if (width > 0) {
    const Position step = usualStep(receivers);
    turnTo(spread, std::atan2(step.y, step.x));
    placeInFrame(receivers, spread);
    if (coverAnArea(receivers, norm(step))) {
      spread.kind = SpreadKind::Patch;
      return splitIntoLines(std::move(receivers), norm(step));
    }
  }
  arrangeAsLine(spread, receivers);
  return {std::move(receivers)};
}

}  // namespace

Spread::Spread(const Survey& survey, std::span<const int> traces) {
  if (traces.empty()) return;
  Receivers all;
  all.reserve(traces.size());
  for (const int trace : traces) all.push_back({trace, survey.traces()[trace].source, survey.traces()[trace].receiver});

  std::vector<double> steps;
  std::vector<double> lineSteps;
  double previousY = absent;
  for (Receivers& line : arrange(*this, std::move(all))) {
    const double y = line[line.size() / 2].local.y;
    lineSteps.push_back(y - previousY);
    previousY = y;
    std::ranges::stable_sort(line, {}, localX);
    const int first = size();
    for (const Receiver& receiver : line) {
      const double step = size() > first ? receiver.local.x - receivers.back().local.x : absent;
      if (step < 1e-6) continue;
      steps.push_back(step);
      receivers.push_back(receiver);
    }
    lines.push_back({first, size()});
  }
  spacing = median(steps);
  if (kind == SpreadKind::Patch) lineSpacing = lines.size() > 1 ? median(lineSteps) : spacing;
}

std::optional<std::string> Spread::obstacle(const ShotOptions& options, LengthUnit unit) const {
  const IndexRange fullest = lines.empty() ? IndexRange() : std::ranges::max(lines, {}, &IndexRange::size);
  if (fullest.size() < fewestReceivers) {
    return phrase("It has too few live receivers in a line to measure a curvature: %1, where %2 are needed.",
                  fullest.size(), fewestReceivers);
  }
  const auto length = [&](double value) { return roundedText(value, 3) + ' ' + symbol(unit); };
  const double widest = 2 * options.wavelength();
  if (spacing > widest) {
    return phrase("Its receivers are too widely spaced to measure a curvature: %1 apart, where %2 Hz allows %3.",
                  length(spacing), *options.frequency, length(widest));
  }
  // A difference between neighbours is a derivative only while they are well within a wavelength.
  if (options.estimator == SlopeEstimator::Gradient && std::max(spacing, lineSpacing) > widest / 4) {
    return phrase(
        "Its receivers are too widely spaced for gradients to measure a curvature: %1 apart, where %2 Hz "
        "allows %3. Use the robust estimator.",
        length(std::max(spacing, lineSpacing)), *options.frequency, length(widest / 4));
  }
  if (extent(fullest).length() < options.wavelength()) {
    return phrase(
        "Its spread is too short to measure a curvature: %1, where a wavelength is %2. If the ground is slow, "
        "lower --vmin and --vmax.",
        length(extent(fullest).length()), length(options.wavelength()));
  }
  return std::nullopt;
}

IndexRange Spread::within(IndexRange line, Interval range) const {
  const auto members = std::span(receivers).subspan(line.begin, line.size());
  return {line.begin + static_cast<int>(std::ranges::lower_bound(members, range.low, {}, localX) - members.begin()),
          line.begin + static_cast<int>(std::ranges::upper_bound(members, range.high, {}, localX) - members.begin())};
}

}  // namespace nipwave::shots
