#include "nipwave/io/traces/segy_writer.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/segy_format.hpp"

namespace nipwave {
namespace {

constexpr int largestShortWord = std::numeric_limits<std::int16_t>::max();
constexpr int batchSamples = 1 << 20;

/// The trace sorting codes at byte 3229.
enum class Sorting { AsRecorded = 1, CdpGathers = 2, Stacked = 4 };

/// Finds the coarsest scalar that keeps a set of values exactly, or else the finest with which they fit a word.
class ScalarChoice {
 public:
  explicit ScalarChoice(double largestWord = std::numeric_limits<std::int32_t>::max()) : largestWord_(largestWord) {}

  void include(double value) {
    largest_ = std::max(largest_, std::abs(value));
    while (divisor_ < 10000 && std::abs(value * divisor_ - std::round(value * divisor_)) > 1e-6) divisor_ *= 10;
  }

  [[nodiscard]] int scalar() const {
    for (const int scalar : {-10000, -1000, -100, -10, 1, 10, 100, 1000}) {
      if (-scalar <= divisor_ && largest_ / segy::factorOf(scalar) <= largestWord_) return scalar;
    }
    return 10000;
  }

 private:
  double largestWord_;
  double largest_ = 0;
  int divisor_ = 1;
};

/// A header being filled in.
class HeaderDraft {
 public:
  explicit HeaderDraft(std::string bytes) : bytes_(std::move(bytes)) {}

  template <typename Value>
  void set(segy::Field<Value> field, double value, int scalar = 1) {
    if constexpr (std::is_integral_v<Value>) {
      using Limits = std::numeric_limits<Value>;
      value = std::isnan(value)
                  ? 0
                  : std::clamp<double>(std::round(value / segy::factorOf(scalar)), Limits::min(), Limits::max());
    }
    segy::storeBigEndian(&bytes_[field.byte - 1], static_cast<Value>(value));
  }

  [[nodiscard]] std::string& bytes() { return bytes_; }

 private:
  std::string bytes_;
};

class SegyOutput {
 public:
  SegyOutput(const std::filesystem::path& path, const Provenance& provenance, const SectionAxis& axis, LengthUnit unit,
             int fold)
      : file_(path), trace_(std::string(segy::traceHeaderBytes + size_t{4} * axis.vertical.count(), '\0')) {
    using namespace segy;
    refuseToReplace(path, provenance.input);
    // A unit of depth takes the place of a millisecond.
    const double toMilliseconds = axis.domain == Domain::Depth ? 1 : 1000;
    const double interval = 1000 * toMilliseconds * axis.vertical.step();
    const int samples = axis.vertical.count();
    // Revision 1 takes both words as signed.
    const bool fits = samples <= largestShortWord && interval <= largestShortWord &&
                      std::abs(interval - std::round(interval)) < 1e-6 * interval;
    const bool stacked = fold == 0;

    HeaderDraft& header = fileHeader_;
    header.bytes() = textHeader(provenance, unit, stacked ? std::optional(axis) : std::nullopt, fits ? 1 : 2);
    header.bytes().resize(fileHeaderBytes);
    header.set(binary::tracesPerEnsemble, std::max(fold, 1));
    header.set(binary::interval, interval);
    header.set(binary::samples, samples);
    header.set(binary::format, static_cast<int>(SampleFormat::Ieee));
    header.set(binary::fold, std::max(fold, 1));
    setSorting(stacked ? Sorting::Stacked : Sorting::AsRecorded);
    header.set(binary::unit, unit == LengthUnit::Metre ? 1 : 2);
    header.set(binary::majorRevision, fits ? 1 : 2);
    header.set(binary::fixedLength, 1);
    if (!fits) {
      header.set(binary::extendedSamples, samples);
      header.set(binary::extendedInterval, interval);
      header.set(binary::byteOrder, 0x01020304);
    }

    ScalarChoice delay(largestShortWord);
    delay.include(toMilliseconds * axis.vertical.first());
    trace_.set(trace::delay, toMilliseconds * axis.vertical.first(), delay.scalar());
    trace_.set(trace::timeScalar, delay.scalar());
    trace_.set(trace::kind, axis.domain == Domain::Depth ? depthKind : seismicKind);
    trace_.set(trace::coordinateUnits, 1);
    trace_.set(trace::samples, samples);
    trace_.set(trace::interval, interval);
  }

  /// The header of the next trace, which starts as the last one's.
  [[nodiscard]] HeaderDraft& header() { return trace_; }

  /// Counts only before the first trace is written.
  void setSorting(Sorting sorting) { fileHeader_.set(segy::binary::sorting, static_cast<int>(sorting)); }

  void write(std::span<const float> samples) {
    if (written_++ == 0) file_.write(fileHeader_.bytes());
    trace_.set(segy::trace::numberInLine, written_);
    trace_.set(segy::trace::numberInFile, written_);
    char* words = &trace_.bytes()[segy::traceHeaderBytes];
    for (size_t i = 0; i < samples.size(); ++i)
      segy::storeBigEndian(words + 4 * i, std::isfinite(samples[i]) ? samples[i] : 0.0F);
    file_.write(trace_.bytes());
  }

  void commit() {
    if (written_ == 0) file_.write(fileHeader_.bytes());
    file_.commit();
  }

 private:
  OutputFile file_;
  HeaderDraft fileHeader_{""};
  HeaderDraft trace_;
  int written_ = 0;
};

}  // namespace

struct SectionWriter::State : SegyOutput {
  using SegyOutput::SegyOutput;

  int scalar = 1;
  int elevationScalar = 1;
  std::optional<int> lastCdp;
  int numberInCdp = 0;
  int inlines = 0;
};

SectionWriter::SectionWriter(const std::filesystem::path& path, std::span<const Station> stations, const Section& like,
                             const Provenance& provenance)
    : state_(std::make_unique<State>(path, provenance, SectionAxis{like.domain(), like.vertical()}, like.unit(), 0)) {
  ScalarChoice coordinates;
  ScalarChoice elevations;
  for (const Station& station : stations) {
    elevations.include(station.z);
    coordinates.include(station.easting);
    coordinates.include(station.northing);
  }
  state_->scalar = coordinates.scalar();
  state_->elevationScalar = elevations.scalar();
  state_->header().set(segy::trace::elevationScalar, state_->elevationScalar);
  state_->header().set(segy::trace::coordinateScalar, state_->scalar);
}

SectionWriter::~SectionWriter() = default;

void SectionWriter::append(const Section& block, std::span<const double> offsets) {
  using namespace segy;
  HeaderDraft& header = state_->header();
  const int scalar = state_->scalar;
  if (!offsets.empty()) state_->setSorting(Sorting::CdpGathers);
  for (int i = 0; i < block.traceCount(); ++i) {
    const Station& station = block.stations()[i];
    if (state_->lastCdp != station.cdp) state_->numberInCdp = 0;
    state_->lastCdp = station.cdp;
    header.set(trace::cdp, station.cdp);
    header.set(trace::numberInCdp, ++state_->numberInCdp);
    header.set(trace::offset, i < std::ssize(offsets) ? offsets[i] : 0);
    header.set(trace::alongLine, station.x);
    header.set(trace::cdpX, station.easting, scalar);
    header.set(trace::cdpY, station.northing, scalar);
    for (const auto field : {trace::sourceElevation, trace::receiverElevation})
      header.set(field, -station.z, state_->elevationScalar);
    if (state_->inlines > 0) header.set(trace::crosslineNumber, i + 1);
    if (offsets.empty()) {
      for (const auto field : {trace::sourceX, trace::receiverX}) header.set(field, station.easting, scalar);
      for (const auto field : {trace::sourceY, trace::receiverY}) header.set(field, station.northing, scalar);
    }
    state_->write(block.trace(i));
  }
}

void SectionWriter::appendInline(const Section& section) {
  state_->header().set(segy::trace::inlineNumber, ++state_->inlines);
  append(section);
}

void SectionWriter::commit() { state_->commit(); }

void writeSection(const std::filesystem::path& path, const Section& section, const Provenance& provenance,
                  std::span<const double> offsets) {
  if (section.empty()) throw Error(phrase("%1 is not written, as the section is empty.", path.string()));
  SectionWriter writer(path, section.stations(), section, provenance);
  writer.append(section, offsets);
  writer.commit();
}

void writeSurvey(const std::filesystem::path& path, const Survey& survey, const Provenance& provenance,
                 Progress progress) {
  using namespace segy;
  ScalarChoice coordinates;
  ScalarChoice elevations;
  for (const TraceGeometry& geometry : survey.traces()) {
    for (const Position& end : {geometry.source, geometry.receiver}) {
      coordinates.include(end.x);
      coordinates.include(end.y);
      elevations.include(end.z);
    }
    coordinates.include(survey.stations()[geometry.cmp].x);
  }
  std::vector<int> channels(survey.traceCount());
  for (const Shot& shot : survey.shots()) {
    for (int channel = 1; const int member : shot.traces) channels[member] = channel++;
  }
  const int scalar = coordinates.scalar();
  SegyOutput output(path, provenance, {Domain::Time, survey.time()}, survey.unit(), std::max(survey.maxFold(), 1));
  HeaderDraft& header = output.header();
  header.set(trace::coordinateScalar, scalar);
  header.set(trace::elevationScalar, elevations.scalar());

  // The source may model or filter each trace as it is read, so a batch is read on all threads.
  const int batchSize = std::clamp(batchSamples / std::max(survey.time().count(), 1), 1, 1024);
  Section batch(Sampling(batchSize, 1), survey.time(), survey.unit());
  for (int first = 0; first < survey.traceCount(); first += batchSize) {
    progress.report(static_cast<double>(first) / survey.traceCount());
    const int count = std::min(batchSize, survey.traceCount() - first);
    parallelFor(count, [&](int i) { survey.read(first + i, batch.trace(i)); });
    for (int i = 0; i < count; ++i) {
      const TraceGeometry& geometry = survey.traces()[first + i];
      header.set(trace::shot, geometry.shot);
      header.set(trace::channel, channels[first + i]);
      header.set(trace::cdp, survey.stations()[geometry.cmp].cdp);
      header.set(trace::offset, geometry.offset());
      header.set(trace::receiverElevation, -geometry.receiver.z, elevations.scalar());
      header.set(trace::sourceDepth, geometry.source.z, elevations.scalar());
      header.set(trace::sourceX, geometry.source.x, scalar);
      header.set(trace::sourceY, geometry.source.y, scalar);
      header.set(trace::receiverX, geometry.receiver.x, scalar);
      header.set(trace::receiverY, geometry.receiver.y, scalar);
      header.set(trace::cdpX, survey.stations()[geometry.cmp].x, scalar);
      output.write(batch.trace(i));
    }
  }
  progress.report(1);
  output.commit();
}

}  // namespace nipwave
