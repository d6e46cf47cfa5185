#pragma once

#include "nipwave/migration/depth/options.hpp"
#include "nipwave/migration/depth/traveltime_table.hpp"

namespace nipwave {

/// A source or a receiver, as the table of a surface point nearby and the way from there.
struct TableFooting {
  int table = 0;
  float shift = 0;  ///< along the line
  float delay = 0;  ///< the time that its height above the table's point adds
};

/// A recorded trace within a beam.
struct BeamMember {
  int index = 0;  ///< in the survey
  Point way;      ///< from the beam's centre to its receiver
  float share = 1;
};

/// What migrates as one: a recorded trace, or a beam of neighbouring receivers of one shot.
struct PlannedTrace {
  IndexRange members;  ///< among the plan's
  int offsetClass = 0;
  double midpoint = 0;
  float halfOffset = 0;
  float ground = 0;    ///< the mean depth of source and receiver
  float length = 0;    ///< of the line that it stands for
  float variance = 0;  ///< of its receivers' x
  float velocity = 0;  ///< at its receivers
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
  /// Shot by shot along the line, so that a table is needed only for a while.
  std::vector<PlannedTrace> traces;
  std::vector<BeamMember> members;
  /// The farthest that a member lies from its beam's centre; zero if every trace migrates alone.
  double beamReach = 0;
  double period = 0;  ///< the line's dominant one
  std::vector<OffsetClass> offsetClasses;
  std::vector<Point> tableOrigins;
  double tableReach = 0;
  /// Times the operator's slope, this is the half length in seconds of the triangle filter against aliasing.
  double aliasSpacing = 0;
  double slowestSurfaceVelocity = 0;

 private:
  /// Returns the source and the receiver of each, in turn.
  std::vector<Point> planTraces(const Survey& survey, double beamWidth);
  void placeTables(std::span<const Point> positions, double sampleTime);
};

}  // namespace nipwave
