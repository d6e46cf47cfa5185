#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>
#include <QUndoStack>
#include <set>

#include "app/gui/view.hpp"
#include "app/gui/views/exports.hpp"
#include "app/gui/views/velocity/steering_edit.hpp"
#include "app/gui/views/velocity/steering_tools.hpp"
#include "app/gui/views/velocity/velocity_panes.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/migration/depth/kirchhoff.hpp"
#include "nipwave/workflow/steps/tomography.hpp"
#include "widgets/display_bar.hpp"
#include "widgets/file_dialogs.hpp"

namespace nipwave::gui {
namespace {

/// Runs the tomography, shows its iterations, and lets the interpreter steer it.
class VelocityView : public View {
 public:
  explicit VelocityView(Workspace& workspace) : View(workspace) {
    setContent(panes_);
    workspace.landmarks().showOn(panes_->mapPlot());
    addDisplayControls();
    addHeading(tr("Tomography"));
    addForm<TomographyOptions>("tomography");
    addStepButton(tr("Find the velocity"), "tomography");
    startNote_ = addNote();
    addIterationControls();
    addSteeringControls();
    addTools();
    addReadout(panes_->mapPlot(), [this](QPointF at) { return readout(at); });
    connect(&steps(), &StepJobs::advanced, this, [this] {
      if (isVisible()) this->workspace().attempt([this] { refresh(Change::Previews); });
    });
  }

  void prepare() override {
    const Project& project = document().project();
    if (!project.active<Tomography>() && missingInput(project, stepNamed("tomography")).empty())
      steps().run("tomography");
  }

  void addMenuActions(const Menus& menus) override {
    const auto hasImage = [this] { return document().project().active<MigratedImage>() != nullptr; };
    offerAction(*menus.exports, tr("Error bars of the depth image…"), this, hasImage, [this] {
      startExport(workspace(), askFileToSave(this, tr("Error bars"), "SEG-Y (*.sgy *.segy)", "sigma_z"),
                  [project = document().project()](const ExportTarget& to) {
                    const auto migrated = project.active<MigratedImage>();
                    if (migrated) writeDepthDeviation(to.path, project, *migrated->model, migrated->result.image);
                  });
    });
  }

 protected:
  void refresh(Changes changes) override {
    if (changes == Change::Selection) return;
    if (changes & Change::Project) take(nullptr);
    if (changes & Change::Line) forgetImages();
    const auto soFar = document().preview<TomographySoFar>();
    const auto finished = document().project().active<Tomography>();
    if (soFar && soFar != preview_) {
      take({soFar, &soFar->tomography});
      images_[iteration_->currentIndex()] = std::make_shared<IterationImage>(IterationImage{{soFar->image}});
    } else if (!soFar && (finished != finished_ || !tomography_)) {
      take(finished);
    } else if (!soFar && preview_) {
      forgetImages();  // it was stopped, and its iterations stay, to be migrated with their gathers
    }
    preview_ = soFar;
    finished_ = finished;
    listHorizons();
    showScene();
  }

 private:
  void addDisplayControls() {
    map_->setObjectName("velocityMapKind");
    map_->addItems({tr("Velocity"), tr("Ray coverage"), tr("Uncertainty"), tr("Residual moveout"),
                    tr("Picks on the stack"), tr("Checkerboard test")});
    displayBar().addControl(map_, tr("Show"));
    auto* opacity = new QSlider(Qt::Horizontal);
    opacity->setObjectName("opacity");
    opacity->setRange(0, 100);
    opacity->setValue(60);
    opacity->setFixedWidth(80);
    displayBar().addControl(opacity, tr("Opacity"));
    connect(opacity, &QSlider::valueChanged, this, [this](int percent) { panes_->setOpacity(percent / 100.0); });
    connect(map_, &QComboBox::activated, this, [this] {
      other_->setCurrentIndex(0);
      showScene();
    });
  }

  QFormLayout* addRows() {
    auto* box = new QWidget;
    auto* rows = new QFormLayout(box);
    rows->setContentsMargins({});
    addToPanel(box);
    return rows;
  }

  QPushButton* makeButton(const QString& text, const char* name, const QString& tip, std::function<void()> action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(plainTip(tip));
    connect(button, &QPushButton::clicked, this, [this, action = std::move(action)] { workspace().attempt(action); });
    return button;
  }

  void addIterationControls() {
    addHeading(tr("Iterations"));
    iteration_->setObjectName("iteration");
    other_->setObjectName("comparedIteration");
    flicker_->setObjectName("flicker");
    QFormLayout* rows = addRows();
    rows->addRow(tr("Show"), iteration_);
    rows->addRow(tr("Compare with"), other_);
    rows->addRow(QString(), flicker_);
    use_ = makeButton(
        tr("Use this model"), "useIteration", tr("Makes it the model that is migrated and exported."), [this] {
          document().import(iterationName(*tomography_, iteration_->currentIndex()), shared(panes_->scene().model()));
          workspace().inform(tr("It is now the active model."));
        });
    carryOn_ = makeButton(tr("Run from here"), "runFromHere",
                          tr("Runs the tomography again from this iteration, with your steering."), [this] {
                            steer(tr("Choose the starting model"),
                                  [this](SteeringEdit::State& state) { startFromShown(state); });
                            steps().run("tomography");
                          });
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(use_);
    buttons->addWidget(carryOn_);
    rows->addRow(buttons);
    summary_ = addNote();
    for (QComboBox* box : {iteration_, other_}) connect(box, &QComboBox::activated, this, &VelocityView::showScene);
    connect(flicker_, &QCheckBox::toggled, this, &VelocityView::showScene);
    connect(panes_->historyPlot(), &Plot::clicked, this, [this](QPointF at) {
      iteration_->setCurrentIndex(static_cast<int>(std::clamp(std::round(at.x()) - 1, 0.0, iteration_->count() - 1.0)));
      showScene();
    });
  }

  void addSteeringControls() {
    addHeading(tr("Steering"));
    QFormLayout* rows = addRows();
    for (QPushButton* tool : {bound_, correct_}) tool->setCheckable(true);
    bound_->setObjectName("boundVelocity");
    bound_->setToolTip(plainTip(tr(
        "Drag an outline on the model. Within it the velocity stays between these two; make them equal to fix it.")));
    correct_->setObjectName("correctMoveout");
    correct_->setToolTip(plainTip(tr("On the gather, drag along an event from its near offsets to its far ones.")));
    auto* range = new QHBoxLayout;
    for (const auto& [box, name] : {std::pair(lowest_, "lowestVelocity"), std::pair(highest_, "highestVelocity")}) {
      box->setObjectName(name);
      box->setRange(1, 30000);
      box->setSingleStep(50);
      range->addWidget(box);
    }
    lowest_->setValue(1500);
    highest_->setValue(2500);
    rows->addRow(bound_, range);
    rows->addRow(correct_, makeButton(tr("Clear all"), "clearSteering",
                                      tr("Removes all steering, and the chosen start."), [this] {
                                        steer(tr("Clear the steering"), [](SteeringEdit::State& state) { state = {}; });
                                      }));
    sharpLabel_ = addNote();
    sharpLabel_->setText(tr("Horizons where the velocity may jump:"));
    sharp_->setObjectName("sharpHorizons");
    sharp_->setMaximumHeight(110);
    addToPanel(sharp_);
    connect(sharp_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
      steer(tr("Mark a sharp boundary"), [item](SteeringEdit::State& state) {
        std::erase(state.steering.sharpHorizons, item->text().toStdString());
        if (item->checkState() == Qt::Checked) state.steering.sharpHorizons.push_back(item->text().toStdString());
      });
    });
  }

  void addTools() {
    const auto onStack = [this] { return panes_->scene().map == VelocityMap::StackPicks; };
    auto* lasso = new Stroke(
        panes_->mapPlot(), Stroke::Shape::Outline, [=, this] { return onStack() || bound_->isChecked(); },
        [=, this](const Polygon& outline) {
          steer(onStack() ? tr("Switch picks off") : tr("Bound the velocity"), [&](SteeringEdit::State& state) {
            if (onStack()) return state.steering.excludedPicks.push_back(outline);
            const auto [low, high] = std::minmax<double>({1.0 * lowest_->value(), 1.0 * highest_->value()});
            state.steering.bounds.push_back({outline, {low, high}});
          });
        });
    lasso->clicked = [this](QPointF at) { panes_->showGatherAt(at.x()); };
    new Stroke(
        panes_->gatherPlot(), Stroke::Shape::Moveout,
        [this] { return correct_->isChecked() && panes_->gatherPosition(); },
        [this](const Polygon& ends) {
          const auto correction = correctionThrough(panes_->gatherPosition().value_or(0), ends[0], ends[1]);
          if (!correction) return workspace().inform(tr("Drag from a near offset to a far one."));
          steer(tr("Correct moveout"), [&](SteeringEdit::State& state) {
            startFromShown(state);
            state.steering.corrections.push_back(*correction);
          });
        });
    for (const auto& [tool, plot] : {std::pair(bound_, panes_->mapPlot()), std::pair(correct_, panes_->gatherPlot())}) {
      connect(tool, &QPushButton::toggled, plot,
              [plot](bool on) { plot->canvas()->setCursor(on ? Qt::PointingHandCursor : Qt::CrossCursor); });
    }
  }

  /// Corrections describe the gathers of one model, so those of another start are dropped.
  void startFromShown(SteeringEdit::State& state) const {
    if (state.start && state.start->model == panes_->scene().model()) return;
    state.start = std::make_shared<StartingModel>(StartingModel{panes_->scene().model()});
    state.steering.corrections.clear();
  }

  void steer(const QString& action, const std::function<void(SteeringEdit::State&)>& change) {
    workspace().attempt([&] {
      SteeringEdit::State state = SteeringEdit::stateOf(document());
      change(state);
      document().undoStack().push(new SteeringEdit(action, document(), std::move(state)));
    });
  }

  void listHorizons() {
    const std::vector<std::string> marked = steeringOf(document().project()).sharpHorizons;
    const QSignalBlocker quiet(sharp_);
    sharp_->clear();
    std::vector<std::string> names;
    std::ranges::transform(document().horizons(), std::back_inserter(names), &Horizon::name);
    // A mark outlasts a horizon that is renamed or deleted, and must stay within reach.
    for (const std::string& name : marked) {
      if (std::ranges::count(names, name) == 0) names.push_back(name);
    }
    for (const std::string& name : names) {
      auto* item = new QListWidgetItem(qt(name), sharp_);
      item->setCheckState(std::ranges::count(marked, name) > 0 ? Qt::Checked : Qt::Unchecked);
    }
    sharp_->setVisible(sharp_->count() > 0);
    sharpLabel_->setVisible(sharp_->count() > 0);
  }

  void forgetImages() {
    for (const char* job : {"iteration image", "checkerboard"}) jobs().cancel(job);
    images_.clear();
    tried_.clear();
    checkerboard_.reset();
    checkerboardTried_ = false;
  }

  void take(std::shared_ptr<const Tomography> tomography) {
    tomography_ = std::move(tomography);
    forgetImages();
    iteration_->clear();
    other_->clear();
    other_->addItem(tr("Nothing"));
    if (!tomography_) return;
    for (int i = 0; i < std::ssize(tomography_->iterations); ++i) {
      for (QComboBox* box : {iteration_, other_})
        box->addItem(QString("%1. %2").arg(i + 1).arg(qt(iterationName(*tomography_, i))));
    }
    iteration_->setCurrentIndex(tomography_->sigmaZ.empty() ? iteration_->count() - 1 : tomography_->chosen);
  }

  /// Null until it has been migrated, which this starts. Only the two that are shown are kept.
  std::shared_ptr<const IterationImage> imageOf(int iteration) {
    if (images_.contains(iteration)) return images_[iteration];
    if (iteration < 0 || !document().survey() || jobs().running("iteration image") || !tried_.insert(iteration).second)
      return nullptr;
    jobs().start(
        {"iteration image", tr("Migrating")},
        [line = *document().survey(), tomography = tomography_, iteration](const JobContext& job) {
          const VelocityModel& model = tomography->iterations[iteration].model;
          auto image = std::make_shared<IterationImage>(IterationImage{
              migrateDepth(line, model, fromSettings<DepthOptions>(tomography->migration), job.progress)});
          image->moveout = residualMoveout(image->migrated, model);
          return image;
        },
        [this, iteration](std::shared_ptr<const IterationImage> image) {
          std::erase_if(images_, [this](const auto& kept) {
            return kept.first != iteration_->currentIndex() && kept.first != other_->currentIndex() - 1;
          });
          images_[iteration] = std::move(image);
          tried_.erase(iteration);
          QMetaObject::invokeMethod(this, &VelocityView::showScene, Qt::QueuedConnection);
        });
    return nullptr;
  }

  void startCheckerboard() {
    if (!document().survey() || !document().stack() || std::exchange(checkerboardTried_, true)) return;
    jobs().start(
        {"checkerboard", tr("Testing the resolution")},
        [project = document().project(), tomography = tomography_](const JobContext& job) {
          return std::make_shared<const Checkerboard>(checkerboardOf(project, tomography->model(), {}, job.progress));
        },
        [this](std::shared_ptr<const Checkerboard> test) {
          checkerboard_ = std::move(test);
          showScene();
        });
  }

  void showScene() {
    for (QWidget* control : std::initializer_list<QWidget*>{iteration_, other_, use_, carryOn_, bound_, correct_}) {
      control->setEnabled(tomography_ != nullptr);
    }
    flicker_->setEnabled(other_->currentIndex() > 0);
    startNote_->setText(tr("It starts from the model that you chose. “Clear all” makes it start afresh."));
    startNote_->setVisible(document().project().active<StartingModel>() != nullptr);
    const bool finished = tomography_ && tomography_ == finished_;
    showStaleness(finished ? document().project().activeResult("iterations") : nullptr);
    if (!tomography_) return showNothing();
    showHint({});
    const int shown = iteration_->currentIndex(), compared = other_->currentIndex() - 1;
    const auto map = static_cast<VelocityMap>(map_->currentIndex());
    if (map == VelocityMap::Checkerboard && finished) startCheckerboard();
    panes_->setScene({tomography_,
                      {shown, imageOf(shown)},
                      {compared, imageOf(compared)},
                      map,
                      flicker_->isChecked(),
                      document().stack(),
                      checkerboard_,
                      steeringOf(document().project())});
    const TomographyIteration& iteration = tomography_->iterations[shown];
    QStringList lines{iteration.events == 0
                          ? tr("The gathers have no clear event.")
                          : tr("%1 events, misaligned by %2 ms; velocity off by %3%.")
                                .arg(QString::number(iteration.events), numberText(1000 * iteration.misalignment, 1),
                                     numberText(iteration.velocityError, 2))};
    if (!finished && !preview_)
      lines << tr("The tomography was stopped. These iterations are not saved, unless you use one.");
    for (const std::string& note : tomography_->notes) lines << qt(note);
    summary_->setText(lines.join('\n'));
  }

  void showNothing() {
    panes_->setScene({});
    summary_->clear();
    if (!document().survey()) {
      showHint(tr("Open a prestack line from the File menu, or drop one on this window."));
    } else if (!document().stack()) {
      showHint(tr("The tomography starts from the CRS stack. Stack the line first."), "section");
    } else {
      showHint(steps().working("tomography") ? tr("The first iteration is on its way.")
                                             : tr("Press “Find the velocity”. It needs no horizons."));
    }
  }

  [[nodiscard]] QString readout(QPointF at) const {
    const VelocityScene& scene = panes_->scene();
    if (!scene.tomography) return {};
    if (scene.map == VelocityMap::StackPicks) return scene.stack ? stackReadout(*scene.stack, at) : QString();
    const auto length = [this](double value) { return quantityText(value, Quantity::Length, document().unit()); };
    const Section& sigma = scene.tomography->sigmaZ;
    const double deviation =
        sigma.empty() ? absent : sigma(sigma.nearestTrace(at.x()), sigma.vertical().nearest(at.y()));
    return tr("x %1   z %2 ± %3   velocity %4")
        .arg(length(at.x()), length(at.y()), length(deviation),
             quantityText(scene.model().velocityAt(at.x(), at.y()), Quantity::Velocity, document().unit()));
  }

  VelocityPanes* panes_ = new VelocityPanes;
  QComboBox* map_ = new QComboBox;
  QComboBox* iteration_ = new QComboBox;
  QComboBox* other_ = new QComboBox;
  QCheckBox* flicker_ = new QCheckBox(tr("Flicker"));
  QPushButton* use_ = nullptr;
  QPushButton* carryOn_ = nullptr;
  QPushButton* bound_ = new QPushButton(tr("Bound velocity"));
  QPushButton* correct_ = new QPushButton(tr("Correct moveout"));
  QSpinBox* lowest_ = new QSpinBox;
  QSpinBox* highest_ = new QSpinBox;
  QListWidget* sharp_ = new QListWidget;
  QLabel* sharpLabel_ = nullptr;
  QLabel* startNote_ = nullptr;
  QLabel* summary_ = nullptr;

  std::shared_ptr<const TomographySoFar> preview_;
  std::shared_ptr<const Tomography> finished_;    ///< the document's
  std::shared_ptr<const Tomography> tomography_;  ///< that, or one that is running or was stopped
  std::map<int, std::shared_ptr<const IterationImage>> images_;
  std::set<int> tried_;  ///< iterations whose migration has been started, so that a failure is not repeated
  std::shared_ptr<const Checkerboard> checkerboard_;
  bool checkerboardTried_ = false;
};

const ViewRegistration<VelocityView> velocityView(55, "velocity", [] { return tr("Velocity"); }, {"section"},
                                                  {"tomography"});

}  // namespace
}  // namespace nipwave::gui
