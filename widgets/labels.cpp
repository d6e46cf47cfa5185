#include "widgets/labels.hpp"

namespace nipwave::gui {

void drawHaloed(QPainter& painter, const QPolygonF& points, const QColor& colour, double width, Qt::PenStyle style) {
  painter.setPen(QPen(QColor(0, 0, 0, style == Qt::SolidLine ? 150 : 70), width + 1.5));
  painter.drawPolyline(points);
  painter.setPen(QPen(colour, width, style));
  painter.drawPolyline(points);
}

void drawPlate(QPainter& painter, QPointF anchor, Qt::Alignment side, const QString& text, const QColor& colour) {
  constexpr int widest = 170;
  const QString shown = painter.fontMetrics().elidedText(text.simplified(), Qt::ElideRight, widest);
  QRectF plate(QPointF(), QSizeF(painter.fontMetrics().size(Qt::TextSingleLine, shown)) + QSizeF(8, 1));
  plate.moveCenter(anchor);
  if (side & Qt::AlignLeft) plate.moveRight(anchor.x());
  if (side & Qt::AlignRight) plate.moveLeft(anchor.x());
  if (side & Qt::AlignTop) plate.moveBottom(anchor.y());
  if (side & Qt::AlignBottom) plate.moveTop(anchor.y());
  painter.setPen(Qt::NoPen);
  painter.setBrush(QColor(0, 0, 0, 170));
  painter.drawRoundedRect(plate, 3, 3);
  painter.setPen(colour);
  painter.drawText(plate, Qt::AlignCenter, shown);
}

}  // namespace nipwave::gui
