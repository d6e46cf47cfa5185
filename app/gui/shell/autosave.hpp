#pragma once

#include <QTimer>
#include <memory>

#include "app/gui/workspace.hpp"

namespace nipwave {
class ProjectFile;
}

namespace nipwave::gui {

/// Keeps unsaved work in a recovery file of this window's own, within a second of every change. Stacks that were never
/// saved are left out: they can be run again, and writing them would hold up the picks.
class Autosave : public QObject {
 public:
  /// The key, in a recovered project's layout, of the project that it is a newer state of.
  static constexpr const char* originKey = "recovered-from";

  explicit Autosave(Workspace& workspace);
  ~Autosave() override;

  void setOrigin(QString projectPath) { origin_ = std::move(projectPath); }
  /// Writes the recovery file at once. False if that fails.
  bool writeNow();
  /// Removes the recovery file: the work is saved, or the user has given it up.
  void discard();

  /// The recovery files that no running window owns, newest first.
  [[nodiscard]] static QStringList orphans();
  /// The project that one of those is the work of, or else its line.
  [[nodiscard]] static QString subjectOf(const QString& orphan);

 private:
  void write();

  Workspace& workspace_;
  std::unique_ptr<ProjectFile> file_;  ///< its lock tells other windows that this one is alive
  QString origin_;
  QTimer delay_;
  QThreadPool writer_;
  int writtenRevision_ = -1;
  bool failing_ = false;  ///< the writer's own
};

}  // namespace nipwave::gui
