#include "nipwave/io/results/depth_folder.hpp"

#include <utility>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/io/traces/trace_index.hpp"

namespace nipwave {
namespace {

constexpr const char* imageFileName = "depth.sgy";
constexpr const char* gathersFileName = "gathers.sgy";

void writeGathers(const std::filesystem::path& path, const DepthImage& result, const Provenance& provenance) {
  SectionWriter writer(path, result.image.stations(), result.image, provenance);
  for (const ImageGather& gather : result.gathers) {
    // In the file a gather's traces all stand at its position, and have their offsets in a field of their own.
    std::vector<Station> places = gather.traces.stations();
    std::vector<double> offsets(places.size());
    for (size_t i = 0; i < places.size(); ++i) offsets[i] = std::exchange(places[i].x, gather.x);
    Section block(std::move(places), result.image.vertical(), result.image.unit(), Domain::Depth);
    std::ranges::copy(gather.traces.values(), block.values().begin());
    writer.append(block, offsets);
  }
  writer.commit();
}

std::vector<ImageGather> readGathers(const std::filesystem::path& path, const Section& image, Progress progress) {
  const Section all = readSection(path, {}, progress);
  const std::vector<TraceHeader> headers = indexTraces(std::span(&path, 1), {}, {}).headers;
  if (all.vertical() != image.vertical() || std::ssize(headers) != all.traceCount()) {
    throw Error(phrase("%1 does not belong to the image beside it. Remove it, or migrate again.", path.string()));
  }
  std::vector<ImageGather> gathers;
  for (int first = 0, end = 0; first < all.traceCount(); first = end) {
    std::vector<Station> offsets;
    for (; end < all.traceCount() && all.x(end) == all.x(first); ++end) {
      offsets.push_back(all.stations()[end]);
      offsets.back().x = headers[end].offset;
    }
    Section traces(std::move(offsets), all.vertical(), all.unit(), Domain::Depth);
    std::copy_n(all.trace(first).data(), traces.values().size(), traces.values().begin());
    gathers.push_back({all.x(first), std::move(traces)});
  }
  return gathers;
}

}  // namespace

void writeDepthImage(const std::filesystem::path& folder, const DepthImage& result, const std::string& input) {
  OutputFolder output(folder);
  writeSection(output / imageFileName, result.image, {"Kirchhoff depth image", input, result.settings});
  output.supersede(gathersFileName);
  if (!result.gathers.empty()) {
    writeGathers(output / gathersFileName, result, {"Common-image gathers, offset at byte 37", input, result.settings});
  }
  output.commit(input);
}

DepthImage readDepthImage(const std::filesystem::path& folder, Progress progress) {
  DepthImage result{readSection(folder / imageFileName, {}, progress.part(0, 0.1))};
  if (result.image.domain() != Domain::Depth) {
    throw Error(
        phrase("%1 is not in depth. Choose a folder that migrate-depth wrote.", (folder / imageFileName).string()));
  }
  if (std::error_code missing; std::filesystem::exists(folder / gathersFileName, missing)) {
    result.gathers = readGathers(folder / gathersFileName, result.image, progress.part(0.1, 1));
  }
  return result;
}

}  // namespace nipwave
