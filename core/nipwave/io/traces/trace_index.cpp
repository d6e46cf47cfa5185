#include "nipwave/io/traces/trace_index.hpp"

#include <cmath>
#include <cstring>
#include <set>
#include <utility>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/files.hpp"

namespace nipwave {
namespace {

constexpr std::int64_t windowBytes = 1 << 18;
constexpr std::int16_t deadKind = 2;
/// Larger than any coordinate, offset or elevation on Earth, in any unit.
constexpr double largestHeaderValue = 1e12;

TraceHeader parseHeader(const segy::Words& words, const segy::Layout& layout, const HeaderBytes& bytes) {
  using namespace segy;
  // Extension 1 overrides a word in its standard place, with no scalar; a word that the user has moved stands.
  const int scalar = words[trace::coordinateScalar];
  const auto wide = [&](Field<double> field, double otherwise, double factor = 1) {
    return words[field] != 0 && std::abs(words[field]) < largestHeaderValue ? words[field] / factor : otherwise;
  };
  const auto length = [&](int byte, Field<std::int32_t> standard, Field<double> extended, double factor) {
    const double value = words[Field<std::int32_t>{byte}];
    return byte == standard.byte ? wide(extended, value, factor) : value;
  };
  const auto number = [&](int byte, Field<std::int32_t> standard, Field<std::int64_t> extended) {
    const bool overridden = byte == standard.byte && words[extended] != 0 && std::in_range<int>(words[extended]);
    return overridden ? static_cast<int>(words[extended]) : words[Field<std::int32_t>{byte}];
  };
  const auto height = [&](Field<std::int32_t> standard, Field<double> extended) {
    return static_cast<float>(wide(extended, scaled(words[standard], words[trace::elevationScalar])));
  };
  // Before revision 1, and in SU, bytes 181 to 240 were anybody's.
  constexpr std::array timeScalars{10, 100, 1000, 10000};
  const int stated = words[trace::timeScalar];
  const int timeScalar = layout.revision >= 1 && std::ranges::count(timeScalars, std::abs(stated)) > 0 ? stated : 1;
  const int statics = words[trace::appliedStatic] == 0 ? words[trace::sourceStatic] + words[trace::receiverStatic] : 0;
  const double factor = factorOf(scalar);

  TraceHeader header{
      .source = {length(bytes.sourceX, trace::sourceX, extension::sourceX, factor),
                 length(bytes.sourceY, trace::sourceY, extension::sourceY, factor)},
      .receiver = {length(bytes.receiverX, trace::receiverX, extension::receiverX, factor),
                   length(bytes.receiverY, trace::receiverY, extension::receiverY, factor)},
      .centre = {length(bytes.cdpX, trace::cdpX, extension::cdpX, factor),
                 length(bytes.cdpY, trace::cdpY, extension::cdpY, factor)},
      .offset = length(bytes.offset, trace::offset, extension::offset, 1),
      .delay = scaled(words[trace::delay], timeScalar) / 1000,
      .sourceElevation = height(trace::sourceElevation, extension::sourceElevation),
      .sourceDepth = height(trace::sourceDepth, extension::sourceDepth),
      .receiverElevation = height(trace::receiverElevation, extension::receiverElevation),
      .pendingStatic = static_cast<float>(scaled(statics, timeScalar) / 1000),
      .appliedStatic = static_cast<float>(scaled(words[trace::appliedStatic], timeScalar) / 1000),
      .interval = static_cast<float>(wide(extension::interval, layout.exactInterval ? 0 : words[trace::interval])),
      .shot = number(bytes.shot, trace::shot, extension::shot),
      .cdp = number(bytes.cdp, trace::cdp, extension::cdp),
      .kind = words[trace::kind],
      .scalar = words[trace::coordinateScalar],
      .coordinateUnits = words[trace::coordinateUnits]};
  if (layout.su && bytes.cdpX == trace::cdpX.byte) header.centre = {};
  return header;
}

/// Walks one file from trace to trace, through a window that moves along it.
class Walk {
 public:
  Walk(const TraceStore::File& file, const HeaderBytes& bytes, Progress progress)
      : file_(*file.input), layout_(file.layout), bytes_(bytes), progress_(progress) {}

  void appendTo(std::vector<TraceHeader>& headers, std::vector<TraceStore::Place>& places) {
    const segy::Words first = headerAt(layout_.firstTrace);
    firstSamples_ = segy::statedSamples(first);
    firstInterval_ = first[segy::trace::interval];
    const bool firstIsBlank = isBlank(first);
    const std::int64_t expected = (layout_.end - layout_.firstTrace) / layout_.traceBytes(layout_.samples);
    refusePastLimit(std::ssize(headers) + expected);
    if (headers.empty()) headers.reserve(expected);

    std::int64_t start = layout_.firstTrace;
    while (start + layout_.headerBytes() <= layout_.end) {
      const segy::Words words = headerAt(start);
      if (segy::isText(words.bytes)) {
        if (!repeatsFileHeader(start)) break;
        start += layout_.firstTrace;
        ++joins_;
        continue;
      }
      TraceHeader header = parseHeader(words, layout_, bytes_);
      if (isBlank(words) && !firstIsBlank && firstSamples_ != 0) header.kind = deadKind;
      const std::optional<TraceStore::Place> stated = placeAt(start, words);
      if (!stated) {
        skipDamagedHeader(start);
        header = {.delay = headers.back().delay, .kind = deadKind};
      }
      const TraceStore::Place place = stated.value_or(TraceStore::Place{start, layout_.headerBytes(), layout_.samples});
      if (endOf(place) > layout_.end) break;
      refusePastLimit(std::ssize(headers) + 1);
      headers.push_back(header);
      places.push_back(place);
      inspectSamples(place);
      start = endOf(place);
      ++count_;
    }
    warnOfLosses(start);
  }

 private:
  static bool isBlank(const segy::Words& header) {
    return header.bytes.find_first_not_of('\0') == std::string_view::npos;
  }

  std::string_view view(std::int64_t start, std::int64_t count) {
    if (start < windowStart_ || start + count > windowStart_ + std::ssize(window_)) {
      progress_.report(static_cast<double>(start) / static_cast<double>(file_.size()));
      window_.resize(std::min(std::max(count, windowBytes), file_.size() - start));
      file_.read(start, window_);
      windowStart_ = start;
    }
    return std::string_view(window_).substr(start - windowStart_, count);
  }

  segy::Words headerAt(std::int64_t start) {
    const std::string_view bytes = view(start, std::min(layout_.headerBytes(), 2 * segy::traceHeaderBytes));
    const bool extended = segy::isFirstExtension(bytes.substr(segy::traceHeaderBytes));
    return {extended ? bytes : bytes.substr(0, segy::traceHeaderBytes), layout_.order};
  }

  [[nodiscard]] std::int64_t endOf(const TraceStore::Place& place) const {
    return place.header + place.headerBytes + std::int64_t{place.samples} * segy::bytesPerSample(layout_.format);
  }

  /// Whether a file of the same sampling and unit begins here, as it does where shot files were joined with cat.
  [[nodiscard]] bool repeatsFileHeader(std::int64_t start) const {
    if (layout_.su || layout_.firstTrace != segy::fileHeaderBytes) return false;
    const std::string firstBytes = file_.bytesAt(0, segy::fileHeaderBytes);
    const std::string bytes = file_.bytesAt(start, segy::fileHeaderBytes);
    const auto same = [&](auto field) { return segy::Words{bytes}[field] == segy::Words{firstBytes}[field]; };
    using namespace segy::binary;
    return bytes.size() == firstBytes.size() && same(format) && same(samples) && same(interval) && same(unit);
  }

  /// A trace that states a length of its own is believed if another header, or the file's end, follows there.
  /// Nothing for a header that makes no sense.
  [[nodiscard]] std::optional<TraceStore::Place> placeAt(std::int64_t start, const segy::Words& words) const {
    const int extensions = words[segy::extension::count];
    const TraceStore::Place usual{
        start, extensions > 0 ? segy::traceHeaderBytes * (1 + extensions) : layout_.headerBytes(), layout_.samples};
    const std::int64_t stated = segy::statedSamples(words);
    const int interval = words[segy::trace::interval];
    if (stated == 0 ? interval == firstInterval_ || isBlank(words)
                    : stated == firstSamples_ || stated == layout_.samples)
      return usual;

    const TraceStore::Place own{start, usual.headerBytes,
                                static_cast<int>(std::min<std::int64_t>(stated, mostTraceSamples))};
    const auto leadsOn = [&](const TraceStore::Place& place) {
      if (endOf(place) + segy::traceHeaderBytes > layout_.end) return endOf(place) == layout_.end;
      const std::string bytes = file_.bytesAt(endOf(place), segy::traceHeaderBytes);
      const segy::Words next{bytes, layout_.order};
      return next[segy::trace::interval] == firstInterval_ && (firstInterval_ != 0 || next[segy::trace::samples] != 0);
    };
    // Where bytes are missing, what stands in the place of the length is often zero too.
    if (stated == 0) return fillsFile(start) || leadsOn(usual) ? std::optional(usual) : std::nullopt;
    if (leadsOn(own)) return own;
    if (interval == firstInterval_ && leadsOn(usual)) return usual;
    if (interval == firstInterval_ && interval != 0 && endOf(own) + segy::traceHeaderBytes > layout_.end) return own;
    return std::nullopt;
  }

  [[nodiscard]] bool fillsFile(std::int64_t start) const {
    return (layout_.end - start) % layout_.traceBytes(layout_.samples) == 0;
  }

  /// The walk can go on past a damaged header only if all traces have one length, and so fill the file.
  void skipDamagedHeader(std::int64_t start) {
    if (count_ > 0 && fillsFile(start)) {
      if (damaged_++ == 0) firstDamaged_ = count_ + 1;
      return;
    }
    throw Error(
        phrase("%1: trace %2, at byte %3, has no valid header: the file is damaged there, or its traces are not %4 "
               "samples long. Copy it again, or keep its first %3 bytes.",
               file_.name(), count_ + 1, start, layout_.samples));
  }

  void inspectSamples(const TraceStore::Place& place) {
    if (layout_.format != segy::SampleFormat::Ieee && layout_.format != segy::SampleFormat::Ieee64) return;
    const std::int64_t start = place.header + place.headerBytes;
    const std::string_view bytes = view(start, endOf(place) - start);
    if (layout_.format == segy::SampleFormat::Ieee) {
      const auto exponent = segy::load<std::uint32_t>(
          "\x7F\x80\0", layout_.order == std::endian::native ? std::endian::big : std::endian::little);
      int found = 0;
      for (int i = 0; i < place.samples; ++i) {
        std::uint32_t word = 0;
        std::memcpy(&word, bytes.data() + 4 * std::ptrdiff_t{i}, 4);
        found |= (word & exponent) == exponent ? 1 : 0;
      }
      if (found == 0) return;
    }
    std::vector<float> samples(place.samples);
    if (segy::decodeSamples(std::span(bytes).data(), layout_.format, layout_.order, samples) > 0 && nonFinite_++ == 0)
      firstNonFinite_ = count_ + 1;
  }

  void refusePastLimit(std::int64_t traces) const {
    if (traces <= mostTraces) return;
    throw Error(phrase("%1: the line is past the limit of %2 traces. Split it.", file_.name(), mostTraces));
  }

  void warnOfLosses(std::int64_t stop) const {
    const std::string rest = file_.bytesAt(stop, std::min<std::int64_t>(layout_.end - stop, segy::traceHeaderBytes));
    const bool trailer =
        rest.size() == segy::traceHeaderBytes && segy::isText(rest) && (layout_.end - stop) % segy::textBytes == 0;
    if (!rest.empty() && !trailer) {
      progress_.warn(phrase("%1 is cut short or damaged in trace %2. The %3 whole traces before it are kept.",
                            file_.name(), count_ + 1, count_));
    } else if (layout_.statedTraces > static_cast<std::uint64_t>(count_)) {
      progress_.warn(phrase("%1 is cut short: it has %2 of the %3 traces that its header counts.", file_.name(), count_,
                            layout_.statedTraces));
    }
    if (joins_ > 0)
      progress_.warn(phrase("%1 is %2 SEG-Y files joined end to end. They are read as one.", file_.name(), joins_ + 1));
    if (damaged_ > 0) {
      progress_.warn(phrase("%1: trace %2 has a damaged header and counts as dead. Such traces: %3.", file_.name(),
                            firstDamaged_, damaged_));
    }
    if (nonFinite_ > 0) {
      progress_.warn(phrase("%1: trace %2 holds NaN or infinity, which is read as zero. Such traces: %3.", file_.name(),
                            firstNonFinite_, nonFinite_));
    }
  }

  const InputFile& file_;
  const segy::Layout& layout_;
  const HeaderBytes& bytes_;
  Progress progress_;
  std::string window_;
  std::int64_t windowStart_ = 0;
  std::int64_t firstSamples_ = 0;
  int firstInterval_ = 0;
  int count_ = 0;
  int joins_ = 0;
  int damaged_ = 0;
  int firstDamaged_ = 0;
  int nonFinite_ = 0;
  int firstNonFinite_ = 0;
};

/// By name, with numbers in their order: shot9 before shot10.
std::vector<std::filesystem::path> filesIn(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> files;
  std::error_code fault;
  for (const auto& entry : std::filesystem::directory_iterator(folder, fault)) {
    if (!entry.path().filename().string().starts_with('.') && entry.is_regular_file()) files.push_back(entry.path());
  }
  if (fault) failToRead(folder, fault.value());
  std::ranges::sort(files,
                    [](const auto& one, const auto& other) { return strverscmp(one.c_str(), other.c_str()) < 0; });
  return files;
}

std::vector<TraceStore::File> openFiles(std::span<const std::filesystem::path> paths, const ImportOptions& options,
                                        Progress progress) {
  std::vector<TraceStore::File> files;
  for (const std::filesystem::path& path : paths) {
    std::error_code missing;
    const bool folder = std::filesystem::is_directory(path, missing);
    const size_t before = files.size();
    for (const auto& member : folder ? filesIn(path) : std::vector{path}) {
      progress.checkpoint();
      auto input = std::make_unique<InputFile>(member, progress);
      try {
        segy::Layout layout = segy::findLayout(*input, options.sampleFormat);
        if (!files.empty()) {
          input->release();
          layout.text = {};
        }
        files.push_back({std::move(input), std::move(layout)});
      } catch (const UsageError&) {
        throw;
      } catch (const Error& error) {
        if (!folder) throw;
        progress.warn(phrase("A file is left out of the line. %1", error.what()));
      }
    }
    if (files.size() == before)
      throw Error(phrase("%1 holds no SEG-Y or SU file. Choose the folder with the shots in it.", path.string()));
  }
  if (files.empty()) throw UsageError(phrase("Name a SEG-Y or SU file."));
  return files;
}

std::optional<LengthUnit> unitOfFiles(const std::vector<TraceStore::File>& files, ImportUnit chosen) {
  if (chosen != ImportUnit::Automatic) return chosen == ImportUnit::Metre ? LengthUnit::Metre : LengthUnit::Foot;
  std::optional<LengthUnit> unit;
  for (const TraceStore::File& file : files) {
    if (unit && file.layout.unit && unit != file.layout.unit) {
      throw Error(phrase("%1 is in %2, but the files before it are in %3. If a header is wrong, give --unit.",
                         file.input->name(), symbol(*file.layout.unit), symbol(*unit)));
    }
    if (!unit) unit = file.layout.unit;
  }
  return unit;
}

}  // namespace

TraceIndex indexTraces(std::span<const std::filesystem::path> paths, const ImportOptions& options, Progress progress) {
  ImportOptions checked = options;
  checkLimits(parametersOf(checked));
  std::vector<TraceStore::File> files = openFiles(paths, options, progress);
  TraceIndex index{.name = files.front().input->name(), .unit = unitOfFiles(files, options.unit)};
  if (files.size() > 1)
    index.name =
        paths.size() == 1 ? paths.front().string() : phrase("%1 to %2", index.name, files.back().input->name());

  std::vector<TraceStore::Place> places;
  std::set<std::string> remarked;
  const auto share = [&](size_t done) { return static_cast<double>(done) / static_cast<double>(files.size()); };
  for (size_t i = 0; i < files.size(); ++i) {
    for (const std::string& remark : files[i].layout.remarks) {
      if (remarked.insert(remark).second) progress.warn(files[i].input->name() + ": " + remark);
    }
    files[i].firstTrace = static_cast<int>(places.size());
    Walk(files[i], options.bytes, progress.part(share(i), share(i + 1))).appendTo(index.headers, places);
  }
  if (places.empty())
    throw Error(phrase("%1 has not one whole trace. It may have been cut short; copy it again.", index.name));
  index.store = std::make_shared<TraceStore>(std::move(files), std::move(places));
  return index;
}

}  // namespace nipwave
