#pragma once

#include "nipwave/base/progress.hpp"
#include "nipwave/migration/depth/depth_image.hpp"
#include "nipwave/migration/depth/image_dips.hpp"
#include "nipwave/model/velocity_model.hpp"

// Residual moveout on every event of the image gathers, with no need of horizons. A gather is averaged with its
// neighbours along the dip, and put into vertical time, where the wavelet has one length. A scan of parabolas finds the
// events; each is then followed from offset to offset by its phase, so its moveout may have any shape.
namespace nipwave {

struct MoveoutSample {
  float offset = 0;
  float shift = 0;    ///< in vertical two-way time, from the pick's depth; positive down
  float quality = 0;  ///< the correlation of this offset's wavelet with the event's, up to 1
};

struct MoveoutPick {
  double x = 0;
  double z = 0;
  double slope = 0;      ///< of the reflector, dz/dx
  double semblance = 0;  ///< along the picked moveout, from 0 to 1
  /// Of the model's RMS velocity down to the event, in percent; positive where the model is too fast.
  double velocityError = 0;
  /// The RMS of the shifts about their mean, in seconds. It also counts moveout that no velocity error describes.
  double misalignment = 0;
  std::vector<MoveoutSample> samples;  ///< by ascending offset
};

struct MoveoutOptions {
  std::optional<double> spacing;  ///< of the gathers that are measured; two wavelengths if empty
  double reach = 2.5;             ///< the largest moveout sought, in periods of the wavelet
  double maxAngle = 48;           ///< of incidence, in degrees; beyond it, stretch and critical angles spoil the phase
};

struct ResidualMoveout {
  std::vector<MoveoutPick> picks;  ///< by x, then by depth
  double period = 0;               ///< of the image's wavelet, in seconds
  ImageDips dips;

  /// The geometric mean of the picks' misalignments, in seconds, which a few wild ones hardly move. NaN for no picks.
  [[nodiscard]] double misalignment() const;
  /// The median size of the velocity errors, in percent. NaN for no picks.
  [[nodiscard]] double velocityError() const;
};

/// `model` is the one that the image was migrated with. A poststack image, silence or noise gives no picks.
[[nodiscard]] ResidualMoveout residualMoveout(const DepthImage& image, const VelocityModel& model,
                                              const MoveoutOptions& options = {}, Progress progress = {});

}  // namespace nipwave
