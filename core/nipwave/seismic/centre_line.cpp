#include "nipwave/seismic/centre_line.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "nipwave/base/interval.hpp"
#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

constexpr int mostLegs = 64;
constexpr int knotCount = 1025;
/// A centre line that is no more than this much longer than its axis counts as straight.
constexpr double straightExcess = 1e-3;

using Path = std::vector<MapPoint>;

double squaredLength(MapPoint step) { return step.x * step.x + step.y * step.y; }

MapPoint directionOf(MapPoint step) { return step.length() > 0 ? step * (1 / step.length()) : MapPoint{1, 0}; }

/// From the first point to each.
std::vector<double> distancesAlong(const Path& path) {
  std::vector<double> distances(path.size());
  for (size_t i = 1; i < path.size(); ++i) distances[i] = distances[i - 1] + (path[i] - path[i - 1]).length();
  return distances;
}

/// Each corner becomes a parabola between the two legs that meet there.
Path withRoundedCorners(const Path& corners, double rounding) {
  constexpr int pieces = 12;
  Path path{corners.front()};
  for (size_t i = 1; i + 1 < corners.size(); ++i) {
    const MapPoint back = corners[i - 1] - corners[i];
    const MapPoint ahead = corners[i + 1] - corners[i];
    const double reach = std::min({rounding, back.length() / 2, ahead.length() / 2});
    for (int piece = 0; piece <= pieces; ++piece) {
      const double share = static_cast<double>(piece) / pieces;
      path.push_back(corners[i] +
                     (directionOf(back) * ((1 - share) * (1 - share)) + directionOf(ahead) * (share * share)) * reach);
    }
  }
  path.push_back(corners.back());
  return path;
}

/// The mean of the points that share each key, in the keys' order.
template <typename KeyOf>
Path centroidsBy(std::span<const MapPoint> points, KeyOf keyOf) {
  std::map<decltype(keyOf(0)), std::pair<MapPoint, int>> sums;
  for (size_t i = 0; i < points.size(); ++i) {
    auto& [sum, count] = sums[keyOf(i)];
    sum = sum + (points[i] - points.front());
    ++count;
  }
  Path centroids;
  centroids.reserve(sums.size());
  for (const auto& [key, total] : sums) centroids.push_back(points.front() + total.first * (1.0 / total.second));
  return centroids;
}

/// The centroids of the points beside equal stretches of a line; none if there is no room for three.
Path centroidsAlong(const CentreLine& line, std::span<const MapPoint> points, double shortestLeg) {
  std::vector<double> distances(points.size());
  Interval extent = Interval::none();
  for (size_t i = 0; i < points.size(); ++i) extent.include(distances[i] = line.distanceOf(points[i]));
  if (!(extent.length() > 0)) return {};
  const double most = std::min<double>(mostLegs, static_cast<double>(points.size()) / 4);
  const int legs =
      static_cast<int>(std::min(most, extent.length() / std::max(shortestLeg, extent.length() / mostLegs)));
  if (legs < 3) return {};
  return centroidsBy(points, [&](size_t i) {
    return std::min(legs - 1, static_cast<int>(legs * (distances[i] - extent.low) / extent.length()));
  });
}

/// The longest path in the shortest tree that joins the nodes.
Path longestPathAmong(const Path& nodes) {
  const int count = static_cast<int>(nodes.size());
  std::vector<std::vector<int>> neighbours(count);
  std::vector<std::pair<double, int>> nearest(count, {Interval::infinity, 0});
  std::vector<bool> joined(count);
  for (int newest = 0, size = 1; size < count; ++size) {
    joined[newest] = true;
    int next = -1;
    for (int i = 0; i < count; ++i) {
      if (joined[i]) continue;
      nearest[i] = std::min(nearest[i], {squaredLength(nodes[i] - nodes[newest]), newest});
      if (next < 0 || nearest[i].first < nearest[next].first) next = i;
    }
    neighbours[next].push_back(nearest[next].second);
    neighbours[nearest[next].second].push_back(next);
    newest = next;
  }
  std::vector<int> parents;
  const auto farthestFrom = [&](int root) {
    parents.assign(count, -1);
    std::vector<double> distances(count);
    for (std::vector<int> pending{root}; !pending.empty();) {
      const int node = pending.back();
      pending.pop_back();
      for (const int next : neighbours[node]) {
        if (next == parents[node]) continue;
        parents[next] = node;
        distances[next] = distances[node] + (nodes[next] - nodes[node]).length();
        pending.push_back(next);
      }
    }
    return static_cast<int>(std::ranges::max_element(distances) - distances.begin());
  };
  Path path;
  for (int node = farthestFrom(farthestFrom(0)); node >= 0; node = parents[node]) path.push_back(nodes[node]);
  return path;
}

/// Whether a path could be one line's: unlike one that threads the lines of a 3-D survey, it makes no long jump and
/// does not come back close to itself.
bool isOneLine(const Path& path) {
  if (path.size() < 4) return false;
  const std::vector<double> distances = distancesAlong(path);
  std::vector<double> steps(path.size() - 1);
  for (size_t i = 0; i < steps.size(); ++i) steps[i] = distances[i + 1] - distances[i];
  if (std::ranges::max(steps) > std::max(0.15 * distances.back(), 3 * median(steps))) return false;
  for (size_t i = 0; i < path.size(); ++i) {
    for (size_t j = 0; j < i; ++j) {
      const double way = distances[i] - distances[j];
      if (way > 0.2 * distances.back() && (path[i] - path[j]).length() < 0.25 * way) return false;
    }
  }
  return true;
}

/// A path along the points, however it turns; none if they do not make one line.
Path pathAlong(std::span<const MapPoint> points) {
  constexpr int cellsAcross = 48;
  double reach = 0;
  for (const MapPoint point : points) reach = std::max(reach, (point - points.front()).length());
  if (!(reach > 0)) return {};
  Path path = longestPathAmong(centroidsBy(points, [&](size_t i) {
    const MapPoint cell = (points[i] - points.front()) * (cellsAcross / reach);
    return std::pair(std::lround(cell.x), std::lround(cell.y));
  }));
  return isOneLine(path) ? path : Path();
}

}  // namespace

CentreLine::CentreLine(std::vector<MapPoint> corners, double rounding) {
  corners.erase(std::ranges::unique(corners).begin(), corners.end());
  if (corners.size() < 3) {
    if (!corners.empty()) *this = straight(corners.front(), corners.back() - corners.front());
    return;
  }
  const Path path = withRoundedCorners(corners, rounding);
  const std::vector<double> distances = distancesAlong(path);
  step_ = distances.back() / (knotCount - 1);
  knots_.resize(knotCount);
  for (size_t i = 0, piece = 1; i < knots_.size(); ++i) {
    const double distance = step_ * static_cast<double>(i);
    while (piece + 1 < path.size() && distances[piece] < distance) ++piece;
    knots_[i].place = path[piece - 1] + directionOf(path[piece] - path[piece - 1]) * (distance - distances[piece - 1]);
  }
  for (int i = 0; i < knotCount; ++i)
    knots_[i].tangent = directionOf(knots_[std::min(i + 1, knotCount - 1)].place - knots_[std::max(i - 1, 0)].place);
}

CentreLine CentreLine::straight(MapPoint origin, MapPoint direction) {
  CentreLine line;
  line.knots_ = {{origin, directionOf(direction)}};
  return line;
}

double CentreLine::turning() const {
  Interval headings;
  double heading = 0;
  for (size_t i = 1; i < knots_.size(); ++i) {
    const MapPoint turn = knots_[i].tangent.seenAlong(knots_[i - 1].tangent);
    headings.include(heading += std::atan2(turn.y, turn.x));
  }
  return headings.length();
}

CentreLine::Knot CentreLine::at(double distance) const {
  const double position = distance / step_;
  const auto last = static_cast<double>(knots_.size() - 1);
  if (!(position > 0 && position < last)) {
    const Knot& end = position > 0 ? knots_.back() : knots_.front();
    return {end.place + end.tangent * (position > 0 ? distance - last * step_ : distance), end.tangent};
  }
  const Knot& from = knots_[static_cast<size_t>(position)];
  const Knot& to = knots_[static_cast<size_t>(position) + 1];
  const double share = position - std::floor(position);
  return {from.place + (to.place - from.place) * share,
          directionOf(from.tangent + (to.tangent - from.tangent) * share)};
}

size_t CentreLine::nearestKnot(MapPoint point) const {
  size_t best = 0;
  double least = Interval::infinity;
  const auto visit = [&](size_t knot) {
    const double distance = std::sqrt(squaredLength(point - knots_[knot].place));
    if (distance < least) std::tie(best, least) = std::pair(knot, distance);
    return distance;
  };
  constexpr size_t stride = 32;
  for (size_t knot = 0; knot < knots_.size(); knot += stride) visit(knot);
  // Each knot is at most one step nearer than the last, so one that is far rules out many that follow.
  for (size_t knot = 0; knot < knots_.size();) {
    const double excess = visit(knot) - least;
    knot += 1 + (excess > step_ ? static_cast<size_t>(std::min<double>(excess / step_, knotCount)) : 0);
  }
  return best;
}

double CentreLine::distanceOf(MapPoint point) const {
  const size_t knot = bends() ? nearestKnot(point) : 0;
  const double beyond = (point - knots_[knot].place).seenAlong(knots_[knot].tangent).x;
  const double low = knot == 0 ? -Interval::infinity : -step_;
  const double high = knot + 1 == knots_.size() ? Interval::infinity : step_;
  return step_ * static_cast<double>(knot) + std::clamp(beyond, low, high);
}

CentreLine axisThrough(std::span<const MapPoint> points) {
  const MapPoint mean = centroidsBy(points, [](size_t) { return 0; }).front();
  double stretch = 0;
  double shear = 0;
  for (const MapPoint point : points) {
    const auto [x, y] = point - mean;
    stretch += x * x - y * y;
    shear += 2 * x * y;
  }
  const double angle = std::atan2(shear, stretch) / 2;
  return CentreLine::straight(mean, {std::cos(angle), std::sin(angle)});
}

// A principal curve: points are sorted by their distance along a line, and their centroids make the next line.
CentreLine centreLineThrough(std::span<const MapPoint> points, std::span<const MapPoint> skeleton, double shortestLeg) {
  CentreLine axis = axisThrough(points);
  Path corners = centroidsAlong(axis, points, shortestLeg);
  if (corners.size() < 2) return axis;
  const auto extentOf = [&](const Path& path) { return axis.distanceOf(path.back()) - axis.distanceOf(path.front()); };
  const auto isStraight = [&](const Path& path, double excess) {
    return distancesAlong(path).back() < (1 + excess) * std::abs(extentOf(path));
  };
  // Slices across the axis follow a gentle line. They cut the corner of a sharp bend, and mix the arms of a hairpin.
  Path path = pathAlong(skeleton);
  const Path evened = centroidsAlong(CentreLine(path, 0), path, 0);
  if (evened.size() < 2 || isStraight(evened, 0.05))
    return isStraight(corners, straightExcess) ? axis : CentreLine(corners, Interval::infinity);
  for (int round = 0; round < 2; ++round) {
    corners = centroidsAlong(CentreLine(path, Interval::infinity), points, shortestLeg);
    if (corners.size() >= 2) path = corners;
  }
  if (extentOf(path) < 0) std::ranges::reverse(path);
  return {path, Interval::infinity};
}

}  // namespace nipwave
