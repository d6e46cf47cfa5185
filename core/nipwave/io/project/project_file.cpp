#include "nipwave/io/project/project_file.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <random>
#include <set>
#include <utility>

#include "nipwave/base/error.hpp"
#include "nipwave/base/fingerprint.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/project/project_text.hpp"
#include "nipwave/io/storage/files.hpp"

namespace nipwave {
namespace {

namespace fs = std::filesystem;

std::string contentFingerprint(std::string_view text) { return Fingerprint().add(text).text(); }

/// A result's folder is written once under a new name and never changed, so replacing the JSON is the whole commit.
std::string newFolderName(const std::string& kind) {
  std::random_device random;
  return kind + '-' + Fingerprint().add(random()).add(random()).text();
}

/// Whether `newFolderName` can have given this name. Whatever else the user keeps there stays.
bool namesStoredResult(const std::string& name) {
  const size_t dash = name.rfind('-');
  return dash != std::string::npos && findKind(name.substr(0, dash)) && name.size() - dash == 17;
}

bool stillNamed(int descriptor, const fs::path& path) {
  struct stat held{};
  struct stat named{};
  return fstat(descriptor, &held) == 0 && stat(path.c_str(), &named) == 0 && held.st_ino == named.st_ino;
}

}  // namespace

ProjectFile::ProjectFile(const fs::path& path)
    : path_(fs::weakly_canonical(fs::absolute(path))),
      lockPath_(path_.parent_path() / ('.' + path_.filename().string() + ".lock")),
      resultsPath_(path_.string() + "-stacks") {
  lock();
}

ProjectFile::~ProjectFile() {
  if (lock_ < 0) return;
  unlink(lockPath_.c_str());
  close(lock_);
}

// Where no lock can be had (a read-only folder, some network drives), the check of the content still guards a save.
void ProjectFile::lock() {
  while (lock_ < 0) {
    // NFS gives an exclusive lock only on a file that is open for writing. Another user's file may not allow that.
    int descriptor = open(lockPath_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor < 0) descriptor = open(lockPath_.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) return;
    const bool locked = flock(descriptor, LOCK_EX | LOCK_NB) == 0;
    inUseElsewhere_ = !locked && errno == EWOULDBLOCK;
    if (locked && stillNamed(descriptor, lockPath_)) {  // else its last holder removed it just now
      lock_ = descriptor;
      return;
    }
    close(descriptor);
    if (!locked) return;
  }
}

Project ProjectFile::load(Progress progress) {
  const std::string text = readFile(path_);
  Project project = parseProject(text, path_);
  knownContent_ = contentFingerprint(text);
  project.readResults(progress);
  return project;
}

void ProjectFile::save(Project& project, Progress progress) {
  refuseToOverwriteOthers();
  for (const Project* each : project.allLines()) {
    if (!each->line.path.empty()) refuseToReplace(path_, each->line.path);
  }
  Project stored = project;
  const auto count = static_cast<double>(stored.otherLines.size() + 1);
  storeResults(stored, progress.part(0, 1 / count));
  for (double done = 1; auto& other : stored.otherLines) {
    Project line = *other;
    storeResults(line, progress.part(done / count, (done + 1) / count));
    line.releaseResults();
    other = std::make_shared<Project>(std::move(line));
    ++done;
  }
  const std::string text = projectText(stored, path_);
  writeFile(path_, text);
  knownContent_ = contentFingerprint(text);
  project = std::move(stored);
  removeUnusedFolders(project);
}

void ProjectFile::storeResults(Project& line, Progress progress) const {
  double done = 0;
  for (Result& result : line.results) {
    progress.report(done++ / static_cast<double>(line.results.size()));
    if (!findKind(result.kind)->read) continue;
    std::error_code fault;
    // One that is unread and has lost its folder is reported when its line is opened.
    const bool exists = fs::exists(result.folder, fault);
    if (exists ? result.folder.parent_path() == resultsPath_ : !result.value) continue;
    if (fs::create_directory(resultsPath_, fault); fault) failToWrite(resultsPath_, fault.value());
    const fs::path earlier = std::exchange(result.folder, resultsPath_ / newFolderName(result.kind));
    try {
      if (result.value) {
        writeResult(result.folder, result, line.line.name());
      } else if (fs::copy(earlier, result.folder, fs::copy_options::recursive, fault); fault) {
        failToWrite(result.folder, fault.value());
      }
    } catch (const Error& error) {
      throw Error(phrase("%1 was not saved. %2", path_.string(), error.what()));
    }
  }
}

void ProjectFile::refuseToOverwriteOthers() {
  lock();
  if (inUseElsewhere_) {
    throw Error(phrase("%1: it is open in another window or command. Save under another name.", path_.string()));
  }
  std::error_code ignored;
  if (knownContent_.empty() || !fs::exists(path_, ignored)) return;
  if (contentFingerprint(readFile(path_)) != knownContent_) {
    throw Error(phrase("%1: it has changed on disk since it was opened. Save under another name.", path_.string()));
  }
}

void ProjectFile::removeUnusedFolders(const Project& project) const {
  std::set<fs::path> used(project.unreadFolders.begin(), project.unreadFolders.end());
  for (const Project* line : project.allLines()) {
    for (const Result& result : line->results) used.insert(result.folder);
  }
  std::error_code ignored;
  for (const fs::path& entry : fs::directory_iterator(resultsPath_, ignored)) {
    if (!used.contains(entry) && namesStoredResult(entry.filename())) fs::remove_all(entry, ignored);
  }
  fs::remove(resultsPath_, ignored);  // succeeds only if it is empty
}

}  // namespace nipwave
