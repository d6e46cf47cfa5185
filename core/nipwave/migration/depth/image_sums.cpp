#include "nipwave/migration/depth/image_sums.hpp"

#include "nipwave/base/parallel.hpp"
#include "nipwave/seismic/station_grid.hpp"

namespace nipwave {
namespace {

constexpr int mostFilterLevels = 16;
constexpr int stripWidth = 96;

/// It undoes the summation's half integral.
std::complex<double> halfDerivative(double frequency) {
  return std::sqrt(std::complex<double>(0, -2 * std::numbers::pi * frequency));
}

/// The half derivative's response dies away slowly, so the filter spans several of the longest periods that matter.
int phaseFilterLength(const Sampling& time, double period) {
  const double wanted = std::max(4 * period / time.step(), std::clamp(0.2 / time.step(), 48.0, 200.0));
  return static_cast<int>(std::min<double>(wanted, std::max(time.count(), 48)));
}

/// Slant stacks so close that the nearest one misplaces a beam's outer receivers by at most a thirtieth of a period.
OperatorLayout beamLayout(const Sampling& time, const KirchhoffPlan& plan) {
  constexpr double mostSlants = 40;
  const double slowest = std::ranges::min(plan.traces, {}, &PlannedTrace::velocity).velocity;
  const double steepestSlope = std::sin(radians(plan.options.maxAngle)) / slowest;
  const double slants = std::clamp(std::ceil(steepestSlope * plan.beamReach * 15 / plan.period), 1.0, mostSlants);
  return {.bank = {time.count(), 2 * static_cast<int>(slants) + 1},
          .time = time,
          .beams = true,
          .levelsPerSlope = static_cast<float>(slants / steepestSlope),
          .cells = plan.grid.paddedCells(),
          .depthsPerCell = plan.grid.depthsPerCell};
}

OperatorLayout operatorLayout(const Sampling& recorded, const KirchhoffPlan& plan) {
  const Sampling time(recorded.count() * oversampling, recorded.step() / oversampling, recorded.first());
  if (plan.beamReach > 0) return beamLayout(time, plan);
  const double steepestSlope = 2 * std::sin(radians(plan.options.maxAngle)) / plan.slowestSurfaceVelocity;
  const double widest = std::min<double>(steepestSlope * plan.aliasSpacing / time.step(), time.count());
  const int widthStep = std::max(1, static_cast<int>(std::ceil(widest / (mostFilterLevels - 1))));
  return {.bank = {time.count(), static_cast<int>(std::ceil(widest / widthStep)) + 1, widthStep},
          .time = time,
          .levelsPerSlope = static_cast<float>(plan.aliasSpacing / time.step() / widthStep),
          .cells = plan.grid.paddedCells(),
          .depthsPerCell = plan.grid.depthsPerCell};
}

}  // namespace

ImageSums::ImageSums(const Survey& survey, const KirchhoffPlan& plan)
    : survey_(survey),
      plan_(plan),
      layout_(operatorLayout(survey.time(), plan)),
      phaseFilter_(survey.time().step(), halfDerivative, phaseFilterLength(survey.time(), plan.period)),
      stations_(stationsAlong(survey.stations(), plan.grid.columns)),
      firstPlane_(stations_.size() + 1),
      banks_(static_cast<size_t>(batchSize) * layout_.bank.size()) {
  for (Station& column : stations_) column.z = survey.stations()[nearestStation(survey.stations(), column.x)].z;
  const auto classes = static_cast<int>(plan.offsetClasses.size());
  for (int column = 0; column < std::ssize(stations_); ++column) {
    firstPlane_[column + 1] = firstPlane_[column] + (column % *plan.options.gatherStep == 0 ? classes : 1);
  }
  sums_.resize(static_cast<size_t>(firstPlane_.back()) * layout_.cells * layout_.depthsPerCell);
}

double ImageSums::bytes(const Survey& survey, const KirchhoffPlan& plan) {
  const OperatorLayout layout = operatorLayout(survey.time(), plan);
  const double columns = plan.grid.columns.count();
  const double planes = columns + std::ceil(columns / *plan.options.gatherStep) * std::ssize(plan.offsetClasses);
  const double plane = sizeof(float) * layout.cells * layout.depthsPerCell;
  const double sums = Paging::pages(planes * plane) ? 0 : planes * plane;
  const double result = (planes - (Paging::pages(columns * plane) ? columns : 0)) * plane;
  return sums + result + 1.0 * sizeof(float) * batchSize * layout.bank.size();
}

void ImageSums::add(IndexRange traces, const TableCache& tables) {
  const auto batch = std::span(plan_.traces).subspan(traces.begin, traces.size());
  parallelFor(traces.size(), [&](int slot) { fillBank(batch[slot], bank(slot)); });

  const auto [left, right] = std::ranges::minmax(batch, {}, &PlannedTrace::midpoint);
  const IndexRange reached{plan_.columnsOf(left).begin, plan_.columnsOf(right).end};
  const int width = std::clamp(reached.size() / (4 * threadCount()), 1, stripWidth);
  parallelFor((reached.size() + width - 1) / width, [&](int strip) {
    const int first = reached.begin + strip * width;
    for (int slot = 0; slot < traces.size(); ++slot) {
      addToStrip(batch[slot], bank(slot).data(), {first, first + width}, tables);
    }
  });
}

void ImageSums::fillBank(const PlannedTrace& trace, std::span<float> bank) const {
  const auto members = std::span(plan_.members).subspan(trace.members.begin, trace.members.size());
  const FilterBankLayout& levels = layout_.bank;
  const double perSecond = 1 / layout_.time.step();
  const int reach =
      layout_.beams
          ? static_cast<int>(std::min<double>(plan_.beamReach / trace.velocity * perSecond + 1, levels.samples))
          : levels.levels * levels.widthStep;
  const int margin = reach + TableGrid::widestVector;
  std::vector<float> samples(survey_.time().count()), shares;
  std::vector<std::vector<float>> fine;
  for (const BeamMember& member : members) {
    survey_.read(member.index, samples);
    fine.push_back(phaseFilter_.apply(samples, margin));
    shares.push_back(member.share);
  }
  if (!layout_.beams) return fillFilterBank(&fine[0][margin], levels, bank);

  std::vector<const float*> shifted(members.size());
  for (int level = 0; level < levels.levels; ++level) {
    const double slowness = 1 / trace.velocity;
    const double alongX = std::clamp((level - (levels.levels - 1) / 2.0) / layout_.levelsPerSlope, -slowness, slowness);
    const Point gradient{alongX, -std::sqrt(slowness * slowness - alongX * alongX)};
    for (size_t i = 0; i < members.size(); ++i) {
      shifted[i] =
          &fine[i][margin + std::clamp<long>(std::lround(dot(gradient, members[i].way) * perSecond), -reach, reach)];
    }
    stackIntoBank(shifted, shares, levels, level, bank);
  }
}

void ImageSums::addToStrip(const PlannedTrace& trace, const float* filtered, IndexRange strip,
                           const TableCache& tables) {
  const IndexRange aperture = plan_.columnsOf(trace);
  const TraveltimeTable& source = tables[trace.source.table];
  const TraveltimeTable& receiver = tables[trace.receiver.table];
  if (aperture.begin >= strip.end || aperture.end <= strip.begin) return;
  const Interval mute = plan_.muteRamp(trace);
  const auto sumsOf = [&](int column) { return &sums_[planeStart(column, hasGather(column) ? trace.offsetClass : 0)]; };
  const int end = std::min(strip.end, aperture.end);
  for (int column = std::max(strip.begin, aperture.begin); column < end; ++column) {
    const ColumnOperator along{.source = source.column(column),
                               .receiver = receiver.column(column),
                               .sourceShift = trace.source.shift,
                               .receiverShift = trace.receiver.shift,
                               .delay = trace.source.delay + trace.receiver.delay,
                               .variance = trace.variance,
                               .weight = plan_.weight(trace, column),
                               .muteRow = static_cast<float>(plan_.grid.rows.position(mute.low)),
                               .muteRise = static_cast<float>(plan_.grid.rows.step() / mute.length()),
                               .nextSums = sumsOf(std::min(column + 1, end - 1)) - sumsOf(column)};
    addToColumn(layout_, along, filtered, sumsOf(column));
  }
}

Section ImageSums::image(int stride) const {
  std::vector<Station> stations;
  for (size_t column = 0; column < stations_.size(); column += stride) stations.push_back(stations_[column]);
  Section section(std::move(stations), *plan_.options.z, survey_.unit(), Domain::Depth);
  parallelChunks(section.traceCount(), stripWidth, [&](int trace) {
    const int column = trace * stride;
    for (int plane = 0; plane < firstPlane_[column + 1] - firstPlane_[column]; ++plane)
      addPlane(column, plane, 1, section.trace(trace));
  });
  return section;
}

std::vector<ImageGather> ImageSums::gathers() const {
  const auto& classes = plan_.offsetClasses;
  const int step = *plan_.options.gatherStep;
  std::vector<ImageGather> all((stations_.size() + step - 1) / step);
  parallelChunks(static_cast<int>(all.size()), 16, [&](int gather) {
    const int column = gather * step;
    std::vector<Station> offsets(classes.size(), stations_[column]);
    for (size_t i = 0; i < classes.size(); ++i) offsets[i].x = classes[i].offset;
    Section traces(std::move(offsets), *plan_.options.z, survey_.unit(), Domain::Depth);
    for (int i = 0; i < traces.traceCount(); ++i) {
      if (classes[i].recorded.contains(stations_[column].x)) addPlane(column, i, 1 / classes[i].share, traces.trace(i));
    }
    all[gather] = {stations_[column].x, std::move(traces)};
  });
  return all;
}

size_t ImageSums::planeStart(int column, int offsetClass) const {
  return static_cast<size_t>(firstPlane_[column] + offsetClass) * layout_.cells * layout_.depthsPerCell;
}

std::span<float> ImageSums::bank(int slot) {
  return std::span(banks_).subspan(static_cast<size_t>(slot) * layout_.bank.size(), layout_.bank.size());
}

void ImageSums::addPlane(int column, int offsetClass, double factor, std::span<float> trace) const {
  for (int depth = 0; depth < layout_.depthsPerCell; ++depth) {
    const float* cell = &sums_[planeStart(column, offsetClass) + depth * layout_.cells];
    for (int i = depth; i < std::ssize(trace); i += layout_.depthsPerCell) {
      trace[i] += static_cast<float>(factor) * *cell++;
    }
  }
}

}  // namespace nipwave
