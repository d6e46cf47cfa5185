#pragma once

#include "app/gui/views/wells/well_scene.hpp"
#include "widgets/plot.hpp"

namespace nipwave::gui {

/// A well's velocities beside the model's, with two standard deviations of those as a band.
class WellVelocityPane : public Plot {
 public:
  WellVelocityPane();

  void setScene(std::shared_ptr<const WellScene> scene);

 private:
  void paintBand(QPainter& painter, const Viewport& view) const;

  std::shared_ptr<const WellScene> scene_;
};

}  // namespace nipwave::gui
