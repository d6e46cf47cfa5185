#include "nipwave/io/traces/segy_writer.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/traces/segy_output.hpp"

namespace nipwave {
namespace {

constexpr int batchSamples = 1 << 20;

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
                 Progress progress, MapPoint origin, MapPoint heading) {
  using namespace segy;
  const auto onMap = [=](Position at) { return origin + heading * at.x + MapPoint{-heading.y, heading.x} * at.y; };
  ScalarChoice coordinates;
  ScalarChoice elevations;
  for (const TraceGeometry& geometry : survey.traces()) {
    for (const Position& at : {geometry.source, geometry.receiver, Position{survey.stations()[geometry.cmp].x}}) {
      coordinates.include(onMap(at).x);
      coordinates.include(onMap(at).y);
      elevations.include(at.z);
    }
  }
  std::vector<int> channels(survey.traceCount());
  for (const Shot& shot : survey.shots()) {
    for (int channel = 1; const int member : shot.traces) channels[member] = channel++;
  }
  // Beside receivers above the datum, a source with no elevation would be read as standing on their ground.
  const bool hilly = std::ranges::any_of(survey.traces(), [](const TraceGeometry& one) { return one.receiver.z < 0; });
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
      header.set(hilly ? trace::sourceElevation : trace::sourceDepth, (hilly ? -1 : 1) * geometry.source.z,
                 elevations.scalar());
      const auto place = [&](auto xField, auto yField, Position at) {
        header.set(xField, onMap(at).x, scalar);
        header.set(yField, onMap(at).y, scalar);
      };
      place(trace::sourceX, trace::sourceY, geometry.source);
      place(trace::receiverX, trace::receiverY, geometry.receiver);
      place(trace::cdpX, trace::cdpY, {survey.stations()[geometry.cmp].x});
      output.write(batch.trace(i));
    }
  }
  progress.report(1);
  output.commit();
}

}  // namespace nipwave
