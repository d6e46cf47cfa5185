#pragma once

#include <span>
#include <vector>

#include "nipwave/anisotropy/line_analysis.hpp"

// Options are resolved.
namespace nipwave::vti {

/// The gather, whose stations' x are offsets, corrected with `law` through these events. Around each event its own
/// values hold for a period, which keeps the wavelet whole; between them they change linearly. Muted samples are zero,
/// as are all without an event.
[[nodiscard]] Section correctNmo(const Section& gather, std::vector<Moveout> events, MoveoutLaw law,
                                 const EtaOptions& options);

/// The moveouts that correct the events of a gather.
[[nodiscard]] std::vector<Moveout> correctionsOf(const GatherAnalysis& analysis);

/// Each event's moveout anywhere on the line: linear between the gathers that show it, and constant beyond them.
class MoveoutField {
 public:
  /// Throws Error if no gather has an event.
  explicit MoveoutField(std::span<const GatherAnalysis> line);

  [[nodiscard]] std::vector<Moveout> at(double x) const;

 private:
  struct Knot {
    double x = 0;
    Moveout moveout;
  };
  std::vector<std::vector<Knot>> events_;
};

/// One CMP's own traces, corrected.
[[nodiscard]] Section correctedCmp(const Survey& survey, int cmp, const MoveoutField& field, const EtaOptions& options);

/// The mean of each CMP's corrected traces, over those that are not muted.
[[nodiscard]] Section nmoStack(const Survey& survey, const MoveoutField& field, const EtaOptions& options,
                               Progress progress = {});

}  // namespace nipwave::vti
