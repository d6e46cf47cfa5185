#include "app/gui/views/anisotropy/moveout_panes.hpp"

#include <qwt_scale_draw.h>

#include <QLineF>

#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

QPolygonF moveoutCurve(vti::MoveoutLaw law, const vti::Moveout& moveout, double maxOffset) {
  constexpr int segments = 60;
  QPolygonF curve;
  for (int i = 0; i <= segments; ++i) {
    const double offset = maxOffset * i / segments;
    curve << QPointF(offset, traveltime(law, moveout, offset));
  }
  return curve;
}

Series eventMarker(QPointF at, int event, bool chosen) {
  return {.points = {at},
          .colour = seriesColour(event),
          .style = Series::Style::Dots,
          .width = chosen ? 4.0 : 2.5,
          .halo = true};
}

}  // namespace

MoveoutPanes::MoveoutPanes(QObject* parent) : QObject(parent) {
  gather->setObjectName("gather");
  spectrum->setObjectName("spectrum");
  hyperbolic->setObjectName("hyperbolic");
  nonhyperbolic->setObjectName("nonhyperbolic");
  map->setObjectName("map");
  linkPlots({gather, spectrum, hyperbolic, nonhyperbolic}, Qt::Vertical);
  linkPlots({gather, hyperbolic, nonhyperbolic}, Qt::Horizontal | Qt::Vertical);
  // Four panels in a row have no room for colour bars.
  for (SectionPlot* plot : {gather, spectrum, hyperbolic, nonhyperbolic}) {
    plot->setAxisVisible(QwtAxis::YRight, false);
    if (plot != gather) plot->axisScaleDraw(QwtAxis::YLeft)->setMinimumExtent(0);
  }
  map->canvas()->setCursor(Qt::PointingHandCursor);
  gather->setLegendCorner(Qt::AlignLeft | Qt::AlignBottom);
  spectrum->setCaption(tr("Velocity spectrum"));
  hyperbolic->setCaption(tr("Hyperbolic NMO"));
  nonhyperbolic->setCaption(tr("Nonhyperbolic NMO"));

  new GestureFilter(map, [this](const Pointer&) -> GestureHandler& { return *this; });
  connect(spectrum, &Plot::clicked, this, &MoveoutPanes::clickSpectrum);
  connect(gather, &Plot::clicked, this, &MoveoutPanes::clickGather);
  for (SectionPlot* plot : {hyperbolic, nonhyperbolic})
    connect(plot, &Plot::clicked, this, &MoveoutPanes::clickCorrected);
}

void MoveoutPanes::show(std::shared_ptr<const GatherStudy> study, int chosen) {
  study_ = std::move(study);
  chosen_ = chosen;
  if (!study_) return;
  moveouts_ = correctionsOf(study_->analysis);
  const LengthUnit unit = study_->spectrum.unit();
  const QString time = withUnit(tr("Time"), Quantity::Time, unit);
  const QString velocity = withUnit("v_nmo", Quantity::Velocity, unit);
  const int width = *study_->options.supergather;
  gather->setSection(share(study_, study_->gather.traces));
  gather->setAxisTitles(withUnit(tr("Offset"), Quantity::Length, unit), time);
  gather->setCaption(width == 1 ? tr("CDP %1").arg(*study_->options.cdp)
                                : tr("%1 CMPs at CDP %2").arg(width).arg(*study_->options.cdp));

  const auto semblance = [](const Section& section) {
    return SectionStyle{.title = tr("Semblance"),
                        .colours = ColourMap::Viridis,
                        .range = Interval{0, std::max(0.05F, std::ranges::max(section.values()))},
                        .smooth = true};
  };
  spectrum->setSection(share(study_, study_->spectrum), semblance(study_->spectrum));
  spectrum->setAxisTitles(velocity, {});
  if (chosen_ < 0) {
    map->setSection(nullptr, {.title = tr("Semblance"), .colours = ColourMap::Viridis, .range = Interval{0, 1}});
  } else {
    map->setSection(share(study_, study_->maps[chosen_]), semblance(study_->maps[chosen_]));
  }
  map->setAxisTitles(velocity, "η");
  showCorrections();
}

void MoveoutPanes::moveTo(QPointF onMap) {
  if (!study_ || chosen_ < 0) return;
  moveouts_[chosen_] = {study_->analysis.events[chosen_].reflection.track.moveout.t0,
                        map->extent(Qt::Horizontal).clamp(onMap.x()), map->extent(Qt::Vertical).clamp(onMap.y())};
  showCorrections();
}

void MoveoutPanes::click(const Pointer& at) {
  if (!study_ || chosen_ < 0) return;
  moveTo(at.data);
  emit adjusted(moveouts_[chosen_]);
}

int MoveoutPanes::eventAt(const Plot& plot, QPointF at,
                          const std::function<QPointF(const vti::Moveout&)>& place) const {
  int nearest = -1;
  double least = 10;
  for (int event = 0; event < std::ssize(moveouts_); ++event) {
    const double distance = QLineF(plot.toPixel(at), plot.toPixel(place(moveouts_[event]))).length();
    if (distance >= least) continue;
    least = distance;
    nearest = event;
  }
  return nearest;
}

void MoveoutPanes::clickSpectrum(QPointF at) {
  if (!study_ || std::isnan(spectrum->valueAt(at)) || at.y() <= 0) return;
  const int event =
      eventAt(*spectrum, at, [](const vti::Moveout& moveout) { return QPointF(moveout.vNmo, moveout.t0); });
  event >= 0 ? emit chosen(event) : emit picked({at.y(), at.x()});
}

void MoveoutPanes::clickGather(QPointF at) {
  if (!study_) return;
  const int event = eventAt(*gather, at, [&](const vti::Moveout& moveout) {
    return QPointF(at.x(), traveltime(study_->options.moveout, moveout, at.x()));
  });
  if (event >= 0) emit chosen(event);
}

void MoveoutPanes::clickCorrected(QPointF at) {
  const int event = eventAt(*hyperbolic, at, [&](const vti::Moveout& moveout) { return QPointF(at.x(), moveout.t0); });
  if (event >= 0) emit chosen(event);
}

void MoveoutPanes::showCorrections() {
  const Section& traces = study_->gather.traces;
  const auto correct = [&](SectionPlot* plot, vti::MoveoutLaw law) {
    plot->setSection(std::make_shared<const Section>(correctNmo(traces, moveouts_, law, study_->options)),
                     {.range = gather->valueRange()});
    plot->setAxisTitles(withUnit(tr("Offset"), Quantity::Length, traces.unit()), {});
  };
  correct(hyperbolic, vti::MoveoutLaw::Hyperbolic);
  correct(nonhyperbolic, study_->options.moveout);
  drawCurves();
  drawMarkers();
}

void MoveoutPanes::drawCurves() {
  const double reach = study_->gather.traces.stations().back().x;
  const vti::MoveoutLaw law = study_->options.moveout;
  std::vector<Series> curves;
  std::vector<Series> levels;
  for (int event = 0; event < std::ssize(moveouts_); ++event) {
    const vti::Moveout& moveout = moveouts_[event];
    const QColor colour = seriesColour(event);
    const bool chosen = event == chosen_;
    curves.push_back({.name = chosen ? qt(labelOf(law)) : QString(),
                      .points = moveoutCurve(law, moveout, reach),
                      .colour = colour,
                      .width = chosen ? 1.8 : 1.0});
    if (!chosen) continue;
    curves.push_back({qt(labelOf(vti::MoveoutLaw::Hyperbolic)),
                      moveoutCurve(vti::MoveoutLaw::Hyperbolic, moveout, reach), colour, Series::Style::Dashed});
    levels.push_back({.points = QPolygonF({QPointF(0, moveout.t0), QPointF(reach, moveout.t0)}),
                      .colour = colour,
                      .style = Series::Style::Dashed,
                      .width = 1});
  }
  gather->setSeries(std::move(curves));
  hyperbolic->setSeries(levels);
  nonhyperbolic->setSeries(std::move(levels));
}

void MoveoutPanes::drawMarkers() {
  std::vector<Series> marks(moveouts_.size());
  for (int event = 0; event < std::ssize(moveouts_); ++event) {
    marks[event] = eventMarker({moveouts_[event].vNmo, moveouts_[event].t0}, event, event == chosen_);
  }
  spectrum->setSeries(std::move(marks));
  if (chosen_ < 0) {
    map->setSeries({});
    map->setCaption({});
    return;
  }
  Series estimates{.colour = Qt::white, .style = Series::Style::Crosses, .halo = true};
  for (const vti::Estimate& estimate : study_->comparisons[chosen_]) {
    if (estimate.resolved()) estimates.points << QPointF(estimate.vNmo.value, estimate.eta.value);
  }
  const vti::Moveout& moveout = moveouts_[chosen_];
  const vti::Event& event = study_->analysis.events[chosen_];
  map->setSeries({estimates, eventMarker({moveout.vNmo, moveout.eta}, chosen_, true)});
  const bool hasEta = event.estimate.resolved() || moveout != event.hyperbola;
  map->setCaption(tr("%1: %2, η %3")
                      .arg(qt(event.name), quantityText(moveout.vNmo, Quantity::Velocity, study_->spectrum.unit()),
                           numberText(hasEta ? moveout.eta : absent, 3)));
}

}  // namespace nipwave::gui
