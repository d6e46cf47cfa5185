#pragma once

#include <QTableWidget>

#include "app/gui/views/model/model_scene.hpp"

namespace nipwave::gui {

/// One column of the table of layers, as the window and the report show it.
struct LayerColumn {
  QString title;
  QString help;
  QStringList cells;
};

/// Only the columns that the scene has values for.
[[nodiscard]] std::vector<LayerColumn> layerColumns(const ModelScene& scene);
/// The failure, if any, then every layer's notes, each after its name.
[[nodiscard]] QStringList layerNotes(const ModelScene& scene);

class LayerTable : public QTableWidget {
 public:
  LayerTable();

  void setScene(const ModelScene& scene);
  [[nodiscard]] QSize sizeHint() const override;
  [[nodiscard]] QSize minimumSizeHint() const override { return {100, sizeHint().height()}; }

 private:
  void copyAll() const;
};

}  // namespace nipwave::gui
