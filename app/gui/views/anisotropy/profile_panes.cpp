#include "app/gui/views/anisotropy/profile_panes.hpp"

#include <QPainter>

#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

/// One event's measure along the line, as a curve between two faint ones for its interval.
void addProfile(std::vector<Series>& series, const vti::LineAnalysis& line, const std::string& name, Series curve,
                const std::function<vti::Measure(const vti::Event&)>& measureOf) {
  Series low{.colour = curve.colour, .width = 1};
  low.colour.setAlpha(70);
  Series high = low;
  for (const vti::GatherAnalysis& gather : line) {
    const auto event = std::ranges::find(gather.events, name, &vti::Event::name);
    const vti::Measure measure = event == gather.events.end() ? vti::Measure() : measureOf(*event);
    curve.points << QPointF(gather.station.x, measure.value);
    low.points << QPointF(gather.station.x, measure.value - measure.margin);
    high.points << QPointF(gather.station.x, measure.value + measure.margin);
  }
  series.insert(series.end(), {low, high, curve});
  if (curve.style != Series::Style::Line) return;
  // A value with no neighbour makes no line.
  series.push_back({.points = curve.points, .colour = curve.colour, .style = Series::Style::Dots, .width = 1});
}

}  // namespace

ProfilePanes::ProfilePanes() {
  stack->setObjectName("nmoStack");
  velocity->setObjectName("velocityProfile");
  eta->setObjectName("etaProfile");
  linkPlots({stack, velocity, eta}, Qt::Horizontal);
  for (Plot* plot : {velocity, eta}) {
    plot->alignWithSections();
  }
  for (Plot* plot : std::initializer_list<Plot*>{stack, velocity, eta}) {
    plot->addOverlay([x = mark_](QPainter& painter, const Viewport& view) {
      if (std::isnan(*x)) return;
      const double pixel = view.xMap.transform(*x);
      painter.setPen(QPen(QColor(220, 50, 50), 1, Qt::DashLine));
      painter.drawLine(QLineF(pixel, view.area.top(), pixel, view.area.bottom()));
    });
  }
}

void ProfilePanes::mark(double x) {
  *mark_ = x;
  for (Plot* plot : std::initializer_list<Plot*>{stack, velocity, eta}) plot->redraw();
}

void ProfilePanes::show(const std::shared_ptr<const vti::LineStudy>& study, bool intervals) const {
  using vti::Event;
  std::vector<Series> times;
  std::vector<Series> velocities;
  std::vector<Series> etas;
  stack->setSection(study ? share(study, study->stack) : nullptr);
  stack->setCaption(study ? tr("Nonhyperbolic NMO stack") : tr("Press “Analyse the line”."));
  eta->setCaption({});
  if (study) {
    const vti::LineAnalysis& line = study->analysis;
    for (int index = 0; const std::string& name : eventNames(line)) {
      const QColor colour = seriesColour(index++);
      addProfile(times, line, name, {.name = qt(name), .colour = colour, .style = Series::Style::Dashed, .width = 1},
                 [](const Event& event) { return vti::Measure{event.reflection.track.moveout.t0}; });
      addProfile(velocities, line, name, {.colour = colour},
                 [=](const Event& event) { return intervals ? event.interval.vNmo : event.estimate.vNmo; });
      addProfile(etas, line, name, {.colour = colour},
                 [=](const Event& event) { return intervals ? event.interval.eta : event.estimate.eta; });
      if (intervals) continue;
      addProfile(etas, line, name, {.colour = colour, .style = Series::Style::Dashed},
                 [](const Event& event) { return vti::Measure{event.layeringEta}; });
    }
    const bool resolved = std::ranges::any_of(line, [](const vti::GatherAnalysis& gather) {
      return std::ranges::any_of(gather.events, &vti::Estimate::resolved, &Event::estimate);
    });
    const QString dashes =
        line.front().modelled ? tr("Dashed: the isotropic model's η") : tr("Dashed: the η of isotropic Dix layers");
    eta->setCaption(!resolved   ? qt(explain(line[line.size() / 2].events.front().estimate.verdict))
                    : intervals ? QString()
                                : dashes);
    const LengthUnit unit = study->stack.unit();
    const QString x = withUnit("x", Quantity::Length, unit);
    velocity->setAxisTitles(x, withUnit(intervals ? tr("Interval v_nmo") : "v_nmo", Quantity::Velocity, unit));
    eta->setAxisTitles(x, intervals ? tr("Interval η") : "η");
  }
  stack->setSeries(std::move(times));
  velocity->setSeries(std::move(velocities));
  eta->setSeries(std::move(etas));
  for (Plot* plot : {velocity, eta}) plot->fitToSeries(Qt::Vertical);
  const Interval values = eta->extent(Qt::Vertical);
  eta->setExtent(eta->extent(Qt::Horizontal), {values.low, values.high + values.length() / 6});  // for the caption
}

}  // namespace nipwave::gui
