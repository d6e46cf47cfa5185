#pragma once

#include "app/gui/views/anisotropy/studies.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {

/// The NMO stack over v_nmo and eta along the line.
class ProfilePanes {
 public:
  ProfilePanes();

  /// Null clears them. With `intervals`, the values are those of the layer above each event.
  void show(const std::shared_ptr<const vti::LineStudy>& study, bool intervals) const;
  /// Where the gather that is being analysed lies.
  void mark(double x);

  // The view lays them out, and so owns them.
  SectionPlot* const stack = new SectionPlot;
  Plot* const velocity = new Plot;
  Plot* const eta = new Plot;

 private:
  std::shared_ptr<double> mark_ = std::make_shared<double>(absent);
};

}  // namespace nipwave::gui
