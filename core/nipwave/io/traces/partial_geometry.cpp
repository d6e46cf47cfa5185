#include "nipwave/io/traces/partial_geometry.hpp"

#include <map>
#include <numeric>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/seismic/offset_sides.hpp"

namespace nipwave {
namespace {

enum class PointRole { Source, Midpoint, Receiver };

std::vector<double> asDoubles(const std::vector<int>& numbers) { return {numbers.begin(), numbers.end()}; }

HeaderPoint varyingEnd(const ChosenHeaders& headers) {
  if (headers.varies(&TraceHeader::source)) return &TraceHeader::source;
  return headers.varies(&TraceHeader::receiver) ? &TraceHeader::receiver : nullptr;
}

/// Whether bytes 181 to 188 hold the CDP's coordinates in a file whose revision does not promise it. They must not just
/// count the traces, and must lie where any other coordinates put the midpoints.
bool centresAreBorneOut(const ChosenHeaders& headers) {
  const HeaderPoint end = varyingEnd(headers);
  int agreeing = 0;
  int counting = 0;
  int moves = 0;
  double extent = 0;
  for (int i = 0; i < headers.size() && end; ++i)
    extent = std::max(extent, (headers.point(i, end) - headers.point(0, end)).length());
  for (int i = 0; i < headers.size(); ++i) {
    if (end) {
      const bool hasBoth = headers[i].source != MapPoint{} && headers[i].receiver != MapPoint{};
      const double reach = std::max(std::abs(headers[i].offset), hasBoth ? headers.trace(i).offset() : 0) + extent / 4;
      agreeing += (headers.point(i, &TraceHeader::centre) - headers.point(i, end)).length() <= reach ? 1 : 0;
    }
    if (i > 0 && headers[i].centre != headers[i - 1].centre) {
      ++moves;
      counting += (headers[i].centre - headers[i - 1].centre).length() == 1 ? 1 : 0;
    }
  }
  return counting < 0.8 * std::max(moves, 1) && (!end || agreeing >= 0.5 * headers.size());
}

/// Along one shot the source stays, the midpoint moves by half of each change in offset, and the receiver by all of it.
/// Files put any of the three where another belongs, often into both ends.
PointRole roleOf(const ChosenHeaders& headers, HeaderPoint member) {
  if (member == &TraceHeader::centre) return PointRole::Midpoint;
  const bool byShot = headers.varies(&TraceHeader::shot);
  std::map<int, int> latest;
  std::vector<double> ratios;
  for (int i = 0; i < headers.size(); ++i) {
    int& before = latest.try_emplace(byShot ? headers[i].shot : headers[i].cdp, i).first->second;
    const double change = std::abs(std::abs(headers[i].offset) - std::abs(headers[before].offset));
    if (change > 0) ratios.push_back((headers.point(i, member) - headers.point(before, member)).length() / change);
    before = i;
  }
  const double ratio = median(ratios);
  const PointRole named = member == &TraceHeader::source ? PointRole::Source : PointRole::Receiver;
  const bool repeated =
      headers[0].source == headers[0].receiver && headers.filled(&TraceHeader::receiver) && named == PointRole::Source;
  if (byShot && ratio < 1.25)
    return ratio < 0.25 ? PointRole::Source : ratio < 0.75 ? PointRole::Midpoint : PointRole::Receiver;
  // Within one CDP, only the midpoint stays.
  if (!byShot && headers.varies(&TraceHeader::cdp) && !std::isnan(ratio))
    return ratio < 0.25 ? PointRole::Midpoint : named;
  return repeated ? PointRole::Midpoint : named;
}

/// The offsets, signed so that each shot's traces lead back to one source, if the shot numbers allow that.
std::optional<std::vector<double>> signedByShots(const ChosenHeaders& headers, std::span<const double> midpoints) {
  const std::vector<int> shots = headers.all(&TraceHeader::shot);
  std::vector<double> offsets = signedAlong(midpoints, headers.all(&TraceHeader::offset), shots);
  std::map<int, Interval> sources;
  double longest = 0;
  for (int i = 0; i < headers.size(); ++i) {
    sources.try_emplace(shots[i], Interval::none()).first->second.include(midpoints[i] - offsets[i] / 2);
    longest = std::max(longest, std::abs(offsets[i]));
  }
  std::vector<double> scatter;
  scatter.reserve(sources.size());
  for (const auto& [shot, places] : sources) scatter.push_back(places.length());
  const bool compact = 2 * sources.size() <= shots.size() && quantile(scatter, 0.8) < 0.1 * longest;
  return compact ? std::optional(std::move(offsets)) : std::nullopt;
}

/// The offsets from sources at `anchors`, or to receivers there, with the signs that the user has given.
std::vector<double> signedAsTold(const ChosenHeaders& headers, std::span<const double> anchors, ReceiverSide side) {
  const std::vector<int> shots = headers.all(&TraceHeader::shot);
  std::vector<double> channels = asDoubles(headers.all(&TraceHeader::channel));
  if (!headers.varies(&TraceHeader::channel)) std::iota(channels.begin(), channels.end(), 0);
  const bool numbered = headers.varies(&TraceHeader::shot);
  std::vector<double> offsets =
      signedAlong(channels, headers.all(&TraceHeader::offset), numbered ? shots : gathersOf(anchors));
  const bool oneSided = std::ranges::max(offsets) <= 0;
  const auto [first, last] = std::ranges::minmax_element(shots);
  const bool forwards = anchors[last - shots.begin()] >= anchors[first - shots.begin()];
  if (((side == ReceiverSide::Ahead) == forwards) == oneSided)
    std::ranges::transform(offsets, offsets.begin(), std::negate());
  return offsets;
}

/// Each offset with the sign of the step from source to receiver along x.
std::vector<double> signedOffsets(const ChosenHeaders& headers, std::span<const double> anchors, PointRole role,
                                  const ImportOptions& options) {
  std::vector<double> stated = headers.all(&TraceHeader::offset);
  if (!headers.filled(&TraceHeader::offset)) return stated;
  if (role == PointRole::Midpoint) return signedByShots(headers, anchors).value_or(stated);
  if (options.receivers != ReceiverSide::Automatic) return signedAsTold(headers, anchors, options.receivers);
  if (auto found = signedByCdps(anchors, stated, asDoubles(headers.all(&TraceHeader::cdp)))) {
    if (role == PointRole::Receiver) std::ranges::transform(*found, found->begin(), std::negate());
    return *found;
  }
  if (std::ranges::min(stated) < 0) return stated;
  throw Error(
      phrase("%1 has an incomplete geometry: only one end of each trace has a position, the offsets have no "
             "sign, and no CDP numbers tell on which side of the source the receivers lie. Give --receivers "
             "ahead or --receivers behind, or the positions with --survey.",
             headers.index().name));
}

/// Without offsets, one end and the CDP's place still give the other end. Nothing for a stacked section.
std::optional<std::vector<MapTrace>> mirroredInCentres(const ChosenHeaders& headers) {
  const HeaderPoint end = varyingEnd(headers);
  if (!end || headers.filled(&TraceHeader::offset) || headers.repeats(&TraceHeader::centre) < 1.5) return std::nullopt;
  std::vector<MapTrace> places(headers.size());
  for (int i = 0; i < headers.size(); ++i) {
    const MapPoint known = headers.point(i, end);
    const MapPoint other = headers.point(i, &TraceHeader::centre) * 2 - known;
    places[i] = end == &TraceHeader::source ? MapTrace{known, other} : MapTrace{other, known};
  }
  return places;
}

/// Along one shot, the offset grows by twice the CMP spacing from each CDP to the next. NaN if shots do not show that.
double offsetPerCdp(const ChosenHeaders& headers) {
  std::map<std::pair<int, int>, double> offsets;
  for (int i = 0; i < headers.size(); ++i) {
    if (!offsets.try_emplace({headers[i].shot, headers[i].cdp}, headers[i].offset).second) return absent;
  }
  double rise = 0;
  double run = 0;
  double trend = 0;
  std::vector<double> slopes;
  for (auto from = offsets.begin(), to = std::next(from); to != offsets.end(); from = to++) {
    if (from->first.first != to->first.first) continue;
    const double cdps = static_cast<double>(to->first.second) - from->first.second;
    slopes.push_back(std::abs(to->second - from->second) / cdps);
    trend += to->second - from->second;
  }
  const double typical = median(slopes);
  for (const double slope : slopes) {
    if (std::abs(slope - typical) > 0.1 * typical + 1) continue;
    rise += slope;
    ++run;
  }
  return typical > 0 && run >= 0.7 * static_cast<double>(slopes.size()) ? std::copysign(rise / run, trend) : absent;
}

/// Traces with offsets, no coordinates and at most one CDP number are one CMP gather, unless they come in shots.
void requireOneGather(const ChosenHeaders& headers, const ImportOptions& options, Progress progress) {
  const std::string& name = headers.index().name;
  const bool numbered = headers.filled(&TraceHeader::cdp);
  const bool inShots = headers.varies(&TraceHeader::shot) ? !numbered || headers.repeats(&TraceHeader::shot) > 2.5
                                                          : headers.repeats(&TraceHeader::offset) >= 4;
  if (inShots && !(numbered && options.geometry == GeometrySource::Offsets)) {
    throw Error(phrase(
        "%1 has no geometry: its headers hold the offsets of many shots, but neither coordinates nor CDP numbers that "
        "change. Give the positions with --survey or --layout. If they are at other bytes, name those with "
        "--source-x-byte, --receiver-x-byte or --cdp-byte.",
        name));
  }
  if (!numbered)
    progress.warn(
        phrase("%1 has offsets but neither coordinates nor CDP numbers. It is taken as one CMP gather.", name));
}

}  // namespace

HeaderPoint varyingPoint(const ChosenHeaders& headers, const ImportOptions& options, Progress progress) {
  if (!headers.varies(&TraceHeader::centre)) return varyingEnd(headers);
  const bool promised = headers.index().format().revision >= 1 || options.bytes.cdpX != HeaderBytes().cdpX ||
                        options.geometry == GeometrySource::Coordinates;
  if (promised || centresAreBorneOut(headers)) return &TraceHeader::centre;
  progress.warn(
      phrase("%1 names no revision, and its bytes 181 to 188 do not look like the CDP's coordinates. They are "
             "ignored; --geometry coordinates believes them.",
             headers.index().name));
  return varyingEnd(headers);
}

std::vector<MapTrace> fromOnePoint(const ChosenHeaders& headers, HeaderPoint member, const ImportOptions& options) {
  if (member == &TraceHeader::centre) {
    if (auto mirrored = mirroredInCentres(headers)) return std::move(*mirrored);
  } else if (!headers.filled(&TraceHeader::offset) && headers.repeats(member) >= 3) {
    throw Error(
        phrase("%1 has an incomplete geometry: the receiver's position is absent or only repeats the source's, "
               "or the reverse, and there are no offsets. Give the positions with --survey or --layout.",
               headers.index().name));
  }
  const PointRole role = roleOf(headers, member);
  std::vector<MapTrace> places(headers.size());
  for (int i = 0; i < headers.size(); ++i) places[i].source = places[i].receiver = headers.point(i, member);
  const LineFrame frame(places, headers.all(member == &TraceHeader::centre ? &TraceHeader::cdp : &TraceHeader::shot));
  std::vector<double> anchors(places.size());
  std::ranges::transform(places, anchors.begin(), [&](const MapTrace& place) { return frame.toLine(place).source.x; });
  const std::vector<double> offsets = signedOffsets(headers, anchors, role, options);
  const double behind = role == PointRole::Midpoint ? 0.5 : role == PointRole::Source ? 0 : 1;
  for (size_t i = 0; i < places.size(); ++i) {
    const MapPoint tangent = frame.toMap(anchors[i] + 0.5) - frame.toMap(anchors[i] - 0.5);
    const MapPoint step = tangent.length() > 0 ? tangent * (offsets[i] / tangent.length()) : MapPoint{};
    places[i] = {places[i].source - step * behind, places[i].receiver + step * (1 - behind)};
  }
  return places;
}

std::vector<MapTrace> fromCdpNumbers(const ChosenHeaders& headers, const ImportOptions& options, Progress progress) {
  const std::string& name = headers.index().name;
  if (!headers.filled(&TraceHeader::offset)) {
    throw Error(
        headers.index().format().fromRecorder()
            ? phrase("%1 has no geometry: its headers do not place both sources and receivers. Give the positions with "
                     "--survey, or describe a regular spread with --layout.",
                     name)
            : phrase(
                  "%1 has no geometry: its headers hold neither coordinates nor offsets. It may be a stacked section. "
                  "Give the positions with --survey or --layout. If they are at other bytes, name those with "
                  "--source-x-byte, --receiver-x-byte or --offset-byte.",
                  name));
  }
  const bool several = headers.varies(&TraceHeader::cdp);
  if (!several) requireOneGather(headers, options, progress);
  const double slope = offsetPerCdp(headers);
  if (several && !options.bin) {
    if (std::isnan(slope)) {
      throw Error(
          phrase("%1 has CDP numbers and offsets but no coordinates, so the distance between CMPs is unknown. Give it "
                 "with --bin.",
                 name));
    }
    progress.warn(phrase("%1 has no coordinates. Its shots' offsets put the CDPs %2 %3 apart; if not, give --bin.",
                         name, std::abs(slope) / 2, headers.unit()));
  }
  const double width = options.bin.value_or(several ? std::abs(slope) / 2 : 0);
  std::vector<double> midpoints = asDoubles(headers.all(&TraceHeader::cdp));
  const double first = std::ranges::min(midpoints);
  for (double& x : midpoints) x = (x - first) * width;
  const auto byShots = several ? signedByShots(headers, midpoints) : std::nullopt;
  std::vector<MapTrace> places(headers.size());
  for (int i = 0; i < headers.size(); ++i) {
    const double half = (byShots ? (*byShots)[i] : slope < 0 ? -headers[i].offset : headers[i].offset) / 2;
    places[i] = {{midpoints[i] - half, 0}, {midpoints[i] + half, 0}};
  }
  return places;
}

}  // namespace nipwave
