#include "nipwave/api.hpp"

#include <atomic>

#include "nipwave/base/error.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/crs/stack.hpp"
#include "nipwave/horizons/proposals.hpp"
#include "nipwave/inversion/invert.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/tables/pick_table.hpp"
#include "nipwave/io/traces/survey_reader.hpp"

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

}  // namespace

struct Line::Content {
  Survey survey;
  std::filesystem::path path;
};

struct Stack::Content {
  StackedLine line;
  std::filesystem::path input;
};

struct Picks::Content {
  PickTable table;
  double v0 = absent;
};

struct Model::Content {
  LayeredModel model;
};

Line::Line(std::shared_ptr<const Content> content) : content_(std::move(content)) {}

Line Line::open(const std::filesystem::path& path, const Options& options, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  ImportOptions import;
  ConditioningOptions conditioning;
  Parameters all = parametersOf(import);
  std::ranges::move(parametersOf(conditioning), std::back_inserter(all));
  assign(all, options);
  return Line(std::make_shared<Content>(conditioned(openSurvey(path, import, Progress(observer)), conditioning), path));
}

Stack Line::stack(const Options& options, const Monitor& monitor) const {
  MonitorObserver observer(monitor);
  StackedLine line = crsStack(content_->survey, fromSettings<CrsOptions>(options), Progress(observer));
  return Stack(std::make_shared<Stack::Content>(std::move(line), content_->path));
}

Stack::Stack(std::shared_ptr<const Content> content) : content_(std::move(content)) {}

Stack Stack::load(const std::filesystem::path& folder, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  return Stack(std::make_shared<Content>(readStack(folder, {}, Progress(observer)), folder));
}

void Stack::save(const std::filesystem::path& folder) const { writeStack(folder, content_->line, content_->input); }

Grid Stack::section(const std::string& name) const {
  const Section* section = sectionNamed(content_->line, name);
  if (!section || section->empty()) throw Error("The stack has no section '" + name + "'.");
  Grid grid{.firstTime = section->vertical().first(),
            .interval = section->vertical().step(),
            .samples = section->sampleCount(),
            .values = {section->values().begin(), section->values().end()}};
  std::ranges::transform(section->stations(), std::back_inserter(grid.x), &Station::x);
  return grid;
}

Picks Stack::track(const std::vector<Seed>& seeds, const Options& options, const Monitor& monitor) const {
  MonitorObserver observer(monitor);
  const StackedLine& line = content_->line;
  const auto tracking = fromSettings<TrackingOptions>(options);
  std::vector<nipwave::Seed> clicks;
  clicks.reserve(seeds.size());
  for (const Seed& seed : seeds) clicks.push_back({seed.horizon, seed.x, seed.t0});
  auto horizons = clicks.empty() ? proposeHorizons(Tracker(line, tracking), {}, {}, Progress(observer))
                                 : trackSeeds(line, clicks, tracking, Progress(observer));
  return Picks(std::make_shared<Picks::Content>(PickTable{std::move(horizons), line.stack.unit()}, line.v0));
}

Picks::Picks(std::shared_ptr<const Content> content) : content_(std::move(content)) {}

Picks Picks::load(const std::filesystem::path& csv, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  return Picks(std::make_shared<Content>(readPickTable(csv, {}, Progress(observer))));
}

void Picks::save(const std::filesystem::path& csv) const {
  writePicks(csv, content_->table.horizons, content_->table.unit);
}

Model Picks::invert(const Options& options, const Monitor& monitor) const {
  MonitorObserver observer(monitor);
  auto chosen = fromSettings<InversionOptions>(options);
  if (!chosen.v0 && std::isnan(content_->v0))
    throw Error("Give the option v0: the velocity that the stack was made with.");
  chosen.v0 = chosen.v0.value_or(content_->v0);
  chosen.unit = content_->table.unit.value_or(LengthUnit::Metre);
  Inversion inversion = nipwave::invert(content_->table.horizons, chosen, Progress(observer));
  if (!inversion.failure.empty()) observer.warned(inversion.failure);
  return Model(std::make_shared<Model::Content>(std::move(inversion.model)));
}

Model::Model(std::shared_ptr<const Content> content) : content_(std::move(content)) {}

void Model::save(const std::filesystem::path& json) const { writeModel(json, content_->model); }

std::vector<Layer> Model::layers() const {
  std::vector<Layer> layers;
  for (const auto& [law, base, name, sigma] : content_->model.layers) {
    layers.push_back({name, law.v0, law.gradientX, law.gradientZ, base.x(), base.z()});
  }
  return layers;
}

}  // namespace nipwave::api
