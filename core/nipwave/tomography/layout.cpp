#include "nipwave/tomography/layout.hpp"

#include "nipwave/tomography/unknowns.hpp"

namespace nipwave::tomography {
namespace {

Sampling nodesOver(Interval range, double step) {
  constexpr int fewestCells = 3;
  const int cells = std::max(fewestCells, static_cast<int>(std::round(range.length() / step)));
  return {cells + 1, range.length() / cells, range.low};
}

}  // namespace

Layout::Layout(const Survey& line, double period, double bottom, double slowest, double typical,
               std::optional<double> cellHeight)
    : x(Interval::none()), z{0, bottom} {
  for (const TraceGeometry& trace : line.traces()) {
    for (const Position& end : {trace.source, trace.receiver}) x.include(end.x);
  }
  z.low = std::ranges::min(line.stations(), {}, &Station::z).z;
  // The factorisation's time grows with the cube of the rows, and with the square of the columns within a spread.
  constexpr double usualRows = 56;
  constexpr double columnsPerSpread = 26;
  constexpr double mostRows = 150;
  constexpr double cellAspect = 2.5;
  const double wavelength = typical * period / 2;
  const double spacing = stationSpacing(line.stations());
  cell.z = std::max(cellHeight.value_or(std::max(z.length() / usualRows, 0.6 * wavelength)), z.length() / mostRows);
  const double spread = std::min(line.offsetRange().high, 2 * z.length());
  cell.x = std::max({cellAspect * cell.z, spread / columnsPerSpread, 2 * spacing});

  constexpr int mostClasses = 30;
  const int tracesPerClass = (line.maxFold() + mostClasses - 1) / mostClasses;
  const Interval cmps{line.stations().front().x, line.stations().back().x};
  constexpr double columnsPerWavelength = 2.6;
  constexpr double apertureShare = 0.6;
  constexpr double mostDepths = 600;
  migration = {
      .x = Sampling::covering(cmps, std::max({wavelength / columnsPerWavelength, cell.x / 7, spacing})),
      .z = Sampling::covering({std::max(z.low, 0.0), z.high}, std::max(slowest * period / 8, z.length() / mostDepths)),
      .aperture = apertureShare * z.length(),
      .offsetClasses = (line.maxFold() + tracesPerClass - 1) / tracesPerClass,
      .gatherStep = 1};

  fresnelRadius_ = std::min(std::sqrt(wavelength * z.length() / 2), cmps.length() / 10);
  offsets_ = {*migration.offsetClasses + 1, std::max(line.offsetRange().high, spacing) / *migration.offsetClasses};
  midpoints_.assign(offsets_.count(), Interval::none());
  for (const TraceGeometry& trace : line.traces())
    midpoints_[offsets_.nearest(std::abs(trace.offset()))].include(trace.midpoint());
}

void Layout::blankEdges(DepthImage& image) const {
  for (ImageGather& gather : image.gathers) {
    for (int i = 0; i < gather.traces.traceCount(); ++i) {
      const Interval recorded = midpoints_[offsets_.nearest(gather.traces.x(i))];
      if (recorded.empty() ||
          Interval{recorded.low + fresnelRadius_, recorded.high - fresnelRadius_}.contains(gather.x))
        continue;
      std::ranges::fill(gather.traces.trace(i), 0);
    }
  }
}

VelocityModel Layout::gridded(VelocityModel model, double coarseness) const {
  return onNodes(std::move(model), nodesOver(x, coarseness * cell.x), nodesOver(z, coarseness * cell.z));
}

}  // namespace nipwave::tomography
