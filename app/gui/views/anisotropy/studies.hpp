#pragma once

#include <memory>

#include "nipwave/anisotropy/line_study.hpp"

// What the Anisotropy view's jobs make. Once made they are shared and never change.
namespace nipwave::gui {

/// All that is shown of one gather.
struct GatherStudy {
  vti::EtaOptions options;  ///< resolved
  vti::Gather gather;
  Section spectrum;
  vti::GatherAnalysis analysis;
  // One of each for every event.
  std::vector<Section> maps;
  std::vector<std::vector<vti::Estimate>> comparisons;

  /// The events as picks, from which the same analysis comes again.
  [[nodiscard]] std::vector<vti::EventPick> picks() const;
};

[[nodiscard]] std::shared_ptr<const GatherStudy> studyGather(const Survey& survey, const vti::EtaOptions& options,
                                                             const LayeredModel* model, Progress progress);

}  // namespace nipwave::gui
