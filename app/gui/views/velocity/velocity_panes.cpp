#include "app/gui/views/velocity/velocity_panes.hpp"

#include <QBoxLayout>
#include <QPainter>
#include <QSplitter>

#include "app/gui/view.hpp"
#include "app/gui/views/velocity/steering_tools.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/migration/depth/options.hpp"
#include "nipwave/model/velocity_grid.hpp"

namespace nipwave::gui {
namespace {

constexpr QRgb steeringColour = 0xff8c1a;
/// In percent: the ends of the colour bar for residual moveout.
constexpr Interval shownErrors{-3, 3};

std::shared_ptr<const Section> velocityPicture(const VelocityModel& model, const DepthOptions& grid) {
  return std::make_shared<Section>(
      velocityGrid(model, grid.x.value_or(Sampling(2, 1)), grid.z.value_or(Sampling(2, 1))));
}

/// Of the points that rays reach: the far larger deviations elsewhere would leave them all one colour.
Interval deviationRange(const Tomography& tomography) {
  std::vector<double> reached;
  for (size_t i = 0; i < tomography.coverage.values().size(); ++i) {
    if (tomography.coverage.values()[i] >= 1) reached.push_back(tomography.sigmaZ.values()[i]);
  }
  return {0, std::fmax(1.5 * quantile(std::move(reached), 0.95), 1)};
}

}  // namespace

const ImageGather* IterationImage::gatherNear(double x) const {
  if (migrated.gathers.empty()) return nullptr;
  // Those with picks are the ones worth seeing.
  if (!moveout.picks.empty()) {
    x = std::ranges::min_element(moveout.picks, {}, [x](const MoveoutPick& pick) { return std::abs(pick.x - x); })->x;
  }
  return &*std::ranges::min_element(migrated.gathers, {},
                                    [x](const ImageGather& gather) { return std::abs(gather.x - x); });
}

VelocityPanes::VelocityPanes() {
  map_->setObjectName("velocityMap");
  gather_->setObjectName("velocityGather");
  history_->setObjectName("iterationsPlot");
  images_->first()->setObjectName("comparedImage");
  backdrop_->hide();
  history_->setLegendCorner(Qt::AlignRight | Qt::AlignTop);
  history_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
  pages_->addWidget(splitPanes(Qt::Horizontal, {{map_, 7}, {gather_, 3}}));
  pages_->addWidget(splitPanes(Qt::Vertical, {{images_, 1}, {gathers_, 1}}));
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addWidget(splitPanes(Qt::Vertical, {{pages_, 4}, {history_, 1}}));

  map_->addOverlay(
      [this](QPainter& painter, const Viewport& view) {
        const bool dots = scene_.map == VelocityMap::Moveout;
        painter.setOpacity(dots ? 1 : 1 - opacity_);
        backdrop_->drawSection(painter, view);
        painter.setOpacity(1);
        if (dots) paintMoveout(painter, view);
      },
      5);
  for (SectionPlot* plot : {map_, images_->first(), images_->second()}) {
    plot->addOverlay([this](QPainter& painter, const Viewport& view) {
      if (!gatherPosition()) return;
      const double x = view.xMap.transform(*gatherPosition());
      painter.setPen(QPen(palette().highlight(), 1.5));
      painter.drawLine(QLineF(x, view.area.top(), x, view.area.bottom()));
    });
    connect(plot, &Plot::clicked, this, [this](QPointF at) { showGatherAt(at.x()); });
  }
  connect(map_, &Plot::rangesChanged, this, [this] {
    if (scene_.map != VelocityMap::StackPicks)
      gather_->zoomTo(gather_->range(Qt::Horizontal), map_->range(Qt::Vertical));
  });
}

std::optional<double> VelocityPanes::gatherPosition() const {
  const ImageGather* gather = scene_.shown.image && gatherX_ ? scene_.shown.image->gatherNear(*gatherX_) : nullptr;
  return gather ? std::optional(gather->x) : std::nullopt;
}

void VelocityPanes::setScene(VelocityScene scene) {
  const bool otherDomain = (scene.map == VelocityMap::StackPicks) != (scene_.map == VelocityMap::StackPicks);
  scene_ = std::move(scene);
  if (!scene_.tomography) {
    gatherX_.reset();
    return;
  }
  const bool comparing = scene_.compared.iteration >= 0;
  pages_->setCurrentIndex(comparing ? 1 : 0);
  showMap();
  if (otherDomain) map_->showAll();
  if (!gatherX_) gatherX_ = scene_.model().xRange().centre();
  if (comparing) {
    const auto imageOf = [](const VelocityScene::Side& side) {
      return side.image ? &side.image->migrated.image : nullptr;
    };
    const auto mode = scene_.flicker ? ComparisonPanes::Mode::Flicker : ComparisonPanes::Mode::SideBySide;
    images_->setSides(sideOf(scene_.shown, imageOf(scene_.shown)), sideOf(scene_.compared, imageOf(scene_.compared)));
    images_->setMode(mode);
    gathers_->setMode(mode);
  }
  showGathers();
  showHistory();
}

void VelocityPanes::setOpacity(double opacity) {
  opacity_ = opacity;
  map_->redraw();
}

void VelocityPanes::showGatherAt(double x) {
  gatherX_ = x;
  if (scene_.tomography) showGathers();
}

ComparisonPanes::Side VelocityPanes::sideOf(const VelocityScene::Side& side, const Section* section) const {
  return {qt(iterationName(*scene_.tomography, side.iteration)),
          {.section = section ? share(side.image, *section) : nullptr}};
}

void VelocityPanes::showMap() {
  const Tomography& tomography = *scene_.tomography;
  const LengthUnit unit = scene_.model().unit;
  const auto grid = fromSettings<DepthOptions>(tomography.migration);
  const auto& image = scene_.shown.image;
  const bool onStack = scene_.map == VelocityMap::StackPicks;
  backdrop_->setSection(image && !onStack ? share(image, image->migrated.image) : nullptr);
  map_->setCaption(qt(iterationName(tomography, scene_.shown.iteration)));
  switch (scene_.map) {
    case VelocityMap::Velocity: {
      // One scale for all iterations, so that a change of colour is a change of velocity.
      const auto result = velocityPicture(tomography.model(), grid);
      const auto [low, high] = std::ranges::minmax(result->values());
      map_->setSection(
          velocityPicture(scene_.model(), grid),
          {withUnit(tr("Velocity"), Quantity::Velocity, unit), ColourMap::Viridis, Interval{low, high + 1}, {}, true});
      break;
    }
    case VelocityMap::Coverage:
      map_->setSection(share(scene_.tomography, tomography.coverage),
                       {tr("Rays through a cell"), ColourMap::Magma, {}, {}, true});
      map_->setCaption(tr("Of the final model"));
      break;
    case VelocityMap::Uncertainty:
      map_->setSection(share(scene_.tomography, tomography.sigmaZ),
                       {withUnit(tr("Deviation of depth"), Quantity::Length, unit),
                        ColourMap::Magma,
                        deviationRange(tomography),
                        {},
                        true});
      map_->setCaption(tr("Of the final model"));
      break;
    case VelocityMap::Moveout:
      map_->setSection(image ? std::make_shared<Section>(image->migrated.image.blank()) : nullptr,
                       {tr("Too fast by (%)"), ColourMap::Diverging, shownErrors});
      break;
    case VelocityMap::StackPicks:
      map_->setSection(scene_.stack ? share(scene_.stack, scene_.stack->stack) : nullptr);
      map_->setCaption(tr("Drag around picks to switch them off"));
      break;
    case VelocityMap::Checkerboard:
      map_->setSection(scene_.checkerboard ? share(scene_.checkerboard, scene_.checkerboard->recovered) : nullptr,
                       {tr("Share recovered"), ColourMap::Diverging, Interval{-1, 1}, {}, true});
      break;
  }
  if (!onStack && grid.x && grid.z) map_->setExtent(grid.x->range(), grid.z->range());
  map_->setSeries(onStack ? stackMarks() : depthMarks());
}

std::vector<Series> VelocityPanes::depthMarks() const {
  std::vector<Series> marks;
  for (const Layer& layer : scene_.model().layers) {
    Series& base = marks.emplace_back(Series{.colour = Qt::white, .style = Series::Style::Dashed, .width = 1});
    for (const double x : layer.base.x())
      base.points << QPointF(x, layer.base.reached(x) ? layer.base.depthAt(x) : absent);
  }
  for (const auto& [outline, velocities] : scene_.steering.bounds) {
    const QString high = quantityText(velocities.high, Quantity::Velocity, scene_.model().unit);
    marks.push_back({velocities.length() > 0 ? tr("%1 to %2").arg(numberText(velocities.low, 0), high) : high,
                     closedCurve(outline), seriesColour(static_cast<int>(marks.size())), Series::Style::Line, 2, true});
  }
  Series& corrected =
      marks.emplace_back(Series{.colour = steeringColour, .style = Series::Style::Crosses, .width = 2.5});
  for (const MoveoutCorrection& one : scene_.steering.corrections)
    corrected.points << QPointF(one.position.x, one.position.z);
  return marks;
}

std::vector<Series> VelocityPanes::stackMarks() const {
  const std::vector<Polygon>& outlines = scene_.steering.excludedPicks;
  std::vector<Series> marks{{tr("Used"), {}, seriesColour(2), Series::Style::Dots},
                            {tr("Switched off"), {}, steeringColour, Series::Style::Crosses, 1}};
  for (const Pick& pick : scene_.tomography->picks) {
    const bool excluded =
        std::ranges::any_of(outlines, [&](const Polygon& one) { return contains(one, {pick.x, pick.t0}); });
    marks[pick.enabled && !excluded ? 0 : 1].points << QPointF(pick.x, pick.t0);
  }
  for (const Polygon& outline : outlines) marks.push_back({{}, closedCurve(outline), steeringColour});
  return marks;
}

void VelocityPanes::paintMoveout(QPainter& painter, const Viewport& view) const {
  if (!scene_.shown.image) return;
  painter.setPen(QPen(QColor(0, 0, 0, 120), 0.7));
  for (const MoveoutPick& pick : scene_.shown.image->moveout.picks) {
    painter.setBrush(colourAt(ColourMap::Diverging, (pick.velocityError - shownErrors.low) / shownErrors.length()));
    painter.drawEllipse(view.toPixel(pick.x, pick.z), 3.5, 3.5);
  }
}

void VelocityPanes::showGathers() {
  for (SectionPlot* plot : {map_, images_->first(), images_->second()}) plot->redraw();
  const auto x = gatherPosition();
  const auto tracesOf = [&](const VelocityScene::Side& side) -> const Section* {
    if (!x || !side.image || side.image->migrated.gathers.empty()) return nullptr;
    return &std::ranges::min_element(side.image->migrated.gathers, {}, [&](const ImageGather& one) {
              return std::abs(one.x - *x);
            })->traces;
  };
  const LengthUnit unit = scene_.model().unit;
  const QString offsetTitle = withUnit(tr("Offset"), Quantity::Length, unit);
  if (scene_.compared.iteration >= 0) {
    gathers_->setSides(sideOf(scene_.shown, tracesOf(scene_.shown)),
                       sideOf(scene_.compared, tracesOf(scene_.compared)));
    for (SectionPlot* plot : {gathers_->first(), gathers_->second()}) {
      plot->setAxisTitles(offsetTitle, withUnit(tr("Depth"), Quantity::Length, unit));
    }
    return;
  }
  gather_->setSection(sideOf(scene_.shown, tracesOf(scene_.shown)).layer.section);
  gather_->setAxisTitles(offsetTitle, {});
  gather_->setCaption(x ? tr("Gather at %1").arg(quantityText(*x, Quantity::Length, unit)) : QString());
  std::vector<Series> curves;
  if (!x) return gather_->setSeries(curves);
  for (const MoveoutPick& pick : scene_.shown.image->moveout.picks) {
    if (pick.x != *x) continue;
    Series& curve = curves.emplace_back(Series{.colour = seriesColour(2), .width = 1.2});
    const double depthPerTime = scene_.model().velocityAt(pick.x, pick.z) / 2;
    for (const MoveoutSample& sample : pick.samples)
      curve.points << QPointF(sample.offset, pick.z + sample.shift * depthPerTime);
  }
  for (const MoveoutCorrection& correction : scene_.steering.corrections) {
    if (correction.position.x == *x)
      curves.push_back({{}, curveOf(correction), steeringColour, Series::Style::Line, 2.5});
  }
  gather_->setSeries(std::move(curves));
}

void VelocityPanes::showHistory() {
  const std::vector<TomographyIteration>& iterations = scene_.tomography->iterations;
  Series misalignment{tr("Misalignment (ms)"), {}, seriesColour(0)},
      error{tr("Velocity error (%)"), {}, seriesColour(1)};
  double highest = 1;
  for (int i = 0; i < std::ssize(iterations); ++i) {
    misalignment.points << QPointF(i + 1, 1000 * iterations[i].misalignment);
    error.points << QPointF(i + 1, iterations[i].velocityError);
    highest = std::fmax(highest, std::fmax(misalignment.points.back().y(), error.points.back().y()));
  }
  const QPolygonF shown{misalignment.points[scene_.shown.iteration], error.points[scene_.shown.iteration]};
  history_->setSeries({misalignment,
                       error,
                       {{}, misalignment.points, misalignment.colour, Series::Style::Dots, 2.5},
                       {{}, error.points, error.colour, Series::Style::Dots, 2.5},
                       {{}, shown, {}, Series::Style::Circles, 3.5}});
  history_->setAxisTitles(tr("Iteration"), {});
  const int room = std::max(static_cast<int>(iterations.size()) + 1, 8);
  history_->setAxisMaxMinor(QwtAxis::XBottom, 0);
  history_->setExtent({0.5, room + 0.5}, {0, 1.15 * highest});
}

}  // namespace nipwave::gui
