#include "app/gui/shell/autosave.hpp"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

#include "nipwave/base/error.hpp"
#include "nipwave/io/project/project_file.hpp"
#include "nipwave/io/project/project_text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

QDir recoveryFolder() { return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"; }

}  // namespace

Autosave::Autosave(Workspace& workspace) : workspace_(workspace) {
  recoveryFolder().mkpath(".");
  const QString name = QUuid::createUuid().toString(QUuid::Id128) + qt(std::string(projectEnding));
  file_ = std::make_unique<ProjectFile>(pathOf(recoveryFolder().filePath(name)));
  writer_.setMaxThreadCount(1);  // so that an older state never lands after a newer one
  delay_.setSingleShot(true);
  delay_.setInterval(500);
  connect(&delay_, &QTimer::timeout, this, &Autosave::write);
  connect(&workspace.document(), &Document::changed, this, [this] {
    if (!workspace_.document().modified()) {
      discard();
    } else if (!delay_.isActive() && workspace_.document().revision() != writtenRevision_) {
      delay_.start();
    }
  });
}

Autosave::~Autosave() { writer_.waitForDone(); }

void Autosave::write() {
  Project snapshot = workspace_.document().project();
  snapshot.layout[originKey] = origin_.toStdString();
  writtenRevision_ = workspace_.document().revision();
  writer_.clear();
  writer_.start([this, snapshot = std::move(snapshot)] {
    try {
      writeFile(file_->path(), projectText(snapshot, file_->path()));
      failing_ = false;
    } catch (const std::exception& error) {
      if (std::exchange(failing_, true)) return;
      const QString message = tr("Autosave has failed, so save your work soon. %1").arg(error.what());
      QMetaObject::invokeMethod(this, [this, message] { workspace_.warn(message); }, Qt::QueuedConnection);
    }
  });
}

bool Autosave::writeNow() {
  write();
  writer_.waitForDone();
  return !failing_;
}

void Autosave::discard() {
  delay_.stop();
  if (std::exchange(writtenRevision_, -1) < 0) return;
  writer_.clear();
  writer_.waitForDone();
  QFile::remove(qt(file_->path()));
}

QString Autosave::subjectOf(const QString& orphan) {
  try {
    Project project = parseProject(readFile(pathOf(orphan)), pathOf(orphan));
    const std::string name = project.layout[originKey].empty() ? project.line.name() : project.layout[originKey];
    return name.empty() ? tr("an unnamed project") : qt(name);
  } catch (const Error&) {
    return tr("an unnamed project");  // recovering it will say what is wrong
  }
}

QStringList Autosave::orphans() {
  QStringList found;
  for (const QFileInfo& file :
       recoveryFolder().entryInfoList({'*' + qt(std::string(projectEnding))}, QDir::Files, QDir::Time)) {
    if (!ProjectFile(pathOf(file.filePath())).inUseElsewhere()) found << file.filePath();
  }
  return found;
}

}  // namespace nipwave::gui
