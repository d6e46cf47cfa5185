#pragma once

#include "nipwave/wells/well_report.hpp"

namespace nipwave {

[[nodiscard]] std::string wellReportsText(const WellReports& reports);
/// `name` stands for the text in messages.
[[nodiscard]] WellReports parseWellReports(std::string_view text, const std::string& name);

/// A CSV table, with a row for each mistie.
[[nodiscard]] std::string wellMistiesTable(const WellReports& reports, LengthUnit unit);

}  // namespace nipwave
