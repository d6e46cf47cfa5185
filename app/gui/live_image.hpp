#pragma once

#include <QPointer>
#include <QTimer>

#include "app/gui/step_jobs.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {

/// While it is on, the depth image follows edits of the picks and the velocity. What is in view is redrawn from the
/// stack at once, and from the line when the model has been made again. Both come as previews; only where most of the
/// image is in view is it made again as a result, and judged.
class LiveImage : public QObject {
  Q_OBJECT

 public:
  LiveImage(Document& document, Jobs& jobs, StepJobs& steps);

  /// What this plot shows is in view while the plot is visible.
  void watch(SectionPlot* plot);
  /// Shows an image in a watched plot, with the extent of the whole even if it is only a part.
  void show(SectionPlot& plot, std::shared_ptr<const Section> image) const;
  /// A box that switches it.
  [[nodiscard]] QWidget* makeSwitch();
  /// Whether it will make the model again after an edit.
  [[nodiscard]] bool following() const;
  [[nodiscard]] bool previewing() const { return previewing_; }

 signals:
  void switched(bool on);

 private:
  void follow();
  void startFirst();
  void startRough(Interval visible);
  void startFull(Interval visible, Interval whole);
  void setPreview(const SharedValue& image);
  [[nodiscard]] Interval visibleWithin(Interval whole) const;

  Document& document_;
  Jobs& jobs_;
  StepJobs& steps_;
  std::vector<QPointer<SectionPlot>> plots_;
  QTimer delay_;    ///< merges the changes of one turn of the event loop
  QTimer panning_;  ///< waits for a pause
  bool on_ = false;
  bool previewing_ = false;
  // The state of the edits that each stage was last started for, so that a failure or a cancel is not repeated.
  std::string firstFor_;
  std::string roughFor_;
  std::string modelFor_;
  std::string fullFor_;
};

}  // namespace nipwave::gui
