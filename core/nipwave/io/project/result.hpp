#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <typeindex>
#include <vector>

#include "nipwave/base/parameter.hpp"
#include "nipwave/base/progress.hpp"

namespace nipwave {

/// A shared, immutable value of any type.
class SharedValue {
 public:
  SharedValue() = default;
  template <typename Value>
  SharedValue(std::shared_ptr<Value> value) : value_(std::move(value)), type_(typeid(Value)) {}

  [[nodiscard]] std::type_index type() const { return type_; }
  /// Null if it holds nothing, or another type.
  template <typename Value>
  [[nodiscard]] std::shared_ptr<const Value> as() const {
    return type_ == typeid(Value) ? std::static_pointer_cast<const Value>(value_) : nullptr;
  }

  explicit operator bool() const { return value_ != nullptr; }
  /// Whether both are the very same object.
  bool operator==(const SharedValue& other) const { return value_ == other.value_; }

 private:
  std::shared_ptr<const void> value_;
  std::type_index type_ = typeid(void);
};

template <typename Value>
[[nodiscard]] SharedValue shared(Value value) {
  return std::make_shared<const Value>(std::move(value));
}

/// How a result was made. "Stale", "bring up to date" and "resume" all follow from it.
struct Record {
  std::string step;   ///< empty for a result that was imported
  Settings options;   ///< as the step was given them
  Settings resolved;  ///< with those derived from the data filled in
  /// The fingerprint of each input that the step read. An empty one, from a project of format 1, stands for the input
  /// as it is when it is first seen.
  std::map<std::string, std::string> inputs;
  std::string release;
  double seconds = 0;
  /// Why the step could make only a part of its result; empty if it made all.
  std::string shortfall;
  /// Sentences on why the result may be wrong, and where. The verdict on a model takes them up.
  std::vector<std::string> doubts;
};

/// A stack, a model, an image or whatever else a step makes.
struct Result {
  std::string kind;
  std::string name;
  SharedValue value;        ///< empty for one that has not been read from its folder or its text
  std::string fingerprint;  ///< of its content
  Record record;
  /// Among those of its kind, this is the one that later steps take and the window shows.
  bool active = false;
  std::filesystem::path folder;             ///< where a kind that has a folder is stored; empty until it is
  SharedValue details;                      ///< what else its step learnt, such as rays and residuals; never stored
  std::shared_ptr<const std::string> text;  ///< of a kind that is text, while it has not been read

  template <typename Value>
  [[nodiscard]] std::shared_ptr<const Value> as() const {
    return value.as<Value>();
  }
};

/// How the results of one type are stored. Small ones are text, which the project file holds; large ones are a folder
/// beside it. A kind that is neither stores only the record.
struct ResultKind {
  std::string name;
  std::type_index type;
  /// The sentence for results that were made from an earlier one of this kind.
  std::string (*changed)() = nullptr;
  /// Results that differ in their options are kept side by side, as alternatives. Otherwise a step's new result takes
  /// the place of its last.
  bool alternatives = false;
  /// What it is called in a folder of results, such as "model.json"; empty if it is not written there.
  std::string fileName;

  std::function<std::string(const SharedValue&)> text;
  /// `name` stands for the text in messages.
  std::function<SharedValue(std::string_view text, const std::string& name)> parse;

  /// `line` names the input, for the files' headers.
  std::function<void(const std::filesystem::path&, const SharedValue&, const std::string& line)> write;
  std::function<SharedValue(const std::filesystem::path& folder, Progress)> read;

  /// Needed for a kind that is not text, if a step takes it as an input.
  std::function<std::string(const SharedValue&)> fingerprint;
};

/// Null if there is no such kind.
[[nodiscard]] const ResultKind* findKind(std::string_view name);

/// The file of the step that makes a kind defines one of these, and nothing else needs to know of it.
struct KindRegistration {
  explicit KindRegistration(ResultKind kind);
};

/// A result with its kind and its fingerprint filled in, and no record. The value's type is that of a kind.
[[nodiscard]] Result makeResult(std::string name, SharedValue value);

/// Reads the value of a result that has only its folder or its text.
void readValue(Result& result, Progress progress = {});
/// Writes a result as a file or a folder of its own, for other programs.
void writeResult(const std::filesystem::path& path, const Result& result, const std::string& line);

}  // namespace nipwave
