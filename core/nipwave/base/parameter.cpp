#include "nipwave/base/parameter.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

constexpr double mostGridPoints = 1e7;

std::string suggestion(std::string_view word, const std::vector<std::string>& candidates) {
  const auto closest = closestWord(word, candidates);
  return closest ? phrase("Did you mean '%1'?", *closest) : phrase("Choose from: %1.", joined(candidates, ", "));
}

struct FieldWriter {
  std::string operator()(const bool* field) const { return *field ? "true" : "false"; }
  std::string operator()(const int* field) const { return std::to_string(*field); }
  std::string operator()(const double* field) const { return exactText(*field); }
  std::string operator()(const std::string* field) const { return *field; }
  std::string operator()(const Interval* field) const { return exactText(field->low) + ':' + exactText(field->high); }
  std::string operator()(const Sampling* field) const {
    return exactText(field->first()) + ':' + roundedText(field->last(), 15) + ':' + exactText(field->step());
  }
  std::string operator()(const Choice& field) const { return field.alternatives.at(field.get()).key; }
  template <typename Value>
  std::string operator()(std::optional<Value>* field) const {
    return *field ? (*this)(&**field) : std::string();
  }
};

class FieldReader {
 public:
  FieldReader(const Parameter& parameter, std::string_view text) : parameter_(parameter), text_(text) {}

  void operator()(bool* field) const {
    if (text_ != "true" && text_ != "false") refuse(phrase("'%1' is neither true nor false.", text_));
    *field = text_ == "true";
  }

  void operator()(int* field) const {
    const double value = limited(number(text_));
    if (value != std::round(value)) refuse(phrase("'%1' is not a whole number.", text_));
    if (std::abs(value) > std::numeric_limits<int>::max()) refuse(phrase("%1 is too large.", text_));
    *field = static_cast<int>(value);
  }

  void operator()(double* field) const { *field = limited(number(text_)); }
  void operator()(std::string* field) const { *field = text_; }

  void operator()(Interval* field) const {
    const auto parts = split(text_, ':');
    if (parts.size() != 2) refuse(phrase("'%1' is not a range; write LOW:HIGH.", text_));
    *field = range(parts[0], parts[1]);
  }

  void operator()(Sampling* field) const {
    const auto parts = split(text_, ':');
    if (parts.size() != 3) refuse(phrase("'%1' is not a grid; write FIRST:LAST:STEP.", text_));
    const Interval ends = range(parts[0], parts[1]);
    const double step = number(parts[2]);
    if (step <= 0) refuse(phrase("the step must be above zero."));
    if (ends.length() / step > mostGridPoints) {
      refuse(phrase("'%1' has more than %2 points; take a larger step.", text_, mostGridPoints));
    }
    *field = Sampling::covering(ends, step);
  }

  void operator()(const Choice& field) const {
    std::vector<std::string> keys;
    keys.reserve(field.alternatives.size());
    for (const auto& alternative : field.alternatives) keys.push_back(alternative.key);
    const auto found = std::ranges::find(keys, text_);
    if (found == keys.end()) refuse(phrase("there is no '%1'. %2", text_, suggestion(text_, keys)));
    field.set(static_cast<int>(found - keys.begin()));
  }

  template <typename Value>
  void operator()(std::optional<Value>* field) const {
    if (trimmed(text_).empty()) {
      field->reset();
      return;
    }
    Value value{};
    (*this)(&value);
    *field = value;
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const {
    throw UsageError(parameter_.label + " (--" + parameter_.key + "): " + cause);
  }

  double number(std::string_view text) const {
    const auto value = parseNumber(text);
    if (!value) refuse(phrase("'%1' is not a number.", text));
    return *value;
  }

  double limited(double value) const {
    const Interval limits = parameter_.limits;
    if (value <= 0 && limits.low == positive.low) refuse(phrase("%1 must be above zero.", value));
    if (value < limits.low) refuse(phrase("%1 is below the least allowed, %2.", value, limits.low));
    if (value > limits.high) refuse(phrase("%1 is above the most allowed, %2.", value, limits.high));
    return value;
  }

  Interval range(std::string_view low, std::string_view high) const {
    const Interval ends{limited(number(low)), limited(number(high))};
    if (ends.empty()) refuse(phrase("'%1' runs backwards; put the lower end first.", text_));
    return ends;
  }

  const Parameter& parameter_;
  std::string_view text_;
};

}  // namespace

std::string valueText(const Parameter& parameter) { return std::visit(FieldWriter(), parameter.field); }

void assign(const Parameter& parameter, std::string_view text) {
  std::visit(FieldReader(parameter, text), parameter.field);
}

void assign(const Parameters& parameters, const Settings& settings) {
  std::vector<std::string> keys;
  keys.reserve(parameters.size());
  for (const Parameter& parameter : parameters) keys.push_back(parameter.key);
  for (const auto& [key, text] : settings) {
    const auto found = std::ranges::find(keys, key);
    if (found == keys.end()) throw UsageError(phrase("There is no parameter '%1'. %2", key, suggestion(key, keys)));
    assign(parameters[found - keys.begin()], text);
  }
}

Settings settingsOf(const Parameters& parameters) {
  Settings settings;
  for (const Parameter& parameter : parameters) {
    if (std::string text = valueText(parameter); !text.empty()) settings[parameter.key] = std::move(text);
  }
  return settings;
}

void checkLimits(const Parameters& parameters) {
  for (const Parameter& parameter : parameters) assign(parameter, valueText(parameter));
}

}  // namespace nipwave
