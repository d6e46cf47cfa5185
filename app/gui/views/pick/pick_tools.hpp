#pragma once

#include <memory>
#include <vector>

#include "app/gui/views/pick/pick_desk.hpp"

namespace nipwave::gui {

/// One mouse mode.
class PickTool : public GestureHandler {
 public:
  explicit PickTool(PickDesk& desk) : desk_(desk) {}

  void leave() override { desk_.setSketch({}); }
  /// Forgets whatever was begun: the mode has changed, Esc was pressed, or the picks are no longer what they were.
  virtual void reset() { leave(); }

 protected:
  [[nodiscard]] PickDesk& desk() const { return desk_; }
  [[nodiscard]] Document& document() const { return desk_.document(); }

 private:
  PickDesk& desk_;
};

// Tools that add picks.
[[nodiscard]] std::unique_ptr<PickTool> makeTrackTool(PickDesk& desk);
[[nodiscard]] std::unique_ptr<PickTool> makeDrawTool(PickDesk& desk);

[[nodiscard]] std::unique_ptr<PickTool> makeFaultTool(PickDesk& desk);

// They act on picks.
[[nodiscard]] std::unique_ptr<PickTool> makeSelectTool(PickDesk& desk);
[[nodiscard]] std::unique_ptr<PickTool> makeEraseTool(PickDesk& desk);
[[nodiscard]] std::unique_ptr<PickTool> makeMoveTool(PickDesk& desk);

// Tools that rearrange a horizon's branches.
[[nodiscard]] std::unique_ptr<PickTool> makeSplitTool(PickDesk& desk);
[[nodiscard]] std::unique_ptr<PickTool> makeJoinTool(PickDesk& desk);
[[nodiscard]] std::unique_ptr<PickTool> makeAssignTool(PickDesk& desk);
[[nodiscard]] std::unique_ptr<PickTool> makeOrderTool(PickDesk& desk);

}  // namespace nipwave::gui
