#include "app/gui/views/shots/gather_panes.hpp"

#include <QGridLayout>
#include <QSplitter>

#include "app/gui/view.hpp"
#include "widgets/value_range.hpp"

namespace nipwave::gui {
namespace {

std::shared_ptr<const Section> scaledSection(Section section, float factor) {
  for (float& value : section.values()) value *= factor;
  return std::make_shared<const Section>(std::move(section));
}

QPointF inPlane(Position place) { return {place.x, place.z}; }

}  // namespace

GatherPanes::GatherPanes() {
  auto* upper = new QWidget;
  auto* grid = new QGridLayout(upper);
  grid->setContentsMargins(0, 0, 0, 0);
  grid->setSpacing(0);
  const std::array names{"gatherPlot", "slopePlot", "curvaturePlot", "shotVelocityPlot", "positionPlot", "timePlot"};
  for (int i = 0; i < std::ssize(attributes_); ++i) {
    attributes_[i] = new SectionPlot;
    attributes_[i]->setObjectName(names[i]);
    grid->addWidget(attributes_[i], i / 3, i % 3);
    connect(attributes_[i], &Plot::hovered, this, &GatherPanes::showRay);
  }
  linkPlots({attributes_.begin(), attributes_.end()});
  migrated_->setObjectName("migratedPlot");
  migrated_->setCaption(tr("Migrated gather"));
  rays_->setObjectName("rayPlot");
  rays_->setLegendCorner(Qt::AlignBottom | Qt::AlignRight);

  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->addWidget(
      splitPanes(Qt::Vertical, {{upper, 5}, {splitPanes(Qt::Horizontal, {{migrated_, 1}, {rays_, 1}}), 3}}));
}

void GatherPanes::setPanels(std::shared_ptr<const ShotPanels> panels) {
  panels_ = std::move(panels);
  migrated_->setSection(panels_ ? share(panels_, panels_->migrated) : nullptr);
  if (panels_) {
    showAttributes();
    fitRayPlot();
  } else {
    for (SectionPlot* plot : attributes_) plot->setSection(nullptr);
  }
  showRay(std::nullopt);
}

void GatherPanes::showAttributes() {
  const ShotPanels& shot = *panels_;
  const LengthUnit unit = shot.gather.unit();
  const QString length = symbol(unit);
  const bool well = shot.abscissa == ShotPanels::Abscissa::Depth;
  struct Panel {
    QString caption;
    std::shared_ptr<const Section> section;
    QString unit;
    std::optional<ColourMap> colours;
  };
  const std::array<Panel, 6> panels{{
      {tr("Gather"), share(panels_, shot.gather)},
      {tr("Slope %1").arg(well ? "p_z" : "p_x"), scaledSection(shot.slope, 1e3), "ms/" + length, ColourMap::Diverging},
      {tr("Curvature %1").arg(well ? "p_zz" : "p_xx"), scaledSection(shot.curvature, 1e6), "µs/" + length + "²",
       ColourMap::Viridis},
      {tr("Velocity"), share(panels_, shot.velocity), length + "/s", ColourMap::Viridis},
      {tr("Migrated x"), share(panels_, shot.position), length, ColourMap::Viridis},
      {tr("Vertical time"), share(panels_, shot.verticalTime), "s", ColourMap::Viridis},
  }};
  QString abscissa = withUnit(well ? tr("Receiver depth") : tr("Receiver x"), Quantity::Length, unit);
  if (shot.abscissa == ShotPanels::Abscissa::Channel) abscissa = tr("Channel");
  for (size_t i = 0; i < panels.size(); ++i) {
    const Panel& panel = panels[i];
    SectionStyle style{.title = panel.unit, .colours = panel.colours};
    if (panel.colours) style.fade = share(panels_, shot.coherence);
    if (panel.colours == ColourMap::Viridis) style.range = typicalRange(*panel.section, &shot.confidence, 0.3);
    attributes_[i]->setSection(panel.section, style);
    attributes_[i]->setCaption(panel.caption);
    // The panels are small, so only the outer ones name their axes.
    attributes_[i]->setAxisTitles(i < 3 ? QString() : abscissa,
                                  i % 3 == 0 ? withUnit(tr("Time"), Quantity::Time, unit) : QString());
  }
}

void GatherPanes::fitRayPlot() {
  const ShotPanels& shot = *panels_;
  Interval x = Interval::none();
  Interval z = Interval::none();
  const auto include = [&](Position place) {
    x.include(place.x);
    z.include(place.z);
  };
  include(shot.sources.front());
  std::ranges::for_each(shot.receivers, include);
  for (int i = 0; i < shot.gather.traceCount(); i += 8) {
    for (int k = 0; k < shot.gather.sampleCount(); k += 2) {
      if (shot.confidence(i, k) > 0.7) include(shot.rayAt(i, k)->imageSource);
    }
  }
  const double margin = 0.06 * std::max(x.length(), z.length());
  const LengthUnit unit = shot.gather.unit();
  rays_->setAxisTitles(withUnit("x", Quantity::Length, unit), withUnit(tr("Depth"), Quantity::Length, unit));
  rays_->setExtent({x.low - margin, x.high + margin}, {z.low - 2.5 * margin, z.high + margin});
}

void GatherPanes::showRay(std::optional<QPointF> at) {
  using Style = Series::Style;
  std::vector<Series> drawing;
  std::vector<Series> mark;
  if (panels_) {
    Series spread{.colour = Qt::gray, .style = Style::Dots, .width = 1};
    for (const Position& receiver : panels_->receivers) spread.points << inPlane(receiver);
    drawing.push_back(spread);
    const int trace = at ? panels_->gather.nearestTrace(at->x()) : 0;
    const int sample = at ? panels_->gather.vertical().nearest(at->y()) : 0;
    const QPointF source = inPlane(panels_->sources[trace]);
    drawing.push_back({.points = QPolygonF({source}), .style = Style::Crosses, .width = 2});
    if (const auto ray = at ? panels_->rayAt(trace, sample) : std::nullopt) {
      const QPointF point = inPlane(ray->point);
      const QPointF mirrored = inPlane(ray->imageSource);
      const QPointF alongPlane = 0.15 * QPointF(mirrored.y() - source.y(), source.x() - mirrored.x());
      drawing.insert(drawing.end(),
                     {{.points = QPolygonF({point - alongPlane, point + alongPlane}), .colour = Qt::gray, .width = 2.5},
                      {.points = QPolygonF({source, point, inPlane(panels_->receivers[trace])})},
                      {.points = QPolygonF({point, mirrored}), .style = Style::Dashed},
                      {tr("Image point"), QPolygonF({point}), seriesColour(0), Style::Circles, 2},
                      {tr("Image source"), QPolygonF({mirrored}), seriesColour(1), Style::Crosses, 2}});
      const QPointF migrated(point.x(), panels_->verticalTime(trace, sample));
      mark.push_back({{}, QPolygonF({migrated}), seriesColour(0), Style::Circles, 2.4, true});
    }
  }
  rays_->setCaption(panels_ && mark.empty() ? tr("Point at an event to see its ray") : QString());
  rays_->setSeries(std::move(drawing));
  migrated_->setSeries(std::move(mark));
}

QString GatherPanes::readout(QPointF at) const {
  if (!panels_) return {};
  const ShotPanels& shot = *panels_;
  const LengthUnit unit = shot.gather.unit();
  const int trace = shot.gather.nearestTrace(at.x());
  const int sample = shot.gather.vertical().nearest(at.y());
  QStringList parts{"t " + quantityText(at.y(), Quantity::Time, unit)};
  const auto ray = shot.rayAt(trace, sample);
  if (!ray) return parts.front() + "     " + (std::isnan(shot.slope(trace, sample)) ? tr("No event") : tr("Discarded"));
  const auto place = [&](Position point) {
    const QString y = ", y " + quantityText(point.y, Quantity::Length, unit);
    return "x " + quantityText(point.x, Quantity::Length, unit) +
           (shot.abscissa == ShotPanels::Abscissa::Channel ? y : QString());
  };
  parts << "p " + significantText(1e3 * shot.slope(trace, sample), 3) + " ms/" + symbol(unit)
        << "v " + quantityText(shot.velocity(trace, sample), Quantity::Velocity, unit)
        << tr("Image point: %1, t0 %2")
               .arg(place(ray->point), quantityText(shot.verticalTime(trace, sample), Quantity::Time, unit))
        << tr("Image source: %1, z %2")
               .arg(place(ray->imageSource), quantityText(ray->imageSource.z, Quantity::Length, unit));
  return parts.join("     ");
}

}  // namespace nipwave::gui
