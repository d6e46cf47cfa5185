#pragma once

#include <nlohmann/json.hpp>
#include <optional>

#include "nipwave/base/error.hpp"
#include "nipwave/base/parameter.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/json_text.hpp"

// Plain structs to and from JSON. A struct lists its members once, for both ways, in a function of its own namespace:
//
//     void fields(auto& archive, Measure& measure) { archive("value", measure.value)("margin", measure.margin); }
//
// NaN is null. An enum is its number, so enumerators are only ever added at the end. Include this from sources only.
namespace nipwave {

struct FieldWriter {
  nlohmann::json json = nlohmann::json::object();

  template <typename Value>
  FieldWriter& operator()(const char* key, Value& value) {
    json[key] = written(value);
    return *this;
  }

  template <typename Value>
  static nlohmann::json written(Value& value) {
    if constexpr (std::is_arithmetic_v<Value> || std::is_enum_v<Value> || std::is_same_v<Value, std::string> ||
                  std::is_same_v<Value, Settings>) {
      return value;
    } else if constexpr (requires { value.has_value(); }) {
      return value ? written(*value) : nlohmann::json();
    } else if constexpr (std::ranges::range<Value>) {
      nlohmann::json list = nlohmann::json::array();
      for (auto& item : value) list.push_back(written(item));
      return list;
    } else {
      FieldWriter members;
      fields(members, value);
      return std::move(members.json);
    }
  }
};

struct FieldReader {
  const nlohmann::json& json;

  template <typename Value>
  FieldReader& operator()(const char* key, Value& value) {
    read(json.at(key), value);
    return *this;
  }

  template <typename Value>
  static void read(const nlohmann::json& json, Value& value) {
    if constexpr (std::is_floating_point_v<Value>) {
      value = json.is_null() ? absent : json.get<Value>();
    } else if constexpr (std::is_same_v<Value, int> || std::is_enum_v<Value>) {
      value = static_cast<Value>(static_cast<int>(std::clamp(json.get<double>(), -2e9, 2e9)));
    } else if constexpr (std::is_same_v<Value, bool> || std::is_same_v<Value, std::string> ||
                         std::is_same_v<Value, Settings>) {
      json.get_to(value);
    } else if constexpr (requires { value.has_value(); }) {
      if (!json.is_null()) read(json, value.emplace());
    } else if constexpr (std::ranges::range<Value>) {
      for (const nlohmann::json& item : json) read(item, value.emplace_back());
    } else {
      FieldReader members{json};
      fields(members, value);
    }
  }
};

void fields(auto& archive, Interval& interval) { archive("low", interval.low)("high", interval.high); }

template <typename Value>
[[nodiscard]] std::string fieldsText(Value value) {
  return FieldWriter::written(value).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

/// `name` stands for the text in messages.
template <typename Value>
[[nodiscard]] Value parseFields(std::string_view text, const std::string& name) {
  try {
    Value value;
    FieldReader::read(nlohmann::json::parse(jsonText(text, name)), value);
    return value;
  } catch (const nlohmann::json::exception& fault) {
    throw Error(phrase("%1 is damaged (%2).", name, fault.what()));
  }
}

}  // namespace nipwave
