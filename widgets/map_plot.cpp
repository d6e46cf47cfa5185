#include "widgets/map_plot.hpp"

#include <QEvent>

#include "widgets/text.hpp"

namespace nipwave::gui {

void MapPlot::setBounds(const QRectF& bounds, LengthUnit unit) {
  bounds_ = bounds;
  setAxisTitles(withUnit(tr("Easting"), Quantity::Length, unit), withUnit(tr("Northing"), Quantity::Length, unit));
  fitToCanvas();
}

bool MapPlot::eventFilter(QObject* watched, QEvent* event) {
  if (watched == canvas() && event->type() == QEvent::Resize && bounds_) fitToCanvas();
  return Plot::eventFilter(watched, event);
}

void MapPlot::fitToCanvas() {
  const QSizeF room = canvas()->size().expandedTo({1, 1});
  const double half = 0.58 * std::max({bounds_->width() / room.width(), bounds_->height() / room.height(), 1e-3});
  const QPointF centre = bounds_->center();
  setExtent({centre.x() - half * room.width(), centre.x() + half * room.width()},
            {centre.y() - half * room.height(), centre.y() + half * room.height()});
}

}  // namespace nipwave::gui
