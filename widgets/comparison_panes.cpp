#include "widgets/comparison_panes.hpp"

#include <QHBoxLayout>
#include <QMouseEvent>
#include <QPainter>

#include "nipwave/crs/comparison.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

constexpr double wipeGrip = 9;  // pixels
constexpr int flickerMilliseconds = 600;

}  // namespace

ComparisonPanes::ComparisonPanes() {
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins({});
  row->setSpacing(0);
  row->addWidget(first_, 1);
  row->addWidget(second_, 1);
  linkPlots({first_, second_});
  first_->addOverlay([this](QPainter& painter, const Viewport& view) { drawSecond(painter, view); }, 5);
  first_->canvas()->installEventFilter(this);
  flicker_.setInterval(flickerMilliseconds);
  connect(&flicker_, &QTimer::timeout, this, [this] {
    if (!isVisible()) return;
    flickered_ = !flickered_;
    showCaption();
  });
}

void ComparisonPanes::setSides(Side first, Side second) {
  firstSide_ = std::move(first);
  secondSide_ = std::move(second);
  showSides();
}

void ComparisonPanes::setMode(Mode mode) {
  mode_ = mode;
  flickered_ = false;
  second_->setVisible(mode == Mode::SideBySide);
  mode == Mode::Flicker ? flicker_.start() : flicker_.stop();
  showSides();
}

bool ComparisonPanes::sameKind() const {
  const StackLayer& one = firstSide_.layer;
  const StackLayer& other = secondSide_.layer;
  return one.section && other.section && one.style.title == other.style.title;
}

void ComparisonPanes::showSides() {
  const Interval x = first_->range(Qt::Horizontal);
  const Interval y = first_->range(Qt::Vertical);
  const bool zoomed = x != first_->extent(Qt::Horizontal) || y != first_->extent(Qt::Vertical);
  first_->setSection(firstSide_.layer.section, firstSide_.layer.style);
  Interval wholeX = first_->extent(Qt::Horizontal);
  Interval wholeY = first_->extent(Qt::Vertical);
  SectionStyle style = secondSide_.layer.style;
  if (sameKind()) style.range = first_->valueRange();
  second_->setSection(secondSide_.layer.section, style);
  for (const auto& [whole, axis] : {std::pair(&wholeX, Qt::Horizontal), std::pair(&wholeY, Qt::Vertical)}) {
    whole->include(second_->extent(axis).low);
    whole->include(second_->extent(axis).high);
  }
  if (mode_ == Mode::Difference && sameKind()) showDifference();
  first_->setExtent(wholeX, wholeY);
  if (zoomed) first_->zoomTo(x, y);
  showCaption();
}

void ComparisonPanes::shareScale() {
  if (sameKind() && !firstSide_.layer.style.colours) showSides();
}

void ComparisonPanes::showDifference() {
  SectionStyle style = firstSide_.layer.style;
  const bool attribute = style.colours.has_value();
  const auto section =
      std::make_shared<Section>(difference(*firstSide_.layer.section, *secondSide_.layer.section, attribute));
  // Amplitudes keep their scale, so that a small difference looks small.
  style.range = first_->valueRange();
  if (attribute) {
    style.colours = ColourMap::Diverging;
    style.range.reset();
  }
  first_->setSection(section, style);
}

void ComparisonPanes::showCaption() {
  QString caption = flickered_ ? secondSide_.caption : firstSide_.caption;
  if (mode_ == Mode::Wipe) caption = firstSide_.caption + "  |  " + secondSide_.caption;
  if (mode_ == Mode::Difference) {
    caption = sameKind() ? firstSide_.caption + "  −  " + secondSide_.caption
                         : tr("A difference needs two sections of the same kind");
  }
  first_->setCaption(caption);
  second_->setCaption(secondSide_.caption);
  first_->redraw();
}

bool ComparisonPanes::showsSecondAt(double x) const {
  const Interval range = first_->range(Qt::Horizontal);
  return flickered_ || (mode_ == Mode::Wipe && x > std::lerp(range.low, range.high, wipe_));
}

void ComparisonPanes::drawSecond(QPainter& painter, const Viewport& viewport) const {
  if (mode_ != Mode::Wipe && !flickered_) return;
  QRectF covered = viewport.area;
  if (mode_ == Mode::Wipe) covered.setLeft(covered.left() + wipe_ * covered.width());
  painter.save();
  painter.setClipRect(covered, Qt::IntersectClip);
  painter.fillRect(covered, palette().base());
  second_->drawSection(painter, viewport);
  painter.restore();
  if (mode_ == Mode::Wipe) drawWipe(painter, covered);
}

void ComparisonPanes::drawWipe(QPainter& painter, const QRectF& area) const {
  const QPointF centre(area.left(), area.center().y());
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(palette().highlight(), 2));
  painter.drawLine(area.topLeft(), area.bottomLeft());
  painter.setBrush(palette().highlight());
  painter.drawEllipse(centre, wipeGrip, wipeGrip);
  painter.setPen(Qt::NoPen);
  painter.setBrush(palette().highlightedText());
  for (const double side : {-1, 1}) {
    painter.drawPolygon(QPolygonF{{7 * side, 0}, {2 * side, -4}, {2 * side, 4}}.translated(centre));
  }
}

bool ComparisonPanes::eventFilter(QObject* /*watched*/, QEvent* event) {
  const auto* mouse = dynamic_cast<QMouseEvent*>(event);
  if (mouse == nullptr || mode_ != Mode::Wipe) return false;
  const QRectF area = first_->viewport().area;
  const double share = (mouse->position().x() - area.left()) / area.width();
  const bool near = std::abs(share - wipe_) * area.width() <= wipeGrip;
  if (event->type() == QEvent::MouseButtonPress && mouse->button() == Qt::LeftButton) return dragging_ = near;
  if (event->type() == QEvent::MouseButtonRelease && mouse->button() == Qt::LeftButton)
    return std::exchange(dragging_, false);
  if (event->type() != QEvent::MouseMove) return false;
  if (dragging_) {
    wipe_ = std::clamp(share, 0.0, 1.0);
    first_->redraw();
  } else if (mouse->buttons() == Qt::NoButton && std::exchange(overHandle_, near) != near) {
    first_->canvas()->setCursor(near ? Qt::SplitHCursor : Qt::CrossCursor);
  }
  return dragging_;
}

}  // namespace nipwave::gui
