#pragma once

#include <array>

#include "nipwave/conditioning/stage.hpp"

// Effects that belong to the place of a source or a receiver, whichever trace it records.
namespace nipwave {

/// The distinct places of a line's sources, or of its receivers.
struct SurfaceStations {
  std::vector<double> x;     ///< ascending
  std::vector<int> ofTrace;  ///< indices into `x`
};

/// A value for each source station and each receiver station.
class SurfaceTerms {
 public:
  enum End { Source, Receiver };

  /// All zero.
  explicit SurfaceTerms(const Survey& line);

  [[nodiscard]] const SurfaceStations& stations(End end) const { return stations_[end]; }
  [[nodiscard]] std::vector<double>& values(End end) { return values_[end]; }
  [[nodiscard]] double at(End end, int trace) const { return values_[end][stations_[end].ofTrace[trace]]; }
  [[nodiscard]] double sum(int trace) const { return at(Source, trace) + at(Receiver, trace); }
  [[nodiscard]] Curve curve(End end) const;
  /// The typical size of a term, blind to a few wild ones.
  [[nodiscard]] double typicalSize() const;

  /// Takes out the mean, and what changes more slowly than over `wavelength`.
  void removeTrend(double wavelength);

 private:
  std::array<SurfaceStations, 2> stations_;
  std::array<std::vector<double>, 2> values_;
};

/// A measurement on each trace, to be split into the terms of its source, its receiver and its offset.
struct SurfaceFit {
  std::vector<double> measured;  ///< NaN where there is none
  /// Within a class of offsets, the measurement may also change by this much for each unit of the ends' summed depth.
  Interval perDepth;
  double longestWavelength = Interval::infinity;
};

struct SurfaceSplit {
  SurfaceTerms terms;
  double scatterBefore = 0;  ///< of the measurements about their offset terms
  double scatterAfter = 0;   ///< and about all terms
};

/// By Gauss-Seidel sweeps with weights that discount outliers.
[[nodiscard]] SurfaceSplit splitBySurface(const Survey& line, const SurfaceFit& fit);

/// An operator whose settings are a table of sources and one of receivers.
class SurfaceStage : public Stage {
 public:
  [[nodiscard]] std::vector<std::string> estimates() const override { return {"sources", "receivers"}; }

 protected:
  [[nodiscard]] Parameters tableParameters(const std::string& help);
  [[nodiscard]] bool hasTables() const { return !sources_.empty() || !receivers_.empty(); }
  /// Rounded to multiples of `unit`.
  void setTables(SurfaceTerms terms, double unit);
  /// For each trace, the sum of the tables at its source and its receiver.
  [[nodiscard]] std::vector<double> sumsOfTables(const Survey& line) const;
  /// Moves each trace up by that sum.
  [[nodiscard]] Action removingDelays(const Survey& line) const;

 private:
  std::string sources_;
  std::string receivers_;
};

/// Reads the `sources` or `receivers` of such an operator.
[[nodiscard]] Curve stationTable(std::string_view text);

}  // namespace nipwave
