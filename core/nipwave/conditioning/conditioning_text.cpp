// A flow as text: KEY = VALUE lines, in a [KIND] section for each operator.
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/conditioning/stage.hpp"

namespace nipwave {
namespace {

constexpr int flowVersion = 1;

void appendEntry(std::string& text, std::string_view key, std::string value) {
  std::ranges::replace_if(value, [](char letter) { return letter == '\n' || letter == '\r'; }, ' ');
  text.append(key).append(" = ").append(value).append("\n");
}

void readHeadEntry(Conditioning& conditioning, const std::string& key, const std::string& value) {
  int version = flowVersion;
  assign({{"version", &version, "version"},
          {"surface-velocity", &conditioning.surfaceVelocity, "surface-velocity", {}, Quantity::Velocity, positive},
          {"line", &conditioning.line, "line"}},
         {{key, value}});
  if (version > flowVersion) throw Error(phrase("A later Nipwave wrote this flow. Update the program."));
}

void readOperatorEntry(Operator& step, const std::string& key, const std::string& value) {
  if (key == "reason") {
    step.reason = value;
  } else if (key == "on") {
    assign(Parameter{key, &step.on, key}, value);
  } else {
    if (!step.settings.emplace(key, value).second) throw Error(phrase("'%1' is given twice. Remove one.", key));
    static_cast<void>(stageOf({step.kind, {{key, value}}}));
  }
}

void readFlowLine(Conditioning& conditioning, std::string_view line) {
  if (line.empty() || line.starts_with('#')) return;
  if (line.starts_with('[') && line.ends_with(']')) {
    conditioning.flow.push_back({std::string(trimmed(line.substr(1, line.size() - 2)))});
    static_cast<void>(stageOf(conditioning.flow.back()));
    return;
  }
  const size_t mark = line.find('=');
  if (mark == std::string_view::npos) throw Error(phrase("Write [OPERATOR] or KEY = VALUE."));
  const std::string key(trimmed(line.substr(0, mark)));
  const std::string value(trimmed(line.substr(mark + 1)));
  if (conditioning.flow.empty()) {
    readHeadEntry(conditioning, key, value);
  } else {
    readOperatorEntry(conditioning.flow.back(), key, value);
  }
}

}  // namespace

std::string conditioningText(const Conditioning& conditioning) {
  std::string text = "# Nipwave flow\n";
  appendEntry(text, "version", std::to_string(flowVersion));
  if (!conditioning.line.empty()) appendEntry(text, "line", conditioning.line);
  if (!std::isnan(conditioning.surfaceVelocity)) {
    appendEntry(text, "surface-velocity", exactText(conditioning.surfaceVelocity));
  }
  for (const Operator& step : conditioning.flow) {
    text.append("\n[").append(step.kind).append("]\n");
    if (!step.on) appendEntry(text, "on", "false");
    if (!step.reason.empty()) appendEntry(text, "reason", step.reason);
    for (const auto& [key, value] : step.settings) appendEntry(text, key, value);
  }
  return text;
}

Conditioning parseConditioning(std::string_view text, const std::string& name) {
  constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
  if (text.starts_with(byteOrderMark)) text.remove_prefix(byteOrderMark.size());
  Conditioning conditioning;
  for (int number = 1; const std::string_view line : split(text, '\n')) {
    try {
      readFlowLine(conditioning, trimmed(line));
    } catch (const Error& error) {
      throw Error(phrase("%1: line %2: %3", name, number, error.what()));
    }
    ++number;
  }
  return conditioning;
}

}  // namespace nipwave
