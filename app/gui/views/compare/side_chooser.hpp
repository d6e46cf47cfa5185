#pragma once

#include <QWidget>

#include "nipwave/io/project/project.hpp"
#include "widgets/stack_layers.hpp"

namespace nipwave::gui {

/// Chooses one of the project's stacks and one of its sections. Both choices outlast changes to the list.
class SideChooser : public QWidget {
  Q_OBJECT

 public:
  /// The lists' object names are "run " and "layer " followed by `letter`.
  explicit SideChooser(const QString& letter);

  /// Falls back on the stack at `usual` until the user has chosen, and if the chosen one is gone.
  void setRuns(const std::vector<Result>& runs, int usual, const QString& usualLayer);
  void choose(const std::shared_ptr<const StackedLine>& line) { chosen_ = line; }
  void forget();

  /// There must be at least one.
  [[nodiscard]] int index() const { return runList_->currentIndex(); }
  [[nodiscard]] const Result& run() const { return runs_[index()]; }
  [[nodiscard]] std::shared_ptr<const StackedLine> line() const { return run().as<StackedLine>(); }
  /// The chosen section of any stack, or else its first.
  [[nodiscard]] StackLayer layerOf(const std::shared_ptr<const StackedLine>& line) const;

 signals:
  void changed();

 private:
  void listLayers();

  QComboBox* runList_ = new QComboBox;
  QComboBox* layerList_ = new QComboBox;
  std::vector<Result> runs_;
  std::weak_ptr<const StackedLine> chosen_;
  QString chosenLayer_;
  QString usualLayer_;
};

}  // namespace nipwave::gui
