#pragma once

#include "nipwave/base/progress.hpp"
#include "nipwave/model/velocity_model.hpp"
#include "nipwave/seismic/section.hpp"

// Between depth and vertical two-way time, trace by trace. That is all that a migrated section needs.
namespace nipwave {

/// Without `z`, down to where the section ends, in steps that keep its detail.
[[nodiscard]] Section convertedToDepth(const Section& inTime, const VelocityModel& model,
                                       std::optional<Sampling> z = {}, Progress progress = {});
[[nodiscard]] Section convertedToTime(const Section& inDepth, const VelocityModel& model, const Sampling& time,
                                      Progress progress = {});

}  // namespace nipwave
