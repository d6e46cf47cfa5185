#pragma once

#include "app/gui/views/model/model_scene.hpp"
#include "widgets/plot.hpp"

namespace nipwave::gui {

/// How well the model fits, along the line: residuals, its predictions over the picks, or its depth errors.
class FitPlot : public Plot {
 public:
  enum class Kind { TimeResidual, AngleResidual, CurvatureResidual, Focusing, Angle, Curvature, DepthError };
  static constexpr int kindCount = 7;
  [[nodiscard]] static QString title(Kind kind);

  FitPlot();

  void setScene(const ModelScene& scene, Kind kind);
  void setSelection(const std::vector<PickId>& selection);
  [[nodiscard]] std::optional<PickId> pickAt(QPointF data) const { return markNear(marks_, viewport(), data); }

 private:
  void showResiduals(double PickFit::* residual, double scale, const QString& axis);
  void showPrediction(double Pick::* attribute, double scale, const QString& axis);
  void showDepthErrors();
  void finish(std::vector<Series> curves, Interval values, const QString& axis);
  void drawDepthBands(QPainter& painter, const Viewport& viewport) const;

  ModelScene scene_;
  Kind kind_ = Kind::TimeResidual;
  std::vector<PickMark> marks_;
  std::vector<PickId> selection_;
};

/// An attribute of predicted picks against x, broken where their branch changes.
[[nodiscard]] QPolygonF predictedCurve(const std::vector<Pick>& picks, double Pick::* attribute, double scale = 1);

}  // namespace nipwave::gui
