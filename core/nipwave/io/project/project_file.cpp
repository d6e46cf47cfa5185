#include "nipwave/io/project/project_file.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <random>

#include "nipwave/base/error.hpp"
#include "nipwave/base/fingerprint.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/project/project_text.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/storage/files.hpp"

namespace nipwave {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view storedStackPrefix = "stack-";

std::string contentFingerprint(std::string_view text) { return Fingerprint().add(text).text(); }

/// A stack's folder is written once under a new name and never changed, so replacing the JSON is the whole commit.
std::string newStackName() {
  std::random_device random;
  return std::string(storedStackPrefix) + Fingerprint().add(random()).add(random()).text();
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
      stacksPath_(path_.string() + "-stacks") {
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
    const int descriptor = open(lockPath_.c_str(), O_RDONLY | O_CREAT | O_CLOEXEC, 0666);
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
  const double share = 1.0 / std::max<double>(1, project.stacks.size());
  double done = 0;
  for (ProjectStack& stack : project.stacks) {
    try {
      stack.line = std::make_shared<StackedLine>(readStack(stack.folder, {}, progress.part(done, done + share)));
    } catch (const Error& error) {
      progress.warn(phrase("The stack '%1' is left out; run it again. %2", stack.name, error.what()));
      unreadStacks_.push_back(stack.folder);
    }
    done += share;
  }
  std::erase_if(project.stacks, [](const ProjectStack& stack) { return !stack.line; });
  project.activeStack = std::min(project.activeStack, static_cast<int>(project.stacks.size()) - 1);
  return project;
}

void ProjectFile::save(Project& project, Progress progress) {
  refuseToOverwriteOthers();
  if (!project.line.path.empty()) refuseToReplace(path_, project.line.path);
  Project stored = project;
  double done = 0;
  for (ProjectStack& stack : stored.stacks) {
    progress.report(done++ / static_cast<double>(stored.stacks.size()));
    std::error_code fault;
    if (stack.folder.parent_path() == stacksPath_ && fs::exists(stack.folder, fault)) continue;
    if (fs::create_directory(stacksPath_, fault); fault) failToWrite(stacksPath_, fault.value());
    stack.folder = stacksPath_ / newStackName();
    try {
      writeStack(stack.folder, *stack.line, project.line.name());
    } catch (const Error& error) {
      throw Error(phrase("%1 was not saved. %2", path_.string(), error.what()));
    }
  }
  const std::string text = projectText(stored, path_);
  writeFile(path_, text);
  knownContent_ = contentFingerprint(text);
  project = std::move(stored);
  removeUnusedStacks(project);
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

void ProjectFile::removeUnusedStacks(const Project& project) const {
  std::error_code ignored;
  for (const fs::path& entry : fs::directory_iterator(stacksPath_, ignored)) {
    const bool kept = std::ranges::count(project.stacks, entry, &ProjectStack::folder) > 0 ||
                      std::ranges::count(unreadStacks_, entry) > 0;
    if (!kept && entry.filename().string().starts_with(storedStackPrefix)) fs::remove_all(entry, ignored);
  }
  fs::remove(stacksPath_, ignored);  // succeeds only if it is empty
}

}  // namespace nipwave
