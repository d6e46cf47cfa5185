#pragma once

#include <QObject>
#include <QPointer>

#include "app/gui/document.hpp"
#include "nipwave/horizons/pick_space.hpp"
#include "nipwave/workflow/crossings.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {

/// The wells and the crossing lines, as every section of the open line draws them.
class Landmarks : public QObject {
 public:
  explicit Landmarks(Document& document);

  /// From now on the plot shows them. `space` says how it shows times, if not as the stack does.
  void showOn(SectionPlot* plot, std::function<const PickSpace&()> space = {});
  [[nodiscard]] bool shown() const { return shown_; }
  void setShown(bool shown);

  /// The other line's pick that is drawn at this pixel, with the x of its crossing.
  [[nodiscard]] std::optional<std::pair<CrossingPick, double>> pickAt(const Plot* plot, QPointF pixel) const;

 private:
  struct Surface {
    QPointer<SectionPlot> plot;
    std::function<const PickSpace&()> space;
  };
  /// A point of a well. Its time is vertical, from the datum.
  struct Spot {
    Point place;
    double time = absent;
    double log = absent;  ///< the velocity, from 0 for the well's slowest to 1 for its fastest
  };
  struct DrawnWell {
    QString label;
    std::vector<Spot> track;
    std::vector<Spot> log;
    std::vector<std::pair<QString, Spot>> tops;
  };
  struct Marks {
    std::vector<DrawnWell> wells;
    std::vector<Crossing> crossings;
  };

  [[nodiscard]] const Marks& marks() const;
  [[nodiscard]] DrawnWell drawn(const PlacedWell& placed) const;
  [[nodiscard]] Point placeOn(const Surface& surface, const Spot& spot) const;
  [[nodiscard]] Point placeOn(const Surface& surface, double x, const CrossingPick& pick) const;
  void paintWell(QPainter& painter, const Viewport& view, const Surface& surface, const DrawnWell& well) const;
  void paintCrossing(QPainter& painter, const Viewport& view, const Surface& surface, const Crossing& crossing) const;
  void redraw();

  Document& document_;
  std::vector<Surface> surfaces_;
  mutable std::optional<Marks> marks_;  ///< made when they are first drawn
  bool shown_ = true;
};

}  // namespace nipwave::gui
