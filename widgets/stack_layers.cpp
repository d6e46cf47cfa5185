#include "widgets/stack_layers.hpp"

#include <QAbstractItemView>
#include <QtConcurrent/QtConcurrentRun>

#include "nipwave/horizons/fault_likelihood.hpp"
#include "nipwave/seismic/trace_attributes.hpp"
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

struct DerivedKind {
  const char* key;
  QString name;
  Quantity quantity;
  ColourMap colours;
  Section (*make)(const Section&);
  std::optional<Interval> range;
};

std::vector<DerivedKind> derivedKinds() {
  using enum ColourMap;
  return {{"envelope", tr("Envelope"), Quantity::None, Magma, envelopeOf},
          {"phase", tr("Instantaneous phase"), Quantity::Angle, Diverging, instantaneousPhase, Interval{-180, 180}},
          {"frequency", tr("Instantaneous frequency"), Quantity::Frequency, Viridis, instantaneousFrequency},
          {"similarity", tr("Similarity"), Quantity::None, Magma,
           [](const Section& stack) { return similarityOf(stack); }, Interval{0, 1}},
          {"fault_likelihood", tr("Fault likelihood"), Quantity::None, Magma,
           [](const Section& stack) { return faultLikelihood(stack).likelihood; }, Interval{0, 1}}};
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
  setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
  setMinimumContentsLength(9);
  connect(this, &QComboBox::activated, this, [this](int index) { choose(layers_[index].key); });
  connect(&deriving_, &QFutureWatcherBase::finished, this, [this] {
    if (derived_ < 0 || !deriving_.isFinished()) return;
    layers_[std::exchange(derived_, -1)].section = deriving_.result();
    showChoice();
  });
}

void LayerChooser::setLine(const std::shared_ptr<const StackedLine>& line) {
  layers_ = stackLayers(line);
  derived_ = -1;
  for (const DerivedKind& kind :
       line && line->stack.domain() == Domain::Time ? derivedKinds() : std::vector<DerivedKind>()) {
    layers_.push_back({kind.key,
                       kind.name,
                       kind.quantity,
                       nullptr,
                       {withUnit(kind.name, kind.quantity, line->stack.unit()), kind.colours, kind.range}});
  }
  clear();
  for (const StackLayer& layer : layers_) addItem(layer.name, layer.key);
  view()->setMinimumWidth(view()->sizeHintForColumn(0) + 24);
  showChoice();
}

void LayerChooser::choose(const QString& key) {
  preferredKey_ = key;
  showChoice();
}

void LayerChooser::showChoice() {
  setCurrentIndex(std::max(0, findData(preferredKey_)));
  StackLayer layer = layers_.empty() ? StackLayer() : layers_[currentIndex()];
  if (!layers_.empty() && !layer.section) {
    derive(currentIndex());
    layer = layers_.front();
  }
  for (auto* section : {&layer.section, &layer.style.fade}) {
    if (transform_ && *section && !(*section)->empty())
      *section = std::make_shared<const Section>(transform_(**section));
  }
  plot_->setSection(layer.section, layer.style);
}

void LayerChooser::derive(int layer) {
  if (std::exchange(derived_, layer) == layer) return;
  const std::vector<DerivedKind> kinds = derivedKinds();
  const auto make =
      std::ranges::find_if(kinds, [&](const DerivedKind& kind) { return layers_[layer].key == kind.key; })->make;
  deriving_.setFuture(QtConcurrent::run(
      [make, stack = layers_.front().section] { return std::make_shared<const Section>(make(*stack)); }));
}

void LayerChooser::setTransform(Transform transform) {
  transform_ = std::move(transform);
  showChoice();
}

}  // namespace nipwave::gui
