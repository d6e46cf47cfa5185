#pragma once

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave::tomography {

[[nodiscard]] double nmoVelocity(const Pick& pick, double v0);
/// Whether it has the attributes that a NIP wave needs.
[[nodiscard]] bool hasNipWave(const Pick& pick);

/// The coherent samples of a stack, by x and then by time: at every `spacing`, the peaks of the envelope whose
/// attributes agree with those around them. `period` is the wavelet's.
[[nodiscard]] std::vector<Pick> automaticPicks(const StackedLine& line, double spacing, double period);

/// The earliest pick at each x, where its NIP wave has come through water alone. None if most of the line has no
/// such pick.
[[nodiscard]] std::vector<Pick> seabedPicks(std::span<const Pick> picks, double v0);

/// Cuts each pick's spread to the offsets that were recorded around it. At the ends of a line, where those lack either
/// the near or the far ones, time trades against velocity and the picks are switched off.
void limitToRecordedOffsets(std::span<Pick> picks, const Survey& line);

/// Switches off the picks whose time and NMO velocity are those of an earlier pick, with one more bounce in the water.
void rejectWaterMultiples(std::span<Pick> picks, std::span<const Pick> seabed, double v0, double period);

}  // namespace nipwave::tomography
