#include "nipwave/migration/depth/plan.hpp"

#include <map>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

/// A trace's share of its CMP, which evens out the fold. Where that is very low, the image fades instead of drowning in
/// the noise of a few traces.
double shareOfCmp(const Survey& survey, const TraceGeometry& trace) {
  const double meanFold = static_cast<double>(survey.traceCount()) / survey.cmpCount();
  return 1 / std::max(static_cast<double>(survey.cmpTraces(trace.cmp).size()), meanFold / 2);
}

/// By two CMPs, and without end where that passes an end of the line, as dipping reflectors image beyond it.
Interval widened(Interval cmps, const Survey& survey) {
  const double margin = 2 * stationSpacing(survey.stations());
  return {cmps.low - margin <= survey.stations().front().x ? -Interval::infinity : cmps.low - margin,
          cmps.high + margin >= survey.stations().back().x ? Interval::infinity : cmps.high + margin};
}

/// Classes of equal width in |offset|, less those that no trace falls in.
class OffsetBinning {
 public:
  OffsetBinning(const Survey& survey, int count) : range_(survey.offsetRange()), classOfBin_(count) {
    std::vector<OffsetClass> totals(count);
    for (const TraceGeometry& trace : survey.traces()) {
      OffsetClass& total = totals[bin(trace)];
      const double share = shareOfCmp(survey, trace);
      total.offset += share * std::abs(trace.offset());
      total.share += share;
      total.recorded.include(survey.stations()[trace.cmp].x);
    }
    for (int i = 0; i < count; ++i) {
      classOfBin_[i] = static_cast<int>(classes_.size());
      const auto [offsets, members, cmps] = totals[i];
      if (members > 0) classes_.push_back({offsets / members, members / survey.cmpCount(), widened(cmps, survey)});
    }
  }

  const std::vector<OffsetClass>& classes() const { return classes_; }
  int classOf(const TraceGeometry& trace) const { return classOfBin_[bin(trace)]; }

 private:
  int bin(const TraceGeometry& trace) const {
    const auto count = static_cast<int>(classOfBin_.size());
    if (range_.length() <= 0) return 0;
    return std::min(static_cast<int>((std::abs(trace.offset()) - range_.low) / range_.length() * count), count - 1);
  }

  Interval range_;
  std::vector<int> classOfBin_;
  std::vector<OffsetClass> classes_;
};

/// On a crooked line, source and receiver are put on the line at their true distance apart.
std::pair<Point, Point> endsOf(const TraceGeometry& trace) {
  return {{trace.midpoint() - trace.offset() / 2, trace.source.z},
          {trace.midpoint() + trace.offset() / 2, trace.receiver.z}};
}

/// Cuts a shot into runs of receivers that share an offset class, and each run into the fewest beams of at most
/// `width`.
template <typename Visit>
void forEachBeam(const Survey& survey, const Shot& shot, const OffsetBinning& binning, double width, Visit visit) {
  const auto endsAt = [&](size_t i) { return endsOf(survey.traces()[shot.traces[i]]); };
  const auto classAt = [&](size_t i) { return binning.classOf(survey.traces()[shot.traces[i]]); };
  for (size_t first = 0, end = 0; first < shot.traces.size(); first = end) {
    // On a crooked line the source has another place for each receiver.
    const auto continues = [&](size_t i) {
      return classAt(i) == classAt(first) && norm(endsAt(i).first - endsAt(first).first) < width / 50 &&
             norm(endsAt(i).second - endsAt(i - 1).second) < width / 2;
    };
    for (end = first + 1; end < shot.traces.size() && continues(end);) ++end;
    const size_t count = end - first;
    const double extent = norm(endsAt(end - 1).second - endsAt(first).second);
    const size_t beams = count == 1 ? 1 : std::clamp<size_t>(static_cast<size_t>(std::ceil(extent / width)), 1, count);
    for (size_t beam = 0; beam < beams; ++beam) {
      const size_t from = count * beam / beams, to = count * (beam + 1) / beams;
      visit(std::span(shot.traces).subspan(first + from, to - from));
    }
  }
}

/// The points that tables are traced from: the fewest that leave each source and receiver within a box around one.
class TableSites {
 public:
  TableSites(std::span<const Point> positions, Point box) : height_(box.z) {
    std::map<long, std::vector<Point>> byLevel;
    for (const Point position : positions) byLevel[levelOf(position)].push_back(position);
    for (auto& [level, members] : byLevel) {
      std::ranges::sort(members, {}, &Point::x);
      for (auto first = members.begin(); first != members.end();) {
        const auto end = std::ranges::upper_bound(first, members.end(), first->x + box.x, {}, &Point::x);
        const auto [top, bottom] = std::ranges::minmax(std::span(first, end), {}, &Point::z);
        sites_[{level, end[-1].x}] = static_cast<int>(origins_.size());
        origins_.push_back({(first->x + end[-1].x) / 2, (top.z + bottom.z) / 2});
        first = end;
      }
    }
  }

  const std::vector<Point>& origins() const { return origins_; }
  /// Of one of the positions.
  int tableOf(Point position) const { return sites_.lower_bound({levelOf(position), position.x})->second; }

 private:
  long levelOf(Point position) const { return std::lround(position.z / height_); }

  double height_;
  std::vector<Point> origins_;
  std::map<std::pair<long, double>, int> sites_;  ///< by level and the x of the last member
};

/// The rows of the tables, continued up to the highest of their origins.
Sampling levelsFrom(std::span<const Point> origins, const Sampling& rows) {
  const double top = std::min(std::ranges::min(origins, {}, &Point::z).z, rows.first());
  const int above = static_cast<int>(std::ceil((rows.first() - top) / rows.step()));
  return {rows.count() + above, rows.step(), rows.at(-above)};
}

}  // namespace

KirchhoffPlan::KirchhoffPlan(const Survey& survey, VelocityModel velocities, const DepthOptions& resolvedOptions)
    : model(std::move(velocities)),
      options(resolvedOptions),
      grid(*options.x, *options.z),
      period(1 / dominantFrequency(survey)) {
  aliasSpacing = options.antiAlias * stationSpacing(survey.stations());
  std::vector<Point> positions = planTraces(survey, *options.beamWidth);
  // A beam's slant stacks cost about as much as migrating a second trace.
  if (beamReach > 0 && members.size() < 2 * traces.size()) positions = planTraces(survey, 0);
  if (traces.empty()) {
    throw Error(
        phrase("%1: no trace reaches the image, from x = %2 to %3 and down to %4; the CMPs run from %5 to %6. "
               "Change --x, --z or --aperture.",
               survey.name(), options.x->first(), options.x->last(), options.z->last(), survey.stations().front().x,
               survey.stations().back().x));
  }

  placeTables(positions, survey.time().step());
  if (model.grid || options.rough) {
    Interval x = grid.columns.range();
    for (const Point origin : tableOrigins) x.include(origin.x);
    field.emplace(model, x, levelsFrom(tableOrigins, grid.rows));
  }
}

std::vector<Point> KirchhoffPlan::planTraces(const Survey& survey, double beamWidth) {
  const double cmpSpacing = stationSpacing(survey.stations());
  const OffsetBinning binning(survey, *options.offsetClasses);
  offsetClasses = binning.classes();
  traces.clear();
  members.clear();
  beamReach = 0;
  std::vector<Point> positions;
  const auto addBeam = [&](std::span<const int> beam) {
    Point source, receiver;
    double total = 0;
    for (const int index : beam) total += shareOfCmp(survey, survey.traces()[index]);
    for (const int index : beam) {
      const double share = shareOfCmp(survey, survey.traces()[index]) / total;
      source = source + share * endsOf(survey.traces()[index]).first;
      receiver = receiver + share * endsOf(survey.traces()[index]).second;
    }
    const auto first = static_cast<int>(members.size());
    PlannedTrace trace{.members = {first, first + static_cast<int>(beam.size())},
                       .offsetClass = binning.classOf(survey.traces()[beam[0]]),
                       .midpoint = (source.x + receiver.x) / 2,
                       .halfOffset = static_cast<float>(std::abs(receiver.x - source.x) / 2),
                       .ground = static_cast<float>((source.z + receiver.z) / 2),
                       .length = static_cast<float>(cmpSpacing * total)};
    if (columnsOf(trace).empty() || muteRamp(trace).low > options.z->last()) return;
    for (const int index : beam) {
      const TraceGeometry& geometry = survey.traces()[index];
      const BeamMember& member =
          members.emplace_back(BeamMember{index, beam.size() > 1 ? endsOf(geometry).second - receiver : Point(),
                                          static_cast<float>(shareOfCmp(survey, geometry) / total)});
      trace.variance += static_cast<float>(member.share * member.way.x * member.way.x);
      beamReach = std::max(beamReach, norm(member.way));
    }
    traces.push_back(trace);
    positions.insert(positions.end(), {source, receiver});
  };
  for (const Shot& shot : survey.shots()) forEachBeam(survey, shot, binning, beamWidth, addBeam);
  return positions;
}

void KirchhoffPlan::placeTables(std::span<const Point> positions, double sampleTime) {
  const auto [left, right] = std::ranges::minmax(positions, {}, &Point::x);
  requirePositiveVelocity(model, {left.x, right.x}, options.z->step());
  slowestSurfaceVelocity = std::min(model.velocityAt(left.x, left.z), model.velocityAt(right.x, right.z));
  // A table serves the positions around it to first order in the shift, which at this spacing errs by under half a
  // sample from a sixth of the image's depth down.
  const double sampleLength = slowestSurfaceVelocity * sampleTime;
  const double tableSpacing =
      (options.rough ? 3 : 1) * std::clamp(options.z->last() / 100, 4 * sampleLength, 10 * sampleLength);
  const TableSites sites(positions, {tableSpacing, 2 * sampleLength});
  tableOrigins = sites.origins();

  // What little height is left counts as if all rays left at this cosine from the vertical.
  constexpr double usualSteepness = 0.9;
  std::vector<double> velocities(tableOrigins.size());
  std::ranges::transform(tableOrigins, velocities.begin(),
                         [this](Point origin) { return model.velocityAt(origin.x, origin.z); });
  const auto footingAt = [&](Point position) {
    const int site = sites.tableOf(position);
    const Point way = position - tableOrigins[site];
    return TableFooting{site, static_cast<float>(way.x),
                        static_cast<float>(-way.z * usualSteepness / velocities[site])};
  };
  for (size_t i = 0; i < traces.size(); ++i) {
    traces[i].source = footingAt(positions[2 * i]);
    traces[i].receiver = footingAt(positions[2 * i + 1]);
    traces[i].velocity = static_cast<float>(velocities[traces[i].receiver.table]);
    tableReach = std::max(tableReach, *options.aperture + traces[i].halfOffset + tableSpacing);
  }
}

TraveltimeTable KirchhoffPlan::table(int index) const {
  if (field) return {*field, grid, tableOrigins[index], tableReach, radians(options.maxAngle)};
  return {model, grid, tableOrigins[index], tableReach, radians(options.maxAngle)};
}

IndexRange KirchhoffPlan::columnsOf(const PlannedTrace& trace) const {
  return grid.columns.within({trace.midpoint - *options.aperture, trace.midpoint + *options.aperture});
}

float KirchhoffPlan::weight(const PlannedTrace& trace, int column) const {
  constexpr double taperedShare = 0.2;
  const double inside = 1 - std::abs(grid.columns.at(column) - trace.midpoint) / *options.aperture;
  const double ramp = std::clamp(inside / taperedShare, 0.0, 1.0);
  return static_cast<float>(trace.length * ramp * ramp * (3 - 2 * ramp));
}

Interval KirchhoffPlan::muteRamp(const PlannedTrace& trace) const {
  const double top = trace.halfOffset / std::tan(radians(options.muteAngle));
  return {trace.ground + top, trace.ground + 1.15 * top + grid.rows.step()};
}

}  // namespace nipwave
