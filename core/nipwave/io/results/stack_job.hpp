#pragma once

#include <filesystem>

#include "nipwave/base/resources.hpp"
#include "nipwave/crs/options.hpp"

namespace nipwave {

/// Where a survey came from.
struct LineOrigin {
  std::vector<std::filesystem::path> paths;  ///< at least one
  Settings settings;                         ///< of its import and conditioning
};

/// Writes what `writeStack(crsStack(...))` would, sample for sample, but holds only a block of CMPs at a time, shares
/// the blocks among a team, and takes up the finished blocks of an interrupted run of the same job. Returns the
/// stack's settings.
Settings stackToFolder(const std::filesystem::path& folder, const Survey& survey, const LineOrigin& origin,
                       const CrsOptions& options, Progress progress = {}, const Resources& resources = {});

}  // namespace nipwave
