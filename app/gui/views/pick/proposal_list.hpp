#pragma once

#include <QWidget>

#include "app/gui/views/pick/pick_desk.hpp"

class QListWidget;

namespace nipwave::gui {

/// Proposed horizons, waiting to be accepted or rejected. It is hidden while there are none.
class ProposalList : public QWidget {
 public:
  explicit ProposalList(PickDesk& desk);

  void showOn(Plot* plot);
  /// Starts the job "propose". With `acceptAll`, its horizons go straight into the project.
  void propose();
  /// Takes those that are ticked, in one undoable step, and drops the others.
  void accept();

 private:
  void setProposals(std::vector<Horizon> proposals);
  [[nodiscard]] bool ticked(int index) const;
  void redraw();

  PickDesk& desk_;
  std::vector<Horizon> proposals_;
  std::vector<Plot*> plots_;
  QListWidget* list_;
};

}  // namespace nipwave::gui
