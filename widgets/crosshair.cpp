#include "widgets/crosshair.hpp"

namespace nipwave::gui {
namespace {

QWidget* hairline(QWidget* canvas, const char* name) {
  auto* line = new QWidget(canvas);
  line->setObjectName(name);
  line->setAttribute(Qt::WA_TransparentForMouseEvents);
  line->setAutoFillBackground(true);
  line->setPalette(QColor(0, 170, 200));
  line->hide();
  return line;
}

}  // namespace

Crosshair::Crosshair(QWidget* canvas)
    : QObject(canvas), vertical_(hairline(canvas, "crosshairX")), horizontal_(hairline(canvas, "crosshairY")) {}

void Crosshair::moveTo(std::optional<QPointF> pixel) {
  const QSize size = vertical_->parentWidget()->size();
  const bool across = pixel && pixel->x() >= 0 && pixel->x() < size.width();
  const bool down = pixel && pixel->y() >= 0 && pixel->y() < size.height();
  if (across) vertical_->setGeometry(qRound(pixel->x()), 0, 1, size.height());
  if (down) horizontal_->setGeometry(0, qRound(pixel->y()), size.width(), 1);
  vertical_->setVisible(across);
  horizontal_->setVisible(down);
}

}  // namespace nipwave::gui
