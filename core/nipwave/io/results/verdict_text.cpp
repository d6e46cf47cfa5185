#include "nipwave/io/results/verdict_text.hpp"

#include "nipwave/io/results/json_fields.hpp"

namespace nipwave {

void fields(auto& archive, Finding& finding) {
  // JSON has no infinity, so a finding about the whole image has no place.
  const auto placed = [&](const char* key, Interval& range) {
    std::optional<Interval> known = range.empty() ? std::nullopt : std::optional(range);
    archive(key, known);
    range = known.value_or(Interval::none());
  };
  archive("text", finding.text);
  placed("x", finding.x);
  placed("z", finding.z);
}

void fields(auto& archive, Verdict& verdict) {
  archive("doubts", verdict.doubts)("limits", verdict.limits)("events", verdict.events);
  archive("velocity_error", verdict.velocityError)("flat_share", verdict.flatShare)("checked_share",
                                                                                    verdict.checkedShare);
}

std::string verdictText(const Verdict& verdict) { return fieldsText(verdict); }

Verdict parseVerdict(std::string_view text, const std::string& name) { return parseFields<Verdict>(text, name); }

}  // namespace nipwave
