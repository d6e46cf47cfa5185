#pragma once

#include "app/gui/views/model/model_scene.hpp"
#include "app/gui/views/text_table.hpp"

namespace nipwave::gui {

/// Only the columns that the scene has values for.
[[nodiscard]] std::vector<TextColumn> layerColumns(const ModelScene& scene);
/// The failure, if any, then every layer's notes, each after its name.
[[nodiscard]] QStringList layerNotes(const ModelScene& scene);

class LayerTable : public TextTable {
 public:
  void setScene(const ModelScene& scene);
};

}  // namespace nipwave::gui
