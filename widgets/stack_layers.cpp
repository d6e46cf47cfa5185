#include "widgets/stack_layers.hpp"

#include "widgets/text.hpp"
#include "widgets/value_range.hpp"

namespace nipwave::gui {
namespace {

struct AttributeKind {
  const char* key;
  QString name;
  Section AttributeSections::* section;
  Quantity quantity;
  ColourMap colours;
};

std::vector<AttributeKind> attributeKinds() {
  return {{"coherence", tr("Coherence"), &AttributeSections::coherence, Quantity::None, ColourMap::Magma},
          {"beta", "β", &AttributeSections::beta, Quantity::Angle, ColourMap::Diverging},
          {"v_nmo", "v_nmo", &AttributeSections::vNmo, Quantity::Velocity, ColourMap::Viridis},
          {"k_nip", "K_NIP", &AttributeSections::kNip, Quantity::Curvature, ColourMap::Viridis},
          {"k_n", "K_N", &AttributeSections::kN, Quantity::Curvature, ColourMap::Diverging}};
}

QString byproductName(const std::string& key) {
  if (key == "cmp_stack") return tr("CMP stack");
  if (key == "curvature_stack") return tr("Curvature stack");
  return qt(key);
}

StackLayer attributeLayer(const std::shared_ptr<const StackedLine>& line, int event, const AttributeKind& kind) {
  const AttributeSections& attributes = line->events[event];
  StackLayer layer{kind.key, kind.name, kind.quantity, share(line, attributes.*kind.section)};
  layer.style = {.title = withUnit(kind.name, kind.quantity, line->stack.unit()), .colours = kind.colours};
  if (kind.section == &AttributeSections::coherence) {
    layer.style.range = Interval{0, symmetricRange(attributes.coherence, 99.9).high};
    layer.style.smooth = true;
  } else {
    layer.style.fade = share(line, attributes.coherence);
  }
  if (event > 0) {
    layer.key += '-' + QString::number(event + 1);
    layer.name = tr("%1, event %2").arg(kind.name).arg(event + 1);
  }
  return layer;
}

}  // namespace

std::vector<StackLayer> stackLayers(const std::shared_ptr<const StackedLine>& line) {
  if (!line) return {};
  std::vector<StackLayer> layers{{"stack", tr("Stack"), Quantity::None, share(line, line->stack)}};
  for (int event = 0; event < std::ssize(line->events); ++event) {
    for (const AttributeKind& kind : attributeKinds()) {
      if (!(line->events[event].*kind.section).empty()) layers.push_back(attributeLayer(line, event, kind));
    }
  }
  for (const auto& [key, section] : line->byproducts) {
    layers.push_back({qt(key), byproductName(key), Quantity::None, share(line, section)});
  }
  return layers;
}

QString stackReadout(const StackedLine& line, QPointF data) {
  const Section& stack = line.stack;
  if (stack.empty()) return {};
  const int trace = stack.nearestTrace(data.x());
  const int sample = stack.vertical().nearest(data.y());
  QStringList parts{"x " + quantityText(data.x(), Quantity::Length, stack.unit()),
                    "CDP " + QString::number(stack.stations()[trace].cdp),
                    "t " + quantityText(data.y(), Quantity::Time, stack.unit()),
                    tr("Amplitude") + ' ' + significantText(stack(trace, sample), 3)};
  for (const AttributeKind& kind : attributeKinds()) {
    if (line.events.empty() || (line.events[0].*kind.section).empty()) continue;
    parts << kind.name + ' ' + quantityText((line.events[0].*kind.section)(trace, sample), kind.quantity, stack.unit());
  }
  return parts.join("     ");
}

LayerChooser::LayerChooser(SectionPlot* plot, QString preferredKey, QWidget* parent)
    : QComboBox(parent), plot_(plot), preferredKey_(std::move(preferredKey)) {
  setSizeAdjustPolicy(AdjustToContents);
  connect(this, &QComboBox::activated, this, [this](int index) { choose(layers_[index].key); });
}

void LayerChooser::setLine(const std::shared_ptr<const StackedLine>& line) {
  layers_ = stackLayers(line);
  clear();
  for (const StackLayer& layer : layers_) addItem(layer.name, layer.key);
  showChoice();
}

void LayerChooser::choose(const QString& key) {
  preferredKey_ = key;
  showChoice();
}

void LayerChooser::showChoice() {
  setCurrentIndex(std::max(0, findData(preferredKey_)));
  const StackLayer layer = layers_.empty() ? StackLayer() : layers_[currentIndex()];
  plot_->setSection(layer.section, layer.style);
}

}  // namespace nipwave::gui
