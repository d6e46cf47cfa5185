#pragma once

#include <memory>

#include "app/gui/shell/autosave.hpp"
#include "app/gui/workspace.hpp"

namespace nipwave::gui {

/// Opens lines and projects into the document, saves it, and sees that no work is lost on the way.
class Session : public QObject {
  Q_OBJECT

 public:
  explicit Session(Workspace& workspace);
  ~Session() override;

  /// Dialogs appear over it, and `layout` gives its arrangement when the project is saved.
  void setWindow(QWidget* window, std::function<Settings()> layout);

  // These ask about unsaved work first, and then work in the background. If they fail, the open project stays.
  /// A project, a line, a folder of shots or a stack, whichever it is.
  void open(const QString& path);
  void askAndOpen();
  void askAndOpenFolder();
  void openLine(const QString& path, const Settings& import);
  void openExample(const QString& name);
  /// Posts a notice for each window that ended without saving.
  void offerRecovery();

  // These return when the project is on disk, or false if it is not.
  bool save();
  bool saveAs();
  bool saveTo(const QString& path);

  /// Asks about running jobs and unsaved work. True if the user lets them go.
  [[nodiscard]] bool mayClose();
  /// Call it once the user has saved the work or chosen to discard it.
  void close();

  /// Empty until the project has been saved.
  [[nodiscard]] QString path() const;

 signals:
  /// The document holds another project.
  void opened();

 private:
  struct Opened;

  void openProject(const QString& path);
  void switchLine(const QString& name, double x);
  [[nodiscard]] bool mayStopJobs();
  void recover(const QString& recoveryPath);
  void load(const Job& job, std::function<Opened(Progress)> work, std::function<void()> then = {});
  void adopt(Opened result);
  void askForLine(const QString& problem);
  void relocateLine(const QString& path, const Settings& import);
  [[nodiscard]] Job lineJob(const QString& path, const Settings& import);
  bool write(const std::shared_ptr<ProjectFile>& file);

  Workspace& workspace_;
  Autosave autosave_;
  std::shared_ptr<ProjectFile> file_;
  QWidget* window_ = nullptr;
  std::function<Settings()> layout_;
};

}  // namespace nipwave::gui
