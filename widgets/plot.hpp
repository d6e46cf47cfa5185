#pragma once

#include <qwt_plot.h>
#include <qwt_text.h>

#include <QTimer>
#include <functional>
#include <optional>
#include <vector>

#include "nipwave/base/interval.hpp"
#include "widgets/colour_map.hpp"
#include "widgets/series.hpp"
#include "widgets/viewport.hpp"

class QwtPlotGrid;
class QwtPlotLegendItem;

namespace nipwave::gui {

class Crosshair;

/// The base of every plot: wheel zoom, drag to pan, a crosshair, curves, overlays, and a menu that saves the picture.
/// A mouse tool installs an event filter on canvas(); what it does not consume still navigates.
class Plot : public QwtPlot {
  Q_OBJECT

 public:
  enum class Vertical { Down, Up };
  using Painter = std::function<void(QPainter&, const Viewport&)>;

  explicit Plot(Vertical vertical = Vertical::Up, QWidget* parent = nullptr);

  void setAxisTitles(const QString& x, const QString& y);
  /// A short label in the canvas's upper left corner.
  void setCaption(const QString& caption);
  [[nodiscard]] const QString& caption() const { return caption_; }
  /// Leaves the room of a colour bar on the right, so that the canvas lines up with a section above or below.
  void alignWithSections();

  /// All that there is to see. An axis that the user has not zoomed follows it.
  void setExtent(Interval x, Interval y);
  [[nodiscard]] Interval extent(Qt::Orientation axis) const { return state(axis).extent; }
  [[nodiscard]] Interval range(Qt::Orientation axis) const { return state(axis).range; }
  void zoomTo(Interval x, Interval y);
  void showAll();
  /// Takes on another plot's ranges and extents.
  void follow(const Plot& leader, Qt::Orientations axes);

  void setSeries(std::vector<Series> series);
  [[nodiscard]] const std::vector<Series>& series() const { return series_; }
  /// Sets the extent of these axes to hold every series, with a margin.
  void fitToSeries(Qt::Orientations axes = Qt::Horizontal | Qt::Vertical);
  void setLegendCorner(Qt::Alignment corner);

  /// Paints on every redraw and in saved pictures. Sections lie at z = 0 and series at z = 20.
  void addOverlay(Painter painter, double z = 30);
  /// Asks for a redraw; those of one turn of the event loop are merged.
  void redraw();

  /// Between data and the canvas's pixels.
  [[nodiscard]] Viewport viewport() const;
  [[nodiscard]] QPointF toData(QPointF pixel) const;
  [[nodiscard]] QPointF toPixel(QPointF data) const { return viewport().toPixel(data.x(), data.y()); }

  /// Marks another plot's cursor. A coordinate that is NaN gets no line.
  void setCrosshair(std::optional<QPointF> data);

  [[nodiscard]] QSize sizeHint() const override { return {400, 300}; }
  [[nodiscard]] QSize minimumSizeHint() const override { return {160, 110}; }

 signals:
  void rangesChanged();
  /// The cursor's place in data coordinates, or nothing when it leaves.
  void hovered(std::optional<QPointF> data);
  /// A press and release of the left button with no drag between.
  void clicked(QPointF data, Qt::KeyboardModifiers modifiers);
  void exportFailed(const QString& message);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;
  void changeEvent(QEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;
  void showGrid(bool shown);
  /// On the right axis, while that is visible.
  void setColourBar(ColourMap colours, Interval range, const QString& title);

 private:
  struct AxisState {
    Interval extent{0, 1};
    Interval range{0, 1};
    bool zoomed = false;

    [[nodiscard]] AxisState extended(Interval whole) const;
    bool operator==(const AxisState&) const = default;
  };

  [[nodiscard]] const AxisState& state(Qt::Orientation axis) const { return axis == Qt::Horizontal ? x_ : y_; }
  void setStates(const AxisState& x, const AxisState& y);
  void applyRanges();
  void applyPalette();
  void drawCaption(QPainter& painter, const Viewport& viewport) const;

  Vertical vertical_;
  AxisState x_;
  AxisState y_;
  QString caption_;
  std::vector<Series> series_;
  QwtPlotGrid* grid_;
  QwtPlotLegendItem* legend_;
  Crosshair* crosshair_ = nullptr;
  QTimer redrawTimer_;
};

/// An axis title in the plot's own font, never taken for markup.
[[nodiscard]] QwtText axisText(const QwtPlot& plot, const QString& title);

/// From now on the plots share their ranges and their cursor along these axes.
void linkPlots(const std::vector<Plot*>& plots, Qt::Orientations axes = Qt::Horizontal | Qt::Vertical);

}  // namespace nipwave::gui
