#include "app/gui/views/model/inverter.hpp"

#include "nipwave/inversion/invert.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

constexpr const char* followKey = "invert again";

/// The work of a job that inverts the picks as they are now.
auto inversionOf(const Document& document, const Settings& settings,
                 std::function<void(std::shared_ptr<const LayeredModel>)> showPartial = {}) {
  return [horizons = document.horizons(), unit = document.unit(), settings,
          showPartial = std::move(showPartial)](const JobContext& job) {
    auto options = fromSettings<InversionOptions>(settings);
    options.unit = unit;
    const auto details =
        std::make_shared<Inversion>(invert(horizons, options, job.progress, [&](const LayeredModel& soFar) {
          if (showPartial) job.post([showPartial, copy = std::make_shared<LayeredModel>(soFar)] { showPartial(copy); });
        }));
    const std::string law = lawKinds()[static_cast<int>(options.velocity)].key;
    return ProjectModel{law + ", " + toSettings(options)["method"],
                        {details, &details->model},
                        picksFingerprint(horizons),
                        settings,
                        details};
  };
}

int indexOfModel(const Project& project, const std::shared_ptr<const LayeredModel>& model) {
  const auto found = std::ranges::find(project.models, model, &ProjectModel::model);
  return found == project.models.end() ? -1 : static_cast<int>(found - project.models.begin());
}

}  // namespace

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
  connect(&workspace.jobs(), &Jobs::changed, this, [this] {
    if (partial_ && !workspace_.jobs().running("invert")) {
      partial_.reset();
      emit changed();
    }
  });
}

InversionOptions Inverter::options() const {
  const Document& document = workspace_.document();
  auto options = document.options<InversionOptions>("invert");
  if (!options.v0 && document.stack() && document.stack()->v0 > 0) options.v0 = document.stack()->v0;
  return options;
}

void Inverter::run() {
  const Document& document = workspace_.document();
  const Settings settings = toSettings(options());
  const ProjectModel* active = document.model();
  const bool renews = active && !active->input.empty() && active->settings == settings;
  const auto showPartial = [this](std::shared_ptr<const LayeredModel> soFar) {
    partial_ = std::move(soFar);
    emit changed();
  };
  workspace_.jobs().cancel(followKey);
  workspace_.jobs().start({"invert", tr("Inverting")}, inversionOf(document, settings, showPartial),
                          [this, old = renews ? active->model : nullptr](ProjectModel result) {
                            partial_.reset();
                            if (!result.details->failure.empty()) workspace_.warn(qt(result.details->failure));
                            store(old, std::move(result));
                            follow();  // the picks may have changed meanwhile
                          });
}

void Inverter::store(const std::shared_ptr<const LayeredModel>& old, ProjectModel result) {
  Document& document = workspace_.document();
  if (const int index = indexOfModel(document.project(), old); index >= 0) {
    document.replaceModel(index, std::move(result));
  } else {
    document.addModel(std::move(result));
  }
}

void Inverter::setFollowing(bool following) {
  following_ = following;
  follow();
}

bool Inverter::catchingUp() const { return workspace_.jobs().running(followKey); }

void Inverter::follow() {
  const Document& document = workspace_.document();
  const ProjectModel* active = document.model();
  workspace_.jobs().cancel(followKey);
  if (!following_ || !active || active->input.empty() || workspace_.jobs().running("invert")) return;
  const auto& known = active->details || recoveredFor_ != active->model ? active->details : recovered_;
  if (!document.isStale(*active) && (!known || indexesPicks(*known, document.horizons()))) return;
  const auto complain = [this](const QString& message) {
    complaint_ = message;
    emit changed();
  };
  workspace_.jobs().start({.key = followKey, .onError = complain}, inversionOf(document, active->settings),
                          [this, old = active->model](ProjectModel result) {
                            if (indexOfModel(workspace_.document().project(), old) >= 0) store(old, std::move(result));
                          });
}

std::shared_ptr<const Inversion> Inverter::details() {
  const Document& document = workspace_.document();
  const ProjectModel* active = document.model();
  if (!active || active->details) return active ? active->details : nullptr;
  if (recoveredFor_ == active->model) return recovered_;
  if (active->input.empty() || document.isStale(*active)) return nullptr;
  recoveredFor_ = active->model;
  recovered_.reset();
  // The saved model stays as it is. Should this release no longer arrive at it, it is shown without details.
  workspace_.jobs().start({.key = "invert details", .onError = [](const QString&) {}},
                          inversionOf(document, active->settings), [this](const ProjectModel& result) {
                            if (result.model->layerCount() != recoveredFor_->layerCount()) return;
                            recovered_ = result.details;
                            emit changed();
                          });
  return nullptr;
}

}  // namespace nipwave::gui
