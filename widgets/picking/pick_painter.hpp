#pragma once

#include <QColor>
#include <span>
#include <vector>

#include "nipwave/horizons/horizon.hpp"
#include "widgets/viewport.hpp"

class QPainter;

namespace nipwave {
class PickSpace;
struct Fault;
}  // namespace nipwave

namespace nipwave::gui {

/// Where a plot shows a pick: in a section's space, or else with one of its values on the vertical axis.
struct PickAxis {
  double Pick::* field = &Pick::t0;
  const PickSpace* space = nullptr;

  [[nodiscard]] QPointF place(const Pick& pick) const;
};

/// Whether picks are missing just before this one, of some that are in order: the step to it is several times as wide
/// as the steps on either side.
[[nodiscard]] bool isGapBefore(std::span<const Pick> inOrder, size_t index);

/// Draws picks so that they show on any colour map and at any zoom: every mark has a contrasting outline and a size in
/// pixels. Marks that fall on the same pixels are drawn once, so the cost follows the picture and not the picks.
class PickPainter {
 public:
  enum class Mark { Off, Suspect, Selected };

  PickPainter(QPainter& painter, const Viewport& viewport, PickAxis axis = {});
  /// Draws the names and numbers, so that no line covers them.
  ~PickPainter();

  /// The enabled picks as beads, which merge into a line where they are dense.
  void beads(std::span<const Pick> picks, QColor colour, bool bold);
  /// A thin line between the neighbours on each branch, of picks that are in order. A gap among them stays open.
  void thread(std::span<const Pick> inOrder, QColor colour);
  /// The way through the branches: their numbers, an arrow on each, and a dashed line from each to the next.
  void route(std::span<const Pick> inOrder, QColor colour);
  void marks(std::span<const Pick> picks, Mark mark);
  /// Above the first pick that is in view.
  void label(std::span<const Pick> picks, const QString& text, QColor colour);
  void dashedLine(const Pick& from, const Pick& to, QColor colour);
  /// With its name and its points. The axis has a space.
  void fault(const Fault& fault, QColor colour);
  /// In data coordinates.
  void box(const QRectF& data, QColor colour);

 private:
  struct Tag {
    QRectF room;
    QString text;
    QColor colour;
  };

  [[nodiscard]] QPointF pixelOf(const Pick& pick) const;
  /// It moves right until it hides no earlier tag, and is not cut by the top of the canvas.
  void tag(QPointF centre, const QString& text, QColor colour);

  QPainter& painter_;
  const Viewport& viewport_;
  PickAxis axis_;
  QRectF visible_;
  std::vector<Tag> tags_;
};

}  // namespace nipwave::gui
