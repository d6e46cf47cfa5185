#include "app/gui/views/model/rule_editor.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

#include "nipwave/base/error.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/inversion/invert.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

RuleEditor::RuleEditor(Workspace& workspace) : workspace_(workspace), layer_(new QComboBox), law_(new QComboBox) {
  auto* form = new QFormLayout(this);
  form->setContentsMargins(0, 0, 0, 0);
  form->setVerticalSpacing(4);
  layer_->setObjectName("ruleLayer");
  law_->setObjectName("ruleLaw");
  for (QComboBox* box : {layer_, law_}) box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  law_->addItem(tr("As set above"));
  for (const auto& kind : lawKinds()) law_->addItem(qt(kind.label));
  form->addRow(tr("Layer above"), layer_);
  form->addRow(tr("Law"), law_);
  const std::array<QString, 3> labels{"v0", "∂v/∂x", "∂v/∂z"};
  for (size_t i = 0; i < bounds_.size(); ++i) {
    bounds_[i] = new QLineEdit;
    bounds_[i]->setObjectName(QString("ruleBound%1").arg(i));
    bounds_[i]->setPlaceholderText(tr("value or low:high"));
    bounds_[i]->setToolTip(
        plainTip(tr("In v = v0 + x ∂v/∂x + z ∂v/∂z, a value fixes this coefficient and a range bounds it.")));
    form->addRow(labels[i], bounds_[i]);
    connect(bounds_[i], &QLineEdit::editingFinished, this, &RuleEditor::apply);
  }
  connect(law_, &QComboBox::activated, this, &RuleEditor::apply);
  connect(layer_, &QComboBox::activated, this,
          [this] { workspace_.document().setActiveHorizon(layer_->currentData().toInt()); });
}

std::string RuleEditor::layerKey(int horizon) const {
  const auto& horizons = workspace_.document().horizons();
  const std::string& name = horizons[horizon].name;
  if (!name.empty() && trimmed(name) == name && name.find_first_of(";=") == std::string::npos) return name;
  const std::vector<int> order = layerOrder(horizons);
  return std::to_string(std::ranges::find(order, horizon) - order.begin() + 1);
}

std::vector<LayerRule> RuleEditor::rules() const {
  try {
    return parseLayerRules(workspace_.document().settings("invert")["layers"]);
  } catch (const UsageError&) {
    return {};  // typed as text in the form; inverting says what is wrong with it
  }
}

void RuleEditor::showDocument() {
  const Document& document = workspace_.document();
  layer_->clear();
  for (const int horizon : layerOrder(document.horizons()))
    layer_->addItem(qt(document.horizons()[horizon].name), horizon);
  layer_->setCurrentIndex(std::max(layer_->findData(document.activeHorizon()), 0));
  setEnabled(layer_->count() > 0);

  const std::vector<LayerRule> all = rules();
  const auto found = layer_->count() == 0
                         ? all.end()
                         : std::ranges::find(all, layerKey(layer_->currentData().toInt()), &LayerRule::layer);
  const LayerRule rule = found == all.end() ? LayerRule() : *found;
  law_->setCurrentIndex(rule.law ? 1 + static_cast<int>(*rule.law) : 0);
  for (size_t i = 0; i < bounds_.size(); ++i) {
    bounds_[i]->setText(qt(boundsText(rule.bounds[i])).replace('.', QLocale().decimalPoint()));
  }
}

void RuleEditor::apply() {
  Document& document = workspace_.document();
  const int horizon = layer_->currentData().toInt();
  if (layer_->count() == 0 || horizon >= std::ssize(document.horizons())) return;
  const bool accepted = workspace_.attempt([&] {
    LayerRule rule{layerKey(horizon)};
    if (law_->currentIndex() > 0) rule.law = static_cast<LawKind>(law_->currentIndex() - 1);
    for (size_t i = 0; i < bounds_.size(); ++i) {
      rule.bounds[i] = parseBounds(bounds_[i]->text().replace(QLocale().decimalPoint(), ".").toStdString());
    }
    std::vector<LayerRule> all = rules();
    const auto found = std::ranges::find(all, rule.layer, &LayerRule::layer);
    (found == all.end() ? all.emplace_back() : *found) = rule;
    Settings settings = document.settings("invert");
    settings["layers"] = layerRulesText(all);
    if (settings["layers"].empty()) settings.erase("layers");
    if (settings != document.settings("invert")) document.setSettings("invert", settings);
  });
  if (!accepted) showDocument();
}

}  // namespace nipwave::gui
