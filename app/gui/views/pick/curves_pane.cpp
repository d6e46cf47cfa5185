#include "app/gui/views/pick/curves_pane.hpp"

#include <QHBoxLayout>

#include "widgets/plot.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

constexpr std::array<PickAxis, 3> curveAxes{{{&Pick::t0}, {&Pick::beta}, {&Pick::kNip}}};

QPolygonF curveOf(std::span<const Pick> picks, PickAxis axis) {
  QPolygonF points;
  points.reserve(std::ssize(picks));
  for (size_t i = 0; i < picks.size(); ++i) {
    if (!points.empty() && isGapBefore(picks, i)) points << QPointF(absent, absent);
    if (const QPointF place = axis.place(picks[i]); std::isfinite(place.y())) points << place;
  }
  return points;
}

}  // namespace

CurvesPane::CurvesPane(PickDesk& desk) : desk_(desk) {
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(0, 4, 0, 0);
  row->setSpacing(0);
  constexpr std::array names{"timeCurve", "betaCurve", "kNipCurve"};
  for (size_t i = 0; i < plots_.size(); ++i) {
    plots_[i] = new Plot(i == 0 ? Plot::Vertical::Down : Plot::Vertical::Up);
    plots_[i]->setObjectName(names[i]);
    desk.showOn(plots_[i], curveAxes[i], false);
    row->addWidget(plots_[i]);
  }
  plots_[0]->setLegendCorner(Qt::AlignLeft | Qt::AlignBottom);
}

void CurvesPane::refresh() {
  const Document& document = desk_.document();
  const LengthUnit unit = document.unit();
  const std::array titles{withUnit("t0", Quantity::Time, unit), withUnit("β", Quantity::Angle, unit),
                          withUnit("K_NIP", Quantity::Curvature, unit)};
  const HorizonReview* review = desk_.reviewOf(document.activeHorizon());
  const bool plainSection = document.stack() && document.stack()->events.empty();
  for (size_t i = 0; i < plots_.size(); ++i) {
    std::vector<Series> series;
    if (review) {
      const QColor colour(document.horizons()[document.activeHorizon()].colour);
      series = {
          {i == 0 ? tr("Picked") : QString(), curveOf(review->inOrder, curveAxes[i]), colour, Series::Style::Dots, 2},
          {i == 0 ? tr("Smoothed") : QString(), curveOf(review->smooth, curveAxes[i]), {}, Series::Style::Line, 1}};
    }
    const bool lacking = review && !review->inOrder.empty() && series.front().points.empty();
    if (i > 0) plots_[i]->setHidden(plainSection && (!review || series.front().points.empty()));
    plots_[i]->setCaption(lacking ? tr("These picks have no attributes.") : QString());
    plots_[i]->setAxisTitles(withUnit("x", Quantity::Length, unit), titles[i]);
    plots_[i]->setSeries(std::move(series));
    plots_[i]->fitToSeries(Qt::Vertical);
    // On a flat horizon, rounding would be magnified into a shape.
    const Interval fitted = plots_[i]->extent(Qt::Vertical);
    const double leastReach = std::array{0.01, 1.0, 0.025 * std::abs(fitted.centre())}[i];
    if (fitted.length() < 2 * leastReach) {
      plots_[i]->setExtent(plots_[i]->extent(Qt::Horizontal),
                           {fitted.centre() - leastReach, fitted.centre() + leastReach});
    }
  }
}

}  // namespace nipwave::gui
