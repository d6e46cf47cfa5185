#include "nipwave/io/report/figure.hpp"

#include <png.h>

#include <utility>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/report/html.hpp"

namespace nipwave {
namespace {

// The figure's own units, which are pixels at its usual size.
constexpr double plotLeft = 62;
constexpr double plotTop = 8;
constexpr double plotWidth = 850;
constexpr double plotHeight = 400;
constexpr int mostPictureSide = 1200;

std::string base64(std::span<const unsigned char> bytes) {
  constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (size_t first = 0; first < bytes.size(); first += 3) {
    const size_t count = std::min<size_t>(3, bytes.size() - first);
    std::uint32_t group = 0;
    for (size_t i = 0; i < count; ++i) group |= std::uint32_t{bytes[first + i]} << (16 - 8 * i);
    for (size_t i = 0; i < 4; ++i) text += i <= count ? digits[group >> (18 - 6 * i) & 63U] : '=';
  }
  return text;
}

/// `levels` index the colour table, row after row.
std::string pngAddress(const std::vector<unsigned char>& levels, int width, ColourMap map) {
  std::vector<unsigned char> palette;
  for (const std::uint32_t colour : colourTable(map)) {
    for (const unsigned shift : {16U, 8U, 0U}) palette.push_back(colour >> shift & 0xffU);
  }
  png_image image{.version = PNG_IMAGE_VERSION,
                  .width = static_cast<png_uint_32>(width),
                  .height = static_cast<png_uint_32>(levels.size() / width),
                  .format = PNG_FORMAT_RGB_COLORMAP,
                  .flags = PNG_IMAGE_FLAG_FAST,
                  .colormap_entries = 256};
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
  std::vector<unsigned char> file(size);
  if (png_image_write_to_memory(&image, file.data(), &size, 0, levels.data(), 0, palette.data()) == 0) {
    throw Error(phrase("A picture for the report could not be made: %1", static_cast<const char*>(image.message)));
  }
  return "data:image/png;base64," + base64(std::span(file).first(size));
}

/// The values that get the first and the last colour.
Interval colourRange(const Section& section, bool amplitudes) {
  std::vector<double> live;
  const size_t stride = section.values().size() / 50'000 * 2 + 1;
  for (size_t i = 0; i < section.values().size(); i += stride) {
    if (const float value = section.values()[i]; value != 0) live.push_back(amplitudes ? std::abs(value) : value);
  }
  if (live.empty()) return {-1, 1};
  const double high = quantile(live, amplitudes ? 0.985 : 0.998);
  const double low = amplitudes ? -high : quantile(live, 0.002);
  return high > low ? Interval{low, high} : Interval{0.95 * low, 1.05 * high};
}

std::string picture(const std::string& address, double left, double width) {
  return element("image", {},
                 "preserveAspectRatio='none' x='" + exactText(left) + "' y='" + exactText(plotTop) + "' width='" +
                     exactText(width) + "' height='" + exactText(plotHeight) + "' href='" + address + "'");
}

std::string label(const std::string& text, double x, double y, const std::string& attributes) {
  return element("text", escapedHtml(text), "x='" + fixedText(x, 1) + "' y='" + fixedText(y, 1) + "' " + attributes);
}

std::string upright(const std::string& text, double x) {
  return label(text, -plotTop - plotHeight / 2, x, "text-anchor='middle' transform='rotate(-90)'");
}

/// Round values, about eight of them.
std::vector<double> ticksIn(Interval range) {
  if (!(range.length() > 0)) return {};
  const double decade = std::pow(10, std::floor(std::log10(range.length() / 8)));
  const double ratio = range.length() / 8 / decade;
  const double step = decade * (ratio < 1.5 ? 1 : ratio < 3.5 ? 2 : ratio < 7.5 ? 5 : 10);
  std::vector<double> ticks;
  for (double n = std::ceil(range.low / step); n * step <= range.high; ++n) ticks.push_back(n * step + 0.0);
  return ticks;
}

class Figure {
 public:
  Figure(const Section& section, const FigureStyle& style)
      : section_(section),
        style_(style),
        x_{section.x(0) - section.spacing() / 2, section.stations().back().x + section.spacing() / 2},
        z_{section.vertical().at(-0.5), section.vertical().at(section.sampleCount() - 0.5)},
        values_(colourRange(section, style.colours == ColourMap::Grey)) {}

  [[nodiscard]] std::string markup() const {
    std::string marks;
    for (const FigureMark& mark : style_.marks) marks += drawn(mark);
    const std::string frame = "x='" + exactText(plotLeft) + "' y='" + exactText(plotTop) + "' width='" +
                              exactText(plotWidth) + "' height='" + exactText(plotHeight) + "'";
    // A nested svg element clips what it holds.
    return element("svg",
                   raster() + element("svg", marks, frame) + element("rect", {}, frame + " fill='none' stroke='#888'") +
                       axes() + colourBar(),
                   "viewBox='0 0 1000 452' role='img'");
  }

 private:
  [[nodiscard]] double across(double x) const { return plotWidth * (x - x_.low) / x_.length(); }
  [[nodiscard]] double down(double z) const { return plotHeight * (z - z_.low) / z_.length(); }

  [[nodiscard]] std::string raster() const {
    const int width = std::min(section_.traceCount(), mostPictureSide);
    const int height = std::min(section_.sampleCount(), mostPictureSide);
    std::vector<unsigned char> levels(static_cast<size_t>(width) * height);
    for (int column = 0; column < width; ++column) {
      const auto trace = section_.trace(section_.nearestTrace(x_.low + x_.length() * (column + 0.5) / width));
      for (int row = 0; row < height; ++row) {
        const float value = trace[static_cast<size_t>(row) * trace.size() / height];
        levels[static_cast<size_t>(row) * width + column] =
            static_cast<unsigned char>(255.99 * (values_.clamp(value) - values_.low) / values_.length());
      }
    }
    return picture(pngAddress(levels, width, style_.colours), plotLeft, plotWidth);
  }

  [[nodiscard]] std::string axes() const {
    std::string text;
    for (const double x : style_.xTicks ? ticksIn(x_) : std::vector<double>()) {
      text += label(roundedText(x), plotLeft + across(x), plotTop + plotHeight + 16, "text-anchor='middle'");
    }
    for (const double z : ticksIn(z_))
      text += label(roundedText(z), plotLeft - 5, plotTop + down(z) + 4, "text-anchor='end'");
    const char* unit = symbol(section_.unit());
    text += label(style_.xTitle.empty() ? phrase("x (%1)", unit) : style_.xTitle, plotLeft + plotWidth / 2,
                  plotTop + plotHeight + 36, "text-anchor='middle'");
    return text + upright(section_.domain() == Domain::Time ? phrase("Time (s)") : phrase("Depth (%1)", unit), 12);
  }

  [[nodiscard]] std::string colourBar() const {
    if (style_.colours == ColourMap::Grey) return {};
    constexpr double left = plotLeft + plotWidth + 10;
    std::vector<unsigned char> levels(256);
    for (size_t row = 0; row < levels.size(); ++row) levels[row] = 255 - row;
    std::string text = picture(pngAddress(levels, 1, style_.colours), left, 12);
    for (const double value : ticksIn(values_)) {
      text += label(roundedText(value), left + 16, plotTop + 4 + plotHeight * (values_.high - value) / values_.length(),
                    "");
    }
    return text + upright(style_.barTitle, 995);
  }

  [[nodiscard]] std::string drawn(const FigureMark& mark) const {
    std::string path;
    const Point* first = nullptr;
    bool penDown = false;
    for (const Point& point : mark.points) {
      const bool known = std::isfinite(point.x + point.z);
      const bool joined = std::exchange(penDown, known) && mark.style != FigureMark::Style::Dots;
      if (!known) continue;
      if (!first || (mark.style == FigureMark::Style::Dots && point.x < first->x)) first = &point;
      path += (joined ? "L" : "M") + fixedText(across(point.x), 1) + ' ' + fixedText(down(point.z), 1);
      if (mark.style == FigureMark::Style::Dots) path += "h0";
    }
    if (!first) return {};
    const std::string colour = "rgb(" + std::to_string(mark.colour >> 16U & 0xffU) + ',' +
                               std::to_string(mark.colour >> 8U & 0xffU) + ',' + std::to_string(mark.colour & 0xffU) +
                               ')';
    const char* pen = mark.style == FigureMark::Style::Dashed ? "stroke-dasharray='5 5' stroke-width='1.5'"
                                                              : "stroke-linecap='round' stroke-width='2'";
    const double aside = mark.style == FigureMark::Style::Outline ? 14 : -4;
    return element("path", {}, "d='" + path + "' fill='none' stroke='" + colour + "' " + pen) +
           label(mark.label, std::max(across(first->x), 0.0) + 4, down(first->z) + aside,
                 "fill='" + colour + "' stroke='#000' stroke-width='2.5' paint-order='stroke' font-weight='bold'");
  }

  const Section& section_;
  const FigureStyle& style_;
  Interval x_;
  Interval z_;
  Interval values_;
};

}  // namespace

std::string sectionFigure(const Section& section, const FigureStyle& style) {
  return section.empty() ? std::string() : Figure(section, style).markup();
}

}  // namespace nipwave
