#include "nipwave/io/traces/seg2.hpp"

#include <map>
#include <set>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave::seg2 {
namespace {

using segy::Field;

/// The fixed part of the file's descriptor, and of each trace's.
constexpr int descriptorBytes = 32;
constexpr std::uint16_t fileMark = 0x3A55;
constexpr std::uint16_t traceMark = 0x4422;
constexpr int mostFileStringBytes = 1 << 20;

constexpr Field<std::uint16_t> mark{1};
constexpr Field<std::uint16_t> revision{3};
constexpr Field<std::uint16_t> pointerBytes{5};
constexpr Field<std::uint16_t> traceCount{7};
constexpr Field<std::uint8_t> terminatorBytes{9};
constexpr Field<std::uint16_t> traceDescriptorBytes{3};
constexpr Field<std::uint32_t> sampleCount{9};
constexpr Field<std::uint8_t> formatCode{13};

segy::Words fileDescriptor(std::string_view bytes) {
  const segy::Words little{bytes, std::endian::little};
  return little[mark] == fileMark ? little : segy::Words{bytes, std::endian::big};
}

/// A descriptor's strings, in lower case. What a trace does not say, its file may.
class Keywords {
 public:
  /// Each string starts with its length, which is trusted, as some recorders leave out the terminator.
  Keywords(segy::Words block, std::string_view terminator, const Keywords* inherited = nullptr)
      : inherited_(inherited) {
    for (size_t length = 0; (length = block[Field<std::uint16_t>{1}]) >= 2;) {
      std::string_view text = block.bytes.substr(2, length - 2);
      block.bytes.remove_prefix(2 + text.size());
      text = text.substr(0, text.find('\0'));
      if (text.ends_with(terminator)) text.remove_suffix(terminator.size());
      std::string line(text);
      std::ranges::replace_if(line, [](char letter) { return letter < ' ' || letter > '~'; }, ' ');
      const std::string words = lowerCase(trimmed(line));
      const size_t gap = std::min(words.find(' '), words.size());
      values_.try_emplace(words.substr(0, gap), trimmed(std::string_view(words).substr(gap)));
      line.resize(segy::cardLength, ' ');
      if (cards_.size() < segy::textBytes) cards_ += line;
    }
  }

  [[nodiscard]] const std::string& cards() const { return cards_; }

  [[nodiscard]] std::string_view text(const std::string& key) const {
    if (const auto found = values_.find(key); found != values_.end()) return found->second;
    return inherited_ ? inherited_->text(key) : std::string_view();
  }

  /// The numbers that the value starts with. A lone comma within one is a decimal mark, as some computers write it.
  [[nodiscard]] std::vector<double> numbers(const std::string& key) const {
    std::string value(text(key));
    const bool pointed = value.find('.') != std::string::npos || value.find(", ") != std::string::npos;
    std::ranges::replace(value, ',', pointed ? ' ' : '.');
    std::vector<double> found;
    for (const std::string_view word : split(value, ' ')) {
      if (word.empty()) continue;
      const auto parsed = parseNumber(word);
      if (!parsed || std::abs(*parsed) > 1e12) break;
      found.push_back(*parsed);
    }
    return found;
  }

  [[nodiscard]] double number(const std::string& key, double otherwise) const {
    const std::vector<double> found = numbers(key);
    return found.empty() ? otherwise : found.front();
  }

  [[nodiscard]] int count(const std::string& key, int otherwise) const {
    const double value = number(key, otherwise);
    return std::abs(value) < 2e9 ? static_cast<int>(value) : otherwise;
  }

 private:
  std::map<std::string, std::string> values_;
  std::string cards_;
  const Keywords* inherited_;
};

std::optional<SampleCoding> codingOf(int code, std::endian order) {
  using enum segy::SampleFormat;
  switch (code) {
    case 1: return SampleCoding{Int16, order};
    case 2: return SampleCoding{Int32, order};
    case 3: return SampleCoding{GainRanged::Seg2Binary20, order};
    case 4: return SampleCoding{Ieee, order};
    case 5: return SampleCoding{Ieee64, order};
    default: return std::nullopt;
  }
}

std::int16_t kindOf(const Keywords& trace) {
  const std::string_view type = trace.text("trace_type");
  if (type.starts_with("dead")) return trace_kind::dead;
  if (type.starts_with("uphole")) return trace_kind::uphole;
  if (!type.empty() && !type.starts_with("seismic") && !type.starts_with("radar")) return trace_kind::other;
  const std::string_view sensor = trace.text("receiver");
  if (sensor.find("horizontal") == std::string_view::npos) return trace_kind::seismic;
  const bool along = sensor.starts_with("sv") || sensor.find("inline") != std::string_view::npos;
  return along ? trace_kind::inLine : trace_kind::crossline;
}

/// The unit of the locations, and the factor that brings them to it.
std::pair<std::optional<LengthUnit>, double> unitOf(const Keywords& file) {
  const std::string_view name = file.text("units");
  if (name.starts_with("centimet")) return {LengthUnit::Metre, 0.01};
  if (name.starts_with("inch")) return {LengthUnit::Foot, 1.0 / 12};
  const auto unit = unitNamed(name);
  if (unit != "m" && unit != "ft") return {std::nullopt, 1};
  return {unit == "m" ? LengthUnit::Metre : LengthUnit::Foot, 1};
}

/// DMT's Summit recorders write the length of the recording before the shot, where the standard has its start.
bool countsDelayBackwards(const Keywords& file) {
  return file.text("instrument").find("summit") != std::string_view::npos;
}

TraceHeader headerOf(const Keywords& trace, int ordinal, double lengthFactor) {
  TraceHeader header{.delay = trace.number("delay", 0),
                     .interval = static_cast<float>(1e6 * std::max(trace.number("sample_interval", 0), 0.0)),
                     .shot = trace.count("shot_sequence_number", 0),
                     .channel = trace.count("channel_number", ordinal),
                     .kind = kindOf(trace)};
  std::vector<double> source = trace.numbers("source_location");
  std::vector<double> receiver = trace.numbers("receiver_location");
  const bool placed = !source.empty() && !receiver.empty();
  source.resize(3);
  receiver.resize(3);
  header.source = MapPoint{source[0], source[1]} * lengthFactor;
  header.receiver = MapPoint{receiver[0], receiver[1]} * lengthFactor;
  header.sourceElevation = static_cast<float>(source[2] * lengthFactor);
  header.receiverElevation = static_cast<float>(receiver[2] * lengthFactor);
  if (placed) header.offset = std::copysign((header.receiver - header.source).length(), receiver[0] - source[0]);
  return header;
}

/// A trace is the sum of the blows that were stacked; descaled, it is their mean.
float descalingOf(const Keywords& trace) {
  const double factor = trace.number("descaling_factor", 1);
  return static_cast<float>((factor == 0 ? 1 : factor) / std::max(trace.number("stack", 1), 1.0));
}

}  // namespace

bool recognises(const InputFile& file) {
  const std::string bytes = file.bytesAt(0, descriptorBytes);
  const segy::Words words = fileDescriptor(bytes);
  return words[mark] == fileMark && words[traceCount] > 0 && words[pointerBytes] >= 4 * words[traceCount];
}

FileTraces walk(const InputFile& file, Progress progress) {
  FileWalk walk(file, progress);
  const std::string fixed(walk.view(0, descriptorBytes));
  const segy::Words head = fileDescriptor(fixed);
  const std::string terminator =
      fixed.size() == descriptorBytes ? fixed.substr(9, std::min<int>(head[terminatorBytes], 2)) : "";
  const std::int64_t stringsStart = descriptorBytes + head[pointerBytes];

  std::vector<std::int64_t> pointers(head[traceCount]);
  std::set<std::int64_t> bounds{file.size()};
  const segy::Words table{walk.view(descriptorBytes, head[pointerBytes]), head.order};
  for (int i = 0; i < std::ssize(pointers); ++i) {
    pointers[i] = table[Field<std::uint32_t>{1 + 4 * i}];
    if (pointers[i] >= stringsStart) bounds.insert(pointers[i]);
  }
  const std::int64_t stringBytes = std::min<std::int64_t>(*bounds.begin() - stringsStart, mostFileStringBytes);
  const Keywords common({walk.view(stringsStart, stringBytes), head.order}, terminator);
  const auto [unit, lengthFactor] = unitOf(common);
  FileFormat format{FileKind::Seg2, head[revision], 0, true, unit, common.cards()};

  bool cut = false;
  bool reversed = false;
  std::set<std::int64_t> visited;
  for (int ordinal = 0; const std::int64_t pointer : pointers) {
    ++ordinal;
    const segy::Words words{walk.view(pointer, descriptorBytes), head.order};
    if (words.bytes.size() < descriptorBytes) {
      cut = true;
      continue;
    }
    const auto coding = codingOf(words[formatCode], head.order);
    if (pointer < stringsStart || !visited.insert(pointer).second || words[mark] != traceMark || !coding ||
        words[traceDescriptorBytes] < descriptorBytes || words[sampleCount] == 0) {
      walk.skipDamaged();
      continue;
    }
    refuseTooManySamples(file.name(), words[sampleCount]);
    TracePlace place{pointer, words[traceDescriptorBytes], static_cast<int>(words[sampleCount]), *coding};
    if (const std::int64_t room = *bounds.upper_bound(pointer); place.end() > room) {
      cut = cut || room == file.size();
      if (room != file.size()) walk.skipDamaged();
      continue;
    }
    const Keywords own({walk.view(pointer + descriptorBytes, place.headerBytes - descriptorBytes), head.order},
                       terminator, &common);
    place.descaling = descalingOf(own);
    TraceHeader header = headerOf(own, ordinal, lengthFactor);
    if (header.delay > 0 && countsDelayBackwards(common)) {
      header.delay = -header.delay;
      reversed = true;
    }
    if (walk.count() == 0) format.text += own.cards();
    walk.add(header, place,
             {own.number("source_line_number", absent), own.number("source_station_number", absent),
              own.number("receiver_line_number", absent), own.number("receiver_station_number", absent)});
  }
  if (cut) walk.warnOfCut();
  if (reversed) {
    format.remarks.push_back(
        phrase("This recorder writes a positive DELAY for a record that starts before the shot, and it is read so. "
               "--delay overrules this."));
  }
  return walk.finish(std::move(format));
}

}  // namespace nipwave::seg2
