#pragma once

#include <QStringList>

#include "nipwave/io/project/project.hpp"
#include "nipwave/wells/synthetic_trace.hpp"
#include "nipwave/wells/well_report.hpp"

namespace nipwave::gui {

/// A model along a hole.
struct ModelAtWell {
  std::vector<double> depths;  ///< below the line's datum
  std::vector<double> velocities;
  std::vector<double> deviations;  ///< of those; empty if the model states none
  std::vector<double> before;      ///< in the model of the seismic alone; empty if that is the same
};

/// All that the Wells view shows. It is made in the background.
struct WellScene {
  LengthUnit unit = LengthUnit::Metre;
  WellReports reports;               ///< of every well on the open line
  std::optional<PlacedWell> placed;  ///< the chosen one, if it is among them
  QStringList remarks;               ///< what was assumed to place it, and why it has no synthetic trace
  ModelAtWell model;
  std::optional<WellSeismic> seismic;
  Tie tie;
};

[[nodiscard]] WellScene wellSceneOf(const Project& project, const std::string& well, Progress progress);

}  // namespace nipwave::gui
