#include "nipwave/seismic/trace_list.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

/// "7" or "7-9".
std::optional<Interval> numberRun(std::string_view text) {
  text = trimmed(text);
  const size_t dash = text.find('-', 1);
  const auto low = parseNumber(text.substr(0, dash));
  const auto high = dash == std::string_view::npos ? low : parseNumber(text.substr(dash + 1));
  if (!low || !high || *low > *high || *low != std::round(*low) || *high != std::round(*high)) return std::nullopt;
  return Interval{*low, *high};
}

}  // namespace

std::vector<bool> listedTraces(std::string_view list, const Survey& survey) {
  std::vector<bool> listed(survey.traceCount());
  for (const std::string_view item : split(list, ',')) {
    if (trimmed(item).empty()) continue;
    const auto parts = split(item, ':');
    const auto shots = numberRun(parts.front());
    const auto channels = parts.size() == 1 ? Interval::all() : numberRun(parts.back());
    if (parts.size() > 2 || !shots || !channels) {
      throw UsageError(
          phrase("'%1' names no traces. Write SHOT or SHOT:CHANNEL, each a number or a run such as 7-9.", item));
    }
    bool found = false;
    for (const Shot& shot : survey.shots()) {
      if (!shots->contains(shot.number)) continue;
      for (int channel = 1; const int trace : shot.traces) {
        if (channels->contains(channel++)) listed[trace] = found = true;
      }
    }
    if (!found)
      throw Error(
          phrase("%1 has no shot or channel '%2'. Remove it from the list of traces.", survey.name(), trimmed(item)));
  }
  return listed;
}

std::string traceList(const std::vector<bool>& listed, const Survey& survey) {
  std::vector<std::string> items;
  for (const Shot& shot : survey.shots()) {
    const int count = static_cast<int>(shot.traces.size());
    for (int first = 0, end = 0; first < count; first = end + 1) {
      for (end = first; end < count && listed[shot.traces[end]];) ++end;
      if (end == first) continue;
      std::string& item = items.emplace_back(std::to_string(shot.number));
      if (end - first < count) item.append(":").append(std::to_string(first + 1));
      if (end - first < count && end - first > 1) item.append("-").append(std::to_string(end));
    }
  }
  return joined(items, ",");
}

}  // namespace nipwave
