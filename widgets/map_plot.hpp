#pragma once

#include "nipwave/base/units.hpp"
#include "widgets/plot.hpp"

namespace nipwave::gui {

/// Easting and northing, to one scale both ways.
class MapPlot : public Plot {
 public:
  /// All that there is to see.
  void setBounds(const QRectF& bounds, LengthUnit unit);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void fitToCanvas();

  std::optional<QRectF> bounds_;
};

}  // namespace nipwave::gui
