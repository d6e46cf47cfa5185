#include "app/gui/views/model/inverter.hpp"

#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

constexpr const char* followKey = "invert again";

/// Null unless that model was inverted from the picks.
const Result* invertedResult(const Document& document) {
  const Result* result = layeredResult(document.project());
  return result && result->record.step == "invert" ? result : nullptr;
}

}  // namespace

const Result* layeredResult(const Project& project) {
  const Result* active = project.activeResult("model");
  const Result* inverted = project.madeBy("invert");
  if (!active || active->as<VelocityModel>()->grid) return inverted;
  // Layers that the tomography has kept are a copy, without the inversion's residuals.
  return active->record.step == "tomography" && inverted ? inverted : active;
}

bool indexesPicks(const Inversion& inversion, const std::vector<Horizon>& horizons) {
  return std::ranges::equal(inversion.layers, inversion.model.layers, [&](const LayerFit& fit, const Layer& layer) {
    return fit.horizon < std::ssize(horizons) && horizons[fit.horizon].name == layer.name &&
           std::ranges::equal(fit.picks, horizons[fit.horizon].picks, {}, &PickFit::x, &Pick::x);
  });
}

Inverter::Inverter(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {
  connect(&workspace.document(), &Document::changed, this, [this](Changes changes) {
    if (changes & (Change::Models | Change::Horizons)) complaint_.clear();
    if (changes.testFlag(Change::Horizons) && !changes.testFlag(Change::Project)) follow();
  });
}

InversionOptions Inverter::options() const {
  return fromSettings<InversionOptions>(stepNamed("invert").options(workspace_.document().project()));
}

void Inverter::run() {
  const auto keep = [this](std::vector<Result> results) {
    workspace_.document().adopt(std::move(results), Earlier::Replaced);
    follow();  // the picks may have changed meanwhile
  };
  workspace_.jobs().cancel(followKey);
  workspace_.steps().run("invert", {.keep = keep});
}

void Inverter::setFollowing(bool following) {
  following_ = following;
  follow();
}

bool Inverter::catchingUp() const { return workspace_.jobs().running(followKey); }

void Inverter::follow() {
  Document& document = workspace_.document();
  const Result* model = invertedResult(document);
  workspace_.jobs().cancel(followKey);
  // The whole job inverts the picks that it makes by itself.
  const bool busy = workspace_.steps().working("invert") || workspace_.jobs().running(StepJobs::wholeJobKey);
  if (!following_ || !model || busy || workspace_.liveImage().following()) return;
  const auto known = model->details || recoveredFor_ != model->value ? model->details.as<Inversion>() : recovered_;
  if (!document.isStale(*model) && (!known || indexesPicks(*known, document.horizons()))) return;
  const auto complain = [this](const QString& message) {
    complaint_ = message;
    emit changed();
  };
  const auto keep = [&document, old = model->value](const std::vector<Result>& results) {
    document.replace(old, results.front());
  };
  workspace_.steps().run("invert", {{.key = followKey, .onError = complain}, model->record.options, keep, false});
}

std::shared_ptr<const Inversion> Inverter::details() {
  const Document& document = workspace_.document();
  const Result* model = layeredResult(document.project());
  if (!model || model->details) return model ? model->details.as<Inversion>() : nullptr;
  if (recoveredFor_ == model->value) return recovered_;
  if (!invertedResult(document) || document.isStale(*model)) return nullptr;
  recoveredFor_ = model->value;
  recovered_.reset();
  // The saved model stays as it is. Should this release no longer arrive at it, it is shown without details.
  const auto keep = [this](const std::vector<Result>& results) {
    if (results.front().as<VelocityModel>()->layerCount() != recoveredFor_.as<VelocityModel>()->layerCount()) return;
    recovered_ = results.front().details.as<Inversion>();
    emit changed();
  };
  workspace_.steps().run(
      "invert", {{.key = "invert details", .onError = [](const QString&) {}}, model->record.options, keep, false});
  return nullptr;
}

}  // namespace nipwave::gui
