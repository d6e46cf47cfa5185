#include "app/gui/shell/session.hpp"

#include <QDateTime>
#include <QEventLoop>
#include <QFileInfo>
#include <QMessageBox>
#include <ranges>

#include "app/gui/recent_files.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/io/project/project_file.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "widgets/file_dialogs.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

int ask(QWidget* parent, const QString& text, QMessageBox::StandardButtons buttons) {
  QMessageBox question(QMessageBox::Warning, "Nipwave", text, buttons, parent);
  return question.exec();
}

}  // namespace

struct Session::Opened {
  Project project;
  std::shared_ptr<ProjectFile> file;
  QString lineProblem;

  /// A project opens even if its line does not: the picks and results are still there to see and to save.
  static Opened from(const std::shared_ptr<ProjectFile>& file, Progress progress) {
    Opened opened{.project = file->load(progress.part(0, 0.5)), .file = file};
    opened.tryLine(progress.part(0.5, 1));
    return opened;
  }

  void tryLine(Progress progress) {
    try {
      if (!project.line.empty()) nipwave::openLine(project, progress);
    } catch (const Error& error) {
      lineProblem = error.what();
    }
  }
};

Session::Session(Workspace& workspace) : workspace_(workspace), autosave_(workspace) {
  connect(&workspace, &Workspace::lineRequested, this, &Session::openLine);
  connect(&workspace, &Workspace::openRequested, this, &Session::open);
  connect(&workspace, &Workspace::exampleRequested, this, &Session::openExample);
  connect(&workspace, &Workspace::fileDialogRequested, this, &Session::askAndOpen);
  connect(&workspace, &Workspace::folderDialogRequested, this, &Session::askAndOpenFolder);
  connect(&workspace, &Workspace::otherLineRequested, this, &Session::switchLine);
}

Session::~Session() = default;

void Session::setWindow(QWidget* window, std::function<Settings()> layout) {
  window_ = window;
  layout_ = std::move(layout);
}

void Session::open(const QString& path) {
  if (path.endsWith(qt(std::string(projectEnding)), Qt::CaseInsensitive)) {
    openProject(path);
  } else if (path == qt(workspace_.document().project().line.path) && workspace_.document().survey()) {
    workspace_.inform(tr("%1 is open already.").arg(path));
  } else {
    openLine(path, {});
  }
}

void Session::askAndOpen() {
  const QString kinds =
      tr("Lines and projects (*.sgy *.segy *.su *.seg2 *.sg2 *.dat *.segd *.sgd *.fcnt *.nipwave);;All files (*)");
  const QString path = askFileToOpen(window_, tr("Open a line or project"), kinds);
  if (!path.isEmpty()) open(path);
}

void Session::askAndOpenFolder() {
  const QString path = askFolder(window_, tr("Open a folder of shots"));
  if (!path.isEmpty()) open(path);
}

void Session::openLine(const QString& path, const Settings& import) {
  const std::filesystem::path whole = pathOf(QFileInfo(path).absoluteFilePath());
  if (whole == workspace_.document().project().line.path) {
    relocateLine(qt(whole), import);
    return;
  }
  if (!mayClose()) return;
  const auto work = [whole, import](Progress progress) { return Opened{projectOn({whole}, import, progress)}; };
  load(lineJob(qt(whole), import), work, [whole] { rememberFile(qt(whole)); });
}

Job Session::lineJob(const QString& path, const Settings& import) {
  return {"open", tr("Reading the line"), [this, path, import](const QString& message) {
            workspace_.fail(message);
            emit workspace_.lineRefused(path, import, message);
          }};
}

void Session::openExample(const QString& name) {
  if (!mayClose()) return;
  load({"open", tr("Modelling the example")}, [name = name.toStdString()](Progress progress) {
    Opened opened{exampleProject(name)};
    nipwave::openLine(opened.project, progress);
    return opened;
  });
}

void Session::openProject(const QString& path) {
  if (!mayClose()) return;
  const bool again = file_ && QFileInfo(path) == QFileInfo(this->path());
  const auto work = [path, own = again ? file_ : nullptr](Progress progress) {
    return Opened::from(own ? own : std::make_shared<ProjectFile>(pathOf(path)), progress);
  };
  load({"open", tr("Opening the project")}, work, [this] {
    rememberFile(qt(file_->path()));
    if (!file_->inUseElsewhere()) return;
    workspace_.warn(tr("This project is open in another window. Changes made here can be saved under another name."));
  });
}

void Session::switchLine(const QString& name, double x) {
  Document& document = workspace_.document();
  const auto showPlace = [this, x] {
    if (!std::isnan(x)) emit workspace_.placeRequested(x);
  };
  if (name == qt(nameOfLine(document.project()))) return showPlace();
  if (!mayStopJobs()) return;
  workspace_.jobs().cancelVisible();
  const auto work = [name, project = document.project()](const JobContext& job) {
    Opened opened{project};
    switchToLine(opened.project, name.toStdString(), job.progress.part(0, 0.5));
    opened.tryLine(job.progress.part(0.5, 1));
    return opened;
  };
  workspace_.jobs().start({"open", tr("Opening the line")}, work,
                          [=, this, &document, startedAt = document.revision()](Opened result) {
                            if (document.revision() != startedAt)
                              return switchLine(name, x);  // or what was done meanwhile would be lost
                            workspace_.jobs().cancelAll();
                            document.switchTo(std::move(result.project));
                            if (!result.lineProblem.isEmpty()) askForLine(result.lineProblem);
                            showPlace();
                          });
}

void Session::load(const Job& job, std::function<Opened(Progress)> work, std::function<void()> then) {
  workspace_.jobs().start(
      job, [work = std::move(work)](const JobContext& context) { return work(context.progress); },
      [this, then = std::move(then), agreedAt = workspace_.document().revision()](Opened result) {
        // A long line takes a while to read, and the user may have gone on working meanwhile.
        if (workspace_.document().revision() != agreedAt && !mayClose()) return;
        adopt(std::move(result));
        if (then) then();
      });
}

void Session::adopt(Opened result) {
  workspace_.jobs().cancelAll();
  workspace_.document().reset(std::move(result.project));
  file_ = std::move(result.file);
  autosave_.setOrigin(path());
  emit opened();
  if (!result.lineProblem.isEmpty()) askForLine(result.lineProblem);
}

void Session::askForLine(const QString& problem) {
  const auto locate = [this] {
    if (workspace_.document().survey()) return;
    const QString found = askFileToOpen(window_, tr("Where is the line now?"), {});
    if (!found.isEmpty()) relocateLine(found, workspace_.document().settings("import"));
  };
  emit workspace_.noticed({Notice::Kind::Warning,
                           tr("The project's line cannot be read. Has it moved? %1").arg(problem),
                           {{tr("Locate…"), locate}}});
}

void Session::relocateLine(const QString& path, const Settings& import) {
  workspace_.jobs().start(
      lineJob(path, import),
      [=, was = workspace_.document().project().line.paths()](const JobContext& job) {
        Project moved{.line = {pathOf(path)}, .steps = {{"import", import}}};
        // A line's other files are taken to have moved with its first.
        for (size_t i = 1; i < was.size(); ++i) {
          const auto beside = moved.line.path.parent_path() / was[i].lexically_relative(was.front().parent_path());
          moved.line.morePaths.push_back(beside.lexically_normal());
        }
        nipwave::openLine(moved, job.progress);
        return moved;
      },
      [this](const Project& moved) { workspace_.document().replaceLine(moved); });
}

void Session::offerRecovery() {
  for (const QString& orphan : Autosave::orphans()) {
    const QString when = QLocale().toString(QFileInfo(orphan).lastModified(), QLocale::ShortFormat);
    emit workspace_.noticed(
        {Notice::Kind::Information,
         tr("Nipwave ended with unsaved work on %1, last changed %2.").arg(Autosave::subjectOf(orphan), when),
         {{tr("Recover"), [this, orphan] { recover(orphan); }}, {tr("Discard"), [orphan] { QFile::remove(orphan); }}}});
  }
}

void Session::recover(const QString& recoveryPath) {
  if (!mayClose()) return;
  const auto work = [recoveryPath](Progress progress) {
    Opened opened = Opened::from(std::make_shared<ProjectFile>(pathOf(recoveryPath)), progress);
    // It goes back to its own file, unless that has moved on since. Then the user chooses.
    const QFileInfo origin(qt(opened.project.layout[Autosave::originKey]));
    const bool untouched = origin.isFile() && origin.lastModified() <= QFileInfo(recoveryPath).lastModified();
    opened.file = untouched ? std::make_shared<ProjectFile>(pathOf(origin.filePath())) : nullptr;
    return opened;
  };
  load({"open", tr("Recovering")}, work, [this, recoveryPath] {
    workspace_.document().markModified();
    if (autosave_.writeNow()) QFile::remove(recoveryPath);
  });
}

bool Session::save() { return file_ && !file_->inUseElsewhere() ? write(file_) : saveAs(); }

bool Session::saveAs() {
  const Project& project = workspace_.document().project();
  const auto origin = project.layout.find(Autosave::originKey);
  QString name = path();
  if (name.isEmpty() && origin != project.layout.end()) name = qt(origin->second);
  if (name.isEmpty()) name = qt(project.line.name());
  const QString chosen = askFileToSave(window_, tr("Save the project"), tr("Nipwave projects (*.nipwave)"),
                                       QFileInfo(name).completeBaseName());
  return !chosen.isEmpty() && saveTo(chosen);
}

bool Session::saveTo(const QString& path) {
  const QString ending = qt(std::string(projectEnding));
  const QString named = path.endsWith(ending) ? path : path + ending;
  std::shared_ptr<ProjectFile> file = file_;
  if (!file || QFileInfo(named) != QFileInfo(this->path())) {
    if (!workspace_.attempt([&] { file = std::make_shared<ProjectFile>(pathOf(named)); })) return false;
  }
  return write(file);
}

bool Session::write(const std::shared_ptr<ProjectFile>& file) {
  Jobs& jobs = workspace_.jobs();
  Project snapshot = workspace_.document().project();
  snapshot.layout = layout_();
  jobs.cancel("open");
  bool saved = false;
  jobs.start(
      {"save", tr("Saving")},
      [file, snapshot](const JobContext& job) mutable {
        file->save(snapshot, job.progress);
        return snapshot;
      },
      [&, revision = workspace_.document().revision()](const Project& stored) {
        saved = true;
        file_ = file;
        autosave_.setOrigin(path());
        workspace_.document().markSaved(stored, revision);
        rememberFile(qt(file->path()));
        workspace_.inform(tr("Saved %1").arg(path()));
      });
  // The window goes on painting, but takes no input: whoever asked for the save needs to know how it ended.
  QEventLoop loop;
  connect(&jobs, &Jobs::changed, &loop, &QEventLoop::quit);
  while (jobs.running("save")) loop.exec(QEventLoop::ExcludeUserInputEvents);
  return saved;
}

bool Session::mayStopJobs() {
  const Jobs& jobs = workspace_.jobs();
  if (jobs.running("save")) return false;
  const bool busy = std::ssize(jobs.statuses()) > (jobs.running("open") ? 1 : 0);
  return !busy ||
         ask(window_, tr("A job is still running. Stop it?"), QMessageBox::Yes | QMessageBox::No) == QMessageBox::Yes;
}

bool Session::mayClose() {
  if (!mayStopJobs()) return false;
  if (!workspace_.document().modified()) return true;
  const int answer = ask(window_, tr("The project has unsaved changes. Save them?"),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
  return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void Session::close() {
  workspace_.jobs().shutDown();
  autosave_.discard();
}

QString Session::path() const { return file_ ? qt(file_->path()) : QString(); }

}  // namespace nipwave::gui
