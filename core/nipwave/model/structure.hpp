#pragma once

#include "nipwave/model/layered_model.hpp"

namespace nipwave {

/// How far a break takes an interface down, towards greater x, beyond what the dip of its blocks would.
[[nodiscard]] double throwAt(const Interface& interface, Interval fault);

/// A sentence for each fault in a layer's base, with its throw, and for each place where the layer pinches out.
[[nodiscard]] std::vector<std::string> structureOf(const LayeredModel& model, int layer);

}  // namespace nipwave
