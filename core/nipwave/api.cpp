#include "nipwave/api.hpp"

#include <atomic>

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

class MonitorObserver : public Observer {
 public:
  explicit MonitorObserver(const Monitor& monitor) : monitor_(monitor) {}

  void advanced(double fraction) override {
    if (monitor_.progress && !monitor_.progress(fraction)) cancelled_ = true;
  }
  void warned(const std::string& message) override {
    if (monitor_.warning) monitor_.warning(message);
  }
  [[nodiscard]] bool cancelled() const override { return cancelled_; }

 private:
  const Monitor& monitor_;
  std::atomic<bool> cancelled_ = false;
};

const Section* sectionNamed(const StackedLine& line, const std::string& name) {
  static const std::map<std::string, Section AttributeSections::*> attributes{
      {"coherence", &AttributeSections::coherence},
      {"beta", &AttributeSections::beta},
      {"k_nip", &AttributeSections::kNip},
      {"k_n", &AttributeSections::kN},
      {"v_nmo", &AttributeSections::vNmo}};
  if (name == "stack") return &line.stack;
  return attributes.contains(name) && !line.events.empty() ? &(line.events[0].*attributes.at(name)) : nullptr;
}

/// The project after one more step, with these options. Objects are immutable, so each step works on a copy.
Project afterStep(Project project, const std::string& step, const Options& options, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  project.steps[step] = options;
  runTasks(project, tasksFor({step}), Progress(observer));
  const Result* result = project.madeBy(step);
  if (!result->record.shortfall.empty()) observer.warned(result->record.shortfall);
  return project;
}

}  // namespace

struct Line::Content : Project {};
struct Stack::Content : Project {};
struct Picks::Content : Project {};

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
  Project project{.line = {path}, .steps = {{"import", toSettings(import)}}};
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
  Project project{.line = {folder}};
  adopt(project, {resultOf("stack", readStack(folder, {}, Progress(observer)))}, Earlier::Kept);
  return Stack(std::make_shared<Content>(std::move(project)));
}

void Stack::save(const std::filesystem::path& folder) const {
  writeResult(folder, *content_->activeResult("stack"), content_->line.origin());
}

Grid Stack::section(const std::string& name) const {
  const Section* section = sectionNamed(*content_->active<StackedLine>(), name);
  if (!section || section->empty()) throw Error("The stack has no section '" + name + "'.");
  Grid grid{.firstTime = section->vertical().first(),
            .interval = section->vertical().step(),
            .samples = section->sampleCount(),
            .values = {section->values().begin(), section->values().end()}};
  std::ranges::transform(section->stations(), std::back_inserter(grid.x), &Station::x);
  return grid;
}

Picks Stack::track(const std::vector<Seed>& seeds, const Options& options, const Monitor& monitor) const {
  Project project = *content_;
  for (const Seed& seed : seeds) project.seeds.push_back({seed.horizon, seed.x, seed.t0});
  Project tracked = afterStep(std::move(project), "track", options, monitor);
  return Picks(
      std::make_shared<Picks::Content>(Project{.horizons = std::move(tracked.horizons), .unit = tracked.unit}));
}

Picks::Picks(std::shared_ptr<const Content> content) : content_(std::move(content)) {}

Picks Picks::load(const std::filesystem::path& csv, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  PickTable table = readPickTable(csv, {}, Progress(observer));
  return Picks(std::make_shared<Content>(Project{.horizons = std::move(table.horizons), .unit = table.unit}));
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

std::vector<Layer> Model::layers() const {
  std::vector<Layer> layers;
  for (const auto& [law, base, name, sigma] : content_->model->layers) {
    layers.push_back({name, law.v0, law.gradientX, law.gradientZ, base.x(), base.z()});
  }
  return layers;
}

}  // namespace nipwave::api
