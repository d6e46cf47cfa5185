#pragma once

#include <QWidget>
#include <array>

#include "app/gui/workspace.hpp"
#include "nipwave/inversion/options.hpp"

class QComboBox;
class QLineEdit;

namespace nipwave::gui {

/// Sets the law of the layer above the active horizon, and fixes or bounds its coefficients.
class RuleEditor : public QWidget {
 public:
  explicit RuleEditor(Workspace& workspace);

  void showDocument();

 private:
  /// How rules call the layer above a horizon: by name, unless their syntax cannot hold that.
  [[nodiscard]] std::string layerKey(int horizon) const;
  [[nodiscard]] std::vector<LayerRule> rules() const;
  void apply();

  Workspace& workspace_;
  QComboBox* layer_;
  QComboBox* law_;
  std::array<QLineEdit*, 3> bounds_{};
};

}  // namespace nipwave::gui
