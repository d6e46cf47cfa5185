#pragma once

#include "app/gui/views/model/model_scene.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {

/// The model in depth: a field in colour, interfaces with their error bands, NIPs, normal rays and the reference.
class ModelPlot : public SectionPlot {
 public:
  enum class Field { Velocity, Difference, Coverage };
  struct Look {
    Field field = Field::Velocity;  ///< the velocity, where the scene lacks what another needs
    bool rays = true;
    bool nips = true;
    bool bands = true;
  };

  ModelPlot();

  void setScene(const ModelScene& scene, Look look);
  void setSelection(const std::vector<PickId>& selection);
  /// The pick whose NIP, or else whose ray as drawn, is under a point.
  [[nodiscard]] std::optional<PickId> pickAt(QPointF data) const;
  [[nodiscard]] QString readout(QPointF data) const;

 private:
  struct DrawnRay {
    QPolygonF pixels;
    PickId id;
  };

  void showField();
  void showCurves();
  [[nodiscard]] std::vector<DrawnRay> visibleRays(const Viewport& viewport) const;
  void drawCasings(QPainter& painter, const Viewport& viewport) const;
  void drawNips(QPainter& painter, const Viewport& viewport) const;
  void drawBands(QPainter& painter, const Viewport& viewport) const;
  void drawRays(QPainter& painter, const Viewport& viewport) const;

  ModelScene scene_;
  Look look_;
  std::vector<PickMark> nips_;
  std::vector<PickId> selection_;
};

}  // namespace nipwave::gui
