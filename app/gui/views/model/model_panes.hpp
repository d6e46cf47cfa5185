#pragma once

#include <QWidget>

#include "app/gui/views/model/fit_plot.hpp"
#include "app/gui/views/model/layer_table.hpp"
#include "app/gui/views/model/model_plot.hpp"
#include "app/gui/views/model/prediction_plot.hpp"
#include "app/gui/views/model/profile_plot.hpp"

class QComboBox;
class QStackedWidget;

namespace nipwave::gui {

class DisplayBar;

/// The model with its profile, over a pane that shows how it fits, over the table of layers.
class ModelPanes : public QWidget {
  Q_OBJECT

 public:
  /// Puts its controls on the bar.
  explicit ModelPanes(DisplayBar& bar);

  void setScene(const ModelScene& scene, std::shared_ptr<const StackedLine> stack);
  void setSelection(const std::vector<PickId>& selection, int activeHorizon);

 signals:
  /// A click on a pick's NIP, ray or residual, or on nothing.
  void pickClicked(std::optional<nipwave::PickId> pick, Qt::KeyboardModifiers modifiers);
  void horizonClicked(int horizon);
  void readoutChanged(const QString& text);

 private:
  void addControls(DisplayBar& bar);
  template <typename PickPlot>
  void connectPicking(PickPlot* plot, std::function<QString(QPointF)> readout);
  void showScene();

  ModelScene scene_;
  std::shared_ptr<const StackedLine> stack_;
  int activeHorizon_ = -1;

  ModelPlot* model_ = new ModelPlot;
  ProfilePlot* profile_ = new ProfilePlot;
  FitPlot* fit_ = new FitPlot;
  PredictionPlot* prediction_ = new PredictionPlot;
  LayerTable* table_ = new LayerTable;
  QStackedWidget* lower_;
  QWidget* belowProfile_ = new QWidget;
  QComboBox* field_;
  QComboBox* check_;
  QAction* rays_ = nullptr;
  QAction* nips_ = nullptr;
  QAction* bands_ = nullptr;
  QAction* activeOnly_ = nullptr;
  QAction* profileShown_ = nullptr;
};

}  // namespace nipwave::gui
