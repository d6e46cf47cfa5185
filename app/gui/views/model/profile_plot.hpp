#pragma once

#include "app/gui/views/model/model_scene.hpp"
#include "widgets/plot.hpp"

namespace nipwave::gui {

/// Velocity against depth below one x, for the model and its reference.
class ProfilePlot : public Plot {
 public:
  ProfilePlot();

  void setScene(const ModelScene& scene);
  void moveTo(double x);

 private:
  ModelScene scene_;
  double x_ = absent;
};

}  // namespace nipwave::gui
