#include "app/gui/document.hpp"

#include <QUndoStack>

#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "widgets/colour_map.hpp"

namespace nipwave::gui {
namespace {

bool samePick(const Pick& a, const Pick& b) {
  const auto same = [](double x, double y) { return x == y || (std::isnan(x) && std::isnan(y)); };
  return a.x == b.x && a.t0 == b.t0 && same(a.beta, b.beta) && same(a.kNip, b.kNip) && same(a.kN, b.kN) &&
         same(a.coherence, b.coherence) && same(a.spread, b.spread) && a.branch == b.branch && a.enabled == b.enabled;
}

bool sameHorizon(const Horizon& a, const Horizon& b) {
  return a.name == b.name && a.colour == b.colour && a.ordered == b.ordered &&
         std::ranges::equal(a.picks, b.picks, samePick);
}

void giveColours(std::vector<Horizon>& horizons) {
  const auto colour = [](int index) { return seriesColour(index).rgb() & 0xffffffU; };
  const auto uses = [&](int index) { return std::ranges::count(horizons, colour(index), &Horizon::colour); };
  for (Horizon& horizon : horizons) {
    if (horizon.colour != 0) continue;
    int rarest = 0;
    for (int index = 1; index < std::ssize(horizons); ++index) rarest = uses(index) < uses(rarest) ? index : rarest;
    horizon.colour = colour(rarest);
  }
}

std::optional<Survey> conditionedBy(const std::optional<Survey>& line, const Settings& settings) {
  return line ? std::optional(conditioned(*line, fromSettings<ConditioningOptions>(settings))) : std::nullopt;
}

template <typename Item>
void addActive(std::vector<Item>& items, int& active, Item item) {
  item.name = unusedName(items, item.name);
  items.push_back(std::move(item));
  active = static_cast<int>(items.size()) - 1;
}

template <typename Item>
void removeKeepingActive(std::vector<Item>& items, int& active, int index) {
  items.erase(items.begin() + index);
  if (index < active || active == std::ssize(items)) --active;
}

}  // namespace

class Document::HorizonEdit : public QUndoCommand {
 public:
  HorizonEdit(const QString& action, Document& document, SharedHorizons after)
      : QUndoCommand(action), document_(document), before_(document.sharedHorizons_), after_(std::move(after)) {}

  void undo() override { document_.applyHorizons(before_); }
  void redo() override { document_.applyHorizons(after_); }

 private:
  Document& document_;
  SharedHorizons before_;
  SharedHorizons after_;
};

Document::Document() : undoStack_(std::make_unique<QUndoStack>()) { undoStack_->setUndoLimit(2000); }

Document::~Document() = default;

void Document::reset(Project project, std::optional<Survey> line) {
  auto definition =
      project.line.example.empty() ? nullptr : std::make_shared<Example>(nipwave::example(project.line.example));
  survey_ = conditionedBy(line, project.settings("conditioning"));
  raw_ = std::move(line);
  example_ = std::move(definition);
  project_ = std::move(project);
  giveColours(project_.horizons);
  sharedHorizons_.clear();
  for (const Horizon& horizon : horizons()) sharedHorizons_.push_back(std::make_shared<Horizon>(horizon));
  picksFingerprint_ = picksFingerprint(horizons());
  selection_.clear();
  undoStack_->clear();
  savedRevision_ = ++revision_;
  emit changed(Change::All);
}

void Document::replaceLine(LineReference reference, const Settings& import, Survey line) {
  survey_ = conditionedBy(line, settings("conditioning"));
  raw_ = std::move(line);
  project_.line = std::move(reference);
  project_.steps["import"] = import;
  edited(Change::Line | Change::Settings);
}

LengthUnit Document::unit() const {
  if (raw_) return raw_->unit();
  return stack() ? stack()->stack.unit() : LengthUnit::Metre;
}

void Document::setSettings(const std::string& step, const Settings& settings) {
  if (settings == project_.settings(step)) return;
  const bool conditioning = step == "conditioning";
  if (conditioning) survey_ = conditionedBy(raw_, settings);
  project_.steps[step] = settings;
  edited(conditioning ? Change::Settings | Change::Line : Change::Settings);
}

std::shared_ptr<const StackedLine> Document::stack() const {
  return project_.activeStack < 0 ? nullptr : project_.stacks[project_.activeStack].line;
}

void Document::addStack(ProjectStack stack) {
  addActive(project_.stacks, project_.activeStack, std::move(stack));
  edited(Change::Stacks);
}

void Document::setActiveStack(int index) {
  if (std::exchange(project_.activeStack, index) != index) emit changed(Change::Stacks);
}

void Document::renameStack(int index, const std::string& name) {
  project_.stacks[index].name = unusedName(project_.stacks, name);
  edited(Change::Stacks);
}

void Document::removeStack(int index) {
  removeKeepingActive(project_.stacks, project_.activeStack, index);
  edited(Change::Stacks);
}

bool Document::isStale(const ProjectStack& stack) const {
  return !stack.input.empty() && stack.input != lineFingerprint(project_);
}

void Document::editHorizons(const QString& action, std::vector<Horizon> horizons) {
  giveColours(horizons);
  SharedHorizons after;
  for (Horizon& horizon : horizons) {
    const auto old = std::ranges::find_if(sharedHorizons_, [&](const auto& one) { return sameHorizon(*one, horizon); });
    after.push_back(old != sharedHorizons_.end() ? *old : std::make_shared<Horizon>(std::move(horizon)));
  }
  if (after != sharedHorizons_) undoStack_->push(new HorizonEdit(action, *this, std::move(after)));
}

void Document::applyHorizons(const SharedHorizons& horizons) {
  const auto size = [](const auto& horizon) { return horizon->picks.size(); };
  if (!std::ranges::equal(horizons, sharedHorizons_, {}, size, size)) selection_.clear();
  const int count = static_cast<int>(horizons.size());
  const int old = project_.activeHorizon;
  const auto still = old < 0 ? horizons.end() : std::ranges::find(horizons, sharedHorizons_[old]);
  project_.activeHorizon =
      still != horizons.end() ? static_cast<int>(still - horizons.begin()) : std::min(std::max(old, 0), count - 1);
  sharedHorizons_ = horizons;
  project_.horizons.clear();
  for (const auto& horizon : horizons) project_.horizons.push_back(*horizon);
  picksFingerprint_ = picksFingerprint(project_.horizons);
  edited(Change::Horizons | Change::Selection);
}

void Document::setActiveHorizon(int index) {
  if (index < 0 || index >= std::ssize(horizons())) return;
  if (std::exchange(project_.activeHorizon, index) != index) emit changed(Change::Selection);
}

void Document::select(std::vector<PickId> picks) {
  std::erase_if(picks, [this](PickId id) {
    return id.horizon < 0 || id.horizon >= std::ssize(horizons()) || id.pick < 0 ||
           id.pick >= std::ssize(horizons()[id.horizon].picks);
  });
  if (picks == selection_) return;
  selection_ = std::move(picks);
  emit changed(Change::Selection);
}

const ProjectModel* Document::model() const {
  return project_.activeModel < 0 ? nullptr : &project_.models[project_.activeModel];
}

void Document::addModel(ProjectModel model) {
  addActive(project_.models, project_.activeModel, std::move(model));
  edited(Change::Models);
}

void Document::replaceModel(int index, ProjectModel model) {
  model.name = project_.models.at(index).name;
  project_.models[index] = std::move(model);
  edited(Change::Models);
}

void Document::setActiveModel(int index) {
  if (std::exchange(project_.activeModel, index) != index) emit changed(Change::Models);
}

void Document::renameModel(int index, const std::string& name) {
  project_.models[index].name = unusedName(project_.models, name);
  edited(Change::Models);
}

void Document::removeModel(int index) {
  removeKeepingActive(project_.models, project_.activeModel, index);
  edited(Change::Models);
}

bool Document::isStale(const ProjectModel& model) const {
  return !model.input.empty() && model.input != picksFingerprint_;
}

void Document::markSaved(const Project& stored, int revision) {
  for (ProjectStack& stack : project_.stacks) {
    const auto saved = std::ranges::find(stored.stacks, stack.line, &ProjectStack::line);
    if (saved != stored.stacks.end()) stack.folder = saved->folder;
  }
  savedRevision_ = revision;
  emit changed({});
}

void Document::edited(Changes changes) {
  ++revision_;
  emit changed(changes);
}

}  // namespace nipwave::gui
