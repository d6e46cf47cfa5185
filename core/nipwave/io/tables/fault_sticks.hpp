#pragma once

#include <filesystem>

#include "nipwave/horizons/fault.hpp"
#include "nipwave/io/tables/horizon_exchange.hpp"

// Faults as other programs exchange them; docs/formats/faults.md describes the columns.
namespace nipwave {

inline constexpr int mostStickPoints = 2000;

enum class StickFormat { OpendTect, Petrel };

/// Petrel's for .flt, and otherwise OpendTect's.
[[nodiscard]] StickFormat stickFormatFor(const std::filesystem::path& file);

/// Reads either format, told apart by content. Each stick that lies on the line becomes a fault; a warning counts the
/// others, and if all miss the line that is an Error. `name` is what messages call the file.
[[nodiscard]] std::vector<Fault> parseFaultSticks(std::string_view bytes, const std::string& name, const LineMap& line,
                                                  Progress progress = {});

[[nodiscard]] std::string faultSticksText(std::span<const Fault> faults, const LineMap& line, StickFormat format);

}  // namespace nipwave
