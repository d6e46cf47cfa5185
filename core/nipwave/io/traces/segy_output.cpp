#include "nipwave/io/traces/segy_output.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/traces/trace_header.hpp"

namespace nipwave {
namespace {

/// In headers a unit of depth takes the place of a millisecond.
double headerMilliseconds(const SectionAxis& axis, double value) {
  return axis.domain == Domain::Depth ? value : 1000 * value;
}

}  // namespace

void swapHeaderWords(std::string& header, bool su) {
  // The last byte of each run of words, and their width.
  using Runs = std::initializer_list<std::pair<int, int>>;
  int at = 0;
  const auto swap = [&](Runs runs) {
    for (const auto& [end, width] : runs) {
      for (; at < end; at += width) std::reverse(&header[at], &header[at] + width);
    }
  };
  swap({{28, 4}, {36, 2}, {68, 4}, {72, 2}, {88, 4}, {180, 2}});
  if (su) {
    swap({{208, 4}, {240, 2}});
  } else {
    swap({{200, 4}, {204, 2}, {208, 4}, {224, 2}, {228, 4}, {232, 2}});
  }
}

SegyOutput::SegyOutput(const std::filesystem::path& path, const Provenance& provenance, const SectionAxis& axis,
                       LengthUnit unit, int fold, std::optional<std::endian> suOrder)
    : file_(path),
      suOrder_(suOrder),
      vertical_(axis.vertical),
      interval_(1000 * headerMilliseconds(axis, axis.vertical.step())) {
  using namespace segy;
  refuseToReplace(path, provenance.input);
  const int samples = axis.vertical.count();
  const double first = headerMilliseconds(axis, axis.vertical.first());
  const bool depth = axis.domain == Domain::Depth;
  trace_.set(trace::coordinateUnits, 1);
  if (suOrder) {
    if (samples > std::numeric_limits<std::uint16_t>::max())
      throw Error(phrase("%1: an SU trace holds at most 65535 samples. Use a longer step, or SEG-Y.", path.string()));
    trace_.set(trace::kind, depth ? trace_kind::suDepth : trace_kind::seismic);
    trace_.set(trace::delay, first);
    trace_.set(su::verticalFirst, axis.vertical.first());
    return;
  }
  // Revision 1 takes both words as signed.
  const bool fits = samples <= largestShortWord && interval_ <= largestShortWord &&
                    std::abs(interval_ - std::round(interval_)) < 1e-6 * interval_;
  const bool stacked = fold == 0;
  fileHeader_.bytes() = textHeader(provenance, unit, stacked ? std::optional(axis) : std::nullopt, fits ? 1 : 2);
  fileHeader_.bytes().resize(fileHeaderBytes);
  fileHeader_.set(binary::tracesPerEnsemble, std::max(fold, 1));
  fileHeader_.set(binary::interval, interval_);
  fileHeader_.set(binary::samples, samples);
  fileHeader_.set(binary::format, static_cast<int>(SampleFormat::Ieee));
  fileHeader_.set(binary::fold, std::max(fold, 1));
  setSorting(stacked ? Sorting::Stacked : Sorting::AsRecorded);
  fileHeader_.set(binary::unit, unit == LengthUnit::Metre ? 1 : 2);
  fileHeader_.set(binary::majorRevision, fits ? 1 : 2);
  fileHeader_.set(binary::fixedLength, 1);
  if (!fits) {
    fileHeader_.set(binary::extendedSamples, samples);
    fileHeader_.set(binary::extendedInterval, interval_);
    fileHeader_.set(binary::byteOrder, 0x01020304);
  }
  ScalarChoice delay(largestShortWord);
  delay.include(first);
  trace_.set(trace::delay, first, delay.scalar());
  trace_.set(trace::timeScalar, delay.scalar());
  trace_.set(trace::kind, depth ? trace_kind::depth : trace_kind::seismic);
}

void SegyOutput::write(std::span<const float> samples) {
  using namespace segy;
  if (written_++ == 0) file_.write(fileHeader_.bytes());
  trace_.set(trace::numberInLine, written_);
  trace_.set(trace::numberInFile, written_);
  trace_.set(trace::samples, vertical_.count());
  trace_.set(trace::interval, interval_);
  if (suOrder_) trace_.set(su::verticalStep, vertical_.step());
  bytes_ = trace_.bytes();
  bytes_.resize(traceHeaderBytes + samples.size_bytes());
  char* words = &bytes_[traceHeaderBytes];
  for (size_t i = 0; i < samples.size(); ++i)
    storeBigEndian(words + 4 * i, std::isfinite(samples[i]) ? samples[i] : 0.0F);
  if (suOrder_ == std::endian::little) {
    swapHeaderWords(bytes_, true);
    for (size_t i = 0; i < samples.size(); ++i) std::reverse(words + 4 * i, words + 4 * i + 4);
  }
  file_.write(bytes_);
}

void SegyOutput::commit() {
  if (written_ == 0) file_.write(fileHeader_.bytes());
  file_.commit();
}

}  // namespace nipwave
