#pragma once

#include <QColor>
#include <vector>

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/model/velocity_model.hpp"
#include "widgets/colour_map.hpp"

namespace nipwave::gui {

/// Each layer's base has the colour of the horizon of its name, if there is one.
[[nodiscard]] inline std::vector<QColor> interfaceColours(const VelocityModel& model,
                                                          const std::vector<Horizon>& horizons) {
  std::vector<QColor> colours(model.layers.size());
  for (int layer = 0; layer < model.layerCount(); ++layer) {
    const auto horizon = std::ranges::find(horizons, model.layers[layer].name, &Horizon::name);
    colours[layer] = horizon == horizons.end() ? seriesColour(layer) : QColor(horizon->colour);
  }
  return colours;
}

}  // namespace nipwave::gui
