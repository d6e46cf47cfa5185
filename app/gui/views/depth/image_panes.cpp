#include "app/gui/views/depth/image_panes.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QScrollArea>
#include <QSplitter>

#include "app/gui/view.hpp"
#include "nipwave/base/statistics.hpp"

namespace nipwave::gui {
namespace {

/// In percent. Noise alone scatters single gathers by about this much.
constexpr double toleratedError = 1;

/// `error` is absent where there is no event.
QString verdictOn(const QString& name, double error) {
  if (std::isnan(error)) return tr("%1: no clear event").arg(name);
  const QString size = numberText(std::abs(error), 1);
  if (std::abs(error) <= toleratedError) return tr("%1: flat within %2%").arg(name, size);
  return (error > 0 ? tr("%1: curves down, %2% too fast") : tr("%1: curves up, %2% too slow")).arg(name, size);
}

/// The median over the events of the nearest gather that was measured.
double errorNear(std::span<const MoveoutPick> events, double x) {
  const double nearest =
      std::ranges::min(events, {}, [x](const MoveoutPick& event) { return std::abs(event.x - x); }).x;
  std::vector<double> errors;
  for (const MoveoutPick& event : events) {
    if (event.x == nearest) errors.push_back(event.velocityError);
  }
  return median(std::move(errors));
}

Series fittedCurve(const Flatness& event, const Section& gather, const QColor& colour) {
  Series curve{.colour = colour, .style = Series::Style::Dashed};
  for (const Station& trace : gather.stations()) curve.points << QPointF(trace.x, event.depthAt(trace.x));
  return curve;
}

}  // namespace

QString JudgedImage::interfaceName(int layer) const {
  const std::string& name = migrated->model->layers[layer].name;
  return name.empty() ? tr("Interface %1").arg(layer + 1) : qt(name);
}

ImagePanes::ImagePanes(LiveImage& live) : live_(live), verdict_(new QLabel) {
  live.watch(image_);
  image_->setObjectName("depthPlot");
  gather_->setObjectName("gatherPlot");
  errors_->setObjectName("flatnessPlot");
  errors_->alignWithSections();
  image_->setLegendCorner(Qt::AlignLeft | Qt::AlignTop);
  linkPlots({image_, gather_}, Qt::Vertical);
  linkPlots({image_, errors_}, Qt::Horizontal);
  verdict_->setObjectName("verdict");
  verdict_->setTextFormat(Qt::PlainText);
  verdict_->setWordWrap(true);
  verdict_->setAlignment(Qt::AlignTop);
  verdict_->setMargin(10);
  auto* verdictArea = new QScrollArea;
  verdictArea->setWidget(verdict_);
  verdictArea->setWidgetResizable(true);
  verdictArea->setFrameShape(QFrame::NoFrame);
  verdictArea->setBackgroundRole(QPalette::Base);
  verdictArea->setMinimumWidth(gather_->minimumSizeHint().width());

  // Two columns that are split alike, so that depths line up across and positions down.
  for (QWidget* pane : std::initializer_list<QWidget*>{errors_, verdictArea}) {
    pane->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
  }
  QSplitter* left = splitPanes(Qt::Vertical, {{image_, 3}, {errors_, 1}});
  QSplitter* right = splitPanes(Qt::Vertical, {{gather_, 3}, {verdictArea, 1}});
  connect(left, &QSplitter::splitterMoved, right, [=] { right->setSizes(left->sizes()); });
  connect(right, &QSplitter::splitterMoved, left, [=] { left->setSizes(right->sizes()); });
  auto* layout = new QHBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(splitPanes(Qt::Horizontal, {{left, 7}, {right, 3}}));

  for (Plot* plot : {static_cast<Plot*>(image_), errors_}) {
    connect(plot, &Plot::hovered, this, [this](std::optional<QPointF> at) {
      if (at && !pinned_) moveGatherTo(at->x());
    });
    connect(plot, &Plot::clicked, this, [this](QPointF at) {
      pinned_ = !pinned_;
      gatherX_ = at.x();
      showGather();
    });
    plot->addOverlay([this](QPainter& painter, const Viewport& view) {
      if (!gather_->section()) return;
      const double x = view.xMap.transform(gatherNear(*gatherX_)->x);
      painter.setPen(QPen(palette().highlight(), pinned_ ? 2 : 1));
      painter.drawLine(QLineF(x, view.area.top(), x, view.area.bottom()));
    });
  }
}

void ImagePanes::setImage(std::shared_ptr<const JudgedImage> judged, std::vector<QColor> colours) {
  judged_ = std::move(judged);
  migrated_ = judged_ ? judged_->migrated : nullptr;
  colours_ = std::move(colours);
  live_.show(*image_, migrated_ ? share(migrated_, migrated_->result.image) : nullptr);
  if (migrated_ && !gatherX_) gatherX_ = image_->extent(Qt::Horizontal).centre();
  const bool hasGathers = migrated_ && !migrated_->result.gathers.empty();
  if (!live_.previewing()) {  // or the panes would jump at each edit
    errors_->setVisible(hasGathers);
    gather_->parentWidget()->setVisible(hasGathers);
  }
  drawInterfaces();
  drawErrors();
  showGather();
}

void ImagePanes::setDoubts(std::vector<Finding> doubts) {
  doubts_ = std::move(doubts);
  drawInterfaces();
}

void ImagePanes::showInterfaces(bool shown) {
  interfacesShown_ = shown;
  drawInterfaces();
  showGather();
}

const ImageGather* ImagePanes::gatherNear(double x) const {
  if (!migrated_ || migrated_->result.gathers.empty()) return nullptr;
  return &*std::ranges::min_element(migrated_->result.gathers, {},
                                    [x](const ImageGather& gather) { return std::abs(gather.x - x); });
}

void ImagePanes::drawInterfaces() {
  std::vector<Series> lines;
  for (int layer = 0; migrated_ && interfacesShown_ && layer < migrated_->model->interfaceCount(); ++layer) {
    const Interface& base = migrated_->model->layers[layer].base;
    Series line{
        .name = judged_->interfaceName(layer), .colour = colours_[layer], .style = Series::Style::Dashed, .width = 2};
    for (const Station& trace : migrated_->result.image.stations()) {
      line.points << QPointF(trace.x, base.reached(trace.x) ? base.depthAt(trace.x) : absent);
    }
    lines.push_back(std::move(line));
  }
  Series outlines{.name = tr("Doubtful"), .colour = QColor(0xff8c1a), .width = 2, .halo = true};
  for (const auto& [text, x, z] : doubts_) {
    if (!x.empty())
      outlines.points << QPolygonF(QRectF(x.low, z.low, x.length(), z.length())) << QPointF(absent, absent);
  }
  if (!outlines.points.empty()) lines.push_back(std::move(outlines));
  image_->setSeries(std::move(lines));
}

void ImagePanes::drawErrors() {
  if (!migrated_) return;
  std::vector<double> sizes;
  for (const std::vector<Flatness>& events : judged_->flatness) {
    for (const Flatness& event : events) sizes.push_back(std::abs(event.velocityError));
  }
  for (const MoveoutPick& event : judged_->events) sizes.push_back(std::abs(event.velocityError));
  // The few gathers at the ends of the line, which lack far offsets, are pinned to the edge.
  const double reach = std::fmax(3 * toleratedError, 1.3 * quantile(std::move(sizes), 0.9));
  const Interval line = image_->extent(Qt::Horizontal);
  std::vector<Series> clouds{Series{.points = QPolygonF{QPointF(line.low, 0), QPointF(line.high, 0)}, .width = 0.6}};
  Series all{.colour = Qt::gray, .style = Series::Style::Dots};
  for (const MoveoutPick& event : judged_->events)
    all.points << QPointF(event.x, std::clamp(event.velocityError, -reach, reach));
  if (!all.points.isEmpty()) clouds.push_back(std::move(all));
  for (int layer = 0; layer < std::ssize(judged_->flatness); ++layer) {
    Series cloud{.colour = colours_[layer], .style = Series::Style::Dots};
    for (const Flatness& event : judged_->flatness[layer]) {
      cloud.points << QPointF(event.x, std::clamp(event.velocityError, -reach, reach));
    }
    clouds.push_back(std::move(cloud));
  }
  errors_->setSeries(std::move(clouds));
  errors_->setAxisTitles(withUnit("x", Quantity::Length, migrated_->result.image.unit()), tr("Too fast by (%)"));
  errors_->setExtent(line, {-1.05 * reach, 1.05 * reach});
}

void ImagePanes::moveGatherTo(double x) {
  if (gatherX_ && gatherNear(*std::exchange(gatherX_, x)) != gatherNear(x)) showGather();
}

void ImagePanes::showGather() {
  const ImageGather* gather = gatherX_ ? gatherNear(*gatherX_) : nullptr;
  image_->redraw();
  errors_->redraw();
  gather_->setSection(gather ? share(migrated_, gather->traces) : nullptr);
  if (!gather) return;
  const LengthUnit unit = gather->traces.unit();
  gather_->setAxisTitles(withUnit(tr("Offset"), Quantity::Length, unit), {});
  gather_->setCaption(tr("Gather at %1").arg(quantityText(gather->x, Quantity::Length, unit)));

  std::vector<Series> curves;
  QStringList verdicts;
  for (int layer = 0; layer < migrated_->model->interfaceCount(); ++layer) {
    const auto event = flatnessAtBase(*gather, *migrated_->model, layer);
    verdicts << verdictOn(judged_->interfaceName(layer), event ? event->velocityError : absent);
    if (event && interfacesShown_) curves.push_back(fittedCurve(*event, gather->traces, colours_[layer]));
  }
  if (!judged_->events.empty())
    verdicts << verdictOn(tr("Median of all events"), errorNear(judged_->events, gather->x));
  gather_->setSeries(std::move(curves));
  verdicts << QString()
           << (pinned_ ? tr("Click the image to follow the cursor.") : tr("Click the image to hold a gather."));
  verdict_->setText(verdicts.join('\n'));
}

}  // namespace nipwave::gui
