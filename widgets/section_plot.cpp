#include "widgets/section_plot.hpp"

#include <QPainter>

#include "widgets/display_gain.hpp"
#include "widgets/text.hpp"
#include "widgets/value_range.hpp"
#include "widgets/wiggles.hpp"

namespace nipwave::gui {
namespace {

constexpr QColor groundColour{0xa0, 0x6a, 0x2c};

/// The data values at the centres of `count` pixels that span from `start` for `length` in the painter's units.
Sampling pixelCentres(const QwtScaleMap& map, double start, double length, int count) {
  const double first = map.invTransform(start);
  const double step = (map.invTransform(start + length) - first) / count;
  return {count, step, first + step / 2};
}

}  // namespace

SectionPlot::SectionPlot(QWidget* parent) : Plot(Vertical::Down, parent) {
  showGrid(false);
  setAxisVisible(QwtAxis::YRight);
  addOverlay([this](QPainter& painter, const Viewport& view) { drawSection(painter, view); }, 0);
  addOverlay([this](QPainter& painter, const Viewport& view) { drawAir(painter, view); }, 12);
  rescale();
}

void SectionPlot::setSection(std::shared_ptr<const Section> section, SectionStyle style) {
  using Magnify = SectionResampler::Magnify;
  if (section && section->empty()) section.reset();
  if (style.fade && style.fade->empty()) style.fade.reset();
  if (section != section_) values_.reset();
  if (style.fade != style_.fade) fade_.reset();
  section_ = std::move(section);
  style_ = std::move(style);
  if (!values_) prepareShown();
  if (style_.fade && !fade_) {
    fade_.emplace(style_.fade, Magnify::Smooth);
    fadeRange_ = fadeRange(*style_.fade);
  }
  if (section_) {
    const LengthUnit unit = section_->unit();
    setAxisTitles(withUnit("x", Quantity::Length, unit), section_->domain() == Domain::Time
                                                             ? withUnit(tr("Time"), Quantity::Time, unit)
                                                             : withUnit(tr("Depth"), Quantity::Length, unit));
    const double half = section_->spacing() / 2;
    const Interval x = style_.extent.value_or(Interval{section_->x(0), section_->stations().back().x});
    setExtent({x.low - half, x.high + half}, section_->vertical().range());
  }
  rescale();
}

void SectionPlot::setDisplay(const Display& display) {
  const Display before = std::exchange(display_, display);
  if (before.agc != display.agc) prepareShown();
  if (before != display) rescale();
}

void SectionPlot::prepareShown() {
  using Magnify = SectionResampler::Magnify;
  const bool balanced = section_ && display_.agc && !style_.colours;
  shown_ = balanced ? std::make_shared<const Section>(withDisplayAgc(*section_)) : section_;
  if (shown_) values_.emplace(shown_, !style_.colours || style_.smooth ? Magnify::Smooth : Magnify::Blocks);
}

void SectionPlot::rescale() {
  if (style_.range && shown_ == section_) {
    range_ = *style_.range;
  } else if (section_) {
    range_ = style_.colours ? typicalRange(*section_, style_.fade.get(), fadeRange_.centre())
                            : symmetricRange(*shown_, display_.clip);
    const double reach = std::max(-range_.low, range_.high);
    if (style_.colours == ColourMap::Diverging) range_ = {-reach, reach};
  }
  const Shading shown = shading();
  const QString title = style_.title.isEmpty() ? tr("Amplitude") : style_.title;
  setColourBar(shown.colours, shown.range, shown_ != section_ ? tr("Amplitude after AGC") : title);
  picture_ = {};
  redraw();
}

Shading SectionPlot::shading() const {
  const double gain = style_.colours ? 1 : std::pow(10, display_.gain / 20);
  return {.colours = style_.colours.value_or(display_.colours),
          .range = {range_.low / gain, range_.high / gain},
          .background = palette().base().color().rgb(),
          .fade = fade_ ? &*fade_ : nullptr,
          .fadeRange = fadeRange_};
}

double SectionPlot::valueAt(QPointF data) const {
  if (!section_ || !section_->vertical().range().contains(data.y())) return absent;
  const int trace = section_->nearestTrace(data.x());
  if (std::abs(section_->x(trace) - data.x()) > 2 * section_->spacing()) return absent;
  return (*section_)(trace, section_->vertical().nearest(data.y()));
}

void SectionPlot::drawSection(QPainter& painter, const Viewport& viewport) const {
  if (!section_) return;
  const Display::Mode mode = style_.colours ? Display::Mode::Density : display_.mode;
  if (mode != Display::Mode::Wiggle) drawDensity(painter, viewport);
  if (mode == Display::Mode::Density) return;
  const QColor ink = mode == Display::Mode::Both ? QColor(0, 0, 0, 200) : palette().text().color();
  drawWiggles(painter, viewport, *shown_, shading().range.high, ink);
}

void SectionPlot::drawAir(QPainter& painter, const Viewport& viewport) const {
  if (!section_ || section_->domain() != Domain::Depth) return;
  const QRectF area = viewport.area;
  const std::vector<Station>& stations = section_->stations();
  QPolygonF outline;
  bool level = true;
  for (int pixel = 0; pixel <= area.width() + 1; ++pixel) {
    const double x = viewport.xMap.invTransform(area.left() + pixel);
    const auto after = std::ranges::lower_bound(stations.begin(), stations.end() - 1, x, {}, &Station::x);
    const Station& before = after == stations.begin() ? *after : after[-1];
    const double z = x >= after->x || x <= before.x
                         ? after->z
                         : std::lerp(before.z, after->z, (x - before.x) / (after->x - before.x));
    level = level && z == 0;
    outline << QPointF(area.left() + pixel, std::clamp(viewport.yMap.transform(z), area.top() - 2, area.bottom() + 2));
  }
  if (level) return;
  painter.setPen(Qt::NoPen);
  painter.setBrush(palette().base());
  painter.drawPolygon(outline + QPolygonF{area.topRight(), area.topLeft()});
  painter.setPen(QPen(groundColour, 1.5));
  painter.drawPolyline(outline);
}

void SectionPlot::drawDensity(QPainter& painter, const Viewport& viewport) const {
  const QRectF area = viewport.area;
  const double density = std::clamp(painter.deviceTransform().m11(), 1.0, 4.0);
  const QSize size = (area.size() * density).toSize();
  if (size.isEmpty()) return;
  const Sampling columns = pixelCentres(viewport.xMap, area.left(), area.width(), size.width());
  const Sampling rows = pixelCentres(viewport.yMap, area.top(), area.height(), size.height());
  const Shading shown = shading();
  if (columns != picture_.columns || rows != picture_.rows || shown.background != picture_.background) {
    picture_ = {sectionImage(*values_, shown, columns, rows), columns, rows, shown.background};
  }
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing, false);
  painter.drawImage(area, picture_.image);
  painter.restore();
}

}  // namespace nipwave::gui
