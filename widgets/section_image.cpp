#include "widgets/section_image.hpp"

#include <optional>

#include "nipwave/base/parallel.hpp"

namespace nipwave::gui {
namespace {

/// Columns are made in strips one cache line wide, since the image is stored by rows.
constexpr int stripWidth = 16;

/// Maps a range to 0...255, and NaN to 0.
class ByteScale {
 public:
  explicit ByteScale(Interval range)
      : low_(static_cast<float>(range.low)), gain_(range.length() > 0 ? static_cast<float>(256 / range.length()) : 0) {}

  int operator()(float value) const {
    return static_cast<int>(std::min(std::max(0.0F, (value - low_) * gain_), 255.0F));
  }

 private:
  float low_;
  float gain_;
};

QRgb mixed(QRgb colour, QRgb background, unsigned share) {
  const auto channels = [&](QRgb mask) {
    return (((colour & mask) * (share + 1) + (background & mask) * (255 - share)) >> 8) & mask;
  };
  return 0xff000000 | channels(0xff00ff) | channels(0x00ff00);
}

}  // namespace

QImage sectionImage(const SectionResampler& values, const Shading& shading, Sampling columns, Sampling rows) {
  QImage image(columns.count(), rows.count(), QImage::Format_RGB32);
  if (image.isNull()) return image;
  const auto frame = values.frame(columns, rows);
  const auto fade = shading.fade ? std::optional(shading.fade->frame(columns, rows)) : std::nullopt;
  const ColourTable& table = colourTable(shading.colours);
  const ByteScale level(shading.range);
  const ByteScale opacity(shading.fadeRange);
  auto* const pixels = reinterpret_cast<QRgb*>(image.bits());
  const size_t height = rows.count();

  parallelFor((columns.count() + stripWidth - 1) / stripWidth, [&](int strip) {
    const int first = strip * stripWidth;
    const int width = std::min(stripWidth, columns.count() - first);
    std::vector<float> column(height);
    std::vector<float> scratch;
    std::vector<QRgb> colours(height * stripWidth);
    for (int i = 0; i < width; ++i) {
      frame.column(first + i, column, scratch);
      for (size_t row = 0; row < height; ++row) {
        colours[row * stripWidth + i] = std::isnan(column[row]) ? shading.background : table[level(column[row])];
      }
      if (!fade) continue;
      fade->column(first + i, column, scratch);
      for (size_t row = 0; row < height; ++row) {
        QRgb& colour = colours[row * stripWidth + i];
        colour = mixed(colour, shading.background, opacity(column[row]));
      }
    }
    for (size_t row = 0; row < height; ++row) {
      std::copy_n(&colours[row * stripWidth], width, pixels + row * columns.count() + first);
    }
  });
  return image;
}

}  // namespace nipwave::gui
