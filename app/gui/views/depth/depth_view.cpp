#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

#include "app/gui/view.hpp"
#include "app/gui/views/depth/image_panes.hpp"
#include "app/gui/views/derived_defaults.hpp"
#include "app/gui/views/exports.hpp"
#include "app/gui/views/interface_colours.hpp"
#include "nipwave/io/results/depth_folder.hpp"
#include "nipwave/migration/depth/options.hpp"
#include "widgets/display_bar.hpp"
#include "widgets/file_dialogs.hpp"

namespace nipwave::gui {
namespace {

std::shared_ptr<const JudgedImage> withFlatness(const std::shared_ptr<const MigratedImage>& migrated) {
  auto judged = std::make_shared<JudgedImage>(JudgedImage{migrated});
  for (int layer = 0; layer < migrated->model->interfaceCount(); ++layer) {
    judged->flatness.push_back(flatnessAlongBase(migrated->result.gathers, *migrated->model, layer));
  }
  if (migrated->model->grid) judged->events = residualMoveout(migrated->result, *migrated->model).picks;
  return judged;
}

/// Migrates the line or its stack in the active model, and judges the model by the image.
class DepthView : public View {
 public:
  explicit DepthView(Workspace& workspace) : View(workspace) {
    verdict_->setObjectName("modelVerdict");
    verdict_->setTextFormat(Qt::PlainText);
    verdict_->setWordWrap(true);
    verdict_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    verdict_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    setContent(panes_);
    workspace.landmarks().showOn(panes_->imagePlot());
    addAboveContent(verdict_);
    kind_->setObjectName("imageKind");
    kind_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    displayBar().addControl(kind_, tr("Image"));
    auto* interfaces = new QCheckBox(tr("Interfaces"));
    interfaces->setObjectName("interfaces");
    interfaces->setChecked(true);
    displayBar().addControl(interfaces);
    addReadouts();

    addHeading(tr("Kirchhoff depth migration"));
    form_ = addForm<DepthOptions>("migrate-depth");
    QPushButton* migrate = addRunButton(tr("Migrate the line"), "migrate-depth", [this] { migrateAndJudge(); });
    enableWithInputs(migrate, "migrate-depth");
    addStepButton(tr("Migrate the stack"), "migrate-stack")
        ->setToolTip(plainTip(tr("A quick image from the CRS stack, without gathers.")));
    addToPanel(workspace.liveImage().makeSwitch());
    summary_ = addNote();
    limits_ = addNote();

    connect(interfaces, &QCheckBox::toggled, panes_, &ImagePanes::showInterfaces);
    connect(kind_, &QComboBox::activated, this, [this](int index) { document().activate(images().at(index).value); });
  }

  void prepare() override {
    if (!document().model() || !images().empty()) return;
    if (document().survey()) {
      migrateAndJudge();
    } else if (document().stack()) {
      steps().run("migrate-stack");
    }
  }

  void addMenuActions(const Menus& menus) override {
    offerAction(
        *menus.imports, tr("Depth image…"), this, [this] { return document().model() != nullptr; },
        [this] { importImage(); });
    const auto hasImage = [this] { return document().project().active<MigratedImage>() != nullptr; };
    offerAction(*menus.exports, tr("Depth image and gathers…"), this, hasImage, [this] { exportImage(); });
  }

 protected:
  void refresh(Changes changes) override {
    if (changes & (Change::Line | Change::Settings | Change::Models)) {
      form_->setDerived({});
      if (const auto model = document().model()) {
        deriveDefaults(workspace(), *form_, document().options<DepthOptions>("migrate-depth"), *model);
      }
    }
    if (changes != Change::Selection) showImage();
  }

 private:
  /// By name, so that the list keeps its order when one is made again.
  [[nodiscard]] std::vector<Result> images() const {
    std::vector<Result> all = document().project().resultsOf("depth-image");
    std::ranges::sort(all, std::greater(), &Result::name);
    return all;
  }

  void addReadouts() {
    addReadout(panes_->imagePlot(), [this](QPointF at) {
      const double amplitude = panes_->imagePlot()->valueAt(at);
      if (std::isnan(amplitude)) return QString();
      return tr("x %1   z %2   amplitude %3   velocity %4")
          .arg(
              length(at.x()), length(at.y()), significantText(amplitude, 3),
              quantityText(shown_->migrated->model->velocityAt(at.x(), at.y()), Quantity::Velocity, document().unit()));
    });
    addReadout(panes_->gatherPlot(), [this](QPointF at) {
      return tr("offset %1   z %2   amplitude %3")
          .arg(length(at.x()), length(at.y()), significantText(panes_->gatherPlot()->valueAt(at), 3));
    });
    addReadout(panes_->errorPlot(), [this](QPointF at) {
      return tr("x %1   RMS velocity error %2%").arg(length(at.x()), numberText(at.y(), 1));
    });
  }

  [[nodiscard]] QString length(double value) const { return quantityText(value, Quantity::Length, document().unit()); }

  void migrateAndJudge() { steps().run("migrate-depth", {.then = {"judge"}}); }

  /// It is about the image of the line, as that was when it was judged.
  void showVerdict(bool applies) {
    const Project& project = document().project();
    const Result* judged = project.activeResult("verdict");
    const Result* image = project.activeResult("depth-image");
    const bool ofImage =
        applies && judged && image &&
        std::ranges::count(judged->record.inputs, image->fingerprint, &Settings::value_type::second) > 0;
    const Verdict verdict = ofImage ? *judged->as<Verdict>() : Verdict();
    QStringList lines{qt(verdict.headline())};
    for (const Finding& doubt : verdict.doubts) lines << "•  " + qt(doubt.text);
    verdict_->setText(lines.join('\n'));
    verdict_->setStyleSheet(
        QString("background: rgba(%1, 45); padding: 3px 8px;").arg(verdict.doubtful() ? "240, 110, 0" : "30, 160, 80"));
    verdict_->setVisible(ofImage);
    panes_->setDoubts(verdict.doubts);
    lines.clear();
    for (const Finding& limit : verdict.limits) lines << qt(limit.text);
    limits_->setText(lines.join("\n\n"));
  }

  void listImages() {
    kind_->clear();
    for (const Result& image : images()) {
      kind_->addItem(qt(image.name));
      if (image.active) kind_->setCurrentIndex(kind_->count() - 1);
    }
    kind_->setEnabled(kind_->count() > 1);
  }

  /// The image shows at once, and its flatness when that has been measured.
  void judge(const std::shared_ptr<const MigratedImage>& migrated) {
    jobs().cancel("flatness");
    shown_ = migrated ? std::make_shared<JudgedImage>(JudgedImage{migrated}) : nullptr;
    if (!migrated || migrated->result.gathers.empty()) return;
    jobs().start(
        {"flatness"}, [migrated](const JobContext&) { return withFlatness(migrated); },
        [this](std::shared_ptr<const JudgedImage> judged) {
          shown_ = std::move(judged);
          showImage();
        });
  }

  void showImage() {
    listImages();
    const auto growing = document().preview<MigratedImage>();
    const auto migrated = growing ? growing : document().project().active<MigratedImage>();
    if (migrated != (shown_ ? shown_->migrated : nullptr)) judge(migrated);
    panes_->setImage(shown_,
                     shown_ ? interfaceColours(*migrated->model, document().horizons()) : std::vector<QColor>());
    showVerdict(!growing);
    const Result* shown =
        growing && !workspace().liveImage().previewing() ? nullptr : document().project().activeResult("depth-image");
    // An image of the line is judged whenever it is made.
    const bool prestack = shown && shown->record.step == "migrate-depth";
    prestack ? showStale(document().whyStale(*shown), "judge") : showStaleness(shown);
    if (shown && growing)
      showStale(tr("This preview follows your edits. The stored image does not have them yet."),
                prestack ? "judge" : shown->record.step);
    summary_->setText(shown_ ? flatnessSummary(*shown_) : QString());
    if (shown_) {
      showHint({});
    } else if (!document().survey() && !document().stack()) {
      showHint(tr("Open a prestack line from the File menu, or drop one on this window."));
    } else if (!document().model()) {
      showHint(tr("A depth image needs a velocity model. Invert your picks, or import a model."), "model");
    } else {
      showHint(document().survey() ? tr("Press “Migrate the line” for an image with gathers, or “Migrate the stack” "
                                        "for a quick one.")
                                   : tr("Press “Migrate the stack”."));
    }
  }

  static QString flatnessSummary(const JudgedImage& judged) {
    QStringList lines;
    for (int layer = 0; layer < std::ssize(judged.flatness); ++layer) {
      if (judged.flatness[layer].empty()) continue;
      lines << tr("%1: %2% in %3 gathers")
                   .arg(judged.interfaceName(layer), numberText(medianVelocityError(judged.flatness[layer]), 1),
                        QString::number(judged.flatness[layer].size()));
    }
    if (!lines.isEmpty()) lines.prepend(tr("Median error of the RMS velocity:"));
    return lines.join('\n');
  }

  void importImage() {
    const QString folder = askFolder(this, tr("Folder that migrate-depth wrote with the active model"));
    if (folder.isEmpty()) return;
    emit workspace().viewRequested("depth");
    jobs().start(
        {"import depth image", tr("Reading")},
        [folder, model = document().model()](const JobContext& job) {
          DepthImage result = readDepthImage(pathOf(folder), job.progress);
          requireUnit(*model, result.image.unit());
          return shared(MigratedImage{std::move(result), model});
        },
        [this](const SharedValue& image) { document().import("imported", image); });
  }

  void exportImage() {
    const auto write = [migrated = document().project().active<MigratedImage>()](const ExportTarget& to) {
      writeDepthImage(to.path, migrated->result, to.input);
    };
    startExport(workspace(), askFolder(this, tr("Folder for the depth image and its gathers")), write);
  }

  ImagePanes* panes_ = new ImagePanes(workspace().liveImage());
  QComboBox* kind_ = new QComboBox;
  ParameterForm* form_ = nullptr;
  QLabel* summary_ = nullptr;
  QLabel* verdict_ = new QLabel;
  QLabel* limits_ = nullptr;
  std::shared_ptr<const JudgedImage> shown_;
};

const ViewRegistration<DepthView> depthView(60, "depth", [] { return tr("Depth"); }, {"section", "pick", "model"},
                                            {"migrate-depth", "judge"});

}  // namespace
}  // namespace nipwave::gui
