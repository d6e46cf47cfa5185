#pragma once

#include <QWidget>

#include "widgets/section_plot.hpp"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QHBoxLayout;
class QSlider;

namespace nipwave::gui {

/// The strip above a view's plots: the view's own controls on the left; mode, colours, AGC, gain and clip on the right.
class DisplayBar : public QWidget {
  Q_OBJECT

 public:
  explicit DisplayBar(QWidget* parent = nullptr);

  /// From now on the plot follows this bar.
  void control(SectionPlot* plot) const;
  /// Adds one of the view's own controls, with a label before it if one is given.
  void addControl(QWidget* widget, const QString& label = {});

  [[nodiscard]] Display display() const;
  void setDisplay(const Display& display);
  /// Switches the AGC on for a section that would be nearly blank without it.
  void suit(const Section& section);

 signals:
  void changed(const Display& display);

 private:
  QHBoxLayout* own_;
  QComboBox* mode_;
  QComboBox* colours_;
  QSlider* gain_;
  QDoubleSpinBox* clip_;
  QCheckBox* agc_;
};

}  // namespace nipwave::gui
