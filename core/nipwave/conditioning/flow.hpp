#pragma once

#include <memory>
#include <string>
#include <vector>

#include "nipwave/base/parameter.hpp"
#include "nipwave/base/progress.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave {

/// One step of a flow, as plain data. A setting that is left out has its default, or is derived from the data.
struct Operator {
  std::string kind;  ///< one of operatorKinds()
  Settings settings;
  bool on = true;
  std::string reason;  ///< why it was chosen, for the user to read

  bool operator==(const Operator&) const = default;
};

/// Operators in the order in which they are applied.
using Flow = std::vector<Operator>;

/// Keeps gathers that were costly to compute, and may forget any of them. Threads may use it at once.
class StageCache {
 public:
  virtual ~StageCache() = default;
  /// Fills `samples` if that many are stored under `key`.
  [[nodiscard]] virtual bool load(const std::string& key, std::span<float> samples) = 0;
  virtual void store(const std::string& key, std::span<const float> samples) = 0;
};

/// Where the costly stages of one line are kept. By default, only its latest gathers are, in memory.
struct StageStore {
  std::shared_ptr<StageCache> cache;
  std::string input;  ///< a fingerprint of the line's content, from which those of the stages follow
};

/// The fingerprint of what an operator makes of an input. Its reason does not count, nor does one that is off.
[[nodiscard]] std::string fingerprintAfter(const std::string& input, const Operator& step);

class LineFacts;
class Stage;

/// A line, and the operators that have been applied to it so far.
class FlowRunner {
 public:
  explicit FlowRunner(const Survey& raw, StageStore store = {});

  [[nodiscard]] const Survey& output() const { return output_; }
  [[nodiscard]] const LineFacts& facts() const { return *facts_; }

  /// Applies one more operator, and returns it with all that it left to the data filled in. Samples are computed only
  /// when they are read. Throws Error, naming the operator, if the line cannot support it.
  Operator append(Operator step, Progress progress = {});

 private:
  Survey output_;
  StageStore store_;
  std::shared_ptr<const LineFacts> facts_;
  bool muted_ = false;  ///< the first breaks are gone
};

}  // namespace nipwave
