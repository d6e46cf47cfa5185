#include "nipwave/io/traces/trace_selection.hpp"

#include <numeric>

#include "nipwave/base/phrase.hpp"
#include "nipwave/io/tables/table_cells.hpp"
#include "nipwave/io/traces/text_header.hpp"
#include "nipwave/io/traces/time_axis.hpp"

namespace nipwave {
namespace {

/// Whether the code stands for something that no method can take. In SEG-Y before revision 2 these codes were
/// anybody's.
bool isNoWaveform(int kind, const FileFormat& format) {
  if (format.kind == FileKind::Su) return (kind >= 109 && kind <= 122) || kind == 201 || kind == 202;
  return format.kind == FileKind::Segy && format.revision >= 2 && kind >= 23 && kind <= 38 && kind != trace_kind::depth;
}

/// The first of the phrases that the text header holds, whatever its blanks, punctuation and letter case.
std::optional<std::string_view> mentioned(const TraceIndex& index, std::initializer_list<std::string_view> phrases) {
  const auto squeezed = [](std::string_view text) {
    std::string letters = lowerCase(text);
    std::erase_if(letters, [](char letter) { return letter < 'a' || letter > 'z'; });
    return letters;
  };
  const std::string text = squeezed(index.format().text);
  for (const std::string_view words : phrases) {
    if (text.find(squeezed(words)) != std::string::npos) return words;
  }
  return std::nullopt;
}

void questionTextHeader(const TraceIndex& index, Progress progress) {
  if (isOwnSection(index.format().text)) return;
  if (const auto words = mentioned(index, {"depth domain", "domain: depth", "depth section"})) {
    progress.warn(
        phrase("%1: the text header says '%2', but byte 29 does not mark the traces as depth. They are read "
               "as times, which is wrong if they are not.",
               index.name, *words));
  }
  if (const auto words =
          mentioned(index, {"penetrating radar", "georadar", "GPR data", "picosecond", "nanoseconds per"})) {
    progress.warn(
        phrase("%1: the text header says '%2'. If this is radar, its sample interval is not in microseconds "
               "as it is read; give it with --interval.",
               index.name, *words));
  }
}

}  // namespace

std::vector<int> seismicTraces(const TraceIndex& index, bool keepDead, Progress progress) {
  using namespace trace_kind;
  std::vector<int> traces(index.headers.size());
  std::iota(traces.begin(), traces.end(), 0);
  // Beside traces that are marked as seismic, any other code means something else; a code that all share means nothing.
  const bool marked = std::ranges::any_of(index.headers, isSeismic, &TraceHeader::kind);
  std::vector<int> live = traces;
  std::erase_if(live, [&](int trace) {
    const TraceHeader& header = index.headers[trace];
    const bool hasPlace = header.cdp != 0 || header.centre != MapPoint{} || header.source != MapPoint{};
    if (isDead(header.kind)) return !(keepDead && hasPlace);
    return marked ? header.kind != 0 && !isSeismic(header.kind) : isAuxiliary(header.kind) || isHorizontal(header.kind);
  });
  if (live.empty()) {
    live = traces;
    if (!std::ranges::all_of(index.headers, isDead, &TraceHeader::kind))
      std::erase_if(live, [&](int trace) { return isDead(index.headers[trace].kind); });
    if (std::ranges::any_of(index.headers, isHorizontal, &TraceHeader::kind))
      std::erase_if(live, [&](int trace) { return !isHorizontal(index.headers[trace].kind); });
    progress.warn(phrase("%1: the headers mark every trace as dead, auxiliary or horizontal. The marks are ignored.",
                         index.name));
  } else if (live.size() < traces.size()) {
    progress.warn(phrase("%1: traces that are dead, auxiliary or horizontal are left out: %2.", index.name,
                         traces.size() - live.size()));
  }
  if (const int kind = index.headers[live.front()].kind; isNoWaveform(kind, index.format())) {
    throw Error(
        phrase("%1: byte 29 is %2, which stands for data that are not seismic traces in time or depth. Choose "
               "another file.",
               index.name, kind));
  }
  if (!inDepth(index, live)) questionTextHeader(index, progress);
  return live;
}

bool inDepth(const TraceIndex& index, std::span<const int> traces) {
  const auto own = sectionAxisIn(index.format().text, {});
  return (own && own->domain == Domain::Depth) ||
         std::ranges::any_of(traces, [&](int trace) { return trace_kind::isDepth(index.headers[trace].kind); });
}

void requireSeismicTimes(const TraceIndex& index, std::span<const int> traces, const ImportOptions& options) {
  if (inDepth(index, traces))
    throw TracesInDepth(phrase("%1 is already in depth. Stacking and migration need traces in time.", index.name));
  constexpr double finestSeismicInterval = 2e-8;
  const double step = sampleInterval(index, traces.first(1), options);
  if (step > 0 && step < finestSeismicInterval && !options.interval) {
    throw Error(
        phrase("%1 has a sample interval of %2 ns, which is radar's and not that of seismic data. If the header "
               "is wrong, give --interval.",
               index.name, 1e9 * step));
  }
}

}  // namespace nipwave
