#pragma once

#include <QWidget>

#include "app/gui/views/pick/pick_sections.hpp"
#include "nipwave/horizons/profile.hpp"

namespace nipwave::gui {

/// The amplitude, the depth and the thickness below, along the active horizon.
class ProfilePane : public QWidget {
 public:
  ProfilePane(PickDesk& desk, const PickSections& sections);

  [[nodiscard]] const std::array<Plot*, 3>& plots() const { return plots_; }
  /// Of every horizon; none without a stack.
  [[nodiscard]] std::vector<HorizonProfile> profiles() const;
  /// Does nothing while the pane is hidden.
  void refresh();

 protected:
  void showEvent(QShowEvent* /*event*/) override { refresh(); }

 private:
  PickDesk& desk_;
  const PickSections& sections_;
  std::array<Plot*, 3> plots_{};
};

}  // namespace nipwave::gui
