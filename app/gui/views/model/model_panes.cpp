#include "app/gui/views/model/model_panes.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>

#include "app/gui/view.hpp"
#include "widgets/display_bar.hpp"
#include "widgets/stack_layers.hpp"

namespace nipwave::gui {
namespace {

/// Both rows end in something of the same width, so that their canvases stay in line.
QWidget* rowEndingIn(QWidget* plot, QWidget* side) {
  constexpr int profileWidth = 160;
  side->setFixedWidth(profileWidth);
  auto* row = new QWidget;
  auto* layout = new QHBoxLayout(row);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  layout->addWidget(plot, 1);
  layout->addWidget(side);
  side->hide();
  return row;
}

}  // namespace

ModelPanes::ModelPanes(DisplayBar& bar) : lower_(new QStackedWidget), field_(new QComboBox), check_(new QComboBox) {
  model_->setObjectName("modelPlot");
  profile_->setObjectName("profilePlot");
  fit_->setObjectName("fitPlot");
  prediction_->setObjectName("predictionPlot");
  table_->setObjectName("layerTable");
  fit_->alignWithSections();
  lower_->addWidget(fit_);
  lower_->addWidget(prediction_);
  linkPlots({model_, fit_, prediction_}, Qt::Horizontal);
  linkPlots({model_, profile_}, Qt::Vertical);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->setSpacing(0);
  column->addWidget(
      splitPanes(Qt::Vertical, {{rowEndingIn(model_, profile_), 2}, {rowEndingIn(lower_, belowProfile_), 1}}), 1);
  column->addWidget(table_);
  addControls(bar);

  connectPicking(model_, [this](QPointF at) { return model_->readout(at); });
  connectPicking(fit_, [this](QPointF at) { return scene_.describe(fit_->pickAt(at).value_or(PickId())); });
  connectPicking(prediction_, [this](QPointF at) { return stack_ ? stackReadout(*stack_, at) : QString(); });
  connect(table_, &QTableWidget::cellClicked, this, [this](int layer) {
    if (scene_.horizonOf(layer) >= 0) emit horizonClicked(scene_.horizonOf(layer));
  });
}

template <typename PickPlot>
void ModelPanes::connectPicking(PickPlot* plot, std::function<QString(QPointF)> readout) {
  connect(plot, &Plot::clicked, this,
          [this, plot](QPointF at, Qt::KeyboardModifiers modifiers) { emit pickClicked(plot->pickAt(at), modifiers); });
  connect(plot, &Plot::hovered, this, [this, readout = std::move(readout)](std::optional<QPointF> at) {
    emit readoutChanged(at ? readout(*at) : QString());
    if (at && profile_->isVisible()) profile_->moveTo(at->x());
  });
}

void ModelPanes::addControls(DisplayBar& bar) {
  field_->setObjectName("modelField");
  field_->setToolTip(plainTip(tr("What the upper pane shows in colour.")));
  field_->addItems({tr("Velocity"), tr("Difference"), tr("Ray coverage")});
  check_->setObjectName("modelCheck");
  check_->setToolTip(plainTip(tr("What the lower pane shows.")));
  check_->setMaxVisibleItems(20);
  for (int kind = 0; kind < FitPlot::kindCount; ++kind)
    check_->addItem(FitPlot::title(static_cast<FitPlot::Kind>(kind)));
  check_->addItem(tr("t0 on the stack"), "stack");
  check_->addItem(tr("β on its section"), "beta");
  check_->addItem(tr("K_NIP on its section"), "k_nip");
  check_->setCurrentIndex(static_cast<int>(FitPlot::Kind::CurvatureResidual));
  for (QComboBox* box : {field_, check_}) {
    bar.addControl(box);
    connect(box, &QComboBox::currentIndexChanged, this, &ModelPanes::showScene);
  }

  auto* button = new QToolButton;
  button->setText(tr("Show"));
  button->setPopupMode(QToolButton::InstantPopup);
  button->setMenu(new QMenu(button));
  const auto addSwitch = [&](const QString& text, Qt::Key key, bool on) {
    QAction* action = button->menu()->addAction(text, key);
    action->setCheckable(true);
    action->setChecked(on);
    addAction(action);
    connect(action, &QAction::toggled, this, &ModelPanes::showScene);
    return action;
  };
  rays_ = addSwitch(tr("Normal rays"), Qt::Key_R, true);
  nips_ = addSwitch(tr("NIPs"), Qt::Key_N, true);
  bands_ = addSwitch(tr("Uncertainty bands"), Qt::Key_U, true);
  profileShown_ = addSwitch(tr("Velocity profile"), Qt::Key_P, false);
  activeOnly_ = addSwitch(tr("Active horizon only"), Qt::Key_A, false);
  bar.addControl(button);
}

void ModelPanes::setScene(const ModelScene& scene, std::shared_ptr<const StackedLine> stack) {
  scene_ = scene;
  stack_ = std::move(stack);
  table_->setScene(scene);
  showScene();
}

void ModelPanes::setSelection(const std::vector<PickId>& selection, int activeHorizon) {
  model_->setSelection(selection);
  fit_->setSelection(selection);
  prediction_->setSelection(selection);
  if (std::exchange(activeHorizon_, activeHorizon) != activeHorizon && activeOnly_->isChecked()) showScene();
}

void ModelPanes::showScene() {
  scene_.onlyHorizon = activeOnly_->isChecked() ? activeHorizon_ : -1;
  const auto field = static_cast<ModelPlot::Field>(field_->currentIndex());
  model_->setScene(scene_, {field, rays_->isChecked(), nips_->isChecked(), bands_->isChecked()});
  model_->setCaption(field == ModelPlot::Field::Difference && !scene_.reference
                         ? tr("Choose a model under “Compare with” to see the difference.")
                         : QString());
  profile_->setScene(scene_);
  for (QWidget* side : std::initializer_list<QWidget*>{profile_, belowProfile_})
    side->setVisible(profileShown_->isChecked());

  const QString sectionKey = check_->currentData().toString();
  lower_->setCurrentIndex(sectionKey.isEmpty() ? 0 : 1);
  if (sectionKey.isEmpty()) {
    fit_->setScene(scene_, static_cast<FitPlot::Kind>(check_->currentIndex()));
  } else {
    prediction_->setScene(scene_, stack_, sectionKey);
  }
}

}  // namespace nipwave::gui
