#pragma once

#include "nipwave/anisotropy/nmo.hpp"

namespace nipwave::vti {

/// v_nmo and eta along the line, and the stack that they give.
struct LineStudy {
  EtaOptions options;  ///< resolved
  LineAnalysis analysis;
  Section stack;  ///< empty unless it was asked for
  LengthUnit unit = LengthUnit::Metre;
};

/// Along the horizons, or if there are none along the events of the options' gather. `model` may be null. Throws Error
/// if there are horizons and no gather shows any of them.
[[nodiscard]] LineStudy studyLine(const Survey& survey, std::span<const Horizon> horizons, const EtaOptions& options,
                                  const LayeredModel* model, bool stack, Progress progress = {});

}  // namespace nipwave::vti
