#include "app/gui/views/wells/velocity_pane.hpp"

#include <QPainter>

#include "nipwave/wells/intervals.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

WellVelocityPane::WellVelocityPane() : Plot(Vertical::Down) {
  setObjectName("wellVelocityPlot");
  constexpr double belowSeries = 10;
  addOverlay([this](QPainter& painter, const Viewport& view) { paintBand(painter, view); }, belowSeries);
}

void WellVelocityPane::setScene(std::shared_ptr<const WellScene> scene) {
  scene_ = std::move(scene);
  if (!scene_ || !scene_->placed) return setSeries({});
  const PlacedWell& placed = *scene_->placed;
  Series sonic{tr("Sonic"), {}, QColor(128, 128, 128, 140), Series::Style::Line, 0.8};
  const std::vector<LogSample>& log = placed.well.log;
  for (size_t i = 0; i < log.size(); i += 1 + log.size() / 3000)
    sonic.points << QPointF(log[i].velocity, placed.pointAt(log[i].depth).z);
  Series blocked{tr("Well"), {}, seriesColour(1)};
  constexpr double blocks = 30;
  for (const WellInterval& interval : wellIntervals(placed, depthsAlong(placed.well).back() / blocks)) {
    const double velocity = 2 * (interval.bottom.z - interval.top.z) / interval.time;
    blocked.points << QPointF(velocity, interval.top.z) << QPointF(velocity, interval.bottom.z);
  }
  const ModelAtWell& model = scene_->model;
  Series after{tr("Model"), {}, seriesColour(0), Series::Style::Line, 2};
  Series before{tr("Before the wells"), {}, seriesColour(0), Series::Style::Dashed, 1.2};
  for (size_t i = 0; i < model.depths.size(); ++i) {
    after.points << QPointF(model.velocities[i], model.depths[i]);
    if (!model.before.empty()) before.points << QPointF(model.before[i], model.depths[i]);
  }
  std::vector<Series> all{sonic, blocked, before, after};
  std::erase_if(all, [](const Series& one) { return one.points.empty(); });
  setCaption(all.empty() ? tr("Neither this well nor a model has velocities here.") : QString());
  setSeries(std::move(all));
  setAxisTitles(withUnit(tr("Velocity"), Quantity::Velocity, scene_->unit),
                withUnit(tr("Depth"), Quantity::Length, scene_->unit));
  fitToSeries();
}

void WellVelocityPane::paintBand(QPainter& painter, const Viewport& view) const {
  if (!scene_) return;
  const ModelAtWell& model = scene_->model;
  QPolygonF band;
  for (size_t i = 0; i < model.deviations.size(); ++i) {
    band.prepend(view.toPixel(model.velocities[i] - 2 * model.deviations[i], model.depths[i]));
    band.append(view.toPixel(model.velocities[i] + 2 * model.deviations[i], model.depths[i]));
  }
  QColor colour = seriesColour(0);
  colour.setAlpha(55);
  painter.setPen(Qt::NoPen);
  painter.setBrush(colour);
  painter.drawPolygon(band);
}

}  // namespace nipwave::gui
