#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

#include "app/gui/field_links.hpp"
#include "app/gui/view.hpp"
#include "app/gui/views/exports.hpp"
#include "app/gui/views/text_table.hpp"
#include "app/gui/views/wells/tie_panes.hpp"
#include "app/gui/views/wells/velocity_pane.hpp"
#include "nipwave/io/results/well_reports_text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/wells/well_files.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/steps/well_ties.hpp"
#include "nipwave/workflow/synthetic_ties.hpp"
#include "nipwave/workflow/wells.hpp"
#include "widgets/display_bar.hpp"
#include "widgets/file_dialogs.hpp"

namespace nipwave::gui {
namespace {

std::vector<TextColumn> mistieColumns(const WellScene& scene) {
  const auto inUnit = [&](const QString& name) { return withUnit(name, Quantity::Length, scene.unit); };
  std::vector<TextColumn> columns{
      {tr("Well")},
      {tr("Top"),
       tr("One that has the name of a horizon. Other rows convert the well's own times to depth in the model.")},
      {inUnit(tr("Depth")), tr("In the well, below the line's datum.")},
      {inUnit(tr("Before")), tr("The model's depth less the well's, before any well had a say.")},
      {inUnit(tr("After")), tr("The same in the active model.")},
      {inUnit("σz"), tr("The standard deviation that the model states there.")},
      {"δ", tr("The apparent Thomsen delta: how far seismic velocities exceed the well's.")}};
  for (const WellReport& well : scene.reports.wells) {
    for (const auto& [marker, depth, before, after, deviation] : well.misties) {
      const QStringList cells{well.blind ? tr("%1 (blind)").arg(qt(well.name)) : qt(well.name),
                              qt(marker),
                              numberText(depth, 0),
                              numberText(before, 1),
                              numberText(after, 1),
                              numberText(deviation, 1),
                              numberText(well.delta, 3)};
      for (int i = 0; i < cells.size(); ++i) columns[i].cells << cells[i];
    }
  }
  return columns;
}

QWidget* sideBySide(std::initializer_list<QWidget*> widgets) {
  auto* row = new QWidget;
  auto* layout = new QHBoxLayout(row);
  layout->setContentsMargins({});
  for (QWidget* widget : widgets) layout->addWidget(widget);
  return row;
}

/// Holds the model against the wells, and ties their synthetic traces to the seismic.
class WellsView : public View {
 public:
  explicit WellsView(Workspace& workspace) : View(workspace) {
    misties_->setObjectName("wellMisties");
    misties_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setContent(splitPanes(Qt::Vertical, {{splitPanes(Qt::Horizontal, {{velocity_, 1}, {tie_, 2}}), 3},
                                         {splitPanes(Qt::Horizontal, {{misties_, 3}, {tie_->waveletPlot(), 1}}), 1}}));
    chooser_->setObjectName("wellChooser");
    chooser_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    displayBar().addControl(chooser_, tr("Well"));
    addReadout(velocity_, [this](QPointF at) {
      return quantityText(at.x(), Quantity::Velocity, document().unit()) + "     z " +
             quantityText(at.y(), Quantity::Length, document().unit());
    });
    addReadout(tie_->seismicPlot(),
               [this](QPointF at) { return quantityText(at.y(), Quantity::Time, document().unit()); });
    fillWellPanel();
    fillTiePanel();
    connect(chooser_, &QComboBox::activated, this, &WellsView::chooseWell);
    connect(tie_, &TiePanes::tried, this, &WellsView::showTie);
    connect(tie_, &TiePanes::chosen, this, &WellsView::setTie);
  }

  void prepare() override {
    catchUp();
    if (!document().project().wells.empty() && document().survey() && !document().model()) steps().runWholeJob();
  }

  void addMenuActions(const Menus& menus) override {
    offerAction(*menus.imports, tr("Well…"), this, [this] { return hasLine(); }, [this] { askForWell(); });
    offerAction(
        *menus.exports, tr("Misties at the wells…"), this, [this] { return !document().project().wells.empty(); },
        [this] {
          startExport(workspace(), askFileToSave(this, tr("Misties at the wells"), "CSV (*.csv)", "wells"),
                      [project = document().project(), unit = document().unit()](const ExportTarget& to) {
                        writeFile(to.path, wellMistiesTable(reportOnWells(project, to.progress), unit));
                      });
        });
  }

 protected:
  void refresh(Changes changes) override {
    if (changes & Change::Project) showScene(nullptr);
    if (!(changes & (Change::Wells | Change::Results | Change::Horizons | Change::Line | Change::Lines))) return;
    listWells();
    const Result* model = document().project().activeResult("model");
    showStale(model ? document().whyStale(*model) : QString(), "judge");
    if (chosen()) {
      showHint({});
      study();
    } else {
      jobs().cancel(sceneJob);
      showScene(nullptr);
      showHint(hasLine() ? tr("Press “Add…” for a well's LAS file, with any tables of checkshots, tops and deviation.")
                         : tr("Open a prestack line from the File menu, or drop one on this window."));
    }
  }

 private:
  static constexpr const char* sceneJob = "well scene";

  [[nodiscard]] bool hasLine() const { return document().survey() || document().stack(); }

  /// Null if there are no wells.
  [[nodiscard]] const ProjectWell* chosen() const {
    const auto found = std::ranges::find(document().project().wells, chosen_, &ProjectWell::name);
    return found == document().project().wells.end() ? nullptr : &*found;
  }

  QPushButton* button(const QString& text, const char* name, void (WellsView::*act)()) {
    auto* made = new QPushButton(text);
    made->setObjectName(name);
    connect(made, &QPushButton::clicked, this, [this, act] { workspace().attempt([&] { (this->*act)(); }); });
    return made;
  }

  void fillWellPanel() {
    addHeading(tr("Well"));
    add_ = button(tr("Add…"), "addWell", &WellsView::askForWell);
    remove_ = button(tr("Remove"), "removeWell", &WellsView::removeWell);
    addToPanel(sideBySide({add_, remove_}));
    place_ = addNote();
    place_->setObjectName("wellPlace");
    blind_->setObjectName("blindWell");
    blind_->setToolTip(
        plainTip(tr("The tomography leaves it out, so its misties show how good the model is away from wells.")));
    addToPanel(blind_);
    connect(blind_, &QCheckBox::clicked, this, [this](bool blind) {
      editWell(tr("Leave a well out or take it in"), [=](ProjectWell& well) { well.blind = blind; });
    });
    addRunButton(tr("Tie the model to the wells"), StepJobs::wholeJobKey, [this] {
      steps().runWholeJob();
    })->setObjectName("tieModel");
  }

  void fillTiePanel() {
    addHeading(tr("Synthetic trace"));
    auto* form = new QFormLayout(tieFields_);
    form->setContentsMargins({});
    const auto addField = [&](const QString& label, const char* name, double most, const QString& unit) {
      auto* field = new QDoubleSpinBox;
      field->setObjectName(name);
      field->setRange(-most, most);
      field->setDecimals(1);
      field->setSuffix(unit);
      field->setKeyboardTracking(false);
      connect(field, &QDoubleSpinBox::valueChanged, this,
              [this] { setTie({shift_->value() / 1000, stretch_->value() / 100, phase_->value()}); });
      form->addRow(label, field);
      return field;
    };
    shift_ = addField(tr("Shift"), "tieShift", 5000, " ms");
    stretch_ = addField(tr("Stretch"), "tieStretch", 100 * mostStretch, " %");
    stretch_->setSingleStep(0.2);
    phase_ = addField(tr("Phase"), "tiePhase", 180, "°");
    phase_->setSingleStep(5);
    phase_->setWrapping(true);
    form->addRow(sideBySide({button(tr("Best fit"), "bestTie", &WellsView::fitTie),
                             button(tr("Reset"), "resetTie", &WellsView::resetTie)}));
    addToPanel(tieFields_);
    addNote()->setText(tr("Drag the synthetic to shift it. Hold Shift to stretch it, or Ctrl to rotate its phase."));
    remarks_ = addNote();
    remarks_->setObjectName("wellRemarks");
  }

  void listWells() {
    const Project& project = document().project();
    if (!chosen() || !isOnOpenLine(project, *chosen())) {
      const auto near =
          std::ranges::find_if(project.wells, [&](const ProjectWell& well) { return isOnOpenLine(project, well); });
      if (!project.wells.empty()) chosen_ = (near == project.wells.end() ? project.wells.front() : *near).name;
    }
    chooser_->clear();
    for (const ProjectWell& well : project.wells) {
      chooser_->addItem(isOnOpenLine(project, well)
                            ? qt(well.name)
                            : tr("%1, on the line %2").arg(qt(well.name), qt(lineOfWell(project, well))));
      if (well.name == chosen_) chooser_->setCurrentIndex(chooser_->count() - 1);
    }
    add_->setEnabled(hasLine());
    for (QWidget* control : std::initializer_list<QWidget*>{remove_, blind_}) control->setEnabled(chosen() != nullptr);
    blind_->setChecked(chosen() && chosen()->blind);
  }

  void chooseWell(int index) {
    const ProjectWell& well = document().project().wells.at(index);
    chosen_ = well.name;
    if (isOnOpenLine(document().project(), well)) return refresh(Change::Wells);
    emit workspace().otherLineRequested(qt(lineOfWell(document().project(), well)));
  }

  void study() {
    const auto failed = [this](const QString& message) {
      showScene(nullptr);
      showHint(message);
    };
    jobs().start(
        {sceneJob, {}, failed},
        [project = document().project(), well = chosen_](const JobContext& job) {
          return std::make_shared<const WellScene>(wellSceneOf(project, well, job.progress));
        },
        [this](const std::shared_ptr<const WellScene>& scene) { showScene(scene); });
  }

  void showScene(const std::shared_ptr<const WellScene>& scene) {
    scene_ = scene;
    velocity_->setScene(scene);
    tie_->setScene(scene);
    for (QWidget* pane : std::initializer_list<QWidget*>{tie_, tie_->waveletPlot()})
      pane->setVisible(!scene || scene->seismic);
    misties_->setColumns(scene ? mistieColumns(*scene) : std::vector<TextColumn>());
    tieFields_->setEnabled(scene && scene->seismic);
    showTie(scene ? scene->tie : Tie());
    remarks_->setText(scene ? withFieldNames(scene->remarks.join("\n\n"), *window()) : QString());
    QStringList sentences;
    for (const WellReport& well : scene ? scene->reports.wells : std::vector<WellReport>()) {
      if (well.name != chosen_) continue;
      // The table has what lies between them.
      const std::vector<std::string> all = sentencesOn(well, scene->unit);
      sentences << qt(all.front());
      if (!std::isnan(well.correlation)) sentences << qt(all.back());
    }
    if (scene && !scene->placed) showHint(tr("No well is near this line. The Map view shows where they are."), "map");
    place_->setText(sentences.join("\n\n"));
  }

  void showTie(const Tie& tie) {
    for (const auto& [field, value] :
         {std::pair(shift_, 1000 * tie.shift), {stretch_, 100 * tie.stretch}, {phase_, tie.phase}}) {
      const QSignalBlocker quiet(field);
      field->setValue(value);
    }
  }

  void editWell(const QString& action, const std::function<void(ProjectWell&)>& change) {
    std::vector<ProjectWell> wells = document().project().wells;
    if (chosen()) change(*std::ranges::find(wells, chosen_, &ProjectWell::name));
    document().editWells(action, std::move(wells));
  }

  void setTie(const Tie& tie) {
    editWell(tr("Tie a well"), [&](ProjectWell& well) { well.tie = tie; });
  }
  void resetTie() {
    editWell(tr("Tie a well"), [](ProjectWell& well) { well.tie.reset(); });
  }

  void fitTie() {
    jobs().start(
        {"best tie", tr("Fitting the synthetic trace")},
        [project = document().project(), scene = scene_](const JobContext&) {
          return trustedTie(project, scene->placed.value());
        },
        [this, well = chosen_](const Tie& tie) {
          if (well == chosen_) setTie(tie);
        });
  }

  void removeWell() {
    std::vector<ProjectWell> wells = document().project().wells;
    std::erase_if(wells, [this](const ProjectWell& well) { return well.name == chosen_; });
    document().editWells(tr("Remove a well"), std::move(wells));
  }

  void askForWell() {
    std::vector<std::filesystem::path> files;
    for (const QString& file : askFilesToOpen(this, tr("All the files of one well"),
                                              tr("Logs and tables (*.las *.LAS *.csv *.tsv *.txt);;All files (*)")))
      files.push_back(pathOf(file));
    if (!files.empty()) readWellAt(files, {});
  }

  void askForX(const std::vector<std::filesystem::path>& files) {
    const std::vector<Station> stations = stationsOf(document().project());
    if (stations.empty()) return;
    bool given = false;
    const Interval line{stations.front().x, stations.back().x};
    const double x = QInputDialog::getDouble(this, tr("Place the well"),
                                             withUnit(tr("Its x on this line"), Quantity::Length, document().unit()),
                                             line.centre(), line.low, line.high, 1, &given);
    if (given) readWellAt(files, x);
  }

  void readWellAt(const std::vector<std::filesystem::path>& files, std::optional<double> x) {
    const auto failed = [=, this](const QString& message) {
      emit workspace().noticed({Notice::Kind::Error, message, {{tr("Give its x…"), [=, this] { askForX(files); }}}});
    };
    const auto work =
        [=, project = document().project()](const JobContext& job) mutable -> std::optional<std::vector<ProjectWell>> {
      if (!x && std::isnan(readWell(files).head.x)) return std::nullopt;
      const auto known = std::ssize(project.wells);
      addWell(project, files, x, job.progress);
      return std::vector(project.wells.begin() + known, project.wells.end());
    };
    jobs().start({"add well", tr("Reading the well"), failed}, work,
                 [=, this](const std::optional<std::vector<ProjectWell>>& added) {
                   if (!added) return askForX(files);
                   if (added->empty()) return workspace().inform(tr("The project has this well already."));
                   std::vector<ProjectWell> wells = document().project().wells;
                   chosen_ = wells.emplace_back(added->front()).name;
                   document().editWells(tr("Add a well"), std::move(wells));
                   emit workspace().viewRequested("wells");
                 });
  }

  WellVelocityPane* velocity_ = new WellVelocityPane;
  TiePanes* tie_ = new TiePanes;
  TextTable* misties_ = new TextTable(2);
  QComboBox* chooser_ = new QComboBox;
  QCheckBox* blind_ = new QCheckBox(tr("Leave out as a blind test"));
  QWidget* tieFields_ = new QWidget;
  QPushButton *add_ = nullptr, *remove_ = nullptr;
  QDoubleSpinBox *shift_ = nullptr, *stretch_ = nullptr, *phase_ = nullptr;
  QLabel *place_ = nullptr, *remarks_ = nullptr;
  std::string chosen_;
  std::shared_ptr<const WellScene> scene_;
};

const ViewRegistration<WellsView> wellsView(62, "wells", [] { return tr("Wells"); }, {}, {"check-wells"});

}  // namespace
}  // namespace nipwave::gui
