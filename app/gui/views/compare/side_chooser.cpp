#include "app/gui/views/compare/side_chooser.hpp"

#include <QHBoxLayout>
#include <QLabel>

#include "widgets/text.hpp"

namespace nipwave::gui {

SideChooser::SideChooser(const QString& letter) {
  runList_->setObjectName("run " + letter);
  runList_->setAccessibleName(tr("Stack %1").arg(letter));
  layerList_->setObjectName("layer " + letter);
  layerList_->setAccessibleName(tr("Section of stack %1").arg(letter));
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins({});
  row->addWidget(new QLabel(letter));
  for (QComboBox* list : {runList_, layerList_}) {
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    list->setMinimumContentsLength(6);
    row->addWidget(list, 1);
  }
  connect(runList_, &QComboBox::activated, this, [this] {
    chosen_ = line();
    listLayers();
    emit changed();
  });
  connect(layerList_, &QComboBox::activated, this, [this] {
    chosenLayer_ = layerList_->currentData().toString();
    emit changed();
  });
}

void SideChooser::setRuns(const std::vector<Result>& runs, int usual, const QString& usualLayer) {
  runs_ = runs;
  usualLayer_ = usualLayer;
  runList_->clear();
  for (const Result& stack : runs_) runList_->addItem(qt(stack.name));
  const auto found = std::ranges::find(runs_, chosen_.lock(), &Result::as<StackedLine>);
  runList_->setCurrentIndex(found == runs_.end() ? usual : static_cast<int>(found - runs_.begin()));
  listLayers();
}

void SideChooser::forget() {
  chosen_.reset();
  chosenLayer_.clear();
}

void SideChooser::listLayers() {
  layerList_->clear();
  if (runs_.empty()) return;
  for (const StackLayer& layer : stackLayers(line())) layerList_->addItem(layer.name, layer.key);
  layerList_->setCurrentIndex(std::max(0, layerList_->findData(chosenLayer_.isEmpty() ? usualLayer_ : chosenLayer_)));
}

StackLayer SideChooser::layerOf(const std::shared_ptr<const StackedLine>& line) const {
  const std::vector<StackLayer> layers = stackLayers(line);
  const auto found = std::ranges::find(layers, layerList_->currentData().toString(), &StackLayer::key);
  return found == layers.end() ? layers.front() : *found;
}

}  // namespace nipwave::gui
