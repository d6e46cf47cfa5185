#include "nipwave/seismic/field_geometry.hpp"

#include <algorithm>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {

std::string numberList(std::vector<double> numbers) {
  constexpr size_t mostRuns = 40;
  std::erase_if(numbers, [](double number) { return std::isnan(number); });
  std::ranges::sort(numbers);
  numbers.erase(std::ranges::unique(numbers).begin(), numbers.end());
  std::vector<std::string> runs;
  for (size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
    if (runs.size() == mostRuns) return phrase("%1 and %2 more", joined(runs, ", "), numbers.size() - first);
    while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1) ++last;
    if (last == first + 1) last = first;
    runs.push_back(roundedText(numbers[first], 10));
    if (last > first) runs.back().append("-").append(roundedText(numbers[last], 10));
  }
  return joined(runs, ", ");
}

}  // namespace nipwave
