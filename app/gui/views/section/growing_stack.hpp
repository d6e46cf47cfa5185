#pragma once

#include <QTimer>

#include "app/gui/jobs.hpp"
#include "nipwave/crs/stack.hpp"

namespace nipwave::gui {

/// The window's own copy of a stack that is still being computed, filled in block by block.
class GrowingStack : public QObject {
  Q_OBJECT

 public:
  GrowingStack();

  /// For crsStack, on the job's thread.
  [[nodiscard]] BlockListener listener(const JobContext& job);
  /// Null until the first block has come.
  [[nodiscard]] std::shared_ptr<const StackedLine> line() const { return line_; }
  /// False if there was nothing to clear.
  bool clear();

 signals:
  /// A few times a second at most.
  void grew();

 private:
  std::shared_ptr<StackedLine> line_;
  QTimer pause_;
};

}  // namespace nipwave::gui
