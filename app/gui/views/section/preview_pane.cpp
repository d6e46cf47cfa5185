#include "app/gui/views/section/preview_pane.hpp"

#include <QPainter>

#include "widgets/text.hpp"

namespace nipwave::gui {

PreviewPane::PreviewPane(const QString& layerKey)
    : chooser_(new LayerChooser(this, layerKey)), trialPlot_(new SectionPlot(this)) {
  trialPlot_->hide();
  addOverlay([this](QPainter& painter, const Viewport& view) { drawTrial(painter, view); }, 5);
  connect(chooser_, &QComboBox::activated, this, &PreviewPane::showTrialLayer);
}

void PreviewPane::setPreview(std::shared_ptr<const StackedLine> trial, Interval times) {
  trial_ = std::move(trial);
  times_ = times;
  showTrialLayer();
}

void PreviewPane::showTrialLayer() {
  trialPlot_->setSection(nullptr);
  for (StackLayer& layer : stackLayers(trial_)) {
    if (layer.key != chooser_->currentData().toString()) continue;
    layer.style.range = valueRange();
    trialPlot_->setSection(layer.section, layer.style);
  }
  setCaption(trialPlot_->section() ? tr("Preview: stack the line to keep it") : QString());
}

void PreviewPane::drawTrial(QPainter& painter, const Viewport& viewport) const {
  if (!trialPlot_->section()) return;
  const Interval x = trialPlot_->extent(Qt::Horizontal);
  const QRectF frame(viewport.toPixel(x.low, times_.low), viewport.toPixel(x.high, times_.high));
  const QRectF visible = frame.normalized() & viewport.area;
  painter.setClipRect(visible, Qt::IntersectClip);
  painter.fillRect(visible, palette().base());
  trialPlot_->drawSection(painter, viewport);
  painter.setPen(QPen(palette().highlight(), 4));
  painter.setBrush(Qt::NoBrush);
  painter.drawRect(visible);
}

}  // namespace nipwave::gui
