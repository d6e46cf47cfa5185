#pragma once

#include <QTimer>
#include <QWidget>

#include "widgets/stack_layers.hpp"

namespace nipwave::gui {

/// Two sections with one zoom, cursor and, if they are of one kind, colour scale.
class ComparisonPanes : public QWidget {
 public:
  enum class Mode { SideBySide, Wipe, Flicker, Difference };

  struct Side {
    QString caption;
    StackLayer layer;
  };

  ComparisonPanes();

  /// The first shows every mode but SideBySide on its own.
  [[nodiscard]] SectionPlot* first() const { return first_; }
  [[nodiscard]] SectionPlot* second() const { return second_; }

  void setSides(Side first, Side second);
  void setMode(Mode mode);
  /// Gives the second section the first one's scale; call it when the clip has changed.
  void shareScale();
  /// Whether the first plot has the second section at this x now.
  [[nodiscard]] bool showsSecondAt(double x) const;

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  [[nodiscard]] bool sameKind() const;
  void showSides();
  void showDifference();
  void showCaption();
  void drawSecond(QPainter& painter, const Viewport& viewport) const;
  void drawWipe(QPainter& painter, const QRectF& area) const;

  SectionPlot* first_ = new SectionPlot;
  SectionPlot* second_ = new SectionPlot;
  Side firstSide_;
  Side secondSide_;
  Mode mode_ = Mode::SideBySide;
  double wipe_ = 0.5;  ///< as a share of the canvas, so that it stays in view while the data moves under it
  bool dragging_ = false;
  bool overHandle_ = false;
  bool flickered_ = false;
  QTimer flicker_;
};

}  // namespace nipwave::gui
