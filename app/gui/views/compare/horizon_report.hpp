#pragma once

#include <QTableWidget>

#include "app/gui/views/compare/run.hpp"
#include "nipwave/horizons/horizon.hpp"
#include "widgets/plot.hpp"

// What the runs have found along a horizon, which may be null.
namespace nipwave::gui {

/// A row for each run: its time, its mean coherence along the horizon, and its parameters.
void showRunTable(QTableWidget& table, std::span<const Run> runs, const Horizon* horizon, LengthUnit unit);

/// v_nmo against x, for the runs that are compared.
void showVelocities(Plot& plot, std::span<const Run> runs, const Horizon* horizon, LengthUnit unit);

}  // namespace nipwave::gui
