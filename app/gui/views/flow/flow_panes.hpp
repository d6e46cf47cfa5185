#pragma once

#include <QWidget>

#include "app/gui/views/flow/flow_preview.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {

/// A gather before and after an operator, and their difference. Below them are the operator's tables by station, or
/// else the gather's mean spectra.
class FlowPanes : public QWidget {
 public:
  /// `stepper` goes under the gathers.
  explicit FlowPanes(QWidget* stepper);

  [[nodiscard]] const std::array<SectionPlot*, 3>& gathers() const { return gathers_; }
  [[nodiscard]] Plot* curves() const { return curves_; }

  /// Null clears the plots. `step` is null for the whole flow.
  void setPreview(const std::shared_ptr<const FlowPreview>& preview, const Operator* step);

 private:
  void showGathers(const std::shared_ptr<const FlowPreview>& preview);
  void showTables(const Operator& step, LengthUnit unit);
  void showSpectra(const Gather& gather);

  std::array<SectionPlot*, 3> gathers_{new SectionPlot, new SectionPlot, new SectionPlot};
  Plot* curves_ = new Plot;
  FlowDomain domain_ = FlowDomain::Traces;
};

}  // namespace nipwave::gui
