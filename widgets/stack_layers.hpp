#pragma once

#include <QComboBox>
#include <vector>

#include "nipwave/seismic/stacked_line.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {

/// One of the sections in a stacked line, ready to be shown.
struct StackLayer {
  QString key;  ///< its file's stem: "stack", "coherence", "beta", "beta-2", "cmp_stack"...
  QString name;
  Quantity quantity = Quantity::None;
  std::shared_ptr<const Section> section;
  SectionStyle style;
};

/// The stack, each event's attributes, then the by-products; only those that the line has. None for null.
[[nodiscard]] std::vector<StackLayer> stackLayers(const std::shared_ptr<const StackedLine>& line);
/// Position, amplitude and every attribute at a point, for the status bar.
[[nodiscard]] QString stackReadout(const StackedLine& line, QPointF data);

/// Chooses which layer of a stacked line a plot shows. The choice outlasts a change of line.
class LayerChooser : public QComboBox {
 public:
  LayerChooser(SectionPlot* plot, QString preferredKey, QWidget* parent = nullptr);

  void setLine(const std::shared_ptr<const StackedLine>& line);
  void choose(const QString& key);
  [[nodiscard]] const QString& preferredKey() const { return preferredKey_; }

 private:
  void showChoice();

  SectionPlot* plot_;
  QString preferredKey_;
  std::vector<StackLayer> layers_;
};

}  // namespace nipwave::gui
