#pragma once

#include <QWidget>

#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/migration/depth/flatness.hpp"
#include "nipwave/migration/depth/residual_moveout.hpp"
#include "nipwave/quality/verdict.hpp"
#include "widgets/section_plot.hpp"

class QLabel;

namespace nipwave::gui {

class LiveImage;

/// A depth image, with the flatness of its gathers along the interfaces of the model that it was migrated in.
struct JudgedImage {
  std::shared_ptr<const MigratedImage> migrated;
  std::vector<std::vector<Flatness>> flatness;  ///< by layer
  /// In a model with a grid, which has few interfaces or none: every event of the gathers.
  std::vector<MoveoutPick> events;

  [[nodiscard]] QString interfaceName(int layer) const;
};

/// A depth image beside the gather at the cursor, over the velocity error that the gathers show along the line.
class ImagePanes : public QWidget {
 public:
  explicit ImagePanes(LiveImage& live);

  /// `colours` are the interfaces'. Null clears the panes.
  void setImage(std::shared_ptr<const JudgedImage> judged, std::vector<QColor> colours);
  /// Outlines these parts of the image.
  void setDoubts(std::vector<Finding> doubts);
  void showInterfaces(bool shown);

  [[nodiscard]] SectionPlot* imagePlot() const { return image_; }
  [[nodiscard]] SectionPlot* gatherPlot() const { return gather_; }
  [[nodiscard]] Plot* errorPlot() const { return errors_; }

 private:
  [[nodiscard]] const ImageGather* gatherNear(double x) const;
  void drawInterfaces();
  void drawErrors();
  void showGather();
  void moveGatherTo(double x);

  LiveImage& live_;
  SectionPlot* image_ = new SectionPlot;
  SectionPlot* gather_ = new SectionPlot;
  Plot* errors_ = new Plot;
  QLabel* verdict_;
  std::shared_ptr<const JudgedImage> judged_;
  std::shared_ptr<const MigratedImage> migrated_;
  std::vector<QColor> colours_;
  std::vector<Finding> doubts_;
  bool interfacesShown_ = true;
  std::optional<double> gatherX_;
  bool pinned_ = false;
};

}  // namespace nipwave::gui
