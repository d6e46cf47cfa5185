#pragma once

#include <QWidget>

#include "nipwave/migration/depth/flatness.hpp"
#include "widgets/section_plot.hpp"

class QLabel;

namespace nipwave::gui {

/// A depth image, with the model that it was migrated in.
struct MigratedImage {
  DepthImage result;
  std::shared_ptr<const LayeredModel> model;
  std::vector<std::vector<Flatness>> flatness;  ///< by layer

  [[nodiscard]] QString interfaceName(int layer) const;
};

/// A depth image beside the gather at the cursor, over the velocity error that the gathers show along the line.
class ImagePanes : public QWidget {
 public:
  ImagePanes();

  /// `colours` are the interfaces'. Null clears the panes.
  void setImage(std::shared_ptr<const MigratedImage> migrated, std::vector<QColor> colours);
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

  SectionPlot* image_ = new SectionPlot;
  SectionPlot* gather_ = new SectionPlot;
  Plot* errors_ = new Plot;
  QLabel* verdict_;
  std::shared_ptr<const MigratedImage> migrated_;
  std::vector<QColor> colours_;
  bool interfacesShown_ = true;
  std::optional<double> gatherX_;
  bool pinned_ = false;
};

}  // namespace nipwave::gui
