#pragma once

#include <functional>
#include <optional>

#include "nipwave/seismic/survey.hpp"

// A shot in frequency and wavenumber. A wave that travels towards greater x has k = f / v, in cycles per unit of
// length.
namespace nipwave {

/// Where the traces of a shot lie on an even grid, which may have gaps.
struct EvenSpread {
  double spacing = 0;
  std::vector<int> places;  ///< ascending from 0
};

/// Nothing if a receiver is over a quarter of the spacing off the grid, or gaps make up most of it.
[[nodiscard]] std::optional<EvenSpread> evenSpread(const Survey& line, int shot);

/// Amplitudes in decibels below the highest, with a trace for each wavenumber and a sample for each frequency.
[[nodiscard]] Section fkSpectrum(const Section& gather, const EvenSpread& spread);

/// Multiplies a gather's f-k spectrum by a response that is the same for every gather.
class FkFilter {
 public:
  /// For spreads of up to `places`. `response` takes a wavenumber and a frequency.
  FkFilter(const Sampling& time, double spacing, int places, const std::function<double(double, double)>& response);

  void apply(Section& gather, std::span<const int> places) const;

 private:
  int length_;
  int width_;
  /// One less the response, by frequency and then by wavenumber, up to the last frequency that is changed.
  std::vector<float> rejected_;
};

}  // namespace nipwave
