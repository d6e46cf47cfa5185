#include "nipwave/io/results/stack_job.hpp"

#include <chrono>

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/version.hpp"
#include "nipwave/crs/stack.hpp"
#include "nipwave/io/results/finished_blocks.hpp"
#include "nipwave/io/results/stack_folder.hpp"

namespace nipwave {
namespace {

std::vector<Section*> sectionsOf(StackedLine& line) {
  std::vector<Section*> sections{&line.stack};
  for (auto& [coherence, beta, kNip, kN, vNmo] : line.events) {
    sections.insert(sections.end(), {&coherence, &beta, &kNip, &kN, &vNmo});
  }
  for (auto& [stem, section] : line.byproducts) sections.push_back(&section);
  return sections;
}

/// The samples alone, as this machine holds them.
std::string samplesOf(StackedLine block) {
  const std::vector<Section*> sections = sectionsOf(block);
  std::string bytes;
  bytes.reserve(sections.size() * block.stack.values().size_bytes());
  for (const Section* section : sections) {
    bytes.append(reinterpret_cast<const char*>(section->values().data()), section->values().size_bytes());
  }
  return bytes;
}

/// The inverse. `block` has everything but stations and samples.
StackedLine withSamples(StackedLine block, std::span<const Station> stations, std::string_view bytes) {
  const Section grid({stations.begin(), stations.end()}, block.stack.vertical(), block.stack.unit());
  for (Section* section : sectionsOf(block)) {
    *section = grid;
    const size_t size = section->values().size_bytes();
    bytes.copy(reinterpret_cast<char*>(section->values().data()), size);
    bytes = bytes.substr(size);
  }
  return block;
}

/// Small enough to fit the memory, to balance the team and to lose little in an interruption, yet with work for every
/// thread.
int cmpsPerBlock(const CrsStacker& stacker, double resultBytesPerCmp, const Resources& resources) {
  constexpr int blocksPerMember = 8;
  constexpr int usualMost = 96;
  constexpr int resultCopies = 3;
  const auto bytes = [&](int cmps) { return stacker.workingBytes(cmps) + resultCopies * cmps * resultBytesPerCmp; };
  const double available = bytes(1) + resources.memory.spareAfter(bytes(1));
  const int share = static_cast<int>(stacker.stations().size()) / (blocksPerMember * resources.team->size());
  int cmps = std::max(std::min(share, usualMost), 2 * threadCount());
  while (cmps > 1 && bytes(cmps) > available) --cmps;
  return cmps;
}

/// What `finished` leaves of `count` CMPs, in blocks.
std::vector<IndexRange> remainingBlocks(std::vector<IndexRange> finished, int count, int blockSize) {
  finished.push_back({count, count});
  std::vector<IndexRange> blocks;
  for (int next = 0; const IndexRange done : finished) {
    for (; next < done.begin; next += blockSize) blocks.push_back({next, std::min(next + blockSize, done.begin)});
    next = done.end;
  }
  return blocks;
}

Settings identityOf(const CrsStacker& stacker, const Survey& survey, const LineOrigin& origin) {
  Settings job = stacker.settings();
  job.insert(origin.settings.begin(), origin.settings.end());
  job["input"] = fingerprint(origin.paths, survey);
  job["version"] = version();
  return job;
}

}  // namespace

Settings stackToFolder(const std::filesystem::path& folder, const Survey& survey, const LineOrigin& origin,
                       const CrsOptions& options, Progress progress, const Resources& resources) {
  const auto start = std::chrono::steady_clock::now();
  CrsStacker stacker(survey, options, progress);
  const std::span<const Station> stations = stacker.stations();
  StackedLine pattern = stacker.stack({0, 0});
  const double bytesPerCmp = sizeof(float) * static_cast<double>(sectionsOf(pattern).size()) * survey.time().count();
  const int blockSize = cmpsPerBlock(stacker, bytesPerCmp, resources);
  stacker.limitBlocks(blockSize);
  const auto stackBlock = [&](IndexRange block, Progress part) { return samplesOf(stacker.stack(block, part)); };
  if (!resources.team->leads()) {
    resources.team->share({}, stackBlock, {}, progress);
    return {};
  }

  static_cast<void>(OutputFolder(folder));  // says now, not hours later, if it cannot be written
  const FinishedBlocks store(folder, identityOf(stacker, survey, origin), progress);
  std::vector<IndexRange> finished = store.intact();
  if (!finished.empty()) {
    int done = 0;
    for (const IndexRange block : finished) done += block.size();
    progress.warn(phrase("Resuming the interrupted stack in %1: %2 of %3 CMPs are done already.", folder.string(), done,
                         stations.size()));
  }
  const auto keep = [&](IndexRange block, const std::string& samples) {
    store.keep(block, samples);
    finished.push_back(block);
  };
  resources.team->share(remainingBlocks(finished, static_cast<int>(stations.size()), blockSize), stackBlock, keep,
                        progress.part(0, 0.99));

  std::ranges::sort(finished, {}, &IndexRange::begin);
  pattern.settings.insert(origin.settings.begin(), origin.settings.end());
  pattern.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  StackWriter writer(folder, stacker.stations(), origin.paths.front().string());
  for (const IndexRange block : finished) {
    progress.checkpoint();
    writer.append(withSamples(pattern, stations.subspan(block.begin, block.size()), store.read(block)));
  }
  writer.commit();
  store.discard();
  return pattern.settings;
}

}  // namespace nipwave
