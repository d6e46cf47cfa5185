#pragma once

#include <QPolygonF>

#include "nipwave/tomography/steering.hpp"
#include "widgets/picking/gestures.hpp"

namespace nipwave::gui {

/// A drag on a plot, drawn as it goes. It lives as long as the plot.
class Stroke : public QObject, public GestureHandler {
 public:
  enum class Shape {
    Outline,  ///< closed, along the path of the mouse
    Moveout,  ///< the parabola in x, level at x = 0, through both ends of the drag
  };

  /// `done` gets the outline, or the two ends of the moveout. While `wanted` says no, a drag pans.
  Stroke(Plot* plot, Shape shape, std::function<bool()> wanted, std::function<void(const Polygon&)> done);

  /// In place of the plot's own `clicked`, which a press that the stroke takes does not reach.
  std::function<void(QPointF)> clicked;

  void click(const Pointer& at) override;
  bool grabs(const Pointer& /*at*/) override { return wanted_(); }
  void drag(const Pointer& from, const Pointer& to) override;
  void drop(const Pointer& from, const Pointer& to) override;

 private:
  Plot* plot_;
  Shape shape_;
  std::function<bool()> wanted_;
  std::function<void(const Polygon&)> done_;
  Polygon path_;
};

/// For the gather at `x`, through two points of offset and depth. Nothing if their offsets are too close to tell.
[[nodiscard]] std::optional<MoveoutCorrection> correctionThrough(double x, Point one, Point other);
[[nodiscard]] QPolygonF curveOf(const MoveoutCorrection& correction);
[[nodiscard]] QPolygonF closedCurve(const Polygon& outline);

}  // namespace nipwave::gui
