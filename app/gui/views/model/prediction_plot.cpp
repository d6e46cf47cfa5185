#include "app/gui/views/model/prediction_plot.hpp"

#include <QPainter>

#include "app/gui/views/model/fit_plot.hpp"
#include "nipwave/inversion/prediction.hpp"
#include "widgets/stack_layers.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

PredictionPlot::PredictionPlot() {
  addOverlay([this](QPainter& painter, const Viewport& view) {
    drawDiscs(painter, view);
    ringSelected(painter, view, marks_, selection_);
  });
}

void PredictionPlot::setScene(const ModelScene& scene, const std::shared_ptr<const StackedLine>& stack,
                              const QString& key) {
  const std::vector<StackLayer> sections = stackLayers(stack);
  const auto found = std::ranges::find(sections, key, &StackLayer::key);
  const StackLayer background = found == sections.end() ? StackLayer() : *found;
  if (background.section != section()) setSection(background.section, background.style);
  colours_ = background.style.colours;
  attribute_ = key == "beta" ? &Pick::beta : &Pick::kNip;

  predicted_.clear();
  marks_.clear();
  std::vector<Series> curves;
  for (int layer = 0; layer < scene.layerCount(); ++layer) {
    if (!scene.showsPicksOf(layer)) continue;
    const std::vector<Pick> picks = predictedPicks(*scene.model, layer, scene.v0, scene.ground);
    predicted_.insert(predicted_.end(), picks.begin(), picks.end());
    if (colours_) continue;
    Series picked{.colour = scene.colourOf(layer), .style = Series::Style::Dots, .width = 2};
    const int horizon = scene.horizonOf(layer);
    for (int index = 0; horizon >= 0 && index < std::ssize((*scene.horizons)[horizon].picks); ++index) {
      const Pick& pick = (*scene.horizons)[horizon].picks[index];
      if (!pick.enabled) continue;
      marks_.push_back({{pick.x, pick.t0}, {horizon, index}});
      picked.points << marks_.back().at;
    }
    curves.push_back(std::move(picked));
    curves.push_back({.points = predictedCurve(picks, &Pick::t0), .colour = Qt::black, .width = 1});
  }
  setSeries(std::move(curves));
  if (!scene.model) return;

  Interval times = Interval::none();
  for (const Pick& pick : predicted_) times.include(pick.t0);
  const double margin = 0.08 * times.high;
  setAxisTitles(withUnit("x", Quantity::Length, scene.model->unit), withUnit(tr("Time"), Quantity::Time, {}));
  setExtent(scene.xExtent(), {times.low - margin, times.high + margin});
}

void PredictionPlot::setSelection(const std::vector<PickId>& selection) {
  selection_ = selection;
  redraw();
}

void PredictionPlot::drawDiscs(QPainter& painter, const Viewport& viewport) const {
  if (!colours_) return;
  constexpr double radius = 4;
  painter.setPen(QPen(palette().text().color(), 0.8));
  QPointF previous(-1e9, -1e9);
  for (const Pick& pick : predicted_) {
    const QPointF centre = viewport.toPixel(pick.x, pick.t0);
    if (QLineF(previous, centre).length() < 5 * radius) continue;
    previous = centre;
    painter.setBrush(colourAt(*colours_, (pick.*attribute_ - valueRange().low) / valueRange().length()));
    painter.drawEllipse(centre, radius, radius);
  }
}

}  // namespace nipwave::gui
