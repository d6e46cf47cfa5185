#pragma once

#include <QComboBox>
#include <QFutureWatcher>
#include <functional>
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

/// Chooses which layer of a stacked line a plot shows. The choice outlasts a change of line. It also offers attributes
/// of the stack itself, such as its envelope, and computes them in the background.
class LayerChooser : public QComboBox {
 public:
  using Transform = std::function<Section(const Section&)>;

  LayerChooser(SectionPlot* plot, QString preferredKey, QWidget* parent = nullptr);

  void setLine(const std::shared_ptr<const StackedLine>& line);
  void choose(const QString& key);
  /// Applied to whatever is shown; empty for none.
  void setTransform(Transform transform);
  [[nodiscard]] const QString& preferredKey() const { return preferredKey_; }

 private:
  void showChoice();
  void derive(int layer);

  SectionPlot* plot_;
  QString preferredKey_;
  std::vector<StackLayer> layers_;  ///< a derived one has no section until it has been computed
  Transform transform_;
  QFutureWatcher<std::shared_ptr<const Section>> deriving_;
  int derived_ = -1;  ///< the layer that is being computed
};

}  // namespace nipwave::gui
