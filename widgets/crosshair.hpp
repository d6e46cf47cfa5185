#pragma once

#include <QWidget>
#include <optional>

namespace nipwave::gui {

/// Thin lines over a canvas that mark where the cursor is in a linked plot.
class Crosshair : public QObject {
 public:
  explicit Crosshair(QWidget* canvas);

  /// A coordinate that is NaN gets no line.
  void moveTo(std::optional<QPointF> pixel);

 private:
  // Widgets one pixel thick: moving them repaints two strips from the canvas's backing store, not the whole plot.
  QWidget* vertical_;
  QWidget* horizontal_;
};

}  // namespace nipwave::gui
