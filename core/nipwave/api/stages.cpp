#include "nipwave/api/monitor_observer.hpp"
#include "nipwave/api/sections.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/tables/pick_table.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/sequence.hpp"
#include "nipwave/workflow/steps/picks.hpp"

namespace nipwave::api {
namespace {

/// The project after one more step, with these options. Objects are immutable, so each step works on a copy.
nipwave::Project afterStep(nipwave::Project project, const std::string& step, const Options& options,
                           const Monitor& monitor) {
  MonitorObserver observer(monitor);
  project.steps[step] = options;
  runTasks(project, tasksFor({step}), Progress(observer));
  const Result* result = project.madeBy(step);
  if (!result->record.shortfall.empty()) observer.warned(result->record.shortfall);
  return project;
}

}  // namespace

struct Line::Content : nipwave::Project {};
struct Stack::Content : nipwave::Project {};
struct Picks::Content : nipwave::Project {};

struct Model::Content {
  std::shared_ptr<const VelocityModel> model;
};

Line::Line(std::shared_ptr<const Content> content) : content_(std::move(content)) {}

Line Line::open(const std::filesystem::path& path, const Options& options, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  ImportOptions import;
  ConditioningOptions conditioning;
  Parameters all = parametersOf(import);
  std::ranges::move(parametersOf(conditioning), std::back_inserter(all));
  assign(all, options);
  nipwave::Project project{.line = {path}, .steps = {{"import", toSettings(import)}}};
  setLine(project, readLine(project, Progress(observer)), {});
  return Line(
      std::make_shared<Content>(afterStep(std::move(project), "conditioning", toSettings(conditioning), monitor)));
}

Stack Line::stack(const Options& options, const Monitor& monitor) const {
  return Stack(std::make_shared<Stack::Content>(afterStep(*content_, "stack", options, monitor)));
}

Stack::Stack(std::shared_ptr<const Content> content) : content_(std::move(content)) {}

Stack Stack::load(const std::filesystem::path& folder, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  nipwave::Project project{.line = {folder}};
  adopt(project, {resultOf("stack", readStack(folder, {}, Progress(observer)))}, Earlier::Kept);
  return Stack(std::make_shared<Content>(std::move(project)));
}

void Stack::save(const std::filesystem::path& folder) const {
  writeResult(folder, *content_->activeResult("stack"), content_->line.origin());
}

Grid Stack::section(const std::string& name) const {
  const Section* section = stackSection(*content_->active<StackedLine>(), name);
  if (!section || section->empty()) throw Error("The stack has no section '" + name + "'.");
  Grid grid{.firstTime = section->vertical().first(),
            .interval = section->vertical().step(),
            .samples = section->sampleCount(),
            .values = {section->values().begin(), section->values().end()}};
  std::ranges::transform(section->stations(), std::back_inserter(grid.x), &Station::x);
  return grid;
}

Picks Stack::track(const std::vector<Seed>& seeds, const Options& options, const Monitor& monitor) const {
  nipwave::Project project = *content_;
  for (const Seed& seed : seeds) project.seeds.push_back({seed.horizon, seed.x, seed.t0});
  nipwave::Project tracked = afterStep(std::move(project), "track", options, monitor);
  return Picks(std::make_shared<Picks::Content>(
      nipwave::Project{.horizons = std::move(tracked.horizons), .unit = tracked.unit}));
}

Model Stack::tomography(const Options& options, const Monitor& monitor) const {
  return Model(
      std::make_shared<Model::Content>(afterStep(*content_, "tomography", options, monitor).active<VelocityModel>()));
}

Picks::Picks(std::shared_ptr<const Content> content) : content_(std::move(content)) {}

Picks Picks::load(const std::filesystem::path& csv, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  PickTable table = readPickTable(csv, {}, Progress(observer));
  return Picks(std::make_shared<Content>(nipwave::Project{.horizons = std::move(table.horizons), .unit = table.unit}));
}

void Picks::save(const std::filesystem::path& csv) const { writeProjectPicks(csv, *content_); }

Model Picks::invert(const Options& options, const Monitor& monitor) const {
  if (!options.contains("v0") && std::isnan(surfaceVelocityOfPicks(*content_)))
    throw Error("Give the option v0: the velocity that the stack was made with.");
  return Model(
      std::make_shared<Model::Content>(afterStep(*content_, "invert", options, monitor).active<VelocityModel>()));
}

Model::Model(std::shared_ptr<const Content> content) : content_(std::move(content)) {}

void Model::save(const std::filesystem::path& json) const { writeModel(json, *content_->model); }

double Model::velocityAt(double x, double z) const { return content_->model->velocityAt(x, z); }

std::vector<Layer> Model::layers() const { return layersOf(*content_->model); }

}  // namespace nipwave::api
