#pragma once

#include <string_view>

#include "nipwave/quality/verdict.hpp"

namespace nipwave {

/// JSON, as docs/commands/process.md describes it.
[[nodiscard]] std::string verdictText(const Verdict& verdict);
/// `name` stands for the text in messages.
[[nodiscard]] Verdict parseVerdict(std::string_view text, const std::string& name);

}  // namespace nipwave
