#pragma once

#include <QTableWidget>

#include "app/gui/views/anisotropy/studies.hpp"
#include "widgets/plot.hpp"

// The figures of a gather, as tables and small plots. `chosen` indexes the events, or is -1.
namespace nipwave::gui {

/// Read-only, with whole rows to select.
[[nodiscard]] QTableWidget* makeResultTable(const QString& objectName);

/// A row for each event.
void showEventTable(QTableWidget& table, const GatherStudy& study, int chosen);
/// A row for each estimator, in the order of their enumerators.
void showEstimatorTable(QTableWidget& table, const GatherStudy& study, int chosen);
/// A row for each step of the paper's iteration.
void showIterationTable(QTableWidget& table, const GatherStudy& study, int chosen);
/// The measured times less the event's moveout, and less its best hyperbola.
void showResiduals(Plot& plot, const GatherStudy& study, int chosen);

}  // namespace nipwave::gui
