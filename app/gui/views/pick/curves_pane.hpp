#pragma once

#include <QWidget>
#include <array>

#include "app/gui/views/pick/pick_desk.hpp"

namespace nipwave::gui {

/// The active horizon's t0, beta and K_NIP against x: as picked, and unfolded and smoothed.
class CurvesPane : public QWidget {
 public:
  explicit CurvesPane(PickDesk& desk);

  [[nodiscard]] const std::array<Plot*, 3>& plots() const { return plots_; }
  void refresh();

 private:
  PickDesk& desk_;
  std::array<Plot*, 3> plots_{};
};

}  // namespace nipwave::gui
