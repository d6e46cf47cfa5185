#include "nipwave/io/traces/shot_watcher.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/io/traces/trace_index.hpp"

namespace nipwave {
namespace {

/// A backlog of files is worked off in turns of about this length, so that the image is seen to grow.
constexpr std::chrono::milliseconds longestPoll{1000};

/// Copying programs give a file such a name until it is whole.
bool isTemporary(const std::filesystem::path& path) {
  constexpr std::array endings{".part", ".partial", ".filepart", ".tmp", "~"};
  const std::string name = path.filename().string();
  return name.starts_with('.') || std::ranges::any_of(endings, [&](const char* end) { return name.ends_with(end); });
}

/// Whether one of the processes that we may look at has the file open for writing.
bool hasWriter(const std::filesystem::path& path) {
  namespace fs = std::filesystem;
  std::error_code hidden;
  const fs::path target = fs::canonical(path, hidden);
  for (fs::directory_iterator process("/proc", hidden), end; process != end; process.increment(hidden)) {
    for (fs::directory_iterator link(process->path() / "fd", hidden); link != end; link.increment(hidden)) {
      if (fs::read_symlink(*link, hidden) != target) continue;
      if ((link->symlink_status(hidden).permissions() & fs::perms::owner_write) != fs::perms::none) return true;
    }
  }
  return false;
}

/// Linux refuses a read lease on a file that is open for writing, which is quick to try. NFS refuses leases in the same
/// way when nobody writes, so a refusal counts only if the writer is found.
bool isBeingWritten(const std::filesystem::path& path) {
  const int descriptor = ::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  if (descriptor < 0) return false;
  ::fcntl(descriptor, F_SETSIG, SIGURG);  // a writer that comes just now must not end us with SIGIO
  const bool refused = ::fcntl(descriptor, F_SETLEASE, F_RDLCK) != 0 && errno == EAGAIN;
  ::close(descriptor);
  return refused && hasWriter(path);
}

/// The elevation of z = 0, which the reader chooses for each file from its sources.
double datumOf(const Survey& survey, const TraceIndex& index) {
  Interval recorded = Interval::none();
  for (const TraceHeader& header : index.headers) recorded.include(header.sourceDepth - header.sourceElevation);
  Interval placed = Interval::none();
  for (const TraceGeometry& trace : survey.traces()) placed.include(trace.source.z);
  return placed.centre() - recorded.centre();
}

}  // namespace

Parameters parametersOf(WatchOptions& options) {
  return {{.key = "settle",
           .field = &options.settle,
           .label = phrase("Settling time"),
           .help = phrase("How long a watched file must stay unchanged before it is read."),
           .quantity = Quantity::Time,
           .limits = {0, 3600}}};
}

ShotWatcher::ShotWatcher(std::filesystem::path folder, Reading reading, const ShotOptions& options,
                         const WatchOptions& watch, const Resources& resources)
    : folder_(std::move(folder)),
      reading_(std::move(reading)),
      options_(options),
      watch_(watch),
      resources_(resources),
      migration_(std::make_unique<ShotMigration>(options, resources)) {
  std::error_code fault;
  if (!std::filesystem::is_directory(folder_, fault)) {
    throw Error(phrase("%1 is not a folder. Give the folder that the shot files arrive in.", folder_.string()));
  }
}

bool ShotWatcher::scan() {
  std::map<std::filesystem::path, File> present;
  std::error_code fault;
  for (const auto& entry : std::filesystem::directory_iterator(folder_, fault)) {
    std::error_code gone;
    if (isTemporary(entry.path()) || !entry.is_regular_file(gone)) continue;
    const File now{entry.file_size(gone), entry.last_write_time(gone), std::chrono::steady_clock::now()};
    if (gone) continue;
    const auto known = files_.find(entry.path());
    const bool same = known != files_.end() && known->second.size == now.size && known->second.modified == now.modified;
    present[entry.path()] = same ? known->second : now;
  }
  if (fault) failToRead(folder_, fault.value());
  const bool spoilt = std::ranges::any_of(files_, [&](const auto& known) {
    const auto now = present.find(known.first);
    return known.second.stage == Stage::Added && (now == present.end() || now->second.stage != Stage::Added);
  });
  files_ = std::move(present);
  return spoilt;
}

void ShotWatcher::add(const std::filesystem::path& path, Progress progress) {
  const TraceIndex index = indexTraces({&path, 1}, reading_.import, progress.part(0, 0.05));
  // Each file is read alone, but a regular spread counts its shots from the first of all.
  std::optional<int>& firstRecord = reading_.import.spread.firstRecord;
  if (!firstRecord) firstRecord = std::ranges::min(index.headers, {}, &TraceHeader::shot).shot;
  const Survey own = conditioned(surveyOf(index, reading_.import, progress.part(0.05, 0.1)), reading_.conditioning);

  // A line in map coordinates is measured from each file's own first CMP, so later files move into the first's frame.
  const Station& first = own.stations().front();
  const Station& last = own.stations().back();
  const bool corrected = reading_.import.replacementVelocity || reading_.import.headerStatics != HeaderStatics::Ignore;
  const Frame from{first, std::atan2(last.northing - first.northing, last.easting - first.easting),
                   corrected ? 0 : datumOf(own, index)};
  const Frame to = frame_.value_or(from);
  const auto turned = [](MapPoint step, double angle) {
    return MapPoint{step.x * std::cos(angle) - step.y * std::sin(angle),
                    step.x * std::sin(angle) + step.y * std::cos(angle)};
  };
  const MapPoint shift{from.origin.easting - to.origin.easting, from.origin.northing - to.origin.northing};
  std::vector<TraceGeometry> traces = own.traces();
  for (TraceGeometry& trace : traces) {
    for (Position* end : {&trace.source, &trace.receiver}) {
      const MapPoint place = turned(shift + turned({end->x - from.origin.x, end->y}, from.azimuth), -to.azimuth);
      *end = {to.origin.x + place.x, place.y, end->z + to.datum - from.datum};
    }
  }
  migration_->add({own.name(), own.time(), own.unit(), own.stations(), std::move(traces), own.source()},
                  progress.part(0.1, 1));
  frame_ = to;
}

bool ShotWatcher::poll(Progress progress) {
  if (scan()) {
    progress.warn(
        phrase("A file in %1 has changed or gone since it was migrated, so the image is made anew.", folder_.string()));
    migration_ = std::make_unique<ShotMigration>(options_, resources_);
    frame_.reset();
    for (auto& [path, file] : files_) {
      if (file.stage == Stage::Added) file.stage = Stage::Settling;
    }
  }
  // The files' ages count from the scan: one may be written to again while those before it are migrated.
  const auto now = std::chrono::steady_clock::now();
  const int before = migration_->shotCount();
  for (auto& [path, file] : files_) {
    if (migration_->shotCount() > before && std::chrono::steady_clock::now() - now > longestPoll) break;
    if (file.stage != Stage::Settling || file.size == 0) continue;
    if (std::chrono::duration<double>(now - file.unchangedSince).count() < watch_.settle) continue;
    std::error_code gone;
    if (std::filesystem::last_write_time(path, gone) != file.modified || isBeingWritten(path)) continue;
    try {
      add(path, progress);
      file.stage = Stage::Added;
    } catch (const UsageError&) {
      throw;
    } catch (const Error& error) {
      file.stage = Stage::Refused;
      progress.warn(phrase("A file is left out of the image until it changes. %1", error.what()));
    }
  }
  return migration_->shotCount() > before;
}

bool ShotWatcher::waiting() const {
  return std::ranges::any_of(
      files_, [](const auto& known) { return known.second.stage == Stage::Settling && known.second.size > 0; });
}

}  // namespace nipwave
