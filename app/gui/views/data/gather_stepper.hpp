#pragma once

#include <QWidget>
#include <vector>

class QSlider;
class QSpinBox;

namespace nipwave::gui {

/// A slider along a line's gathers, and a field for the number of one. The numbers may have gaps and any order.
class GatherStepper : public QWidget {
  Q_OBJECT

 public:
  GatherStepper();

  /// Does not emit `moved`.
  void setNumbers(std::vector<int> numbers, int index);
  [[nodiscard]] int index() const;
  void setIndex(int index);

 signals:
  void moved();

 private:
  std::vector<int> numbers_;
  QSlider* slider_;
  QSpinBox* field_;
};

}  // namespace nipwave::gui
