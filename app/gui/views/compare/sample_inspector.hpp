#pragma once

#include <QCheckBox>
#include <QComboBox>

#include "app/gui/views/compare/run.hpp"
#include "app/gui/workspace.hpp"
#include "nipwave/crs/inspection.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {

/// Shows why the searches answered as they did at one sample. Its two pages are for the caller to place.
class SampleInspector : public QObject {
 public:
  explicit SampleInspector(Workspace& workspace);

  /// A plane of the semblance with every run's answer, and the CMP search's curve.
  [[nodiscard]] QWidget* semblancePage() const { return semblancePage_; }
  /// The aperture's traces under the compared runs' surfaces.
  [[nodiscard]] QWidget* gatherPage() const { return gatherPage_; }
  [[nodiscard]] SectionPlot* mapPlot() const { return map_; }

  /// `options` give the apertures and ranges.
  void inspect(QPointF sample, std::vector<Run> runs, const CrsOptions& options);
  /// Call it when the line changes.
  void clear(const QString& reason = {});

 private:
  struct Findings;

  void start();
  void showSemblance(const Findings& findings);
  void showGathers(const Findings& findings);

  Workspace& workspace_;
  SectionPlot* map_ = new SectionPlot;
  Plot* curves_ = new Plot;
  SectionPlot* gathers_ = new SectionPlot;
  QComboBox* plane_ = new QComboBox;
  QCheckBox* flatten_ = new QCheckBox;
  QWidget* semblancePage_;
  QWidget* gatherPage_;

  std::optional<QPointF> sample_;
  std::vector<Run> runs_;
  CrsOptions options_;
  std::shared_ptr<const CrsInspector> last_;  ///< made with options_
};

}  // namespace nipwave::gui
