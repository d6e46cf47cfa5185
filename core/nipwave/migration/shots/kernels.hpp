#pragma once

#include <cstdint>
#include <span>

// The estimators' inner loops, on the widest vectors that the processor has.
namespace nipwave::shots {

/// out[k] = sum over i of weights[i] * rows[i][k]: a filter along a trace, or a smoothing across traces.
void sumRows(std::span<const float* const> rows, std::span<const float> weights, std::span<float> out);

/// How many neighbouring times share one trial moveout.
inline constexpr int blockSamples = 64;
/// No kernel takes more floats at once, and arrays are padded for that.
inline constexpr int mostLanes = 16;

/// A wavefront's slowness along the receiver line and towards it, in samples per unit of length.
struct Trial {
  float slope = 0;
  float rise = 0;
};

/// Stacks a block of times along trial hyperbolas through one anchor.
struct BlockScan {
  const float* samples = nullptr;  ///< the first trace's sample at the start of the block
  int traces = 0;
  int stride = 0;
  const float* along = nullptr;  ///< each receiver's place from the anchor
  const float* inward = nullptr;
  float time = 0;      ///< of the block's middle, in samples
  float earliest = 0;  ///< the shifts that stay within the padded traces
  float latest = 0;
  std::span<const Trial> trials;
};

/// For each of the block's times, the largest magnitude of a stack and the trial that gave it.
void scanBlock(const BlockScan& scan, std::span<float, blockSamples> peak, std::span<std::int32_t, blockSamples> trial);

}  // namespace nipwave::shots
