#include "nipwave/migration/depth/plan.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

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
std::pair<double, double> endsOf(const TraceGeometry& trace) {
  return {trace.midpoint() - trace.offset() / 2, trace.midpoint() + trace.offset() / 2};
}

/// The centres of the fewest stretches, none longer than `length`, that hold all the positions.
std::vector<double> clusterCentres(std::vector<double> positions, double length) {
  std::ranges::sort(positions);
  std::vector<double> centres;
  for (auto first = positions.begin(); first != positions.end();) {
    const auto end = std::upper_bound(first, positions.end(), *first + length);
    centres.push_back((*first + end[-1]) / 2);
    first = end;
  }
  return centres;
}

TableFooting footingAt(std::span<const double> origins, double x) {
  auto nearest = std::ranges::lower_bound(origins, x);
  if (nearest == origins.end() || (nearest != origins.begin() && x - nearest[-1] < *nearest - x)) --nearest;
  return {static_cast<int>(nearest - origins.begin()), static_cast<float>(x - *nearest)};
}

std::complex<double> halfDerivative(double frequency) {
  return std::sqrt(std::complex<double>(0, -2 * std::numbers::pi * frequency));
}

}  // namespace

KirchhoffPlan::KirchhoffPlan(const Survey& survey, const LayeredModel& velocities, const DepthOptions& resolvedOptions)
    : model(velocities),
      options(resolvedOptions),
      grid(*options.x, *options.z),
      phaseFilter(survey.time(), halfDerivative) {
  const double cmpSpacing = stationSpacing(survey.stations());
  aliasSpacing = options.antiAlias * cmpSpacing;
  const OffsetBinning binning(survey, *options.offsetClasses);
  offsetClasses = binning.classes();
  std::vector<double> positions;
  for (const Shot& shot : survey.shots()) {
    for (const int index : shot.traces) {
      const TraceGeometry& geometry = survey.traces()[index];
      const PlannedTrace trace{index, binning.classOf(geometry), geometry.midpoint(),
                               static_cast<float>(std::abs(geometry.offset()) / 2),
                               static_cast<float>(cmpSpacing * shareOfCmp(survey, geometry))};
      if (columnsOf(trace).empty() || muteRamp(trace).low > options.z->last()) continue;
      traces.push_back(trace);
      const auto [source, receiver] = endsOf(geometry);
      positions.insert(positions.end(), {source, receiver});
    }
  }
  if (traces.empty()) {
    throw Error(
        phrase("%1: no trace reaches the image, from x = %2 to %3 and down to %4; the CMPs run from %5 to %6. "
               "Change --x, --z or --aperture.",
               survey.name(), options.x->first(), options.x->last(), options.z->last(), survey.stations().front().x,
               survey.stations().back().x));
  }

  const auto [left, right] = std::ranges::minmax(positions);
  requirePositiveVelocity(model, {left, right}, options.z->step());
  slowestSurfaceVelocity = std::min(model.velocityAt(left, 0), model.velocityAt(right, 0));
  // A table serves the positions around it to first order in the shift, which at this spacing errs by under half a
  // sample from a sixth of the image's depth down.
  const double sampleLength = slowestSurfaceVelocity * survey.time().step();
  const double tableSpacing = std::clamp(options.z->last() / 100, 4 * sampleLength, 10 * sampleLength);
  tableOrigins = clusterCentres(std::move(positions), tableSpacing);
  for (PlannedTrace& trace : traces) {
    const auto [source, receiver] = endsOf(survey.traces()[trace.index]);
    trace.source = footingAt(tableOrigins, source);
    trace.receiver = footingAt(tableOrigins, receiver);
    tableReach = std::max(tableReach, *options.aperture + trace.halfOffset + tableSpacing);
  }
}

TraveltimeTable KirchhoffPlan::table(int index) const {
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
  return {top, 1.15 * top + grid.rows.step()};
}

}  // namespace nipwave
