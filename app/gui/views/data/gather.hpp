#pragma once

#include <QString>

#include "nipwave/base/progress.hpp"
#include "nipwave/seismic/spectrum.hpp"
#include "widgets/series.hpp"

namespace nipwave::gui {

/// NearTraces is the one gather made of each CMP's shortest offset.
enum class GatherKind { Shot, Cmp, NearTraces };

/// Some of a line's traces, read for display.
struct Gather {
  std::vector<int> traces;  ///< the survey's, in the section's order
  QString caption;
  QString axisTitle;
  Section raw;
  Section conditioned;
  AmplitudeSpectrum rawSpectrum;
  AmplitudeSpectrum conditionedSpectrum;
};

/// The numbers by which the user knows the gathers of a kind, in their order along the line.
[[nodiscard]] std::vector<int> gatherNumbers(const Survey& line, GatherKind kind);
/// The gather of a kind that lies closest to x.
[[nodiscard]] int gatherNear(const Survey& line, GatherKind kind, double x);
[[nodiscard]] double gatherPlace(const Survey& line, GatherKind kind, int index);

[[nodiscard]] Gather readGather(const Survey& raw, const Survey& conditioned, GatherKind kind, int index,
                                Progress progress);

/// In decibels: the foot of a plot of spectra.
inline constexpr double quietestLevel = -60;
[[nodiscard]] Series spectrumCurve(const QString& name, const AmplitudeSpectrum& spectrum, const QColor& colour);

/// A trace's place in its shot, counted from 1 along the line.
[[nodiscard]] int channelOf(const Survey& line, int trace);

}  // namespace nipwave::gui
