#pragma once

#include "nipwave/base/curve.hpp"
#include "nipwave/base/progress.hpp"
#include "nipwave/seismic/survey.hpp"

// A check of the geometry against the records. Neighbouring shots see much the same ground, so their first breaks lie
// on one curve of time against distance; those of a shot that is not where the geometry says do not.
namespace nipwave {

struct ShotCheck {
  Curve expected;          ///< the neighbours' first breaks, by distance from the source; empty if they have none
  double misfit = absent;  ///< of the shot's own first breaks, typically; absent if too few were found
  bool suspect = false;
  double shift = absent;  ///< of the source along x, if that would mend a suspect shot
  bool reversed = false;  ///< its channels in the opposite order would mend it

  /// When the first break should reach a trace of this shot.
  [[nodiscard]] double timeOf(const TraceGeometry& trace) const;
};

/// One for each of the line's shots.
[[nodiscard]] std::vector<ShotCheck> checkShots(const Survey& line, Progress progress = {});

/// What is wrong with a suspect shot, as a sentence.
[[nodiscard]] std::string complaintAbout(const Shot& shot, const ShotCheck& check, LengthUnit unit);
/// Checks the shots, and warns of each suspect one.
void warnOfSuspectShots(const Survey& line, Progress progress);

}  // namespace nipwave
