#include "nipwave/io/results/kept_sums.hpp"

#include <cstring>
#include <map>

#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

constexpr int slotCount = 2;

/// Each piece has a file, which starts with the number of items. No copy of the whole image is ever in memory.
std::vector<std::span<std::byte>> piecesOf(const RunningSums& sums) {
  constexpr size_t mostValues = 1U << 21U;
  std::vector<std::span<std::byte>> pieces;
  pieces.reserve(sums.counts.size() + sums.values.size() / mostValues + 1);
  for (std::int64_t* count : sums.counts) pieces.emplace_back(std::as_writable_bytes(std::span(count, 1)));
  for (size_t first = 0; first < sums.values.size(); first += mostValues) {
    const size_t size = std::min(mostValues, sums.values.size() - first);
    pieces.push_back(std::as_writable_bytes(sums.values.subspan(first, size)));
  }
  return pieces;
}

IndexRange fileOfPiece(int slot, int piece) { return {piece * slotCount + slot, piece * slotCount + slot + 1}; }

int itemsIn(std::string_view file) {
  int items = 0;
  if (file.size() >= sizeof items) std::memcpy(&items, file.data(), sizeof items);
  return items;
}

}  // namespace

KeptSums::KeptSums(const std::filesystem::path& output, const Settings& job, Progress progress, double pause)
    : files_(output, job, progress), progress_(progress), pause_(pause) {}

bool KeptSums::load(int slot, int items, std::span<const IndexRange> intact, const RunningSums& sums) const {
  for (int index = 0; const std::span<std::byte> piece : piecesOf(sums)) {
    const IndexRange file = fileOfPiece(slot, index++);
    if (std::ranges::find(intact, file) == intact.end()) return false;
    const std::string bytes = files_.read(file);
    if (bytes.size() != sizeof items + piece.size() || itemsIn(bytes) != items) return false;
    std::memcpy(piece.data(), bytes.data() + sizeof items, piece.size());
  }
  return true;
}

int KeptSums::restore(const RunningSums& sums) {
  const std::vector<IndexRange> intact = files_.intact();
  std::map<int, int, std::greater<>> slotsByItems;
  for (const IndexRange file : intact) {
    if (file.begin < slotCount) slotsByItems[itemsIn(files_.read(file))] = file.begin;
  }
  for (const auto& [items, slot] : slotsByItems) {
    if (load(slot, items, intact, sums)) {
      slot_ = (slot + 1) % slotCount;
      progress_.warn(phrase("Resuming the interrupted migration."));
      return items;
    }
    sums.clear();
  }
  return 0;
}

void KeptSums::offer(int items, const RunningSums& sums) {
  const Clock::time_point start = Clock::now();
  if (start - kept_ < pause_) return;
  for (int index = 0; const std::span<std::byte> piece : piecesOf(sums)) {
    std::string bytes(sizeof items + piece.size(), '\0');
    std::memcpy(bytes.data(), &items, sizeof items);
    std::memcpy(bytes.data() + sizeof items, piece.data(), piece.size());
    files_.keep(fileOfPiece(slot_, index++), bytes);
  }
  slot_ = (slot_ + 1) % slotCount;
  kept_ = Clock::now();
  if (pause_.count() > 0) pause_ = std::max<std::chrono::duration<double>>(pause_, 20 * (kept_ - start));
}

}  // namespace nipwave
