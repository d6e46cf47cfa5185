#include "nipwave/base/resources.hpp"

#include <unistd.h>

#include <cmath>

#include "nipwave/base/error.hpp"
#include "nipwave/base/paging.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

constexpr double megabyte = 1e6;

double bytesPerPage() { return static_cast<double>(sysconf(_SC_PAGESIZE)); }

}  // namespace

MemoryBudget::MemoryBudget() : limit_(static_cast<double>(sysconf(_SC_PHYS_PAGES)) * bytesPerPage() / 2) {}

MemoryBudget MemoryBudget::parse(std::string_view text) {
  std::string_view digits = trimmed(text);
  const auto dropSuffix = [&digits](std::string_view letters) {
    const bool found = !digits.empty() && letters.find(digits.back()) != std::string_view::npos;
    if (found) digits.remove_suffix(1);
    return found;
  };
  const bool saysBytes = dropSuffix("Bb");
  const bool giga = dropSuffix("Gg");
  const bool prefixed = giga || dropSuffix("Mm");
  const auto number = parseNumber(trimmed(digits));
  if (!number || *number <= 0 || (saysBytes && !prefixed)) {
    throw UsageError(phrase("--memory: '%1' is not an amount of memory. Write it as 500M or 2G.", text));
  }
  return MemoryBudget(*number * megabyte * (giga ? 1000 : 1));
}

double MemoryBudget::spareAfter(double needed) const {
  const double total = Paging::heldBytes() + needed;
  if (total > limit_) {
    throw Error(
        phrase("This job needs about %1 MB of memory, and may use %2 MB. Raise --memory, or choose a smaller "
               "grid or aperture, or fewer threads.",
               std::ceil(1.05 * total / megabyte), std::round(limit_ / megabyte)));
  }
  return std::max(std::min(limit_, Paging::budget()) - total, 0.0);
}

}  // namespace nipwave
