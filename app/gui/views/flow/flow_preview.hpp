#pragma once

#include <map>

#include "app/gui/views/data/gather.hpp"
#include "nipwave/conditioning/flow.hpp"

namespace nipwave::gui {

/// In the order of the view's list.
enum class FlowDomain { Traces, Spectra, Fk, Autocorrelations };

/// The line after each of a flow's first operators, by fingerprint, so that an edit recomputes only what follows it.
using FlowStages = std::map<std::string, FlowRunner>;

struct FlowQuestion {
  Survey line;  ///< as recorded
  StageStore store;
  Flow flow;
  int selected = -1;  ///< the operator to look at, or -1 for all of them together
  GatherKind kind = GatherKind::Shot;
  int index = 0;
  FlowDomain domain = FlowDomain::Traces;
};

/// One gather before and after an operator.
struct FlowPreview {
  Gather gather;  ///< its `raw` is before, and its `conditioned` after
  FlowDomain domain = FlowDomain::Traces;
  /// Before, after and their difference, in that domain.
  std::array<Section, 3> panes;
  bool oneScale = false;            ///< the operator keeps amplitudes about as they are
  std::vector<double> firstBreaks;  ///< of each trace before, where the operator works from them
  FlowStages stages;
};

[[nodiscard]] FlowPreview previewFlow(const FlowQuestion& question, const FlowStages& known, Progress progress);

}  // namespace nipwave::gui
