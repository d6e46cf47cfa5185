#pragma once

#include <QColor>
#include <span>

#include "nipwave/horizons/horizon.hpp"
#include "widgets/viewport.hpp"

class QPainter;

namespace nipwave::gui {

/// Which of a pick's values a plot has on its vertical axis.
struct PickAxis {
  double Pick::* field = &Pick::t0;
  double scale = 1;

  [[nodiscard]] QPointF place(const Pick& pick) const { return {pick.x, scale * pick.*field}; }
};

/// Draws picks so that they show on any colour map and at any zoom: every mark has a contrasting outline and a size in
/// pixels. Marks that fall on the same pixels are drawn once, so the cost follows the picture and not the picks.
class PickPainter {
 public:
  enum class Mark { Off, Suspect, Selected };

  PickPainter(QPainter& painter, const Viewport& viewport, PickAxis axis = {});

  /// The enabled picks as beads, which merge into a line where they are dense.
  void beads(std::span<const Pick> picks, QColor colour, bool bold);
  /// A thin line between the neighbours on each branch, of picks that are in order.
  void thread(std::span<const Pick> inOrder, QColor colour);
  /// The way through the branches: their numbers, an arrow on each, and a dashed line from each to the next.
  void route(std::span<const Pick> inOrder, QColor colour);
  void marks(std::span<const Pick> picks, Mark mark);
  /// Above the first pick that is in view.
  void label(std::span<const Pick> picks, const QString& text, QColor colour);
  /// In data coordinates.
  void dashedLine(QPointF from, QPointF to, QColor colour);
  void box(const QRectF& data, QColor colour);

 private:
  [[nodiscard]] QPointF pixelOf(const Pick& pick) const;
  void tag(QPointF centre, const QString& text, QColor colour);

  QPainter& painter_;
  const Viewport& viewport_;
  PickAxis axis_;
  QRectF visible_;
};

}  // namespace nipwave::gui
