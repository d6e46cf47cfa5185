#pragma once

#include "nipwave/base/curve.hpp"
#include "nipwave/conditioning/flow.hpp"

namespace nipwave {

/// Delays in seconds, by the x of each station. Conditioning removes them.
struct Statics {
  Curve sources;
  Curve receivers;
};

/// The sum of those of every operator that is on.
[[nodiscard]] Statics staticsOf(const Flow& flow);
/// The flow with these statics in place of any others, which are switched off.
[[nodiscard]] Flow withStatics(Flow flow, const Statics& statics, const std::string& reason);

}  // namespace nipwave
