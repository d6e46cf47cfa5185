#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

// The inner loops of the searches, compiled for each vector instruction set and chosen at run time. Times are in
// samples. No result depends on where in an array, or in which lane, it is computed.
namespace nipwave::crs {

/// The most floats in a vector. Every array that a kernel reads or writes is padded to a multiple of it.
inline constexpr int mostLanes = 16;
[[nodiscard]] constexpr int paddedToLanes(int count) { return (count + mostLanes - 1) / mostLanes * mostLanes; }

/// The stretch mute fades traces out over this share of its limit.
inline constexpr float muteRamp = 0.2F;
/// Amplitudes this far below a typical trace's count as silence.
inline constexpr float silence = 1e-5F;

/// Multiplies by `gain`, and bounds magnitudes so that squares are normal floats. False if only zeros are left.
/// The trace is followed by at least mostLanes zeros.
bool normalise(std::span<float> trace, float gain);

/// A CRS surface over the first `count` traces of an aperture.
struct SurfaceQuery {
  const float* const* traces;
  const float* m;
  const float* h2;
  int count;
  float t0, a, b, c;
  float firstTime;     ///< of the traces
  float lastPosition;  ///< their last index
  float edge;          ///< the |m| at which the taper reaches zero
  float taperSlope;
  float muteLimit;  ///< of c h²
  int halfWindow;

  // Null on level ground. Depths are from the central point's.
  const float* mz;
  const float* hx;
  const float* hz;
  float tanBeta;
  float timePerDepth;  ///< 2 cos(beta) / v0
  float openingScale;  ///< turns c h² / t² into the squared sine of half the angle between the rays at the surface
};

/// Weighted sums over the traces, at each lag of a window that is parallel to the surface.
struct SurfaceSums {
  SurfaceSums(int traces, int lags);

  float weight = 0;
  std::vector<float> amplitude;
  std::vector<float> energy;
  /// With g the derivatives of traveltime by a, b and c, the sums of g times amplitude, of g, and of g g'.
  std::array<std::vector<float>, 3> moment;
  std::array<float, 3> slope{};
  std::array<float, 6> slopeProducts{};  ///< aa, ab, ac, bb, bc, cc

  // For each trace: the sample before the traveltime, the fraction beyond it, the weight and g.
  std::vector<std::int32_t> below;
  std::vector<float> fractions;
  std::vector<float> weights;
  std::array<std::vector<float>, 3> slopes;
};

/// Fills the weight, the amplitudes and the energies.
void sumAlongSurface(const SurfaceQuery& query, SurfaceSums& sums);
/// Fills the moments and the slopes too.
void sumWithMoments(const SurfaceQuery& query, SurfaceSums& sums);

/// out[i] is the sum of taps[k] in[i + k].
void correlate(const float* in, std::span<const float> taps, float* out, int count);
/// Divides a complex trace by the root of `power` plus `floor`.
void balance(float* real, float* imaginary, const float* power, float floor, int count);

/// A complex number as two 16-bit integers, 65536 times the imaginary part plus the real. One integer addition adds
/// both parts, as long as neither sum leaves 16 bits, and a load brings twice as many as of floats.
using Packed = std::int32_t;
inline constexpr float largestPacked = 32000;

/// Of a trace of unit power. A lone wavelet reaches about 2.
inline constexpr float largestEnvelope = 3;

/// A complex trace, with one more value after its last, at `count` positions that are `step` apart.
struct ResampleQuery {
  const float* real;
  const float* imaginary;
  float lastPosition;
  float step;
  int count;
};

/// Interpolates linearly, multiplies both parts by `scale`, and clips them at `limit`.
void resample(const ResampleQuery& query, float scale, float limit, Packed* out);

/// The traces of one CMP, each followed by at least mostLanes values, and a curve of MoveoutCurves for each.
struct MoveoutQuery {
  const Packed* traces;
  size_t stride;
  const std::int32_t* positions;
  std::span<const std::int32_t> starts;
  int count;
};

/// The NMO stack, times `scale` over the root of the live fold, so that noise keeps its power under the mute. Both
/// parts are clipped at `limit`.
void stackMoveout(const MoveoutQuery& query, float scale, float limit, Packed* stack);

/// Sums of shifted rows of complex partial stacks. A trial has one shift for each row.
struct ScanQuery {
  const Packed* stacks;
  const std::int32_t* shifts;  ///< by dip, then by bend, then by row
  int rows;
  int dips;
  int shiftsPerDip;
  std::span<const float> penalties;  ///< one for each bend that is tried
  float scale;
  int knots;
};

/// For each dip and knot: the highest of scale |sum|² less the penalty, and the bend that gives it.
void scanDips(const ScanQuery& query, float* score, std::int32_t* bend);
/// Where `score` exceeds `best` it replaces it, and `node` becomes firstNode + bend.
void keepBest(const float* score, const std::int32_t* bend, int firstNode, int count, float* best, std::int32_t* node);

/// The instruction sets that this build has kernels for and this machine can run, the best first.
[[nodiscard]] std::vector<std::string> vectorTargets();

/// Makes the whole process use one of vectorTargets() for as long as it lives. For tests and benchmarks.
class VectorTargetChoice {
 public:
  explicit VectorTargetChoice(const std::string& name);
  ~VectorTargetChoice();
  VectorTargetChoice(const VectorTargetChoice&) = delete;
  VectorTargetChoice& operator=(const VectorTargetChoice&) = delete;
};

}  // namespace nipwave::crs
