#pragma once

#include <QUndoCommand>

#include "app/gui/document.hpp"
#include "nipwave/workflow/steps/tomography.hpp"

namespace nipwave::gui {

/// Replaces the project's steering, and its starting model.
class SteeringEdit : public QUndoCommand {
 public:
  struct State {
    Steering steering;
    std::shared_ptr<const StartingModel> start;
  };

  SteeringEdit(const QString& action, Document& document, State after)
      : QUndoCommand(action), document_(document), before_(stateOf(document)), after_(std::move(after)) {}

  static State stateOf(const Document& document) {
    return {steeringOf(document.project()), document.project().active<StartingModel>()};
  }

  void undo() override { apply(before_); }
  void redo() override { apply(after_); }

 private:
  void apply(const State& state) {
    document_.setSettings(steeringKey, settingsOf(state.steering));
    const auto start = document_.project().active<StartingModel>();
    if (start == state.start) return;
    if (start) document_.remove(start);
    if (state.start) document_.import("start", state.start);
  }

  Document& document_;
  State before_;
  State after_;
};

}  // namespace nipwave::gui
