#include "app/gui/document.hpp"

#include <QUndoStack>

#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "nipwave/workflow/crossings.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "nipwave/workflow/steps/picks.hpp"
#include "widgets/colour_map.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

bool same(double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); }

bool samePick(const Pick& a, const Pick& b) {
  return a.x == b.x && a.z == b.z && a.t0 == b.t0 && same(a.beta, b.beta) && same(a.kNip, b.kNip) && same(a.kN, b.kN) &&
         same(a.coherence, b.coherence) && same(a.spread, b.spread) && a.branch == b.branch && a.enabled == b.enabled &&
         a.seed == b.seed;
}

bool sameHorizon(const Horizon& a, const Horizon& b) {
  return a.name == b.name && a.colour == b.colour && a.ordered == b.ordered && a.hidden == b.hidden &&
         a.locked == b.locked && same(a.v0, b.v0) && std::ranges::equal(a.picks, b.picks, samePick);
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

/// The first locked horizon whose picks are in none of `after`; null if all are.
const Horizon* alteredLock(const std::vector<Horizon>& before, const std::vector<Horizon>& after) {
  const auto altered = std::ranges::find_if(before, [&](const Horizon& old) {
    const auto keeps = [&](const Horizon& now) { return std::ranges::equal(old.picks, now.picks, samePick); };
    return old.locked && std::ranges::none_of(after, keeps);
  });
  return altered == before.end() ? nullptr : &*altered;
}

/// An edit that is its own inverse.
class SelfInverse : public QUndoCommand {
 public:
  SelfInverse(const QString& action, std::function<void()> flip) : QUndoCommand(action), flip_(std::move(flip)) {}

  void undo() override { flip_(); }
  void redo() override { flip_(); }

 private:
  std::function<void()> flip_;
};

Changes changesOf(const std::string& kind) {
  if (kind == "stack") return Change::Results | Change::Stacks;
  if (kind == "model") return Change::Results | Change::Models;
  return kind == "conditioning" ? Change::Results | Change::Line : Change::Results;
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

template <typename Item>
void Document::exchange(const QString& action, std::vector<Item> Project::* list, std::vector<Item> other,
                        Change change) {
  if (other == project_.*list) return;
  undoStack_->push(new SelfInverse(action, [=, this, other = std::move(other)]() mutable {
    std::swap(project_.*list, other);
    edited(change);
  }));
}

Document::Document() : undoStack_(std::make_unique<QUndoStack>()) { undoStack_->setUndoLimit(2000); }

Document::~Document() = default;

void Document::reset(Project project) {
  savedRevision_ = ++revision_;
  switchTo(std::move(project));
}

void Document::switchTo(Project project) {
  example_ = project.line.example.empty() ? nullptr : std::make_shared<Example>(nipwave::example(project.line.example));
  project_ = std::move(project);
  previews_.clear();
  giveColours(project_.horizons);
  sharedHorizons_.clear();
  for (const Horizon& horizon : horizons()) sharedHorizons_.push_back(std::make_shared<Horizon>(horizon));
  selection_.clear();
  undoStack_->clear();
  emit changed(Change::All);
}

void Document::changeLines(const std::function<void(Project&)>& change) {
  Project after = project_;
  change(after);
  project_ = std::move(after);
  undoStack_->clear();
  edited(Change::Lines | Change::Wells);
}

void Document::updateLine(std::shared_ptr<const Project> line) {
  const auto old = std::ranges::find(project_.otherLines, line->name, &Project::name);
  if (old == project_.otherLines.end()) return;
  *old = std::move(line);
  edited(Change::Lines);
}

void Document::shareSettings(const std::string& step) {
  nipwave::shareSettings(project_, step);
  edited(Change::Lines);
}

void Document::replaceLine(const Project& opened) {
  Project moved = project_;  // the conditioning may refuse the new line
  moved.line = opened.line;
  moved.steps["import"] = opened.settings("import");
  setLine(moved, opened.recorded.value(), opened.line.fingerprint);
  project_ = std::move(moved);
  edited(Change::Line | Change::Settings);
}

LengthUnit Document::unit() const { return unitOf(project_); }

void Document::setSettings(const std::string& step, const Settings& settings) {
  if (settings == project_.settings(step)) return;
  const bool conditioning = step == "conditioning";
  if (conditioning && rawSurvey()) {
    auto flags = fromSettings<ConditioningOptions>(settings);
    flags.flow.clear();  // a flow may have tables to estimate, which is work for its step
    static_cast<void>(conditioned(*rawSurvey(), flags));
  }
  project_.steps[step] = settings;
  edited(conditioning ? Change::Settings | Change::Line : Change::Settings);
}

void Document::adopt(std::vector<Result> results, Earlier earlier) {
  Changes changes;
  for (const Result& result : results) changes |= changesOf(result.kind);
  if (const auto picks = results.front().as<std::vector<Horizon>>()) {
    if (results.front().record.step == "track" && hasOwnPicks(project_)) return;
    editHorizons(qt(stepNamed(results.front().record.step).title()), *picks);
    results.front().value = shared(horizons());  // with their colours
  }
  if (results.front().kind != "conditioning") {
    nipwave::adopt(project_, std::move(results), earlier);
    edited(changes);
    return;
  }
  // The conditioning follows from the line and the parameters, so it is no work that could be lost.
  const std::string before = inputFingerprint(project_, "conditioning");
  nipwave::adopt(project_, std::move(results), earlier);
  emit changed(before == inputFingerprint(project_, "conditioning") ? Change::Results : changes);
}

SharedValue Document::import(std::string name, SharedValue value) {
  Result result = makeResult(std::move(name), value);
  adopt({std::move(result)});
  return value;
}

void Document::replace(const SharedValue& old, Result result) {
  const int index = project_.indexOf(old);
  if (index < 0) return;
  Result& place = project_.results[index];
  result.name = place.name;
  result.active = place.active;
  place = std::move(result);
  edited(changesOf(place.kind));
}

void Document::activate(const SharedValue& value) {
  const int index = project_.indexOf(value);
  if (index < 0 || project_.results[index].active) return;
  project_.activate(index);
  emit changed(changesOf(project_.results[index].kind));
}

void Document::rename(const SharedValue& value, const std::string& name) {
  const int index = project_.indexOf(value);
  if (index < 0) return;
  Result& result = project_.results[index];
  result.name = unusedName(project_.resultsOf(result.kind), name);
  edited(changesOf(result.kind));
}

void Document::remove(const SharedValue& value) {
  const int index = project_.indexOf(value);
  if (index < 0) return;
  const Changes changes = changesOf(project_.results[index].kind);
  project_.remove(index);
  edited(changes);
}

QString Document::whyStale(const Result& result) const { return qt(nipwave::whyStale(project_, result)); }

void Document::setPreview(const QString& job, const SharedValue& soFar) {
  if (soFar) {
    previews_[job] = soFar;
  } else if (previews_.erase(job) == 0) {
    return;
  }
  emit changed(Change::Previews);
}

void Document::editHorizons(const QString& action, std::vector<Horizon> horizons) {
  if (const Horizon* locked = alteredLock(project_.horizons, horizons)) {
    emit objected(gui::tr("%1 is locked. Unlock it to change its picks.").arg(qt(locked->name)));
    return;
  }
  giveColours(horizons);
  SharedHorizons after;
  for (Horizon& horizon : horizons) {
    const auto old = std::ranges::find_if(sharedHorizons_, [&](const auto& one) { return sameHorizon(*one, horizon); });
    after.push_back(old != sharedHorizons_.end() ? *old : std::make_shared<Horizon>(std::move(horizon)));
  }
  if (after != sharedHorizons_) undoStack_->push(new HorizonEdit(action, *this, std::move(after)));
}

void Document::toggle(int horizon, bool Horizon::* flag) {
  if (horizon < 0) return;
  std::vector<Horizon> all = horizons();
  all[horizon].*flag = !(all[horizon].*flag);
  editHorizons(flag == &Horizon::hidden ? gui::tr("Hide or show a horizon") : gui::tr("Lock or unlock a horizon"),
               std::move(all));
}

void Document::editFaults(const QString& action, std::vector<Fault> faults) {
  // Reds and pinks, which no horizon starts with.
  constexpr std::array<std::uint32_t, 3> colours{0xff4d4d, 0xff66d9, 0xffb3a0};
  for (size_t i = 0; i < faults.size(); ++i) {
    if (faults[i].colour == 0) faults[i].colour = colours[i % colours.size()];
  }
  exchange(action, &Project::faults, std::move(faults), Change::Faults);
}

void Document::editWells(const QString& action, std::vector<ProjectWell> wells) {
  exchange(action, &Project::wells, std::move(wells), Change::Wells);
}

void Document::renameHorizon(int index, const std::string& name) {
  std::vector<Horizon> all = horizons();
  const std::string unused = unusedName(all, name);
  undoStack_->beginMacro(gui::tr("Rename horizon"));
  if (std::ranges::count(horizonsOfAllLines(project_), unused, &Horizon::name) == 0)
    renameOnOtherLines(all[index].name, unused, false);
  all[index].name = unused;
  editHorizons({}, std::move(all));
  undoStack_->endMacro();
}

void Document::renameFault(int index, const std::string& name) {
  std::vector<Fault> all = faults();
  const std::string unused = unusedName(all, name);
  undoStack_->beginMacro(gui::tr("Rename a fault"));
  if (std::ranges::count(faultsOfAllLines(project_), unused, &Fault::name) == 0)
    renameOnOtherLines(all[index].name, unused, true);
  all[index].name = unused;
  editFaults({}, std::move(all));
  undoStack_->endMacro();
}

void Document::renameOnOtherLines(const std::string& name, const std::string& newName, bool fault) {
  undoStack_->push(new SelfInverse({}, [this, fault, from = name, to = newName]() mutable {
    nipwave::renameOnOtherLines(project_, from, to, fault);
    std::swap(from, to);
    edited(Change::Lines);
  }));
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

void Document::markSaved(const Project& stored, int revision) {
  for (Result& result : project_.results) {
    if (const int saved = stored.indexOf(result.value); saved >= 0) result.folder = stored.results[saved].folder;
  }
  if (revision == revision_) project_.otherLines = stored.otherLines;
  savedRevision_ = revision;
  emit changed({});
}

void Document::edited(Changes changes) {
  ++revision_;
  emit changed(changes);
}

}  // namespace nipwave::gui
