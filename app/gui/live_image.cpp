#include "app/gui/live_image.hpp"

#include <QCheckBox>

#include "nipwave/base/text.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/workflow/quick_look.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "nipwave/workflow/steps/tomography.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

constexpr const char* roughJob = "rough image";
constexpr const char* fullJob = "live image";

Interval spanOf(const Section& image) { return {image.x(0), image.stations().back().x}; }

}  // namespace

LiveImage::LiveImage(Document& document, Jobs& jobs, StepJobs& steps)
    : document_(document), jobs_(jobs), steps_(steps) {
  panning_.setInterval(150);
  for (QTimer* timer : {&delay_, &panning_}) {
    timer->setSingleShot(true);
    connect(timer, &QTimer::timeout, this, &LiveImage::follow);
  }
  connect(&jobs, &Jobs::changed, this, [this] { delay_.start(0); });
  connect(&document, &Document::changed, this, [this](Changes changes) {
    if (changes != Change::Previews) delay_.start(0);
  });
}

void LiveImage::watch(SectionPlot* plot) {
  std::erase(plots_, nullptr);
  plots_.emplace_back(plot);
  connect(plot, &Plot::rangesChanged, this, [this] {
    if (on_) panning_.start();
  });
}

void LiveImage::show(SectionPlot& plot, std::shared_ptr<const Section> image) const {
  const auto whole = document_.project().active<MigratedImage>();
  SectionStyle style;
  if (previewing_ && whole) style.extent = spanOf(whole->result.image);
  plot.setSection(std::move(image), style);
}

QWidget* LiveImage::makeSwitch() {
  auto* box = new QCheckBox(tr("Follow my edits"));
  box->setObjectName("liveImage");
  box->setChecked(on_);
  box->setToolTip(
      plainTip(tr("Redraws the depth image after each change of the picks or the velocity: from the stack at once, "
                  "then from the line.")));
  connect(this, &LiveImage::switched, box, &QCheckBox::setChecked);
  connect(box, &QCheckBox::toggled, this, [this](bool on) {
    if (std::exchange(on_, on) == on) return;
    firstFor_ = roughFor_ = modelFor_ = fullFor_ = "";
    emit switched(on);
    follow();
  });
  return box;
}

bool LiveImage::following() const { return on_ && document_.project().activeResult("depth-image"); }

Interval LiveImage::visibleWithin(Interval whole) const {
  for (const QPointer<SectionPlot>& plot : plots_) {
    if (!plot || !plot->isVisible()) continue;
    const Interval range = plot->range(Qt::Horizontal);
    const Interval seen{whole.clamp(range.low), whole.clamp(range.high)};
    if (seen.length() > 0) return seen;
  }
  return whole;
}

void LiveImage::follow() {
  const Project& project = document_.project();
  const Result* image =
      on_ && document_.model() && !jobs_.running(StepJobs::wholeJobKey) ? project.activeResult("depth-image") : nullptr;
  if (on_ && document_.model() && !project.activeResult("depth-image") && jobs_.idle()) return startFirst();
  const bool lagging = image && modelLagsEdits(project);
  if (!image || !findStep(image->record.step) || !(lagging || document_.isStale(*image))) {
    jobs_.cancel(roughJob);
    if (!image) jobs_.cancel(fullJob);
    roughFor_ = modelFor_ = fullFor_ = "";
    return setPreview({});
  }
  const Interval whole = spanOf(image->as<MigratedImage>()->result.image), visible = visibleWithin(whole);
  const std::string edits =
      inputFingerprint(project, "picks") + inputFingerprint(project, "faults") + project.settings(steeringKey)["text"];
  const std::string view = roundedText(visible.low) + ':' + roundedText(visible.high);
  const std::string state = edits + inputFingerprint(project, "model") + view;
  if (std::exchange(roughFor_, state) != state && image->record.step != "convert-depth") {
    if (!lagging || modelFor_ != edits) jobs_.cancel(fullJob);
    return startRough(visible);
  }
  if (jobs_.running(roughJob)) return;
  if (lagging) {
    if (std::exchange(modelFor_, edits) != edits)
      steps_.refresh(project.activeResult("model")->record.step,
                     {.job = {fullJob, tr("Starting")}, .previewed = false});
  } else if (!jobs_.running(fullJob) && std::exchange(fullFor_, state) != state) {
    startFull(visible, whole);
  }
}

void LiveImage::startFirst() {
  const std::string model = inputFingerprint(document_.project(), "model");
  if (std::exchange(firstFor_, model) == model || !(document_.survey() || document_.stack())) return;
  steps_.refresh(document_.survey() ? "judge" : "migrate-stack");
}

void LiveImage::startRough(Interval visible) {
  // What cannot be guessed is left to the steps, which say why.
  jobs_.start(
      {roughJob, {}, [](const QString&) {}},
      [visible, project = document_.project()](const JobContext& job) {
        return roughImage(project, visible, job.progress);
      },
      [this](const std::shared_ptr<const MigratedImage>& rough) { setPreview(rough); });
}

void LiveImage::startFull(Interval visible, Interval whole) {
  const Project& project = document_.project();
  const std::string& step = project.activeResult("depth-image")->record.step;
  const Job job{fullJob, qt(stepNamed(step).activity())};
  if (2 * visible.length() > whole.length() || !canRemigrate(project))
    return steps_.refresh(step == "migrate-depth" ? "judge" : step, {.job = job, .previewed = false});
  jobs_.start(
      job, [visible, project](const JobContext& context) { return visibleImage(project, visible, context.progress); },
      [this](const std::shared_ptr<const MigratedImage>& part) { setPreview(part); });
}

void LiveImage::setPreview(const SharedValue& image) {
  previewing_ = static_cast<bool>(image);
  document_.setPreview(roughJob, image);
}

}  // namespace nipwave::gui
