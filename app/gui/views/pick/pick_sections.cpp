#include "app/gui/views/pick/pick_sections.hpp"

#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/migration/shots/stack_migration.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

PickSections::PickSections(PickDesk& desk, SectionPlot* attribute, LayerChooser* attributeLayer)
    : desk_(desk), attribute_(attribute), attributeLayer_(attributeLayer) {
  for (int i = 0; const char* name : {"pickPlot", "pickTimePlot", "pickDepthPlot"}) {
    SectionPlot* plot = plots_[i++];
    plot->setObjectName(name);
    addWidget(plot);
    desk.showOn(plot, {}, true);
    desk.workspace().landmarks().showOn(plot, [&desk, plot]() -> const PickSpace& { return desk.spaceOf(plot); });
  }
  linkPlots({plots_[Stack], plots_[TimeImage], plots_[DepthImage]}, Qt::Horizontal);
  for (SectionPlot* plot : plots_) {
    connect(plot, &Plot::hovered, this, [this, plot](std::optional<QPointF> at) { linkCursor(plot, at); });
  }
  desk.workspace().liveImage().watch(plots_[DepthImage]);
  chooser_->setObjectName("pickSection");
  chooser_->addItems({tr("Stack"), tr("Time image"), tr("Depth image"), tr("All three")});
  connect(chooser_, &QComboBox::currentIndexChanged, this, [this] {
    desk_.workspace().attempt([this] { refresh({}); });
    setSizes({1000, 1000, 1000});
  });
}

bool PickSections::shows(Shown section) const {
  return chooser_->currentIndex() == section || chooser_->currentIndex() == AllThree;
}

const PickSpace* PickSections::depthSpace() const { return depthImage_ ? &desk_.spaceOf(plots_[DepthImage]) : nullptr; }

void PickSections::refresh(Changes changes) {
  if (changes & Change::Stacks) {
    timeImage_ = depthImage_ = {};
    for (SectionPlot* image : {plots_[TimeImage], plots_[DepthImage]}) image->setSection(nullptr);
    for (LayerChooser* layer : {stackLayer_, attributeLayer_}) layer->setLine(desk_.document().stack());
  }
  if (changes & (Change::Stacks | Change::Models | Change::Settings)) migrationTried_ = false;
  for (const Shown section : {Stack, TimeImage, DepthImage}) {
    plots_[section]->setVisible(shows(section));
    plots_[section]->setAxisVisible(QwtAxis::YRight, chooser_->currentIndex() != AllThree);  // its colour bar
  }
  stackLayer_->setVisible(shows(Stack));
  showTimeImage();
  showDepthImage();
}

void PickSections::showTimeImage() {
  const Project& project = desk_.document().project();
  const SharedTracker tracker = desk_.tracker();
  const bool possible = tracker && (hasMigrationAttributes(tracker->line()) || desk_.document().model());
  // It is quick, so it follows the stack unasked.
  if (shows(TimeImage) && possible && !isUpToDate(project, stepNamed("migrate-time")) &&
      !std::exchange(migrationTried_, true)) {
    desk_.workspace().steps().run("migrate-time");
  }
  const Result* result = tracker ? project.madeBy("migrate-time") : nullptr;
  SectionPlot* plot = plots_[TimeImage];
  plot->setCaption(result || possible ? tr("Time image")
                                      : tr("A time migration needs a stack with CRS attributes, or a model."));
  const SharedValue value = result ? result->value : SharedValue();
  if (std::exchange(timeImage_, value) == value && value) return;
  const auto image = value.as<nipwave::TimeImage>();
  plot->setSection(image ? share(image, image->image.front()) : nullptr);
  desk_.setSpace(plot,
                 image ? timeImageSpace(tracker, plot->section(), share(image, image->velocity.front())) : nullptr);
}

void PickSections::showDepthImage() {
  const SharedTracker tracker = desk_.tracker();
  const Result* result = tracker ? desk_.document().project().activeResult("depth-image") : nullptr;
  SectionPlot* plot = plots_[DepthImage];
  plot->setCaption(result ? tr("Depth image")
                          : tr("There is no depth image yet. Run the whole job, or migrate in the Depth view."));
  LiveImage& live = desk_.workspace().liveImage();
  SharedValue value = result ? result->value : SharedValue();
  if (result && live.previewing()) value = desk_.document().preview<MigratedImage>();
  if (std::exchange(depthImage_, value) == value && value) return;
  const auto migrated = value.as<MigratedImage>();
  live.show(*plot, migrated ? share(migrated, migrated->result.image) : nullptr);
  const bool vertical = result && result->record.step == "convert-depth";
  desk_.setSpace(plot,
                 migrated ? depthImageSpace(tracker, migrated->model, vertical ? nullptr : plot->section()) : nullptr);
}

void PickSections::setFlattened(bool flattened) {
  const SharedTracker tracker = desk_.tracker();
  const Document& document = desk_.document();
  flattened = flattened && tracker && document.activeHorizon() >= 0;
  const auto shifts = flattened ? flatteningShifts(tracker->line().stack, document.horizons()[document.activeHorizon()])
                                : std::vector<double>();
  for (const auto& [plot, layer] : {std::pair(plots_[Stack], stackLayer_), std::pair(attribute_, attributeLayer_)}) {
    desk_.setSpace(plot, flattened ? flattenedSpace(tracker, shifts) : stackSpace());
    layer->setTransform(flattened ? [shifts](const Section& section) { return nipwave::flattened(section, shifts); }
                                  : LayerChooser::Transform());
  }
  plots_[Stack]->setCaption(
      flattened ? tr("Flattened on %1").arg(qt(document.horizons()[document.activeHorizon()].name)) : QString());
}

std::pair<QString, std::string> PickSections::staleness() const {
  const Result* image = shows(DepthImage) ? desk_.document().project().activeResult("depth-image") : nullptr;
  if (!image || desk_.workspace().liveImage().previewing() || !desk_.document().isStale(*image)) return {};
  return {tr("The depth image is out of date. %1").arg(desk_.document().whyStale(*image)), image->record.step};
}

void PickSections::linkCursor(SectionPlot* from, std::optional<QPointF> at) const {
  const SharedTracker tracker = desk_.tracker();
  std::optional<Pick> point =
      at && tracker && chooser_->currentIndex() == AllThree ? desk_.onStack({from, {}, *at}) : std::nullopt;
  if (!point) return;
  const double time = point->t0;
  point = tracker->attributes().pickAt(tracker->line().stack.nearestTrace(point->x),
                                       tracker->line().stack.vertical().range().clamp(time));
  for (SectionPlot* plot : plots_) {
    if (plot == from || !plot->section()) continue;
    const Point place = desk_.spaceOf(plot).placeOf(*point);
    plot->setCrosshair(QPointF(place.x, place.z));
  }
}

}  // namespace nipwave::gui
