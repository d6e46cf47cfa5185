#pragma once

#include "nipwave/base/parameter.hpp"

namespace nipwave {

enum class TimeMigrationSource { Automatic, Attributes, Model };

/// Of the step "migrate-time", which migrates the stack.
struct TimeMigrationOptions {
  std::optional<Sampling> x;
  TimeMigrationSource from = TimeMigrationSource::Automatic;
};

[[nodiscard]] Parameters parametersOf(TimeMigrationOptions& options);

}  // namespace nipwave
