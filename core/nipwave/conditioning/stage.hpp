#pragma once

#include <functional>
#include <optional>
#include <variant>

#include "nipwave/base/curve.hpp"
#include "nipwave/conditioning/flow.hpp"
#include "nipwave/conditioning/line_facts.hpp"

namespace nipwave {

/// Changes one trace, given by its index, in place. Threads may call it at once.
using TraceAction = std::function<void(int trace, std::span<float> samples)>;

enum class GatherKind { Shot, Cmp };

struct GatherAction {
  GatherKind kind = GatherKind::Shot;
  /// Changes a gather in place, given its index among the line's shots or CMPs. Threads may call it at once.
  std::function<void(int index, Section& gather)> apply;
};

using Action = std::variant<TraceAction, GatherAction>;

/// What one kind of operator does, with the settings of one use. Each is a file in operators/, which registers it.
class Stage {
 public:
  virtual ~Stage() = default;

  [[nodiscard]] virtual std::string label() const = 0;
  [[nodiscard]] virtual std::string help() const = 0;
  [[nodiscard]] virtual Parameters parameters() = 0;
  /// The parameters that hold for one line alone, such as a table by station. On another they are estimated anew.
  [[nodiscard]] virtual std::vector<std::string> estimates() const { return {}; }
  /// The parameters that steer the estimate, and so have no effect while its tables are there.
  [[nodiscard]] virtual std::vector<std::string> steering() const { return {}; }

  /// Later operators must look at the first breaks again.
  [[nodiscard]] virtual bool movesFirstBreaks() const { return false; }

  /// The automatic choice: why the line needs this operator, if it does. It may set parameters.
  [[nodiscard]] virtual std::optional<std::string> propose(const Survey& /*input*/, const LineFacts& /*facts*/,
                                                           Progress /*progress*/) {
    return std::nullopt;
  }
  /// Fills the empty parameters from the data. Reads nothing if there are none.
  virtual void derive(const Survey& /*input*/, const LineFacts& /*facts*/, Progress /*progress*/) {}
  /// After `derive`. The action outlives the stage.
  [[nodiscard]] virtual Action action(const Survey& input) const = 0;
};

/// In the usual order of a flow.
[[nodiscard]] std::vector<std::string> operatorKinds();
/// Throws UsageError for an unknown kind or a bad setting.
[[nodiscard]] std::unique_ptr<Stage> stageOf(const Operator& step);

/// The index in a flow at which an operator of this kind usually goes.
[[nodiscard]] int usualPlace(const Flow& flow, const std::string& kind);
/// Without the tables that the data gave, so that they are estimated again.
[[nodiscard]] Operator withoutEstimates(Operator step);
/// With other settings, and without its tables if a setting that steers their estimate has changed.
[[nodiscard]] Operator withSettings(Operator step, Settings settings);

void registerStage(int order, const char* kind, std::unique_ptr<Stage> (*make)());

template <typename Kind>
struct StageRegistration {
  StageRegistration(int order, const char* kind) {
    registerStage(order, kind, []() -> std::unique_ptr<Stage> { return std::make_unique<Kind>(); });
  }
};

/// The traces of a gather, in its order.
[[nodiscard]] std::span<const int> gatherTraces(const Survey& line, GatherKind kind, int index);
/// How many samples at the start of a trace are zero, as a top mute leaves them.
[[nodiscard]] int mutedSamples(std::span<const float> trace);

}  // namespace nipwave
