#pragma once

#include <QObject>
#include <optional>

#include "nipwave/model/velocity_model.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/workflow/sequence.hpp"

class QUndoStack;

namespace nipwave {
struct Example;
}

namespace nipwave::gui {

enum class Change {
  Line = 1,        ///< another line, or another import or conditioning of it
  Settings = 2,    ///< any step's parameters
  Stacks = 4,      ///< the list, or which is active
  Horizons = 8,    ///< the picks, names and colours
  Models = 16,     ///< the list, or which is active
  Selection = 32,  ///< the active horizon or the selected picks
  Project = 64,    ///< another project, or another of its lines: drop whatever was kept from the last
  Results = 128,   ///< those of any kind, stacks and models too
  Previews = 256,  ///< what a running step has so far
  Faults = 512,
  Wells = 1024,
  Lines = 2048,  ///< the other lines, or the work on them
  All = 4095
};
Q_DECLARE_FLAGS(Changes, Change)

/// The open project, and the only way to change it. It lives on the window's thread.
class Document : public QObject {
  Q_OBJECT

 public:
  Document();
  ~Document() override;

  [[nodiscard]] const Project& project() const { return project_; }
  /// Starts afresh. The project's line is open, if it could be opened.
  void reset(Project project);
  /// The same project, open at another of its lines.
  void switchTo(Project project);
  /// Adds, removes or renames lines. It cannot be undone, and nor can what was done before it.
  void changeLines(const std::function<void(Project&)>& change);
  /// Takes the work that has been done on a line that is not the open one.
  void updateLine(std::shared_ptr<const Project> line);
  /// Gives every line the open one's parameters for a step.
  void shareSettings(const std::string& step);
  /// The same work on the line of `opened`: one that has been found again, or imported with other settings.
  void replaceLine(const Project& opened);

  /// Conditioned; null without a line.
  [[nodiscard]] const Survey* survey() const { return project_.traces ? &*project_.traces : nullptr; }
  [[nodiscard]] const Survey* rawSurvey() const { return project_.recorded ? &*project_.recorded : nullptr; }
  /// Null unless the line is a built-in example.
  [[nodiscard]] const Example* example() const { return example_.get(); }
  [[nodiscard]] LengthUnit unit() const;

  [[nodiscard]] Settings settings(const std::string& step) const { return project_.settings(step); }
  template <typename Options>
  [[nodiscard]] Options options(const std::string& step) const {
    return fromSettings<Options>(settings(step));
  }
  /// Throws Error, and changes nothing, for conditioning that the line does not allow. The conditioned line follows
  /// when its step has run, which it does by itself.
  void setSettings(const std::string& step, const Settings& settings);

  /// The active ones; null if there is none.
  [[nodiscard]] std::shared_ptr<const StackedLine> stack() const { return project_.active<StackedLine>(); }
  [[nodiscard]] std::shared_ptr<const VelocityModel> model() const { return project_.active<VelocityModel>(); }

  // A result is named by its value. One that is gone is ignored.
  /// Makes a step's results the active ones. Its picks do not replace any that the user has made meanwhile.
  void adopt(std::vector<Result> results, Earlier earlier = Earlier::Kept);
  /// Adds something that no step has made, as the active one of its kind, and returns it.
  SharedValue import(std::string name, SharedValue value);
  /// Keeps the old one's name, and whether it is active.
  void replace(const SharedValue& old, Result result);
  void activate(const SharedValue& value);
  void rename(const SharedValue& value, const std::string& name);
  void remove(const SharedValue& value);
  /// A sentence on what has changed since the result was made; empty if nothing has.
  [[nodiscard]] QString whyStale(const Result& result) const;
  [[nodiscard]] bool isStale(const Result& result) const { return !whyStale(result).isEmpty(); }

  /// What a running step has so far of a result of this type; null if none has.
  template <typename Value>
  [[nodiscard]] std::shared_ptr<const Value> preview() const {
    for (const auto& [job, soFar] : previews_) {
      if (auto value = soFar.template as<Value>()) return value;
    }
    return nullptr;
  }
  /// An empty value ends the job's preview.
  void setPreview(const QString& job, const SharedValue& soFar);

  [[nodiscard]] const std::vector<Horizon>& horizons() const { return project_.horizons; }
  /// One undoable step, which the Edit menu calls `action`. Horizons that have no colour get one. An edit of
  /// a locked horizon's picks is refused.
  void editHorizons(const QString& action, std::vector<Horizon> horizons);
  /// Hides or shows a horizon, or locks or unlocks it, as an undoable step.
  void toggle(int horizon, bool Horizon::* flag);
  /// -1 only if there are no horizons.
  [[nodiscard]] int activeHorizon() const { return project_.activeHorizon; }
  void setActiveHorizon(int index);
  /// Shared by every plot. An edit that adds or removes picks clears it.
  [[nodiscard]] const std::vector<PickId>& selection() const { return selection_; }
  void select(std::vector<PickId> picks);

  [[nodiscard]] const std::vector<Fault>& faults() const { return project_.faults; }
  /// One undoable step. Faults that have no colour get one.
  void editFaults(const QString& action, std::vector<Fault> faults);

  /// Of a horizon or a fault of the open line, as one undoable step. The other lines follow, unless one of them has the
  /// new name already: then it joins theirs.
  void renameHorizon(int index, const std::string& name);
  void renameFault(int index, const std::string& name);

  /// One undoable step.
  void editWells(const QString& action, std::vector<ProjectWell> wells);

  [[nodiscard]] QUndoStack& undoStack() const { return *undoStack_; }

  /// Counts the changes that are worth saving.
  [[nodiscard]] int revision() const { return revision_; }
  [[nodiscard]] bool modified() const { return revision_ != savedRevision_; }
  /// `stored` is what was saved, when the document was at `revision`.
  void markSaved(const Project& stored, int revision);
  void markModified() { edited({}); }

 signals:
  void changed(nipwave::gui::Changes changes);
  /// An edit was refused, or is probably a mistake.
  void objected(const QString& reason);

 private:
  class HorizonEdit;
  /// Undo steps share the horizons that they did not change.
  using SharedHorizons = std::vector<std::shared_ptr<const Horizon>>;

  /// An undoable step that exchanges a list of the project with `other`.
  template <typename Item>
  void exchange(const QString& action, std::vector<Item> Project::* list, std::vector<Item> other, Change change);
  void renameOnOtherLines(const std::string& name, const std::string& newName, bool fault);
  void applyHorizons(const SharedHorizons& horizons);
  void edited(Changes changes);

  Project project_;
  std::shared_ptr<const Example> example_;
  SharedHorizons sharedHorizons_;
  std::map<QString, SharedValue> previews_;
  std::vector<PickId> selection_;
  std::unique_ptr<QUndoStack> undoStack_;
  int revision_ = 0;
  int savedRevision_ = 0;
};

}  // namespace nipwave::gui

// Outside the namespace, where it would hide Qt's own operators for keys.
Q_DECLARE_OPERATORS_FOR_FLAGS(nipwave::gui::Changes)
