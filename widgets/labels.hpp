#pragma once

#include <QPainter>

namespace nipwave::gui {

/// A line that stands out on any colour map.
void drawHaloed(QPainter& painter, const QPolygonF& points, const QColor& colour, double width,
                Qt::PenStyle style = Qt::SolidLine);

/// Text on a dark plate, which lies to the side of `anchor` that `side` names and is centred the other way.
void drawPlate(QPainter& painter, QPointF anchor, Qt::Alignment side, const QString& text, const QColor& colour);

}  // namespace nipwave::gui
