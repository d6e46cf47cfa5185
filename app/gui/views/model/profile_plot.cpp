#include "app/gui/views/model/profile_plot.hpp"

#include "widgets/colour_map.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

/// The corners of the profile, which is straight within each layer.
QPolygonF velocityProfile(const LayeredModel& model, double x) {
  QPolygonF corners;
  double top = 0;
  for (const Layer& layer : model.layers) {
    const double base = std::max(layer.base.depthAt(x), top);
    corners << QPointF(layer.law.at({x, top}), top) << QPointF(layer.law.at({x, base}), base);
    top = base;
  }
  return corners;
}

}  // namespace

ProfilePlot::ProfilePlot() : Plot(Vertical::Down) {
  setAxisVisible(QwtAxis::YLeft, false);
  setAxisMaxMajor(QwtAxis::XBottom, 3);
}

void ProfilePlot::setScene(const ModelScene& scene) {
  scene_ = scene;
  if (!scene.model) return;
  // One scale for the whole line, so that the curve moves and the axis does not.
  const Interval line = scene.xExtent();
  Interval velocities = Interval::none();
  for (const auto& model : {scene.model, scene.reference}) {
    for (int step = 0; model && step <= 20; ++step) {
      for (const QPointF corner : velocityProfile(*model, line.low + line.length() * step / 20)) {
        velocities.include(corner.x());
      }
    }
  }
  setAxisTitles(withUnit(tr("Velocity"), Quantity::Velocity, scene.model->unit), {});
  setExtent({0.92 * velocities.low, 1.05 * velocities.high}, scene.depthExtent());
  moveTo(line.contains(x_) ? x_ : line.centre());
}

void ProfilePlot::moveTo(double x) {
  x_ = x;
  if (!scene_.model) return;
  std::vector<Series> curves{{.points = velocityProfile(*scene_.model, x), .colour = seriesColour(0), .width = 2}};
  if (scene_.reference) {
    curves.push_back({.points = velocityProfile(*scene_.reference, x), .style = Series::Style::Dashed, .width = 1.3});
  }
  setSeries(std::move(curves));
  setCaption(tr("x %1").arg(quantityText(x, Quantity::Length, scene_.model->unit)));
}

}  // namespace nipwave::gui
