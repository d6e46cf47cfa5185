#include "nipwave/io/traces/line_description.hpp"

#include <set>
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/traces/time_axis.hpp"
#include "nipwave/seismic/field_geometry.hpp"

namespace nipwave {
namespace {

constexpr size_t tracesListed = 100;

std::string encodingOf(const FileFormat& file, const SampleCoding& coding) {
  const std::string order = coding.order == std::endian::big ? phrase("big-endian") : phrase("little-endian");
  if (file.kind == FileKind::Su) return phrase("SU, %1, %2", order, coding.name());
  const char* standard = file.kind == FileKind::Segy ? "SEG-Y" : file.kind == FileKind::Seg2 ? "SEG-2" : "SEG-D";
  return phrase("%1 revision %2, %3, %4", standard, file.revision, order, coding.name());
}

std::string inLines(std::string_view cards) {
  std::string text;
  for (size_t at = 0; at < cards.size(); at += segy::cardLength) {
    const std::string_view card = cards.substr(at, segy::cardLength);
    text.append(card.substr(0, card.find_last_not_of(' ') + 1)) += '\n';
  }
  return trimmed(text).empty() ? "" : text;
}

std::vector<HeaderWord> wordsOf(const std::vector<TraceHeader>& headers, const HeaderBytes& bytes) {
  std::vector<HeaderWord> words;
  const auto add = [&](std::string label, int byte, double (*valueOf)(const TraceHeader&)) {
    HeaderWord& word = words.emplace_back(HeaderWord{std::move(label), byte, Interval::none()});
    for (const TraceHeader& header : headers) {
      word.range.include(valueOf(header));
      if (word.first.size() < tracesListed) word.first.push_back(valueOf(header));
    }
  };
  using Header = const TraceHeader&;
  namespace standard = segy::trace;
  add(phrase("Shot"), bytes.shot, [](Header header) -> double { return header.shot; });
  add(phrase("Channel"), standard::channel.byte, [](Header header) -> double { return header.channel; });
  add(phrase("CDP"), bytes.cdp, [](Header header) -> double { return header.cdp; });
  add(phrase("Offset"), bytes.offset, [](Header header) { return header.offset; });
  add(phrase("Coordinate scalar"), standard::coordinateScalar.byte,
      [](Header header) -> double { return header.scalar; });
  add(phrase("Source X"), bytes.sourceX, [](Header header) { return header.source.x; });
  add(phrase("Source Y"), bytes.sourceY, [](Header header) { return header.source.y; });
  add(phrase("Receiver X"), bytes.receiverX, [](Header header) { return header.receiver.x; });
  add(phrase("Receiver Y"), bytes.receiverY, [](Header header) { return header.receiver.y; });
  add(phrase("CDP X"), bytes.cdpX, [](Header header) { return header.centre.x; });
  add(phrase("CDP Y"), bytes.cdpY, [](Header header) { return header.centre.y; });
  add(phrase("Coordinate units"), standard::coordinateUnits.byte,
      [](Header header) -> double { return header.coordinateUnits; });
  add(phrase("Source elevation"), standard::sourceElevation.byte,
      [](Header header) -> double { return header.sourceElevation; });
  add(phrase("Receiver elevation"), standard::receiverElevation.byte,
      [](Header header) -> double { return header.receiverElevation; });
  add(phrase("Trace kind"), standard::kind.byte, [](Header header) -> double { return header.kind; });
  add(phrase("Delay (ms)"), standard::delay.byte, [](Header header) { return 1000 * header.delay; });
  return words;
}

/// The words that nothing reads and that are not zero, among which the user may find what is missing.
void addOtherWords(std::vector<HeaderWord>& words, const TraceStore& store) {
  for (int byte = 1; byte < segy::traceHeaderBytes; byte += 4) {
    if (std::ranges::count(words, byte, &HeaderWord::byte) > 0) continue;
    HeaderWord word{phrase("Bytes %1-%2", byte, byte + 3), byte, Interval::none()};
    word.first.resize(words.front().first.size());
    for (int trace = 0; trace < std::ssize(word.first); ++trace)
      word.first[trace] = store.header(trace)[segy::Field<std::int32_t>{byte}];
    const bool shortWords = byte == 29 || byte == 33 || byte == 69 || (byte >= 89 && byte <= 177);
    if (!shortWords && std::ranges::any_of(word.first, [](double value) { return value != 0; }))
      words.push_back(std::move(word));
  }
}

/// `read` fills a vector with one trace's samples.
template <typename Read>
Amplitudes measureAmplitudes(int traces, Read read, Progress progress) {
  Amplitudes amplitudes;
  std::vector<float> samples;
  for (int trace = 0; trace < traces; ++trace) {
    if (trace % 256 == 0) progress.report(static_cast<double>(trace) / traces);
    read(trace, samples);
    for (const float value : samples) {
      amplitudes.range.include(value);
      amplitudes.sumOfMagnitudes += std::abs(value);
    }
  }
  return amplitudes;
}

std::string spanText(Interval range, std::string_view unit) {
  return range.length() == 0 ? phrase("%1 %2", range.low, unit) : phrase("%1 to %2 %3", range.low, range.high, unit);
}

std::string recordsOf(const TraceIndex& index) {
  std::set<double> numbers;
  for (const TraceHeader& header : index.headers) numbers.insert(header.shot);
  return numbers == std::set<double>{0} ? "" : numberList({numbers.begin(), numbers.end()});
}

}  // namespace

LineDescription describeLine(std::span<const std::filesystem::path> paths, const ImportOptions& options, Detail detail,
                             Progress progress) {
  const double indexShare = detail == Detail::Amplitudes ? 0.4 : 1;
  const TraceIndex index = indexTraces(paths, options, progress.part(0, 0.8 * indexShare));
  LineDescription description{.name = index.name,
                              .encoding = encodingOf(index.format(), index.store->coding(0)),
                              .textHeader = inLines(index.format().text),
                              .files = static_cast<int>(index.store->files().size()),
                              .traces = index.store->traceCount(),
                              .delays = Interval::none(),
                              .unit = index.unit,
                              .words = wordsOf(index.headers, options.bytes)};
  for (int trace = 0; trace < description.traces; ++trace) {
    description.samples = std::max(description.samples, index.store->sampleCount(trace));
    description.auxiliary += trace_kind::isAuxiliary(index.headers[trace].kind) ? 1 : 0;
    description.delays.include(index.headers[trace].delay);
  }
  addOtherWords(description.words, *index.store);
  const auto seismic = std::ranges::find_if(index.headers, trace_kind::isSeismic, &TraceHeader::kind);
  const int typical = seismic == index.headers.end() ? 0 : static_cast<int>(seismic - index.headers.begin());
  description.interval = sampleInterval(index, std::array{typical}, options);
  try {
    description.survey = surveyOf(index, options, progress.part(0.8 * indexShare, indexShare));
    description.interval = description.survey->time().step();
    requireLine(*description.survey);
  } catch (const UsageError&) {
    throw;
  } catch (const WrongCoordinateScale& error) {
    description.problem = error.what();
    description.likelyScale = error.likelyScale();
  } catch (const Error& error) {
    description.problem = error.what();
  }
  const auto read = [&](int trace, std::vector<float>& samples) {
    samples.resize(index.store->sampleCount(trace));
    index.store->readAsStored(trace, samples);
  };
  if (detail == Detail::Amplitudes)
    description.amplitudes = measureAmplitudes(description.traces, read, progress.part(indexShare, 1));
  if (!description.problem.empty()) description.records = recordsOf(index);
  return description;
}

Amplitudes amplitudesOf(const Survey& survey, Progress progress) {
  const auto read = [&](int trace, std::vector<float>& samples) {
    samples.resize(survey.time().count());
    survey.read(trace, samples);
  };
  return measureAmplitudes(survey.traceCount(), read, progress);
}

std::vector<Fact> factsOf(const LineDescription& description) {
  std::vector<Fact> facts{{phrase("Format"), description.encoding}};
  if (description.files > 1) facts.emplace_back(phrase("Files"), std::to_string(description.files));
  if (!description.records.empty()) facts.emplace_back(phrase("Records"), description.records);
  facts.emplace_back(phrase("Traces"), std::to_string(description.traces));
  if (description.auxiliary > 0) facts.emplace_back(phrase("Auxiliary"), std::to_string(description.auxiliary));
  facts.emplace_back(phrase("Samples"),
                     description.interval > 0
                         ? phrase("%1, every %2 ms", description.samples, 1000 * description.interval)
                         : phrase("%1, at an unknown interval", description.samples));
  if (description.delays != Interval{}) facts.emplace_back(phrase("Delay"), spanText(description.delays, "s"));
  if (const auto& amplitudes = description.amplitudes) {
    facts.emplace_back(phrase("Amplitudes"), phrase("%1 to %2", amplitudes->range.low, amplitudes->range.high));
  }
  facts.emplace_back(phrase("Length unit"), description.unit ? symbol(*description.unit) : phrase("not stated, so m"));
  if (description.survey) std::ranges::move(factsOf(*description.survey), std::back_inserter(facts));
  return facts;
}

std::vector<Fact> factsOf(const Survey& survey) {
  const char* unit = symbol(survey.unit());
  const Station& first = survey.stations().front();
  const Station& last = survey.stations().back();
  std::vector<Fact> facts{
      {phrase("Shots"), std::to_string(survey.shots().size())},
      {phrase("CMPs"), survey.cmpCount() == 1 ? "1"
                                              : phrase("%1, every %2 %3", survey.cmpCount(),
                                                       roundedText(stationSpacing(survey.stations()), 4), unit)},
      {phrase("CDP numbers"),
       survey.cmpCount() == 1 ? std::to_string(first.cdp) : phrase("%1 to %2", first.cdp, last.cdp)},
      {phrase("Highest fold"), std::to_string(survey.maxFold())},
      {phrase("x"), spanText({first.x, last.x}, unit)},
      {phrase("Offsets"), spanText(survey.offsetRange(), unit)},
  };
  if (first.northing != last.northing) {
    const double azimuth = degrees(std::atan2(last.easting - first.easting, last.northing - first.northing));
    facts.emplace_back(phrase("Azimuth"), fixedText(azimuth < 0 ? azimuth + 360 : azimuth, 1) + "°");
  }
  return facts;
}

}  // namespace nipwave
