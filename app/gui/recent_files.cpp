#include "app/gui/recent_files.hpp"

#include <QSettings>

namespace nipwave::gui {
namespace {

constexpr const char* recentFilesKey = "recentFiles";
constexpr int mostRecentFiles = 10;

}  // namespace

QStringList recentFiles() { return QSettings().value(recentFilesKey).toStringList(); }

void rememberFile(const QString& path) {
  QStringList files = recentFiles();
  files.removeAll(path);
  files.prepend(path);
  QSettings().setValue(recentFilesKey, files.mid(0, mostRecentFiles));
}

}  // namespace nipwave::gui
