#pragma once

#include <QColor>
#include <QPolygonF>
#include <QString>
#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/inversion/inversion.hpp"
#include "widgets/viewport.hpp"

class QPainter;

namespace nipwave::gui {

/// All that the Model view's plots, table and report show.
struct ModelScene {
  QString name;
  std::shared_ptr<const LayeredModel> model;
  std::optional<Interface> ground;
  std::shared_ptr<const Inversion> details;  ///< null for a model that was imported or is still being solved
  QString referenceName;
  std::shared_ptr<const LayeredModel> reference;  ///< may be null
  /// The picks as they are now.
  std::shared_ptr<const std::vector<Horizon>> horizons;
  /// They are the ones that were inverted, so each fit stands for the pick of the same index.
  bool picksMatch = false;
  double v0 = absent;    ///< that predicted attributes refer to
  int onlyHorizon = -1;  ///< whose rays and residuals are shown; -1 for all

  [[nodiscard]] int layerCount() const { return model ? model->layerCount() : 0; }
  [[nodiscard]] VelocityModel velocityModel() const { return {*model, ground}; }
  /// Among `horizons`; -1 if the layer's base has none.
  [[nodiscard]] int horizonOf(int layer) const;
  [[nodiscard]] bool showsPicksOf(int layer) const { return onlyHorizon < 0 || horizonOf(layer) == onlyHorizon; }
  [[nodiscard]] QColor colourOf(int layer) const;
  [[nodiscard]] QString layerName(int layer) const;
  /// How each pick of a layer fits; empty for a model that has no `details`.
  [[nodiscard]] std::span<const PickFit> fitsOf(int layer) const;
  [[nodiscard]] PickId pickId(int layer, int pick) const { return {picksMatch ? horizonOf(layer) : -1, pick}; }
  /// Null unless the pick belongs to a layer and has not changed since.
  [[nodiscard]] const PickFit* fitOf(PickId id) const;
  /// Which pick this is, and how well it fits, for the status bar. Empty if it has no fit.
  [[nodiscard]] QString describe(PickId id) const;

  /// The window in x and depth that holds the model with its rays, and the reference below it.
  [[nodiscard]] Interval xExtent() const;
  [[nodiscard]] Interval depthExtent() const;
};

/// `value(sample)` against x along an interface, broken at its gaps.
[[nodiscard]] QPolygonF alongInterface(const Interface& base, const std::function<double(size_t sample)>& value);
/// Fills between two such curves.
void fillBand(QPainter& painter, const Viewport& viewport, const QPolygonF& upper, const QPolygonF& lower,
              QColor colour);

/// Where a plot shows a pick, in data coordinates.
struct PickMark {
  QPointF at;
  PickId id;
};

/// How near a click must be to hit something, in pixels.
inline constexpr double hitRadius = 8;

[[nodiscard]] std::optional<PickId> markNear(const std::vector<PickMark>& marks, const Viewport& viewport,
                                             QPointF data);
/// Rings the marks of the selected picks.
void ringSelected(QPainter& painter, const Viewport& viewport, const std::vector<PickMark>& marks,
                  std::vector<PickId> selection);

/// Marks the picks that were dropped, on any background.
inline constexpr QColor droppedColour{0xff, 0x3b, 0x30};

}  // namespace nipwave::gui
