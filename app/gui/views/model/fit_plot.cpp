#include "app/gui/views/model/fit_plot.hpp"

#include <QPainter>

#include "nipwave/base/statistics.hpp"
#include "nipwave/inversion/prediction.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

Interval symmetricAboutZero(double reach) { return reach > 0 ? Interval{-reach, reach} : Interval{-1, 1}; }

}  // namespace

QPolygonF predictedCurve(const std::vector<Pick>& picks, double Pick::* attribute, double scale) {
  QPolygonF points;
  for (size_t i = 0; i < picks.size(); ++i) {
    if (i > 0 && picks[i].branch != picks[i - 1].branch) points << QPointF(absent, absent);
    points << QPointF(picks[i].x, scale * picks[i].*attribute);
  }
  return points;
}

QString FitPlot::title(Kind kind) {
  const std::array<QString, kindCount> titles{tr("t0 residuals"),     tr("β residuals"), tr("K_NIP residuals"),
                                              tr("Focusing by ray"),  tr("Predicted β"), tr("Predicted K_NIP"),
                                              tr("Depth uncertainty")};
  return titles[static_cast<int>(kind)];
}

FitPlot::FitPlot() {
  setAxisMaxMajor(QwtAxis::YLeft, 5);
  addOverlay([this](QPainter& painter, const Viewport& view) { drawDepthBands(painter, view); }, 15);
  addOverlay([this](QPainter& painter, const Viewport& view) { ringSelected(painter, view, marks_, selection_); });
}

void FitPlot::setScene(const ModelScene& scene, Kind kind) {
  scene_ = scene;
  if (std::exchange(kind_, kind) != kind) zoomTo(range(Qt::Horizontal), extent(Qt::Vertical));
  marks_.clear();
  setCaption({});
  if (!scene.model) {
    setSeries({});
    return;
  }
  switch (kind) {
    case Kind::TimeResidual: showResiduals(&PickFit::t0Residual, 1000, tr("Δt0 (ms)")); break;
    case Kind::AngleResidual: showResiduals(&PickFit::betaResidual, 1, tr("Δβ (°)")); break;
    case Kind::CurvatureResidual: showResiduals(&PickFit::kNipResidual, 1, tr("ΔK_NIP (%)")); break;
    case Kind::Focusing: showResiduals(&PickFit::focusingResidual, 1000, tr("Late focus (ms)")); break;
    case Kind::Angle: showPrediction(&Pick::beta, 1, tr("β (°)")); break;
    case Kind::Curvature:
      showPrediction(&Pick::kNip, 1, withUnit("K_NIP", Quantity::Curvature, scene.model->unit));
      break;
    case Kind::DepthError: showDepthErrors(); break;
  }
}

void FitPlot::setSelection(const std::vector<PickId>& selection) {
  selection_ = selection;
  redraw();
}

void FitPlot::showResiduals(double PickFit::* residual, double scale, const QString& axis) {
  if (!scene_.details) setCaption(tr("Only a model that was inverted here has residuals."));
  std::vector<double> sizes;
  for (int layer = 0; layer < scene_.layerCount(); ++layer) {
    for (const PickFit& fit : scene_.fitsOf(layer)) {
      if (scene_.showsPicksOf(layer) && fit.status == PickStatus::Used)
        sizes.push_back(std::abs(scale * fit.*residual));
    }
  }
  // Wild residuals are pinned to the edge, so that they show without squashing the rest.
  const Interval shown = symmetricAboutZero(1.6 * quantile(std::move(sizes), 0.98));
  const bool usesCurvature = kind_ == Kind::CurvatureResidual || kind_ == Kind::Focusing;
  const Interval line = scene_.xExtent();
  std::vector<Series> curves{Series{.points = QPolygonF{QPointF(line.low, 0), QPointF(line.high, 0)}, .width = 0.6}};
  Series leftOut{.colour = droppedColour, .style = Series::Style::Crosses, .width = 1.2};
  for (int layer = 0; layer < scene_.layerCount(); ++layer) {
    if (!scene_.showsPicksOf(layer)) continue;
    Series used{.colour = scene_.colourOf(layer), .style = Series::Style::Dots};
    const auto fits = scene_.fitsOf(layer);
    for (int pick = 0; pick < std::ssize(fits); ++pick) {
      const PickFit& fit = fits[pick];
      const bool counted = usesCurvature ? fit.status == PickStatus::Used : shapesModel(fit.status);
      if (fit.status == PickStatus::Disabled || (counted && std::isnan(fit.*residual))) continue;
      const double value = std::isnan(fit.*residual) ? shown.high : shown.clamp(scale * fit.*residual);
      marks_.push_back({{fit.x, value}, scene_.pickId(layer, pick)});
      (counted ? used : leftOut).points << marks_.back().at;
    }
    curves.push_back(std::move(used));
  }
  curves.push_back(std::move(leftOut));
  finish(std::move(curves), shown, axis);
}

void FitPlot::showPrediction(double Pick::* attribute, double scale, const QString& axis) {
  std::vector<Series> curves;
  Interval values = Interval::none();
  for (int layer = 0; layer < scene_.layerCount(); ++layer) {
    if (!scene_.showsPicksOf(layer)) continue;
    if (const int horizon = scene_.horizonOf(layer); horizon >= 0) {
      Series picked{.colour = scene_.colourOf(layer), .style = Series::Style::Dots};
      const auto& picks = (*scene_.horizons)[horizon].picks;
      for (int pick = 0; pick < std::ssize(picks); ++pick) {
        if (!picks[pick].enabled) continue;
        marks_.push_back({{picks[pick].x, scale * picks[pick].*attribute}, {horizon, pick}});
        picked.points << marks_.back().at;
      }
      curves.push_back(std::move(picked));
    }
    curves.push_back(
        {.points = predictedCurve(predictedPicks(*scene_.model, layer, scene_.v0, scene_.ground), attribute, scale),
         .width = 1.2});
    for (const QPointF point : std::as_const(curves.back().points)) values.include(point.y());
  }
  const double margin = 0.1 * (values.length() + std::abs(values.centre())) + (kind_ == Kind::Angle ? 1 : 0);
  finish(std::move(curves), {values.low - margin, values.high + margin}, axis);
}

void FitPlot::showDepthErrors() {
  setCaption(scene_.reference
                 ? tr("Bands: two standard deviations. Lines: depth less that of %1.").arg(scene_.referenceName)
                 : tr("Bands: two standard deviations."));
  std::vector<Series> curves;
  double reach = 0;
  for (int layer = 0; layer < scene_.layerCount(); ++layer) {
    if (!scene_.showsPicksOf(layer)) continue;
    const Interface& base = scene_.model->layers[layer].base;
    reach = std::fmax(reach, 2.6 * quantile(base.sigmaZ(), 0.95));
    if (!scene_.reference || layer >= scene_.reference->layerCount()) continue;
    const Interface& other = scene_.reference->layers[layer].base;
    const auto error = [&](size_t i) {
      return other.reached(base.x()[i]) ? base.z()[i] - other.depthAt(base.x()[i]) : absent;
    };
    curves.push_back({.points = alongInterface(base, error), .colour = scene_.colourOf(layer)});
    for (const QPointF point : std::as_const(curves.back().points)) reach = std::fmax(reach, std::abs(point.y()));
  }
  finish(std::move(curves), symmetricAboutZero(1.2 * reach), withUnit(tr("Δz"), Quantity::Length, scene_.model->unit));
}

void FitPlot::finish(std::vector<Series> curves, Interval values, const QString& axis) {
  setSeries(std::move(curves));
  setAxisTitles(withUnit("x", Quantity::Length, scene_.model->unit), axis);
  setExtent(scene_.xExtent(), {values.low - 0.04 * values.length(), values.high + 0.04 * values.length()});
}

void FitPlot::drawDepthBands(QPainter& painter, const Viewport& viewport) const {
  for (int layer = 0; kind_ == Kind::DepthError && layer < scene_.layerCount(); ++layer) {
    const Interface& base = scene_.model->layers[layer].base;
    if (base.sigmaZ().empty() || !scene_.showsPicksOf(layer)) continue;
    const auto edge = [&base](double sigmas) {
      return alongInterface(base, [&](size_t i) { return sigmas * base.sigmaZ()[i]; });
    };
    QColor colour = scene_.colourOf(layer);
    colour.setAlpha(60);
    fillBand(painter, viewport, edge(-2), edge(2), colour);
  }
}

}  // namespace nipwave::gui
