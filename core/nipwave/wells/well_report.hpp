#pragma once

#include "nipwave/wells/placed_well.hpp"

namespace nipwave {

/// A depth that a well knows. A mistie is the model's depth less the well's; what is not known is `absent`.
struct MistieRow {
  std::string marker;      ///< the name of a top; empty for a checkshot, or a point of the log
  double depth = 0;        ///< below the line's datum
  double before = absent;  ///< in the model of the seismic alone
  double after = absent;
  double deviation = absent;  ///< that the model states for itself there
};

/// How a well agrees with a line and its model.
struct WellReport {
  std::string name;
  double x = 0;
  double distance = 0;  ///< from the line
  bool blind = false;
  bool anisotropic = false;
  double delta = absent;  ///< as WellComparison has it
  std::vector<MistieRow> misties;
  /// Of its synthetic trace with the seismic: as the well stands, and with the best tie.
  double correlation = absent;
  double bestCorrelation = absent;
  /// What the best tie changes. Its shift is the mean over the log.
  Tie change;
  bool used = false;  ///< the model was fitted to it
};

struct WellReports {
  std::vector<WellReport> wells;
};

}  // namespace nipwave
