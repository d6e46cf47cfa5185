#pragma once

#include <string>
#include <vector>

#include "nipwave/migration/depth/residual_moveout.hpp"
#include "nipwave/seismic/survey.hpp"

// Judges a model by what needs no knowledge of the truth: whether the gathers that were migrated in it are flat, and
// where there are reflections and offsets to tell. Flat gathers do not prove depths right: anisotropy, and a multiple
// that was taken for a primary, can both flatten in a wrong model.
namespace nipwave {

struct Finding {
  std::string text;  ///< a sentence that says where and why
  /// The part of the image that it is about. Empty if it is about the whole.
  Interval x = Interval::none();
  Interval z = Interval::none();
};

struct Verdict {
  /// Reasons to think that the model is wrong, the gravest first.
  std::vector<Finding> doubts;
  /// Where the data cannot tell.
  std::vector<Finding> limits;
  int events = 0;                 ///< that were measured in the gathers
  double velocityError = absent;  ///< the median size of their RMS velocity errors, in percent
  double flatShare = 0;           ///< of the parts of the image that have events, from 0 to 1
  double checkedShare = 0;        ///< of the imaged line that has events

  [[nodiscard]] bool doubtful() const { return !doubts.empty(); }
  /// One sentence, with the figures.
  [[nodiscard]] std::string headline() const;
  /// The headline, the doubts and the limits.
  [[nodiscard]] std::vector<std::string> lines() const;
};

/// `moveout` was measured on the gathers of `image`, which `line` gave in `model`.
/// `sigmaZ` is the standard deviation of the model's depths, if a tomography has found that.
[[nodiscard]] Verdict judgeModel(const VelocityModel& model, const Section& image, const ResidualMoveout& moveout,
                                 const Survey& line, const Section& sigmaZ = {});

}  // namespace nipwave
