#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <array>
#include <chrono>

#include "app/gui/view.hpp"
#include "app/gui/views/depth/image_panes.hpp"
#include "app/gui/views/derived_defaults.hpp"
#include "app/gui/views/exports.hpp"
#include "app/gui/views/interface_colours.hpp"
#include "nipwave/io/results/depth_folder.hpp"
#include "nipwave/migration/depth/kirchhoff.hpp"
#include "widgets/display_bar.hpp"
#include "widgets/file_dialogs.hpp"

namespace nipwave::gui {
namespace {

std::shared_ptr<const MigratedImage> withFlatness(DepthImage result, std::shared_ptr<const LayeredModel> model) {
  auto migrated = std::make_shared<MigratedImage>(MigratedImage{std::move(result), std::move(model)});
  for (int layer = 0; layer < migrated->model->layerCount(); ++layer) {
    migrated->flatness.push_back(flatnessAlongBase(migrated->result.gathers, *migrated->model, layer));
  }
  return migrated;
}

/// Migrates the line or its stack in the active model, and judges the model by the image.
class DepthView : public View {
 public:
  explicit DepthView(Workspace& workspace) : View(workspace) {
    setContent(panes_);
    kind_->setObjectName("imageKind");
    kind_->addItems({tr("Prestack"), tr("Poststack")});
    displayBar().addControl(kind_, tr("Image"));
    auto* interfaces = new QCheckBox(tr("Interfaces"));
    interfaces->setObjectName("interfaces");
    interfaces->setChecked(true);
    displayBar().addControl(interfaces);
    addReadouts();

    addHeading(tr("Kirchhoff depth migration"));
    form_ = addForm<DepthOptions>("migrate-depth");
    runs_[Prestack] = addRunButton(tr("Migrate the line"), jobKey(Prestack), [this] { migrate(Prestack); });
    runs_[Poststack] = addRunButton(tr("Migrate the stack"), jobKey(Poststack), [this] { migrate(Poststack); });
    runs_[Poststack]->setToolTip(plainTip(tr("A quick image from the CRS stack, without gathers.")));
    summary_ = addNote();

    connect(interfaces, &QCheckBox::toggled, panes_, &ImagePanes::showInterfaces);
    connect(kind_, &QComboBox::currentIndexChanged, this, &DepthView::showImage);
    connect(&jobs(), &Jobs::changed, this, [this] {
      if (!jobs().running(jobKey(Prestack)) && std::exchange(growing_, nullptr)) showImage();
    });
  }

  void prepare() override {
    if (!document().model() || images_[Prestack].migrated || images_[Poststack].migrated) return;
    if (document().survey() || document().stack()) migrate(document().survey() ? Prestack : Poststack);
  }

  void addMenuActions(const Menus& menus) override {
    offerAction(
        *menus.imports, tr("Depth image…"), this, [this] { return document().model() != nullptr; },
        [this] { importImage(); });
    const auto hasImage = [this] {
      catchUp();
      return chosen().migrated != nullptr;
    };
    offerAction(*menus.exports, tr("Depth image and gathers…"), this, hasImage, [this] { exportImage(); });
  }

 protected:
  void refresh(Changes changes) override {
    if (changes & Change::Project) images_ = {};
    runs_[Prestack]->setEnabled(document().model() && document().survey());
    runs_[Poststack]->setEnabled(document().model() && document().stack());
    if (changes & (Change::Line | Change::Settings | Change::Models)) {
      form_->setDerived({});
      if (const ProjectModel* active = document().model())
        deriveDefaults<DepthOptions>(workspace(), *form_, "migrate-depth", *active->model);
    }
    if (changes & (Change::Project | Change::Line | Change::Stacks | Change::Models | Change::Horizons)) showImage();
  }

 private:
  enum Kind { Prestack, Poststack };

  /// An image, and what it was made from besides its model.
  struct Made {
    std::shared_ptr<const MigratedImage> migrated;
    std::string line;
    std::weak_ptr<const StackedLine> stack;
  };

  static QString jobKey(Kind kind) { return kind == Prestack ? "migrate-depth" : "migrate-stack"; }

  [[nodiscard]] DepthOptions options() const { return document().options<DepthOptions>("migrate-depth"); }
  [[nodiscard]] const Made& chosen() const { return images_[kind_->currentIndex()]; }

  void addReadouts() {
    addReadout(panes_->imagePlot(), [this](QPointF at) {
      const double amplitude = panes_->imagePlot()->valueAt(at);
      if (std::isnan(amplitude)) return QString();
      return tr("x %1   z %2   amplitude %3   velocity %4")
          .arg(length(at.x()), length(at.y()), significantText(amplitude, 3),
               quantityText(shown_->model->velocityAt(at.x(), at.y()), Quantity::Velocity, document().unit()));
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

  /// Shows the image as it grows, a few times a second.
  ImageListener growthListener(const JobContext& job, const std::shared_ptr<const LayeredModel>& model) {
    using Clock = std::chrono::steady_clock;
    return [=, this, due = Clock::now()](Section soFar) mutable {
      if (Clock::now() < due) return;
      due = Clock::now() + std::chrono::milliseconds(250);
      job.post([this, partial = std::make_shared<MigratedImage>(MigratedImage{{std::move(soFar)}, model})] {
        growing_ = partial;
        showImage();
      });
    };
  }

  void migrate(Kind kind) {
    const auto model = document().model()->model;
    const auto stack = document().stack();
    const auto survey = kind == Prestack ? std::optional(*document().survey()) : std::nullopt;
    jobs().start(
        {jobKey(kind), tr("Migrating")},
        [=, this, given = options(), stackName = tr("The stack").toStdString()](const JobContext& job) {
          const Survey line = survey ? *survey : zeroOffsetLine(stack->stack, stackName);
          const ImageListener listener = survey ? growthListener(job, model) : ImageListener();
          return withFlatness(migrateDepth(line, *model, given, job.progress, {}, listener), model);
        },
        [=, this, line = lineFingerprint(document().project())](std::shared_ptr<const MigratedImage> migrated) {
          keep(kind, {std::move(migrated), line, stack});
        });
  }

  void keep(Kind kind, Made made) {
    images_[kind] = std::move(made);
    growing_.reset();
    kind_->setCurrentIndex(kind);
    showImage();
  }

  [[nodiscard]] QString staleness() const {
    const Made& made = chosen();
    if (growing_ || !made.migrated) return {};
    if (!document().model() || *document().model()->model != *made.migrated->model) {
      return tr("The model has changed since this image was made. Its interfaces are those it was migrated with.");
    }
    if (kind_->currentIndex() == Poststack) {
      return made.stack.lock() == document().stack() ? QString() : tr("This image was made from another stack.");
    }
    if (made.line == lineFingerprint(document().project())) return {};
    return tr("The line's import or filters have changed since this image was made.");
  }

  void showImage() {
    kind_->setEnabled(images_[Prestack].migrated && images_[Poststack].migrated);
    shown_ = growing_ ? growing_ : chosen().migrated;
    panes_->setImage(shown_, shown_ ? interfaceColours(*shown_->model, document().horizons()) : std::vector<QColor>());
    showStale(staleness());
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

  static QString flatnessSummary(const MigratedImage& migrated) {
    QStringList lines;
    for (int layer = 0; layer < std::ssize(migrated.flatness); ++layer) {
      if (migrated.flatness[layer].empty()) continue;
      lines << tr("%1: %2% in %3 gathers")
                   .arg(migrated.interfaceName(layer), numberText(medianVelocityError(migrated.flatness[layer]), 1),
                        QString::number(migrated.flatness[layer].size()));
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
        [folder, model = document().model()->model](const JobContext& job) {
          DepthImage result = readDepthImage(pathOf(folder), job.progress);
          requireUnit(*model, result.image.unit());
          return withFlatness(std::move(result), model);
        },
        [this](const std::shared_ptr<const MigratedImage>& migrated) {
          keep(migrated->result.gathers.empty() ? Poststack : Prestack,
               {migrated, lineFingerprint(document().project()), document().stack()});
        });
  }

  void exportImage() {
    const auto write = [migrated = chosen().migrated](const ExportTarget& to) {
      writeDepthImage(to.path, migrated->result, to.input);
    };
    startExport(workspace(), askFolder(this, tr("Folder for the depth image and its gathers")), write);
  }

  ImagePanes* panes_ = new ImagePanes;
  QComboBox* kind_ = new QComboBox;
  ParameterForm* form_ = nullptr;
  std::array<QPushButton*, 2> runs_{};
  QLabel* summary_ = nullptr;
  std::array<Made, 2> images_;
  std::shared_ptr<const MigratedImage> growing_;
  std::shared_ptr<const MigratedImage> shown_;
};

const ViewRegistration<DepthView> depthView(60, "depth", [] { return tr("Depth"); }, {"section", "pick", "model"});

}  // namespace
}  // namespace nipwave::gui
