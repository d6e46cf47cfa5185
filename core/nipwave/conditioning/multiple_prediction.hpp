#pragma once

#include <complex>
#include <map>
#include <mutex>

#include "nipwave/seismic/survey.hpp"

namespace nipwave {

/// Predicts the sea surface's multiples from the line itself. Each is a primary from the source to some point of the
/// surface, followed by any wave from there to the receiver, so the prediction is the sum over those points of the
/// two traces' convolution. Traces that were not recorded come from reciprocity, from the shots to either side, and
/// from the nearest offset by NMO. Threads may use it at once.
class MultiplePredictor {
 public:
  /// Under a flat earth every shot is the same, so a rough prediction needs no other shot, and costs far less.
  enum class Earth { Any, Flat };

  /// `line` has its direct wave muted and no gain yet.
  MultiplePredictor(Survey line, double waterVelocity, double period, Earth earth = Earth::Any);

  /// The multiples of one of the line's shots, with the source's wavelet taken out once.
  [[nodiscard]] Section predicted(int shot) const;
  /// The share of the traces' energy that the prediction explains, over a sample of shots.
  [[nodiscard]] double explainedShare() const { return calibration().explained; }

 private:
  /// Spectra by offset, in steps of the receivers' spacing from zero. Each has its real parts, then its imaginary ones.
  using Spectra = Section;
  using Filter = std::vector<std::complex<float>>;

  struct Calibration {
    Filter firstGuess;  ///< the inverse wavelet, for a prediction that takes the whole record for primaries
    Filter inverseWavelet;
    double explained = 0;
  };

  [[nodiscard]] const Calibration& calibration() const;
  [[nodiscard]] Spectra blankSpectra() const;
  [[nodiscard]] Spectra transformed(int shot) const;
  [[nodiscard]] std::shared_ptr<const Spectra> spectraOf(int shot) const;
  /// For receivers towards `side`. `known` are the shot's multiples as far as they are known, or empty.
  [[nodiscard]] Spectra convolved(int shot, int side, const Spectra& known) const;
  [[nodiscard]] Section inTime(int shot, const Filter& firstGuess, const Filter& inverseWavelet) const;
  [[nodiscard]] Filter matchingFilter(const Filter& firstGuess, double& explained) const;

  Survey line_;
  double velocity_;
  double period_;
  Earth earth_;
  double spacing_;
  int streamerSide_;  ///< 1 if most receivers lie towards greater x, else -1
  int offsets_;
  int beyond_;  ///< how many steps the points of reflection may lie outside source and receiver
  int length_;
  int frequencies_;
  float gain_;
  size_t mostKept_;

  mutable std::once_flag calibrated_;
  mutable Calibration calibration_;
  mutable std::mutex mutex_;
  mutable std::map<int, std::shared_ptr<const Spectra>> kept_;
};

}  // namespace nipwave
