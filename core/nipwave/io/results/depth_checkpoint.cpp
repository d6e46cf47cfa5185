#include "nipwave/io/results/depth_checkpoint.hpp"

#include <cstring>

namespace nipwave {

DepthCheckpoint::DepthCheckpoint(const std::filesystem::path& output, const Settings& job, Progress progress,
                                 double pause)
    : files_(output, job, progress), pause_(pause) {}

int DepthCheckpoint::restore(std::span<float> sums) {
  int most = 0;
  for (const IndexRange slot : files_.intact()) {
    const std::string bytes = files_.read(slot);
    int blocks = 0;
    if (bytes.size() != sizeof blocks + sums.size_bytes()) continue;
    std::memcpy(&blocks, bytes.data(), sizeof blocks);
    if (blocks <= most) continue;
    most = blocks;
    slot_ = slot.begin == 0 ? 1 : 0;
    std::memcpy(sums.data(), bytes.data() + sizeof blocks, sums.size_bytes());
  }
  return most;
}

void DepthCheckpoint::offer(int blocks, std::span<const float> sums) {
  const Clock::time_point start = Clock::now();
  if (start - kept_ < pause_) return;
  std::string bytes(sizeof blocks + sums.size_bytes(), '\0');
  std::memcpy(bytes.data(), &blocks, sizeof blocks);
  std::memcpy(bytes.data() + sizeof blocks, sums.data(), sums.size_bytes());
  files_.keep({slot_, slot_ + 1}, bytes);
  slot_ = 1 - slot_;
  kept_ = Clock::now();
  if (pause_.count() > 0) pause_ = std::max<std::chrono::duration<double>>(pause_, 20 * (kept_ - start));
}

}  // namespace nipwave
