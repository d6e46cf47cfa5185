#pragma once

#include <QSplitter>

#include "app/gui/views/wells/well_scene.hpp"
#include "widgets/picking/gestures.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {

/// A well's impedance in time, its synthetic trace set into the seismic, and the two traces over each other. A drag
/// shifts the synthetic; with Shift it stretches it, and with Ctrl it rotates its phase.
class TiePanes : public QSplitter, private GestureHandler {
  Q_OBJECT

 public:
  TiePanes();

  /// Null, or a scene without seismic, clears the panes.
  void setScene(std::shared_ptr<const WellScene> scene);
  [[nodiscard]] SectionPlot* seismicPlot() const { return seismic_; }
  /// It is for the owner to place.
  [[nodiscard]] Plot* waveletPlot() const { return wavelet_; }

 signals:
  /// While the mouse is down.
  void tried(const nipwave::Tie& tie);
  void chosen(const nipwave::Tie& tie);

 private:
  bool grabs(const Pointer& at) override;
  void drag(const Pointer& from, const Pointer& to) override;
  void drop(const Pointer& from, const Pointer& to) override;
  [[nodiscard]] Tie draggedTie(const Pointer& from, const Pointer& to) const;

  void showTie(const Tie& tie);
  void showImpedance(const Tie& tie);
  void showTraces(const SyntheticTrace& synthetic, std::span<const float> scaled);

  std::shared_ptr<const WellScene> scene_;
  Interval window_;  ///< of the log, with the scene's own tie
  std::vector<std::pair<QString, double>> tops_;
  Plot* impedance_ = new Plot(Plot::Vertical::Down);
  SectionPlot* seismic_ = new SectionPlot;
  Plot* traces_ = new Plot(Plot::Vertical::Down);
  Plot* wavelet_ = new Plot;
};

}  // namespace nipwave::gui
