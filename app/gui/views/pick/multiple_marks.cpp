#include "app/gui/views/pick/multiple_marks.hpp"

#include "nipwave/base/curve.hpp"
#include "nipwave/inversion/invert.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

/// The earliest time at each x that has a pick.
Curve earliestTimes(const Horizon& horizon) {
  std::map<double, double> times;
  for (const Pick& pick : horizon.picks) {
    if (!pick.enabled) continue;
    double& time = times.try_emplace(pick.x, pick.t0).first->second;
    time = std::min(time, pick.t0);
  }
  std::vector<Curve::Knot> knots;
  knots.reserve(times.size());
  for (const auto& [x, time] : times) knots.push_back({x, time});
  return Curve(std::move(knots));
}

}  // namespace

MultipleMarks::MultipleMarks(Document& document, Plot* plot)
    : QCheckBox(gui::tr("Show its multiples")), document_(document), plot_(plot) {
  setObjectName("showMultiples");
  setToolTip(plainTip(
      gui::tr("Draws where the active horizon's surface multiples would lie. An event there may be no reflector.")));
  connect(this, &QCheckBox::toggled, this, &MultipleMarks::showCurves);
  connect(&document, &Document::changed, this, [this](Changes changes) {
    if (isChecked() && (changes & (Change::Horizons | Change::Selection))) showCurves();
  });
}

void MultipleMarks::showCurves() {
  const std::vector<Horizon>& horizons = document_.horizons();
  const std::vector<int> order = isChecked() ? layerOrder(horizons) : std::vector<int>();
  std::vector<Series> curves;
  if (!order.empty()) {
    const Horizon& active = horizons[document_.activeHorizon()];
    const Curve own = earliestTimes(active);
    const Curve first = earliestTimes(horizons[order.front()]);
    const auto add = [&](const Curve& leg, int bounces) {
      curves.push_back({.colour = QColor(active.colour), .style = Series::Style::Dashed, .halo = true});
      for (const auto& [x, time] : own.knots()) curves.back().points << QPointF(x, time + bounces * leg.at(x));
    };
    add(first, 1);
    add(first, 2);
    if (document_.activeHorizon() != order.front()) add(own, 1);
  }
  plot_->setSeries(std::move(curves));
}

}  // namespace nipwave::gui
