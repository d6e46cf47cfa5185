#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSlider>
#include <QStackedWidget>
#include <QThread>

#include "app/gui/view.hpp"
#include "app/gui/views/derived_defaults.hpp"
#include "app/gui/views/exports.hpp"
#include "app/gui/views/interface_colours.hpp"
#include "app/gui/views/shots/gather_panes.hpp"
#include "app/gui/views/shots/time_panes.hpp"
#include "nipwave/io/results/time_image_folder.hpp"
#include "nipwave/io/traces/shot_watcher.hpp"
#include "nipwave/migration/shots/stack_migration.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "widgets/display_bar.hpp"
#include "widgets/file_dialogs.hpp"

namespace nipwave::gui {
namespace {

using SharedImage = std::shared_ptr<const TimeImage>;

/// Migrates shots, or the CRS stack, in time with no velocity model.
class ShotsView : public View {
 public:
  explicit ShotsView(Workspace& workspace) : View(workspace) {
    pages_->addWidget(images_);
    pages_->addWidget(makeShotPage());
    setContent(pages_);
    overlay_->setObjectName("overlayModel");
    overlay_->setChecked(true);
    overlay_->setToolTip(plainTip(tr("Draw the model's interfaces in vertical time, and compare its RMS velocity.")));
    displayBar().addControl(overlay_);
    for (Plot* plot : {images_->imagePlot(), images_->velocityPlot()}) {
      addReadout(plot, [this](QPointF at) { return images_->readout(at); });
    }
    addReadout(images_->crosslinePlot(), [this](QPointF at) { return images_->crosslineReadout(at); });
    for (Plot* plot : gathers_->attributePlots())
      addReadout(plot, [this](QPointF at) { return gathers_->readout(at); });
    addReadout(gathers_->migratedPlot(), [this](QPointF at) {
      return "x " + quantityText(at.x(), Quantity::Length, document().unit()) + "     t0 " +
             quantityText(at.y(), Quantity::Time, document().unit());
    });

    addHeading(tr("Show"));
    mode_->setObjectName("shotsMode");
    mode_->addItems({tr("The image of all shots"), tr("One shot, step by step"), tr("The CRS stack, migrated")});
    addToPanel(mode_);
    addHeading(tr("Shot migration"));
    form_ = addForm<ShotOptions>(step);
    connect(addStepButton(tr("Migrate the shots"), step), &QPushButton::clicked, this, [this] {
      jobs().cancel("watch shots");
      if (mode() == Mode::Stack) mode_->setCurrentIndex(static_cast<int>(Mode::AllShots));
    });
    summary_ = addNote();
    summary_->setObjectName("shotsSummary");
    addHeading(tr("During acquisition"));
    addForm<WatchOptions>("watch");
    addRunButton(tr("Watch a folder…"), "watch shots", [this] {
      watch();
    })->setToolTip(plainTip(tr("Add each shot file that arrives in a folder to the image.")));

    const auto update = [this] { this->workspace().attempt([this] { showMode(); }); };
    connect(mode_, &QComboBox::currentIndexChanged, this, update);
    connect(shot_, &QSlider::valueChanged, this, update);
    connect(overlay_, &QCheckBox::toggled, this, [this] { refresh(Change::Models); });
  }

  void prepare() override {
    if (document().survey() && !shotsImage()) steps().run(step);
  }

  void addMenuActions(const Menus& menus) override {
    menus.imports->addAction(tr("Time image…"), this, &ShotsView::importImage);
    offerAction(
        *menus.exports, tr("Time image and velocity…"), this, [this] { return finishedImage() != nullptr; },
        [this] { exportImage(); });
  }

 protected:
  void refresh(Changes changes) override {
    const Survey* line = document().survey();
    if (changes & Change::Line) {
      const QSignalBlocker quiet(shot_);
      const int last = line ? static_cast<int>(line->shots().size()) - 1 : 0;
      const bool another = (changes & Change::Project) || last != shot_->maximum();
      shot_->setRange(0, std::max(last, 0));
      if (another) shot_->setValue(last / 2);
      gathers_->setPanels(nullptr);
    }
    if (changes & (Change::Line | Change::Settings)) {
      inspected_ = -1;
      deriveDefaults(workspace(), *form_, options());
    }
    if (changes & (Change::Stacks | Change::Settings)) stackTried_ = false;
    if (changes & (Change::Models | Change::Horizons)) showModel();
    showMode();
  }

 private:
  enum class Mode { AllShots, OneShot, Stack };
  static constexpr const char* step = "migrate-shots";

  [[nodiscard]] Mode mode() const { return static_cast<Mode>(mode_->currentIndex()); }
  [[nodiscard]] ShotOptions options() const { return document().options<ShotOptions>(step); }
  /// The newest that was migrated from shots, watched or imported; null if there is none.
  [[nodiscard]] const Result* shotsImage() const {
    const std::vector<Result>& all = document().project().results;
    const auto found = std::ranges::find_if(all.rbegin(), all.rend(), [](const Result& one) {
      return one.kind == "time-image" && one.record.step != "migrate-time";
    });
    return found == all.rend() ? nullptr : &*found;
  }
  [[nodiscard]] const Result* finishedImage() const {
    return mode() == Mode::Stack ? document().project().madeBy("migrate-time") : shotsImage();
  }
  [[nodiscard]] static SharedImage imageOf(const Result* result) { return result ? result->as<TimeImage>() : nullptr; }

  QWidget* makeShotPage() {
    shot_->setObjectName("shot");
    shot_->setAccessibleName(tr("Shot"));
    shotName_->setMinimumWidth(fontMetrics().averageCharWidth() * 30);
    auto* chooser = new QHBoxLayout;
    chooser->setContentsMargins(8, 2, 8, 0);
    chooser->addWidget(shotName_);
    chooser->addWidget(shot_, 1);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(chooser);
    column->addWidget(gathers_, 1);
    return page;
  }

  void watch() {
    const QString folder = askFolder(this, tr("Folder that the shot files arrive in"));
    if (folder.isEmpty()) return;
    jobs().cancel(step);
    const ShotWatcher::Reading reading{document().options<ImportOptions>("import"),
                                       document().options<ConditioningOptions>("conditioning")};
    jobs().start(
        {"watch shots", tr("Watching for shots")},
        [this, folder, reading, given = options(),
         watching = document().options<WatchOptions>("watch")](const JobContext& job) -> bool {
          ShotWatcher watcher(pathOf(folder), reading, given, watching);
          for (;; QThread::msleep(100)) {
            job.progress.checkpoint();
            if (!watcher.poll(job.progress.part(0, 0))) continue;
            job.post([this, folder, image = std::make_shared<const TimeImage>(watcher.migration().image())] {
              document().import(QFileInfo(folder).fileName().toStdString(), image);
            });
          }
        },
        [](bool /*neverEnds*/) {});
    mode_->setCurrentIndex(static_cast<int>(Mode::AllShots));
    showMode();
  }

  void showModel() {
    const auto model = overlay_->isChecked() ? document().model() : nullptr;
    images_->setModel(model, model ? interfaceColours(*model, document().horizons()) : std::vector<QColor>());
  }

  void showMode() {
    pages_->setCurrentIndex(mode() == Mode::OneShot ? 1 : 0);
    overlay_->setEnabled(mode() != Mode::OneShot && document().model());
    showStale({});
    if (mode() == Mode::AllShots) showAllShots();
    if (mode() == Mode::OneShot) showOneShot();
    if (mode() == Mode::Stack) showMappedStack();
  }

  void showImage(const SharedImage& image) {
    images_->setImage(image);
    summary_->setText(image ? (qt(summaryOf(*image)) + "\n\n" + images_->comparison()).trimmed() : QString());
  }

  void showAllShots() {
    const SharedImage partial = document().preview<TimeImage>();
    showImage(partial ? partial : imageOf(shotsImage()));
    showStaleness(partial ? nullptr : shotsImage());
    if (partial || shotsImage()) {
      showHint({});
    } else if (jobs().running("watch shots")) {
      showHint(tr("Waiting for the first shot file."));
    } else if (document().survey()) {
      showHint(tr("Press “Migrate the shots”. It needs no velocity, no stack and no picks."));
    } else {
      showHint(tr("Open a prestack line from the File menu, or watch a folder that shot files arrive in."));
    }
  }

  void showOneShot() {
    const Survey* line = document().survey();
    const int index = shot_->value();
    if (!line || index >= std::ssize(line->shots())) {
      summary_->clear();
      showHint(tr("Open a prestack line from the File menu, or drop one on this window."));
      return;
    }
    showHint({});
    showStale(shotFault_);
    summary_->setText(shotSummary_);
    if (std::exchange(inspected_, index) == index) return;
    const Shot& shot = line->shots()[index];
    shotName_->setText(
        tr("Shot %1 at x %2").arg(shot.number).arg(quantityText(shot.source.x, Quantity::Length, line->unit())));
    const auto show = [this](const std::shared_ptr<const ShotPanels>& panels, const QString& fault) {
      gathers_->setPanels(panels);
      shotSummary_ = panels ? qt(summaryOf({.samples = panels->samples})) : QString();
      shotFault_ = fault;
      showMode();
    };
    jobs().start(
        {.key = "inspect shot", .onError = [show](const QString& message) { show(nullptr, message); }},
        [line = *line, index, given = options()](const JobContext& job) {
          return std::make_shared<const ShotPanels>(inspectShot(line, index, given, job.progress));
        },
        [show](const std::shared_ptr<const ShotPanels>& panels) { show(panels, {}); });
  }

  void showMappedStack() {
    const auto stack = document().stack();
    if (!stack || !hasMigrationAttributes(*stack)) {
      jobs().cancel("migrate-time");
      showImage(nullptr);
      showHint(tr("This migration needs a CRS stack with its attributes. Stack the line first."), "section");
      return;
    }
    showHint({});
    const Project& project = document().project();
    showImage(imageOf(project.madeBy("migrate-time")));
    showStaleness(project.activeResult("stack"));
    // It is quick, so it follows the stack unasked.
    if (std::exchange(stackTried_, true) || isUpToDate(project, stepNamed("migrate-time"))) return;
    steps().run("migrate-time", {{"migrate-time"}});
  }

  void importImage() {
    const QString folder = askFolder(this, tr("Folder that migrate-shots wrote"));
    if (folder.isEmpty()) return;
    jobs().start(
        {"import time image", tr("Reading")},
        [folder](const JobContext& job) {
          return std::make_shared<const TimeImage>(readTimeImage(pathOf(folder), job.progress));
        },
        [this, folder](SharedImage image) {
          document().import(QFileInfo(folder).fileName().toStdString(), std::move(image));
          emit workspace().viewRequested("shots");
          mode_->setCurrentIndex(static_cast<int>(Mode::AllShots));
          showMode();
        });
  }

  void exportImage() {
    const auto write = [image = *finishedImage()](const ExportTarget& to) {
      writeResult(to.path, image, image.record.step.empty() ? image.name : to.input);
    };
    startExport(workspace(), askFolder(this, tr("Folder for the time image and its velocity")), write);
  }

  QStackedWidget* pages_ = new QStackedWidget;
  TimePanes* images_ = new TimePanes;
  GatherPanes* gathers_ = new GatherPanes;
  QComboBox* mode_ = new QComboBox;
  QCheckBox* overlay_ = new QCheckBox(tr("Model"));
  QSlider* shot_ = new QSlider(Qt::Horizontal);
  QLabel* shotName_ = new QLabel;
  ParameterForm* form_ = nullptr;
  QLabel* summary_ = nullptr;

  bool stackTried_ = false;
  int inspected_ = -1;  ///< the shot that is shown, or on its way
  QString shotSummary_;
  QString shotFault_;
};

const ViewRegistration<ShotsView> shotsView(70, "shots", [] { return tr("Shots"); }, {}, {"migrate-shots"});

}  // namespace
}  // namespace nipwave::gui
