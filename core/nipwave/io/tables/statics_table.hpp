#pragma once

#include "nipwave/conditioning/statics.hpp"

namespace nipwave {

/// CSV with the columns kind (source or receiver), x and delay.
[[nodiscard]] std::string staticsText(const Statics& statics, LengthUnit unit);
/// Also takes a column `static`, a correction, whose sign is the opposite. `name` is what messages call the file.
[[nodiscard]] Statics parseStatics(std::string_view bytes, const std::string& name, LengthUnit unit);

}  // namespace nipwave
