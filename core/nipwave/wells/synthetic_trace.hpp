#pragma once

#include "nipwave/wells/time_depth.hpp"

namespace nipwave {

/// The seismic at a well, on its way to a tie.
struct WellSeismic {
  Section traces;              ///< along the hole and to either side, by their distance from it, in time from the datum
  std::vector<float> atWell;   ///< the mean of the nearest few
  std::vector<float> wavelet;  ///< of zero phase, with the traces' spectrum beside the log; its middle sample is time 0
};

/// From a section in time whose times count from the datum. Throws Error unless it has samples beside the sonic log.
[[nodiscard]] WellSeismic seismicAtWell(const Section& section, const PlacedWell& placed, const TimeDepth& times);
/// The same from a depth image and the model that it was migrated in.
[[nodiscard]] WellSeismic seismicAtWell(const Section& image, const VelocityModel& model, const PlacedWell& placed,
                                        const TimeDepth& times);

struct SyntheticTrace {
  std::vector<float> samples;  ///< as the seismic's; an increase of impedance is a peak
  Interval window;             ///< the times that the log spans
  double correlation = 0;      ///< with the seismic there
};

/// The log's reflectivity, at the times of this tie, convolved with the wavelet. Where density was not logged, it
/// follows Gardner's rule.
[[nodiscard]] SyntheticTrace syntheticTrace(PlacedWell placed, const Tie& tie, const WellSeismic& seismic);

/// The tie near `start` that correlates best. It takes a stretch only where that clearly gains.
[[nodiscard]] Tie bestTie(const PlacedWell& placed, const Tie& start, const WellSeismic& seismic);

}  // namespace nipwave
