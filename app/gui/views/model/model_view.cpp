#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

#include "app/gui/view.hpp"
#include "app/gui/views/exports.hpp"
#include "app/gui/views/model/inverter.hpp"
#include "app/gui/views/model/model_panes.hpp"
#include "app/gui/views/model/report.hpp"
#include "app/gui/views/model/rule_editor.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/inversion/invert.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/models/stacking_velocities.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/residual_table.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "widgets/file_dialogs.hpp"

namespace nipwave::gui {
namespace {

std::shared_ptr<const LayeredModel> layersOf(const std::shared_ptr<const VelocityModel>& model) {
  return model ? std::make_shared<LayeredModel>(model->layered()) : nullptr;
}

/// Inverts the picks, and shows the model with what is needed to judge it.
class ModelView : public View {
 public:
  explicit ModelView(Workspace& workspace) : View(workspace) {
    setContent(panes_);
    addHeading(tr("Inversion"));
    form_ = addForm<InversionOptions>("invert");
    auto* following = new QCheckBox(tr("Follow pick edits"));
    following->setObjectName("followPicks");
    following->setChecked(true);
    following->setToolTip(plainTip(tr("Invert again, with the active model's parameters, whenever a pick changes.")));
    addToPanel(following);
    run_ = addRunButton(tr("Invert the picks"), "invert", [this] { inverter_->run(); });
    addHeading(tr("One layer's rules"));
    addToPanel(rules_);
    addComparison();
    notes_ = addNote();
    notes_->setObjectName("modelNotes");

    addAction(tr("Switch the selected picks off or on"), Qt::Key_Delete, this, [this] { switchSelected(); });
    connect(following, &QCheckBox::toggled, inverter_, &Inverter::setFollowing);
    connect(inverter_, &Inverter::changed, this, &ModelView::showModelIfVisible);
    connect(&jobs(), &Jobs::changed, this, [this] { this->workspace().attempt([this] { showState(); }); });
    connect(panes_, &ModelPanes::pickClicked, this, &ModelView::selectPick);
    connect(panes_, &ModelPanes::horizonClicked, &document(), &Document::setActiveHorizon);
    connect(panes_, &ModelPanes::readoutChanged, &workspace, &Workspace::readoutChanged);
  }

  void prepare() override {
    if (hasPicks() && !document().model()) inverter_->run();
  }

  void addMenuActions(const Menus& menus) override {
    menus.imports->addAction(tr("Model file…"), this, [this] { importModel(); });
    const auto addExport = [&](const QString& text, const QString& filter, bool needsPicks, auto content) {
      const auto possible = [=, this] { return layered() && (!needsPicks || currentScene().picksMatch); };
      offerAction(*menus.exports, text, this, possible, [=, this] { exportAs(filter, content); });
    };
    addExport(tr("Model…"), "JSON (*.json)", false,
              [](const ModelScene& scene) { return modelText(scene.velocityModel()); });
    addExport(tr("Residuals…"), "CSV (*.csv)", true, [](const ModelScene& scene) {
      if (!scene.picksMatch) throw Error(tr("The picks have changed. Invert them again first.").toStdString());
      return residualsText(*scene.details, *scene.horizons);
    });
    addExport(tr("Model report…"), "PDF (*.pdf)", false, [this](const ModelScene& scene) {
      return modelReport(scene, qt(document().project().line.name())).toStdString();
    });
  }

 protected:
  void refresh(Changes changes) override {
    if (changes.testFlag(Change::Project)) referenceKey_.reset();
    if (changes & (Change::Horizons | Change::Stacks | Change::Settings)) {
      form_->setDerived(toSettings(resolved(inverter_->options(), document().horizons())));
    }
    if (changes & (Change::Horizons | Change::Settings | Change::Selection)) rules_->showDocument();
    run_->setEnabled(hasPicks());
    panes_->setSelection(document().selection(), document().activeHorizon());
    if (changes & (Change::Line | Change::Stacks | Change::Horizons | Change::Models | Change::Previews)) showModel();
    showState();
  }

  void showEvent(QShowEvent* event) override {
    View::showEvent(event);
    if (outdated_) showModelIfVisible();
  }

 private:
  /// Entries of "Compare with" hold a model's name, or one of these.
  static constexpr int noReference = 0;
  static constexpr int trueReference = 1;

  [[nodiscard]] const Result* layered() const { return layeredResult(document().project()); }

  [[nodiscard]] bool hasPicks() const {
    return std::ranges::any_of(document().horizons(), [](const Horizon& horizon) { return !horizon.picks.empty(); });
  }

  void addComparison() {
    addHeading(tr("Compare with"));
    reference_->setObjectName("referenceModel");
    reference_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    keep_->setObjectName("keepModel");
    keep_->setToolTip(plainTip(tr("Keep a copy of the model that does not follow the picks, and compare with it.")));
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(reference_, 1);
    layout->addWidget(keep_);
    addToPanel(row);
    connect(reference_, &QComboBox::activated, this, [this] {
      referenceKey_ = reference_->currentData();
      showModelIfVisible();
    });
    connect(keep_, &QPushButton::clicked, this, &ModelView::keepCopy);
  }

  void keepCopy() {
    if (!layered()) return;
    const auto active = document().model();
    Result copy = resultOf(tr("%1 (kept)").arg(qt(layered()->name)).toStdString(), *layered()->as<VelocityModel>(),
                           layered()->record.resolved);
    copy.details = inverter_->details();
    document().adopt({copy});
    referenceKey_ = qt(document().project().activeResult("model")->name);
    document().activate(active);
  }

  /// Lists what the active model can be compared with. Until the user chooses, that is an example's true model.
  void listReferences() {
    reference_->clear();
    reference_->addItem(tr("Nothing"), noReference);
    const Result* shown = layered();
    const LengthUnit unit = shown ? shown->as<VelocityModel>()->unit : document().unit();
    const Example* example = document().example();
    if (example && !example->model.layers.empty() && example->model.unit == unit) {
      reference_->addItem(tr("True model"), trueReference);
    }
    for (const Result& other : document().project().results) {
      const auto model = other.as<VelocityModel>();
      if (model && &other != shown && !model->grid && model->unit == unit)
        reference_->addItem(qt(other.name), qt(other.name));
    }
    reference_->setCurrentIndex(std::max(reference_->findData(referenceKey_.value_or(trueReference)), 0));
  }

  [[nodiscard]] std::shared_ptr<const LayeredModel> chosenReference() {
    const QVariant key = reference_->currentData();
    if (key.typeId() == QMetaType::QString) {
      const std::vector<Result> models = document().project().resultsOf("model");
      return layersOf(std::ranges::find(models, key.toString().toStdString(), &Result::name)->as<VelocityModel>());
    }
    if (key != trueReference) return nullptr;
    if (!truth_ || *truth_ != document().example()->model)
      truth_ = std::make_shared<LayeredModel>(document().example()->model);
    return truth_;
  }

  [[nodiscard]] ModelScene currentScene() {
    listReferences();
    const auto partial = steps().working("invert") ? document().preview<VelocityModel>() : nullptr;
    ModelScene scene{.model = layersOf(partial),
                     .referenceName = reference_->currentText(),
                     .reference = chosenReference(),
                     .horizons = std::make_shared<std::vector<Horizon>>(document().horizons())};
    if (const Result* active = layered(); active && !scene.model) {
      scene.name = qt(active->name);
      scene.model = layersOf(active->as<VelocityModel>());
      scene.ground = active->as<VelocityModel>()->ground;
      scene.details = inverter_->details();
      scene.picksMatch = scene.details && !active->record.step.empty() && !document().isStale(*active) &&
                         indexesPicks(*scene.details, document().horizons());
    }
    if (scene.model && scene.reference && scene.reference->unit != scene.model->unit) scene.reference.reset();
    if (scene.model) {
      const auto v0 = scene.details ? scene.details->options.v0 : inverter_->options().v0;
      scene.v0 = v0.value_or(scene.model->velocityAt(scene.model->xRange().centre(), 0));
    }
    return scene;
  }

  void showModelIfVisible() {
    outdated_ = true;
    if (isVisible()) workspace().attempt([this] { showModel(); });
  }

  void showModel() {
    outdated_ = false;
    const ModelScene scene = currentScene();
    panes_->setScene(scene, document().stack());
    keep_->setEnabled(layered() != nullptr);
    QStringList notes = layerNotes(scene);
    if (const auto stack = document().stack(); stack && scene.details && std::abs(scene.v0 / stack->v0 - 1) > 1e-3) {
      notes.prepend(tr("The stack's β and K_NIP refer to a surface velocity of %1, not %2. To give the first layer "
                       "another velocity, leave the surface velocity empty and fix that layer's v0.")
                        .arg(significantText(stack->v0, 6), significantText(scene.v0, 6)));
    }
    if (const auto active = document().project().active<VelocityModel>(); scene.model && active && active->grid) {
      notes.prepend(tr("These are the layers alone. The active model, “%1”, has a grid.")
                        .arg(qt(document().project().activeResult("model")->name)));
    }
    notes_->setText(notes.join("\n\n"));
    if (scene.model) {
      showHint({});
    } else if (hasPicks()) {
      showHint(tr("Press “Invert the picks” to find one layer for each horizon."));
    } else {
      showHint(tr("A model is made from picked horizons. Pick at least one, or import picks from the File menu."),
               "pick");
    }
    showState();
  }

  void showState() {
    const Result* active = layered();
    if (!active || active->record.step != "invert" || jobs().running("invert")) {
      showStale({});
    } else if (!inverter_->complaint().isEmpty()) {
      showStale(tr("This model is from before the last edit of the picks. %1").arg(inverter_->complaint()));
    } else if (document().isStale(*active) && !inverter_->catchingUp()) {
      showStaleness(active);
    } else if (!hasCurrentOptions(document().project(), *active)) {
      showStale(tr("This model has other parameters than the panel. Inverting makes a new one beside it."));
    } else {
      showStale(qt(active->record.shortfall));
    }
  }

  void selectPick(std::optional<PickId> pick, Qt::KeyboardModifiers modifiers) {
    const auto& horizons = document().horizons();
    std::vector<PickId> selection;
    if (modifiers & (Qt::ShiftModifier | Qt::ControlModifier)) selection = document().selection();
    if (pick && pick->horizon < std::ssize(horizons) && pick->pick < std::ssize(horizons[pick->horizon].picks)) {
      if (std::erase(selection, *pick) == 0) selection.push_back(*pick);
      document().setActiveHorizon(pick->horizon);
    }
    document().select(std::move(selection));
  }

  void switchSelected() {
    const std::vector<PickId>& selection = document().selection();
    if (selection.empty()) return;
    std::vector<Horizon> horizons = document().horizons();
    const auto pickOf = [&horizons](PickId id) -> Pick& { return horizons[id.horizon].picks[id.pick]; };
    const bool on = std::ranges::none_of(selection, &Pick::enabled, pickOf);
    for (const PickId id : selection) pickOf(id).enabled = on;
    document().editHorizons(on ? tr("Switch picks on") : tr("Switch picks off"), std::move(horizons));
  }

  void importModel() {
    const QString path = askFileToOpen(this, tr("Import a model"),
                                       tr("Models and velocity grids (*.json *.sgy *.segy *.su *.par);;All files (*)"));
    if (path.isEmpty()) return;
    const bool unitKnown = document().survey() || document().stack();
    jobs().start(
        {"import model", tr("Reading")},
        [path, stations = stationsOf(document().project()),
         unit = unitKnown ? std::optional(document().unit()) : std::nullopt](const JobContext&) {
          return shared(readModelAlong(pathOf(path), stations, unit));
        },
        [this, path](const SharedValue& model) {
          document().import(QFileInfo(path).completeBaseName().toStdString(), model);
          emit workspace().viewRequested(model.as<VelocityModel>() -> grid ? "depth" : "model");
        });
  }

  void exportAs(const QString& filter, const std::function<std::string(const ModelScene&)>& content) {
    const QString path = askFileToSave(this, tr("Export"), filter, qt(layered()->name));
    if (path.isEmpty() || !layered()) return;
    workspace().attempt([&] {
      startExport(workspace(), path,
                  [bytes = content(currentScene())](const ExportTarget& to) { writeFile(to.path, bytes); });
    });
  }

  Inverter* inverter_ = new Inverter(workspace(), this);
  ModelPanes* panes_ = new ModelPanes(displayBar());
  RuleEditor* rules_ = new RuleEditor(workspace());
  QComboBox* reference_ = new QComboBox;
  QPushButton* keep_ = new QPushButton(tr("Keep a copy"));
  ParameterForm* form_ = nullptr;
  QPushButton* run_ = nullptr;
  QLabel* notes_ = nullptr;
  std::optional<QVariant> referenceKey_;
  std::shared_ptr<const LayeredModel> truth_;
  bool outdated_ = false;  ///< the inverter had news while the view was hidden
};

const ViewRegistration<ModelView> modelView(50, "model", [] { return tr("Model"); }, {"section", "pick"}, {"invert"});

}  // namespace
}  // namespace nipwave::gui
