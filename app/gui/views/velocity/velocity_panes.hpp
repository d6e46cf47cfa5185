#pragma once

#include <QStackedWidget>

#include "nipwave/migration/depth/residual_moveout.hpp"
#include "nipwave/tomography/tomography.hpp"
#include "widgets/comparison_panes.hpp"

namespace nipwave::gui {

/// The image of one iteration, with its gathers and their moveout.
struct IterationImage {
  DepthImage migrated;
  ResidualMoveout moveout;

  /// Null if there are none.
  [[nodiscard]] const ImageGather* gatherNear(double x) const;
};

enum class VelocityMap { Velocity, Coverage, Uncertainty, Moveout, StackPicks, Checkerboard };

/// All that the Velocity view shows.
struct VelocityScene {
  struct Side {
    int iteration = -1;
    std::shared_ptr<const IterationImage> image;  ///< null until it has been migrated
  };

  std::shared_ptr<const Tomography> tomography;
  Side shown;
  Side compared;
  VelocityMap map = VelocityMap::Velocity;
  bool flicker = false;
  std::shared_ptr<const StackedLine> stack;
  std::shared_ptr<const Checkerboard> checkerboard;
  Steering steering;

  [[nodiscard]] const VelocityModel& model() const { return tomography->iterations[shown.iteration].model; }
};

/// A map over the depth image, with a gather beside it; or two iterations' images and gathers. Below, the iterations.
class VelocityPanes : public QWidget {
 public:
  VelocityPanes();

  [[nodiscard]] SectionPlot* mapPlot() const { return map_; }
  [[nodiscard]] SectionPlot* gatherPlot() const { return gather_; }
  [[nodiscard]] Plot* historyPlot() const { return history_; }
  [[nodiscard]] const VelocityScene& scene() const { return scene_; }
  /// Of the gather that is shown; nothing if there is none.
  [[nodiscard]] std::optional<double> gatherPosition() const;

  void setScene(VelocityScene scene);
  /// Of the colours over the image, from 0 to 1.
  void setOpacity(double opacity);
  void showGatherAt(double x);

 private:
  void showMap();
  [[nodiscard]] std::vector<Series> depthMarks() const;
  [[nodiscard]] std::vector<Series> stackMarks() const;
  void paintMoveout(QPainter& painter, const Viewport& view) const;
  void showGathers();
  void showHistory();
  [[nodiscard]] ComparisonPanes::Side sideOf(const VelocityScene::Side& side, const Section* section) const;

  SectionPlot* map_ = new SectionPlot;
  SectionPlot* backdrop_ = new SectionPlot(this);  ///< never shown: the map draws its image
  SectionPlot* gather_ = new SectionPlot;
  ComparisonPanes* images_ = new ComparisonPanes;
  ComparisonPanes* gathers_ = new ComparisonPanes;
  Plot* history_ = new Plot;
  QStackedWidget* pages_ = new QStackedWidget;
  VelocityScene scene_;
  double opacity_ = 0.6;
  std::optional<double> gatherX_;
};

}  // namespace nipwave::gui
