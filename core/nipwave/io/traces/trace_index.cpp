#include "nipwave/io/traces/trace_index.hpp"

#include <charconv>
#include <map>
#include <set>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/seg2.hpp"
#include "nipwave/io/traces/segd.hpp"
#include "nipwave/io/traces/segy_walk.hpp"
#include "nipwave/io/traces/survey_assignment.hpp"
#include "nipwave/io/traces/text_header.hpp"

namespace nipwave {
namespace {

/// By name, with numbers in their order: shot9 before shot10. The survey's own files may lie among them.
std::vector<std::filesystem::path> filesIn(const std::filesystem::path& folder, const ImportOptions& options) {
  std::vector<std::filesystem::path> files;
  std::error_code fault;
  for (const auto& entry : std::filesystem::directory_iterator(folder, fault)) {
    if (!entry.path().filename().string().starts_with('.') && entry.is_regular_file()) files.push_back(entry.path());
  }
  if (fault) failToRead(folder, fault.value());
  std::vector<std::string> survey = surveyFiles(options);
  for (const NamedBytes& file : embeddedFiles(options.surveyText)) survey.push_back(file.name);
  for (const std::string& name : survey)
    std::erase_if(files, [&](const auto& file) { return std::filesystem::equivalent(file, name, fault); });
  // Padding makes numbers of any width, with leading zeros or without, compare as text does.
  constexpr size_t width = 20;
  std::vector<std::pair<std::string, std::filesystem::path>> keyed;
  for (std::filesystem::path& file : files) {
    std::string key;
    const std::string name = file.filename().string();
    for (size_t at = 0; at < name.size();) {
      const size_t digits = std::min(name.find_first_not_of("0123456789", at), name.size()) - at;
      key.append(digits > 0 && digits < width ? width - digits : 0, '0').append(name, at, std::max<size_t>(digits, 1));
      at += std::max<size_t>(digits, 1);
    }
    keyed.emplace_back(std::move(key), std::move(file));
  }
  std::ranges::sort(keyed);
  std::ranges::transform(keyed, files.begin(), [](const auto& entry) { return entry.second; });
  return files;
}

/// The last digits of a file's name before its extension.
std::optional<int> numberInName(const std::string& path) {
  const std::string stem = std::filesystem::path(path).stem().string();
  const size_t last = stem.find_last_of("0123456789");
  if (last == std::string::npos) return std::nullopt;
  const size_t first = stem.find_last_not_of("0123456789", last) + 1;
  int number = 0;
  const bool fits = std::from_chars(&stem[first], &stem[last] + 1, number).ec == std::errc{};
  return fits ? std::optional(number) : std::nullopt;
}

/// The files of a line, as they are walked one by one.
class LineFiles {
 public:
  explicit LineFiles(const ImportOptions& options) : options_(options) {}

  /// In a folder, a file that holds no traces is left out with a warning.
  void add(const std::filesystem::path& path, bool inFolder, Progress progress) {
    auto input = std::make_unique<InputFile>(path, progress);
    std::optional<FileTraces> found = walk(*input, inFolder, progress);
    if (!found) return;
    for (const std::string& remark : found->format.remarks) {
      if (remarked_.insert(remark).second) progress.warn(input->name() + ": " + remark);
    }
    refuseTooManyTraces(input->name(), std::ssize(headers) + std::ssize(found->headers));
    if (!files.empty()) {
      input->release();
      found->format.text = {};
    }
    files.push_back({std::move(input), std::move(found->format), static_cast<int>(headers.size())});
    if (!found->pegs.empty()) pegs.resize(headers.size());
    append(headers, std::move(found->headers));
    append(places, std::move(found->places));
    append(pegs, std::move(found->pegs));
  }

  std::vector<TraceStore::File> files;
  std::vector<TraceHeader> headers;
  std::vector<TracePlace> places;
  std::vector<TracePegs> pegs;

 private:
  template <typename Value>
  static void append(std::vector<Value>& all, std::vector<Value> more) {
    if (all.empty()) {
      all = std::move(more);
    } else {
      all.insert(all.end(), more.begin(), more.end());
    }
  }

  [[nodiscard]] std::optional<FileTraces> walk(const InputFile& file, bool inFolder, Progress progress) const {
    if (seg2::recognises(file)) return seg2::walk(file, progress);
    if (segd::recognises(file)) return segd::walk(file, progress);
    std::optional<segy::Layout> layout;
    try {
      layout = layoutOf(file);
    } catch (const UsageError&) {
      throw;
    } catch (const Error& error) {
      if (!inFolder) throw;
      progress.warn(phrase("A file is left out of the line. %1", error.what()));
      return std::nullopt;
    }
    return segy::walk(file, std::move(*layout), options_.bytes, progress);
  }

  [[nodiscard]] segy::Layout layoutOf(const InputFile& file) const try {
    return segy::findLayout(file, options_.sampleFormat);
  } catch (const Error&) {
    segd::refuseIfUnreadable(file);
    throw;
  }

  const ImportOptions& options_;
  std::set<std::string> remarked_;
};

LineFiles walkFiles(std::span<const std::filesystem::path> paths, const ImportOptions& options, Progress progress) {
  if (paths.empty()) throw UsageError(phrase("Name a seismic file, or a folder of them."));
  LineFiles line(options);
  const auto share = [](size_t done, size_t all) { return static_cast<double>(done) / static_cast<double>(all); };
  for (size_t i = 0; i < paths.size(); ++i) {
    std::error_code missing;
    const bool folder = std::filesystem::is_directory(paths[i], missing);
    const size_t before = line.files.size();
    const auto members = folder ? filesIn(paths[i], options) : std::vector{paths[i]};
    const Progress part = progress.part(share(i, paths.size()), share(i + 1, paths.size()));
    for (size_t j = 0; j < members.size(); ++j) {
      progress.checkpoint();
      line.add(members[j], folder, part.part(share(j, members.size()), share(j + 1, members.size())));
    }
    if (line.files.size() == before)
      throw Error(phrase("%1 holds no seismic file. Choose the folder with the shots in it.", paths[i].string()));
  }
  return line;
}

std::optional<LengthUnit> unitOfFiles(const std::vector<TraceStore::File>& files) {
  std::optional<LengthUnit> unit;
  for (const TraceStore::File& file : files) {
    if (unit && file.format.unit && unit != file.format.unit) {
      throw Error(phrase("%1 is in %2, but the files before it are in %3. If a header is wrong, give --unit.",
                         file.input->name(), symbol(*file.format.unit), symbol(*unit)));
    }
    if (!unit) unit = file.format.unit;
  }
  return unit;
}

/// Files that hold one record each, and give most of them the same number, are numbered by their names instead, or
/// failing that in their order.
void numberRecords(TraceIndex& index, Progress progress) {
  const std::vector<TraceStore::File>& files = index.store->files();
  const auto headersOf = [&](size_t file) {
    const size_t end = file + 1 < files.size() ? files[file + 1].firstTrace : index.headers.size();
    return std::span(index.headers).first(end).subspan(files[file].firstTrace);
  };
  std::set<int> stated;
  std::set<int> named;
  for (size_t i = 0; i < files.size(); ++i) {
    const std::span<TraceHeader> record = headersOf(i);
    if (record.empty()) continue;
    const auto other = [&](const TraceHeader& header) {
      return header.shot != record.front().shot && header.shot != 0;
    };
    if (std::ranges::any_of(record, other)) return;
    if (record.front().shot != 0) stated.insert(record.front().shot);
    if (const auto number = numberInName(files[i].input->name())) named.insert(*number);
  }
  if (2 * stated.size() > files.size()) return;
  const bool byName = named.size() == files.size();
  for (size_t i = 0; i < files.size(); ++i) {
    const int number = byName ? *numberInName(files[i].input->name()) : static_cast<int>(i) + 1;
    for (TraceHeader& header : headersOf(i)) header.shot = number;
  }
  if (!byName && files.size() > 1)
    progress.warn(phrase("Neither the headers nor the files' names number the records, so they count from 1."));
}

/// Where no trace has a channel number, the traces of each record are numbered in their order.
void numberChannels(std::span<TraceHeader> headers) {
  if (std::ranges::any_of(headers, &TraceHeader::channel)) return;
  std::map<int, int> counts;
  for (TraceHeader& header : headers) {
    if (!trace_kind::isAuxiliary(header.kind)) header.channel = ++counts[header.shot];
  }
}

/// Bytes that are not samples, read as floats, are mostly far beyond anything that a recorder's range spans.
void dropDamagedTraces(TraceIndex& index, Progress progress) {
  std::vector<float> peaks;
  for (const TraceHeader& header : index.headers) {
    if (header.peak > 1e-25F && !trace_kind::isDead(header.kind)) peaks.push_back(header.peak);
  }
  if (peaks.size() < 3) return;
  const auto ranked = [&](size_t rank) {
    std::ranges::nth_element(peaks, peaks.begin() + static_cast<std::ptrdiff_t>(rank));
    return double{peaks[rank]};
  };
  const double loud = ranked(std::min(peaks.size() * 9 / 10, peaks.size() - 2));
  const double limit = std::min(1e5 * loud, std::max(1e15, 1e10 * ranked(peaks.size() / 4)));
  int first = 0;
  int count = 0;
  for (int trace = 0; trace < std::ssize(index.headers); ++trace) {
    TraceHeader& header = index.headers[trace];
    if (header.peak <= limit || trace_kind::isDead(header.kind)) continue;
    header.kind = trace_kind::dead;
    if (count++ == 0) first = trace;
  }
  if (count == 0) return;
  progress.warn(
      phrase("%1 holds values over 100,000 times those of the others. It must be damaged, and counts as "
             "dead. Such traces: %2.",
             index.store->placeOf(first), count));
}

}  // namespace

TraceIndex indexRecords(std::span<const std::filesystem::path> paths, const ImportOptions& options, Progress progress) {
  ImportOptions checked = options;
  checkLimits(parametersOf(checked));
  LineFiles line = walkFiles(paths, options, progress);
  const std::string first = line.files.front().input->name();
  TraceIndex index{.name = line.files.size() == 1 ? first
                           : paths.size() == 1    ? paths.front().string()
                                                  : phrase("%1 to %2", first, line.files.back().input->name()),
                   .unit = chosenUnit(options) ? chosenUnit(options) : unitOfFiles(line.files)};
  if (line.headers.empty())
    throw Error(phrase("%1 has not one whole trace. It may have been cut short; copy it again.", index.name));
  index.headers = std::move(line.headers);
  index.pegs = std::move(line.pegs);
  if (!index.pegs.empty()) index.pegs.resize(index.headers.size());
  index.store = std::make_shared<TraceStore>(std::move(line.files), std::move(line.places));
  if (options.delay) {
    for (TraceHeader& header : index.headers) header.delay = *options.delay;
  }
  // The attributes in our own sections span any range.
  if (!isOwnSection(index.format().text)) dropDamagedTraces(index, progress);
  return index;
}

TraceIndex numbered(TraceIndex index, Progress progress) {
  numberRecords(index, progress);
  numberChannels(index.headers);
  return index;
}

TraceIndex withPositions(TraceIndex index, const ImportOptions& options, Progress progress) {
  index.surveyed = options.assignsPositions();
  if (index.surveyed)
    index.unit = assignPositions({index.name, index.headers, index.pegs}, options, index.unit, progress);
  return index;
}

TraceIndex indexTraces(std::span<const std::filesystem::path> paths, const ImportOptions& options, Progress progress) {
  TraceIndex index = indexRecords(paths, options, progress);
  if (options.assignsPositions()) return withPositions(numbered(std::move(index), progress), options, progress);
  if (index.format().fromRecorder()) return numbered(std::move(index));
  return index;
}

}  // namespace nipwave
