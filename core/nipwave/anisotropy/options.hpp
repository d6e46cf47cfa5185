#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "nipwave/anisotropy/moveout.hpp"
#include "nipwave/base/parameter.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave::vti {

enum class Estimator { Joint, Alkhalifah, Aleixo16, Aleixo18, Iterative };
inline constexpr int estimatorCount = 5;

/// The factor with which the iteration corrects v_nmo.
enum class CorrectionFactor { B1, B2, B3, B4, B5 };

struct EtaOptions {
  std::optional<int> cdp;
  std::optional<int> supergather;  ///< how many CMPs are merged
  Estimator method = Estimator::Joint;
  CorrectionFactor factor = CorrectionFactor::B2;
  MoveoutLaw moveout = MoveoutLaw::Acoustic;
  std::optional<double> maxOffset;
  std::string events;  ///< as `parseEventPicks` reads it; empty to find them
  std::optional<Interval> time;
  std::optional<double> vMin;
  std::optional<double> vMax;
  std::optional<double> frequency;
  double maxRatio = 3.5;   ///< of offset to t0 v_nmo
  double nearRatio = 0.5;  ///< where the first of two steps ends
  double etaMargin = 0.1;  ///< the widest half interval that still gives a figure
  double stretch = 150;    ///< percent
  int every = 1;           ///< CMPs from one analysis to the next along the line

  bool operator==(const EtaOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(EtaOptions& options);

/// The options with all that the line implies filled in. Throws Error, naming the cause, for a line, a CDP or a gather
/// that cannot be analysed.
[[nodiscard]] EtaOptions resolved(const EtaOptions& options, const Survey& survey);

/// As flags and files spell it.
[[nodiscard]] std::string keyOf(Estimator method);
[[nodiscard]] std::string labelOf(Estimator method);

/// Where the user says an event is. One that has an eta fixes the moveout with which gathers are corrected.
struct EventPick {
  double t0 = 0;
  double vNmo = absent;
  double eta = absent;
};

/// From "T0[:V[:ETA]],...", or "none". Throws UsageError for other text.
[[nodiscard]] std::vector<EventPick> parseEventPicks(std::string_view text);
[[nodiscard]] std::string eventPicksText(std::span<const EventPick> picks);

}  // namespace nipwave::vti
