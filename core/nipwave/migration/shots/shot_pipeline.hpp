#pragma once

#include "nipwave/migration/shots/facets.hpp"

namespace nipwave::shots {

/// Takes one shot after another from its traces to its facets. It keeps its arrays between shots, as fresh memory costs
/// as much as the paper's estimator does. Each thread needs its own.
class ShotPipeline {
 public:
  /// The most that it holds for any shot of the survey.
  [[nodiscard]] static double bytes(const Survey& survey);

  /// `shot` indexes the survey's shots, and the options are resolved. Returns why it cannot be migrated, if it cannot.
  [[nodiscard]] std::optional<std::string> run(const Survey& survey, int shot, const ShotOptions& options,
                                               Progress progress = {});

  // Of the last shot, if it was migrated.
  [[nodiscard]] const ShotRecord& record() const { return record_; }
  [[nodiscard]] const Wavefronts& wavefronts() const { return wavefronts_; }
  [[nodiscard]] const MappedShot& mapped() const { return mapped_; }

 private:
  void read(const Survey& survey, int shot);

  ShotRecord record_;
  GradientPanels panels_;
  Wavefronts wavefronts_;
  MappedShot mapped_;
};

}  // namespace nipwave::shots
