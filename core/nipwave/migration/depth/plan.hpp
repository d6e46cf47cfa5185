#pragma once

#include "nipwave/migration/depth/options.hpp"
#include "nipwave/migration/depth/traveltime_table.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {

/// A source or a receiver, as the table of a surface point nearby and the way from there.
struct TableFooting {
  int table = 0;
  float shift = 0;  ///< along the line
  float delay = 0;  ///< the time that its height above the table's point adds
};

struct PlannedTrace {
  int index = 0;  ///< in the survey
  int offsetClass = 0;
  double midpoint = 0;
  float halfOffset = 0;
  float ground = 0;  ///< the mean depth of source and receiver
  float length = 0;  ///< of the line that it stands for
  TableFooting source;
  TableFooting receiver;
};

struct OffsetClass {
  double offset = 0;  ///< the weighted mean of its traces'
  double share = 0;   ///< of the line's length that its traces stand for
  /// Where the line has these offsets. Elsewhere a gather would show only their migration smiles, which curve up as if
  /// the model were too slow.
  Interval recorded = Interval::none();
};

/// All of a Kirchhoff migration that follows from geometry: which traces count, with what tables and weights.
struct KirchhoffPlan {
  /// The options are resolved. Throws Error if no trace lies within the aperture of the image.
  KirchhoffPlan(const Survey& survey, VelocityModel velocities, const DepthOptions& resolvedOptions);

  [[nodiscard]] TraveltimeTable table(int index) const;
  /// The columns within the aperture of a trace.
  [[nodiscard]] IndexRange columnsOf(const PlannedTrace& trace) const;
  /// Tapers the aperture, and scales the sum so that a reflection keeps its amplitude.
  [[nodiscard]] float weight(const PlannedTrace& trace, int column) const;
  /// The depths over which a trace fades in below its mute.
  [[nodiscard]] Interval muteRamp(const PlannedTrace& trace) const;

  VelocityModel model;
  /// What rays are traced in, unless the model is layers alone, which have rays in closed form.
  std::optional<VelocityField> field;
  DepthOptions options;
  TableGrid grid;
  /// The half derivative that undoes the summation's half integral.
  SpectralFilter phaseFilter;
  /// Shot by shot along the line, so that a table is needed only for a while.
  std::vector<PlannedTrace> traces;
  std::vector<OffsetClass> offsetClasses;
  std::vector<Point> tableOrigins;
  double tableReach = 0;
  /// Times the operator's slope, this is the half length in seconds of the triangle filter against aliasing.
  double aliasSpacing = 0;
  double slowestSurfaceVelocity = 0;

 private:
  void placeTables(const Survey& survey);
};

}  // namespace nipwave
