#pragma once

#include <QByteArray>

#include "app/gui/views/model/model_scene.hpp"

namespace nipwave::gui {

/// One A4 page as PDF: the parameters, the layers with their notes, the model and its residuals.
[[nodiscard]] QByteArray modelReport(ModelScene scene, const QString& lineName);

}  // namespace nipwave::gui
