#pragma once

#include <memory>

#include "widgets/plot.hpp"
#include "widgets/section_image.hpp"

namespace nipwave::gui {

/// How the user wants amplitudes drawn.
struct Display {
  enum class Mode { Density, Wiggle, Both };

  Mode mode = Mode::Density;
  ColourMap colours = ColourMap::Grey;
  double gain = 0;     ///< dB
  double clip = 99.5;  ///< the percentile of |amplitude| that gets the strongest colour at no gain
  bool agc = false;

  bool operator==(const Display&) const = default;
};

/// What a section's values are.
struct SectionStyle {
  QString title;  ///< of the colour bar
  /// For anything but amplitudes, which follow the Display.
  std::optional<ColourMap> colours;
  /// The ends of the colour bar, before any gain; from the data if not given.
  std::optional<Interval> range;
  /// A coherence or confidence on the same grid: values fade where it is low.
  std::shared_ptr<const Section> fade;
  /// Blend between samples when zoomed in. Amplitudes always do.
  bool smooth = false;
  /// The x of all that there is to see, where the section is only a part of that.
  std::optional<Interval> extent;
};

/// A section with its colour bar, time or depth downwards. NaN samples are left blank, and in depth so
/// is the air above the ground.
class SectionPlot : public Plot {
  Q_OBJECT

 public:
  explicit SectionPlot(QWidget* parent = nullptr);

  /// Also sets the extent, and the axis titles for x along the line. Null clears the plot.
  void setSection(std::shared_ptr<const Section> section, SectionStyle style = {});
  [[nodiscard]] const std::shared_ptr<const Section>& section() const { return section_; }
  void setDisplay(const Display& display);

  /// The ends of the colour bar, before any gain: give it to another plot's style to share a scale.
  [[nodiscard]] Interval valueRange() const { return range_; }
  /// The nearest sample; absent outside the section.
  [[nodiscard]] double valueAt(QPointF data) const;

  /// Draws this plot's section on any viewport, such as one side of a wipe on another plot.
  void drawSection(QPainter& painter, const Viewport& viewport) const;

 private:
  struct Picture {
    QImage image;
    Sampling columns;
    Sampling rows;
    QRgb background = 0;
  };

  [[nodiscard]] Shading shading() const;
  /// The section as it is drawn.
  void prepareShown();
  void rescale();
  void drawAir(QPainter& painter, const Viewport& viewport) const;
  void drawDensity(QPainter& painter, const Viewport& viewport) const;

  std::shared_ptr<const Section> section_;
  std::shared_ptr<const Section> shown_;  ///< the same, or with the display's AGC
  SectionStyle style_;
  Display display_;
  Interval range_{-1, 1};
  Interval fadeRange_{0, 1};
  std::optional<SectionResampler> values_;
  std::optional<SectionResampler> fade_;
  mutable Picture picture_;  ///< kept, so that redrawing an overlay does not resample the section
};

/// A member of something shared, kept alive by it: `share(stack, stack->events[0].beta)`.
template <typename Owner>
[[nodiscard]] std::shared_ptr<const Section> share(const std::shared_ptr<Owner>& owner, const Section& member) {
  return {owner, &member};
}

}  // namespace nipwave::gui
