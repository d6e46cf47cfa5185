#pragma once

#include <QObject>
#include <optional>

#include "nipwave/io/project/project.hpp"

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
  Project = 64,    ///< another project altogether: drop whatever was kept from the last
  All = 127
};
Q_DECLARE_FLAGS(Changes, Change)

/// The open project, and the only way to change it. It lives on the window's thread.
class Document : public QObject {
  Q_OBJECT

 public:
  Document();
  ~Document() override;

  [[nodiscard]] const Project& project() const { return project_; }
  /// Starts afresh. `line` is the project's line as opened, if it could be.
  void reset(Project project, std::optional<Survey> line);
  /// The same work on a line that has been found again, or imported with other settings.
  void replaceLine(LineReference reference, const Settings& import, Survey line);

  /// Filtered as the "conditioning" step says; null without a line.
  [[nodiscard]] const Survey* survey() const { return survey_ ? &*survey_ : nullptr; }
  [[nodiscard]] const Survey* rawSurvey() const { return raw_ ? &*raw_ : nullptr; }
  /// Null unless the line is a built-in example.
  [[nodiscard]] const Example* example() const { return example_.get(); }
  [[nodiscard]] LengthUnit unit() const;

  [[nodiscard]] Settings settings(const std::string& step) const { return project_.settings(step); }
  template <typename Options>
  [[nodiscard]] Options options(const std::string& step) const {
    return fromSettings<Options>(settings(step));
  }
  /// Throws Error, and changes nothing, for conditioning that the line does not allow.
  void setSettings(const std::string& step, const Settings& settings);

  /// The active stack; null if there is none.
  [[nodiscard]] std::shared_ptr<const StackedLine> stack() const;
  /// Makes it the active one, under a name that no other has.
  void addStack(ProjectStack stack);
  void setActiveStack(int index);
  void renameStack(int index, const std::string& name);
  void removeStack(int index);
  [[nodiscard]] bool isStale(const ProjectStack& stack) const;

  [[nodiscard]] const std::vector<Horizon>& horizons() const { return project_.horizons; }
  /// One undoable step, which the Edit menu calls `action`. Horizons that have no colour get one.
  void editHorizons(const QString& action, std::vector<Horizon> horizons);
  /// -1 only if there are no horizons.
  [[nodiscard]] int activeHorizon() const { return project_.activeHorizon; }
  void setActiveHorizon(int index);
  /// Shared by every plot. An edit that adds or removes picks clears it.
  [[nodiscard]] const std::vector<PickId>& selection() const { return selection_; }
  void select(std::vector<PickId> picks);
  [[nodiscard]] QUndoStack& undoStack() const { return *undoStack_; }

  /// The active model; null if there is none.
  [[nodiscard]] const ProjectModel* model() const;
  /// Makes it the active one, under a name that no other has.
  void addModel(ProjectModel model);
  /// Keeps the name that the model at `index` has.
  void replaceModel(int index, ProjectModel model);
  void setActiveModel(int index);
  void renameModel(int index, const std::string& name);
  void removeModel(int index);
  [[nodiscard]] bool isStale(const ProjectModel& model) const;

  /// Counts the changes that are worth saving.
  [[nodiscard]] int revision() const { return revision_; }
  [[nodiscard]] bool modified() const { return revision_ != savedRevision_; }
  /// `stored` is what was saved, when the document was at `revision`.
  void markSaved(const Project& stored, int revision);
  void markModified() { edited({}); }

 signals:
  void changed(nipwave::gui::Changes changes);

 private:
  class HorizonEdit;
  /// Undo steps share the horizons that they did not change.
  using SharedHorizons = std::vector<std::shared_ptr<const Horizon>>;

  void applyHorizons(const SharedHorizons& horizons);
  void edited(Changes changes);

  Project project_;
  std::optional<Survey> raw_;
  std::optional<Survey> survey_;
  std::shared_ptr<const Example> example_;
  SharedHorizons sharedHorizons_;
  std::string picksFingerprint_;
  std::vector<PickId> selection_;
  std::unique_ptr<QUndoStack> undoStack_;
  int revision_ = 0;
  int savedRevision_ = 0;
};

}  // namespace nipwave::gui

// Outside the namespace, where it would hide Qt's own operators for keys.
Q_DECLARE_OPERATORS_FOR_FLAGS(nipwave::gui::Changes)
