#include "nipwave/io/traces/segy_layout.hpp"

#include <cmath>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/traces/file_walk.hpp"
#include "nipwave/io/traces/sample_guess.hpp"

// Every reading of the headers that makes sense is tried against the file, and the best borne out is taken.
namespace nipwave::segy {
namespace {

constexpr int tapeLabelBytes = 128;
constexpr int mostExtendedTexts = 32767;
constexpr int mostExtensions = 255;
constexpr int headersCompared = 6;
constexpr int tracesProbed = 24;
constexpr int samplesProbed = 4096;

/// How well the file bears a layout out, from worst to best.
enum class Support { None, Contradicted, Stated, FillsFile, HeadersRecur };

struct Candidate {
  Layout layout;
  Support support = Support::None;
};

std::string headerAt(const InputFile& file, const Layout& layout, std::int64_t start) {
  std::string bytes = file.bytesAt(start, std::min(layout.headerBytes(), 2 * traceHeaderBytes));
  if (bytes.size() > traceHeaderBytes && !isFirstExtension(std::string_view(bytes).substr(traceHeaderBytes))) {
    bytes.resize(traceHeaderBytes);
  }
  return bytes;
}

/// Extended text starts with the name of its stanza, and may go on in any bytes.
bool opensStanza(std::string_view bytes) {
  return (bytes.starts_with("((") || bytes.starts_with("MM")) && isText(bytes.substr(0, 8));
}

/// Walks the first few traces, to see whether a header like the first stands wherever the layout puts one.
Support supportFor(const InputFile& file, const Layout& layout) {
  const std::int64_t room = layout.end - layout.firstTrace;
  if (layout.samples <= 0 || room < layout.traceBytes(layout.samples)) return Support::None;
  const std::string firstBytes = headerAt(file, layout, layout.firstTrace);
  if (isText(firstBytes) || opensStanza(firstBytes)) return Support::None;
  const Words first{firstBytes, layout.order};
  // Filler recurs as well as headers do.
  const std::string_view sampling = first.bytes.substr(trace::delay.byte - 1, 12);
  if (!layout.su && sampling.front() != 0 && sampling.find_first_not_of(sampling.front()) == std::string_view::npos)
    return Support::None;
  const bool fills = room % layout.traceBytes(layout.samples) == 0;
  if (statedSamples(first) == 0 && first[trace::interval] == 0) return fills ? Support::FillsFile : Support::Stated;

  const bool mayVary = statedSamples(first) == layout.samples && first[trace::interval] != 0;
  std::int64_t start = layout.firstTrace + layout.traceBytes(layout.samples);
  int alike = 0;
  for (; alike < headersCompared && start + traceHeaderBytes <= layout.end; ++alike) {
    const std::string bytes = headerAt(file, layout, start);
    const Words next{bytes, layout.order};
    const bool sameLength = statedSamples(next) == statedSamples(first);
    if (next[trace::interval] != first[trace::interval] || !(sameLength || mayVary)) {
      if (alike >= 2) break;
      return fills && !layout.su ? Support::FillsFile : Support::Contradicted;
    }
    start += layout.traceBytes(sameLength ? layout.samples : statedSamples(next));
  }
  if (alike > 0) return Support::HeadersRecur;
  return fills ? Support::FillsFile : Support::Stated;
}

/// Header words are mostly small numbers, which the wrong byte order makes large.
int bitsInHeader(const Words& header) {
  int bits = std::bit_width(header[trace::interval]) + std::bit_width(static_cast<std::uint16_t>(header[trace::kind]));
  for (const int byte : {1, 5, 9, 13, 17, 21, 25, 37, 73, 77, 81, 85}) {
    bits += std::bit_width(static_cast<std::uint64_t>(std::abs(std::int64_t{header[Field<std::int32_t>{byte}]})));
  }
  return bits;
}

Candidate asSu(const InputFile& file) {
  const std::string header = file.bytesAt(0, traceHeaderBytes);
  const auto inOrder = [&](std::endian order) {
    const Layout layout{
        .su = true, .order = order, .end = file.size(), .samples = Words{header, order}[trace::samples]};
    return Candidate{layout, supportFor(file, layout)};
  };
  Candidate big = inOrder(std::endian::big);
  Candidate little = inOrder(std::endian::little);
  if (big.support != little.support) return big.support > little.support ? big : little;
  return bitsInHeader({header, std::endian::big}) < bitsInHeader({header, std::endian::little}) ? big : little;
}

bool endsExtendedText(std::string_view block) {
  std::string squeezed;
  for (const char letter : plainText(block)) {
    if (letter != ' ') squeezed += static_cast<char>(std::tolower(letter));
  }
  return squeezed.find("((seg:endtext))") != std::string::npos || squeezed.find("((endtext))") != std::string::npos;
}

/// The standard has a byte each for the major and the minor number. Writers also take the two as one word, in either
/// byte order, and put 1, 10 or 100 there for revision 1.0.
int revisionOf(const Words& header) {
  const int major = header[binary::majorRevision];
  const int minor = header[binary::minorRevision];
  if (major == 1 || major == 2) return major;
  if (major != 0 && minor != 0) return 0;
  for (const int revision : {1, 2}) {
    if (std::ranges::count(std::array{revision, 10 * revision, 16 * revision, 100 * revision}, major + minor) > 0)
      return revision;
  }
  return 0;
}

/// Revision 2's wide interval overrides the older words, unless those agree on a value of their own and the wide one
/// looks like leftovers, or like that value in another unit.
void settleInterval(const InputFile& file, Layout& layout, double wide) {
  if (layout.revision < 2 || !(wide >= 1e-6 && wide <= 1e9)) return;
  const double narrow = layout.interval;
  const int traces = Words{file.bytesAt(layout.firstTrace, traceHeaderBytes), layout.order}[trace::interval];
  const bool saturated =
      wide > 32767 && (narrow == 32767 || narrow == 65535 || narrow == std::fmod(std::round(wide), 65536));
  if (narrow != 0 && (traces == narrow || traces == 0) && std::abs(wide - narrow) >= 1 && !saturated) {
    const bool needed = wide != std::round(wide) || wide > 65535;
    const bool sameDigits = tidied(wide * 1e3) == narrow || tidied(wide * 1e6) == narrow;
    const bool believed = needed && !sameDigits && (isTidy(wide) || isTidy(1 / wide));
    layout.remarks.push_back(phrase(
        "The sample interval is %1 ms at byte 3273 but %2 ms at byte 3217. It is taken as %3 ms; if that is wrong, "
        "give --interval.",
        wide / 1000, narrow / 1000, (believed ? wide : narrow) / 1000));
    if (!believed) return;
  }
  layout.interval = wide;
  layout.exactInterval = true;
}

/// Tries the readings of one SEG-Y file header in one byte order.
class HeaderReading {
 public:
  HeaderReading(const InputFile& file, Words header, std::int64_t origin)
      : file_(file), header_(header), origin_(origin) {
    stated_ = {.revision = revisionOf(header),
               .order = header.order,
               .end = file.size(),
               .interval = static_cast<double>(header[binary::interval])};
    if (const int unit = header[binary::unit]; unit == 1 || unit == 2)
      stated_.unit = unit == 1 ? LengthUnit::Metre : LengthUnit::Foot;
    if (stated_.revision < 2) return;
    stated_.statedTraces = header[binary::traceCount];
  }

  [[nodiscard]] std::int64_t samples() const {
    const std::int64_t extended = stated_.revision >= 2 ? header_[binary::extendedSamples] : 0;
    return extended > 0 ? extended : header_[binary::samples];
  }

  /// Of equally good layouts the first wins, so what the headers say comes first in each list.
  [[nodiscard]] Candidate best(std::optional<SampleFormat> format, bool mayOverrule) const {
    Candidate best;
    Layout layout = stated_;
    for (const std::int64_t start : starts()) {
      layout.firstTrace = start;
      for (const int extensions : extensionCounts()) {
        layout.extensions = extensions;
        const std::int64_t own = statedSamples({headerAt(file_, layout, start), layout.order});
        if (format) {
          layout.format = *format;
          for (const std::int64_t count : {samples(), own, std::int64_t{header_[binary::samples]}})
            consider(best, layout, count, Support::Contradicted);
          for (const std::int64_t count : {own + 65536, std::int64_t{header_[binary::extendedSamples]}}) {
            consider(best, layout, count, Support::HeadersRecur);
          }
        }
        if (!mayOverrule) continue;
        using enum SampleFormat;
        for (const SampleFormat other : {Ieee, Int16, Int8, Ieee64, Int24}) {
          layout.format = other;
          const bool alone = !format && start + layout.traceBytes(own) == file_.size();
          consider(best, layout, own, alone ? Support::FillsFile : Support::HeadersRecur);
        }
      }
    }
    return best;
  }

 private:
  void consider(Candidate& best, Layout layout, std::int64_t count, Support least) const {
    if (count > mostTraceSamples) return;
    layout.samples = static_cast<int>(count);
    const std::int64_t trailer = stated_.revision >= 2 ? std::int64_t{textBytes} * header_[binary::trailers] : 0;
    if (trailer > 0 && trailer < layout.end && isText(file_.bytesAt(layout.end - trailer, cardLength)))
      layout.end -= trailer;
    const Support support = supportFor(file_, layout);
    // Headers also recur at every multiple of the true length.
    const bool finer = support == Support::HeadersRecur && support == best.support &&
                       layout.firstTrace == best.layout.firstTrace &&
                       layout.traceBytes(count) < best.layout.traceBytes(best.layout.samples);
    if (support >= least && (support > best.support || finer)) best = {std::move(layout), support};
  }

  [[nodiscard]] std::vector<std::int64_t> starts() const {
    const std::int64_t plain = origin_ + fileHeaderBytes;
    std::vector<std::int64_t> starts;
    if (const std::uint64_t given = header_[binary::firstTrace];
        stated_.revision >= 2 && given >= fileHeaderBytes && given < static_cast<std::uint64_t>(file_.size())) {
      starts.push_back(origin_ + static_cast<std::int64_t>(given));
    }
    const int count = header_[binary::extendedTexts];
    if (count >= 0) starts.push_back(plain + std::int64_t{count} * textBytes);
    std::int64_t afterText = plain;
    for (int i = 0; i < mostExtendedTexts && afterText + textBytes <= file_.size(); ++i) {
      const std::string block = file_.bytesAt(afterText, textBytes);
      if (count != -1 && !isText(std::string_view(block).substr(0, cardLength)) && !opensStanza(block)) break;
      afterText += textBytes;
      if (endsExtendedText(block)) break;
    }
    for (const std::int64_t start : {afterText, plain}) {
      if (std::ranges::count(starts, start) == 0) starts.push_back(start);
    }
    return starts;
  }

  [[nodiscard]] std::vector<int> extensionCounts() const {
    if (stated_.revision < 2) return {0};
    const std::int64_t narrow = header_[binary::extensions21];
    const std::int64_t wide = header_[binary::extensions20];
    const std::int64_t count = header_[binary::minorRevision] == 1 || wide > mostExtensions ? narrow : wide;
    // The count is the most that any trace has; the first trace may have fewer.
    std::vector<int> counts;
    for (auto fewer = static_cast<int>(std::min<std::int64_t>(count, mostExtensions)); fewer >= 0; --fewer)
      counts.push_back(fewer);
    return counts;
  }

  const InputFile& file_;
  Words header_;
  std::int64_t origin_;
  Layout stated_;
};

/// The samples of a few traces from all over the file. Stops where traces change in length.
std::string probe(const InputFile& file, const Layout& layout) {
  const std::int64_t stride = layout.traceBytes(layout.samples);
  const std::int64_t traces = (layout.end - layout.firstTrace) / stride;
  const auto lengthAt = [&](std::int64_t start) {
    return Words{file.bytesAt(start, traceHeaderBytes), layout.order}[trace::samples];
  };
  std::string bytes;
  for (std::int64_t i = 0; i < traces; i += 1 + traces / tracesProbed) {
    const std::int64_t start = layout.firstTrace + i * stride;
    if (lengthAt(start) != lengthAt(layout.firstTrace)) break;
    const std::int64_t count = std::min(layout.samples, samplesProbed);
    bytes += file.bytesAt(start + layout.headerBytes() + 4 * ((layout.samples - count) / 2), 4 * count);
  }
  return bytes;
}

/// Four-byte samples are often mislabelled, and a header that is zero or wrong names no format at all.
void settleFormat(const InputFile& file, Layout& layout, std::optional<SampleFormat> stated) {
  const bool labelled = stated == layout.format;
  using enum SampleFormat;
  if (layout.format == Ibm || layout.format == Ieee || layout.format == Int32)
    layout.format = guessFourByteFormat(probe(file, layout), layout.order, labelled ? stated : std::nullopt);
  if (stated == layout.format) return;
  layout.remarks.push_back(
      stated
          ? phrase(
                "The binary header says %1, but the samples are %2 and are read so. --sample-format %3 overrules this.",
                formatName(*stated), formatName(layout.format), static_cast<int>(*stated))
          : phrase("The binary header names no sample format. The samples look like %1; if not, give --sample-format.",
                   formatName(layout.format)));
}

[[noreturn]] void refuseFile(const InputFile& file, std::string_view header, int code, std::int64_t samples) {
  const std::string& name = file.name();
  if (file.size() == 0) throw Error(phrase("%1 is empty.", name));
  for (const std::string_view magic : {"\x1F\x8B", "\xFD\x37zXZ", "PK\x03\x04", "BZh", "\x28\xB5\x2F\xFD"}) {
    if (header.starts_with(magic)) throw Error(phrase("%1 is compressed. Unpack it first.", name));
  }
  if (isText(header))
    throw Error(phrase("%1 holds text, not seismic traces. Choose a SEG-Y, SU, SEG-2 or SEG-D file.", name));
  const bool known = bytesPerSample(SampleFormat{code}) > 0;
  if (known) refuseTooManySamples(name, samples);
  if (known && samples == 0 && file.size() > fileHeaderBytes + traceHeaderBytes) {
    throw Error(
        phrase("%1: no header gives the number of samples. Fill in bytes 3221-3222 of the binary header.", name));
  }
  if (known)
    throw Error(
        phrase("%1 has SEG-Y's file header but not one whole trace. It may have been cut short; copy it again.", name));
  if (code != 0 && isText(header.substr(0, cardLength))) {
    throw Error(phrase(
        "%1: the sample format at bytes 3225-3226 is %2, which SEG-Y does not define. If this is SEG-Y, give the "
        "right code with --sample-format.",
        name, code));
  }
  throw Error(phrase(
      "%1 is neither SEG-Y nor SU, nor SEG-2 or SEG-D: no trace headers were found in it. Convert it to one of those.",
      name));
}

}  // namespace

std::int64_t statedSamples(const Words& header) {
  return header[extension::samples] > 0 ? header[extension::samples] : header[trace::samples];
}

bool isFirstExtension(std::string_view bytes) {
  return bytes.size() >= traceHeaderBytes && plainText(bytes.substr(232, 8)) == "SEG00001";
}

Layout findLayout(const InputFile& file, std::optional<int> format) {
  if (format && bytesPerSample(SampleFormat{*format}) == 0) {
    throw UsageError(phrase("SEG-Y has no sample format %1. The codes are 1 to 12, 15 and 16.", *format));
  }
  const Candidate su = asSu(file);
  if (su.support == Support::HeadersRecur) return su.layout;

  const std::string label = file.bytesAt(4, 4);
  const std::int64_t origin = label == "SY1." || label == "SY2." ? tapeLabelBytes : 0;
  const std::string header = file.bytesAt(origin, fileHeaderBytes);
  const Words big{header, std::endian::big};
  const Words little{header, std::endian::little};
  if (big[binary::byteOrder] == 0x02010403) {
    throw Error(phrase("%1 has its bytes swapped in pairs. Swap them back with 'dd conv=swab'.", file.name()));
  }
  const int code = std::min(big[binary::format], little[binary::format]);
  const bool known = bytesPerSample(SampleFormat{code}) > 0;
  const auto stated = format || known ? std::optional(SampleFormat{format.value_or(code)}) : std::nullopt;

  Candidate best;
  std::int64_t samples = 0;
  for (const Words& words : {big, little}) {
    if (known ? words[binary::format] != code : code != 0 && !format) continue;
    const HeaderReading reading(file, words, origin);
    Candidate candidate = reading.best(stated, !format);
    if (best.support == Support::None || candidate.support > best.support) {
      best = std::move(candidate);
      samples = reading.samples();
    }
  }
  if (su.support == Support::FillsFile && best.support < Support::FillsFile) return su.layout;
  if (best.support == Support::None) refuseFile(file, header, code, samples);

  Layout& layout = best.layout;
  layout.text = plainText(std::string_view(header).substr(0, textBytes));
  if (samples != layout.samples && samples != 0) {
    layout.remarks.push_back(
        phrase("The binary header says %1 samples, but the first trace has %2. The traces are believed.", samples,
               layout.samples));
  }
  settleInterval(file, layout, Words{header, layout.order}[binary::extendedInterval]);
  if (!format) settleFormat(file, layout, stated);
  return layout;
}

}  // namespace nipwave::segy
